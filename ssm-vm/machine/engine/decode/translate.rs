//! Translates a path, instruction by instruction. Loads and stores are in `access`, jumps in `control`.

use ssm_assembly::instruction::Register::{PC, SP};
use ssm_assembly::instruction::{Instruction, Opcode, Register, Word};
use ssm_assembly::trap::Trap;

use super::builder::{Builder, Refusal, Translation};
use super::deferred::{Atom, Deferred, Place, Value};
use super::path::Observed;
use super::shortcut::add_shortcuts;
use super::trace::{Bounds, Condition, Exit, NEVER_TAKEN, Operand, Operation, Point, Trace};
use crate::arithmetic;

/// After this many wrong guesses about one instruction, it is left to the stepper.
const MOST_MISSES: u8 = 4;

/// A word further above SP was left by some earlier call, and is not worth carrying round a loop.
const FARTHEST_LEFTOVER: Word = 32;

/// A trace for as much of `path` as can be translated, to be entered at `entry`.
///
/// If an instruction is refused, it starts again with the path up to there. If that is the first, the inherited writes
/// may be to blame, so it tries once more with those made at the start.
pub fn translate(entry: &Point, mut path: &[Observed], bounds: Bounds) -> Option<Trace> {
    let origin = path.first().filter(|_| entry.misses < MOST_MISSES)?.registers[SP];
    let mut starts_clean = false;
    loop {
        let mut builder = Builder::new(entry, path, origin, bounds);
        match builder.translate_path(starts_clean) {
            Ok(()) => {
                add_shortcuts(&mut builder.trace);
                return Some(builder.trace);
            }
            Err(Refusal) if builder.position > 0 => path = &path[..builder.position],
            Err(Refusal) if !starts_clean => starts_clean = true,
            Err(Refusal) => return None,
        }
    }
}

/// Makes the chosen writes of an exit, and those that must come first. Gives the operations, and what stays deferred.
pub fn settle(exit: &Exit, bounds: Bounds, is_chosen: impl Fn(Place, Value) -> bool) -> (Vec<Operation>, Deferred) {
    let mut builder = Builder::new(&Point::default(), &[], 0, bounds);
    builder.deferred = exit.point.deferred.seen_from(-exit.top);
    builder.force_all(|place, value| is_chosen(place.shifted(-exit.top), value.shifted(-exit.top)));
    (builder.trace.operations, builder.deferred.seen_from(exit.top))
}

