//! The kinds of move, why one ends, and how deep in calls a moment lies.

use ssm_assembly::instruction::Register::{PC, SP};
use ssm_assembly::instruction::{Opcode, Word};
use ssm_assembly::source_map::Position;
use ssm_machine::{Machine, Stop};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Instruction,
    /// An instruction, with the whole of a call as one.
    OverInstruction,
    Line,
    OverLine,
    Out,
    Continue,
    /// To a step that has not been reached yet.
    ToStep(u64),
    /// Backward only: to the instruction that wrote this word.
    ToWriter(Word),
    /// Backward only: to the throw of the object at this address.
    ToThrow(Word),
}

impl Move {
    /// Whether breakpoints, watches, throws and warnings end it early.
    pub(super) fn heeds_stops(self) -> bool {
        !matches!(self, Move::ToStep(_) | Move::ToWriter(_) | Move::ToThrow(_))
    }
}

/// Why a move ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Pause {
    Arrived,
    Breakpoint,
    /// At a breakpoint whose condition cannot be evaluated, for this reason.
    BadCondition(String),
    /// Forward, this word has just been written; backward, it is about to be.
    Written(Word),
    /// The next instruction throws, or starts to report a failure.
    Throw,
    /// `--check` warns of the next instruction.
    Warning,
    /// The next instruction returns to an address that follows no call and has no label.
    StrayReturn,
    Start,
    Interrupted,
    Stopped(Stop),
}

/// A move, with what it must remember of the moment at which it began.
#[derive(Clone, Copy, Debug)]
pub struct Goal {
    pub(super) kind: Move,
    pub(super) level: Level,
    /// The line that is being left, if it was at its start or the move is forward.
    pub(super) line: Option<Position>,
}

impl Goal {
    /// The return slot of the outermost call in progress that must end before this move can.
    pub(super) fn call_to_finish(self, machine: &Machine) -> Option<Word> {
        let must_end = |&level: &Level| level > self.level || level == self.level && self.kind == Move::Out;
        machine.frames().map(|frame| frame.return_slot).take_while(must_end).last()?
    }
}

/// How deep the current call lies: the address of its return address. `None`, outside any call, is the least.
pub(super) type Level = Option<Word>;

pub(super) fn level(machine: &Machine) -> Level {
    machine.frames().next()?.return_slot
}

pub(super) fn line(machine: &Machine) -> Option<Position> {
    machine.program.source_map.line_at(machine.register(PC))?.chain.last().copied()
}

/// Marks the addresses at which the call with `return_slot` may just have ended: the one that it returns to, and those
/// after an instruction that loads SP, as an exception's handler does.
pub(super) fn mark_ways_out(machine: &Machine, return_slot: Word, addresses: &mut [bool]) {
    let program = &machine.program;
    let after_loads = program.instructions.iter().filter_map(|&(address, _)| {
        let instruction = program.instruction_at(address)?;
        let loads = matches!(instruction.opcode, Opcode::Str | Opcode::Ldrr) && instruction.operands[0] == SP as Word;
        loads.then_some(address + instruction.opcode.size())
    });
    for address in after_loads.chain(machine.word(return_slot)) {
        if let Some(mark) = addresses.get_mut(address as usize) {
            *mark = true;
        }
    }
}

#[inline]
pub(super) fn is_marked(addresses: &[bool], machine: &Machine) -> bool {
    addresses.get(machine.register(PC) as usize) == Some(&true)
}

/// Whether the call with `return_slot` has ended.
pub(super) fn has_left(machine: &Machine, return_slot: Word) -> bool {
    machine.register(SP) < return_slot || level(machine) < Some(return_slot)
}
