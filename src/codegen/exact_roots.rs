//! What a program does so that it gets its memory back after catching an OutOfMemoryError.
//!
//! The collector takes any word of the globals or the stack that points into the heap for a reference. Two kinds of
//! word could then keep alive what the program has let go of:
//!
//! ```text
//! try {
//!     List<Integer> list = new LinkedList<>();    // a reference that stays in its slot once out of scope
//!     while (true) list.add(count++);             // a number that grows to look like an address
//! } catch (OutOfMemoryError error) {}
//! ```
//!
//! So in a program that may catch that error, and in no other, slots are cleared when a frame is made and when their
//! scope ends; the first slot of a frame has a bit for each that holds only numbers; and the static fields that are
//! numbers come first among the globals, where the collector does not look.

use std::ops::Range;

use mjc_tree::{LocalId, Type};

use crate::code::Opcode;
use crate::generator::Generator;
use crate::symbols::{FIRST_GLOBAL, Global, Symbol};

/// The slots that the description of a frame covers, from its lowest bit up. `Collector.java` has the same.
const DESCRIBED_SLOTS: Range<i32> = -8..24;

impl Generator<'_> {
    pub fn has_exact_roots(&self) -> bool {
        self.program.catches_out_of_memory && self.linked.allocates
    }

    /// The library's frames are soon gone, so only the user's are kept clean.
    fn cleans_this_frame(&self) -> bool {
        self.has_exact_roots() && self.method.is_some_and(|method| !self.program.is_library(method))
    }

    /// Must come before any other global is placed.
    pub fn place_number_fields(&mut self) {
        if !self.has_exact_roots() {
            return;
        }
        for &id in &self.linked.reachable.fields {
            if self.program[id].is_static && self.program[id].ty != Type::Reference {
                self.global(Global::Field(id));
            }
        }
        self.number_field_words = self.symbols.global_words;
    }

    /// `Machine.globals()`
    pub fn push_first_root(&mut self) {
        self.push_address(Symbol::Globals);
        self.code.with(Opcode::Ldaa, FIRST_GLOBAL + self.number_field_words);
    }

    pub fn reserve_frame_description(&mut self) {
        if self.has_exact_roots() {
            self.frame.take(1);
            // The collector finds the description through MP. The allocator's arguments are often large numbers.
            let is_support = self.linked.support.values().any(|&method| Some(method) == self.method);
            self.frame.must_stay = self.cleans_this_frame() || is_support;
        }
    }

    /// Fills the slots, right after the `link` with which the finished code of a method starts.
    pub fn initialize_frame(&mut self) {
        if !self.has_exact_roots() {
            return;
        }
        let body = self.code.items.split_off(1);
        let has_frame = self.frame.must_stay || !self.options.is_for_speed();
        let slots = (-1 - self.frame.argument_words..=self.frame.size()).filter(|slot| DESCRIBED_SLOTS.contains(slot));
        let numbers: Vec<i32> = slots.filter(|&slot| has_frame && !self.frame.may_hold_reference(slot)).collect();
        self.code.keep_last_position();
        self.code.scope = 0;
        let description = numbers.iter().fold(0, |bits, slot| bits | 1 << (slot - DESCRIBED_SLOTS.start));
        self.code.constant(description).saying("the slots with numbers");
        self.code.with(Opcode::Stl, 1);
        for slot in (2..=self.frame.size()).filter(|slot| !numbers.contains(slot)) {
            self.clear_slot(slot);
        }
        self.code.items.extend(body);
    }

    /// At the end of the block that declares `locals`.
    pub fn clear_locals(&mut self, locals: &[LocalId]) {
        for &local in locals {
            if self.cleans_this_frame() && self.frame.locals[local.0 as usize].ty == Type::Reference {
                self.clear_slot(self.frame.slot(local));
            }
        }
    }

    /// Where a jump or a throw lands that has left any number of blocks, whose slots lie above `last_in_scope`.
    pub fn clear_slots_above(&mut self, last_in_scope: i32) {
        if self.cleans_this_frame() {
            for slot in last_in_scope + 1..=self.frame.size() {
                if self.frame.may_hold_reference(slot) {
                    self.clear_slot(slot);
                }
            }
        }
    }

    fn clear_slot(&mut self, slot: i32) {
        self.code.constant(0);
        self.code.with(Opcode::Stl, slot).saying("nothing for the collector");
    }
}
