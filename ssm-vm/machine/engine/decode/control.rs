//! Branches, computed jumps, and the checks that tie an address to a slot. The trace goes the way that the path went.

use ssm_assembly::instruction::{Opcode, Register, Word};

use super::builder::{Builder, Refusal, Translation};
use super::deferred::{Atom, Place, Value};
use super::trace::{Condition, Operation};

/// How many targets of one jump are tried by comparison, before a lookup takes over. A call usually has few.
const MOST_JUMP_GUESSES: u8 = 1;
const MOST_CALL_GUESSES: u8 = 3;
/// How many distances between SP and MP are tried, before MP counts as any other pointer.
const MOST_FRAME_GUESSES: u8 = 2;

impl Builder<'_> {
    pub fn branch(&mut self, jumps_on_true: bool) -> Translation {
        let (observed, top) = (self.current(), self.stack(0)?);
        let target = observed.instruction.branch_target(observed.address());
        let target = target.filter(|target| (0..self.bounds.memory_end).contains(target)).ok_or(Refusal)?;
        if matches!(self.value(top), Value::Atom(Atom::Constant(_))) {
            return self.move_top(-1);
        }
        self.compute_below(self.top);
        let (condition, left, right, truth) = self.test(top);
        let was_true = observed.top_word != 0;
        let other_way = if was_true == jumps_on_true { observed.end() } else { target };
        // The popped word stays in memory. Once the way is known it is mostly a constant, and need never be computed.
        let learn = |builder: &mut Self, is_true: bool| {
            let known = if is_true { truth } else { Some(0) };
            builder.defer(top, known.map_or(builder.value(top), Value::constant))
        };
        let value = self.value(top);
        self.move_top(-1)?;
        if value != Value::copy_of(top) {
            learn(self, !was_true)?;
        }
        let exit = self.exit_to(other_way, 0);
        self.trace.exits[exit].instructions += 1;
        self.trace.exits[exit].cycles += observed.cycles as u32;
        self.emit(Operation::Branch {
            condition: if was_true { condition.negated() } else { condition },
            left,
            right,
            exit,
        });
        if value != Value::copy_of(top) {
            self.defer(top, value)?;
            learn(self, was_true)?;
        }
        Ok(())
    }

    /// The test that finds `place` not zero, and the word that is then in it, if that is known.
    fn test(&mut self, place: Place) -> (Condition, Atom, Atom, Option<Word>) {
        if let Value::Binary(opcode, left, right) = self.value(place) {
            if let Some(condition) = Condition::of(opcode) {
                return (condition, left, right, (opcode != Opcode::And).then_some(-1));
            }
            if let (Opcode::Mod, Atom::Constant(divisor @ 1..)) = (opcode, right)
                && divisor.count_ones() == 1
            {
                return (Condition::ShareBits, left, Atom::Constant(divisor - 1), None);
            }
        }
        (Condition::NotEqual, self.atoms([place])[0], Atom::Constant(0), None)
    }

    /// Pops an address and goes there; a call pushes `return_address` in its place.
    pub fn computed_jump(&mut self, return_address: Option<Word>) -> Translation {
        let (observed, top) = (self.current(), self.stack(0)?);
        self.stack(1)?;
        let [target] = self.atoms([top]);
        if !matches!(target, Atom::Constant(_)) {
            let most_guesses = if return_address.is_some() { MOST_CALL_GUESSES } else { MOST_JUMP_GUESSES };
            if self.misses() >= most_guesses {
                self.force_all(|_, _| true);
                self.exit_to_stepper();
                let cycles = self.cycles + observed.cycles as u32;
                self.emit(Operation::Dispatch { target: self.top, return_address, cycles });
                return Ok(());
            }
            let (right, exit) = (Atom::Constant(observed.next), self.exit_on_miss());
            self.emit(Operation::Branch { condition: Condition::NotEqual, left: target, right, exit });
        }
        match return_address {
            Some(address) => self.defer(top, Value::constant(address)),
            None => self.move_top(-1),
        }
    }

    /// The slot that MP points at, unless the distance from SP to MP has varied too often here.
    pub fn locate_frame(&mut self) -> Option<Word> {
        self.expect_address(Place::MARK_POINTER, self.current().registers[Register::MP])
    }

    /// The slot whose address is in `place`, guessing if need be that it is as far from SP as `observed` was.
    pub fn expect_address(&mut self, place: Place, observed: Word) -> Option<Word> {
        if let Some(slot) = self.value(place).addressed_slot() {
            return Some(slot);
        }
        let is_on_stack = (self.floor..self.bounds.heap_start).contains(&observed);
        if !is_on_stack || (self.entry_misses >= MOST_FRAME_GUESSES && self.missed_frame_guess()) {
            return None;
        }
        let [atom] = self.atoms([place]);
        let (source, slot) = (atom.place()?, observed - self.origin);
        let exit = self.exit_on_miss();
        self.emit(Operation::ExpectAddress { place: source, slot, exit });
        self.deferred.insert(place, Value::address_of(slot));
        Some(slot)
    }

    /// Whether the guesses that missed at the start of the trace were about a frame.
    fn missed_frame_guess(&self) -> bool {
        use Opcode::*;
        matches!(self.path[0].instruction.opcode, Ldl | Stl | Ldml | Stml | Ldla | Unlink | Ldr | Ldrr | Str)
    }
}
