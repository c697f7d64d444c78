//! Moving through a run. A [`Goal`] is a test of one moment, so it serves both directions: forward finds the first
//! moment that passes, and backward the last.

use std::collections::BTreeSet;

use ssm_assembly::instruction::Register::{PC, SP};
use ssm_assembly::instruction::{Opcode, Word};
use ssm_assembly::program::Program;
use ssm_assembly::source_map::Position;
use ssm_machine::{Machine, Stop};

use super::history::Timeline;

const STEPS_BETWEEN_POLLS: u64 = 1 << 16;
/// A search backward looks this far first, and then four times as far each time.
const FIRST_WINDOW: u64 = 256;

/// Called now and then during a long move, with the step reached. It gives whether to stop.
pub type Poll<'a> = &'a mut dyn FnMut(u64) -> bool;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Instruction,
    /// An instruction, with the whole of a call as one.
    OverInstruction,
    Line,
    OverLine,
    Out,
    Continue,
    /// To a step that has not been reached yet, past any breakpoint.
    ToStep(u64),
    /// Backward only, past any breakpoint.
    ToWriter(Word),
}

/// Why a move ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Pause {
    Arrived,
    Breakpoint,
    /// Forward, this word has just been written; backward, it is about to be.
    Written(Word),
    /// The next instruction returns to an address that follows no call and has no label.
    StrayReturn,
    Start,
    Interrupted,
    Stopped(Stop),
}

/// A move, with what it must remember of the moment at which it began.
#[derive(Clone, Copy, Debug)]
pub struct Goal {
    kind: Move,
    level: Level,
    /// The line that is being left, if it was at its start or the move is forward.
    line: Option<Position>,
}

/// How deep the current call lies: the address of its return address. `None`, outside any call, is the least.
type Level = Option<Word>;

fn level(machine: &Machine) -> Level {
    machine.frames().next()?.return_slot
}

fn line(machine: &Machine) -> Option<Position> {
    machine.program.source_map.line_at(machine.register(PC))?.chain.last().copied()
}

/// Past such a `ret` a program runs wild, and the fault comes far from its cause.
#[inline]
fn is_at_stray_return(machine: &Machine) -> bool {
    machine.word(machine.register(PC)) == Some(Opcode::Ret as Word)
        && machine.word(machine.register(SP)).is_some_and(|target| !machine.program.expects_return_to(target))
}

pub struct Navigator {
    pub timeline: Timeline,
    pub breakpoints: BTreeSet<Word>,
    pub watches: BTreeSet<Word>,
    /// For each address, whether the code of a line of the user's starts there.
    line_starts: Vec<bool>,
}

impl Navigator {
    pub fn new(timeline: Timeline) -> Navigator {
        let line_starts = line_starts(&timeline.machine.program);
        Navigator { timeline, breakpoints: BTreeSet::new(), watches: BTreeSet::new(), line_starts }
    }

    pub fn has_lines(&self) -> bool {
        self.line_starts.contains(&true)
    }

    pub fn is_in_call(&self) -> bool {
        level(&self.timeline.machine).is_some()
    }

    pub fn goal(&self, kind: Move) -> Goal {
        let machine = &self.timeline.machine;
        let calls = machine.next_instruction().is_some_and(|next| matches!(next.opcode, Opcode::Bsr | Opcode::Jsr));
        let kind = if kind == Move::OverInstruction && !calls { Move::Instruction } else { kind };
        Goal { kind, level: level(machine), line: line(machine) }
    }

    pub fn forward(&mut self, goal: Goal, poll: Poll) -> Pause {
        if self.is_unhindered(goal.kind) || matches!(goal.kind, Move::ToStep(_)) {
            self.timeline.seek(u64::MAX);
        }
        let mut level = level(&self.timeline.machine);
        loop {
            if let Err(stop) = self.step(goal, &mut level) {
                return Pause::Stopped(stop);
            }
            if let Some(pause) = self.watch_hit(goal).or_else(|| self.pause_here(goal, level)) {
                return pause;
            }
            if self.timeline.now().is_multiple_of(STEPS_BETWEEN_POLLS) && poll(self.timeline.now()) {
                return Pause::Interrupted;
            }
        }
    }

