//! Nullable, FIRST and FOLLOW, each the least fixed point of its equations, found in rounds as it is by hand.
//!
//! Every addition is recorded with the production that caused it. That is the working, and it explains conflicts.

use indexmap::IndexMap;

use super::{Grammar, START, Symbol, TerminalSet};
use crate::Result;
use crate::limits::{ALLOCATION, Budget};

const TASK: &str = "computing FIRST and FOLLOW";

pub struct Sets {
    pub is_nullable: Vec<bool>,
    /// Terminals only: `is_nullable` says whether ε belongs too.
    pub first: Vec<TerminalSet>,
    pub follow: Vec<TerminalSet>,
    pub nullable_causes: Vec<Cause>,
    /// By nonterminal and terminal, in order of discovery.
    pub first_causes: Causes,
    /// The end marker follows the start symbol without a cause.
    pub follow_causes: Causes,
}

pub type Causes = IndexMap<(usize, usize), Cause>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Cause {
    pub round: usize,
    pub production: usize,
    /// For FOLLOW: the terminal follows the production's head, rather than standing in its body.
    pub is_inherited: bool,
}

impl Sets {
    pub fn new(grammar: &Grammar, budget: &Budget) -> Result<Sets> {
        let count = grammar.nonterminals.len();
        let mut sets = Sets {
            is_nullable: vec![false; count],
            first: vec![TerminalSet::default(); count],
            follow: vec![TerminalSet::default(); count],
            nullable_causes: Vec::new(),
            first_causes: Causes::new(),
            follow_causes: Causes::new(),
        };
        sets.follow[START].insert(grammar.end());
        for apply in [Sets::apply_nullable, Sets::apply_first, Sets::apply_follow] {
            until_stable(grammar, budget, TASK, |round, production| {
                let additions = apply(&mut sets, grammar, Cause { round, production, is_inherited: false });
                budget.spend(additions * 2 * ALLOCATION, TASK)?;
                Ok(additions > 0)
            })?;
        }
        Ok(sets)
    }

    fn apply_nullable(&mut self, grammar: &Grammar, cause: Cause) -> usize {
        let production = &grammar.productions[cause.production];
        let is_new = !self.is_nullable[production.head] && self.derives_epsilon(&production.body);
        if is_new {
            self.is_nullable[production.head] = true;
            self.nullable_causes.push(cause);
        }
        is_new.into()
    }

    fn apply_first(&mut self, grammar: &Grammar, cause: Cause) -> usize {
        let production = &grammar.productions[cause.production];
        let beginnings = self.first_of(&production.body);
        add(&mut self.first, &mut self.first_causes, production.head, &beginnings, cause)
    }

    /// Walks the body backwards, carrying what can begin the rest of it.
    fn apply_follow(&mut self, grammar: &Grammar, cause: Cause) -> usize {
        let production = &grammar.productions[cause.production];
        let mut inherited = self.follow[production.head].clone();
        let mut beginnings = TerminalSet::default();
        let mut additions = 0;
        for &symbol in production.body.iter().rev() {
            if let Symbol::Nonterminal(nonterminal) = symbol {
                for (terminals, is_inherited) in [(&beginnings, false), (&inherited, true)] {
                    let cause = Cause { is_inherited, ..cause };
                    additions += add(&mut self.follow, &mut self.follow_causes, nonterminal, terminals, cause);
                }
            }
            if !self.derives_epsilon(&[symbol]) {
                (beginnings, inherited) = Default::default();
            }
            beginnings.add_all(&self.first_of(&[symbol]));
        }
        additions
    }

    pub fn derives_epsilon(&self, symbols: &[Symbol]) -> bool {
        symbols.iter().all(|symbol| symbol.nonterminal().is_some_and(|nonterminal| self.is_nullable[nonterminal]))
    }

    /// The symbols up to and including the first that cannot vanish.
    pub fn left_edge<'a>(&self, symbols: &'a [Symbol]) -> &'a [Symbol] {
        symbols.split_inclusive(|&symbol| !self.derives_epsilon(&[symbol])).next().unwrap_or_default()
    }

    pub fn first_of(&self, symbols: &[Symbol]) -> TerminalSet {
        let mut first = TerminalSet::default();
        for &symbol in self.left_edge(symbols) {
            match symbol {
                Symbol::Terminal(terminal) => first.insert(terminal),
                Symbol::Nonterminal(nonterminal) => _ = first.add_all(&self.first[nonterminal]),
            }
        }
        first
    }

    /// What can come next when `symbols` and then one of `after` are expected.
    pub fn first_before(&self, symbols: &[Symbol], after: &TerminalSet) -> TerminalSet {
        let mut first = self.first_of(symbols);
        if self.derives_epsilon(symbols) {
            first.add_all(after);
        }
        first
    }

    /// The terminals on which a top-down parser picks the production.
    pub fn lookahead(&self, grammar: &Grammar, production: usize) -> TerminalSet {
        self.first_before(grammar.body(production), &self.follow[grammar.productions[production].head])
    }
}

fn add(sets: &mut [TerminalSet], causes: &mut Causes, nonterminal: usize, added: &TerminalSet, cause: Cause) -> usize {
    let before = causes.len();
    causes.extend(added.without(&sets[nonterminal]).map(|terminal| ((nonterminal, terminal), cause)));
    sets[nonterminal].add_all(added);
    causes.len() - before
}

/// Calls `apply` with the round, from 1, and each production, until a whole round reports no change.
pub fn until_stable(
    grammar: &Grammar,
    budget: &Budget,
    task: &str,
    mut apply: impl FnMut(usize, usize) -> Result<bool>,
) -> Result<()> {
    let size = grammar.size();
    for round in 1.. {
        budget.spend(2 * size, task)?;
        let mut has_changed = false;
        for production in 0..grammar.productions.len() {
            has_changed |= apply(round, production)?;
        }
        if !has_changed {
            break;
        }
    }
    Ok(())
}
