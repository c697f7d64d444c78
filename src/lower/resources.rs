//! `try` with resources: each resource is closed by a `finally` around the later ones and the body.
//!
//! ```text
//! try (R r = e) S      r = e;
//!                      try S finally {
//!                          if (r != null) try { r.close(); } handle failure {
//!                              if (thrown == null) throw failure;
//!                              thrown.addSuppressed(failure);
//!                          }
//!                      }
//! ```

use mjc_base::stack::with_room;
use mjc_check::typed::{self, Resource};
use mjc_tree::{Checks, LocalId, Statement, Type};

use super::builder::{Builder, set};
use super::expressions::{is_not_null, is_null};
use super::library::THROWABLE;
use super::statements::throw;

impl Builder<'_> {
    pub fn with_resources(&mut self, resources: &[Resource], body: &typed::Statement) -> Statement {
        let Some((resource, later)) = resources.split_first() else { return self.statement(body) };
        self.scoped(|this| {
            let local = this.declare(resource.local);
            let position = this.mark_line(this.symbols()[resource.local].span);
            let open = set(local, this.expression(&resource.value)).at(position);
            let protected = |this: &mut Self| with_room(|| this.with_resources(later, body));
            let close = |this: &mut Self, thrown| {
                let close = Statement::if_else(is_not_null(this.read(local)), this.close(resource, thrown), None);
                close.at(this.position(body.span.last()))
            };
            vec![open, this.protect(protected, close)]
        })
    }

    fn close(&mut self, resource: &Resource, thrown: LocalId) -> Statement {
        self.scoped(|this| {
            let failure = this.temporary(Type::Reference);
            let throwable = this.context.library_type(THROWABLE);
            let add_suppressed = this.context.library_method(THROWABLE, "addSuppressed", &[throwable]);
            let suppress = this.direct_call(add_suppressed, vec![this.read(thrown), this.read(failure)], Checks::NONE);
            let handler = Statement::if_else(
                is_null(this.read(thrown)),
                throw(this.read(failure)),
                Some(Statement::evaluate(suppress)),
            );
            vec![Statement::try_catch(this.effect(&resource.close), failure, handler)]
        })
    }
}
