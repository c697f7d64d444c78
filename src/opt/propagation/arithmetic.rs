//! The values of operators, and cheaper operators where the ranges of the operands allow.

use mjc_tree::BinaryOperator::{self, *};
use mjc_tree::{Checks, Constant, Expression, ExpressionKind, Type, UnaryOperator};

use super::Propagation;
use super::knowledge::{Knowledge, Range, has_range};
use super::state::Source;
use super::value::Value;
use super::values::Values;
use crate::folding::{as_constant, constants};

impl Propagation<'_> {
    pub fn unary(&mut self, operator: UnaryOperator, operand: Value, ty: Type) -> Value {
        let constant = self.values.as_constant(operand, ty).and_then(|operand| constants::unary(operator, &operand));
        match constant {
            Some(constant) => self.values.constant(&constant),
            None => self.values.unknown(ty),
        }
    }

    /// `ty` is that of the result and of the left operand.
    pub fn binary(&mut self, operator: BinaryOperator, [left, right]: [Value; 2], ty: Type) -> Value {
        let right_type = if matches!(operator, ShiftLeft | ShiftRight | ShiftRightUnsigned) { Type::Int } else { ty };
        let operands = (self.values.as_constant(left, ty), self.values.as_constant(right, right_type));
        let simpler = match (operator, operands) {
            (_, (Some(left), Some(right))) => {
                constants::binary(operator, &left, &right).map(|result| self.values.constant(&result))
            }
            (Add, (Some(Constant::Int(distance)), _)) => self.values.offset(right, distance.into()),
            (Add, (_, Some(Constant::Int(distance)))) => self.values.offset(left, distance.into()),
            (Subtract, (_, Some(Constant::Int(distance)))) => self.values.offset(left, -i64::from(distance)),
            _ => None,
        };
        simpler.unwrap_or_else(|| {
            self.result_of(Source::Binary(operator, left, right, ty), |this| match ty {
                Type::Int => this.values.int_result(operator, left, right),
                _ => this.values.unknown(ty),
            })
        })
    }

    pub fn convert(&mut self, operand: Value, from: Type, to: Type) -> Value {
        if from == to || (has_range(from) && has_range(to) && self.values.range(operand).is_within(Range::of(to))) {
            return operand;
        }
        match self.values.as_constant(operand, from).and_then(|operand| constants::convert(&operand, to)) {
            Some(constant) => self.values.constant(&constant),
            None => self.result_of(Source::Convert(operand, to), |this| this.values.unknown(to)),
        }
    }

    pub fn check_divisor(&mut self, divisor: Value, checks: &mut Checks) {
        if checks.contains(Checks::ZERO) {
            let Range { low, high } = self.values.range(divisor);
            self.drop_if_proven(checks, Checks::ZERO, low > 0 || high < 0);
            self.values.learn_comparison(NotEqual, divisor, Value::ZERO);
        }
    }

    /// A division of a number that is not negative by a power of two is a shift, and so on.
    pub fn reduce_strength(&self, operator: &mut BinaryOperator, left: Value, right: &mut Expression, ty: Type) {
        if ty != Type::Int || self.values.range(left).low < 0 {
            return;
        }
        match (*operator, power_of_two(right)) {
            (ShiftRightUnsigned, _) => *operator = ShiftRight,
            (Divide, Some(power)) => (*operator, *right) = (ShiftRight, Expression::int(power.ilog2() as i32)),
            (Remainder, Some(power)) => (*operator, *right) = (And, Expression::int(power - 1)),
            _ => {}
        }
    }
}

/// For a remainder that is only compared with zero, the sign does not matter: `n % 8 == 0` becomes `(n & 7) == 0`.
pub fn reduce_divisibility_test(tested: &mut Expression) {
    if let ExpressionKind::Binary { operator: operator @ Remainder, right, checks, .. } = &mut tested.kind
        && let Some(power) = power_of_two(right)
    {
        (*operator, **right, *checks) = (And, Expression::int(power - 1), Checks::NONE);
    }
}

fn power_of_two(expression: &Expression) -> Option<i32> {
    match *as_constant(expression)? {
        Constant::Int(value @ 1..) if value.count_ones() == 1 => Some(value),
        _ => None,
    }
}

impl Values {
    fn int_result(&mut self, operator: BinaryOperator, left: Value, right: Value) -> Value {
        let Some(range) = self.exact_range(operator, left, right).filter(|range| range.is_within(Range::INT)) else {
            return self.unknown(Type::Int);
        };
        let result = self.fresh(Knowledge::within(range));
        let (left_low, right_low) = (self.range(left).low, self.range(right).low);
        // An index is often derived from a length, and stays below it.
        match operator {
            Subtract => self.learn_difference(result, left, -right_low),
            Remainder if right_low > 0 => self.learn_difference(result, right, -1),
            And if right_low >= 0 => self.learn_difference(result, right, 0),
            Divide | ShiftRight if left_low >= 0 => self.learn_difference(result, left, 0),
            _ => {}
        }
        result
    }

    /// The range of the result if nothing overflowed.
    fn exact_range(&self, operator: BinaryOperator, left: Value, right: Value) -> Option<Range> {
        let (a, b) = (self.range(left), self.range(right));
        if a.is_empty() || b.is_empty() {
            return None;
        }
        let count = b.only_value().map(|count| count & 31);
        Some(match operator {
            Add => Range::new(a.low + b.low, a.high + b.high),
            Subtract => Range::new(-self.difference(right, left), self.difference(left, right)),
            Multiply => at_corners(a, b, |a, b| a * b),
            Divide if b.low > 0 => at_corners(a, b, |a, b| a / b),
            Remainder => {
                let largest = (b.low.abs().max(b.high.abs()) - 1).max(0);
                Range::new(a.low.clamp(-largest, 0), a.high.clamp(0, largest))
            }
            And => Range::new(0, [a, b].iter().filter(|mask| mask.low >= 0).map(|mask| mask.high).min()?),
            Or | Xor if a.low >= 0 && b.low >= 0 => Range::new(0, a.high + b.high),
            ShiftLeft => Range::new(a.low << count?, a.high << count?),
            ShiftRight => Range::new(a.low >> count?, a.high >> count?),
            ShiftRightUnsigned if a.low >= 0 => Range::new(a.low >> count?, a.high >> count?),
            ShiftRightUnsigned => Range::new(0, i64::from(u32::MAX) >> count?),
            _ => return None,
        })
    }
}

/// For an operation whose extremes lie where those of its operands do.
fn at_corners(a: Range, b: Range, operation: fn(i64, i64) -> i64) -> Range {
    let mut results =
        [(a.low, b.low), (a.low, b.high), (a.high, b.low), (a.high, b.high)].map(|(a, b)| operation(a, b));
    results.sort_unstable();
    Range::new(results[0], results[3])
}
