//! The binary instructions and the arithmetic traps, as `ssm_machine::arithmetic` defines them.

use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::types::{F32, F64, I32, I64};
use cranelift_codegen::ir::{self, InstBuilder};
use ssm_assembly::instruction::{Opcode, Word};
use ssm_assembly::trap::Trap;
use ssm_machine::arithmetic::{self, Widths};
use ssm_machine::engine::{Place, Value};

use super::Emitter;
use super::state::{Content, Pair};
use crate::plan::region::Wide;
use crate::run::helpers;

impl Emitter<'_> {
    pub fn evaluate(&mut self, value: Value) -> Content {
        match value {
            Value::Atom(atom) => self.atom(atom),
            Value::Binary(opcode, left, right) => {
                let (left, right) = (self.atom(left), self.atom(right));
                self.binary(opcode, left, right)
            }
        }
    }

    pub fn as_sum(&mut self, content: Content) -> (ir::Value, Word) {
        if let Content::Sum(value, word) = content { (value, word) } else { (self.word(content), 0) }
    }

    pub fn add(&mut self, content: Content, word: Word) -> Content {
        match content {
            Content::Constant(other) => Content::Constant(other.wrapping_add(word)),
            Content::Address(slot) => Content::Address(slot.wrapping_add(word)),
            _ => {
                let (value, other) = self.as_sum(content);
                Content::Sum(value, other.wrapping_add(word))
            }
        }
    }

    fn binary(&mut self, opcode: Opcode, left: Content, right: Content) -> Content {
        use Opcode::*;
        match (opcode, left, right) {
            (_, Content::Constant(a), Content::Constant(b)) if let Some(word) = arithmetic::binary(opcode, a, b) => {
                return Content::Constant(word);
            }
            (Add, other, Content::Constant(word)) | (Add, Content::Constant(word), other) => {
                return self.add(other, word);
            }
            (Sub, _, Content::Constant(word)) => return self.add(left, word.wrapping_neg()),
            (Xor, Content::Truth(holds), Content::Constant(-1)) => {
                return Content::Truth(self.code.ins().icmp_imm_u(IntCC::Equal, holds, 0));
            }
            _ => {}
        }
        let (a, b) = (self.word(left), self.word(right));
        let condition = match opcode {
            Eq => IntCC::Equal,
            Ne => IntCC::NotEqual,
            Lt => IntCC::SignedLessThan,
            Gt => IntCC::SignedGreaterThan,
            Le => IntCC::SignedLessThanOrEqual,
            Ge => IntCC::SignedGreaterThanOrEqual,
            _ => return Content::of(self.word_operation(opcode, a, b, right)),
        };
        Content::Truth(self.code.ins().icmp(condition, a, b))
    }

    fn word_operation(&mut self, opcode: Opcode, a: ir::Value, b: ir::Value, right: Content) -> ir::Value {
        let code = self.code.ins();
        match opcode {
            Opcode::Add => code.iadd(a, b),
            Opcode::Sub => code.isub(a, b),
            Opcode::Mul => code.imul(a, b),
            Opcode::And => code.band(a, b),
            Opcode::Or => code.bor(a, b),
            Opcode::Xor => code.bxor(a, b),
            Opcode::Lsl => code.ishl(a, b),
            Opcode::Lsr => code.sshr(a, b),
            Opcode::Rol | Opcode::Ror => {
                let rest = code.ineg(b);
                let (up, down) = if opcode == Opcode::Rol { (b, rest) } else { (rest, b) };
                let (high, low) = (self.code.ins().ishl(a, up), self.code.ins().sshr(a, down));
                self.code.ins().bor(high, low)
            }
            Opcode::Div | Opcode::Mod => {
                self.divide(opcode == Opcode::Div, a, b, matches!(right, Content::Constant(1..)))
            }
            _ => unreachable!("the decoder makes {opcode:?} no binary operation"),
        }
    }

    /// The processor faults on a division by 0, and on the lowest number divided by -1. Neither reaches it.
    fn divide(&mut self, is_quotient: bool, mut a: ir::Value, mut b: ir::Value, is_positive: bool) -> ir::Value {
        if !is_positive {
            self.guard(b);
            let is_minus_one = self.code.ins().icmp_imm_s(IntCC::Equal, b, -1);
            [a, b] = [a, b].map(|value| {
                let negated = self.code.ins().ineg(value);
                self.code.ins().select(is_minus_one, negated, value)
            });
        }
        if is_quotient { self.code.ins().sdiv(a, b) } else { self.code.ins().srem(a, b) }
    }

    pub fn calculate(&mut self, trap: Trap, first: Word) {
        let Some(widths) = arithmetic::widths(trap) else {
            unreachable!("the decoder found {trap:?} to be arithmetic")
        };
        let second = first + widths.left;
        let is_positive = matches!(
            [second, second + 1].map(|slot| self.state.get(Place::Slot(slot))),
            [Some(Content::Constant(low)), Some(Content::Constant(high))] if arithmetic::join(low, high) > 0
        );
        let a = self.operand(trap, first, widths.left);
        let b = if widths.right == 0 { a } else { self.operand(trap, second, widths.right) };
        if let Some(holds) = self.comparison(trap, a, b) {
            return self.set(Place::Slot(first), Content::Truth(holds));
        }
        let result = match trap {
            Trap::LongDivide | Trap::LongRemainder => self.divide(trap == Trap::LongDivide, a, b, is_positive),
            _ => self.in_line(trap, a, b).unwrap_or_else(|| self.by_helper(trap, first, widths)),
        };
        let kind = self.type_of(result);
        if widths.result == 2 {
            return self.state.put_pair(first, Pair { value: result, is_raw: kind == F64 }, false);
        }
        let word = match kind {
            F32 => {
                let is_nan = self.code.ins().fcmp(FloatCC::Unordered, result, result);
                let (nan, bits) = (self.constant(arithmetic::float_bits(f32::NAN) as Word), self.cast(result, I32));
                self.code.ins().select(is_nan, nan, bits)
            }
            I64 => self.code.ins().ireduce(I32, result),
            _ => result,
        };
        self.set(Place::Slot(first), Content::of(word));
    }

    /// A double may stay raw: to the processor's arithmetic, one NaN is as good as another.
    fn operand(&mut self, trap: Trap, first: Word, words: Word) -> ir::Value {
        if words == 1 {
            let word = self.word_in(Place::Slot(first));
            return self.cast(word, if trap.name().starts_with("Float") { F32 } else { I32 });
        }
        let kind = Wide::taken_by(trap);
        let pair = self.pair_in(first, kind);
        if kind == Wide::Long { self.exact(pair, I64) } else { self.cast(pair.value, F64) }
    }

    fn comparison(&mut self, trap: Trap, a: ir::Value, b: ir::Value) -> Option<ir::Value> {
        use Trap::*;
        let (whole, fractional) = match trap {
            LongEqual | FloatEqual | DoubleEqual => (IntCC::Equal, FloatCC::Equal),
            LongNotEqual | FloatNotEqual | DoubleNotEqual => (IntCC::NotEqual, FloatCC::NotEqual),
            LongLess | FloatLess | DoubleLess => (IntCC::SignedLessThan, FloatCC::LessThan),
            LongGreater | FloatGreater | DoubleGreater => (IntCC::SignedGreaterThan, FloatCC::GreaterThan),
            LongLessOrEqual | FloatLessOrEqual | DoubleLessOrEqual => {
                (IntCC::SignedLessThanOrEqual, FloatCC::LessThanOrEqual)
            }
            LongGreaterOrEqual | FloatGreaterOrEqual | DoubleGreaterOrEqual => {
                (IntCC::SignedGreaterThanOrEqual, FloatCC::GreaterThanOrEqual)
            }
            _ => return None,
        };
        Some(if self.type_of(a) == I64 {
            self.code.ins().icmp(whole, a, b)
        } else {
            self.code.ins().fcmp(fractional, a, b)
        })
    }

    /// The traps that the processor has an instruction or two for.
    fn in_line(&mut self, trap: Trap, a: ir::Value, b: ir::Value) -> Option<ir::Value> {
        use Trap::*;
        let code = self.code.ins();
        Some(match trap {
            LongAdd => code.iadd(a, b),
            LongSubtract => code.isub(a, b),
            LongMultiply => code.imul(a, b),
            LongNegate => code.ineg(a),
            LongAnd => code.band(a, b),
            LongOr => code.bor(a, b),
            LongXor => code.bxor(a, b),
            LongShiftLeft => code.ishl(a, b),
            LongShiftRight => code.sshr(a, b),
            LongShiftRightUnsigned => code.ushr(a, b),
            FloatAdd | DoubleAdd => code.fadd(a, b),
            FloatSubtract | DoubleSubtract => code.fsub(a, b),
            FloatMultiply | DoubleMultiply => code.fmul(a, b),
            FloatDivide | DoubleDivide => code.fdiv(a, b),
            FloatNegate | DoubleNegate => code.fneg(a),
            IntToLong => code.sextend(I64, a),
            IntToFloat | LongToFloat => code.fcvt_from_sint(F32, a),
            IntToDouble | LongToDouble => code.fcvt_from_sint(F64, a),
            FloatToInt | DoubleToInt => code.fcvt_to_sint_sat(I32, a),
            FloatToLong | DoubleToLong => code.fcvt_to_sint_sat(I64, a),
            FloatToDouble => code.fpromote(F64, a),
            DoubleToFloat => code.fdemote(F32, a),
            Sqrt => code.sqrt(a),
            Floor => code.floor(a),
            Ceil => code.ceil(a),
            Rint => code.nearest(a),
            _ => return None,
        })
    }

    /// The stepper's own function gets the very bits that the stepper would give it.
    fn by_helper(&mut self, trap: Trap, first: Word, widths: Widths) -> ir::Value {
        let [a, b] = [(first, widths.left), (first + widths.left, widths.right)].map(|(slot, words)| match words {
            0 => self.code.ins().iconst(I64, 0),
            1 => {
                let word = self.word_in(Place::Slot(slot));
                self.code.ins().uextend(I64, word)
            }
            _ => {
                let pair = self.pair_in(slot, Wide::Long);
                self.exact(pair, I64)
            }
        });
        let number = self.constant(trap as Word);
        self.call_helper(helpers::calculate as *const (), &[number, a, b], &[I64])[0]
    }
}
