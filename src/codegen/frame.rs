//! A method's frame: which slot each local has, and the last step that fits the code to it.
//!
//! Below MP lie the return address and, before it, the arguments; the locals lie above. Code is always generated that
//! way. Where the frame is dropped, each access is rewritten to count from SP, whose depth is known at every point.

use mjc_tree::{Local, LocalId, Type};
use rustc_hash::FxHashSet;

use super::code::{Code, Instruction, Item, Opcode, Operand};

/// A named variable. Each instruction refers to the newest in scope, and that to the one before it.
#[derive(Clone, Copy)]
pub struct Scope {
    pub outer: u32,
    pub local: LocalId,
}

#[derive(Default)]
pub struct Frame {
    pub locals: Vec<Local>,
    /// The distance from MP of each local that has been declared.
    slots: Vec<i32>,
    pub scopes: Vec<Scope>,
    pub argument_words: i32,
    /// The words of locals that are in use, and the most there ever were.
    pub used: i32,
    size: i32,
    /// The slots that hold a reference at some time.
    reference_slots: FxHashSet<i32>,
    /// Whether the method needs MP, as a handler does to find its way back.
    pub must_stay: bool,
    pub is_dropped: bool,
}

impl Frame {
    pub fn new(locals: &[Local], parameters: usize) -> Frame {
        let argument_words = locals[..parameters].iter().map(|local| local.ty.words()).sum();
        let mut slots = vec![0; locals.len()];
        let mut next = -1 - argument_words;
        for (slot, local) in slots.iter_mut().zip(&locals[..parameters]) {
            *slot = next;
            next += local.ty.words();
        }
        let references = slots.iter().zip(&locals[..parameters]).filter(|(_, local)| local.ty == Type::Reference);
        let reference_slots = references.map(|(&slot, _)| slot).collect();
        Frame { locals: locals.to_vec(), slots, argument_words, reference_slots, ..Frame::default() }
    }

    /// Takes `words` free slots and gives the first.
    pub fn take(&mut self, words: i32) -> i32 {
        self.used += words;
        self.size = self.size.max(self.used);
        self.used - words + 1
    }

    pub fn declare(&mut self, local: LocalId) {
        let slot = self.take(self.words(local));
        self.slots[local.0 as usize] = slot;
        if self.locals[local.0 as usize].ty == Type::Reference {
            self.reference_slots.insert(slot);
        }
    }

    pub fn may_hold_reference(&self, slot: i32) -> bool {
        self.reference_slots.contains(&slot)
    }

    /// The scope that adds `local`, if it has a name, to the scope `outer`.
    pub fn enter_scope(&mut self, outer: u32, local: LocalId) -> u32 {
        if self.locals[local.0 as usize].name.is_none() {
            return outer;
        }
        self.scopes.push(Scope { outer, local });
        self.scopes.len() as u32
    }

    pub fn slot(&self, local: LocalId) -> i32 {
        self.slots[local.0 as usize]
    }

    pub fn words(&self, local: LocalId) -> i32 {
        self.locals[local.0 as usize].ty.words()
    }

    pub fn size(&self) -> i32 {
        self.size
    }

    /// Where the source map says that `local` is: from MP, or without a frame from the word above the return address.
    pub fn mapped_slot(&self, local: LocalId) -> i32 {
        let slot = self.slot(local);
        if self.is_dropped && slot > 0 { slot - 1 } else { slot }
    }

    /// Fills in the frame's size, and drops the frame if that is wanted and possible.
    pub fn fit(&mut self, code: &mut Code, wants_no_frame: bool) {
        self.is_dropped = wants_no_frame && !self.must_stay;
        let mut depth = 0;
        for item in &mut code.items {
            match item {
                Item::Label(label) => depth = code.labels[label.0 as usize].depth.unwrap_or(depth),
                Item::Instruction(instruction) => {
                    let growth = if self.is_dropped { instruction.growth() } else { 0 };
                    if let Operand::PastFrame(distance) = instruction.operand {
                        instruction.operand = Operand::Number(self.size + distance);
                    }
                    if self.is_dropped {
                        self.count_from_stack_pointer(instruction, depth);
                    }
                    depth += growth;
                }
            }
        }
    }

    fn count_from_stack_pointer(&self, instruction: &mut Instruction, depth: i32) {
        let slot = instruction.number().unwrap_or(0);
        // The saved MP no longer lies between the arguments and the locals.
        let distance = || slot + i32::from(slot < 0) - self.size - depth;
        let (opcode, operand) = match instruction.opcode {
            Opcode::Link => (Opcode::Ajs, self.size),
            Opcode::Unlink => (Opcode::Ajs, -self.size - depth),
            Opcode::Ldl => (Opcode::Lds, distance()),
            Opcode::Ldla => (Opcode::Ldsa, distance()),
            Opcode::Ldml => (Opcode::Ldms, distance()),
            Opcode::Stl => (Opcode::Sts, distance()),
            Opcode::Stml => (Opcode::Stms, distance()),
            _ => return,
        };
        (instruction.opcode, instruction.operand) = (opcode, Operand::Number(operand));
    }
}
