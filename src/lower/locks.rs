//! `synchronized`. With one thread every lock is free, so the statement only checks its object for null. Only in a program
//! that asks whether a lock is held, as `wait` and `notify` do, are the locks noted:
//!
//! ```text
//! synchronized (x) S      Monitors.enter(x); try S finally Monitors.exit();
//! ```

use mjc_check::symbols::MethodId;
use mjc_check::typed;
use mjc_syntax::ast::Modifier;
use mjc_tree::{Expression, Statement};

use super::builder::Builder;
use super::library::object;
use super::null_messages::Action;

const MONITORS: &str = "mjc.runtime.Monitors";

impl Builder<'_> {
    pub fn synchronized(&mut self, lock: &typed::Expression, body: &typed::Statement) -> Statement {
        let lock = self.required(lock, Action::Synchronize);
        if self.context.tables.usage.tests_locks {
            return self.holding(lock, |this| this.statement(body));
        }
        Statement::sequence(vec![Statement::evaluate(lock), self.statement(body)])
    }

    /// A `synchronized` method holds the lock of its receiver, or if it is static, of its class.
    pub fn body_with_lock(&mut self, method: MethodId, body: &typed::Body) -> Statement {
        let symbol = &self.symbols()[method];
        if !symbol.modifiers.has(Modifier::Synchronized) || !self.context.tables.usage.tests_locks {
            return self.written_body(body);
        }
        let lock =
            if symbol.is_static() { Expression::class(self.context.class(self.class)) } else { self.parameter(0) };
        self.holding(lock, |this| this.written_body(body))
    }

    fn holding(&mut self, lock: Expression, write: impl FnOnce(&mut Self) -> Statement) -> Statement {
        let enter = self.context.library_method(MONITORS, "enter", &[object()]);
        let exit = self.context.library_method(MONITORS, "exit", &[]);
        let enter = Statement::evaluate(self.call(enter, vec![lock]));
        let protected = self.protect(write, |this, _| Statement::evaluate(this.call(exit, Vec::new())));
        Statement::sequence(vec![enter, protected])
    }
}
