//! The automaton of LR items, built by one algorithm for all four methods.
//!
//! They differ in two things only: whether items carry lookaheads, and whether states with the same items but other
//! lookaheads are one state. LALR(1) merges such states as it meets them, and revisits one whose lookaheads grew, so it
//! never builds the far larger LR(1) automaton.

use std::collections::{BTreeSet, VecDeque};

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::Result;
use crate::grammar::sets::Sets;
use crate::grammar::{Grammar, Production, START, Symbol, TerminalSet};
use crate::limits::{ALLOCATION, Budget, DFA_STATES};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LrMethod {
    Lr0,
    Slr1,
    Lalr1,
    Lr1,
}

impl LrMethod {
    pub const ALL: [LrMethod; 4] = [LrMethod::Lr0, LrMethod::Slr1, LrMethod::Lalr1, LrMethod::Lr1];

    pub fn name(self) -> &'static str {
        ["LR(0)", "SLR(1)", "LALR(1)", "LR(1)"][self as usize]
    }

    /// As written in JSON and on the command line.
    pub fn key(self) -> &'static str {
        ["lr0", "slr1", "lalr1", "lr1"][self as usize]
    }

    pub fn has_item_lookaheads(self) -> bool {
        matches!(self, LrMethod::Lalr1 | LrMethod::Lr1)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Item {
    pub production: usize,
    pub dot: usize,
}

impl Item {
    /// The symbol after the dot.
    pub fn next(self, grammar: &Grammar) -> Option<Symbol> {
        grammar.body(self.production).get(self.dot).copied()
    }

    pub fn advanced(self) -> Item {
        Item { dot: self.dot + 1, ..self }
    }
}

/// A grammar with the added rule `S' → S`, or `S' → S $`. That comes last, so all else keeps its number.
pub struct Augmented {
    pub grammar: Grammar,
    pub sets: Sets,
    pub start_rule: usize,
}

impl Augmented {
    pub fn new(original: &Grammar, shifts_end: bool, budget: &Budget) -> Result<Augmented> {
        let mut name = format!("{}'", original.nonterminals[START]);
        while original.nonterminals.contains(&name) {
            name.push('\'');
        }
        let Grammar { vocabulary, mut nonterminals, mut productions, precedences, .. } = original.clone();
        let end = shifts_end.then_some(Symbol::Terminal(original.end()));
        let body = [Symbol::Nonterminal(START)].into_iter().chain(end).collect();
        productions.push(Production { head: nonterminals.len(), body });
        nonterminals.push(name);
        let grammar = Grammar { precedences, ..Grammar::new(vocabulary, nonterminals, productions) };
        Ok(Augmented { sets: Sets::new(&grammar, budget)?, start_rule: original.productions.len(), grammar })
    }
}

/// Items with their lookaheads, which are empty for LR(0) and SLR(1).
pub type Items = IndexMap<Item, TerminalSet, FxBuildHasher>;

pub struct State {
    /// The kernel, and then its closure.
    pub items: Items,
    pub kernel_size: usize,
    pub transitions: IndexMap<Symbol, usize, FxBuildHasher>,
    /// The state and symbol by which this one was first reached.
    pub arrival: Option<(usize, Symbol)>,
}

type Kernel = Vec<(Item, TerminalSet)>;

pub fn automaton(augmented: &Augmented, method: LrMethod, budget: &Budget) -> Result<Vec<State>> {
    let task = format!("the {} automaton", method.name());
    let (states, numbers, pending) = Default::default();
    let mut builder = Builder { augmented, method, states, numbers, pending, budget, task };
    let lookaheads = method.has_item_lookaheads().then_some(augmented.grammar.end()).into_iter().collect();
    builder.state_for(vec![(Item { production: augmented.start_rule, dot: 0 }, lookaheads)], None)?;
    while let Some(state) = builder.pending.pop_first() {
        builder.close(state)?;
        builder.connect(state)?;
    }
    Ok(builder.states)
}

/// A shortest string of symbols that leads from the start to `state`.
pub fn viable_prefix(states: &[State], state: usize) -> Vec<Symbol> {
    let arrivals = std::iter::successors(states[state].arrival, |&(from, _)| states[from].arrival);
    let mut prefix: Vec<_> = arrivals.map(|(_, symbol)| symbol).collect();
    prefix.reverse();
    prefix
}

struct Builder<'a> {
    augmented: &'a Augmented,
    method: LrMethod,
    states: Vec<State>,
    /// By sorted kernel, which has its lookaheads only for LR(1).
    numbers: FxHashMap<Kernel, usize>,
    pending: BTreeSet<usize>,
    budget: &'a Budget,
    task: String,
}

impl Builder<'_> {
    fn state_for(&mut self, mut kernel: Kernel, arrival: Option<(usize, Symbol)>) -> Result<usize> {
        kernel.sort_by_key(|(item, _)| *item);
        let mut key = kernel.clone();
        if self.method != LrMethod::Lr1 {
            key.iter_mut().for_each(|(_, lookaheads)| *lookaheads = TerminalSet::default());
        }
        let number = *self.numbers.entry(key).or_insert(self.states.len());
        if let Some(state) = self.states.get_mut(number) {
            for (item, lookaheads) in &kernel {
                if state.items[item].add_all(lookaheads) {
                    self.pending.insert(number);
                }
            }
        } else {
            DFA_STATES.check(number + 1, &self.task)?;
            let (kernel_size, items) = (kernel.len(), kernel.into_iter().collect());
            self.states.push(State { items, kernel_size, transitions: IndexMap::default(), arrival });
            self.pending.insert(number);
        }
        Ok(number)
    }

    /// An item `A → α • B β` with lookaheads L adds each `B → • γ` with lookaheads FIRST(β L).
    fn close(&mut self, state: usize) -> Result<()> {
        let Augmented { grammar, sets, .. } = self.augmented;
        let items = &mut self.states[state].items;
        let mut pending: VecDeque<Item> = items.keys().copied().collect();
        while let Some(item) = pending.pop_front() {
            let [Symbol::Nonterminal(expected), rest @ ..] = &grammar.body(item.production)[item.dot..] else {
                continue;
            };
            self.budget
                .spend(ALLOCATION + 2 * rest.len() + ALLOCATION * grammar.alternatives[*expected].len(), &self.task)?;
            let mut lookaheads = TerminalSet::default();
            if self.method.has_item_lookaheads() {
                lookaheads = sets.first_before(rest, &items[&item]);
                if lookaheads.is_empty() {
                    continue;
                }
            }
            for added in grammar.alternatives[*expected].iter().map(|&production| Item { production, dot: 0 }) {
                let is_new = !items.contains_key(&added);
                if items.entry(added).or_default().add_all(&lookaheads) || is_new {
                    pending.push_back(added);
                }
            }
        }
        Ok(())
    }

    fn connect(&mut self, state: usize) -> Result<()> {
        self.budget.spend(2 * ALLOCATION * self.states[state].items.len(), &self.task)?;
        let mut kernels: IndexMap<Symbol, Kernel, FxBuildHasher> = IndexMap::default();
        for (item, lookaheads) in &self.states[state].items {
            if let Some(symbol) = item.next(&self.augmented.grammar) {
                kernels.entry(symbol).or_default().push((item.advanced(), lookaheads.clone()));
            }
        }
        for (symbol, kernel) in kernels {
            let target = self.state_for(kernel, Some((state, symbol)))?;
            self.states[state].transitions.insert(symbol, target);
        }
        Ok(())
    }
}
