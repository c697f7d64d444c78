//! Java's operators on constants. `None` leaves the operation to the run: it throws, or its result is a NaN, whose
//! bits are the machine's to choose.

use std::cmp::Ordering;

use mjc_tree::BinaryOperator::{self, *};
use mjc_tree::Constant::{self, Double, Float, Int, Long};
use mjc_tree::{Type, UnaryOperator};

pub fn unary(operator: UnaryOperator, operand: &Constant) -> Option<Constant> {
    match (operator, operand) {
        (UnaryOperator::Not, &Int(value)) => Some(Int(!value)),
        (UnaryOperator::Not, &Long(value)) => Some(Long(!value)),
        (UnaryOperator::Negate, &Int(value)) => Some(Int(value.wrapping_neg())),
        (UnaryOperator::Negate, &Long(value)) => Some(Long(value.wrapping_neg())),
        (UnaryOperator::Negate, &Float(value)) if !value.is_nan() => Some(Float(-value)),
        (UnaryOperator::Negate, &Double(value)) if !value.is_nan() => Some(Double(-value)),
        _ => None,
    }
}

pub fn binary(operator: BinaryOperator, left: &Constant, right: &Constant) -> Option<Constant> {
    if operator.is_comparison() {
        return compare(operator, left, right).map(|holds| Int(-i32::from(holds)));
    }
    match (left, right) {
        (&Int(left), &Int(right)) => on_ints(operator, left, right).map(Int),
        (&Long(left), &Int(count)) => on_longs(operator, left, count.into()).map(Long),
        (&Long(left), &Long(right)) => on_longs(operator, left, right).map(Long),
        // Rounding to a double first never changes the float that these operators give.
        (&Float(left), &Float(right)) => on_doubles(operator, left.into(), right.into()).map(|it| Float(it as f32)),
        (&Double(left), &Double(right)) => on_doubles(operator, left, right).map(Double),
        _ => None,
    }
}

/// Rust's `as` saturates and rounds as Java's casts do.
pub fn convert(operand: &Constant, to: Type) -> Option<Constant> {
    match (operand, to) {
        (&Int(value), _) => convert(&Long(value.into()), to),
        (&Float(value), _) => convert(&Double(value.into()), to),
        (&Long(value), Type::Byte) => Some(Int((value as i8).into())),
        (&Long(value), Type::Short) => Some(Int((value as i16).into())),
        (&Long(value), Type::Char) => Some(Int((value as u16).into())),
        (&Long(value), Type::Int) => Some(Int(value as i32)),
        (&Long(value), Type::Long) => Some(Long(value)),
        (&Long(value), Type::Float) => Some(Float(value as f32)),
        (&Long(value), Type::Double) => Some(Double(value as f64)),
        (&Double(value), _) if value.is_nan() => None,
        (&Double(value), Type::Long) => Some(Long(value as i64)),
        (&Double(value), Type::Float) => Some(Float(value as f32)),
        (&Double(value), Type::Double) => Some(Double(value)),
        (&Double(value), _) => convert(&Int(value as i32), to),
        _ => None,
    }
}

fn compare(operator: BinaryOperator, left: &Constant, right: &Constant) -> Option<bool> {
    let order = match (left, right) {
        (Int(left), Int(right)) => left.partial_cmp(right),
        (Long(left), Long(right)) => left.partial_cmp(right),
        (Float(left), Float(right)) => left.partial_cmp(right),
        (Double(left), Double(right)) => left.partial_cmp(right),
        _ => (left == right).then_some(Ordering::Equal),
    };
    let accepted: &[Ordering] = match operator {
        NotEqual => return Some(order != Some(Ordering::Equal)),
        Equal => &[Ordering::Equal],
        Less => &[Ordering::Less],
        LessOrEqual => &[Ordering::Less, Ordering::Equal],
        Greater => &[Ordering::Greater],
        GreaterOrEqual => &[Ordering::Greater, Ordering::Equal],
        _ => return None,
    };
    Some(order.is_some_and(|order| accepted.contains(&order)))
}

fn on_ints(operator: BinaryOperator, left: i32, right: i32) -> Option<i32> {
    match operator {
        ShiftLeft => Some(left.wrapping_shl(right as u32)),
        ShiftRight => Some(left.wrapping_shr(right as u32)),
        ShiftRightUnsigned => Some((left as u32).wrapping_shr(right as u32) as i32),
        _ => on_longs(operator, left.into(), right.into()).map(|result| result as i32),
    }
}

fn on_longs(operator: BinaryOperator, a: i64, b: i64) -> Option<i64> {
    match operator {
        Add => Some(a.wrapping_add(b)),
        Subtract => Some(a.wrapping_sub(b)),
        Multiply => Some(a.wrapping_mul(b)),
        Divide => (b != 0).then(|| a.wrapping_div(b)),
        Remainder => (b != 0).then(|| a.wrapping_rem(b)),
        And => Some(a & b),
        Or => Some(a | b),
        Xor => Some(a ^ b),
        ShiftLeft => Some(a.wrapping_shl(b as u32)),
        ShiftRight => Some(a.wrapping_shr(b as u32)),
        ShiftRightUnsigned => Some((a as u64).wrapping_shr(b as u32) as i64),
        _ => None,
    }
}

fn on_doubles(operator: BinaryOperator, a: f64, b: f64) -> Option<f64> {
    let result = match operator {
        Add => a + b,
        Subtract => a - b,
        Multiply => a * b,
        Divide => a / b,
        Remainder => a % b,
        _ => return None,
    };
    (!result.is_nan()).then_some(result)
}
