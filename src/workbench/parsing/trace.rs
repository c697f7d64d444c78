//! Runs a deterministic parser and records its stack, input and action at each step.
//!
//! At a conflict the next of the user's choices decides. When those run out the parse stops, and offers the actions.

use super::forest::Forest;
use crate::grammar::TerminalSet;
use crate::grammar::notation::Notation;
use crate::limits::{Budget, RECORD};
use crate::{Error, Result};

/// A parser with one token of lookahead, in the middle of a parse.
pub trait StackParser {
    type Action: Copy;

    fn actions(&self, lookahead: usize) -> Vec<Self::Action>;
    fn perform(&mut self, action: Self::Action, lookahead: usize, budget: &Budget) -> Result<Progress>;
    fn describe(&self, action: Self::Action, lookahead: usize, notation: &Notation) -> String;
    /// From the bottom up.
    fn stack(&self, notation: &Notation) -> impl DoubleEndedIterator<Item = String>;
}

pub enum Progress {
    Stayed,
    Consumed,
    Accepted(Forest),
}

pub struct Trace {
    pub steps: Vec<Step>,
    /// Of the token at which the parser stopped.
    pub position: usize,
    pub outcome: Outcome,
}

pub struct Step {
    pub stack: String,
    pub position: usize,
    pub action: String,
}

pub enum Outcome {
    Accepted(Forest),
    Refused { expected: TerminalSet },
    Conflict { actions: Vec<String> },
}

/// Only this many entries at the top of a stack, or tokens of the input, are shown in a step.
pub const SHOWN_ENTRIES: usize = 16;

/// `choices` count from 1.
pub fn run<Parser: StackParser>(
    mut parser: Parser,
    notation: &Notation,
    sentence: &[usize],
    choices: &[usize],
    budget: &Budget,
) -> Result<Trace> {
    let end = notation.grammar.end();
    let (mut steps, mut position, mut choices) = (Vec::new(), 0, choices.iter());
    let outcome = loop {
        let lookahead = sentence.get(position).copied().unwrap_or(end);
        let stack = top_of(parser.stack(notation));
        budget.spend(4 * RECORD + stack.len(), "the parse")?;
        let mut record = |action: String| steps.push(Step { stack: stack.clone(), position, action });
        let describe = |action: &Parser::Action| parser.describe(*action, lookahead, notation);
        let actions = parser.actions(lookahead);
        let action = match actions[..] {
            [] => {
                record("error".to_owned());
                break Outcome::Refused { expected: (0..=end).filter(|&it| !parser.actions(it).is_empty()).collect() };
            }
            [only] => {
                record(describe(&only));
                only
            }
            _ => {
                let Some(&choice) = choices.next() else {
                    record("conflict".to_owned());
                    break Outcome::Conflict { actions: actions.iter().map(describe).collect() };
                };
                let lacking = || Error::Unsuitable(format!("there is no choice {choice}, only 1 to {}", actions.len()));
                let chosen = actions.get(choice.wrapping_sub(1)).ok_or_else(lacking)?;
                record(format!("{} (choice {choice} of {})", describe(chosen), actions.len()));
                *chosen
            }
        };
        match parser.perform(action, lookahead, budget)? {
            Progress::Stayed => {}
            Progress::Consumed => position += 1,
            Progress::Accepted(forest) => break Outcome::Accepted(forest),
        }
    };
    Ok(Trace { steps, position, outcome })
}

fn top_of(stack: impl DoubleEndedIterator<Item = String>) -> String {
    let mut top: Vec<_> = stack.rev().take(SHOWN_ENTRIES + 1).collect();
    if let Some(deepest) = top.get_mut(SHOWN_ENTRIES) {
        "…".clone_into(deepest);
    }
    top.reverse();
    top.join(" ")
}
