//! Divides a sentence's text into a grammar's terminals, by longest match. At equal length a terminal that is spelled
//! out wins over a `%token`, and otherwise the one that the grammar mentions first.
//!
//! Where no terminal matches, the text may be a spelling of the empty word, a terminal in quotes, or a closing `$`.

use crate::Result;
use crate::grammar::{Grammar, Pattern, START, Symbol};
use crate::input::{Input, is_epsilon, is_epsilon_alias, is_space};
use crate::limits::Budget;

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub terminal: usize,
    pub place: Input<'a>,
}

pub fn scan<'a>(grammar: &Grammar, mut rest: Input<'a>, budget: &Budget) -> Result<Vec<Token<'a>>> {
    let mut tokens = Vec::new();
    if is_epsilon_alias(rest.trimmed().text) && longest_terminal(grammar, rest.trimmed().text, budget)?.is_none() {
        rest.take(rest.text.len());
    }
    while !rest.is_empty() {
        let mut skipped = rest.peek().filter(|&first| is_space(first)).map_or(0, char::len_utf8);
        for pattern in &grammar.vocabulary.skipped {
            skipped = skipped.max(longest_match(pattern, rest.text, budget)?);
        }
        match longest_terminal(grammar, rest.text, budget)? {
            Some((length, terminal)) if length >= skipped => tokens.push(Token { terminal, place: rest.take(length) }),
            _ if skipped > 0 => _ = rest.take(skipped),
            _ if is_epsilon(rest.here().text) => _ = rest.take_char(),
            _ if ["$", grammar.terminal_name(grammar.end())].contains(&rest.trimmed().text) => {
                _ = rest.take(rest.text.len())
            }
            _ if let Some((length, terminal)) = quoted_terminal(grammar, rest.text) => {
                tokens.push(Token { terminal, place: rest.take(length) });
            }
            _ => {
                rest.refuse_stray_character()?;
                let word = rest.take_word();
                let names = grammar.vocabulary.terminals[..grammar.end()].iter().map(|terminal| &terminal.name);
                return Err(word.error("no terminal of the grammar begins here").suggest(word.text, names).into());
            }
        }
    }
    let missing =
        closing_terminal(grammar).filter(|&closing| tokens.last().is_none_or(|last| last.terminal != closing));
    tokens.extend(missing.map(|terminal| Token { terminal, place: rest }));
    Ok(tokens)
}

/// The `$` of a grammar that begins `S -> E $`, which a sentence may leave out.
fn closing_terminal(grammar: &Grammar) -> Option<usize> {
    let last = *grammar.bodies_of(START).next()?.last()?;
    let uses = |symbol: Symbol| grammar.productions.iter().flat_map(|it| &it.body).filter(|&&it| it == symbol).count();
    let only_closes = grammar.bodies_of(START).all(|body| body.last() == Some(&last))
        && uses(last) == grammar.alternatives[START].len()
        && uses(Symbol::Nonterminal(START)) == 0;
    last.terminal().filter(|&terminal| only_closes && matches!(grammar.terminal_name(terminal), "$" | "$$"))
}

/// The length and the terminal of a leading `'+'` or `"+"`.
fn quoted_terminal(grammar: &Grammar, text: &str) -> Option<(usize, usize)> {
    let quote = text.chars().next().filter(|first| matches!(first, '\'' | '"'))?;
    let (name, _) = text[1..].split_once(quote)?;
    let is_named = |&terminal: &usize| {
        grammar.terminal_name(terminal).escape_default().eq(name.chars()) || grammar.terminal_name(terminal) == name
    };
    let alias = || grammar.vocabulary.aliases.iter().find(|(alias, _)| alias == name).map(|&(_, terminal)| terminal);
    Some((name.len() + 2, (0..grammar.end()).find(is_named).or_else(alias)?))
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
    let aliases =
        grammar.vocabulary.aliases.iter().filter(|(alias, _)| text.starts_with(alias) && alias.len() > best_rank.0);
    Ok(aliases.map(|(alias, terminal)| (alias.len(), *terminal)).max().or(best))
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
