//! A run in which every step so far can be returned to, in bounded memory.
//!
//! Nothing is logged for each step. The run is deterministic, given the [`Tape`], so an earlier step is reached by
//! restoring a snapshot and running forward again. A snapshot holds only the pages that the run has written, so new
//! steps note those. Known steps can write no other pages.

mod captions;
mod change;
mod edits;
mod file_tape;
mod snapshots;
mod tape;

use std::collections::BTreeMap;
use std::mem;

use ssm_assembly::instruction::Register::PC;
use ssm_assembly::instruction::Word;
use ssm_machine::engine::{Monitor, MonitoredEngine, Tuning, run_fast};
use ssm_machine::{Limit, Machine, Stop};
use ssm_source::Diagnostic;

pub use self::captions::Captions;
pub use self::change::Change;
pub use self::edits::Cell;
use self::snapshots::Snapshots;
pub use self::tape::{Origin, Tape};
use crate::check::Checker;

/// A shorter replay is not worth starting the fast engine for.
const SHORTEST_FAST_REPLAY: u64 = 2000;
/// The fast engine stops for a poll after this many steps.
const FAST_STEPS_BETWEEN_POLLS: u64 = 1 << 21;
/// Its steps take less time, so its snapshots lie this many times further apart.
const FAST_SPACING: u64 = 8;

/// Called now and then during a long move, with the step reached. It gives whether to stop.
pub type Poll<'a> = &'a mut dyn FnMut(u64) -> bool;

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
    /// By step, in the order in which they were made.
    edits: BTreeMap<u64, Vec<(Cell, Word)>>,
    /// It sees each step the first time that it is taken.
    checker: Option<Checker>,
    /// For each of the checker's warnings, the step before the instruction to blame.
    warning_steps: Vec<u64>,
}

impl Timeline {
    pub fn new(machine: Machine, tape: Tape) -> Timeline {
        let (captions, change, attempt, edits, checker, warning_steps) = Default::default();
        let snapshots = Snapshots::new(&machine);
        let mut timeline = Timeline {
            machine,
            tape,
            captions,
            change,
            attempt,
            frontier: 0,
            snapshots,
            next_snapshot: 0,
            edits,
            checker,
            warning_steps,
        };
        timeline.take_snapshot();
        timeline
    }

    /// A timeline that looks for the mistakes of `--check`.
    pub fn checked(machine: Machine, tape: Tape) -> Timeline {
        Timeline { checker: Some(Checker::new(&machine)), ..Timeline::new(machine, tape) }
    }

    /// The warning about the next instruction, if that has been tried before.
    #[inline]
    pub fn warning(&self) -> Option<&Diagnostic> {
        let index = self.warning_steps.iter().position(|&step| step == self.now())?;
        self.checker.as_ref()?.warnings().get(index)
    }

    /// How many warnings have been found so far.
    pub fn warning_count(&self) -> usize {
        self.warning_steps.len()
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
        let result = match self.checker.as_mut().filter(|_| state.instructions == self.frontier) {
            Some(checker) => {
                let result = checker.step_observed(&mut self.machine, &mut self.tape, &mut self.attempt);
                self.warning_steps.resize(checker.warnings().len(), state.instructions);
                result
            }
            None => self.machine.step(&mut self.tape, &mut self.attempt),
        };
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
        self.make_edits();
        if self.now() >= self.next_snapshot {
            self.take_snapshot();
        }
        result
    }

    /// Whether steps may be left unseen. Captions and the checker need every one.
    pub fn can_run_fast(&self) -> bool {
        self.checker.is_none() && self.machine.program.annotations.is_empty()
    }

    /// Runs on the fast engine up to step `end`, an edit, where `monitor` pauses, or where the machine would stop.
    /// `breakpoints` is as for a [`MonitoredEngine`]. Gives whether `poll` interrupted the run.
    pub fn run_fast(&mut self, end: u64, breakpoints: Vec<bool>, monitor: Monitor, poll: Poll) -> bool {
        let mut engine = MonitoredEngine::new(&self.machine, breakpoints, Tuning::USUAL);
        let limit = self.machine.settings.limits.instructions;
        let end = self.edits_up_to(end).first().map_or(end, |&edit| edit).min(limit);
        let is_interrupted = loop {
            let next_poll = end.min(self.now() + FAST_STEPS_BETWEEN_POLLS);
            self.machine.settings.limits.instructions = next_poll;
            let stop = engine.run(&mut self.machine, &mut self.tape, monitor);
            self.frontier = self.frontier.max(self.now());
            if stop != Stop::Limit(Limit::Instructions) || next_poll == end {
                break false;
            }
            if poll(self.now()) {
                break true;
            }
            if self.now() - self.snapshots.latest_step(self.now()) >= FAST_SPACING * self.snapshots.spacing() {
                engine.written_pages().for_each(|page| self.snapshots.touch_page(page));
                self.take_snapshot();
            }
        };
        self.machine.settings.limits.instructions = limit;
        engine.written_pages().for_each(|page| self.snapshots.touch_page(page));
        // Coming here again undoes a step that failed half-way, and tells what the last whole step changed.
        let reached = self.now();
        self.restore(reached.saturating_sub(1));
        self.seek(reached);
        is_interrupted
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
        for edit in self.edits_up_to(target) {
            self.replay_unedited(edit - 1);
            self.step_to(edit);
        }
        self.replay_unedited(target);
    }

    fn replay_unedited(&mut self, target: u64) {
        // Captions depend on every step.
        if target > self.now() + SHORTEST_FAST_REPLAY && self.machine.program.annotations.is_empty() {
            let limit = mem::replace(&mut self.machine.settings.limits.instructions, target);
            run_fast(&mut self.machine, &mut self.tape);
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
        self.make_edits();
        self.next_snapshot = self.now() + self.snapshots.spacing();
    }

    /// How many snapshots are kept, and how many bytes of memory they hold.
    pub fn footprint(&self) -> (usize, usize) {
        self.snapshots.footprint()
    }
}
