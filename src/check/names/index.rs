//! The state of name resolution that outlasts a scope.

use std::collections::VecDeque;
use std::rc::Rc;

use mjc_base::name::Name;
use rustc_hash::{FxHashMap, FxHashSet};
use ssm_source::{FileId, Sources, Span};

use super::SourcePath;
use crate::symbols::{ClassId, Type, Unit};

/// Where classes are found, and what has been worked out about them.
#[derive(Default)]
pub struct ClassIndex {
    /// The files given, and those of the library that have been needed.
    pub sources: Sources,
    pub(super) source_path: Option<Rc<dyn SourcePath>>,
    /// The classes that the source path has been asked for.
    pub(super) sought: FxHashSet<String>,
    /// The user's files whose classes have been entered, and no more.
    pub(super) undeclared_files: VecDeque<(Rc<Unit>, Vec<ClassId>)>,
    /// Top-level classes by qualified name.
    pub(super) user_classes: FxHashMap<String, ClassId>,
    pub(super) library_classes: FxHashMap<String, ClassId>,
    /// The user's top-level classes, in the order written.
    pub(super) program: Vec<ClassId>,
    pub(super) user_packages: FxHashSet<Name>,
    /// How many local classes of a name each class has, for their binary names.
    pub(super) local_class_counts: FxHashMap<(ClassId, Name), u32>,
    /// The keys of those counts, in the order of counting.
    pub(super) counted_classes: Vec<(ClassId, Name)>,
    /// The lab program's class, when its members are made static.
    pub(super) static_entry_class: Option<ClassId>,
    /// What a simple name means at the top of a file.
    pub(super) file_level_classes: FxHashMap<(FileId, Name), Option<ClassId>>,
    /// Written generic types and intersections, whose parts are checked later, once all headers are known.
    pub(super) unchecked_types: Vec<(Type, Span)>,
    /// The same, from declarations. They stay when a trial is taken back.
    pub(super) lasting_types: Vec<(Type, Span)>,
}

/// How things stood when a trial began.
pub struct IndexMark {
    local_classes: usize,
    unchecked_types: usize,
}

impl ClassIndex {
    pub fn new(sources: Sources, source_path: Option<Rc<dyn SourcePath>>) -> ClassIndex {
        ClassIndex { sources, source_path, ..ClassIndex::default() }
    }

    pub fn take_unchecked_types(&mut self) -> Vec<(Type, Span)> {
        self.unchecked_types.drain(..).chain(self.lasting_types.drain(..)).collect()
    }

    pub fn mark(&self) -> IndexMark {
        IndexMark { local_classes: self.counted_classes.len(), unchecked_types: self.unchecked_types.len() }
    }

    /// Forgets the types that were written, and frees the numbers of the local classes that were entered, on trial.
    pub fn take_back(&mut self, mark: IndexMark) {
        self.unchecked_types.truncate(mark.unchecked_types);
        for key in self.counted_classes.drain(mark.local_classes..) {
            self.local_class_counts.entry(key).and_modify(|count| *count -= 1);
        }
    }
}
