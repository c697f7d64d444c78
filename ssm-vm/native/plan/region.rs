//! A region: a graph with a node for each instruction, in three-address form.
//!
//! As in a trace, a *slot* is a word of the stack, counted from an *origin*, which is SP at the start. So with SP at
//! slot 2, `ldl -2` becomes "check that MP is the address of slot 1", then "slot 3 = slot -1". Where SP turns out to be
//! elsewhere than planned, after a call or round a loop that pushes, the origin moves.

use std::ops::Range;

use ssm_assembly::instruction::Word;
use ssm_assembly::trap::Trap;
use ssm_machine::engine::{Atom, Bounds, Place, Value};

/// More words than this are moved from memory to memory, not through registers.
pub const FEW_WORDS: Word = 4;

pub struct Region {
    /// It starts at the first.
    pub nodes: Vec<Node>,
    /// All that it uses.
    pub slots: Range<Word>,
    /// It runs only while its slots lie from here up to the start of the heap.
    pub floor: Word,
    pub bounds: Bounds,
    /// An allocation from here on does not move the start of the heap.
    pub allocated_start: Word,
}

impl Region {
    /// The origins at which its slots lie where they must.
    pub fn origins(&self) -> Range<i64> {
        let [first, end] = [self.slots.start, self.slots.end].map(i64::from);
        i64::from(self.floor) - first..i64::from(self.bounds.heap_start) - end + 1
    }
}

pub struct Node {
    pub address: Word,
    /// The slot that SP points at, before.
    pub top: Word,
    pub cost: Cost,
    /// Roughly how often it runs.
    pub weight: u32,
    /// Those that may take an exit come before any that writes.
    pub operations: Vec<Operation>,
    pub end: End,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Cost {
    pub instructions: i64,
    pub cycles: i64,
}

impl Cost {
    /// What it adds to the fuel, whose high half counts instructions down, and whose low half counts cycles up.
    pub fn as_fuel(self) -> i64 {
        self.cycles - (self.instructions << 32)
    }
}

#[derive(Clone)]
pub enum Operation {
    /// A division takes an exit if it is by zero.
    Set {
        to: Place,
        value: Value,
    },
    /// Copies slots. `kind` is a guess at what they hold, if they are two.
    Move {
        to: Word,
        from: Word,
        words: Word,
        kind: Wide,
    },
    Swap(Place, Place),
    Load {
        to: Word,
        access: Access,
        kind: Wide,
    },
    Store {
        from: Word,
        access: Access,
    },
    /// `stmh`, of the slots from `first` on.
    Allocate {
        first: Word,
        words: Word,
    },
    /// An arithmetic trap. Its operands start at `first`, and so does its result.
    Calculate {
        trap: Trap,
        first: Word,
    },
    Print {
        trap: Trap,
        slot: Word,
    },
    /// Takes an exit unless the place holds the address of the slot.
    ExpectAddress {
        place: Place,
        slot: Word,
    },
    /// Takes an exit unless the slot points into the heap, which also shows that it is not 0.
    ExpectHeap {
        slot: Word,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wide {
    Long,
    Double,
}

impl Wide {
    /// What the first operand of an arithmetic trap is, if it has two words.
    pub fn taken_by(trap: Trap) -> Wide {
        if trap.name().starts_with("Long") { Wide::Long } else { Wide::Double }
    }
}

/// An access takes an exit unless its words are in its zone.
#[derive(Clone)]
pub struct Access {
    pub pointer: Place,
    /// Counted from the pointer.
    pub words: Range<Word>,
    pub zone: Zone,
}

#[derive(Clone, PartialEq, Eq)]
pub enum Zone {
    Heap,
    /// For a store, a single word that nothing was compiled from.
    Code,
    /// Anywhere but in the region's slots; for a store, above the code.
    Apart {
        /// What it has reached outside the code and the heap, in slots.
        seen: Option<Range<Word>>,
    },
    /// Likewise, but in the slots too, so these must be in memory at that moment.
    Anywhere,
}

pub enum End {
    Go(Edge),
    Branch {
        slot: Word,
        if_zero: Edge,
        otherwise: Edge,
    },
    /// By the word on top of the stack. The cases are in order.
    Choose {
        cases: Vec<(Word, Edge)>,
        otherwise: Edge,
    },
    /// Puts the address of `then` in `slot`, and calls the target's function.
    Call {
        target: Atom,
        slot: Word,
        then: Edge,
    },
    /// Has the stepper run the instruction.
    Step {
        then: Edge,
    },
    /// Pops an address, and gives the machine back there.
    Return,
}

/// Where the machine is after a node. Without a node to go on with, that is an exit.
#[derive(Clone, Copy)]
pub struct Edge {
    pub address: Word,
    pub top: Word,
    pub node: Option<usize>,
}

impl End {
    pub fn edges(&self) -> Vec<Edge> {
        match *self {
            End::Go(then) | End::Call { then, .. } | End::Step { then } => vec![then],
            End::Branch { if_zero, otherwise, .. } => vec![if_zero, otherwise],
            End::Choose { ref cases, otherwise } => cases.iter().map(|case| case.1).chain([otherwise]).collect(),
            End::Return => Vec::new(),
        }
    }
}
