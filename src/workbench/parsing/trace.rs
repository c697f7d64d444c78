//! Runs a deterministic parser and records its stack, input and action at each step.
//!
//! At a conflict the next of the user's choices decides. When those run out the parse stops, and lists the actions.

use super::forest::Forest;
use crate::grammar::TerminalSet;
use crate::grammar::printer::Printer;
use crate::limits::{ALLOCATION, Budget};
use crate::{Error, Result};

/// A parser with one token of lookahead, in the middle of a parse.
pub trait StackParser: Clone {
    type Action: Copy;

    fn actions(&self, lookahead: usize) -> Vec<Self::Action>;
    fn perform(&mut self, action: Self::Action, lookahead: usize, budget: &Budget) -> Result<Progress>;
    fn describe(&self, action: Self::Action, lookahead: usize, printer: &Printer) -> String;
    /// From the bottom up.
    fn stack(&self, printer: &Printer) -> impl DoubleEndedIterator<Item = String>;
}

pub enum Progress {
    Stayed,
    Consumed,
    Accepted(Forest),
}

pub struct Trace {
    pub steps: Vec<Step>,
    /// The index of the token at which the parser stopped.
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
    /// With the tokens that this parser could have taken instead.
    Refused {
        possible: TerminalSet,
    },
    Conflict {
        actions: Vec<String>,
    },
}

/// Only this many entries at the top of a stack, or tokens of the input, are shown in a step.
pub const SHOWN_ENTRIES: usize = 16;

/// `choices` count from 1.
pub fn run<Parser: StackParser>(
    start: Parser,
    printer: &Printer,
    sentence: &[usize],
    choices: &[usize],
    budget: &Budget,
) -> Result<Trace> {
    let end = printer.grammar.end();
    let (mut steps, mut position, mut choices) = (Vec::new(), 0, choices.iter());
    let mut parser = start.clone();
    // What was done up to the last token that was consumed, and what since.
    let (mut settled, mut recent) = (Vec::new(), Vec::new());
    let outcome = loop {
        let lookahead = sentence.get(position).copied().unwrap_or(end);
        let stack = top_of(parser.stack(printer));
        budget.spend(4 * ALLOCATION + stack.len(), "the parse")?;
        let mut record = |action: String| steps.push(Step { stack: stack.clone(), position, action });
        let describe = |action: &Parser::Action| parser.describe(*action, lookahead, printer);
        let actions = parser.actions(lookahead);
        let action = match actions[..] {
            [] => {
                record("error".to_owned());
                break Outcome::Refused { possible: possible_tokens(start, &settled, end)? };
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
        recent.push((action, lookahead));
        match parser.perform(action, lookahead, budget)? {
            Progress::Stayed => {}
            Progress::Consumed => {
                position += 1;
                settled.append(&mut recent);
            }
            Progress::Accepted(forest) => break Outcome::Accepted(forest),
        }
    };
    Ok(Trace { steps, position, outcome })
}

/// Repeats the actions up to the last token that was consumed, and tries each terminal from there. A terminal counts as
/// possible unless the parser gets stuck on it, so also if it leads to a conflict or takes too long.
fn possible_tokens<Parser: StackParser>(
    mut parser: Parser,
    done: &[(Parser::Action, usize)],
    end: usize,
) -> Result<TerminalSet> {
    let budget = &Budget::default();
    done.iter().try_for_each(|&(action, lookahead)| parser.perform(action, lookahead, budget).map(drop))?;
    // With unproductive rules, a parser can reduce by ε for ever.
    let most_moves = 1_000 + 4 * done.len();
    let gets_stuck = |terminal: usize| -> Result<bool> {
        budget.spend(ALLOCATION * done.len(), "the parse")?;
        let mut trial = parser.clone();
        for _ in 0..most_moves {
            match trial.actions(terminal)[..] {
                [only] if matches!(trial.perform(only, terminal, budget)?, Progress::Stayed) => {}
                ref actions => return Ok(actions.is_empty()),
            }
        }
        Ok(false)
    };
    Ok((0..=end).filter(|&it| !parser.actions(it).is_empty() && !gets_stuck(it).unwrap_or(false)).collect())
}

fn top_of(stack: impl DoubleEndedIterator<Item = String>) -> String {
    let mut top: Vec<_> = stack.rev().take(SHOWN_ENTRIES + 1).collect();
    if let Some(deepest) = top.get_mut(SHOWN_ENTRIES) {
        "…".clone_into(deepest);
    }
    top.reverse();
    top.join(" ")
}
