//! The order of checking: the program, a class, its members.

use mjc_base::stack::with_room;
use mjc_syntax::ast::CompilationUnit;

use super::Checker;
use crate::flow::{self, Flow};
use crate::rules;
use crate::symbols::ClassId;

impl Checker {
    /// Checks the declarations and the bodies of `class` and of its member classes.
    pub fn check_class(&mut self, class: ClassId) {
        rules::check_sealing(&mut self.names(), class);
        self.check_annotations_in(class);
        rules::check_inheritance(&mut self.types(), class);
        rules::check_compact_file(&mut self.names(), class);
        self.initializers(class);
        let methods = self.names().methods(class);
        for &method in &methods {
            self.body(method);
        }
        self.check_constructor_cycles(&methods);
        self.bodies.whole_classes.insert(class, methods);
        for member in self.symbols.member_classes(class) {
            with_room(|| self.check_class(member));
        }
    }

    /// Checks the user's files whole: those that were named, and those that turn out to be needed.
    ///
    /// The flow of a class is checked as soon as the files that it has drawn in are declared. Its trees are then still
    /// in the processor's cache.
    pub fn check_program(&mut self, units: Vec<CompilationUnit>) {
        self.names().enter_program(&units);
        drop(units);
        let (mut declarations_hold, mut well_typed) = (true, None);
        for index in 0.. {
            let reported = self.diagnostics.count();
            self.names().declare_new_files();
            declarations_hold &= !self.diagnostics.has_errors_since(reported) && !self.diagnostics.has_lasting_errors();
            if let Some(class) = well_typed.filter(|_| declarations_hold && !self.diagnostics.is_past_shown_errors()) {
                self.check_flow(class);
            }
            let Some(&class) = self.names().user_classes().get(index) else { break };
            let reported = self.diagnostics.count();
            self.check_class(class);
            rules::check_written_types(&mut self.types());
            well_typed = (!self.diagnostics.has_errors_since(reported)).then_some(class);
        }
    }

    /// For a top-level class that has no other errors.
    pub fn check_flow(&mut self, class: ClassId) {
        let reassigned_locals = Flow {
            symbols: &self.symbols,
            bodies: &self.bodies,
            sources: &self.classes.sources,
            language: self.scopes.language(),
            diagnostics: &mut self.diagnostics,
            findings: &mut self.findings,
        }
        .check(class);
        let (types, bodies) = self.types_and_bodies();
        flow::check_exceptions(types, bodies, class, reassigned_locals);
    }
}
