//! Loads and stores. One whose address is a slot's is only a copy; any other is checked to stay in a [`Zone`].

use std::ops::Range;

use ssm_assembly::instruction::Register::{HP, MP};
use ssm_assembly::instruction::{Opcode, Word};

use super::builder::{Builder, Refusal, Translation};
use super::deferred::{Atom, Place, Value};
use super::trace::{Address, NEVER_TAKEN, Operand, Operation, Zone};

const HEAP_POINTER: Place = Place::Register(HP);

/// What an instruction's distance is added to.
#[derive(Clone, Copy)]
enum Base {
    Slot(Word),
    /// The word in a place, and what it was when the path was recorded.
    Pointer(Place, Word),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Use {
    Load,
    Store,
    Allocation,
}

impl Builder<'_> {
    /// The base of a load or a store, and how many words it pops to get it.
    fn base(&mut self, opcode: Opcode) -> Translation<(Base, Word)> {
        use Opcode::*;
        let observed = self.current();
        Ok(match opcode {
            Lds | Ldms | Sts | Stms => (Base::Slot(self.top), 0),
            Ldl | Ldml | Stl | Stml => {
                (self.locate_frame().map_or(Base::Pointer(Place::MARK_POINTER, observed.registers[MP]), Base::Slot), 0)
            }
            _ => match self.stack(0).map(|top| (top, self.value(top)))? {
                (_, Value::Atom(Atom::Address(slot))) => (Base::Slot(slot), 1),
                (top, _) => (Base::Pointer(top, observed.top_word), 1),
            },
        })
    }

    pub fn load(&mut self, opcode: Opcode, distance: Word, words: Word) -> Translation {
        let (base, popped) = self.base(opcode)?;
        let first = self.slots(self.top, 1 - popped, words)?;
        match base {
            _ if words == 0 => {}
            Base::Slot(base) => {
                let from = self.slots(base, distance, words)?;
                for index in in_copying_order(from, first, words) {
                    let value = self.shared_value(Place::Slot(from + index));
                    self.defer(Place::Slot(first + index), value)?;
                }
            }
            Base::Pointer(pointer, observed) => {
                self.compute_below(first);
                let to = self.prepare_result(first, words);
                let zone = self.zone(pointer, observed.wrapping_add(distance), words, Use::Load)?;
                let address = self.address(pointer, distance, words, zone);
                let exit = self.exit_for(&address);
                self.emit(Operation::Load { to, address, exit });
                self.finish_result(first, words, to);
            }
        }
        self.move_top(words - popped)
    }

    pub fn store(&mut self, opcode: Opcode, distance: Word, words: Word) -> Translation {
        let (base, popped) = self.base(opcode)?;
        let first = self.slots(self.top, 1 - popped - words, words)?;
        match base {
            _ if words == 0 => {}
            Base::Slot(base) => {
                let to = self.slots(base, distance, words)?;
                for index in in_copying_order(first, to, words) {
                    self.copy_now(Place::Slot(to + index), Place::Slot(first + index));
                }
            }
            Base::Pointer(pointer, observed) => {
                let zone = self.zone(pointer, observed.wrapping_add(distance), words, Use::Store)?;
                self.store_through(pointer, distance, first..first + words, zone);
            }
        }
        self.move_top(-popped - words)
    }

    pub fn allocate(&mut self, words: Word) -> Translation {
        let first = self.slots(self.top, 1 - words, words)?;
        let zone = self.zone(HEAP_POINTER, self.current().registers[HP], words, Use::Allocation)?;
        self.store_through(HEAP_POINTER, 0, first..first + words, zone);
        self.combine(Place::Slot(first), Opcode::Add, HEAP_POINTER, words - 1)?;
        self.combine(HEAP_POINTER, Opcode::Add, HEAP_POINTER, words)?;
        self.move_top(1 - words)
    }

    fn store_through(&mut self, pointer: Place, distance: Word, slots: Range<Word>, zone: Zone) {
        let words = slots.end - slots.start;
        // Forcing the address can force the value and the other way round, but each is forced at most once.
        let (from, address) = loop {
            let address = self.address(pointer, distance, words, zone.clone());
            match self.operand(slots.start, words) {
                Some(Operand::Slots(slot)) => break (Atom::in_slot(slot), address),
                Some(Operand::Constant(word)) if words == 1 => break (Atom::Constant(word as Word), address),
                _ => self.force_slots(slots.start, words),
            }
        };
        let exit = self.exit_for(&address);
        self.emit(Operation::Store { from, address, exit });
    }

    fn exit_for(&mut self, address: &Address) -> usize {
        if address.zone == Zone::Fixed { NEVER_TAKEN } else { self.exit_on_miss() }
    }

    fn address(&mut self, pointer: Place, distance: Word, words: Word, zone: Zone) -> Address {
        let (base, index, offset) = match self.value(pointer) {
            Value::Atom(Atom::Constant(word)) => (None, None, word),
            Value::Atom(base) => (Some(base), None, 0),
            Value::Binary(Opcode::Add, base, Atom::Constant(word)) => (Some(base), None, word),
            Value::Binary(Opcode::Add, base @ (Atom::In(_) | Atom::Address(_)), Atom::In(Place::Slot(index))) => {
                (Some(base), Some(index), 0)
            }
            _ => {
                self.force(pointer);
                (Some(Atom::In(pointer)), None, 0)
            }
        };
        Address { base, index, offset: offset.wrapping_add(distance), words, zone }
    }

