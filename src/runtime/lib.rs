//! The class library and the collector: Java source, one top-level class to a file, embedded in the binary.

pub mod disguises;
pub mod unsupported;

/// Qualified names with their source text, sorted by name.
static CLASSES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/classes.rs"));

/// The text of the file that declares the top-level class `qualified_name`, such as `java.util.ArrayList`.
pub fn source(qualified_name: &str) -> Option<&'static str> {
    let index = CLASSES.binary_search_by_key(&qualified_name, |&(name, _)| name).ok()?;
    Some(CLASSES[index].1)
}

/// The qualified name of every top-level class, in alphabetical order.
pub fn class_names() -> impl Iterator<Item = &'static str> {
    CLASSES.iter().map(|&(name, _)| name)
}

pub fn has_package(package: &str) -> bool {
    class_names().any(|class| class.rsplit_once('.').is_some_and(|(prefix, _)| prefix == package))
}
