//! Where a program starts: at `main` itself if that needs nothing, or else at a hidden method that fetches the
//! command's arguments or makes the object to call `main` on.

use mjc_base::name::Name;
use mjc_check::symbols::{Method, MethodId};
use mjc_tree::{self as tree, Statement};

use super::builder::Builder;
use super::captures::Capture;
use super::{Context, Definition};

impl Context<'_> {
    pub fn entry(&mut self, main: MethodId) -> tree::MethodId {
        if self.checked.symbols()[main].is_static() && !self.uses_arguments(main) {
            return self.method(main);
        }
        let symbol = &self.checked.symbols()[main];
        let header = tree::Method { is_hidden: true, ..self.header(Name::new("<start>"), symbol.class, symbol.span) };
        self.add_method(header, Definition::Entry(main))
    }

    fn uses_arguments(&mut self, main: MethodId) -> bool {
        let Some(body) = self.checked.body(main) else { return false };
        let Some(&arguments) = body.parameters.first() else { return false };
        let class = self.checked.symbols()[main].class;
        self.free_in(&body.statements, class).contains(&Capture::Local(arguments))
    }
}

impl Builder<'_> {
    pub fn entry(&mut self, main: MethodId) -> Statement {
        let mut arguments = Vec::new();
        if !self.symbols()[main].is_static() {
            let constructor = self.context.required_method(self.class, Method::CONSTRUCTOR, &[]);
            arguments.push(self.instantiate(constructor));
        }
        if !self.symbols()[main].parameters.is_empty() {
            let fetch = self.context.library_method("mjc.runtime.Startup", "arguments", &[]);
            arguments.push(self.call(fetch, Vec::new()));
        }
        Statement::evaluate(self.call(main, arguments)).at(self.position(self.symbols()[main].span))
    }
}
