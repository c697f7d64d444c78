//! The symbolic machine: what is deferred, and the operations emitted so far.
//!
//! One rule keeps it exact: before a place is really written, every deferred value that reads it is *forced*, that is,
//! really written in its turn.

use ssm_assembly::instruction::Word;

use super::deferred::{Atom, Deferred, Place, Value};
use super::path::Observed;
use super::trace::{Bounds, Exit, Operation, Point, Trace};

/// More deferred writes than this would only make exits large.
const MOST_DEFERRED: usize = 24;

/// The current instruction cannot be translated as things stand.
pub(super) struct Refusal;

pub(super) type Translation<T = ()> = Result<T, Refusal>;

pub(super) struct Builder<'a> {
    pub path: &'a [Observed],
    /// The index in `path` of the current instruction.
    pub position: usize,
    /// The cost of the instructions before it.
    pub cycles: u32,
    /// Of the point where the trace starts.
    pub entry_misses: u8,
    pub deferred: Deferred,
    /// The slot that SP points at. An instruction changes it last, after making its exits.
    pub top: Word,
    /// The address that slot 0 had when the path was recorded.
    pub origin: Word,
    pub bounds: Bounds,
    /// No slot may have an address below this.
    pub floor: Word,
    pub trace: Trace,
}

impl<'a> Builder<'a> {
    pub fn new(entry: &Point, path: &'a [Observed], origin: Word, bounds: Bounds) -> Builder<'a> {
        Builder {
            path,
            position: 0,
            cycles: 0,
            entry_misses: entry.misses,
            deferred: entry.deferred.clone(),
            top: 0,
            origin,
            bounds,
            floor: bounds.code_end,
            trace: Trace::default(),
        }
    }

    pub fn current(&self) -> &'a Observed {
        &self.path[self.position]
    }

    /// How many guesses about the current instruction have proved wrong.
    pub fn misses(&self) -> u8 {
        if self.position == 0 { self.entry_misses } else { 0 }
    }

    /// Declares a slot that the trace uses, so that the check at its start covers it.
    pub fn slot(&mut self, base: Word, distance: Word) -> Translation<Word> {
        let slot = base.checked_add(distance).ok_or(Refusal)?;
        let address = self.origin.checked_add(slot).ok_or(Refusal)?;
        if !(self.floor..self.bounds.heap_start).contains(&address) {
            return Err(Refusal);
        }
        self.trace.lowest_slot = self.trace.lowest_slot.min(slot);
        self.trace.highest_slot = self.trace.highest_slot.max(slot);
        Ok(slot)
    }

    /// Declares `count` slots in a row, and gives the first.
    pub fn slots(&mut self, base: Word, distance: Word, count: Word) -> Translation<Word> {
        let first = self.slot(base, distance)?;
        self.slot(first, count - 1).and(Ok(first))
    }

    /// The slot `depth` words below the top.
    pub fn stack(&mut self, depth: Word) -> Translation<Place> {
        self.slot(self.top, -depth).map(Place::Slot)
    }

    pub fn move_top(&mut self, distance: Word) -> Translation {
        self.slot(self.top, distance).map(|slot| self.top = slot)
    }

    /// What the machine has in `place`.
    pub fn value(&self, place: Place) -> Value {
        self.deferred.get(place).unwrap_or(Value::copy_of(place))
    }

    /// The same, computed first if it would otherwise be computed twice.
    pub fn shared_value(&mut self, place: Place) -> Value {
        if matches!(self.value(place), Value::Binary(..)) {
            self.force(place);
        }
        self.value(place)
    }

    /// What the machine has in each place, computed first where it is not an atom.
    pub fn atoms<const N: usize>(&mut self, places: [Place; N]) -> [Atom; N] {
        for place in places {
            if !matches!(self.value(place), Value::Atom(_)) {
                self.force(place);
            }
        }
        places.map(|place| if let Value::Atom(atom) = self.value(place) { atom } else { Atom::In(place) })
    }

