//! Whether a run on the large machine would have fitted in the memory of the course's jar.

use ssm_assembly::instruction::Register::{HP, SP};
use ssm_assembly::instruction::{Instruction, Opcode, Word};
use ssm_assembly::trap::Trap;
use ssm_machine::{Machine, MachineKind, STOCK_HEAP_START, STOCK_MEMORY};

/// How far into memory a run has reached.
pub(super) struct MemoryUse {
    first_heap_pointer: Word,
    highest_stack_pointer: Word,
    highest_written: Word,
    /// A program that asks how much memory there is would have run differently on the jar.
    asked_memory_size: bool,
}

impl MemoryUse {
    pub fn new(machine: &Machine) -> MemoryUse {
        MemoryUse {
            first_heap_pointer: machine.register(HP),
            highest_stack_pointer: 0,
            highest_written: 0,
            asked_memory_size: false,
        }
    }

    pub fn follow(&mut self, machine: &Machine, instruction: Instruction, highest_written: Word) {
        self.highest_stack_pointer = self.highest_stack_pointer.max(machine.register(SP));
        self.highest_written = highest_written;
        self.asked_memory_size |=
            instruction == Instruction { opcode: Opcode::Trap, operands: [Trap::MemorySize as Word, 0] };
    }

    /// The reason why it would not have fitted.
    pub fn why_too_large(&self, machine: &Machine) -> Option<String> {
        if self.asked_memory_size && machine.settings.kind == MachineKind::Large {
            return None;
        }
        let (code, stack, heap) = (machine.program.end(), self.highest_stack_pointer, &machine.state.heap);
        let is_heap_moved = heap.start == self.first_heap_pointer && heap.start != STOCK_HEAP_START;
        let heap_start = if is_heap_moved { STOCK_HEAP_START } else { heap.start };
        let heap_words = heap.len() as Word;
        let reason = if code > STOCK_MEMORY {
            format!("the code alone takes {code}")
        } else if heap_words > 0 && stack >= heap_start {
            format!("the stack reached address {stack}, and the heap starts at {heap_start}")
        } else if stack >= STOCK_MEMORY {
            format!("the stack reached address {stack}")
        } else if heap_words > 0 && heap_start + heap_words > STOCK_MEMORY {
            format!("the heap grew to {heap_words} words, from address {heap_start}")
        } else if !is_heap_moved && self.highest_written >= STOCK_MEMORY {
            format!("it wrote to address {}", self.highest_written)
        } else {
            return None;
        };
        Some(format!("this run would not have fitted the jar's {STOCK_MEMORY} words: {reason}"))
    }
}
