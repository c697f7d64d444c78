//! The relations between types (JLS 4 and 5), and what rests on them: the members of a type, overriding, and the
//! bounds and solutions of unknown type arguments (JLS 18). Nothing here looks at an expression or a statement.

mod bounds;
mod casting;
mod constraints;
mod conversions;
mod functional;
mod members;
mod overriding;
mod records;
mod solving;
mod subtyping;

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use ssm_source::{Diagnostic, Span};

use crate::names::{IndexMark, Names};
use crate::symbols::{ClassId, MethodId, Symbols, UnknownsMark};
pub use functional::FunctionType;
use functional::FunctionalInterface;
pub use members::{FieldLookup, Member, MethodLookup};

/// All that a question about types may read and change. It needs `names`, since classes are read on demand.
pub struct Types<'a> {
    pub names: Names<'a>,
    cache: &'a mut TypeCache,
    /// How deep the present question has recursed.
    proof_depth: u32,
}

/// The answers that are kept from one question to the next.
#[derive(Default)]
pub struct TypeCache {
    functional_interfaces: FxHashMap<ClassId, Option<Rc<FunctionalInterface>>>,
    /// See [`Types::keep_apart`].
    kept_apart: FxHashSet<(MethodId, MethodId)>,
}

/// How things stood when a trial began.
pub struct Trial {
    unknowns: UnknownsMark,
    classes: IndexMark,
    diagnostics: usize,
}

impl<'a> Types<'a> {
    pub fn new(names: Names<'a>, cache: &'a mut TypeCache) -> Types<'a> {
        Types { names, cache, proof_depth: 0 }
    }

    pub fn symbols(&self) -> &Symbols {
        self.names.symbols
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.names.diagnostics.report(diagnostic);
    }

    pub fn error(&mut self, span: Span, message: impl Into<String>) {
        self.names.diagnostics.error(span, message);
    }

    /// Keeps the bounds that `test` adds only if it holds.
    pub fn attempt(&mut self, test: impl FnOnce(&mut Self) -> bool) -> bool {
        let trial = self.begin_trial();
        let holds = test(self);
        self.end_trial(trial, holds);
        holds
    }

    pub fn begin_trial(&mut self) -> Trial {
        let Names { symbols, classes, diagnostics, .. } = &mut self.names;
        Trial { unknowns: symbols.unknowns.begin_trial(), classes: classes.mark(), diagnostics: diagnostics.count() }
    }

    /// Unless `is_kept`, takes back the bounds that the trial has added, and the errors that it has reported.
    pub fn end_trial(&mut self, trial: Trial, is_kept: bool) {
        self.names.symbols.unknowns.end_trial(trial.unknowns, is_kept);
        if !is_kept {
            self.names.classes.take_back(trial.classes);
            self.names.diagnostics.take_back(trial.diagnostics);
        }
    }
}
