//! What the JDK has and our library lacks, so that the checker can tell "not supported" from a misspelling; and
//! what of our library is newer than Java 17.
//!
//! The facts are in `unsupported.txt`, whose header gives its format. All names are dotted: `java.util.Map.Entry`.

use std::sync::LazyLock;

/// One line of the file: what `kind` says of the `names` in `owner`, a module, a package or a class.
struct Entry {
    kind: &'static str,
    owner: &'static str,
    names: &'static str,
}

static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    include_str!("unsupported.txt").lines().filter(|line| !line.starts_with('#')).filter_map(Entry::parse).collect()
});

/// The packages whose classes a program is likely to mean when it forgets the import.
const FAMILIAR_PACKAGES: &[&str] = &[
    "java.awt",
    "java.awt.event",
    "java.lang.reflect",
    "java.net",
    "java.nio",
    "java.nio.file",
    "java.time",
    "java.time.format",
    "java.util.concurrent.locks",
    "javax.swing",
];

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

/// Whether this is a class of the JDK that we lack, and that the list names.
pub fn lists_class(qualified: &str) -> bool {
    let Some((owner, simple)) = qualified.rsplit_once('.') else { return false };
    ["package", "classes", "nested"].iter().filter_map(|kind| find(kind, owner)).any(|entry| entry.lists(simple))
}

/// Whether the JDK's version of a class that we have has a member of this name, and ours none. Inherited members count.
pub fn lacks_member(class_qualified: &str, member: &str) -> bool {
    find("members", class_qualified).is_some_and(|entry| entry.lists(member))
}

/// The erased parameter types of each overload that we lack, of a method that we have. Constructors are `<init>`.
pub fn lacking_overloads(class_qualified: &str, method: &str) -> Vec<Vec<&'static str>> {
    find("members", class_qualified).map(|entry| entry.overloads(method)).unwrap_or_default()
}

/// The packages that a module of the JDK exports, whether or not we have them. `None` if there is no such module.
pub fn packages_of_module(module: &str) -> Option<impl Iterator<Item = &'static str>> {
    find("module", module).map(|entry| entry.names.split_whitespace())
}

/// Whether we have this class and Java 17 does not.
pub fn is_class_after_17(qualified: &str) -> bool {
    find("newer", qualified).is_some_and(|entry| entry.names.is_empty())
}

/// Whether our version of a class of Java 17 has this member, and Java 17's does not. Inherited members count, so ask
/// of the receiver's class: `getFirst` is new in `List` and old in `LinkedList`. The parameter types are erased and
/// qualified, as in `["java.lang.String", "int[]"]`; a field has none.
pub fn is_member_after_17(class_qualified: &str, member: &str, parameters: &[&str]) -> bool {
    find("newer", class_qualified)
        .is_some_and(|entry| entry.lists(member) || entry.overloads(member).iter().any(|listed| listed == parameters))
}

/// The qualified name of a JDK class with this simple name that we lack, from a package that we have in part if any.
pub fn lacking_class_named(simple: &str) -> Option<String> {
    let is_familiar = |entry: &Entry| entry.kind == "package" && FAMILIAR_PACKAGES.contains(&entry.owner);
    let mut packages = ENTRIES.iter().filter(|entry| entry.kind == "classes" || is_familiar(entry));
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

    fn overloads(&self, method: &str) -> Vec<Vec<&'static str>> {
        let listed = self.names.split_whitespace();
        let overloads = listed.filter_map(|member| member.strip_prefix(method)?.strip_prefix('(')?.strip_suffix(')'));
        overloads.map(|parameters| parameters.split_terminator(',').collect()).collect()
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
        assert!(lacks_class("java.lang.Process") && !lacks_class("java.lang.Porcess"));
        assert!(lacks_class("java.sql.Connection") && lacks_class("java.util.Locale.Builder"));
        assert!(lacks_member("java.lang.System", "getLogger") && !lacks_member("java.lang.System", "out"));
        assert!(!lacks_member("java.lang.String", "lenght"));
        assert!(lacking_overloads("java.util.Scanner", "<init>").contains(&vec!["java.lang.Readable"]));
        assert_eq!(lacking_class_named("PipedReader").as_deref(), Some("java.io.PipedReader"));
        assert_eq!(lacking_class_named("Scanner"), None);
    }

    #[test]
    fn every_class_of_the_base_module_is_named() {
        for package in packages_of_module("java.base").unwrap() {
            assert!(find("package", package).is_none_or(|entry| !entry.names.is_empty()), "{package}");
        }
        assert!(lacks_class("java.security.Key") && !lacks_class("java.security.Kye"));
        assert!(packages_of_module("java.bass").is_none());
    }

    #[test]
    fn what_came_after_java_17_is_known() {
        assert!(is_class_after_17("java.lang.IO") && !is_class_after_17("java.util.List"));
        assert!(is_member_after_17("java.util.List", "getFirst", &[]));
        assert!(!is_member_after_17("java.util.LinkedList", "getFirst", &[]));
        assert!(is_member_after_17("java.lang.String", "indexOf", &["int", "int", "int"]));
        assert!(!is_member_after_17("java.lang.String", "indexOf", &["int", "int"]));
    }
}
