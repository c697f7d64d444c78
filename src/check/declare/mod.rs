//! Declarations: entering classes and their members into the symbol tables, and the rules that they must keep.

mod annotation_values;
mod annotations;
mod classes;
mod entry_point;
mod headers;
mod inheritance;
mod intersections;
mod members;
mod modifiers;
mod overriding;
mod records;
mod sealed;
mod written_types;

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use ssm_source::{FileId, Span};

pub(super) use classes::qualify;

use super::Checker;
use super::infer::FunctionalInterface;
use super::symbols::ClassId;
use super::types::Type;
use mjc_base::name::Name;
use mjc_base::stack::with_room;

/// Where classes are found, and what has been worked out about them.
#[derive(Default)]
pub struct Registry {
    /// Top-level classes by qualified name.
    user_classes: FxHashMap<String, ClassId>,
    library_classes: FxHashMap<String, ClassId>,
    /// The user's top-level classes, in the order written.
    program: Vec<ClassId>,
    pub(super) user_packages: FxHashSet<Name>,
    /// How many local classes of a name each class has, for their binary names.
    local_class_counts: FxHashMap<(ClassId, Name), u32>,
    /// The keys of those counts, in the order of counting.
    counted_classes: Vec<(ClassId, Name)>,
    /// The lab program's class, when its members are made static.
    static_entry_class: Option<ClassId>,
    /// What a simple name means at the top of a file.
    pub(super) file_level_classes: FxHashMap<(FileId, Name), Option<ClassId>>,
    pub(super) functional_interfaces: FxHashMap<ClassId, Option<Rc<FunctionalInterface>>>,
    /// Written generic types and intersections, whose parts are checked later, once all headers are known.
    pub(super) unchecked_types: Vec<(Type, Span)>,
}

impl Registry {
    pub(super) fn local_class_count(&self) -> usize {
        self.counted_classes.len()
    }

    /// Frees the numbers of all local classes but the first `kept`: they were entered only on trial.
    pub(super) fn forget_local_classes(&mut self, kept: usize) {
        for key in self.counted_classes.drain(kept..) {
            self.local_class_counts.entry(key).and_modify(|count| *count -= 1);
        }
    }
}

impl Checker {
    /// Resolves the header and every member's signature, in `class` and in its member classes.
    pub(super) fn declare_all(&mut self, class: ClassId) {
        self.complete_header(class);
        self.fields(class);
        self.methods(class);
        for member in self.member_classes(class) {
            with_room(|| self.declare_all(member));
        }
    }

    /// Checks the declarations and the bodies of `class` and of its member classes.
    pub(super) fn check_class(&mut self, class: ClassId) {
        self.check_sealing(class);
        self.check_annotations_in(class);
        self.check_inheritance(class);
        self.initializers(class);
        let methods = self.methods(class);
        for &method in &methods {
            self.body(method);
        }
        self.check_constructor_cycles(&methods);
        for member in self.member_classes(class) {
            with_room(|| self.check_class(member));
        }
    }
}
