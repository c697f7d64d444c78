//! Attribution: from the AST of a body to its typed tree.
//!
//! An expression is asked for in one of four ways: as a `value` by itself, for its `effect`, to `check` against a
//! target type, or as an `argument` whose target is not yet known. After an error it has the type `Error`.

mod annotation_values;
mod annotations;
mod arrays;
mod assignments;
mod bodies;
mod branches;
mod calls;
mod case_labels;
mod classes;
mod conditions;
mod constructors;
mod conversions;
mod coverage;
mod creation;
mod exceptions;
mod expressions;
mod infer;
mod initializers;
mod instances;
mod jumps;
mod loops;
mod operators;
mod patterns;
mod statements;
mod switches;
mod variables;

use std::rc::Rc;

use mjc_syntax::Language;
use ssm_source::Sources;

use crate::diagnostics::Diagnostics;
use crate::flow::Findings;
use crate::names::{ClassIndex, Frame, Names, Scope, Scopes, SourcePath};
use crate::symbols::{LocalId, Symbols};
use crate::typed::Bodies;
use crate::types::{TypeCache, Types};
use jumps::Routine;

/// Makes the typed trees. It holds the state of the other parts too, and lends each what is its own:
/// see [`Checker::names`] and [`Checker::types`].
pub struct Checker {
    pub symbols: Symbols,
    pub classes: ClassIndex,
    pub diagnostics: Diagnostics,
    pub bodies: Bodies,
    pub findings: Findings,
    scopes: Scopes,
    type_cache: TypeCache,
    /// The method, initialiser or lambda being checked.
    routine: Routine,
    target_count: u32,
    /// Only the flow of control is wanted, so expressions that cannot be constant are left out.
    is_sketching: bool,
}

impl Checker {
    pub fn new(sources: Sources, source_path: Option<Rc<dyn SourcePath>>, language: Language) -> Checker {
        let mut checker = Checker {
            symbols: Symbols::default(),
            classes: ClassIndex::new(sources, source_path),
            diagnostics: Diagnostics::default(),
            bodies: Bodies::default(),
            findings: Findings::default(),
            scopes: Scopes::new(language),
            type_cache: TypeCache::default(),
            routine: Routine::default(),
            target_count: 0,
            is_sketching: false,
        };
        checker.names().library_class("java.lang.Object");
        checker
    }

    pub fn names(&mut self) -> Names<'_> {
        self.types().names
    }

    pub fn types(&mut self) -> Types<'_> {
        self.types_and_bodies().0
    }

    fn types_and_bodies(&mut self) -> (Types<'_>, &Bodies) {
        let Checker { symbols, scopes, classes, diagnostics, type_cache, bodies, .. } = self;
        (Types::new(Names { symbols, scopes, classes, diagnostics }, type_cache), bodies)
    }

    /// Does `work` inside `frame`, which no jump can leave.
    fn within<T>(&mut self, frame: Frame, work: impl FnOnce(&mut Checker) -> T) -> T {
        let (hidden, routine) = (self.scopes.enter(frame, &self.symbols), std::mem::take(&mut self.routine));
        let result = work(self);
        self.scopes.leave(hidden);
        self.routine = routine;
        result
    }

    /// Does `work` in a block: what it declares is forgotten afterwards.
    fn in_block<T>(&mut self, work: impl FnOnce(&mut Checker) -> T) -> T {
        let start = self.scopes.open_block();
        let result = work(self);
        self.scopes.close_block(start);
        result
    }

    /// Does `work` in a block that starts with `locals` in scope.
    fn with_locals<T>(&mut self, locals: &[LocalId], work: impl FnOnce(&mut Checker) -> T) -> T {
        self.in_block(|checker| {
            checker.names().bring_into_scope(locals);
            work(checker)
        })
    }

    fn with_scope<T>(&mut self, scope: &Scope, work: impl FnOnce(&mut Checker) -> T) -> T {
        self.with_locals(&scope.locals, |checker| {
            scope.types.iter().for_each(|(name, ty)| checker.scopes.bring_type_into_scope(name, ty.clone()));
            work(checker)
        })
    }

    /// Takes back the bounds that `work` adds, and the errors that it reports.
    fn trial<T>(&mut self, work: impl FnOnce(&mut Checker) -> T) -> T {
        let trial = self.types().begin_trial();
        let result = work(self);
        self.types().end_trial(trial, false);
        result
    }

    /// The same, but only if `test` fails.
    fn attempt(&mut self, test: impl FnOnce(&mut Checker) -> bool) -> bool {
        let trial = self.types().begin_trial();
        let holds = test(self);
        self.types().end_trial(trial, holds);
        holds
    }
}
