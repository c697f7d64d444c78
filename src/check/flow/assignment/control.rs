//! How loops, switches, jumps and `try` carry the state along.

use ssm_source::Span;

use super::{Assignment, Outcomes, State, Variable};
use crate::typed::{Expression, ForEach, Jump, Statement, Switch, TargetId, Try, Visitor};

impl Assignment<'_> {
    pub(super) fn jump(&mut self, jump: Jump, span: Span) {
        self.jumps.push((jump, span, std::mem::take(&mut self.state)));
    }

    /// Lets the jumps of one kind that were made since `mark` arrive here.
    pub(super) fn merge_jumps(&mut self, jump: Jump, mark: usize) {
        for (_, _, state) in self.jumps.extract_if(mark.., |pending| pending.0 == jump) {
            self.state.join(&state);
        }
    }

    pub(super) fn top_tested_loop(
        &mut self,
        target: TargetId,
        condition: Option<&Expression>,
        body: &Statement,
        updates: &[Statement],
    ) {
        self.repeat(target, |this, mark| {
            let exit = condition.map(|condition| this.assume(condition, true)).unwrap_or_default();
            this.statement(body);
            this.merge_jumps(Jump::Continue(target), mark);
            this.statements(updates);
            exit
        });
    }

    pub(super) fn do_while(&mut self, target: TargetId, body: &Statement, condition: &Expression) {
        self.repeat(target, |this, mark| {
            this.statement(body);
            this.merge_jumps(Jump::Continue(target), mark);
            this.assume(condition, true)
        });
    }

    pub(super) fn for_each(&mut self, each: &ForEach) {
        self.expression(&each.source);
        self.repeat(each.target, |this, mark| {
            let exit = this.state.clone();
            this.declare_with_value(each.variable);
            this.statement(&each.body);
            this.merge_jumps(Jump::Continue(each.target), mark);
            exit
        });
    }

    /// `round` walks from the top of a loop to where it goes back there, and returns the state at its normal exit.
    fn repeat(&mut self, target: TargetId, round: impl FnOnce(&mut Self, usize) -> State) {
        let (mark, first_assignment, first_inner_slot) =
            (self.jumps.len(), self.first_assignments.len(), self.slot_count);
        // As in `javac`, an assignment can repeat even in a loop whose condition is `false`.
        let is_entered = std::mem::replace(&mut self.state.is_reached, true);
        let exit = round(self, mark);
        let assigned_before = std::mem::replace(&mut self.state, exit).maybe_assigned;

        let is_repeated = |&mut (variable, _): &mut (Variable, Span)| {
            let slot = self.slots[&variable];
            slot < first_inner_slot && assigned_before.contains(slot)
        };
        let repeated: Vec<_> = self.first_assignments.extract_if(first_assignment.., is_repeated).collect();
        for (variable, span) in repeated {
            self.assign_again(variable, span, "the loop can run this assignment more than once");
        }

        self.merge_jumps(Jump::Break(target), mark);
        if self.state.is_reached {
            self.state.maybe_assigned.unite(&assigned_before);
        }
        if !is_entered {
            self.first_assignments.truncate(first_assignment);
            let exits = self.jumps[mark..].iter_mut().map(|jump| &mut jump.2).chain([&mut self.state]);
            exits.for_each(|state| state.is_reached = false);
        }
    }

    pub(super) fn switch_statement(&mut self, switch: &Switch) {
        let mark = self.jumps.len();
        let unmatched = self.cases(switch);
        if !switch.is_exhaustive() {
            self.state.join(&unmatched);
        }
        self.merge_jumps(Jump::Break(switch.target), mark);
    }

    /// A `yield` goes two ways: what holds if its value is true travels as a break, the rest as a continue.
    pub(super) fn yield_value(&mut self, target: TargetId, value: &Expression) {
        let when_false = self.assume(value, true);
        self.jump(Jump::Break(target), value.span);
        self.jumps.push((Jump::Continue(target), value.span, when_false));
    }

    pub(super) fn switch_expression(&mut self, switch: &Switch) -> Outcomes {
        let mark = self.jumps.len();
        self.cases(switch);
        let [when_true, when_false] = [Jump::Break, Jump::Continue].map(|kind| {
            self.state = State::default();
            self.merge_jumps(kind(switch.target), mark);
            std::mem::take(&mut self.state)
        });
        Outcomes { when_true, when_false }
    }

    /// Returns the state in which a case is entered.
    fn cases(&mut self, switch: &Switch) -> State {
        self.expression(&switch.selector);
        let mut entry = std::mem::take(&mut self.state);
        for case in &switch.cases {
            self.state.join(&entry);
            case.bindings().into_iter().for_each(|binding| self.declare_with_value(binding));
            if let Some(guard) = &case.guard {
                let outer = self.context.guard.replace(guard.span);
                self.assume(guard, true);
                self.context.guard = outer;
            }
            for statement in &case.body {
                self.statement_of_case(statement, &mut entry);
            }
            if case.is_arrow {
                self.jump(Jump::Break(switch.target), case.span);
            }
        }
        entry
    }

    pub(super) fn try_statement(&mut self, attempt: &Try) {
        let (before, mark) = (self.state.clone(), self.jumps.len());
        let assigned_in_outer_try = std::mem::take(&mut self.assigned_in_try);
        attempt.resources.iter().for_each(|resource| self.resource(resource));
        self.statement(&attempt.body);

        let thrown = self.interrupted(&before);
        for catch in &attempt.catches {
            let so_far = std::mem::replace(&mut self.state, thrown.clone());
            self.declare_with_value(catch.parameter);
            self.statement(&catch.body);
            self.state.join(&so_far);
        }
        if let Some(finally) = &attempt.finally {
            self.finally(finally, self.interrupted(&before), mark);
        }
        self.assigned_in_try.unite(&assigned_in_outer_try);
    }

    /// The state after an exception at any point since the `try` began in the state `before`.
    fn interrupted(&self, before: &State) -> State {
        let mut state = before.clone();
        state.maybe_assigned.unite(&self.assigned_in_try);
        state
    }

    /// Every way out of the `try` passes through `block`, and so gains what that assigns.
    fn finally(&mut self, block: &Statement, entry: State, mark: usize) {
        let (normal_exit, intercepted) = (std::mem::replace(&mut self.state, entry), mark..self.jumps.len());
        self.statement(block);
        let after = std::mem::replace(&mut self.state, normal_exit);
        for state in self.jumps[intercepted].iter_mut().map(|jump| &mut jump.2).chain([&mut self.state]) {
            if after.is_reached {
                state.maybe_unassigned.intersect(&after.maybe_unassigned);
                state.maybe_assigned.unite(&after.maybe_assigned);
            } else {
                *state = State::default();
            }
        }
    }
}
