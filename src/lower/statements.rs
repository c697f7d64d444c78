//! Statements. Those that the core tree has too are translated here; the rest go to a file of their own.
//!
//! ```text
//! int n = 1; if (n > 0) f();      { int n; n = 1; if (n > 0) f(); }
//! assert n > 0;                   nothing, as under `java` without `-ea`
//! ```

use mjc_base::stack::with_room;
use mjc_check::symbols::{FieldId, LocalId};
use mjc_check::typed::{self, Jump, StatementKind as Typed};
use mjc_tree::{Checks, Expression, Place, Position, Statement, StatementKind};

use super::builder::{Builder, Receiver, is_nothing, nothing, set};
use super::null_messages::Action;
use super::places::field_of;

impl Builder<'_> {
    pub fn statements(&mut self, statements: &[typed::Statement]) -> Vec<Statement> {
        let mut lowered = Vec::with_capacity(statements.len());
        lowered.extend(statements.iter().map(|statement| self.statement(statement)).filter(|it| !is_nothing(it)));
        lowered
    }

    pub fn statement(&mut self, statement: &typed::Statement) -> Statement {
        let position = match statement.kind {
            Typed::Block(_) => Position::NONE,
            _ => self.mark_line(statement.span),
        };
        let lowered = with_room(|| self.statement_kind(&statement.kind, position));
        if position == Position::NONE { lowered } else { lowered.at(position) }
    }

    fn statement_kind(&mut self, kind: &Typed, position: Position) -> Statement {
        match kind {
            // As under `java` without `-ea`, an assertion is not evaluated.
            Typed::Empty | Typed::LocalClass(_) | Typed::Assert { .. } => nothing(),
            Typed::Block(statements) => self.scoped(|this| this.statements(statements)),
            Typed::Declare { local, initializer } => self.declaration(*local, initializer.as_ref()),
            Typed::InitializeField { field, value } => self.field_initializer(*field, value),
            Typed::Expression(expression) => self.effect(expression),
            Typed::ConstructorCall(construction) => self.constructor_call(construction, position),
            Typed::If { condition, then, otherwise } => {
                let (condition, then) = (self.expression(condition), self.statement(then));
                Statement::if_else(condition, then, otherwise.as_deref().map(|otherwise| self.statement(otherwise)))
            }
            Typed::While { target, condition, body } => self.while_loop(*target, condition, body, true),
            Typed::DoWhile { target, body, condition } => self.while_loop(*target, condition, body, false),
            Typed::For(header) => self.for_loop(header, position),
            Typed::ForEach(each) => self.for_each(each, position),
            Typed::Switch(switch) => self.switch(switch, None),
            Typed::Labeled { target, body } => {
                let label = self.open_target(*target, None);
                Statement::labeled(label, self.statement(body))
            }
            Typed::Break(target) => self.jump(Jump::Break(*target), None),
            Typed::Continue(target) => self.jump(Jump::Continue(*target), None),
            Typed::Yield { target, value } => {
                let value = self.expression(value);
                self.jump(Jump::Break(*target), Some(value))
            }
            Typed::Return(value) => {
                let value = value.as_ref().map(|value| self.expression(value));
                self.jump(Jump::Return, value)
            }
            Typed::Throw(value) => throw(self.required_at(value, Action::Throw, position)),
            Typed::Try(attempt) => self.try_statement(attempt),
            Typed::Synchronized { lock, body } => self.synchronized(lock, body),
        }
    }

    fn declaration(&mut self, local: LocalId, initializer: Option<&typed::Expression>) -> Statement {
        let declared = self.declare(local);
        self.mark_line(self.symbols()[local].span);
        let assignment = initializer.map(|initializer| set(declared, self.expression(initializer)));
        match (self.zeroing(local), assignment) {
            (Some(zeroing), Some(assignment)) => Statement::sequence(vec![zeroing, assignment]),
            (zeroing, assignment) => zeroing.or(assignment).unwrap_or_else(nothing),
        }
    }

    /// In the lab dialect a local starts at zero, which takes code only if the zero can be seen.
    pub fn zeroing(&self, local: LocalId) -> Option<Statement> {
        let &local = self.locals.get(&local).filter(|_| self.context.checked.needs_zero(local))?;
        Some(set(local, Expression::zero(self.body[local].ty)))
    }

    /// A constant field needs no store, since every read of it is replaced by its value.
    fn field_initializer(&mut self, field: FieldId, value: &typed::Expression) -> Statement {
        if self.context.checked.field_constant(field).is_some() {
            return nothing();
        }
        let place = match (self.symbols()[field].is_static(), self.context.field(field)) {
            (true, field) => Place::Static { field, checks: Checks::NONE },
            (false, field) => field_of(self.parameter(0), field),
        };
        Statement::assign(place, self.expression(value))
    }

    /// Returns at once, past any `finally`.
    pub fn return_statement(&self, value: Option<Expression>) -> Statement {
        let value = if let Receiver::UnderConstruction = self.receiver { Some(self.parameter(0)) } else { value };
        Statement::new(StatementKind::Return(value))
    }
}

pub fn throw(exception: Expression) -> Statement {
    Statement::new(StatementKind::Throw(exception))
}
