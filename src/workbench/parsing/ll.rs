//! The LL(1) table and its predictive parser.

use std::collections::BTreeMap;

use super::forest::{Alternative, Forest};
use super::trace::{Progress, StackParser};
use crate::Result;
use crate::grammar::printer::Printer;
use crate::grammar::sets::Sets;
use crate::grammar::{Grammar, START, Symbol};
use crate::limits::{ALLOCATION, Budget};

pub struct LlTable {
    /// The productions to pick, by nonterminal and lookahead.
    pub cells: BTreeMap<(usize, usize), Vec<usize>>,
}

/// Several productions of a nonterminal that share some lookaheads.
pub struct Conflict<'a> {
    pub nonterminal: usize,
    pub lookaheads: Vec<usize>,
    pub productions: &'a [usize],
}

impl LlTable {
    pub fn new(grammar: &Grammar, sets: &Sets, budget: &Budget) -> Result<LlTable> {
        let mut cells: BTreeMap<_, Vec<usize>> = BTreeMap::new();
        for (index, production) in grammar.productions.iter().enumerate() {
            for terminal in sets.lookahead(grammar, index).iter() {
                budget.spend(2 * ALLOCATION, "building the LL(1) table")?;
                cells.entry((production.head, terminal)).or_default().push(index);
            }
        }
        Ok(LlTable { cells })
    }

    pub fn cell(&self, nonterminal: usize, terminal: usize) -> &[usize] {
        self.cells.get(&(nonterminal, terminal)).map_or(&[], Vec::as_slice)
    }

    pub fn conflicts(&self) -> Vec<Conflict<'_>> {
        let mut groups: BTreeMap<(usize, &[usize]), Vec<usize>> = BTreeMap::new();
        for (&(nonterminal, terminal), productions) in self.cells.iter().filter(|(_, cell)| cell.len() > 1) {
            groups.entry((nonterminal, productions)).or_default().push(terminal);
        }
        let conflict = |((nonterminal, productions), lookaheads)| Conflict { nonterminal, lookaheads, productions };
        groups.into_iter().map(conflict).collect()
    }
}

#[derive(Clone)]
pub struct LlParser<'a> {
    grammar: &'a Grammar,
    table: &'a LlTable,
    /// What is still expected, the next symbol last.
    stack: Vec<Symbol>,
    derivation: Vec<usize>,
}

#[derive(Clone, Copy)]
pub enum Action {
    Expand(usize),
    Match,
    Accept,
}

impl<'a> LlParser<'a> {
    pub fn new(grammar: &'a Grammar, table: &'a LlTable) -> LlParser<'a> {
        let stack = vec![Symbol::Terminal(grammar.end()), Symbol::Nonterminal(START)];
        LlParser { grammar, table, stack, derivation: Vec::new() }
    }

    /// Read backwards, a leftmost derivation lists each node after its children, the first child last.
    fn forest(&self) -> Forest {
        let mut forest = Forest::default();
        let mut finished = Vec::new();
        for &production in self.derivation.iter().rev() {
            let children =
                self.grammar.body(production).iter().filter_map(|it| it.nonterminal().and_then(|_| finished.pop()));
            let alternative = Alternative { production: Some(production), children: children.collect() };
            finished.push(forest.add(None, alternative));
        }
        forest.root = finished.pop();
        forest
    }
}

impl StackParser for LlParser<'_> {
    type Action = Action;

    fn actions(&self, lookahead: usize) -> Vec<Action> {
        match self.stack[..] {
            [.., Symbol::Nonterminal(top)] => {
                self.table.cell(top, lookahead).iter().copied().map(Action::Expand).collect()
            }
            [Symbol::Terminal(end)] if end == lookahead => vec![Action::Accept],
            [.., Symbol::Terminal(top)] if top == lookahead => vec![Action::Match],
            _ => Vec::new(),
        }
    }

    fn perform(&mut self, action: Action, _: usize, budget: &Budget) -> Result<Progress> {
        self.stack.pop();
        Ok(match action {
            Action::Expand(production) => {
                budget.spend(2 * self.grammar.body(production).len(), "the parse")?;
                self.stack.extend(self.grammar.body(production).iter().rev());
                self.derivation.push(production);
                Progress::Stayed
            }
            Action::Match => Progress::Consumed,
            Action::Accept => Progress::Accepted(self.forest()),
        })
    }

    fn describe(&self, action: Action, lookahead: usize, printer: &Printer) -> String {
        match action {
            Action::Expand(production) => format!("expand {}", printer.production(production)),
            Action::Match => format!("match {}", printer.terminal(lookahead)),
            Action::Accept => "accept".to_owned(),
        }
    }

    fn stack(&self, printer: &Printer) -> impl DoubleEndedIterator<Item = String> {
        self.stack.iter().map(|&symbol| printer.symbol(symbol).to_owned())
    }
}
