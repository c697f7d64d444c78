//! Writes that the machine has made and an engine has not, and the places and values that describe them.
//!
//! The native engine uses these too.

use ssm_assembly::instruction::{Opcode, Register, Word};

use crate::{Machine, arithmetic};

/// Something that holds a word. A slot is a distance from SP at the start of a trace or a region. The register is never
/// PC or SP, since the decoders know what those hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Place {
    Slot(Word),
    Register(Register),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Atom {
    Constant(Word),
    /// The address of a slot.
    Address(Word),
    /// What the place really holds, whatever write to it is deferred.
    In(Place),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Value {
    Atom(Atom),
    /// While it is deferred, never a division that could fault.
    Binary(Opcode, Atom, Atom),
}

impl Place {
    pub const MARK_POINTER: Place = Place::Register(Register::MP);

    /// The register with this number, unless it is PC or SP.
    pub fn of_register(number: Word) -> Option<Place> {
        let is_place = |register: &Register| ![Register::PC, Register::SP].contains(register);
        Register::from_word(number).filter(is_place).map(Place::Register)
    }

    pub fn slot(self) -> Option<Word> {
        match self {
            Place::Slot(slot) => Some(slot),
            Place::Register(_) => None,
        }
    }

    /// The slot above it, where the second word of a long or a double would be.
    pub fn next_slot(self) -> Option<Place> {
        self.slot().map(|slot| Place::Slot(slot + 1))
    }

    pub(super) fn shifted(self, distance: Word) -> Place {
        self.slot().map_or(self, |slot| Place::Slot(slot + distance))
    }
}

impl Atom {
    pub fn in_slot(slot: Word) -> Atom {
        Atom::In(Place::Slot(slot))
    }

    /// What an instruction reads from `register`, if the next instruction is at `next` and SP points at the slot `top`.
    pub fn in_register(register: Register, next: Word, top: Word) -> Atom {
        match register {
            Register::PC => Atom::Constant(next),
            Register::SP => Atom::Address(top),
            _ => Atom::In(Place::Register(register)),
        }
    }

    pub fn place(self) -> Option<Place> {
        match self {
            Atom::Constant(_) | Atom::Address(_) => None,
            Atom::In(place) => Some(place),
        }
    }

    fn shifted(self, distance: Word) -> Atom {
        match self {
            Atom::Constant(_) => self,
            Atom::Address(slot) => Atom::Address(slot.wrapping_add(distance)),
            Atom::In(place) => Atom::In(place.shifted(distance)),
        }
    }
}

impl Value {
    pub fn constant(word: Word) -> Value {
        Value::Atom(Atom::Constant(word))
    }

    pub fn address_of(slot: Word) -> Value {
        Value::Atom(Atom::Address(slot))
    }

    /// The slot that it is the address of.
    pub fn addressed_slot(self) -> Option<Word> {
        if let Value::Atom(Atom::Address(slot)) = self { Some(slot) } else { None }
    }

    pub fn copy_of(place: Place) -> Value {
        Value::Atom(Atom::In(place))
    }

    /// The places that it is computed from.
    pub fn sources(self) -> impl Iterator<Item = Place> {
        let places = match self {
            Value::Atom(atom) => [atom.place(), None],
            Value::Binary(_, left, right) => [left.place(), right.place()],
        };
        places.into_iter().flatten()
    }

    pub fn reads(self, place: Place) -> bool {
        match self {
            Value::Atom(atom) => atom == Atom::In(place),
            Value::Binary(_, left, right) => left == Atom::In(place) || right == Atom::In(place),
        }
    }

    pub(super) fn shifted(self, distance: Word) -> Value {
        match self {
            Value::Atom(atom) => Value::Atom(atom.shifted(distance)),
            Value::Binary(opcode, left, right) => {
                Value::Binary(opcode, left.shifted(distance), right.shifted(distance))
            }
        }
    }
}

/// A parallel assignment, in order of place. No two writes depend on each other in a circle, so they can also be made
/// one by one: each after those that read its place.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Deferred(Vec<(Place, Value)>);

impl Deferred {
    pub fn writes(&self) -> &[(Place, Value)] {
        &self.0
    }

    pub fn get(&self, place: Place) -> Option<Value> {
        self.0.iter().find(|write| write.0 == place).map(|write| write.1)
    }

    pub fn insert(&mut self, place: Place, value: Value) {
        match self.0.binary_search_by_key(&place, |write| write.0) {
            Ok(index) => self.0[index].1 = value,
            Err(index) => self.0.insert(index, (place, value)),
        }
    }

    pub fn remove(&mut self, place: Place) {
        self.retain(|other, _| other != place);
    }

    pub fn retain(&mut self, keep: impl Fn(Place, Value) -> bool) {
        self.0.retain(|&(place, value)| keep(place, value));
    }

    /// Whether deferring `value` into `place` would close a circle.
    pub fn would_circle(&self, place: Place, value: Value) -> bool {
        if !self.0.iter().any(|&(reader, value)| reader != place && value.reads(place)) {
            return false;
        }
        let mut waiting = vec![(place, value)];
        let mut seen = Vec::new();
        while let Some((reader, value)) = waiting.pop() {
            if reader != place && value.reads(place) {
                return true;
            }
            for source in value.sources().filter(|&source| source != place) {
                if let Some(next) = self.get(source).filter(|_| !seen.contains(&source)) {
                    seen.push(source);
                    waiting.push((source, next));
                }
            }
        }
        false
    }

    /// The same writes, with `origin` as slot 0.
    pub fn seen_from(&self, origin: Word) -> Deferred {
        Deferred(self.0.iter().map(|(place, value)| (place.shifted(-origin), value.shifted(-origin))).collect())
    }

    /// Makes all the writes. Slot 0 is at the address `origin`.
    pub fn apply(&self, machine: &mut Machine, origin: Word) {
        fn apply_from(writes: &[(Place, Value)], machine: &mut Machine, origin: Word) {
            let Some((&(place, value), later)) = writes.split_first() else { return };
            // Every value is computed on the way down, before any is stored on the way up.
            let word = evaluate(value, machine, origin);
            apply_from(later, machine, origin);
            match place {
                Place::Slot(slot) => machine.memory[(origin + slot) as usize] = word,
                Place::Register(register) => machine.state.registers[register] = word,
            }
        }
        apply_from(&self.0, machine, origin);
    }
}

fn evaluate(value: Value, machine: &Machine, origin: Word) -> Word {
    let read = |atom| match atom {
        Atom::Constant(word) => word,
        Atom::Address(slot) => origin.wrapping_add(slot),
        Atom::In(Place::Slot(slot)) => machine.memory[(origin + slot) as usize],
        Atom::In(Place::Register(register)) => machine.register(register),
    };
    match value {
        Value::Atom(atom) => read(atom),
        Value::Binary(opcode, left, right) => arithmetic::binary(opcode, read(left), read(right)).unwrap_or(0),
    }
}
