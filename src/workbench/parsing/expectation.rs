//! Where a refused sentence goes wrong, and exactly which tokens could have come there.
//!
//! A parser's own table cannot say: SLR and LALR reduce on tokens that cannot follow in this context, LL drops a
//! nullable symbol and with it the tokens that could begin it, and operator precedence notices an error late.

use super::earley;
use crate::Result;
use crate::grammar::editor::without_useless_symbols;
use crate::grammar::{Grammar, TerminalSet};
use crate::limits::Budget;

pub struct Expectation {
    /// The length of the longest beginning that the sentence shares with one of the language.
    pub position: usize,
    pub terminals: TerminalSet,
}

/// Without useless productions, each item in Earley's last set is part of some sentence.
pub fn of_grammar(grammar: &Grammar, sentence: &[usize]) -> Result<Expectation> {
    let budget = Budget::default();
    let useful = without_useless_symbols(grammar, &budget)?;
    let (position, terminals) = earley::parse(&useful, sentence, &budget)?.expectation(&useful);
    Ok(Expectation { position, terminals })
}
