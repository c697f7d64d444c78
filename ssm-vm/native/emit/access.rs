//! Loads and stores through a pointer, and the checks that keep each in its zone.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I8, I32, I64};
use cranelift_codegen::ir::{InstBuilder, Value};
use ssm_assembly::instruction::{Register, Word};
use ssm_machine::engine::Place;

use super::Emitter;
use super::places::Location;
use super::state::Content;
use crate::plan::region::{Access, Wide, Zone};
use crate::profile::{HEAP_MARGIN, anchor, heap_pointers};
use crate::run::Context;

/// So many checked pointers are remembered.
const MOST_HEAP_POINTERS: usize = 32;

impl Emitter<'_> {
    pub fn load(&mut self, to: Word, access: &Access, kind: Wide) {
        let from = self.locate(access, false);
        self.fill_slots(to, from, access.words.len() as Word, kind);
    }

    pub fn store(&mut self, from: Word, access: &Access) {
        let to = self.locate(access, true);
        self.copy_slots(to, from, access.words.len() as Word);
        if access.zone == Zone::Anywhere {
            self.state.known.retain(|known| known.place.slot().is_none());
        }
    }

    /// Takes an exit unless HP is at or above the heap's start. There nothing is overrun, since all slots lie below.
    pub fn allocate(&mut self, first: Word, words: Word) {
        let (pointer, start) = (Place::Register(Register::HP), self.region.allocated_start);
        let content = self.content(pointer);
        let address = self.word(content);
        let fits = self.is_among(address, start, self.region.bounds.memory_end - words + 1 - start);
        self.guard(fits);
        let to = self.location_of(address);
        self.copy_slots(to, first, words);
        let [last, end] = [words - 1, words].map(|distance| self.add(content, distance));
        self.set(Place::Slot(first), last);
        self.set(pointer, end);

        let (highest, end) = (self.in_context(offset_of!(Context, allocated_end)), self.word(end));
        let before = self.read(I32, highest);
        let after = self.code.ins().smax(before, end);
        self.write(after, highest);
    }

    pub fn expect_heap(&mut self, slot: Word) {
        let content = self.content(Place::Slot(slot));
        let (value, offset) = self.as_sum(content);
        self.check_heap_pointer(value, offset);
    }

    /// Takes an exit unless all the words are in the zone, which is always within memory.
    fn locate(&mut self, access: &Access, is_store: bool) -> Location {
        let (bounds, words) = (self.region.bounds, access.words.len() as Word);
        let pointer = self.content(access.pointer);
        if access.zone == Zone::Heap {
            return self.locate_in_heap(pointer, access);
        }
        if access.zone == Zone::Anywhere {
            self.save(|known| known.place.slot().is_some());
        }
        let start = self.add(pointer, access.words.start);
        let address = self.word(start);
        let lowest = if is_store && access.zone != Zone::Code { bounds.code_end } else { 0 };
        let end = if access.zone == Zone::Code { bounds.code_end } else { bounds.memory_end };
        let is_fixed = |start| (lowest..=end.min(self.region.floor) - words).contains(&start);
        if !matches!(start, Content::Constant(start) if is_fixed(start)) {
            let is_within = self.is_among(address, lowest, end - words + 1 - lowest);
            self.guard(is_within);
            if matches!(access.zone, Zone::Apart { .. }) {
                self.check_apart(address, words);
            }
        }
        if is_store && access.zone == Zone::Code {
            self.check_unclaimed(address);
        }
        self.location_of(address)
    }

    fn locate_in_heap(&mut self, pointer: Content, access: &Access) -> Location {
        let ((value, offset), words) = (self.as_sum(pointer), access.words.len() as Word);
        let first = offset.wrapping_add(access.words.start);
        let covers = |&&(other, checked): &&(Value, Word)| {
            other == value && (0..=HEAP_MARGIN - words).contains(&first.wrapping_sub(checked))
        };
        let checked = self.state.heap_pointers.iter().find(covers).map(|pointer| pointer.1);
        let checked = checked.unwrap_or(offset.wrapping_add(anchor(&access.words)));
        self.check_heap_pointer(value, checked);
        // The check has computed `pointer - heap_start`. That is used again, with `heap_start` in the constant offset of
        // the access, unless so many bytes would not fit there.
        let start = Some(self.region.bounds.heap_start).filter(|&start| start < Word::MAX / 8).unwrap_or(0);
        let distance = self.plus(value, checked.wrapping_sub(start));
        self.location_of(distance).after(start + first.wrapping_sub(checked))
    }

    fn check_heap_pointer(&mut self, value: Value, offset: Word) {
        if self.state.heap_pointers.contains(&(value, offset)) {
            return;
        }
        let pointers = heap_pointers(self.region.bounds);
        let is_in_heap = self.is_among(value, pointers.start.wrapping_sub(offset), pointers.end - pointers.start);
        self.guard(is_in_heap);
        self.state.heap_pointers.insert(0, (value, offset));
        self.state.heap_pointers.truncate(MOST_HEAP_POINTERS);
    }

    fn check_apart(&mut self, address: Value, words: Word) {
        let (origin, slots) = (self.word(Content::Address(0)), &self.region.slots);
        let slot = self.code.ins().isub(address, origin);
        let meets_slots = self.is_among(slot, slots.start - words + 1, slots.end - slots.start + words - 1);
        let is_apart = self.code.ins().icmp_imm_u(IntCC::Equal, meets_slots, 0);
        self.guard(is_apart);
    }

    fn check_unclaimed(&mut self, address: Value) {
        let table = self.in_context(offset_of!(Context, claimed));
        let (table, index) = (self.read(I64, table), self.code.ins().uextend(I64, address));
        let base = self.code.ins().iadd(table, index);
        let is_claimed = self.read(I8, Location { base, bytes: 0 });
        let is_free = self.code.ins().icmp_imm_u(IntCC::Equal, is_claimed, 0);
        self.guard(is_free);
    }

    fn location_of(&mut self, address: Value) -> Location {
        let address = self.code.ins().uextend(I64, address);
        self.location(address)
    }
}
