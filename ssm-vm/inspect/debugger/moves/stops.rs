//! The moments at which a move ends: its own goal, and the breakpoints and throws that it meets on the way.

use std::collections::BTreeMap;

use ssm_assembly::instruction::Register::{PC, SP};
use ssm_assembly::instruction::{Opcode, Word};
use ssm_assembly::program::Program;
use ssm_machine::Machine;

use super::goal::{Goal, Level, Move, Pause, is_marked, level, line};
use crate::debugger::expression::{self, Expression};
use crate::debugger::scope::Scope;
use crate::debugger::{stubs, throws};

#[derive(Clone)]
pub struct Condition {
    /// As the user wrote it.
    pub text: String,
    pub expression: Expression,
}

pub struct Stops {
    /// By address.
    pub breakpoints: BTreeMap<Word, Option<Condition>>,
    /// The watched words, each with what the user calls it.
    pub watches: BTreeMap<Word, String>,
    /// Whether a move stops at a throw that is caught, too.
    pub at_every_throw: bool,
    /// The step of the throw that ends the run, once that is known.
    pub fatal_throw: Option<u64>,
    /// For each address, whether the code of a line of the user's starts there.
    line_starts: Vec<bool>,
    /// For each address, whether the source map has a record of a throw there.
    throws: Vec<bool>,
}

impl Stops {
    pub(super) fn new(program: &Program) -> Stops {
        let map = &program.source_map;
        let is_stub = marks(program, stubs::starts(program));
        let is_users_line = |&start: &Word| {
            matches!(map.frames_at(start).next(), Some((function, 1..)) if !function.library)
                && is_stub.get(start as usize) == Some(&false)
        };
        Stops {
            breakpoints: BTreeMap::new(),
            watches: BTreeMap::new(),
            at_every_throw: false,
            fatal_throw: None,
            line_starts: marks(program, map.lines.iter().map(|entry| entry.start).filter(is_users_line)),
            throws: marks(program, map.throws.iter().map(|throw| throw.0)),
        }
    }

    pub fn has_lines(&self) -> bool {
        self.line_starts.contains(&true)
    }

    pub(super) fn is_line_start(&self, machine: &Machine) -> bool {
        is_marked(&self.line_starts, machine)
    }

    /// For each address, whether a move of this kind may end there, apart from the end of a call.
    pub(super) fn addresses(&self, program: &Program, kind: Move) -> Vec<bool> {
        let mut addresses = marks(program, self.breakpoints.keys().copied().filter(|_| kind.heeds_stops()));
        for (index, mark) in addresses.iter_mut().enumerate() {
            *mark |= self.throws[index] || kind == Move::Line && self.line_starts[index];
        }
        addresses
    }

    /// The fast engine does not follow the level, so it is found only where a line starts.
    pub(super) fn pause_in_fast_run(&self, machine: &Machine, goal: Goal) -> Option<Pause> {
        let needs_level = goal.kind == Move::Line && self.is_line_start(machine);
        self.pause_at(machine, goal, if needs_level { level(machine) } else { None })
    }

    /// `level` is that of the machine, if the goal's kind depends on it.
    #[inline]
    pub(super) fn pause_at(&self, machine: &Machine, goal: Goal, level: Level) -> Option<Pause> {
        if goal.kind.heeds_stops()
            && let Some(pause) = self.stop_at(machine)
        {
            return Some(pause);
        }
        let is_at_new_line = || self.is_line_start(machine) && (line(machine), level) != (goal.line, goal.level);
        let has_arrived = match goal.kind {
            Move::Instruction => true,
            Move::OverInstruction => level <= goal.level,
            Move::Line => is_at_new_line(),
            Move::OverLine => level <= goal.level && is_at_new_line(),
            Move::Out => level < goal.level,
            Move::ToStep(step) => machine.state.instructions >= step,
            Move::ToThrow(exception) => {
                let is_thrown = is_marked(&self.throws, machine) && throws::exception(machine) == Some(exception);
                return is_thrown.then_some(Pause::Throw);
            }
            Move::Continue | Move::ToWriter(_) => false,
        };
        has_arrived.then_some(Pause::Arrived)
    }

    #[inline]
    fn stop_at(&self, machine: &Machine) -> Option<Pause> {
        if is_marked(&self.throws, machine) && self.stops_at_throw(machine) {
            return Some(Pause::Throw);
        }
        let at_breakpoint = match self.breakpoints.get(&machine.register(PC)) {
            None => Ok(false),
            Some(None) => Ok(true),
            Some(Some(condition)) => expression::holds(&condition.expression, Scope::of_user(machine)),
        };
        match at_breakpoint {
            Ok(true) => Some(Pause::Breakpoint),
            Ok(false) => is_at_stray_return(machine).then_some(Pause::StrayReturn),
            Err(why) => Some(Pause::BadCondition(why)),
        }
    }

    /// Once the fatal throw is known, it takes the place of the report that it leads to.
    fn stops_at_throw(&self, machine: &Machine) -> bool {
        match throws::next_throw(machine) {
            Some(throw) if throw.is_uncaught => self.fatal_throw.is_none(),
            _ => self.at_every_throw || self.fatal_throw == Some(machine.state.instructions),
        }
    }
}

/// For each address of the code, whether it is one of `addresses`.
fn marks(program: &Program, addresses: impl Iterator<Item = Word>) -> Vec<bool> {
    let mut marks = vec![false; program.code.len()];
    addresses.filter(|address| (0..program.end()).contains(address)).for_each(|address| marks[address as usize] = true);
    marks
}

/// Past such a `ret` a program runs wild, and the fault comes far from its cause.
#[inline]
fn is_at_stray_return(machine: &Machine) -> bool {
    machine.word(machine.register(PC)) == Some(Opcode::Ret as Word)
        && machine.word(machine.register(SP)).is_some_and(|target| !machine.program.expects_return_to(target))
}
