//! The registers, the counts and all else that a run changes outside memory.

use std::ops::{Index, IndexMut, Range};

use ssm_assembly::instruction::{Register, Word};

use crate::host::Stream;
use crate::stop::Overrun;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Registers(pub [Word; 8]);

impl Index<Register> for Registers {
    type Output = Word;

    #[inline(always)]
    fn index(&self, register: Register) -> &Word {
        &self.0[register as usize]
    }
}

impl IndexMut<Register> for Registers {
    #[inline(always)]
    fn index_mut(&mut self, register: Register) -> &mut Word {
        &mut self.0[register as usize]
    }
}

/// Everything but the memory that a run changes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct State {
    pub registers: Registers,
    /// The instructions completed, `halt` included. One that faults is not.
    pub instructions: u64,
    pub cycles: u64,
    pub output_bytes: u64,
    pub is_halted: bool,
    pub exit_status: Word,
    /// Where traps 0 and 1 write.
    pub stream: Stream,
    /// For each stream, the first half of a surrogate pair, which trap 1 holds back until it has the second.
    pub high_surrogates: [Option<u16>; 2],
    /// For each stream, whether the program has closed it.
    pub is_closed: [bool; 2],
    /// A call that finds SP above the limit goes to the handler.
    pub stack_limit: Word,
    pub stack_handler: Word,
    /// From the lowest to the highest word that `sth` and `stmh` have written. Until then it is empty, and starts at
    /// the end of memory.
    pub heap: Range<Word>,
    /// On a stock machine, the first overrun and the address of its instruction. Later ones are not looked for.
    pub overrun: Option<(Overrun, Word)>,
}
