//! Reads and writes slots and registers, and saves them in memory.

use std::mem::offset_of;
use std::ops::Range;

use cranelift_codegen::ir::condcodes::FloatCC;
use cranelift_codegen::ir::immediates::Ieee64;
use cranelift_codegen::ir::types::{F64, F64X2, I32, I32X4, I64};
use cranelift_codegen::ir::{InstBuilder, MemFlagsData, Type, Value};
use ssm_assembly::instruction::Word;
use ssm_machine::arithmetic;
use ssm_machine::engine::{Atom, Place};

use super::state::{Content, Known, Pair};
use super::{CHECKED, Emitter};
use crate::plan::region::{FEW_WORDS, Wide};
use crate::run::Context;

/// Where words lie in the host's memory.
#[derive(Clone, Copy)]
pub struct Location {
    pub base: Value,
    pub bytes: i32,
}

impl Location {
    pub fn after(self, words: Word) -> Location {
        Location { base: self.base, bytes: self.bytes + 4 * words }
    }
}

impl Wide {
    pub fn value_type(self) -> Type {
        if self == Wide::Long { I64 } else { F64 }
    }
}

impl Emitter<'_> {
    /// Of the word at a 64-bit address.
    pub fn location(&mut self, address: Value) -> Location {
        let bytes = self.code.ins().ishl_imm_u(address, 2);
        Location { base: self.code.ins().iadd(self.state.memory, bytes), bytes: 0 }
    }

    pub fn in_context(&mut self, offset: usize) -> Location {
        Location { base: self.host_address(self.addresses.context), bytes: offset as i32 }
    }

    /// Where the place is when it is saved.
    pub fn home(&mut self, place: Place) -> Location {
        match place {
            Place::Slot(slot) => self.location(self.state.origin).after(slot),
            Place::Register(register) => self.in_context(offset_of!(Context, registers)).after(register as Word),
        }
    }

    pub fn read(&mut self, kind: Type, from: Location) -> Value {
        self.code.ins().load(kind, CHECKED, from.base, from.bytes)
    }

    pub fn write(&mut self, value: Value, to: Location) {
        self.code.ins().store(CHECKED, value, to.base, to.bytes);
    }

    pub fn content(&mut self, place: Place) -> Content {
        self.state.get(place).unwrap_or_else(|| {
            let home = self.home(place);
            let content = Content::of(self.read(I32, home));
            self.state.put(place, content, true);
            content
        })
    }

    pub fn atom(&mut self, atom: Atom) -> Content {
        match atom {
            Atom::Constant(word) => Content::Constant(word),
            Atom::Address(slot) => Content::Address(slot),
            Atom::In(place) => self.content(place),
        }
    }

    pub fn word(&mut self, content: Content) -> Value {
        match content {
            Content::Constant(word) => self.constant(word),
            Content::Address(slot) => {
                let origin = self.code.ins().ireduce(I32, self.state.origin);
                self.plus(origin, slot)
            }
            Content::Sum(value, word) => self.plus(value, word),
            Content::Truth(condition) => self.code.ins().bmask(I32, condition),
            Content::Low(pair) | Content::High(pair) => {
                let bits = self.exact(pair, I64);
                let bits = if content == Content::Low(pair) { bits } else { self.code.ins().ushr_imm_u(bits, 32) };
                self.code.ins().ireduce(I32, bits)
            }
        }
    }

    pub fn word_in(&mut self, place: Place) -> Value {
        let content = self.content(place);
        self.word(content)
    }

    /// The two slots from `first` on. `kind` is how to load them, if they are only in memory.
    pub fn pair_in(&mut self, first: Word, kind: Wide) -> Pair {
        if let Some(pair) = self.state.pair(first) {
            return pair;
        }
        let places = [first, first + 1].map(Place::Slot);
        let value = match places.map(|place| self.state.get(place)) {
            [None, None] => {
                let home = self.home(places[0]);
                let pair = Pair { value: self.read(kind.value_type(), home), is_raw: false };
                self.state.put_pair(first, pair, true);
                return pair;
            }
            [Some(Content::Constant(low)), Some(Content::Constant(high))] => {
                match (kind, arithmetic::join(low, high)) {
                    (Wide::Long, bits) => self.code.ins().iconst(I64, bits),
                    (Wide::Double, bits) => self.code.ins().f64const(Ieee64::with_bits(bits as u64)),
                }
            }
            _ => {
                let words = places.map(|place| self.word_in(place));
                let [low, high] = words.map(|word| self.code.ins().uextend(I64, word));
                let high = self.code.ins().ishl_imm_u(high, 32);
                self.code.ins().bor(low, high)
            }
        };
        Pair { value, is_raw: false }
    }

    /// The pair with the very bits that the machine has.
    pub fn exact(&mut self, pair: Pair, kind: Type) -> Value {
        if !pair.is_raw {
            return self.cast(pair.value, kind);
        }
        // In a vector, since choosing between two doubles would be a branch.
        let nan = arithmetic::double_bits(f64::NAN).to_le_bytes().repeat(2);
        let nan = self.code.func.dfg.constants.insert(nan.into());
        let (nan, lanes) = (self.code.ins().vconst(F64X2, nan), self.code.ins().scalar_to_vector(F64X2, pair.value));
        let is_nan = self.code.ins().fcmp(FloatCC::Unordered, lanes, lanes);
        let is_nan = self.cast(is_nan, F64X2);
        let lanes = self.code.ins().bitselect(is_nan, nan, lanes);
        let value = self.code.ins().extractlane(lanes, 0);
        self.cast(value, kind)
    }

    pub fn type_of(&self, value: Value) -> Type {
        self.code.func.dfg.value_type(value)
    }

    pub fn cast(&mut self, value: Value, kind: Type) -> Value {
        if self.type_of(value) == kind { value } else { self.code.ins().bitcast(kind, MemFlagsData::new(), value) }
    }

    pub fn set(&mut self, place: Place, content: Content) {
        self.state.put(place, content, false);
    }

    /// A pop into a variable is saved at once. Most pushes are soon overwritten, but a variable would burden every exit.
    pub fn move_slots(&mut self, to: Word, from: Word, words: Word, kind: Wide) {
        let is_pop = to < self.current_node().top;
        if words > FEW_WORDS {
            let source = self.saved_slots(from..from + words);
            return self.fill_slots(to, source, words, kind);
        }
        if words == 2 && (from..from + 2).all(|slot| self.state.get(Place::Slot(slot)).is_none()) {
            self.pair_in(from, kind);
        }
        let contents: Vec<Content> = (from..from + words).map(|slot| self.content(Place::Slot(slot))).collect();
        (to..).zip(contents).for_each(|(slot, content)| self.set(Place::Slot(slot), content));
        if is_pop {
            self.save(|known| is_in(known, &(to..to + words)));
        }
    }

    /// Loads the slots from `to` on. `from` holds what the machine has there.
    pub fn fill_slots(&mut self, to: Word, from: Location, words: Word, kind: Wide) {
        if words > FEW_WORDS {
            let home = self.home(Place::Slot(to));
            self.copy_many(home, from, words);
            self.state.known.retain(|known| !is_in(known, &(to..to + words)));
        } else if words == 2 {
            let value = self.read(kind.value_type(), from);
            self.state.put_pair(to, Pair { value, is_raw: false }, false);
        } else {
            for index in 0..words {
                let value = self.read(I32, from.after(index));
                self.set(Place::Slot(to + index), Content::of(value));
            }
        }
    }

    /// Stores the slots from `from` on. All are read before any word is written.
    pub fn copy_slots(&mut self, to: Location, from: Word, words: Word) {
        if words > FEW_WORDS {
            let source = self.saved_slots(from..from + words);
            return self.copy_many(to, source, words);
        }
        let contents: Vec<Content> = (from..from + words).map(|slot| self.content(Place::Slot(slot))).collect();
        let mut index = 0;
        while index < contents.len() {
            index += self.write_first(&contents[index..], to.after(index as Word));
        }
    }

    /// Writes one word, or two that belong together, so that a load of both need not wait. Gives how many.
    fn write_first(&mut self, contents: &[Content], to: Location) -> usize {
        let (value, words) = match *contents {
            [Content::Low(low), Content::High(high), ..] if low == high => {
                (self.exact(low, self.type_of(low.value)), 2)
            }
            [Content::Constant(low), Content::Constant(high), ..] => {
                (self.code.ins().iconst(I64, arithmetic::join(low, high)), 2)
            }
            _ => (self.word(contents[0]), 1),
        };
        self.write(value, to);
        words
    }

    /// Four words at a time, with the last four perhaps overlapping. The two ranges may overlap too.
    fn copy_many(&mut self, to: Location, from: Location, words: Word) {
        let starts = (0..words).step_by(4).map(|start| start.min(words - 4));
        let parts: Vec<(Word, Value)> = starts.map(|start| (start, self.read(I32X4, from.after(start)))).collect();
        parts.into_iter().for_each(|(start, part)| self.write(part, to.after(start)));
    }

    fn saved_slots(&mut self, slots: Range<Word>) -> Location {
        self.save(|known| is_in(known, &slots));
        self.home(Place::Slot(slots.start))
    }

    /// Writes the chosen places to memory, if they are unsaved.
    pub fn save(&mut self, is_chosen: impl Fn(&Known) -> bool) {
        let is_due = |known: &Known| !known.is_saved && is_chosen(known);
        let mut index = 0;
        while let Some(&first) = self.state.known.get(index) {
            let mut words = 1;
            if is_due(&first) {
                let next = first.place.next_slot();
                let second = self.state.known.get(index + 1).filter(|known| Some(known.place) == next && is_due(known));
                let contents = [first.content, second.unwrap_or(&first).content];
                let (contents, home) = (&contents[..=usize::from(second.is_some())], self.home(first.place));
                words = self.write_first(contents, home);
                self.state.known[index..index + words].iter_mut().for_each(|known| known.is_saved = true);
            }
            index += words;
        }
    }
}

fn is_in(known: &Known, slots: &Range<Word>) -> bool {
    known.place.slot().is_some_and(|slot| slots.contains(&slot))
}