    pub fn defer(&mut self, place: Place, value: Value) -> Translation {
        if value == Value::copy_of(place) {
            self.deferred.remove(place);
        } else if self.deferred.would_circle(place, value) {
            return Err(Refusal);
        } else {
            self.deferred.insert(place, value);
        }
        Ok(())
    }

    pub fn push(&mut self, value: Value) -> Translation {
        self.move_top(1)?;
        self.defer(Place::Slot(self.top), value)
    }

    pub fn force(&mut self, place: Place) {
        let Some(value) = self.deferred.get(place) else { return };
        self.force_readers(place, |_| false);
        self.deferred.remove(place);
        self.emit_set(place, value);
    }

    pub fn force_all(&mut self, is_chosen: impl Fn(Place, Value) -> bool) {
        while let Some(&(place, _)) = self.deferred.writes().iter().find(|&&(place, value)| is_chosen(place, value)) {
            self.force(place);
        }
    }

    /// Computes the deferred operations below `slot`. In `(a + b) * v[i]` the sum is needed anyway, and if it were forced
    /// between the checks of `v[i]`, those could not become one shortcut.
    pub fn compute_below(&mut self, slot: Word) {
        self.force_all(|place, value| place < Place::Slot(slot) && matches!(value, Value::Binary(..)));
    }

    /// Prepares for a write to `place`. A reader that `is_replaced` is about to get another value, and may stay.
    pub fn force_readers(&mut self, place: Place, is_replaced: impl Fn(Place) -> bool) {
        let must_go =
            |&&(reader, value): &&(Place, Value)| reader != place && value.reads(place) && !is_replaced(reader);
        while let Some(&(reader, _)) = self.deferred.writes().iter().find(must_go) {
            self.force(reader);
        }
    }

    pub fn limit_deferred(&mut self) {
        while self.deferred.writes().len() > MOST_DEFERRED {
            self.force(self.deferred.writes()[0].0);
        }
    }

    /// Really writes `to` with what the machine has in `from`.
    pub fn copy_now(&mut self, to: Place, from: Place) {
        if to == from {
            return self.force(to);
        }
        if self.value(from) == Value::copy_of(to) {
            return self.deferred.remove(to);
        }
        self.force_readers(to, |reader| reader == from);
        let value = self.value(from);
        self.deferred.remove(to);
        self.emit_set(to, value);
        if matches!(value, Value::Binary(..)) {
            self.deferred.insert(from, Value::copy_of(to));
        }
    }

    /// Two copies into neighbouring slots become one operation.
    fn emit_set(&mut self, to: Place, value: Value) {
        if let (Place::Slot(second), Value::Atom(later)) = (to, value)
            && let Some(last) = self.trace.operations.last_mut()
            && let Operation::Set { to: Place::Slot(first), value: Value::Atom(earlier) } = *last
            && first.abs_diff(second) == 1
            && later != Atom::in_slot(first)
        {
            let (low, high) = if first < second { (earlier, later) } else { (later, earlier) };
            *last = Operation::SetPair { to: first.min(second), low, high };
        } else {
            self.emit(Operation::Set { to, value });
        }
    }

    pub fn emit(&mut self, operation: Operation) {
        self.trace.operations.push(operation);
    }

    /// An exit to `address`, with the instructions before the current one done.
    pub fn exit_to(&mut self, address: Word, misses: u8) -> usize {
        let point = Point { address, misses, deferred: self.deferred.seen_from(self.top) };
        let (instructions, cycles) = (self.position as u32, self.cycles);
        self.trace.exits.push(Exit { point, top: self.top, instructions, cycles, needs_stepper: false });
        self.trace.exits.len() - 1
    }

    /// An exit for when a guess about the current instruction is wrong. Another trace may guess again.
    pub fn exit_on_miss(&mut self) -> usize {
        self.exit_to(self.current().address(), self.misses() + 1)
    }

    /// An exit that hands the current instruction to the stepper.
    pub fn exit_to_stepper(&mut self) -> usize {
        let exit = self.exit_on_miss();
        self.trace.exits[exit].needs_stepper = true;
        exit
    }
}
