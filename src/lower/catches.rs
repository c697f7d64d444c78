//! `catch` clauses, as the core tree's one handler that catches everything.
//!
//! ```text
//! try S catch (A | B e) T      try S handle e { if (e instanceof A || e instanceof B) T else throw e }
//! ```

use mjc_check::typed;
use mjc_tree::{self as tree, Expression, Statement};

use super::builder::{Builder, set};
use super::expressions::or;
use super::library::THROWABLE;
use super::statements::throw;

const OUT_OF_MEMORY_AND_SUPERCLASSES: [&str; 4] =
    ["java.lang.OutOfMemoryError", "java.lang.VirtualMachineError", "java.lang.Error", THROWABLE];

impl Builder<'_> {
    pub fn try_statement(&mut self, attempt: &typed::Try) -> Statement {
        match &attempt.finally {
            Some(finally) => self.protect(|this| this.try_catch(attempt), |this, _| this.statement(finally)),
            None => self.try_catch(attempt),
        }
    }

    fn try_catch(&mut self, attempt: &typed::Try) -> Statement {
        let body = self.with_resources(&attempt.resources, &attempt.body);
        let Some(first) = attempt.catches.first() else { return body };
        self.scoped(|this| {
            let exception = this.declare(first.parameter);
            let clauses: Vec<_> = attempt.catches.iter().map(|catch| this.catch(catch, exception)).collect();
            let handler = clauses.into_iter().rfold(throw(this.read(exception)), |otherwise, clause| match clause {
                (Some(test), body) => Statement::if_else(test, body, Some(otherwise)),
                (None, body) => body,
            });
            vec![Statement::try_catch(body, exception, handler)]
        })
    }

    /// The clause's test, unless it catches everything, and its body.
    fn catch(&mut self, catch: &typed::Catch, exception: tree::LocalId) -> (Option<Expression>, Statement) {
        let mut test = None;
        for &(class, span) in &catch.classes {
            let fits_out_of_memory =
                OUT_OF_MEMORY_AND_SUPERCLASSES.iter().any(|name| self.symbols()[class].is_library_class(name));
            self.context.program.catches_out_of_memory |=
                fits_out_of_memory && !self.symbols()[self.class].is_library();
            if !self.symbols()[class].is_library_class(THROWABLE) {
                let next = self.read(exception).instance_of(self.context.class(class)).at(self.position(span));
                test = test.into_iter().chain([next]).reduce(or);
            }
        }
        // Clauses that use one name share one local.
        let body = if self.body[exception].name == Some(self.symbols()[catch.parameter].name.clone()) {
            self.locals.insert(catch.parameter, exception);
            self.statement(&catch.body)
        } else {
            self.scoped(|this| {
                vec![set(this.declare(catch.parameter), this.read(exception)), this.statement(&catch.body)]
            })
        };
        (test, body)
    }
}
