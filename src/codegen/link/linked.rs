//! What the linker hands to the code generator.

use mjc_base::id_map::IdMap;
use mjc_tree::{ClassId, FieldId, MethodId, Reachable};
use rustc_hash::{FxHashMap, FxHashSet};

use super::support::Support;
use crate::options::Options;

/// The part of a program that can run, and all that the linker has learnt about it.
pub struct Linked {
    pub options: Options,
    pub entry: MethodId,
    pub reachable: Reachable,
    pub support: FxHashMap<Support, MethodId>,
    pub natives: FxHashSet<&'static str>,
    /// Whether there is a `Try` anywhere.
    pub catches: bool,
    /// Whether anything is put on the heap.
    pub allocates: bool,
    /// The methods that compare SP with its limit themselves.
    pub checks_stack_in: FxHashSet<MethodId>,
    /// For each class and interface, the instantiated classes that extend or implement it, itself included.
    pub subtypes: IdMap<ClassId, Vec<ClassId>>,
    pub object: ClassId,
    /// What every array implements, if the program can ask.
    pub array_interfaces: Vec<ClassId>,
    /// `java.lang.Class`, if it has instances.
    pub class_class: Option<ClassId>,
    /// Present if the compiler makes strings.
    pub strings: Option<Strings>,
}

#[derive(Clone, Copy)]
pub struct Strings {
    pub class: ClassId,
    pub value: FieldId,
    pub characters_class: ClassId,
    pub array_class: ClassId,
}
