//! The meaning of every pure operation: the binary instructions and the arithmetic traps.
//!
//! The stepper and the fast engine call these. The native engine has machine code for most, which a test holds to them.

use ssm_assembly::instruction::{Opcode, Word};
use ssm_assembly::trap::Trap;

use crate::math;

/// A value of one or two words. The high half of a one-word value means nothing.
pub type Bits = i64;

/// `a opcode b`, or `None` for a division by zero or an opcode that is not binary.
#[inline(always)]
pub fn binary(opcode: Opcode, a: Word, b: Word) -> Option<Word> {
    let (count, rest) = (b as u32, (b as u32).wrapping_neg());
    Some(match opcode {
        Opcode::Add => a.wrapping_add(b),
        Opcode::Sub => a.wrapping_sub(b),
        Opcode::Mul => a.wrapping_mul(b),
        Opcode::Div if b != 0 => a.wrapping_div(b),
        Opcode::Mod if b != 0 => a.wrapping_rem(b),
        Opcode::And => a & b,
        Opcode::Or => a | b,
        Opcode::Xor => a ^ b,
        Opcode::Lsl => a.wrapping_shl(count),
        Opcode::Lsr => a.wrapping_shr(count),
        Opcode::Rol => a.wrapping_shl(count) | a.wrapping_shr(rest),
        Opcode::Ror => a.wrapping_shr(count) | a.wrapping_shl(rest),
        Opcode::Eq => truth(a == b),
        Opcode::Ne => truth(a != b),
        Opcode::Lt => truth(a < b),
        Opcode::Gt => truth(a > b),
        Opcode::Le => truth(a <= b),
        Opcode::Ge => truth(a >= b),
        _ => return None,
    })
}

/// The words of an arithmetic trap's operands and result. With one operand, `right` is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Widths {
    pub left: Word,
    pub right: Word,
    pub result: Word,
}

/// `None` for a trap that is not pure arithmetic.
#[inline]
pub const fn widths(trap: Trap) -> Option<Widths> {
    let is_pure = trap.is_arithmetic()
        && !matches!(trap, Trap::FloatToText | Trap::DoubleToText | Trap::TextToFloat | Trap::TextToDouble);
    match trap.words() {
        Some((popped, result)) if is_pure => {
            // The effect starts with the left operand, and `a:2` has two words.
            let left = if trap.effect().as_bytes()[1] == b':' { 2 } else { 1 };
            Some(Widths { left, right: popped - left, result })
        }
        _ => None,
    }
}

/// The result of an arithmetic trap, or `None` for a division by zero.
#[inline(always)]
pub fn evaluate(trap: Trap, a: Bits, b: Bits) -> Option<Bits> {
    Some(match trap {
        Trap::LongAdd => a.wrapping_add(b),
        Trap::LongSubtract => a.wrapping_sub(b),
        Trap::LongMultiply => a.wrapping_mul(b),
        Trap::LongDivide | Trap::LongRemainder if b == 0 => return None,
        Trap::LongDivide => a.wrapping_div(b),
        Trap::LongRemainder => a.wrapping_rem(b),
        Trap::LongNegate => a.wrapping_neg(),
        Trap::LongEqual => truth(a == b).into(),
        Trap::LongNotEqual => truth(a != b).into(),
        Trap::LongLess => truth(a < b).into(),
        Trap::LongGreater => truth(a > b).into(),
        Trap::LongLessOrEqual => truth(a <= b).into(),
        Trap::LongGreaterOrEqual => truth(a >= b).into(),
        Trap::LongAnd => a & b,
        Trap::LongOr => a | b,
        Trap::LongXor => a ^ b,
        Trap::LongShiftLeft => a.wrapping_shl(b as u32),
        Trap::LongShiftRight => a.wrapping_shr(b as u32),
        Trap::LongShiftRightUnsigned => (a as u64).wrapping_shr(b as u32) as Bits,
        Trap::FloatAdd => float_bits(float(a) + float(b)),
        Trap::FloatSubtract => float_bits(float(a) - float(b)),
        Trap::FloatMultiply => float_bits(float(a) * float(b)),
        Trap::FloatDivide => float_bits(float(a) / float(b)),
        Trap::FloatRemainder => float_bits(float(a) % float(b)),
        Trap::FloatNegate => float_bits(-float(a)),
        Trap::FloatEqual => truth(float(a) == float(b)).into(),
        Trap::FloatNotEqual => truth(float(a) != float(b)).into(),
        Trap::FloatLess => truth(float(a) < float(b)).into(),
        Trap::FloatGreater => truth(float(a) > float(b)).into(),
        Trap::FloatLessOrEqual => truth(float(a) <= float(b)).into(),
        Trap::FloatGreaterOrEqual => truth(float(a) >= float(b)).into(),
        Trap::DoubleAdd => double_bits(double(a) + double(b)),
        Trap::DoubleSubtract => double_bits(double(a) - double(b)),
        Trap::DoubleMultiply => double_bits(double(a) * double(b)),
        Trap::DoubleDivide => double_bits(double(a) / double(b)),
        Trap::DoubleRemainder => double_bits(double(a) % double(b)),
        Trap::DoubleNegate => double_bits(-double(a)),
        Trap::DoubleEqual => truth(double(a) == double(b)).into(),
        Trap::DoubleNotEqual => truth(double(a) != double(b)).into(),
        Trap::DoubleLess => truth(double(a) < double(b)).into(),
        Trap::DoubleGreater => truth(double(a) > double(b)).into(),
        Trap::DoubleLessOrEqual => truth(double(a) <= double(b)).into(),
        Trap::DoubleGreaterOrEqual => truth(double(a) >= double(b)).into(),
        Trap::IntToLong => (a as i32).into(),
        Trap::IntToFloat => float_bits(a as i32 as f32),
        Trap::IntToDouble => double_bits((a as i32).into()),
        Trap::LongToFloat => float_bits(a as f32),
        Trap::LongToDouble => double_bits(a as f64),
        Trap::FloatToInt => (float(a) as i32).into(),
        Trap::FloatToLong => float(a) as i64,
        Trap::FloatToDouble => double_bits(float(a).into()),
        Trap::DoubleToInt => (double(a) as i32).into(),
        Trap::DoubleToLong => double(a) as i64,
        Trap::DoubleToFloat => float_bits(double(a) as f32),
        _ => double_bits(math::evaluate(trap, double(a), double(b))?),
    })
}

#[inline(always)]
pub fn join(low: Word, high: Word) -> Bits {
    Bits::from(high) << 32 | Bits::from(low as u32)
}

#[inline(always)]
fn truth(holds: bool) -> Word {
    -Word::from(holds)
}

#[inline(always)]
pub fn float(bits: Bits) -> f32 {
    f32::from_bits(bits as u32)
}

#[inline(always)]
pub fn double(bits: Bits) -> f64 {
    f64::from_bits(bits as u64)
}

/// Every NaN becomes the same one, since processors differ in which they make.
#[inline(always)]
pub fn float_bits(value: f32) -> Bits {
    if value.is_nan() { 0x7fc0_0000 } else { value.to_bits().into() }
}

#[inline(always)]
pub fn double_bits(value: f64) -> Bits {
    if value.is_nan() {
        std::hint::cold_path();
        return 0x7ff8 << 48;
    }
    value.to_bits() as Bits
}
