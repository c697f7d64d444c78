//! The decoder's output: a straight line of operations, with exits to the side and one at the end.

use std::ops::Range;

use ssm_assembly::instruction::{Opcode, Word};
use ssm_assembly::trap::Trap;

use super::deferred::{Atom, Deferred, Place, Value};
use crate::Machine;
use crate::arithmetic::Bits;

/// The addresses that slots may have. Within them no push overruns anything, and no call meets the stack limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    pub code_end: Word,
    /// The first address above them. From here up, memory counts as heap.
    pub heap_start: Word,
    pub memory_end: Word,
}

impl Bounds {
    pub fn of(machine: &Machine) -> Bounds {
        let code_end = machine.program.end();
        let heap_start = machine.state.heap.start.min(machine.state.stack_limit.saturating_add(1)).max(code_end);
        Bounds { code_end, heap_start, memory_end: machine.size() }
    }
}

/// A point in a run, as far as the decoder knows it. Traces that start at one address differ in the rest.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Point {
    pub address: Word,
    /// How many guesses about the instruction at `address` have just proved wrong.
    pub misses: u8,
    pub deferred: Deferred,
}

#[derive(Clone, Debug)]
pub struct Exit {
    /// Its slots count from `top`.
    pub point: Point,
    /// The slot that SP points at.
    pub top: Word,
    /// What the trace has run up to here.
    pub instructions: u32,
    pub cycles: u32,
    /// No trace may continue from here: only the stepper can.
    pub needs_stepper: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Trace {
    pub operations: Vec<Operation>,
    pub exits: Vec<Exit>,
    /// The trace may start only with SP at least here, which keeps its slots above the code and its fixed addresses.
    pub lowest_origin: Word,
    /// And only with this slot below the heap.
    pub highest_slot: Word,
    pub lowest_slot: Word,
    /// So many words above SP are pushed before anything could look at them.
    pub words_overwritten: Word,
    /// How much of the path it covers.
    pub instructions: usize,
}

/// The `exit` of an operation that cannot fail. Every trace has one with this index.
pub(super) const NEVER_TAKEN: usize = 0;

/// Each `exit` is an index into [`Trace::exits`]. An operation that leaves by one has changed nothing.
#[derive(Clone, Debug)]
pub enum Operation {
    Set {
        to: Place,
        value: Value,
    },
    /// Sets the slots `to` and `to + 1`, after reading both values.
    SetPair {
        to: Word,
        low: Atom,
        high: Atom,
    },
    Swap(Place, Place),
    /// `div` or `mod`; leaves if `right` is 0.
    Divide {
        opcode: Opcode,
        to: Word,
        left: Atom,
        right: Atom,
        exit: usize,
    },
    /// An arithmetic trap; leaves on a division by zero.
    Calculate {
        trap: Trap,
        to: Word,
        left: Operand,
        right: Operand,
        exit: usize,
    },
    /// Loads into the slots from `to` on; leaves if the address is not in its zone.
    Load {
        to: Word,
        address: Address,
        exit: usize,
    },
    /// Stores `from`, and for more words the slots after it; leaves likewise.
    Store {
        from: Atom,
        address: Address,
        exit: usize,
    },
    /// Trap 0 or 1; leaves if the output cannot be taken now.
    Print {
        trap: Trap,
        word: Atom,
        exit: usize,
    },
    /// Leaves if the condition holds.
    Branch {
        condition: Condition,
        left: Atom,
        right: Atom,
        exit: usize,
    },
    /// Leaves unless `place` holds the address of `slot`.
    ExpectAddress {
        place: Place,
        slot: Word,
        exit: usize,
    },
    /// Ends the trace, by its last exit.
    Leave,
    /// Ends the trace by popping the address in the slot `target` and going to the trace there; a call also pushes its
    /// return address. Nothing is deferred. Leaves by the last exit if there is no such trace.
    Dispatch {
        target: Word,
        return_address: Option<Word>,
        cycles: u32,
    },
    /// Notes the pages of the `words` words from `base + index + offset` on as written.
    MarkPages {
        base: Atom,
        index: Atom,
        offset: Word,
        words: Word,
    },
    /// Does what `slow` does: by `fast`, or, where that would leave, by `slow` itself.
    Shortcut {
        fast: Box<Operation>,
        slow: Vec<Operation>,
    },
    /// Only in a shortcut. Loads the length of an array in the heap into the slot `length`, and leaves unless the index
    /// is from 0 up to that. It may then access the element, which is the given offset past `array + index`.
    Index {
        array: Word,
        index: Atom,
        length: Word,
        length_offset: Word,
        element: Option<(Element, Word)>,
    },
}

impl Operation {
    /// The side exit that it may leave by.
    pub fn exit(&self) -> Option<usize> {
        match *self {
            Operation::Divide { exit, .. }
            | Operation::Calculate { exit, .. }
            | Operation::Load { exit, .. }
            | Operation::Store { exit, .. }
            | Operation::Print { exit, .. }
            | Operation::Branch { exit, .. }
            | Operation::ExpectAddress { exit, .. } => Some(exit),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Element {
    Load { to: Word },
    Store { from: Atom },
}

/// An operand of an arithmetic trap, of one word or two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    Constant(Bits),
    Slots(Word),
}

/// The `words` words from `base + index + offset` on.
#[derive(Clone, Debug)]
pub struct Address {
    pub base: Option<Atom>,
    pub index: Option<Word>,
    pub offset: Word,
    pub words: Word,
    pub zone: Zone,
}

/// Where an access is expected to land. In each zone it cannot meet a deferred write.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Zone {
    /// At a constant address below the trace's slots, which needs no check.
    Fixed,
    /// In the code; for a store, in a word that no trace was made from.
    Code,
    Heap,
    /// Above the heap's start, by `sth` or `stmh`.
    Allocation,
    /// In these slots, as an array in the frame is.
    Within(Range<Word>),
    /// Anywhere but in these slots; for a store, above the code.
    Outside(Range<Word>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Condition {
    Equal,
    NotEqual,
    Less,
    Greater,
    LessOrEqual,
    GreaterOrEqual,
    ShareBits,
    ShareNoBits,
}

impl Condition {
    /// When the result of a binary instruction is not zero.
    pub fn of(opcode: Opcode) -> Option<Condition> {
        Some(match opcode {
            Opcode::Eq => Condition::Equal,
            Opcode::Ne => Condition::NotEqual,
            Opcode::Lt => Condition::Less,
            Opcode::Gt => Condition::Greater,
            Opcode::Le => Condition::LessOrEqual,
            Opcode::Ge => Condition::GreaterOrEqual,
            Opcode::And => Condition::ShareBits,
            _ => return None,
        })
    }

    pub fn negated(self) -> Condition {
        match self {
            Condition::Equal => Condition::NotEqual,
            Condition::NotEqual => Condition::Equal,
            Condition::Less => Condition::GreaterOrEqual,
            Condition::Greater => Condition::LessOrEqual,
            Condition::LessOrEqual => Condition::Greater,
            Condition::GreaterOrEqual => Condition::Less,
            Condition::ShareBits => Condition::ShareNoBits,
            Condition::ShareNoBits => Condition::ShareBits,
        }
    }

    /// The same test with its operands exchanged.
    pub fn mirrored(self) -> Condition {
        match self {
            Condition::Less => Condition::Greater,
            Condition::Greater => Condition::Less,
            Condition::LessOrEqual => Condition::GreaterOrEqual,
            Condition::GreaterOrEqual => Condition::LessOrEqual,
            symmetric => symmetric,
        }
    }
}
