//! Which nonterminals take part in a sentence, and the shortest way in which they do.

use super::sets::until_stable;
use super::{Grammar, START, Symbol};
use crate::Result;
use crate::limits::Budget;

const TASK: &str = "finding the useless symbols";

/// Lengths count terminals, and saturate.
pub struct Lengths {
    /// The length of each nonterminal's shortest string; `None` if it derives none, so is unproductive.
    pub shortest: Vec<Option<usize>>,
    /// For each nonterminal `A`, the least length of `u v` in a derivation `S ⇒* u A v`; `None` if `A` is useless.
    pub context: Vec<Option<usize>>,
}

impl Lengths {
    pub fn new(grammar: &Grammar, budget: &Budget) -> Result<Lengths> {
        let unknown = vec![None; grammar.nonterminals.len()];
        let mut lengths = Lengths { shortest: unknown.clone(), context: unknown };
        until_stable(grammar, budget, TASK, |_, production| {
            let length = lengths.of(grammar.body(production));
            Ok(lower(&mut lengths.shortest[grammar.productions[production].head], length))
        })?;
        lengths.context[START] = lengths.shortest[START].map(|_| 0);
        until_stable(grammar, budget, TASK, |_, production| Ok(lengths.pass_context_down(grammar, production)))?;
        Ok(lengths)
    }

    /// The length of the shortest string that `symbols` derive.
    pub fn of(&self, symbols: &[Symbol]) -> Option<usize> {
        let length = |symbol: &Symbol| symbol.nonterminal().map_or(Some(1), |nonterminal| self.shortest[nonterminal]);
        symbols.iter().try_fold(0_usize, |sum, symbol| Some(sum.saturating_add(length(symbol)?)))
    }

    fn pass_context_down(&mut self, grammar: &Grammar, production: usize) -> bool {
        let production = &grammar.productions[production];
        let (Some(around), Some(whole)) = (self.context[production.head], self.of(&production.body)) else {
            return false;
        };
        let mut has_changed = false;
        for nonterminal in production.body.iter().filter_map(|symbol| symbol.nonterminal()) {
            let context = self.shortest[nonterminal].map(|own| around.saturating_add(whole - own));
            has_changed |= lower(&mut self.context[nonterminal], context);
        }
        has_changed
    }

    /// Whether some sentence's derivation uses the production.
    pub fn is_useful(&self, grammar: &Grammar, production: usize) -> bool {
        self.context[grammar.productions[production].head].is_some() && self.of(grammar.body(production)).is_some()
    }
}

fn lower(known: &mut Option<usize>, found: Option<usize>) -> bool {
    let is_better = found.is_some_and(|found| known.is_none_or(|known| found < known));
    if is_better {
        *known = found;
    }
    is_better
}

/// For each nonterminal, whether it occurs in something that one of `roots` derives.
pub fn reachable(grammar: &Grammar, roots: impl IntoIterator<Item = usize>) -> Vec<bool> {
    let mut is_reached = vec![false; grammar.nonterminals.len()];
    let mut pending = Vec::from_iter(roots);
    while let Some(nonterminal) = pending.pop() {
        if !std::mem::replace(&mut is_reached[nonterminal], true) {
            pending.extend(grammar.bodies_of(nonterminal).flatten().filter_map(|symbol| symbol.nonterminal()));
        }
    }
    is_reached
}
