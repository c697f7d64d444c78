//! One instruction in three-address form, under the guesses of the profile.

use std::ops::Range;

use ssm_assembly::instruction::Register::{PC, SP};
use ssm_assembly::instruction::{Instruction, Opcode, Register, Word};
use ssm_assembly::trap::Trap;
use ssm_machine::arithmetic;
use ssm_machine::engine::{Atom, Place, Value};

use super::region::{Access, Operation, Wide, Zone};
use crate::profile::{self, Distance, Facts};

/// No slot is further from the origin, so that no sum of slots, or of their bytes, can overflow.
const FARTHEST_SLOT: Word = 1 << 24;

/// The decoder's functions give `None` for what only the stepper can do.
pub struct Decoder<'a> {
    pub instruction: Instruction,
    /// The address of the next instruction in memory.
    pub next: Word,
    pub facts: &'a Facts,
    /// What the code around it takes two words to be.
    pub kind: Wide,
    /// The slot that SP points at: before the instruction at first, and after it in the end.
    pub top: Word,
    pub slots: Range<Word>,
    pub operations: Vec<Operation>,
}

/// Where an instruction sends the machine.
pub enum Control {
    Next,
    Jump(Word),
    /// By the word that it has popped.
    Branch {
        if_zero: Word,
        otherwise: Word,
    },
    /// The return address is for the caller to write, in the new top slot.
    Call(Word),
    /// To the address that the top slot holds.
    ComputedCall,
    /// To the address that it has popped.
    ComputedJump,
    Return,
}

