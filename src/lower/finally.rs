//! `finally`, and the jumps that have to pass through it.
//!
//! The block is written once. Every way out of the protected part notes where it was going and breaks to the block;
//! after the block it is taken up again. So code stays linear in size however deeply `finally` blocks nest.
//!
//! ```text
//! try { ... return x; ... } finally F      thrown = null; exit = 0;
//!                                          L: try { ... value = x; exit = 1; break L; ... } handle thrown {}
//!                                          F
//!                                          if (thrown != null) throw thrown;
//!                                          if (exit == 1) return value;
//! ```

use mjc_check::typed::Jump;
use mjc_tree::{BinaryOperator, Expression, LabelId, Local, LocalId, OrderedMap, Statement, StatementKind, Type};

use super::builder::{Builder, nothing, set};
use super::expressions::is_not_null;
use super::statements::throw;

pub struct Finalizer {
    /// Breaking to it leads to the `finally` block.
    label: LabelId,
    /// Which of `jumps` is under way, counting from 1.
    exit: Option<LocalId>,
    /// Each with the local that holds its value meanwhile.
    jumps: OrderedMap<Jump, Option<LocalId>>,
}

impl Builder<'_> {
    /// Runs `cleanup` however `protected` ends. It is given the local that holds the exception under way, or null.
    pub fn protect(
        &mut self,
        protected: impl FnOnce(&mut Self) -> Statement,
        cleanup: impl FnOnce(&mut Self, LocalId) -> Statement,
    ) -> Statement {
        self.scoped(|this| {
            let (thrown, label) = (this.temporary(Type::Reference), this.body.add_label());
            this.finalizers.push(Finalizer { label, exit: None, jumps: OrderedMap::default() });
            let protected = Statement::try_catch(protected(this), thrown, nothing());
            let Finalizer { exit, jumps, .. } = this.finalizers.pop().expect("pushed above");
            this.scopes.extend(exit.iter().chain(jumps.values().flatten()));

            let mut statements = vec![set(thrown, Expression::zero(Type::Reference))];
            statements.extend(exit.map(|exit| set(exit, Expression::int(0))));
            statements.push(if exit.is_some() { Statement::labeled(label, protected) } else { protected });
            statements.push(cleanup(this, thrown));
            statements.push(Statement::if_else(is_not_null(this.read(thrown)), throw(this.read(thrown)), None));
            if let Some(exit) = exit {
                for (number, (jump, value)) in (1..).zip(jumps) {
                    let is_taken = Expression::binary(BinaryOperator::Equal, this.read(exit), Expression::int(number));
                    let resumed = this.jump(jump, value.map(|value| this.read(value)));
                    statements.push(Statement::if_else(is_taken, resumed, None));
                }
            }
            statements
        })
    }

    /// `break`, `continue`, `yield` or `return`, by way of the first `finally` that lies between here and there.
    pub fn jump(&mut self, jump: Jump, value: Option<Expression>) -> Statement {
        let target = match jump {
            Jump::Break(target) | Jump::Continue(target) => Some(self.targets[&target]),
            Jump::Return => None,
        };
        if self.finalizers.len() > target.map_or(0, |target| target.depth) {
            return self.jump_through_finally(jump, value);
        }
        let Some(target) = target else { return self.return_statement(value) };
        let kind = if let Jump::Continue(_) = jump { StatementKind::Continue } else { StatementKind::Break };
        let leave = Statement::new(kind(target.label));
        match target.result.zip(value) {
            Some((result, value)) => Statement::sequence(vec![set(result, value), leave]),
            None => leave,
        }
    }

    fn jump_through_finally(&mut self, jump: Jump, value: Option<Expression>) -> Statement {
        let finalizer = self.finalizers.last_mut().expect("only a finalizer causes a detour");
        let mut temporary = |ty| self.body.add_local(Local { name: None, ty });
        let exit = *finalizer.exit.get_or_insert_with(|| temporary(Type::Int));
        let entry = finalizer.jumps.entry(jump);
        let number = entry.index() as i32 + 1;
        let holder = *entry.or_insert_with(|| value.as_ref().map(|value| temporary(value.ty)));

        let mut statements = Vec::from_iter(holder.zip(value).map(|(holder, value)| set(holder, value)));
        statements.extend([set(exit, Expression::int(number)), Statement::new(StatementKind::Break(finalizer.label))]);
        Statement::sequence(statements)
    }
}
