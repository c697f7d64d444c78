//! The library is built otherwise than the JDK's. Programs see that through `getClass()` and in the message of a
//! failed cast, so its commonest private classes go by the names of their counterparts. A class is listed only if it
//! has one counterpart: the views that many kinds of map share keep our own names.

const PACKAGE: &str = "java.util.";

/// Ours, and the JDK's.
const COUNTERPARTS: &[(&str, &str)] = &[
    ("ArrayDeque$Cursor", "ArrayDeque$DeqIterator"),
    ("ArrayView", "Arrays$ArrayList"),
    ("FixedCollections$Copies", "Collections$CopiesList"),
    ("FixedCollections$EmptyList", "Collections$EmptyList"),
    ("FixedCollections$EmptyMap", "Collections$EmptyMap"),
    ("FixedCollections$EmptySet", "Collections$EmptySet"),
    ("FixedCollections$Members", "Collections$SingletonSet"),
    ("FixedCollections$Pairs", "Collections$SingletonMap"),
    ("FixedCollections$SingletonList", "Collections$SingletonList"),
    ("GrowableList$Cursor", "ArrayList$Itr"),
    ("HashNode", "HashMap$Node"),
    ("ImmutableList", "ImmutableCollections$ListN"),
    ("ImmutableList$Small", "ImmutableCollections$List12"),
    ("ImmutableMap", "ImmutableCollections$MapN"),
    ("ImmutableMap$Pair", "KeyValueHolder"),
    ("ImmutableMap$Small", "ImmutableCollections$Map1"),
    ("ImmutableSet", "ImmutableCollections$SetN"),
    ("ImmutableSet$Small", "ImmutableCollections$Set12"),
    ("LinkedHashMap$Node", "LinkedHashMap$Entry"),
    ("LinkedList$Cursor", "LinkedList$ListItr"),
    ("MapViews$HashEntries", "HashMap$EntrySet"),
    ("MapViews$HashKeys", "HashMap$KeySet"),
    ("MapViews$HashValues", "HashMap$Values"),
    ("MapViews$LinkedEntries", "LinkedHashMap$LinkedEntrySet"),
    ("MapViews$LinkedKeys", "LinkedHashMap$LinkedKeySet"),
    ("MapViews$LinkedValues", "LinkedHashMap$LinkedValues"),
    ("OrderedKeys", "TreeMap$KeySet"),
    ("PriorityQueue$Cursor", "PriorityQueue$Itr"),
    ("ReadOnlyCollection", "Collections$UnmodifiableCollection"),
    ("ReadOnlyList", "Collections$UnmodifiableList"),
    ("ReadOnlyList$Indexed", "Collections$UnmodifiableRandomAccessList"),
    ("ReadOnlyMap", "Collections$UnmodifiableMap"),
    ("ReadOnlySet", "Collections$UnmodifiableSet"),
    ("SubList$OfArrayList", "ArrayList$SubList"),
    ("TreeNode", "TreeMap$Entry"),
];

/// Superclasses of public classes that only serve to share code.
const SHARED_BASES: &[&str] = &["ArrayComparisons", "GrowableList", "MapNode", "NodeMap", "OrderedKeys", "OrderedMap"];

/// What `getName()` gives for the library class with this binary name, if it is not that name.
pub fn shown_name(binary_name: &str) -> Option<String> {
    let own = binary_name.strip_prefix(PACKAGE)?;
    COUNTERPARTS.iter().find(|&&(ours, _)| ours == own).map(|(_, theirs)| format!("{PACKAGE}{theirs}"))
}

/// Whether `getSuperclass()` passes over the library class with this binary name.
pub fn is_passed_over(binary_name: &str) -> bool {
    binary_name.strip_prefix(PACKAGE).is_some_and(|own| SHARED_BASES.contains(&own))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_class_named_here_exists() {
        for own in COUNTERPARTS.iter().map(|(ours, _)| ours).chain(SHARED_BASES) {
            let (file, class) = own.split_once('$').unwrap_or((own, own));
            let source = crate::source(&format!("{PACKAGE}{file}")).unwrap_or_default();
            assert!(source.contains(&format!("class {class}")), "{own}");
        }
    }
}
