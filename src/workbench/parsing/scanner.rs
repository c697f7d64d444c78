//! Divides a sentence's text into a grammar's terminals, by longest match. At equal length a terminal that is spelled
//! out wins over a `%token`, and otherwise the one that the grammar mentions first.

use crate::Result;
use crate::grammar::{Grammar, Pattern};
use crate::input::{Input, is_epsilon, is_space};
use crate::limits::Budget;

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub terminal: usize,
    pub place: Input<'a>,
}

pub fn scan<'a>(grammar: &Grammar, mut rest: Input<'a>, budget: &Budget) -> Result<Vec<Token<'a>>> {
    let mut tokens = Vec::new();
    while !rest.is_empty() {
        let mut skipped = usize::from(rest.text.starts_with(is_space));
        for pattern in &grammar.vocabulary.skipped {
            skipped = skipped.max(longest_match(pattern, rest.text, budget)?);
        }
        match longest_terminal(grammar, rest.text, budget)? {
            Some((length, terminal)) if length >= skipped => tokens.push(Token { terminal, place: rest.take(length) }),
            _ if skipped > 0 => _ = rest.take(skipped),
            _ if is_epsilon(rest.here().text) => _ = rest.take_char(),
            _ => {
                rest.refuse_stray_character()?;
                let word = rest.take_word();
                let names = grammar.vocabulary.terminals[..grammar.end()].iter().map(|terminal| &terminal.name);
                return Err(word.error("no terminal of the grammar begins here").suggest(word.text, names).into());
            }
        }
    }
    Ok(tokens)
}

fn longest_terminal(grammar: &Grammar, text: &str, budget: &Budget) -> Result<Option<(usize, usize)>> {
    budget.spend(grammar.end(), "scanning the sentence")?;
    let mut best = None;
    let mut best_rank = (0, true);
    for (index, terminal) in grammar.vocabulary.terminals[..grammar.end()].iter().enumerate() {
        let rank = match &terminal.pattern {
            Some(pattern) => (longest_match(pattern, text, budget)?, false),
            None if text.starts_with(&terminal.name) => (terminal.name.len(), true),
            None => continue,
        };
        if rank > best_rank {
            (best, best_rank) = (Some((rank.0, index)), rank);
        }
    }
    Ok(best)
}

/// In bytes; 0 if nothing matches.
fn longest_match(Pattern { automaton, .. }: &Pattern, text: &str, budget: &Budget) -> Result<usize> {
    let mut states = automaton.closure(&automaton.starts, budget)?;
    let mut longest = 0;
    for (offset, character) in text.char_indices() {
        states = automaton.advance(&states, character, budget)?;
        if states.is_empty() {
            break;
        }
        if automaton.accepts_in(&states) {
            longest = offset + character.len_utf8();
        }
    }
    Ok(longest)
}