    /// A move that is interrupted, or finds no writer, leaves the run where it was.
    pub fn backward(&mut self, kind: Move, poll: Poll) -> Pause {
        let machine = &self.timeline.machine;
        let goal = Goal { kind, level: level(machine), line: line(machine).filter(|_| self.is_at_line_start()) };
        let origin = self.timeline.now();
        let is_hopeless = matches!(kind, Move::ToWriter(address) if !self.timeline.may_have_written(address));
        let (mut end, mut window) = (if is_hopeless || self.is_unhindered(kind) { 0 } else { origin }, FIRST_WINDOW);
        while end > 0 {
            let start = end.saturating_sub(window);
            match self.last_pause(goal, start, end, poll) {
                Some((_, Pause::Interrupted)) => return self.end_at(origin, Pause::Interrupted),
                Some((step, pause)) => return self.end_at(step, pause),
                None => (end, window) = (start, window.saturating_mul(4)),
            }
        }
        self.end_at(if matches!(kind, Move::ToWriter(_)) { origin } else { 0 }, Pause::Start)
    }

    fn end_at(&mut self, step: u64, pause: Pause) -> Pause {
        self.timeline.seek(step);
        pause
    }

    /// The last of the steps `start..end` at which to pause.
    fn last_pause(&mut self, goal: Goal, start: u64, end: u64, poll: Poll) -> Option<(u64, Pause)> {
        self.timeline.seek(start);
        let (mut level, mut found) = (level(&self.timeline.machine), None);
        for step in start..end {
            let here = self.pause_here(goal, level);
            // These steps have all been taken before, so only the `halt` can stop.
            let _ = self.step(goal, &mut level);
            if let Some(pause) = self.watch_hit(goal).or(here) {
                found = Some((step, pause));
            }
            if (step + 1).is_multiple_of(STEPS_BETWEEN_POLLS) && poll(step) {
                return Some((step, Pause::Interrupted));
            }
        }
        found
    }

    /// Whether the move can skip the steps that have been taken before.
    fn is_unhindered(&self, kind: Move) -> bool {
        kind == Move::Continue && self.breakpoints.is_empty() && self.watches.is_empty()
    }

    /// Takes a step, and keeps `current` up to date if the goal needs it.
    #[inline]
    fn step(&mut self, goal: Goal, current: &mut Level) -> Result<(), Stop> {
        self.timeline.step()?;
        if matches!(goal.kind, Move::OverInstruction | Move::Line | Move::OverLine | Move::Out)
            && let Some(last) = self.timeline.change.instruction
            && matches!(last.opcode, Opcode::Bsr | Opcode::Jsr | Opcode::Ret | Opcode::Str)
        {
            *current = level(&self.timeline.machine);
        }
        Ok(())
    }

    #[inline]
    fn watch_hit(&self, goal: Goal) -> Option<Pause> {
        let mut written = self.timeline.change.writes.iter().map(|write| write.0);
        match goal.kind {
            Move::ToWriter(wanted) => written.find(|&address| address == wanted),
            Move::ToStep(_) => None,
            _ => written.find(|address| self.watches.contains(address)),
        }
        .map(Pause::Written)
    }

    #[inline]
    fn pause_here(&self, goal: Goal, level: Level) -> Option<Pause> {
        let machine = &self.timeline.machine;
        let is_at_new_line = || self.is_at_line_start() && (line(machine), level) != (goal.line, goal.level);
        let has_arrived = match goal.kind {
            Move::ToStep(step) => return (self.timeline.now() >= step).then_some(Pause::Arrived),
            Move::ToWriter(_) => return None,
            _ if self.breakpoints.contains(&machine.register(PC)) => return Some(Pause::Breakpoint),
            _ if is_at_stray_return(machine) => return Some(Pause::StrayReturn),
            Move::Instruction => true,
            Move::OverInstruction => level <= goal.level,
            Move::Line => is_at_new_line(),
            Move::OverLine => level <= goal.level && is_at_new_line(),
            Move::Out => level < goal.level,
            Move::Continue => false,
        };
        has_arrived.then_some(Pause::Arrived)
    }

    fn is_at_line_start(&self) -> bool {
        self.line_starts.get(self.timeline.machine.register(PC) as usize) == Some(&true)
    }
}

fn line_starts(program: &Program) -> Vec<bool> {
    let mut starts = vec![false; program.code.len()];
    for entry in &program.source_map.lines {
        let innermost = program.source_map.frames_at(entry.start).next();
        if let (Some(start), Some((function, 1..))) = (starts.get_mut(entry.start as usize), innermost) {
            *start = !function.library;
        }
    }
    starts
}
