//! Follows calls and returns as they happen, for the tools that watch a whole run.
//!
//! A function may move its return address before `ret`, so a return is known by where it goes, not by SP. Only when
//! SP is loaded outright, as an exception handler does, are the calls above it given up.

use ssm_assembly::instruction::Register::{PC, SP};
use ssm_assembly::instruction::{Instruction, Opcode, Word};
use ssm_machine::Machine;

/// Deeper calls are not followed. Only a program that calls without ever returning gets here with stack to spare.
const MOST_CALLS: usize = 1 << 24;

/// What an instruction did to the calls in progress.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Transfer {
    None,
    Entered,
    /// This many calls have ended.
    Left(usize),
}

struct Call {
    return_address: Word,
    return_slot: Word,
}

#[derive(Default)]
pub struct Calls(Vec<Call>);

impl Calls {
    /// `instruction`, at `address`, has just run.
    #[inline]
    pub fn follow(&mut self, machine: &Machine, address: Word, instruction: Instruction) -> Transfer {
        let stored = (instruction.opcode == Opcode::Str).then_some(instruction.operands[0]);
        let depth = self.0.len();
        if matches!(instruction.opcode, Opcode::Bsr | Opcode::Jsr) && depth < MOST_CALLS {
            self.0
                .push(Call { return_address: address + instruction.opcode.size(), return_slot: machine.register(SP) });
            return Transfer::Entered;
        }
        if instruction.opcode == Opcode::Ret || stored == Some(PC as Word) {
            self.0.pop_if(|call| call.return_address == machine.register(PC));
        }
        if instruction.opcode == Opcode::Ret && self.0.len() == depth || stored == Some(SP as Word) {
            while self.0.pop_if(|call| call.return_slot > machine.register(SP)).is_some() {}
        }
        if self.0.len() == depth { Transfer::None } else { Transfer::Left(depth - self.0.len()) }
    }
}
