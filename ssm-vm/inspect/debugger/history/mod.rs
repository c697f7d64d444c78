//! A run in which every step so far can be returned to, in bounded memory.
//!
//! Nothing is logged for each step. The run is deterministic, given the [`Tape`], so an earlier step is reached by
//! restoring a snapshot and running forward again. New steps take the stepper, which shows which pages they write;
//! known ones can write no other pages, so they take the fast engine.

mod captions;
mod file_tape;
mod snapshots;
mod tape;

use std::mem;

use ssm_assembly::instruction::Register::PC;
use ssm_assembly::instruction::{Instruction, Word};
use ssm_machine::engine::Engine;
use ssm_machine::{Machine, Observer, Registers, Stop};

pub use self::captions::Captions;
use self::snapshots::Snapshots;
pub use self::tape::{Tape, Voice};

/// A shorter replay is not worth starting the fast engine for.
const SHORTEST_FAST_REPLAY: u64 = 2000;

/// What a step changed.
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

pub struct Timeline {
    pub machine: Machine,
    pub tape: Tape,
    pub captions: Captions,
    /// Of the step that led here.
    pub change: Change,
    /// Of the step being tried.
    attempt: Change,
    /// The furthest step reached.
    frontier: u64,
    snapshots: Snapshots,
    next_snapshot: u64,
}

impl Timeline {
    pub fn new(machine: Machine, tape: Tape) -> Timeline {
        let (captions, change, attempt) = Default::default();
        let snapshots = Snapshots::new(&machine);
        let mut timeline =
            Timeline { machine, tape, captions, change, attempt, frontier: 0, snapshots, next_snapshot: 0 };
        timeline.take_snapshot();
        timeline
    }

    /// The number of steps taken.
    pub fn now(&self) -> u64 {
        self.machine.state.instructions
    }

    pub fn frontier(&self) -> u64 {
        self.frontier
    }

    /// Whether any step so far can have written this word.
    pub fn may_have_written(&self, address: Word) -> bool {
        self.snapshots.is_touched(address)
    }

    /// Takes one step. One that cannot be completed leaves no trace.
    #[inline]
    pub fn step(&mut self) -> Result<(), Stop> {
        let (state, mark) = (self.machine.state.clone(), self.tape.mark());
        self.attempt.writes.clear();
        (self.attempt.instruction, self.attempt.registers_before) = (self.machine.next_instruction(), state.registers);
        let result = self.machine.step(&mut self.tape, &mut self.attempt);
        if self.now() == state.instructions {
            self.attempt.writes.iter().rev().for_each(|&(address, old)| self.machine.memory[address as usize] = old);
            self.machine.state = state;
            self.tape.rewind(mark);
            return result;
        }
        if self.machine.state.is_halted {
            // What follows a `halt` is often another function, in which the stack would make no sense.
            self.machine.state.registers[PC] = state.registers[PC];
        }
        mem::swap(&mut self.change, &mut self.attempt);
        self.change.writes.iter().for_each(|write| self.snapshots.touch(write.0));
        self.captions.follow(&self.machine, &self.change);
        self.frontier = self.frontier.max(self.now());
        if self.now() >= self.next_snapshot {
            self.take_snapshot();
        }
        result
    }

    /// Goes to step `target`, or to the frontier if that comes first.
    pub fn seek(&mut self, target: u64) {
        let target = target.min(self.frontier);
        // The last step is always taken anew, since it tells what changed.
        let Some(before) = target.checked_sub(1) else { return self.restore(0) };
        if self.now() > target || self.now() < self.snapshots.latest_step(before) {
            self.restore(before);
        }
        // A snapshot just before the target makes the next steps back quick.
        let spacing = self.snapshots.spacing();
        if before.saturating_sub(self.now()) > 2 * spacing {
            self.replay(before - spacing / 2);
            self.take_snapshot();
        }
        self.replay(before);
        self.step_to(target);
    }

    fn replay(&mut self, target: u64) {
        // Captions depend on every step.
        if target > self.now() + SHORTEST_FAST_REPLAY && self.machine.program.annotations.is_empty() {
            let limit = mem::replace(&mut self.machine.settings.limits.instructions, target);
            Engine::Fast.run(&mut self.machine, &mut self.tape);
            self.machine.settings.limits.instructions = limit;
        }
        self.step_to(target);
    }

    fn step_to(&mut self, target: u64) {
        while self.now() < target && self.step().is_ok() {}
    }

    fn take_snapshot(&mut self) {
        self.snapshots.take(&self.machine, &self.tape.position, &self.captions, self.frontier);
        self.next_snapshot = self.snapshots.latest_step(self.now()) + self.snapshots.spacing();
    }

    fn restore(&mut self, step: u64) {
        (self.tape.position, self.captions) = self.snapshots.restore(step, &mut self.machine);
        self.change = Change::default();
        self.next_snapshot = self.now() + self.snapshots.spacing();
    }

    /// How many snapshots are kept, and how many bytes of memory they hold.
    pub fn footprint(&self) -> (usize, usize) {
        self.snapshots.footprint()
    }
}
