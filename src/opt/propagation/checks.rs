//! Run-time checks. One that cannot fail is removed; after one that stays, what it tests is known.

use mjc_tree::{Checks, ClassId, OBJECT};

use super::Propagation;
use super::knowledge::{ClassBound, Range};
use super::value::Value;

impl Propagation<'_> {
    /// Drops `check` if it `is_proven`. Otherwise it is an effect.
    pub fn drop_if_proven(&mut self, checks: &mut Checks, check: Checks, is_proven: bool) {
        if is_proven && checks.contains(check) {
            self.has_changed = true;
            *checks = checks.without(check);
        }
        self.effects += usize::from(checks.contains(check));
    }

    pub fn check_null(&mut self, value: Value, checks: &mut Checks) {
        self.drop_if_proven(checks, Checks::NULL, self.values.range(value).low > 0);
        self.values.learn_range(value, Range { low: 1, ..Range::INT });
    }

    pub fn check_index(&mut self, array: Value, index: Value, checks: &mut Checks) {
        self.check_null(array, checks);
        let length = self.values.length(array);
        self.drop_if_proven(checks, Checks::LOWER_BOUND, self.values.difference(Value::ZERO, index) <= 0);
        self.drop_if_proven(checks, Checks::UPPER_BOUND, self.values.difference(index, length) < 0);
        self.values.learn_difference(Value::ZERO, index, 0);
        self.values.learn_difference(index, length, -1);
    }

    pub fn check_store(&mut self, array: Value, value: Value, checks: &mut Checks) {
        let element = match self.values.knowledge(array).class {
            ClassBound::Exactly(class) => self.context.program.element_class(class),
            _ => None,
        };
        let fits = self.values.range(value).high == 0
            || self.values.is_read_from(value, array)
            || element.is_some_and(|element| self.is_null_or_instance(value, element));
        self.drop_if_proven(checks, Checks::STORE, fits);
    }

    pub fn check_initialized(&mut self, class: ClassId, checks: &mut Checks) {
        let (program, state) = (self.context.program, &mut self.values.state);
        if !checks.contains(Checks::INITIALIZED) {
            return;
        }
        let pending = program.class_to_initialize(class).filter(|&class| state.initialized.get(class).is_none());
        if let Some(class) = pending {
            state.forget_memory(self.context.graph.writes_of_initializing(program, class));
            state.initialized.insert(class, ());
        }
        self.drop_if_proven(checks, Checks::INITIALIZED, pending.is_none());
    }

    pub fn is_null_or_instance(&self, value: Value, target: ClassId) -> bool {
        match self.values.knowledge(value).class {
            ClassBound::Nothing => true,
            ClassBound::Exactly(class) | ClassBound::Within(class) => self.context.program.is_subtype(class, target),
            ClassBound::Any => self.context.program[target].name == OBJECT,
        }
    }
}
