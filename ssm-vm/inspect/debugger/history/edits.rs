//! Words and registers that the user has changed.
//!
//! An edit is part of the run: it is made again each time that its step is reached, so the run stays deterministic.
//! What had been run after that step came from the old value, and is forgotten.

use ssm_assembly::instruction::{Register, Word};

use super::Timeline;
use crate::check::Checker;

/// What can be changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cell {
    Register(Register),
    /// At this address.
    Word(Word),
}

impl Timeline {
    /// An error is one line for the user.
    pub fn edit(&mut self, cell: Cell, value: Word) -> Result<(), String> {
        if let Cell::Word(address) = cell {
            self.machine.word(address).ok_or_else(|| format!("address {address} is outside memory"))?;
        }
        if self.machine.state.is_halted {
            return Err("the program has ended: go back a step first".into());
        }
        if self.tape.has_file_operations_ahead() {
            return Err("the run has used files after this step, and that cannot be undone: start again".into());
        }
        let now = self.now();
        self.edits.retain(|&step, _| step <= now);
        self.edits.entry(now).or_default().push((cell, value));
        // A checker cannot go back, so a new one sees the run from its start.
        self.frontier = if self.checker.is_some() { 0 } else { now };
        self.snapshots.forget_after(self.frontier);
        self.restore(now.saturating_sub(1));
        if self.checker.is_some() {
            self.checker = Some(Checker::new(&self.machine));
            self.warning_steps.clear();
            self.make_edits();
            self.step_to(now);
        }
        self.seek(now);
        Ok(())
    }

    /// Whether the user has changed `cell` at `step`.
    pub fn is_edited(&self, step: u64, cell: Cell) -> bool {
        self.edits.get(&step).is_some_and(|edits| edits.iter().any(|edit| edit.0 == cell))
    }

    /// The last step before `step` that has an edit, or else 0.
    pub fn edit_before(&self, step: u64) -> u64 {
        self.edits.range(..step).next_back().map_or(0, |(&step, _)| step)
    }

    /// The steps ahead that have an edit, as far as `target`. The fast engine knows nothing of them, and must stop at each.
    pub(super) fn edits_up_to(&self, target: u64) -> Vec<u64> {
        self.edits.range(self.now() + 1..).map(|(&step, _)| step).take_while(|&step| step <= target).collect()
    }

    /// Makes those of the present step. To make them twice does no harm.
    #[inline]
    pub(super) fn make_edits(&mut self) {
        let is_at_frontier = self.now() == self.frontier;
        for &(cell, value) in self.edits.get(&self.now()).into_iter().flatten() {
            match cell {
                Cell::Register(register) => self.machine.state.registers[register] = value,
                Cell::Word(address) => {
                    let old = std::mem::replace(&mut self.machine.memory[address as usize], value);
                    self.change.writes.push((address, old));
                    self.snapshots.touch(address);
                    if let Some(checker) = self.checker.as_mut().filter(|_| is_at_frontier) {
                        checker.trust(address, value);
                    }
                }
            }
        }
    }
}
