//! What the JDK has and our library lacks, so that the checker can tell "not supported" from a misspelling.
//!
//! The facts are in `unsupported.txt`, whose header gives its format. All names are dotted: `java.util.Map.Entry`.

use std::sync::LazyLock;

/// One line of the file: of `owner`, a package or a class, we lack `names`.
struct Entry {
    kind: &'static str,
    owner: &'static str,
    names: &'static str,
}

static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    include_str!("unsupported.txt").lines().filter(|line| !line.starts_with('#')).filter_map(Entry::parse).collect()
});

/// Whether this is a package of the JDK from which we have no class at all.
pub fn lacks_package(package: &str) -> bool {
    find("package", package).is_some()
}

/// Whether this is a class of the JDK that we lack. In a rarely used package, any name is taken to be one.
pub fn lacks_class(qualified: &str) -> bool {
    let Some((owner, simple)) = qualified.rsplit_once('.') else { return false };
    match find("package", owner).or_else(|| find("classes", owner)) {
        Some(entry) => entry.names.is_empty() && simple.starts_with(char::is_uppercase) || entry.lists(simple),
        None => find("nested", owner).is_some_and(|entry| entry.lists(simple)),
    }
}

/// Whether the JDK's version of a class that we have has a member of this name, and ours none. Inherited members count.
pub fn lacks_member(class_qualified: &str, member: &str) -> bool {
    find("members", class_qualified).is_some_and(|entry| entry.lists(member))
}

/// The erased parameter types of each overload that we lack, of a method that we have. Constructors are `<init>`.
pub fn lacking_overloads(class_qualified: &str, method: &str) -> Vec<Vec<&'static str>> {
    let listed = find("members", class_qualified).into_iter().flat_map(|entry| entry.names.split_whitespace());
    let overloads = listed.filter_map(|member| member.strip_prefix(method)?.strip_prefix('(')?.strip_suffix(')'));
    overloads.map(|parameters| parameters.split_terminator(',').collect()).collect()
}

/// The qualified name of a JDK class with this simple name that we lack, from a package that we have in part if any.
pub fn lacking_class_named(simple: &str) -> Option<String> {
    let mut packages = ENTRIES.iter().filter(|entry| matches!(entry.kind, "classes" | "package"));
    packages.find(|entry| entry.lists(simple)).map(|entry| format!("{}.{simple}", entry.owner))
}

fn find(kind: &str, owner: &str) -> Option<&'static Entry> {
    let index = ENTRIES.binary_search_by(|entry| (entry.kind, entry.owner).cmp(&(kind, owner))).ok()?;
    Some(&ENTRIES[index])
}

impl Entry {
    fn parse(line: &'static str) -> Option<Self> {
        let mut fields = line.splitn(3, ' ');
        Some(Self { kind: fields.next()?, owner: fields.next()?, names: fields.next().unwrap_or_default() })
    }

    fn lists(&self, name: &str) -> bool {
        self.names.split_whitespace().any(|listed| listed == name)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_entries_are_sorted() {
        assert!(ENTRIES.is_sorted_by_key(|entry| (entry.kind, entry.owner)));
    }

    #[test]
    fn no_class_of_the_library_is_listed_as_lacking() {
        for class in crate::class_names() {
            assert!(!lacks_class(class), "{class} exists: regenerate unsupported.txt");
        }
    }

    #[test]
    fn what_we_lack_is_told_from_a_misspelling() {
        assert!(lacks_package("java.sql") && !lacks_package("java.util") && !lacks_package("java.utl"));
        assert!(lacks_class("java.lang.Thread") && !lacks_class("java.lang.Thraed"));
        assert!(lacks_class("java.sql.Connection") && lacks_class("java.util.Locale.Category"));
        assert!(lacks_member("java.lang.System", "getenv") && !lacks_member("java.lang.System", "out"));
        assert!(!lacks_member("java.lang.String", "lenght"));
        assert!(lacking_overloads("java.util.Scanner", "<init>").contains(&vec!["java.io.File"]));
        assert_eq!(lacking_class_named("File").as_deref(), Some("java.io.File"));
        assert_eq!(lacking_class_named("Scanner"), None);
    }
}
