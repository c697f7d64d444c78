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

use mjc_check::typed::{Jump, TargetId};
use mjc_tree::{Expression, LabelId, LocalId, OrderedMap, Statement, StatementKind, Type};
use rustc_hash::FxHashMap;

use super::builder::{Builder, nothing, set};
use super::expressions::{is_not_null, is_number};
use super::statements::throw;

/// Where the jumps of a method can go, and what lies on their way.
#[derive(Default)]
pub struct Jumps {
    targets: FxHashMap<TargetId, Target>,
    /// The `try` statements with a `finally` whose protected part is open, the innermost last.
    finalizers: Vec<Finalizer>,
}

#[derive(Clone, Copy)]
struct Target {
    label: LabelId,
    /// How many finalizers are open around it.
    depth: usize,
    /// Where a switch expression keeps its value.
    result: Option<LocalId>,
}

struct Finalizer {
    /// Breaking to it leads to the `finally` block.
    label: LabelId,
    /// Which of `jumps` is under way, counting from 1.
    exit: Option<LocalId>,
    /// Each with the local that holds its value meanwhile.
    jumps: OrderedMap<Jump, Option<LocalId>>,
}

impl Builder<'_> {
    /// The label for a loop, a switch or a labelled statement that starts here.
    pub fn open_target(&mut self, target: TargetId, result: Option<LocalId>) -> LabelId {
        let label = self.body.add_label();
        self.jumps.targets.insert(target, Target { label, depth: self.jumps.finalizers.len(), result });
        label
    }

    /// Runs `cleanup` however `protected` ends. It is given the local that holds the exception under way, or null.
    pub fn protect(
        &mut self,
        protected: impl FnOnce(&mut Self) -> Statement,
        cleanup: impl FnOnce(&mut Self, LocalId) -> Statement,
    ) -> Statement {
        self.scoped(|this| {
            let (thrown, label) = (this.temporary(Type::Reference), this.body.add_label());
            this.jumps.finalizers.push(Finalizer { label, exit: None, jumps: OrderedMap::default() });
            let protected = Statement::try_catch(protected(this), thrown, nothing());
            let Finalizer { exit, jumps, .. } = this.jumps.finalizers.pop().expect("pushed above");
            this.adopt(exit.iter().chain(jumps.values().flatten()).copied());

            let mut statements = vec![set(thrown, Expression::zero(Type::Reference))];
            statements.extend(exit.map(|exit| set(exit, Expression::int(0))));
            statements.push(if exit.is_some() { Statement::labeled(label, protected) } else { protected });
            statements.push(cleanup(this, thrown));
            statements.push(Statement::if_else(is_not_null(this.read(thrown)), throw(this.read(thrown)), None));
            if let Some(exit) = exit {
                for (number, (jump, value)) in (1..).zip(jumps) {
                    let is_taken = is_number(this.read(exit), number);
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
            Jump::Break(target) | Jump::Continue(target) => Some(self.jumps.targets[&target]),
            Jump::Return => None,
        };
        if self.jumps.finalizers.len() > target.map_or(0, |target| target.depth) {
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
        let finalizer = self.jumps.finalizers.last_mut().expect("only a finalizer causes a detour");
        let mut temporary = |ty| self.body.add_temporary(ty);
        let exit = *finalizer.exit.get_or_insert_with(|| temporary(Type::Int));
        let entry = finalizer.jumps.entry(jump);
        let number = entry.index() as i32 + 1;
        let holder = *entry.or_insert_with(|| value.as_ref().map(|value| temporary(value.ty)));

        let mut statements = Vec::from_iter(holder.zip(value).map(|(holder, value)| set(holder, value)));
        statements.extend([set(exit, Expression::int(number)), Statement::new(StatementKind::Break(finalizer.label))]);
        Statement::sequence(statements)
    }
}