impl Builder<'_> {
    fn translate_path(&mut self, starts_clean: bool) -> Translation {
        self.slot(0, 0)?;
        for (place, value) in self.deferred.writes().to_vec() {
            value.sources().chain([place]).filter_map(Place::slot).try_for_each(|slot| self.slot(slot, 0).map(drop))?;
        }
        if starts_clean {
            self.force_all(|_, value| value.addressed_slot().is_none());
        }
        while self.position < self.path.len() && !self.has_ended() {
            self.instruction(self.current().instruction)?;
            self.note_overwritten_word();
            self.cycles += self.current().cycles as u32;
            self.position += 1;
            if !self.has_ended() {
                self.limit_deferred();
            }
        }
        if !self.has_ended() {
            self.leave();
        }
        self.trace.instructions = self.position;
        self.trace.lowest_origin = self.floor - self.trace.lowest_slot;
        Ok(())
    }

    fn has_ended(&self) -> bool {
        matches!(self.trace.operations.last(), Some(Operation::Dispatch { .. }))
    }

    /// A loop's trace can link to itself only if it ends with the same writes deferred as it started with. So the writes
    /// that would differ in each round, or for each caller, are made now.
    fn leave(&mut self) {
        let (last, top) = (&self.path[self.position - 1], self.top);
        self.force_all(|place, value| match place {
            Place::Slot(slot) => last.closes_loop() && !(top + 1..=top + FARTHEST_LEFTOVER).contains(&slot),
            Place::Register(_) => matches!(value, Value::Binary(..)),
        });
        self.exit_to(last.next, 0);
        self.emit(Operation::Leave);
    }

    /// Counts the pushes that open the trace, as long as they read nothing above SP and take no exit. A trace that
    /// starts with `ldc 1, ldc 2` overwrites two words, so it does not matter what is deferred for them at its start.
    fn note_overwritten_word(&mut self) {
        let observed = self.current();
        let [distance, _] = observed.instruction.operands;
        let is_plain_push = match observed.instruction.opcode {
            Opcode::Ldc | Opcode::Ldr | Opcode::Ldla | Opcode::Ldsa | Opcode::Bsr => true,
            Opcode::Link => distance == 0,
            Opcode::Lds => distance <= 0,
            Opcode::Ldl => self
                .value(Place::MARK_POINTER)
                .addressed_slot()
                .is_some_and(|mark| mark.wrapping_add(distance) < self.top),
            _ => false,
        };
        if is_plain_push && self.trace.exits.is_empty() && self.trace.words_overwritten == self.position as Word {
            self.trace.words_overwritten += 1;
        }
    }

    fn instruction(&mut self, instruction: Instruction) -> Translation {
        use Opcode::*;
        let (opcode, [d, n]) = (instruction.opcode, instruction.operands);
        match opcode {
            Add | Sub | Mul | Div | Mod | And | Or | Xor | Lsl | Lsr | Rol | Ror | Eq | Ne | Lt | Gt | Le | Ge => {
                self.binary(opcode)
            }
            Neg => self.stack(0).and_then(|top| self.combine(top, Mul, top, -1)),
            Not => self.stack(0).and_then(|top| self.combine(top, Xor, top, -1)),
            Ldaa => self.stack(0).and_then(|top| self.combine(top, Add, top, d)),
            Ldc => self.push(Value::constant(d)),
            Ldsa => self.push(Value::address_of(self.top.wrapping_add(d))),
            Ldla => {
                self.locate_frame();
                self.move_top(1)?;
                self.combine(Place::Slot(self.top), Add, Place::MARK_POINTER, d)
            }
            Ajs => self.move_top(d),
            Link => {
                let saved = self.shared_value(Place::MARK_POINTER);
                self.push(saved)?;
                self.defer(Place::MARK_POINTER, Value::address_of(self.top))?;
                self.move_top(d)
            }
            Unlink => {
                let mark = self.locate_frame().ok_or(Refusal)?;
                let saved = self.slot(mark, 0).map(|slot| self.shared_value(Place::Slot(slot)))?;
                self.top = self.slot(mark, -1)?;
                self.defer(Place::MARK_POINTER, saved)
            }

            Bra | Nop => Ok(()),
            Brf | Brt => self.branch(opcode == Brt),
            Bsr => self.push(Value::constant(self.current().end())),
            Jsr => self.computed_jump(Some(self.current().end())),
            Ret => self.computed_jump(None),

            Ldl | Lds | Lda | Ldh => self.load(opcode, d, 1),
            Ldml | Ldms | Ldma => self.load(opcode, d, n),
            Ldmh => self.load(opcode, (1 - n).wrapping_sub(d), n),
            Stl | Sts | Sta => self.store(opcode, d, 1),
            Stml | Stms | Stma => self.store(opcode, d, n),
            Sth => self.allocate(1),
            Stmh => self.allocate(d),

            Ldr => self.push(self.register_value(register(d)?)),
            Str => self.pop_into(register(d)?),
            Ldrr => self.copy_register(register(d)?, register(n)?),
            Swp => self.stack(1).and_then(|lower| self.swap(lower, Place::Slot(self.top))),
            Swpr => self.stack(0).and_then(|top| self.swap(register_place(d)?, top)),
            Swprr => self.swap(register_place(d)?, register_place(n)?),

            Trap => self.trap(d),
            Halt => Err(Refusal),
        }
    }

    fn binary(&mut self, opcode: Opcode) -> Translation {
        let (left, right) = (self.stack(1)?, self.stack(0)?);
        let is_division = matches!(opcode, Opcode::Div | Opcode::Mod);
        match (self.value(left), self.value(right)) {
            (_, Value::Atom(Atom::Constant(word))) if !is_division || word != 0 => {
                self.combine(left, opcode, left, word)?
            }
            (Value::Atom(Atom::Constant(word)), _) if opcode.is_commutative() => {
                self.shared_value(right);
                self.combine(left, opcode, right, word)?;
            }
            _ if is_division => {
                let to = self.prepare_result(self.top - 1, 1);
                let [left, right] = self.atoms([left, right]);
                let exit = self.exit_to_stepper();
                self.emit(Operation::Divide { opcode, to, left, right, exit });
                self.finish_result(self.top - 1, 1, to);
            }
            _ => {
                let [first, second] = self.atoms([left, right]);
                let puts_address_first = opcode == Opcode::Add && matches!(second, Atom::Address(_));
                let (first, second) = if puts_address_first { (second, first) } else { (first, second) };
                self.defer(left, Value::Binary(opcode, first, second))?;
            }
        }
        self.move_top(-1)
    }

    /// Defers `from opcode word` into `to`, folding what can be.
    pub fn combine(&mut self, to: Place, opcode: Opcode, from: Place, word: Word) -> Translation {
        let (opcode, word) = if opcode == Opcode::Sub { (Opcode::Add, word.wrapping_neg()) } else { (opcode, word) };
        let sum =
            |atom, word| if word == 0 { Value::Atom(atom) } else { Value::Binary(opcode, atom, Atom::Constant(word)) };
        let value = match (opcode, self.value(from)) {
            (_, Value::Atom(Atom::Constant(left))) => {
                Value::constant(arithmetic::binary(opcode, left, word).ok_or(Refusal)?)
            }
            (Opcode::Add, Value::Atom(Atom::Address(slot))) => Value::address_of(slot.wrapping_add(word)),
            (Opcode::Add, Value::Atom(atom)) => sum(atom, word),
            (Opcode::Add, Value::Binary(Opcode::Add, atom, Atom::Constant(earlier))) => {
                sum(atom, earlier.wrapping_add(word))
            }
            (Opcode::Add, Value::Binary(Opcode::Add, Atom::Address(slot), index)) => {
                Value::Binary(opcode, Atom::Address(slot.wrapping_add(word)), index)
            }
            (Opcode::Xor, Value::Binary(comparison, left, right))
                if let (-1, Some(not)) = (word, opposite(comparison)) =>
            {
                Value::Binary(not, left, right)
            }
            _ => Value::Binary(opcode, self.atoms([from])[0], Atom::Constant(word)),
        };
        self.defer(to, value)
    }

    fn trap(&mut self, number: Word) -> Translation {
        let trap = Trap::from_word(number).ok_or(Refusal)?;
        if !matches!(trap, Trap::PrintInteger | Trap::PrintCharacter) {
            return self.calculate(trap);
        }
        let [word] = self.stack(0).map(|top| self.atoms([top]))?;
        let exit = self.exit_to_stepper();
        self.emit(Operation::Print { trap, word, exit });
        self.move_top(-1)
    }

    fn calculate(&mut self, trap: Trap) -> Translation {
        let widths = arithmetic::widths(trap).ok_or(Refusal)?;
        let popped = widths.left + widths.right;
        let first = self.slots(self.top, 1 - popped, popped.max(widths.result))?;
        let to = self.prepare_result(first, widths.result);
        let (left, right) = loop {
            match (self.operand(first, widths.left), self.operand(first + widths.left, widths.right)) {
                (None, _) => self.force_slots(first, widths.left),
                (Some(Operand::Constant(_)), Some(Operand::Constant(_))) => self.force_slots(first, widths.left),
                (_, None) => self.force_slots(first + widths.left, widths.right),
                (Some(left), Some(right)) => break (left, right),
            }
        };
        let exit =
            if matches!(trap, Trap::LongDivide | Trap::LongRemainder) { self.exit_to_stepper() } else { NEVER_TAKEN };
        self.emit(Operation::Calculate { trap, to, left, right, exit });
        self.finish_result(first, widths.result, to);
        self.move_top(widths.result - popped)
    }

    /// The words from the slot `first` on, if they are constants or copies of slots in a row.
    pub fn operand(&self, first: Word, words: Word) -> Option<Operand> {
        let atom =
            |index| if let Value::Atom(atom) = self.value(Place::Slot(first + index)) { Some(atom) } else { None };
        match (words, atom(0), atom(1)) {
            (0, ..) => Some(Operand::Constant(0)),
            (1, Some(Atom::Constant(word)), _) => Some(Operand::Constant(word.into())),
            (2, Some(Atom::Constant(low)), Some(Atom::Constant(high))) => {
                Some(Operand::Constant(arithmetic::join(low, high)))
            }
            (_, Some(Atom::In(Place::Slot(source))), _) => {
                let is_in_row = |index| atom(index) == Some(Atom::in_slot(source + index));
                (1..words).all(is_in_row).then_some(Operand::Slots(source))
            }
            _ => None,
        }
    }

    pub fn force_slots(&mut self, first: Word, words: Word) {
        (first..first + words).for_each(|slot| self.force(Place::Slot(slot)));
    }

    fn register_value(&self, register: Register) -> Value {
        let atom = Atom::in_register(register, self.current().end(), self.top);
        atom.place().map_or(Value::Atom(atom), |place| self.value(place))
    }

    fn pop_into(&mut self, register: Register) -> Translation {
        let (top, place) = (self.stack(0)?, Place::Register(register));
        match (register, self.value(top)) {
            (PC, _) => return self.computed_jump(None),
            (SP, _) => return self.set_stack_pointer(top, self.current().top_word),
            (_, Value::Binary(..)) => self.copy_now(place, top),
            (_, value) => self.defer(place, value)?,
        }
        self.move_top(-1)
    }

    fn copy_register(&mut self, to: Register, from: Register) -> Translation {
        match to {
            PC => Err(Refusal),
            SP => self.set_stack_pointer(register_place(from as Word)?, self.current().registers[from]),
            _ => self.defer(Place::Register(to), self.register_value(from)),
        }
    }

    fn set_stack_pointer(&mut self, from: Place, observed: Word) -> Translation {
        let slot = self.expect_address(from, observed).ok_or(Refusal)?;
        self.slot(slot, 0).map(|slot| self.top = slot)
    }

    fn swap(&mut self, first: Place, second: Place) -> Translation {
        let values = [self.value(first), self.value(second)];
        if !values.iter().all(|value| value.reads(first) || value.reads(second)) {
            self.deferred.remove(second);
            return self.defer(first, values[1]).and_then(|()| self.defer(second, values[0]));
        }
        for place in [first, second] {
            self.force(place);
        }
        for place in [first, second] {
            self.force_readers(place, |_| false);
        }
        self.emit(Operation::Swap(first, second));
        Ok(())
    }
}

fn register(number: Word) -> Translation<Register> {
    Register::from_word(number).ok_or(Refusal)
}

fn register_place(number: Word) -> Translation<Place> {
    Place::of_register(number).ok_or(Refusal)
}

/// The comparison that holds when this one does not.
fn opposite(comparison: Opcode) -> Option<Opcode> {
    let negated = Condition::of(comparison)?.negated();
    [Opcode::Eq, Opcode::Ne, Opcode::Lt, Opcode::Gt, Opcode::Le, Opcode::Ge]
        .into_iter()
        .find(|&opcode| Condition::of(opcode) == Some(negated))
}
