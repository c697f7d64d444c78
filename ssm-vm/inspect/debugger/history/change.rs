//! What one step did, so that it can be shown or taken back.

use ssm_assembly::instruction::{Instruction, Word};
use ssm_machine::{Observer, Registers};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Change {
    pub instruction: Option<Instruction>,
    pub registers_before: Registers,
    /// Each word written, with what it held before.
    pub writes: Vec<(Word, Word)>,
}

impl Change {
    pub fn wrote(&self, address: Word) -> bool {
        self.writes.iter().any(|write| write.0 == address)
    }
}

impl Observer for Change {
    #[inline]
    fn write(&mut self, address: Word, old: Word, _new: Word) {
        self.writes.push((address, old));
    }
}
