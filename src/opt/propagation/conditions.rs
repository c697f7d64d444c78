//! Conditions: each gives one state for when it holds and one for when it does not.

use mjc_base::stack::with_room;
use mjc_tree::BinaryOperator::{self, *};
use mjc_tree::{ClassId, Constant, Expression, ExpressionKind, LogicalOperator, Type, UnaryOperator};

use super::Propagation;
use super::arithmetic::reduce_divisibility_test;
use super::knowledge::{ClassBound, has_range};
use super::state::State;
use super::value::Value;
use super::values::Values;
use crate::folding::as_constant;

#[derive(Default)]
pub struct Outcomes {
    pub when_true: State,
    pub when_false: State,
}

impl Outcomes {
    fn negated(self) -> Outcomes {
        Outcomes { when_true: self.when_false, when_false: self.when_true }
    }

    /// The outcome, if only one can be reached.
    fn decided(&self) -> Option<bool> {
        Some(self.when_true.is_reachable).filter(|&holds| holds != self.when_false.is_reachable)
    }
}

impl Propagation<'_> {
    /// A condition with one possible outcome and no effect is replaced by that outcome.
    pub fn condition(&mut self, condition: &mut Expression) -> Outcomes {
        if !self.values.state.is_reachable {
            return Outcomes::default();
        }
        let effects = self.effects;
        let outcomes = with_room(|| self.outcomes(condition));
        if let Some(truth) = outcomes.decided().filter(|_| self.effects == effects) {
            self.has_changed |= as_constant(condition).is_none();
            condition.kind = Expression::boolean(truth).kind;
        }
        outcomes
    }

    pub fn truth_value(&mut self, condition: &mut Expression) -> Value {
        let outcomes = self.condition(condition);
        let value = match outcomes.decided() {
            Some(truth) => Value::int(-i32::from(truth)),
            None => self.values.unknown(Type::Boolean),
        };
        self.values.state = self.values.join(outcomes.when_true, outcomes.when_false);
        value
    }

    fn outcomes(&mut self, condition: &mut Expression) -> Outcomes {
        match &mut condition.kind {
            ExpressionKind::Unary { operator: UnaryOperator::Not, operand } => self.condition(operand).negated(),
            ExpressionKind::Logical { operator, left, right } => {
                let Outcomes { when_true, when_false } = self.condition(left);
                match operator {
                    LogicalOperator::And => {
                        self.test_from(when_true, right, Outcomes { when_false, ..Outcomes::default() })
                    }
                    LogicalOperator::Or => {
                        self.test_from(when_false, right, Outcomes { when_true, ..Outcomes::default() })
                    }
                }
            }
            ExpressionKind::Conditional { condition, then, otherwise } => {
                let Outcomes { when_true, when_false } = self.condition(condition);
                let after_then = self.test_from(when_true, then, Outcomes::default());
                self.test_from(when_false, otherwise, after_then)
            }
            ExpressionKind::Block { locals, statements, value } => self.with_locals(locals, |this| {
                this.statements(statements);
                this.condition(value)
            }),
            ExpressionKind::Binary { operator, left, right, .. } if operator.is_comparison() => {
                self.comparison(*operator, left, right)
            }
            ExpressionKind::InstanceOf { value, class } => self.instance_test(value, *class),
            _ => {
                let value = self.expression(condition);
                self.split(NotEqual, value, Value::ZERO)
            }
        }
    }

    /// The outcomes of `condition`, tested in `state`, together with those that were reached without it.
    fn test_from(&mut self, state: State, condition: &mut Expression, others: Outcomes) -> Outcomes {
        self.values.state = state;
        let Outcomes { when_true, when_false } = self.condition(condition);
        Outcomes {
            when_true: self.values.join(others.when_true, when_true),
            when_false: self.values.join(others.when_false, when_false),
        }
    }

    fn comparison(&mut self, operator: BinaryOperator, left: &mut Expression, right: &mut Expression) -> Outcomes {
        if matches!(operator, Equal | NotEqual) && as_constant(right) == Some(&Constant::Int(0)) {
            reduce_divisibility_test(left);
        }
        let (first, second) = (self.expression(left), self.expression(right));
        if has_range(left.ty) {
            return self.split(operator, first, second);
        }
        Outcomes { when_true: self.values.state.clone(), when_false: self.values.take_state() }
    }

    fn split(&mut self, operator: BinaryOperator, left: Value, right: Value) -> Outcomes {
        let before = self.values.state.clone();
        self.values.learn_comparison(operator, left, right);
        let when_true = std::mem::replace(&mut self.values.state, before);
        self.values.learn_comparison(opposite(operator), left, right);
        Outcomes { when_true, when_false: self.values.take_state() }
    }

    fn instance_test(&mut self, tested: &mut Expression, class: ClassId) -> Outcomes {
        let value = self.expression(tested);
        if self.is_null_or_instance(value, class) {
            return self.split(NotEqual, value, Value::ZERO);
        }
        let when_false = self.values.state.clone();
        // An exact class that passes the test was dealt with above, so this one fails it.
        self.values.state.is_reachable &= !matches!(self.values.knowledge(value).class, ClassBound::Exactly(_));
        self.values.learn_comparison(NotEqual, value, Value::ZERO);
        self.values.learn_class(value, ClassBound::Within(class));
        Outcomes { when_true: self.values.take_state(), when_false }
    }
}

impl Values {
    pub fn learn_comparison(&mut self, operator: BinaryOperator, left: Value, right: Value) {
        match operator {
            Less => self.learn_difference(left, right, -1),
            LessOrEqual => self.learn_difference(left, right, 0),
            Greater => self.learn_difference(right, left, -1),
            GreaterOrEqual => self.learn_difference(right, left, 0),
            Equal => {
                self.learn_difference(left, right, 0);
                self.learn_difference(right, left, 0);
            }
            // `a != b` says something only if `a <= b` or `a >= b` is known.
            NotEqual if self.difference(left, right) == 0 => self.learn_difference(left, right, -1),
            NotEqual if self.difference(right, left) == 0 => self.learn_difference(right, left, -1),
            _ => {}
        }
    }
}

fn opposite(comparison: BinaryOperator) -> BinaryOperator {
    match comparison {
        Less => GreaterOrEqual,
        LessOrEqual => Greater,
        Greater => LessOrEqual,
        GreaterOrEqual => Less,
        Equal => NotEqual,
        _ => Equal,
    }
}
