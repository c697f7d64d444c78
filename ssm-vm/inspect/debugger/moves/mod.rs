//! Moving through a run. A [`Goal`] is a test of one moment, so it serves both directions: forward finds the first
//! moment that passes, and backward the last.
//!
//! A move begins on the stepper, which tests every moment. If it goes on for long, the fast engine takes over and shows
//! only the moments at which it could end.

mod goal;
mod stops;

use ssm_assembly::instruction::{Opcode, Word};
use ssm_machine::{Machine, Stop};

pub use self::goal::{Goal, Move, Pause};
use self::goal::{Level, level, line};
pub use self::stops::{Condition, Stops};
use super::history::{Poll, Timeline};
use super::throws;

/// The stepper takes this many steps before the fast engine is tried, and between two polls.
const STEPS_IN_A_STRETCH: u64 = 1 << 14;
/// A search backward looks this far first, and then four times as far each time.
const FIRST_WINDOW: u64 = 256;

pub struct Navigator {
    pub timeline: Timeline,
    pub stops: Stops,
}

impl Navigator {
    pub fn new(timeline: Timeline) -> Navigator {
        Navigator { stops: Stops::new(&timeline.machine.program), timeline }
    }

    pub fn is_in_call(&self) -> bool {
        level(&self.timeline.machine).is_some()
    }

    /// For a move forward from here.
    pub fn goal(&self, kind: Move) -> Goal {
        let machine = &self.timeline.machine;
        let calls = machine.next_instruction().is_some_and(|next| matches!(next.opcode, Opcode::Bsr | Opcode::Jsr));
        let kind = if kind == Move::OverInstruction && !calls { Move::Instruction } else { kind };
        Goal { kind, level: level(machine), line: line(machine) }
    }

    pub fn forward(&mut self, goal: Goal, poll: Poll) -> Pause {
        let origin = self.timeline.now();
        if matches!(goal.kind, Move::ToStep(_)) {
            self.timeline.seek(u64::MAX);
        }
        let pause = self.search_forward(goal, poll);
        if pause == Pause::Throw && self.stops.fatal_throw.is_none() && self.is_reporting_an_object() {
            let report = self.timeline.now();
            if self.find_fatal_throw(poll) == Pause::Interrupted {
                // From one step earlier, the next move meets the report again.
                return self.end_at(report - 1, Pause::Interrupted);
            }
            // A move that began after the throw, as in a `finally` block, does not jump back to it.
            if self.timeline.now() < origin {
                self.timeline.seek(report);
            }
        }
        pause
    }

    fn is_reporting_an_object(&self) -> bool {
        let machine = &self.timeline.machine;
        throws::next_throw(machine).is_some_and(|throw| throw.is_uncaught) && throws::exception(machine).is_some()
    }

    /// That nothing catches an exception shows only after its throw has unwound the stack. This goes back there.
    fn find_fatal_throw(&mut self, poll: Poll) -> Pause {
        let exception = throws::exception(&self.timeline.machine).unwrap_or(0);
        let pause = self.backward(Move::ToThrow(exception), poll);
        if pause == Pause::Throw {
            self.stops.fatal_throw = Some(self.timeline.now());
        }
        pause
    }

    fn search_forward(&mut self, goal: Goal, poll: Poll) -> Pause {
        // Changing engines takes time, so a move that keeps coming back to the stepper stays there ever longer.
        let mut stretches = 1_u64;
        loop {
            let stepped = (0..stretches).find_map(|_| self.step_a_stretch(goal, poll));
            if let Some(pause) = stepped.or_else(|| self.forward_fast(goal, poll)) {
                return pause;
            }
            stretches *= 2;
        }
    }

    fn step_a_stretch(&mut self, goal: Goal, poll: Poll) -> Option<Pause> {
        let mut level = level(&self.timeline.machine);
        for _ in 0..STEPS_IN_A_STRETCH {
            let (before, warnings) = (self.timeline.now(), self.timeline.warning_count());
            let result = self.step(goal, &mut level);
            if self.timeline.warning_count() > warnings && goal.kind.heeds_stops() {
                return Some(self.end_at(before, Pause::Warning));
            }
            let pause = result.err().map(Pause::Stopped);
            if let Some(pause) = pause.or_else(|| self.watch_hit(goal)).or_else(|| self.pause_here(goal, level)) {
                return Some(pause);
            }
        }
        poll(self.timeline.now()).then_some(Pause::Interrupted)
    }

