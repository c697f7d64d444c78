//! Constant expressions (JLS 15.29): their values, and the operators on them.

use std::cmp::Ordering;
use std::sync::Arc;

use mjc_syntax::ast::{BinaryOperator, UnaryOperator};
use ssm_assembly::float_text::{double_to_string, float_to_string};

use super::{Primitive, Type};

#[derive(Clone, Debug, PartialEq)]
pub enum Constant {
    Boolean(bool),
    /// Also a `byte`, a `short` or a `char`.
    Int(i32),
    Long(i64),
    Float(f32),
    Double(f64),
    String(Arc<[u16]>),
}

impl Constant {
    /// The value after a cast to `target`, if there is such a cast.
    pub fn convert(&self, target: Primitive) -> Option<Constant> {
        let (int, long, float, double) = match *self {
            Constant::Boolean(_) => return (target == Primitive::Boolean).then(|| self.clone()),
            Constant::String(_) => return None,
            Constant::Int(value) => (value, value.into(), value as f32, value.into()),
            Constant::Long(value) => (value as i32, value, value as f32, value as f64),
            Constant::Float(value) => (value as i32, value as i64, value, value.into()),
            Constant::Double(value) => (value as i32, value as i64, value as f32, value),
        };
        Some(match target {
            Primitive::Boolean => return None,
            Primitive::Byte => Constant::Int((int as i8).into()),
            Primitive::Short => Constant::Int((int as i16).into()),
            Primitive::Char => Constant::Int((int as u16).into()),
            Primitive::Int => Constant::Int(int),
            Primitive::Long => Constant::Long(long),
            Primitive::Float => Constant::Float(float),
            Primitive::Double => Constant::Double(double),
        })
    }

    /// What a value of type `ty` adds to a concatenation.
    pub fn to_text(&self, ty: &Type) -> Arc<[u16]> {
        let text = match self {
            Constant::String(text) => return text.clone(),
            Constant::Int(value) if *ty == Type::Primitive(Primitive::Char) => return Arc::new([*value as u16]),
            Constant::Boolean(value) => value.to_string(),
            Constant::Int(value) => value.to_string(),
            Constant::Long(value) => value.to_string(),
            Constant::Float(value) => float_to_string(*value),
            Constant::Double(value) => double_to_string(*value),
        };
        text.encode_utf16().collect()
    }

    pub fn unary(&self, operator: UnaryOperator) -> Option<Constant> {
        Some(match (operator, self) {
            (UnaryOperator::Plus, _) => self.clone(),
            (UnaryOperator::Negate, Constant::Int(value)) => Constant::Int(value.wrapping_neg()),
            (UnaryOperator::Negate, Constant::Long(value)) => Constant::Long(value.wrapping_neg()),
            (UnaryOperator::Negate, Constant::Float(value)) => Constant::Float(-value),
            (UnaryOperator::Negate, Constant::Double(value)) => Constant::Double(-value),
            (UnaryOperator::Complement, Constant::Int(value)) => Constant::Int(!value),
            (UnaryOperator::Complement, Constant::Long(value)) => Constant::Long(!value),
            (UnaryOperator::Not, Constant::Boolean(value)) => Constant::Boolean(!value),
            _ => return None,
        })
    }

    /// The operands are promoted already. A division by zero is not constant: it throws when it runs.
    pub fn binary(&self, operator: BinaryOperator, right: &Constant) -> Option<Constant> {
        match (self, right) {
            (&Constant::Int(left), &Constant::Int(right)) => int_operation(operator, left, right),
            (&Constant::Long(left), &Constant::Int(distance)) => long_operation(operator, left, distance.into()),
            (&Constant::Long(left), &Constant::Long(right)) => long_operation(operator, left, right),
            (&Constant::Double(left), &Constant::Double(right)) => double_operation(operator, left, right),
            // A double is wide enough that rounding twice gives the same float as rounding once.
            (&Constant::Float(left), &Constant::Float(right)) => {
                let result = double_operation(operator, left.into(), right.into())?;
                result.convert(Primitive::Float).or(Some(result))
            }
            (&Constant::Boolean(left), &Constant::Boolean(right)) => match operator {
                BinaryOperator::And | BinaryOperator::BitAnd => Some(Constant::Boolean(left & right)),
                BinaryOperator::Or | BinaryOperator::BitOr => Some(Constant::Boolean(left | right)),
                BinaryOperator::BitXor => Some(Constant::Boolean(left ^ right)),
                _ => comparison(operator, Some(left.cmp(&right))),
            },
            (Constant::String(left), Constant::String(right)) => comparison(operator, Some(left.cmp(right))),
            _ => None,
        }
    }
}

fn int_operation(operator: BinaryOperator, left: i32, right: i32) -> Option<Constant> {
    let (left, right) = match operator {
        BinaryOperator::ShiftLeft | BinaryOperator::ShiftRight => (left.into(), right & 31),
        BinaryOperator::UnsignedShiftRight => ((left as u32).into(), right & 31),
        _ => (left.into(), right),
    };
    let result = long_operation(operator, left, right.into())?;
    result.convert(Primitive::Int).or(Some(result))
}

fn long_operation(operator: BinaryOperator, left: i64, right: i64) -> Option<Constant> {
    Some(Constant::Long(match operator {
        BinaryOperator::Add => left.wrapping_add(right),
        BinaryOperator::Subtract => left.wrapping_sub(right),
        BinaryOperator::Multiply => left.wrapping_mul(right),
        BinaryOperator::Divide if right != 0 => left.wrapping_div(right),
        BinaryOperator::Remainder if right != 0 => left.wrapping_rem(right),
        BinaryOperator::ShiftLeft => left.wrapping_shl(right as u32),
        BinaryOperator::ShiftRight => left.wrapping_shr(right as u32),
        BinaryOperator::UnsignedShiftRight => (left as u64).wrapping_shr(right as u32) as i64,
        BinaryOperator::BitAnd => left & right,
        BinaryOperator::BitOr => left | right,
        BinaryOperator::BitXor => left ^ right,
        _ => return comparison(operator, Some(left.cmp(&right))),
    }))
}

fn double_operation(operator: BinaryOperator, left: f64, right: f64) -> Option<Constant> {
    Some(Constant::Double(match operator {
        BinaryOperator::Add => left + right,
        BinaryOperator::Subtract => left - right,
        BinaryOperator::Multiply => left * right,
        BinaryOperator::Divide => left / right,
        BinaryOperator::Remainder => left % right,
        _ => return comparison(operator, left.partial_cmp(&right)),
    }))
}

/// `order` is `None` when an operand is NaN.
fn comparison(operator: BinaryOperator, order: Option<Ordering>) -> Option<Constant> {
    Some(Constant::Boolean(match operator {
        BinaryOperator::Less => order.is_some_and(Ordering::is_lt),
        BinaryOperator::LessOrEqual => order.is_some_and(Ordering::is_le),
        BinaryOperator::Greater => order.is_some_and(Ordering::is_gt),
        BinaryOperator::GreaterOrEqual => order.is_some_and(Ordering::is_ge),
        BinaryOperator::Equal => order.is_some_and(Ordering::is_eq),
        BinaryOperator::NotEqual => order.is_none_or(Ordering::is_ne),
        _ => return None,
    }))
}
