//! Statements: the flow of states through branches, jumps, loops and handlers.
//!
//! A loop is walked once, so at its head all that it may change is forgotten. Counters are the exception. In
//! `for (int i = 0; i < n; i++)` the walk guesses `i >= 0`, and at the end of the body checks that this is still so. If
//! it is, the guess is proved by induction. For a counter that goes down, the guess is that it stays at or below its
//! first value.

use mjc_base::stack::with_room;
use mjc_tree::StatementKind as Kind;
use mjc_tree::{Case, Checks, Expression, LabelId, LocalId, Statement, Type};

use super::knowledge::{Knowledge, Range};
use super::state::State;
use super::summaries::Returned;
use super::value::Value;
use super::{Jump, Propagation};
use crate::writes::Writes;

/// That `local` is at most, or at least, `bound` at the start of each round.
struct Guess {
    local: LocalId,
    bound: Value,
    is_upper: bool,
}

impl Propagation<'_> {
    pub fn statements(&mut self, statements: &mut [Statement]) {
        statements.iter_mut().for_each(|statement| self.statement(statement));
    }

    pub fn statement(&mut self, statement: &mut Statement) {
        if !self.values.state.is_reachable {
            return;
        }
        self.effects += usize::from(!matches!(statement.kind, Kind::Evaluate(_) | Kind::Block { .. }));
        with_room(|| match &mut statement.kind {
            Kind::Evaluate(expression) => _ = self.expression(expression),
            Kind::Block { locals, statements } => self.with_locals(locals, |this| this.statements(statements)),
            Kind::If { condition, then, otherwise } => {
                let outcomes = self.condition(condition);
                let after_then = self.run_from(outcomes.when_true, then);
                self.values.state = outcomes.when_false;
                otherwise.iter_mut().for_each(|otherwise| self.statement(otherwise));
                self.values.join_state(after_then);
            }
            Kind::Loop { label, tests_first, condition, body, update } => {
                self.repeat(*label, *tests_first, condition, body, update);
            }
            Kind::Labeled { label, body } => {
                self.statement(body);
                self.join_jumps(Jump::Break(*label));
            }
            Kind::Break(label) => self.jump(Jump::Break(*label)),
            Kind::Continue(label) => self.jump(Jump::Continue(*label)),
            Kind::Switch { label, value, cases } => self.switch(*label, value, cases),
            Kind::Return(value) => self.leave_method(value.as_mut()),
            Kind::Throw(exception) => {
                self.expression(exception);
                self.values.take_state();
            }
            Kind::Try { body, exception, handler } => self.try_catch(body, *exception, handler),
            Kind::Initialize(class) => {
                let mut checks = Checks::INITIALIZED;
                self.check_initialized(*class, &mut checks);
                if checks == Checks::NONE {
                    *statement = Statement::sequence(Vec::new());
                }
            }
        });
    }

    fn run_from(&mut self, state: State, statement: &mut Statement) -> State {
        self.values.state = state;
        self.statement(statement);
        self.values.take_state()
    }

    fn jump(&mut self, jump: Jump) {
        self.join_jumps(jump);
        self.jumps.insert(jump, self.values.take_state());
    }

    /// Joins the states in which `jump` was made to the present one.
    fn join_jumps(&mut self, jump: Jump) {
        if let Some(state) = self.jumps.remove(&jump) {
            self.values.join_state(state);
        }
    }

    fn switch(&mut self, label: LabelId, value: &mut Expression, cases: &mut [Case<Statement>]) {
        self.expression(value);
        let entry = self.values.take_state();
        for case in &mut *cases {
            self.values.join_state(entry.clone());
            self.statement(&mut case.body);
        }
        if !cases.iter().any(|case| case.is_default) {
            self.values.join_state(entry);
        }
        self.join_jumps(Jump::Break(label));
    }

    fn leave_method(&mut self, result: Option<&mut Expression>) {
        if let Some(value) = result.map(|result| self.expression(result)).filter(|_| self.values.state.is_reachable) {
            let is_first_argument = self.first_argument == Some(value);
            let this = Returned { knowledge: self.values.knowledge(value), is_first_argument };
            self.returned = Some(self.returned.map_or(this, |others| others.or(this)));
        }
        self.values.take_state();
    }

    /// The handler may be entered from any point of the body.
    fn try_catch(&mut self, body: &mut Statement, exception: LocalId, handler: &mut Statement) {
        let (mut thrown, region) = (self.values.state.clone(), &self.regions.tries[&exception]);
        thrown.locals.retain(|local, _| !self.regions.assigns(region, local));
        thrown.forget_memory(Writes::EVERYTHING);
        self.statement(body);
        let after_body = self.values.take_state();
        self.values.state = self.run_from(thrown, handler);
        self.values.join_state(after_body);
    }

    fn repeat(
        &mut self,
        label: LabelId,
        tests_first: bool,
        condition: &mut Expression,
        body: &mut Statement,
        update: &mut [Statement],
    ) {
        let guesses = self.enter_loop(label);
        let mut test = |this: &mut Self| {
            let outcomes = this.condition(condition);
            this.values.state = outcomes.when_false;
            this.jump(Jump::Break(label));
            this.values.state = outcomes.when_true;
        };
        if tests_first {
            test(self);
        }
        self.statement(body);
        self.join_jumps(Jump::Continue(label));
        self.statements(update);
        if !tests_first {
            test(self);
        }
        for guess in guesses {
            if self.values.state.is_reachable && !self.still_holds(&guess) {
                self.refuted.push((label, guess.local));
            }
        }
        self.values.take_state();
        self.join_jumps(Jump::Break(label));
    }

    /// Forgets what the loop may change, and guesses a bound for each `int` that it assigns. A lower bound below -1 is not
    /// guessed, since it would show nothing about an index, even after `i + 1`.
    fn enter_loop(&mut self, label: LabelId) -> Vec<Guess> {
        let (regions, region) = (self.regions, &self.regions.loops[&label]);
        let changing: Vec<_> = self.values.state.locals.iter().filter(|it| regions.assigns(region, it.0)).collect();
        self.values.state.locals.retain(|local, _| !regions.assigns(region, local));
        self.values.state.forget_memory(region.writes);
        let mut guesses = Vec::new();
        for (local, first) in changing {
            if self.locals[local.0 as usize].ty != Type::Int || !self.may_guess(label, local) {
                continue;
            }
            let Range { low, high } = self.values.range(first);
            let counter = if regions.subtracts_from(region, local) && high < Range::INT.high {
                guesses.push(Guess { local, bound: first, is_upper: true });
                let counter = self.values.unknown(Type::Int);
                self.values.learn_difference(counter, first, 0);
                counter
            } else if low >= -1 {
                guesses.push(Guess { local, bound: Value::int(low as i32), is_upper: false });
                self.values.fresh(Knowledge::within(Range { low, ..Range::INT }))
            } else {
                continue;
            };
            self.values.state.locals.insert(local, counter);
        }
        guesses
    }

    fn still_holds(&self, guess: &Guess) -> bool {
        self.values.state.locals.get(guess.local).is_some_and(|next| match guess.is_upper {
            true => self.values.difference(next, guess.bound) <= 0,
            false => self.values.difference(guess.bound, next) <= 0,
        })
    }
}