impl Decoder<'_> {
    pub fn decode(&mut self) -> Option<Control> {
        use Opcode::*;
        let (opcode, [d, n], top) = (self.instruction.opcode, self.instruction.operands, self.slot(self.top, 0)?);
        let target = self.next.wrapping_add(d);
        match opcode {
            Add | Sub | Mul | Div | Mod | And | Or | Xor | Lsl | Lsr | Rol | Ror | Eq | Ne | Lt | Gt | Le | Ge => {
                self.move_top(-1)?;
                self.combine(opcode, Atom::in_slot(top));
            }
            Neg => self.combine(Mul, Atom::Constant(-1)),
            Not => self.combine(Xor, Atom::Constant(-1)),
            Ldaa => self.combine(Add, Atom::Constant(d)),
            Ldc => self.push(Value::constant(d))?,
            Ldsa => self.push(Value::address_of(top.wrapping_add(d)))?,
            Ldla => self.push(Value::Binary(Add, Atom::In(Place::MARK_POINTER), Atom::Constant(d)))?,
            Ajs => self.move_top(d)?,
            Link => {
                self.push(Value::copy_of(Place::MARK_POINTER))?;
                self.set(Place::MARK_POINTER, Value::address_of(self.top));
                self.move_top(d)?;
            }
            Unlink => {
                self.top = self.expect_address(Place::MARK_POINTER, self.facts.mark)?;
                self.set(Place::MARK_POINTER, Value::copy_of(Place::Slot(self.top)));
                self.move_top(-1)?;
            }

            Ldl | Lds | Lda | Ldh | Ldml | Ldms | Ldma | Ldmh => self.transfer(false)?,
            Stl | Sts | Sta | Stml | Stms | Stma => self.transfer(true)?,
            Sth | Stmh => {
                let words = Some(if opcode == Sth { 1 } else { d }).filter(|&words| words > 0)?;
                self.move_top(1 - words)?;
                self.operations.push(Operation::Allocate { first: self.top, words });
            }

            Ldr => self.push(self.register_value(d)?)?,
            Str if d == PC as Word => return self.move_top(-1).and(Some(Control::ComputedJump)),
            Str if d == SP as Word => self.top = self.expect_address(Place::Slot(top), self.facts.new_top)?,
            Str => {
                self.set(Place::of_register(d)?, Value::copy_of(Place::Slot(top)));
                self.move_top(-1)?;
            }
            Ldrr if d == SP as Word => self.top = self.expect_address(Place::of_register(n)?, self.facts.new_top)?,
            Ldrr => self.set(Place::of_register(d)?, self.register_value(n)?),
            Swp => self.slot(top, -1).map(|lower| self.swap(Place::Slot(lower), Place::Slot(top)))?,
            Swpr => self.swap(Place::of_register(d)?, Place::Slot(top)),
            Swprr => self.swap(Place::of_register(d)?, Place::of_register(n)?),

            Bra => return Some(Control::Jump(target)),
            Brf => return self.move_top(-1).and(Some(Control::Branch { if_zero: target, otherwise: self.next })),
            Brt => return self.move_top(-1).and(Some(Control::Branch { if_zero: self.next, otherwise: target })),
            Bsr => return self.move_top(1).and(Some(Control::Call(target))),
            Jsr => return Some(Control::ComputedCall),
            Ret => return self.move_top(-1).and(Some(Control::Return)),

            Trap => self.trap(d)?,
            Nop => {}
            Halt => return None,
        }
        Some(Control::Next)
    }

    /// Declares a slot that the region uses, so that the check at its start covers it.
    fn slot(&mut self, base: Word, distance: Word) -> Option<Word> {
        let slot = base.checked_add(distance).filter(|slot| (-FARTHEST_SLOT..FARTHEST_SLOT).contains(slot))?;
        self.slots = self.slots.start.min(slot)..self.slots.end.max(slot + 1);
        Some(slot)
    }

    fn move_top(&mut self, distance: Word) -> Option<()> {
        self.slot(self.top, distance).map(|slot| self.top = slot)
    }

    fn set(&mut self, to: Place, value: Value) {
        self.operations.push(Operation::Set { to, value });
    }

    fn swap(&mut self, first: Place, second: Place) {
        self.operations.push(Operation::Swap(first, second));
    }

    fn push(&mut self, value: Value) -> Option<()> {
        self.move_top(1).map(|()| self.set(Place::Slot(self.top), value))
    }

    /// Replaces the top word by `top opcode right`.
    fn combine(&mut self, opcode: Opcode, right: Atom) {
        self.set(Place::Slot(self.top), Value::Binary(opcode, Atom::in_slot(self.top), right));
    }

    /// The slot whose address `place` has always held here.
    fn expect_address(&mut self, place: Place, seen: Distance) -> Option<Word> {
        let Distance::Always(distance) = seen else { return None };
        let slot = self.slot(self.top, distance)?;
        self.operations.push(Operation::ExpectAddress { place, slot });
        Some(slot)
    }

    /// A load or a store: a copy between slots if its base is known to be one, and otherwise an access.
    fn transfer(&mut self, is_store: bool) -> Option<()> {
        use Opcode::*;
        let (top, words) = (self.top, profile::accessed(self.instruction));
        let count = words.end.checked_sub(words.start).filter(|&count| count > 0)?;
        let (pointer, base) = match self.instruction.opcode {
            Lds | Ldms | Sts | Stms => (Place::Register(SP), Some(top)),
            Ldl | Ldml | Stl | Stml => (Place::MARK_POINTER, self.expect_address(Place::MARK_POINTER, self.facts.mark)),
            _ => {
                self.move_top(-1)?;
                (Place::Slot(top), None)
            }
        };
        let first = if is_store { self.top + 1 - count } else { self.top + 1 };
        self.move_top(if is_store { -count } else { count })?;
        let operation = if let Some(base) = base {
            let other = self.slot(base, words.end - 1).and(self.slot(base, words.start))?;
            let (to, from) = if is_store { (other, first) } else { (first, other) };
            Operation::Move { to, from, words: count, kind: self.kind }
        } else {
            let zone = if pointer == Place::MARK_POINTER { Zone::Anywhere } else { self.zone(top, count, is_store)? };
            let access = Access { pointer, words, zone };
            match is_store {
                true => Operation::Store { from: first, access },
                false => Operation::Load { to: first, access, kind: self.kind },
            }
        };
        self.operations.push(operation);
        Some(())
    }

    /// Where the access is expected to land, by where it has landed so far.
    fn zone(&self, top: Word, count: Word, is_store: bool) -> Option<Zone> {
        Some(match (self.facts.in_code, self.facts.in_heap, &self.facts.elsewhere) {
            (true, false, None) if !is_store || count == 1 => Zone::Code,
            (true, ..) if is_store => return None,
            (false, true, None) => Zone::Heap,
            (.., None) => Zone::Apart { seen: None },
            (.., Some(seen)) => {
                Zone::Apart { seen: Some(seen.start.saturating_add(top)..seen.end.saturating_add(top)) }
            }
        })
    }

    /// `is_translatable` has let through only the traps that print or calculate.
    fn trap(&mut self, number: Word) -> Option<()> {
        let trap = Trap::from_word(number)?;
        let Some(widths) = arithmetic::widths(trap) else {
            self.operations.push(Operation::Print { trap, slot: self.top });
            return self.move_top(-1);
        };
        let first = self.slot(self.top, 1 - widths.left - widths.right)?;
        self.operations.push(Operation::Calculate { trap, first });
        self.slot(first, widths.result - 1).map(|slot| self.top = slot)
    }

    fn register_value(&self, number: Word) -> Option<Value> {
        Some(Value::Atom(Atom::in_register(Register::from_word(number)?, self.next, self.top)))
    }
}
