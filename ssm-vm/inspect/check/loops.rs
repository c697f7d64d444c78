//! Finds the loop whose stack keeps growing: a backward branch that one call takes with a higher SP every time.

use rustc_hash::FxHashMap;
use ssm_assembly::instruction::Register::{PC, SP};
use ssm_assembly::instruction::{Instruction, Opcode, Word};
use ssm_machine::Machine;

use super::mistake::Mistake;
use crate::calls::{Calls, Transfer};

/// The stack must have grown in this many rounds in a row.
const SUSPECT_ROUNDS: u32 = 3;

/// The last time that a branch was taken.
#[derive(Clone, Copy)]
struct Round {
    /// The call that took it, named by the step at which it began.
    call: u64,
    stack_pointer: Word,
    growing_rounds: u32,
}

#[derive(Default)]
pub(super) struct Loops {
    calls: Calls,
    call_starts: Vec<u64>,
    rounds: FxHashMap<Word, Round>,
}

impl Loops {
    /// `instruction`, at `address`, has just run.
    pub fn follow(&mut self, machine: &Machine, address: Word, instruction: Instruction) -> Option<Mistake> {
        match self.calls.follow(machine, address, instruction) {
            Transfer::Entered => self.call_starts.push(machine.state.instructions),
            Transfer::Left(count) => self.call_starts.truncate(self.call_starts.len() - count),
            Transfer::None => {}
        }
        let head = machine.register(PC);
        if !matches!(instruction.opcode, Opcode::Bra | Opcode::Brf | Opcode::Brt) || head > address {
            return None;
        }
        let (call, stack_pointer) = (self.call_starts.last().copied().unwrap_or(0), machine.register(SP));
        let round = self.rounds.entry(address).or_insert(Round { call, stack_pointer, growing_rounds: 0 });
        let growth = if round.call == call { stack_pointer.saturating_sub(round.stack_pointer) } else { 0 };
        let growing_rounds = if growth > 0 { round.growing_rounds + 1 } else { 0 };
        *round = Round { call, stack_pointer, growing_rounds };
        (growing_rounds == SUSPECT_ROUNDS).then_some(Mistake::GrowingLoop { growth, head })
    }
}
