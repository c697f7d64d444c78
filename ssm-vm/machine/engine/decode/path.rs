//! The decoder's input: instructions as the stepper ran them, with the values that guide its guesses.

use ssm_assembly::instruction::{Instruction, Opcode, Register, Word};
use ssm_assembly::trap::Trap;

use crate::{Machine, MachineKind, Registers, arithmetic};

/// A move of more words is left to the stepper.
pub const MOST_WORDS_MOVED: Word = 64;

#[derive(Clone, Copy, Debug)]
pub struct Observed {
    pub instruction: Instruction,
    /// Before the instruction.
    pub registers: Registers,
    /// The word on top of the stack before it.
    pub top_word: Word,
    /// PC after it.
    pub next: Word,
    pub cycles: u64,
}

impl Observed {
    pub fn address(&self) -> Word {
        self.registers[Register::PC]
    }

    /// The address of the instruction that follows it in memory.
    pub fn end(&self) -> Word {
        self.address() + self.instruction.opcode.size()
    }

    /// Whether it went back to the start of a loop.
    pub fn closes_loop(&self) -> bool {
        matches!(self.instruction.opcode, Opcode::Bra | Opcode::Brf | Opcode::Brt) && self.next <= self.address()
    }
}

/// Whether a trace could ever hold the instruction. Of the traps, it holds only printing and arithmetic.
pub fn is_translatable(instruction: Instruction, machine: &Machine) -> bool {
    match instruction.opcode {
        Opcode::Halt => false,
        Opcode::Trap => match Trap::from_word(instruction.operands[0]) {
            Some(Trap::PrintInteger | Trap::PrintCharacter) => true,
            trap => machine.settings.kind == MachineKind::Large && trap.and_then(arithmetic::widths).is_some(),
        },
        _ => (0..=MOST_WORDS_MOVED).contains(&instruction.words_moved()),
    }
}
