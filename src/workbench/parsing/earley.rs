//! Earley's parser, for every context-free grammar.
//!
//! Completion pairs an item that waits for a nonterminal with a span that the nonterminal derives. For an empty span
//! either may be found first, so both look for the other. Each item and span is a node of the forest.

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::forest::{Alternative, Forest};
use super::items::Item;
use crate::Result;
use crate::grammar::{Grammar, START, Symbol, TerminalSet};
use crate::limits::{ALLOCATION, Budget};

pub struct Chart {
    /// One for each position that a sentence's prefix reaches.
    pub sets: Vec<ItemSet>,
    pub forest: Forest,
}

#[derive(Default)]
pub struct ItemSet {
    /// By item and origin.
    pub entries: IndexMap<(Item, usize), Entry, FxBuildHasher>,
    /// The entries that expect each nonterminal.
    waiting: FxHashMap<usize, Vec<usize>>,
    /// The forest's node for each nonterminal that ends here, by nonterminal and origin.
    spans: FxHashMap<(usize, usize), usize>,
}

pub struct Entry {
    pub operation: Operation,
    /// For what stands before the dot.
    node: usize,
}

#[derive(Clone, Copy)]
pub enum Operation {
    Predict,
    Scan,
    Complete,
}

pub fn parse(grammar: &Grammar, sentence: &[usize], budget: &Budget) -> Result<Chart> {
    let chart = Chart { sets: vec![ItemSet::default()], forest: Forest::default() };
    let mut parser = Parser { grammar, chart, budget };
    parser.chart.sets[0].waiting.insert(START, Vec::new());
    parser.predict(START, 0)?;
    let mut position = 0;
    while position < parser.chart.sets.len() {
        let mut entry = 0;
        while entry < parser.chart.sets[position].entries.len() {
            parser.process(position, entry, sentence.get(position).copied())?;
            entry += 1;
        }
        position += 1;
    }
    let mut chart = parser.chart;
    chart.forest.root = chart.sets.get(sentence.len()).and_then(|set| set.spans.get(&(START, 0)).copied());
    Ok(chart)
}

impl Chart {
    /// The position at which the parser stopped, and what could have come there.
    pub fn expectation(&self, grammar: &Grammar) -> (usize, TerminalSet) {
        let position = self.sets.len() - 1;
        let set = &self.sets[position];
        let terminals = set.entries.keys().filter_map(|(item, _)| item.next(grammar)?.terminal());
        (position, terminals.chain(set.spans.get(&(START, 0)).map(|_| grammar.end())).collect())
    }
}

struct Parser<'a> {
    grammar: &'a Grammar,
    chart: Chart,
    budget: &'a Budget,
}

impl Parser<'_> {
    fn process(&mut self, position: usize, entry: usize, lookahead: Option<usize>) -> Result<()> {
        let (item, origin, node) = self.entry(position, entry);
        match item.next(self.grammar) {
            None => self.complete(item.production, origin, position, node),
            Some(Symbol::Terminal(terminal)) if Some(terminal) == lookahead => {
                self.chart.sets.resize_with(position + 2, ItemSet::default);
                self.add(position + 1, (item.advanced(), origin), Operation::Scan, vec![node])
            }
            Some(Symbol::Terminal(_)) => Ok(()),
            Some(Symbol::Nonterminal(expected)) => {
                if !self.chart.sets[position].waiting.contains_key(&expected) {
                    self.predict(expected, position)?;
                }
                self.chart.sets[position].waiting.entry(expected).or_default().push(entry);
                let empty_span = self.chart.sets[position].spans.get(&(expected, position)).copied();
                empty_span.map_or(Ok(()), |span| self.advance(position, entry, span, position))
            }
        }
    }

    fn predict(&mut self, nonterminal: usize, position: usize) -> Result<()> {
        let mut items = self.grammar.alternatives[nonterminal].iter().map(|&production| Item { production, dot: 0 });
        items.try_for_each(|item| self.add(position, (item, position), Operation::Predict, Vec::new()))
    }

    fn complete(&mut self, production: usize, origin: usize, position: usize, body: usize) -> Result<()> {
        let head = self.grammar.productions[production].head;
        let known = self.chart.sets[position].spans.get(&(head, origin)).copied();
        let span = self.chart.forest.add(known, Alternative { production: Some(production), children: vec![body] });
        if known.is_none() {
            self.chart.sets[position].spans.insert((head, origin), span);
            for entry in self.chart.sets[origin].waiting[&head].clone() {
                self.advance(origin, entry, span, position)?;
            }
        }
        Ok(())
    }

    /// Moves the dot of an entry in set `from` over a span that ends at `to`.
    fn advance(&mut self, from: usize, entry: usize, span: usize, to: usize) -> Result<()> {
        let (item, origin, node) = self.entry(from, entry);
        self.add(to, (item.advanced(), origin), Operation::Complete, vec![node, span])
    }

    fn entry(&self, position: usize, index: usize) -> (Item, usize, usize) {
        let (&(item, origin), entry) =
            self.chart.sets[position].entries.get_index(index).expect("entries are never removed");
        (item, origin, entry.node)
    }

    fn add(&mut self, position: usize, key: (Item, usize), operation: Operation, children: Vec<usize>) -> Result<()> {
        self.budget.spend(3 * ALLOCATION, "Earley's parser")?;
        let entries = &mut self.chart.sets[position].entries;
        let known = entries.get(&key).map(|entry| entry.node);
        let node = self.chart.forest.add(known, Alternative { production: None, children });
        entries.entry(key).or_insert(Entry { operation, node });
        Ok(())
    }
}
