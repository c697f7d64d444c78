//! Expressions. One without effects is replaced by its value if that is a constant, or by a local that holds it.

use mjc_base::stack::with_room;
use mjc_tree::ExpressionKind as Kind;
use mjc_tree::{Callee, Checks, ClassId, Expression, Place, Type};

use super::Propagation;
use super::knowledge::{ClassBound, Knowledge, LONGEST_ARRAY, Range, has_range};
use super::state::Source;
use super::summaries::Returned;
use super::value::Value;
use crate::folding::as_constant;
use crate::walk::rewrite;
use crate::writes::Writes;

impl Propagation<'_> {
    pub fn expression(&mut self, expression: &mut Expression) -> Value {
        let (ty, effects) = (expression.ty, self.effects);
        if !self.values.state.is_reachable {
            return self.values.unknown(ty);
        }
        let value = with_room(|| self.evaluate(expression));
        let is_pure = self.effects == effects && self.values.state.is_reachable;
        if is_pure && ty != Type::Void && as_constant(expression).is_none() {
            let holds_it = |&(local, held): &(_, Value)| held == value && self.is_in_scope(local);
            if let Some(constant) = self.values.as_constant(value, ty) {
                self.has_changed = true;
                expression.kind = Kind::Constant(constant);
            } else if let Some((local, _)) = self.values.state.locals.iter().find(holds_it) {
                self.has_changed |= !matches!(expression.kind, Kind::Read(Place::Local(read)) if read == local);
                expression.kind = Kind::Read(Place::Local(local));
            }
        }
        value
    }

    /// An assignment, a conversion or a check that turns out to be needless is replaced by its operand.
    fn evaluate(&mut self, expression: &mut Expression) -> Value {
        let ty = expression.ty;
        let (value, is_needless) = match &mut expression.kind {
            Kind::Assign { place, value } => self.assign(place, value, ty),
            Kind::Convert(operand) => {
                let value = self.expression(operand);
                let converted = self.convert(value, operand.ty, ty);
                (converted, converted == value && has_range(ty))
            }
            Kind::Cast { value, class } => self.cast(value, *class),
            Kind::NonNull(operand) => {
                let (value, mut checks) = (self.expression(operand), Checks::NULL);
                self.check_null(value, &mut checks);
                (value, checks == Checks::NONE)
            }
            _ => return self.compute(expression),
        };
        if is_needless {
            self.has_changed = true;
            rewrite(expression, |node| match node.kind {
                Kind::Assign { value, .. } | Kind::Convert(value) | Kind::Cast { value, .. } | Kind::NonNull(value) => {
                    *value
                }
                _ => node,
            });
        }
        value
    }

    fn compute(&mut self, expression: &mut Expression) -> Value {
        let ty = expression.ty;
        match &mut expression.kind {
            Kind::Constant(constant) => self.values.constant(constant),
            Kind::Read(place) => self.read(place, ty),
            Kind::Update { place, update, operand } => self.update(place, update, operand, ty),
            Kind::Length { array, checks } => {
                let array = self.expression(array);
                self.check_null(array, checks);
                self.values.length(array)
            }
            Kind::Unary { operator, operand } => {
                let operand = self.expression(operand);
                self.unary(*operator, operand, ty)
            }
            Kind::Binary { operator, left, right, checks } if !operator.is_comparison() => {
                let operands = [self.expression(left), self.expression(right)];
                self.check_divisor(operands[1], checks);
                let result = self.binary(*operator, operands, ty);
                self.reduce_strength(operator, operands[0], right, ty);
                result
            }
            Kind::Conditional { condition, then, otherwise } => self.conditional(condition, then, otherwise),
            Kind::Call { callee, arguments, checks } => self.call(callee, arguments, checks, ty),
            Kind::New { class, checks } => self.new_object(*class, checks),
            Kind::NewArray { class, lengths } => {
                let length = self.expressions(lengths)[0];
                self.new_array(*class, length)
            }
            Kind::ArrayOf { class, elements } => {
                let length = Value::int(self.expressions(elements).len() as i32);
                self.new_array(*class, length)
            }
            Kind::Block { locals, statements, value } => self.with_locals(locals, |this| {
                this.statements(statements);
                this.expression(value)
            }),
            Kind::Binary { .. } | Kind::Logical { .. } | Kind::InstanceOf { .. } => self.truth_value(expression),
            Kind::Assign { .. } | Kind::Convert(_) | Kind::Cast { .. } | Kind::NonNull(_) => {
                unreachable!("`evaluate` takes the nodes that may give way to their operand")
            }
        }
    }

    fn expressions(&mut self, expressions: &mut [Expression]) -> Vec<Value> {
        expressions.iter_mut().map(|expression| self.expression(expression)).collect()
    }

    /// Also gives whether the cast is sure to succeed.
    fn cast(&mut self, operand: &mut Expression, class: ClassId) -> (Value, bool) {
        let value = self.expression(operand);
        let is_proven = self.is_null_or_instance(value, class);
        if !is_proven {
            self.effects += 1;
            self.values.learn_class(value, ClassBound::Within(class));
        }
        (value, is_proven)
    }

    fn conditional(&mut self, condition: &mut Expression, then: &mut Expression, otherwise: &mut Expression) -> Value {
        let outcomes = self.condition(condition);
        let [(after_then, first), (after_otherwise, second)] =
            [(outcomes.when_true, then), (outcomes.when_false, otherwise)].map(|(state, branch)| {
                self.values.state = state;
                let value = self.expression(branch);
                (self.values.take_state(), value)
            });
        let value = self.values.either((&after_then, first), (&after_otherwise, second));
        self.values.state = self.values.join(after_then, after_otherwise);
        value
    }

    fn call(&mut self, callee: &mut Callee, arguments: &mut [Expression], checks: &mut Checks, ty: Type) -> Value {
        let (arguments, context) = (self.expressions(arguments), self.context);
        self.effects += 1;
        if checks.contains(Checks::NULL) || matches!(callee, Callee::Virtual(_)) {
            self.check_null(arguments[0], checks);
        }
        let writes = match *callee {
            Callee::Native(name) => Writes::native(name, ty),
            Callee::Direct(method) => {
                self.check_initialized(context.program[method].class, checks);
                context.graph.writes_of_call(*callee)
            }
            Callee::Virtual(selector) => {
                if let ClassBound::Exactly(class) = self.values.knowledge(arguments[0]).class {
                    *callee = context.targets.for_receiver(selector, class).map_or(*callee, Callee::Direct);
                }
                context.graph.writes_of_call(*callee)
            }
        };
        self.values.state.forget_memory(writes);
        self.summaries.observe_call(*callee, arguments.iter().map(|&argument| self.values.knowledge(argument)));
        match self.summaries.returned_by(*callee) {
            Some(Returned { is_first_argument: true, .. }) => arguments[0],
            Some(Returned { knowledge, .. }) => self.values.fresh(knowledge),
            None => self.values.unknown(ty),
        }
    }

    fn new_object(&mut self, class: ClassId, checks: &mut Checks) -> Value {
        self.check_initialized(class, checks);
        self.effects += 1;
        let object = self.values.fresh(Knowledge::object(ClassBound::Exactly(class)));
        for field in self.summaries.first_fields(self.context.program, class) {
            self.values.state.results.insert(Source::Field(object, field), Value::ZERO);
        }
        object
    }

    fn new_array(&mut self, class: ClassId, length: Value) -> Value {
        self.effects += 1;
        self.values.learn_range(length, Range::new(0, LONGEST_ARRAY));
        let shortest = self.values.range(length).low as i32;
        let array = self.values.fresh(Knowledge { shortest, ..Knowledge::object(ClassBound::Exactly(class)) });
        self.values.set_length(array, length);
        array
    }
}