    /// The zone for an access that was at `observed`: the cheapest to check at first, the widest after a miss.
    fn zone(&mut self, pointer: Place, observed: Word, words: Word, purpose: Use) -> Translation<Zone> {
        let (end, bounds) = (observed.checked_add(words).ok_or(Refusal)?, self.bounds);
        let is_constant = matches!(self.value(pointer), Value::Atom(Atom::Constant(_)));
        let stores_in_code = purpose == Use::Store && observed < bounds.code_end;
        Ok(match purpose {
            Use::Allocation if observed >= bounds.heap_start && words > 0 => Zone::Allocation,
            Use::Allocation => return Err(Refusal),
            _ if stores_in_code && words > 1 => return Err(Refusal),
            _ if stores_in_code => Zone::Code,
            _ if is_constant && end <= self.origin + self.trace.lowest_slot => {
                self.floor = self.floor.max(end);
                Zone::Fixed
            }
            _ if self.misses() == 0 && observed >= bounds.heap_start => Zone::Heap,
            _ if self.misses() == 0 && end <= bounds.code_end => Zone::Code,
            _ => self.zone_among_slots(observed - self.origin..end - self.origin, purpose == Use::Store),
        })
    }

    /// A zone that holds `accessed` and no slot with a deferred write; for a store, none that such a write reads either.
    ///
    /// Writes in the way are made first. For an array in the frame, the first guess is the gap around `accessed` between
    /// those that remain. Otherwise it is all that lies outside them, and after two misses none remain.
    fn zone_among_slots(&mut self, accessed: Range<Word>, is_store: bool) -> Zone {
        let slots = move |place: Place, value: Value| {
            value.sources().filter(move |_| is_store).chain([place]).filter_map(Place::slot)
        };
        let avoided = |builder: &Self| -> Vec<Word> {
            builder.deferred.writes().iter().flat_map(|&(place, value)| slots(place, value)).collect()
        };
        let span =
            |slots: &[Word]| slots.iter().min().zip(slots.iter().max()).map_or(0..0, |(&low, &high)| low..high + 1);

        if self.misses() == 0 && accessed.start >= self.trace.lowest_slot && accessed.end <= self.top {
            self.force_all(|place, value| slots(place, value).any(|slot| accessed.contains(&slot)));
            let (below, above): (Vec<Word>, _) = avoided(self).into_iter().partition(|&slot| slot < accessed.start);
            let start = below.into_iter().max().map_or(self.trace.lowest_slot, |slot| slot + 1);
            return Zone::Within(start..above.into_iter().fold(self.top, Word::min));
        }
        let before = span(&avoided(self));
        if self.misses() >= 2 {
            self.force_all(|place, value| slots(place, value).next().is_some());
        } else if before.start < accessed.end && accessed.start < before.end {
            self.force_all(|place, value| slots(place, value).any(|slot| slot < accessed.end));
        }
        Zone::Outside(span(&avoided(self)))
    }

    /// Where to write a result that belongs in the slots from `first` on: straight into the variable that the next
    /// instruction pops it into, if there is one.
    pub fn prepare_result(&mut self, first: Word, words: Word) -> Word {
        let is_apart = |to: &Word| to.abs_diff(first) >= words as u32;
        let to = self.next_store(first + words - 1, words).filter(is_apart).unwrap_or(first);
        let is_replaced = |place: Place| {
            place.slot().is_some_and(|slot| (first..first + words).contains(&slot) || (to..to + words).contains(&slot))
        };
        (to..to + words).for_each(|slot| self.force_readers(Place::Slot(slot), is_replaced));
        to
    }

    pub fn finish_result(&mut self, first: Word, words: Word, to: Word) {
        for index in 0..words {
            self.deferred.remove(Place::Slot(to + index));
            if to != first {
                self.deferred.insert(Place::Slot(first + index), Value::copy_of(Place::Slot(to + index)));
            }
        }
    }

    /// The slots that the next instruction pops `words` words into, with SP at `top`.
    fn next_store(&mut self, top: Word, words: Word) -> Option<Word> {
        let next = self.path.get(self.position + 1)?.instruction;
        let base = match (next.opcode, self.value(Place::MARK_POINTER)) {
            (Opcode::Sts | Opcode::Stms, _) => top,
            (Opcode::Stl | Opcode::Stml, Value::Atom(Atom::Address(mark))) => mark,
            _ => return None,
        };
        let popped = if matches!(next.opcode, Opcode::Sts | Opcode::Stl) { 1 } else { next.words_moved() };
        (popped == words).then(|| self.slots(base, next.operands[0], words).ok())?
    }
}

/// The order in which to copy overlapping words so that each is read before it is overwritten.
fn in_copying_order(from: Word, to: Word, words: Word) -> impl Iterator<Item = Word> {
    (0..words).map(move |index| if to > from { words - 1 - index } else { index })
}