    /// `None` if the stepper must go on, from here or from where the fast engine has come to.
    fn forward_fast(&mut self, goal: Goal, poll: Poll) -> Option<Pause> {
        let mut addresses = self.fast_breakpoints(goal)?;
        // A move over or out of a call cannot end until that call does, so the fast engine runs to its end.
        let call = match goal.kind {
            Move::OverInstruction | Move::OverLine | Move::Out => Some(goal.call_to_finish(&self.timeline.machine)?),
            _ => None,
        };
        if let Some(return_slot) = call {
            goal::mark_ways_out(&self.timeline.machine, return_slot, &mut addresses);
        }
        let (stops, ways_out) = (&self.stops, addresses.clone());
        let fast_goal = Goal { kind: if call.is_some() { Move::Continue } else { goal.kind }, ..goal };
        let mut may_end = |machine: &Machine| {
            stops.pause_in_fast_run(machine, fast_goal).is_some()
                || call.is_some_and(|slot| goal::is_marked(&ways_out, machine) && goal::has_left(machine, slot))
        };
        let end = if let Move::ToStep(step) = goal.kind { step } else { u64::MAX };
        if self.timeline.run_fast(end, addresses, &mut may_end, poll) {
            return Some(Pause::Interrupted);
        }
        let machine = &self.timeline.machine;
        if machine.state.is_halted { Some(Pause::Stopped(Stop::Halted)) } else { self.pause_here(goal, level(machine)) }
    }

    /// The addresses that the fast engine must show for `goal`; `None` if every step must be seen.
    fn fast_breakpoints(&self, goal: Goal) -> Option<Vec<bool>> {
        let needs_writes =
            matches!(goal.kind, Move::ToWriter(_)) || goal.kind.heeds_stops() && !self.stops.watches.is_empty();
        (self.timeline.can_run_fast() && !needs_writes)
            .then(|| self.stops.addresses(&self.timeline.machine.program, goal.kind))
    }

    /// A move that is interrupted, or does not find the writer or the throw that it seeks, leaves the run where it was.
    pub fn backward(&mut self, kind: Move, poll: Poll) -> Pause {
        let machine = &self.timeline.machine;
        let goal =
            Goal { kind, level: level(machine), line: line(machine).filter(|_| self.stops.is_line_start(machine)) };
        let origin = self.timeline.now();
        let was_never_written = matches!(kind, Move::ToWriter(address) if !self.timeline.may_have_written(address));
        let (mut end, mut window) = (if was_never_written { 0 } else { origin }, FIRST_WINDOW);
        while end > 0 {
            // The fast engine stops at an edit, so a window has none inside it.
            let start = end.saturating_sub(window).max(self.timeline.edit_before(end));
            match self.last_pause(goal, start, end, poll) {
                Some((_, Pause::Interrupted)) => return self.end_at(origin, Pause::Interrupted),
                Some((step, pause)) => return self.end_at(step, pause),
                None => (end, window) = (start, window.saturating_mul(4)),
            }
        }
        self.end_at(if kind.heeds_stops() { 0 } else { origin }, Pause::Start)
    }

    fn end_at(&mut self, step: u64, pause: Pause) -> Pause {
        self.timeline.seek(step);
        pause
    }

    /// The last of the steps `start..end` at which to pause.
    fn last_pause(&mut self, goal: Goal, start: u64, end: u64, poll: Poll) -> Option<(u64, Pause)> {
        self.timeline.seek(start);
        let mut found = None;
        let suits_fast_engine =
            end - start > STEPS_IN_A_STRETCH && matches!(goal.kind, Move::Continue | Move::Line | Move::ToThrow(_));
        if let Some(addresses) = suits_fast_engine.then(|| self.fast_breakpoints(goal)).flatten() {
            let mut note_pause = |machine: &Machine| {
                let step = machine.state.instructions;
                if let Some(pause) = self.stops.pause_in_fast_run(machine, goal).filter(|_| step < end) {
                    found = Some((step, pause));
                }
                false
            };
            let is_interrupted = self.timeline.run_fast(end, addresses, &mut note_pause, poll);
            return if is_interrupted { Some((start, Pause::Interrupted)) } else { found };
        }
        let mut level = level(&self.timeline.machine);
        for step in start..end {
            let here = self.pause_here(goal, level);
            // These steps have all been taken before, so only the `halt` can stop.
            let _ = self.step(goal, &mut level);
            if let Some(pause) = self.watch_hit(goal).or(here) {
                found = Some((step, pause));
            }
            if (step + 1).is_multiple_of(STEPS_IN_A_STRETCH) && poll(step) {
                return Some((step, Pause::Interrupted));
            }
        }
        found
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
        let is_watched = |address: &Word| match goal.kind {
            Move::ToWriter(wanted) => *address == wanted,
            kind => kind.heeds_stops() && self.stops.watches.contains_key(address),
        };
        self.timeline.change.writes.iter().map(|write| write.0).find(is_watched).map(Pause::Written)
    }

    #[inline]
    fn pause_here(&self, goal: Goal, level: Level) -> Option<Pause> {
        if goal.kind.heeds_stops() && self.timeline.warning().is_some() {
            return Some(Pause::Warning);
        }
        self.stops.pause_at(&self.timeline.machine, goal, level)
    }
}
