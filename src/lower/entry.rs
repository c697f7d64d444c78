//! Where a program starts: at `main` itself if that needs nothing, or else at a hidden method that fetches the
//! command's arguments or makes the object to call `main` on.
//!
//! ```text
//! void main(String[] args)      static void <start>() { new Main().main(Startup.arguments()); }
//! ```

use mjc_base::name::Name;
use mjc_check::EntryPoint;
use mjc_check::symbols::MethodId;
use mjc_tree::{self as tree, Statement};

use super::builder::Builder;
use super::captures::Capture;
use super::{Context, Definition};

impl Context<'_> {
    pub fn entry(&mut self, entry: EntryPoint) -> tree::MethodId {
        let symbol = &self.checked.symbols()[entry.main];
        let (is_own, span) = (symbol.class == entry.class, symbol.span);
        if is_own && entry.constructor.is_none() && !self.uses_arguments(entry.main) {
            return self.method(entry.main);
        }
        let header = tree::Method { is_hidden: true, ..self.header(Name::new("<start>"), entry.class, span) };
        self.add_method(header, Definition::Entry(entry))
    }

    fn uses_arguments(&mut self, main: MethodId) -> bool {
        let Some(body) = self.checked.body(main) else { return false };
        let Some(&arguments) = body.parameters.first() else { return false };
        let class = self.checked.symbols()[main].class;
        self.free_in(&body.statements, class).contains(&Capture::Local(arguments))
    }
}

impl Builder<'_> {
    pub fn entry(&mut self, EntryPoint { main, constructor, .. }: EntryPoint) -> Statement {
        let mut arguments = Vec::from_iter(constructor.map(|constructor| self.instantiate(constructor)));
        if !self.symbols()[main].parameters.is_empty() {
            let fetch = self.context.library_method("mjc.runtime.Startup", "arguments", &[]);
            arguments.push(self.call(fetch, Vec::new()));
        }
        Statement::evaluate(self.call(main, arguments)).at(self.position(self.symbols()[main].span))
    }
}
