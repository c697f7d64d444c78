//! Operators and conversions: instructions for `int`, extension traps for `long`, `float` and `double`.

use mjc_tree::{BinaryOperator, Checks, Constant, Type, UnaryOperator};
use ssm_assembly::trap::Trap::{self, *};

use super::carriers::Expression;
use crate::code::{Note, Opcode};
use crate::generator::Generator;

impl Generator<'_> {
    pub fn unary(&mut self, operator: UnaryOperator, ty: Type) {
        match (operator, ty) {
            (UnaryOperator::Negate, Type::Long) => self.trap(LongNegate),
            (UnaryOperator::Negate, Type::Float) => self.trap(FloatNegate),
            (UnaryOperator::Negate, Type::Double) => self.trap(DoubleNegate),
            (UnaryOperator::Negate, _) => drop(self.code.plain(Opcode::Neg)),
            (UnaryOperator::Not, Type::Long) => {
                self.push_two_words(-1, Note::Long(-1));
                self.trap(LongXor);
            }
            (UnaryOperator::Not, _) => drop(self.code.plain(Opcode::Not)),
        }
    }

    /// Applies an operator to the value of type `ty` that is on the stack, and `right`.
    pub fn apply(&mut self, operator: BinaryOperator, ty: Type, right: Expression, checks: Checks) {
        if operator == BinaryOperator::ShiftRightUnsigned && ty != Type::Long {
            return self.shift_right_unsigned(right);
        }
        let may_be_zero = matches!(right.as_constant(), None | Some(Constant::Int(0) | Constant::Long(0)));
        right.push(self);
        if checks.contains(Checks::ZERO) && may_be_zero {
            self.check_divisor(ty);
        }
        let (opcode, [long, float, double]) = implementations(operator);
        match ty {
            Type::Long => self.trap(long),
            Type::Float => self.trap(float),
            Type::Double => self.trap(double),
            _ => drop(self.code.plain(opcode)),
        }
    }

    /// The machine's `lsr` keeps the sign, so the bits that it brings in are masked away.
    fn shift_right_unsigned(&mut self, count: Expression) {
        if let Some(count) = count.as_int() {
            self.code.apply(Opcode::Lsr, count);
            self.code.apply(Opcode::And, u32::MAX.wrapping_shr(count as u32) as i32);
            return;
        }
        count.push(self);
        self.code.plain(Opcode::Swp);
        self.code.with(Opcode::Lds, -1);
        self.code.plain(Opcode::Lsr);
        self.code.plain(Opcode::Swp);
        self.code.constant(i32::MIN).saying("the mask for >>>");
        self.code.plain(Opcode::Swp);
        self.code.plain(Opcode::Lsr);
        self.code.apply(Opcode::Lsl, 1);
        self.code.plain(Opcode::Not);
        self.code.plain(Opcode::And);
    }

    pub fn convert(&mut self, from: Type, to: Type) {
        use Type::{Byte, Char, Double, Float, Long, Short};
        match (from, to) {
            _ if from == to => return,
            (Long, Float) => self.trap(LongToFloat),
            (Long, Double) => self.trap(LongToDouble),
            (Long, _) => self.code.with(Opcode::Ajs, -1).saying("drop the high word"),
            (Float, Long) => self.trap(FloatToLong),
            (Float, Double) => self.trap(FloatToDouble),
            (Float, _) => self.trap(FloatToInt),
            (Double, Long) => self.trap(DoubleToLong),
            (Double, Float) => self.trap(DoubleToFloat),
            (Double, _) => self.trap(DoubleToInt),
            (_, Long) => {
                self.code.duplicate(1);
                self.code.constant(31).saying("the sign is the high word");
                self.code.plain(Opcode::Lsr);
            }
            (_, Float) => self.trap(IntToFloat),
            (_, Double) => self.trap(IntToDouble),
            _ => {}
        }
        match to {
            Char => self.code.apply(Opcode::And, 0xffff),
            Byte => self.extend_sign(24),
            Short if from != Byte => self.extend_sign(16),
            _ => {}
        }
    }

    fn extend_sign(&mut self, spare_bits: i32) {
        self.code.apply(Opcode::Lsl, spare_bits);
        self.code.apply(Opcode::Lsr, spare_bits);
    }
}

/// The instruction for words, and the traps for `long`, `float` and `double`. Bits and shifts have only the first trap.
fn implementations(operator: BinaryOperator) -> (Opcode, [Trap; 3]) {
    match operator {
        BinaryOperator::Add => (Opcode::Add, [LongAdd, FloatAdd, DoubleAdd]),
        BinaryOperator::Subtract => (Opcode::Sub, [LongSubtract, FloatSubtract, DoubleSubtract]),
        BinaryOperator::Multiply => (Opcode::Mul, [LongMultiply, FloatMultiply, DoubleMultiply]),
        BinaryOperator::Divide => (Opcode::Div, [LongDivide, FloatDivide, DoubleDivide]),
        BinaryOperator::Remainder => (Opcode::Mod, [LongRemainder, FloatRemainder, DoubleRemainder]),
        BinaryOperator::And => (Opcode::And, [LongAnd; 3]),
        BinaryOperator::Or => (Opcode::Or, [LongOr; 3]),
        BinaryOperator::Xor => (Opcode::Xor, [LongXor; 3]),
        BinaryOperator::ShiftLeft => (Opcode::Lsl, [LongShiftLeft; 3]),
        BinaryOperator::ShiftRight => (Opcode::Lsr, [LongShiftRight; 3]),
        BinaryOperator::ShiftRightUnsigned => (Opcode::Lsr, [LongShiftRightUnsigned; 3]),
        BinaryOperator::Equal => (Opcode::Eq, [LongEqual, FloatEqual, DoubleEqual]),
        BinaryOperator::NotEqual => (Opcode::Ne, [LongNotEqual, FloatNotEqual, DoubleNotEqual]),
        BinaryOperator::Less => (Opcode::Lt, [LongLess, FloatLess, DoubleLess]),
        BinaryOperator::LessOrEqual => (Opcode::Le, [LongLessOrEqual, FloatLessOrEqual, DoubleLessOrEqual]),
        BinaryOperator::Greater => (Opcode::Gt, [LongGreater, FloatGreater, DoubleGreater]),
        BinaryOperator::GreaterOrEqual => (Opcode::Ge, [LongGreaterOrEqual, FloatGreaterOrEqual, DoubleGreaterOrEqual]),
    }
}
