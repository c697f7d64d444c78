//! The ways out of a region at which the machine is not yet all in memory.
//!
//! An exit's code saves only what the processor's registers alone hold. The rest is in its [`Exit`], for the runner.

use std::mem::offset_of;

use cranelift_codegen::cursor::Cursor;
use cranelift_codegen::ir::{self, InstBuilder};
use ssm_assembly::instruction::{Opcode, Word};
use ssm_machine::engine::{Atom, Deferred, Value};

use super::state::{Content, Known};
use super::{Emitter, calls};
use crate::plan::region::Cost;
use crate::run::Context;

/// A word that so many exits have had to save is saved for good, so that the code stays linear in the region's size.
const OLDEST_UNSAVED: u8 = 2;

/// Exit `n` gives `-1 - n` for PC, which no caller takes for its return address, and the origin for SP.
pub struct Exit {
    pub address: Word,
    /// The slot that SP points at.
    pub top: Word,
    pub deferred: Deferred,
    pub owed: Cost,
}

impl Emitter<'_> {
    /// Takes an exit before the current instruction unless `holds` is other than 0.
    pub fn guard(&mut self, holds: ir::Value) {
        let node = self.current_node();
        self.guard_at(holds, node.address, node.top);
    }

    pub fn guard_at(&mut self, holds: ir::Value, address: Word, top: Word) {
        self.age_unsaved();
        let (next, exit) = (self.new_block(false), self.new_block(true));
        self.fork(holds, next, exit, true);
        self.code.goto_bottom(exit);
        self.take_exit(address, top);
        self.code.goto_bottom(next);
    }

    /// To be called before a fork that has an exit on one side.
    pub fn age_unsaved(&mut self) {
        self.save(|known| known.age >= OLDEST_UNSAVED);
        for index in 0..self.state.known.len() {
            let known = self.state.known[index];
            self.state.known[index].age += u8::from(!known.is_saved && self.description(&known).is_none());
        }
    }

    /// Ends the block. The state stays as it is, for the other paths.
    pub fn take_exit(&mut self, address: Word, top: Word) {
        let (state, mut deferred) = (self.state.clone(), Deferred::default());
        for known in state.known.iter().filter(|known| !known.is_saved) {
            if let Some(value) = self.description(known) {
                deferred.insert(known.place, value);
            }
        }
        self.save(|known| deferred.get(known.place).is_none());
        let number = self.constant(-1 - self.exits.len() as Word);
        self.jump(self.exit_block, &[number, state.origin, state.fuel]);
        self.exits.push(Exit { address, top, deferred, owed: state.owed });
        self.state = state;
    }

    /// How the runner can find the word without the processor's registers, if it can.
    fn description(&self, known: &Known) -> Option<Value> {
        let from_saved = |other: &Known| match (known.content, other.content) {
            (Content::Sum(value, word), Content::Sum(saved, saved_word)) if value == saved => {
                Some(Value::Binary(Opcode::Add, Atom::In(other.place), Atom::Constant(word.wrapping_sub(saved_word))))
            }
            (content, saved) => (content == saved).then(|| Value::copy_of(other.place)),
        };
        match known.content {
            Content::Constant(word) => Some(Value::constant(word)),
            Content::Address(slot) => Some(Value::address_of(slot)),
            _ => self.state.known.iter().filter(|other| other.is_saved).find_map(from_saved),
        }
    }

    /// Fills the two blocks that return. They read the address of the memory anew, so that it need not be kept for them.
    pub fn fill_last_blocks(&mut self) {
        for block in [self.exit_block, self.return_block] {
            let parameters = calls::MACHINE[..3].iter().map(|&kind| self.code.func.dfg.append_block_param(block, kind));
            let mut results: Vec<ir::Value> = parameters.collect();
            self.code.func.layout.append_block(block);
            self.code.func.layout.set_cold(block);
            self.code.goto_bottom(block);
            if block == self.exit_block {
                let entry = self.constant(self.region.nodes[0].address);
                let field = self.in_context(offset_of!(Context, exited_region));
                self.write(entry, field);
            }
            let field = self.in_context(offset_of!(Context, memory));
            results.push(self.read(ir::types::I64, field));
            self.code.ins().return_(&results);
        }
    }
}
