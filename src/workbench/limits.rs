//! The limits on input, output and work, since many constructions can grow exponentially.
//!
//! Time and memory are bounded by counting steps rather than seconds, so a refusal is the same on every machine.

use std::cell::Cell;

use super::{Error, Result};

pub const INPUT_BYTES: Limit = Limit { maximum: 1_000_000, unit: "bytes" };
pub const NAME_LENGTH: Limit = Limit { maximum: 200, unit: "characters" };
pub const NESTING: Limit = Limit { maximum: 1_000, unit: "levels of nesting" };
pub const NFA_STATES: Limit = Limit { maximum: 100_000, unit: "states" };
/// For deterministic automata, those of LR items among them.
pub const DFA_STATES: Limit = Limit { maximum: 10_000, unit: "states" };
pub const TERMINALS: Limit = Limit { maximum: 1_000, unit: "terminals" };
/// Each production counts its head and its body.
pub const GRAMMAR_SIZE: Limit = Limit { maximum: 100_000, unit: "symbols" };
pub const TREE_SIZE: Limit = Limit { maximum: 100_000, unit: "nonterminal nodes" };
pub const OUTPUT_BYTES: Limit = Limit { maximum: 20_000_000, unit: "bytes" };
/// An edge counts once for each layer that it crosses, which is what the layout's time depends on.
pub const PICTURE_SIZE: Limit = Limit { maximum: 1_000, unit: "nodes and edge segments" };
pub const STEPS: Limit = Limit { maximum: 30_000_000, unit: "steps" };

/// The steps charged for allocating or hashing a value; reading one costs a single step.
pub const ALLOCATION: usize = 8;

#[derive(Clone, Copy)]
pub struct Limit {
    pub maximum: usize,
    unit: &'static str,
}

impl Limit {
    pub fn check(self, amount: usize, subject: &str) -> Result<()> {
        if amount <= self.maximum { Ok(()) } else { Err(Error::Limit(self.message(subject))) }
    }

    #[cold]
    pub fn message(self, subject: &str) -> String {
        format!("{subject} exceeds the limit of {} {}", with_separators(self.maximum), self.unit)
    }
}

/// The steps that one command has taken.
#[derive(Default)]
pub struct Budget {
    spent: Cell<usize>,
}

impl Budget {
    pub fn spend(&self, steps: usize, task: &str) -> Result<()> {
        self.spent.set(self.spent.get().saturating_add(steps));
        STEPS.check(self.spent.get(), task)
    }
}

fn with_separators(number: usize) -> String {
    if number < 1000 { number.to_string() } else { format!("{},{:03}", with_separators(number / 1000), number % 1000) }
}
