//! The words that `annote` lines have labelled. A word on the stack keeps its caption until it is popped.

use std::collections::BTreeMap;

use ssm_assembly::instruction::Register::{PC, SP};
use ssm_assembly::instruction::Word;
use ssm_assembly::program::{Annotation, Program};
use ssm_machine::Machine;

use super::change::Change;

/// Every snapshot holds the captions, so their number is bounded. The lowest addresses lose theirs first.
const MOST_CAPTIONS: usize = 10_000;
const WIDEST_ANNOTATION: usize = 256;

/// For each address, an index into the program's annotations.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Captions(BTreeMap<Word, usize>);

impl Captions {
    pub fn at<'a>(&self, program: &'a Program, address: Word) -> Option<&'a Annotation> {
        self.0.get(&address).map(|&index| &program.annotations[index])
    }

    #[inline]
    pub(super) fn follow(&mut self, machine: &Machine, change: &Change) {
        if !machine.program.annotations.is_empty() {
            self.drop_popped(machine, change);
            self.add(machine, change.registers_before[PC]);
        }
    }

    fn drop_popped(&mut self, machine: &Machine, change: &Change) {
        let (top, popped) = (change.registers_before[SP], change.instruction.map_or(0, |last| last.words_popped()));
        let highest_kept = top.saturating_sub(popped).min(machine.register(SP));
        while highest_kept < top
            && let Some((&address, _)) = self.0.range(highest_kept + 1..=top).next()
        {
            self.0.remove(&address);
        }
    }

    fn add(&mut self, machine: &Machine, address: Word) {
        let first = machine.program.annotations.partition_point(|note| note.after < address);
        for (note, index) in machine.program.annotations_after(address).iter().zip(first..) {
            let base = machine.register(note.register);
            self.0.extend(
                (note.low..=note.high).take(WIDEST_ANNOTATION).map(|offset| (base.wrapping_add(offset), index)),
            );
        }
        while self.0.len() > MOST_CAPTIONS {
            self.0.pop_first();
        }
    }
}
