//! The ACTION table of an LR method, and the shift-reduce parser. GOTO is the item automaton's own transitions.

use std::collections::BTreeMap;

use indexmap::IndexMap;

use super::forest::{Alternative, Forest};
use super::items::{self, Augmented, LrMethod, State};
use super::trace::{Progress, StackParser};
use crate::Result;
use crate::grammar::precedence::Resolution;
use crate::grammar::printer::Printer;
use crate::grammar::{Symbol, TerminalSet};
use crate::limits::{ALLOCATION, Budget};

pub struct LrTable<'a> {
    pub augmented: &'a Augmented,
    pub method: LrMethod,
    pub states: Vec<State>,
    /// By state and lookahead.
    actions: Vec<BTreeMap<usize, Vec<Action>>>,
    pub resolved: Vec<Resolved>,
}

/// A conflict between a shift and a reduction that the grammar's precedences have decided.
pub struct Resolved {
    pub state: usize,
    pub lookahead: usize,
    pub production: usize,
    pub resolution: Resolution,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Action {
    Shift,
    Reduce(usize),
    Accept,
}

/// Several actions of a state that share some lookaheads.
pub struct Conflict<'a> {
    pub state: usize,
    pub lookaheads: Vec<usize>,
    pub actions: &'a [Action],
}

impl<'a> LrTable<'a> {
    pub fn new(augmented: &'a Augmented, method: LrMethod, budget: &Budget) -> Result<LrTable<'a>> {
        let states = items::automaton(augmented, method, budget)?;
        let actions = states.iter().map(|state| row(augmented, method, state, budget)).collect::<Result<_>>()?;
        let mut table = LrTable { augmented, method, states, actions, resolved: Vec::new() };
        // Precedence goes by the lookahead, which LR(0) does not have.
        if method != LrMethod::Lr0 {
            table.apply_precedences();
        }
        Ok(table)
    }

    /// As in yacc, a production has the precedence of its last terminal, unless `%prec` gives it another.
    fn apply_precedences(&mut self) {
        let grammar = &self.augmented.grammar;
        let resolve = |production: usize, lookahead: usize| {
            let last = || grammar.body(production).iter().rev().find_map(|symbol| symbol.terminal());
            let operator = grammar.precedences.assigned(production).or_else(|| Some(grammar.terminal_name(last()?)))?;
            grammar.precedences.resolve(operator, grammar.terminal_name(lookahead))
        };
        for (state, row) in self.actions.iter_mut().enumerate() {
            for (&lookahead, cell) in row.iter_mut().filter(|(_, cell)| cell.len() > 1) {
                for action in cell.clone() {
                    let (Action::Reduce(production), Some(Action::Shift)) = (action, cell.first()) else { continue };
                    let Some(resolution) = resolve(production, lookahead) else { continue };
                    self.resolved.push(Resolved { state, lookahead, production, resolution });
                    match resolution {
                        Resolution::Shift => cell.retain(|&other| other != action),
                        Resolution::Reduce => cell.retain(|&other| other != Action::Shift),
                        Resolution::Refuse => cell.clear(),
                    }
                }
            }
        }
    }

    pub fn cell(&self, state: usize, lookahead: usize) -> &[Action] {
        self.actions[state].get(&lookahead).map_or(&[], Vec::as_slice)
    }

    pub fn target(&self, state: usize, symbol: Symbol) -> usize {
        self.states[state].transitions[&symbol]
    }

    pub fn conflicts(&self) -> Vec<Conflict<'_>> {
        let mut groups: IndexMap<(usize, &[Action]), Vec<usize>> = IndexMap::new();
        for (state, row) in self.actions.iter().enumerate() {
            for (&lookahead, actions) in row.iter().filter(|(_, cell)| cell.len() > 1) {
                groups.entry((state, actions)).or_default().push(lookahead);
            }
        }
        groups.into_iter().map(|((state, actions), lookaheads)| Conflict { state, lookaheads, actions }).collect()
    }
}

fn row(
    augmented: &Augmented,
    method: LrMethod,
    state: &State,
    budget: &Budget,
) -> Result<BTreeMap<usize, Vec<Action>>> {
    let Augmented { grammar, sets, start_rule } = augmented;
    let shifts = state.transitions.keys().filter_map(|symbol| Some((symbol.terminal()?, vec![Action::Shift])));
    let mut row: BTreeMap<_, _> = shifts.collect();
    for (item, own) in state.items.iter().filter(|(item, _)| item.next(grammar).is_none()) {
        let is_accepting = item.production == *start_rule;
        let lookaheads: TerminalSet = match method {
            // Without lookahead, accepting is a reduction like any other, and so clashes with any shift.
            LrMethod::Lr0 => (0..=grammar.end()).collect(),
            _ if is_accepting => [grammar.end()].into_iter().collect(),
            LrMethod::Slr1 => sets.follow[grammar.productions[item.production].head].clone(),
            LrMethod::Lalr1 | LrMethod::Lr1 => own.clone(),
        };
        for lookahead in lookaheads.iter() {
            budget.spend(2 * ALLOCATION, "building the LR table")?;
            row.entry(lookahead).or_default().push(if is_accepting {
                Action::Accept
            } else {
                Action::Reduce(item.production)
            });
        }
    }
    // Where nothing else applies, input that is left over after accepting is an error.
    row.retain(|&lookahead, actions| lookahead == grammar.end() || actions != &[Action::Accept]);
    Ok(row)
}

#[derive(Clone)]
pub struct LrParser<'a> {
    table: &'a LrTable<'a>,
    /// The entries above the start state.
    stack: Vec<Entry>,
    forest: Forest,
}

#[derive(Clone)]
struct Entry {
    symbol: Symbol,
    state: usize,
    node: Option<usize>,
}

impl<'a> LrParser<'a> {
    pub fn new(table: &'a LrTable) -> LrParser<'a> {
        LrParser { table, stack: Vec::new(), forest: Forest::default() }
    }

    fn state(&self) -> usize {
        self.stack.last().map_or(0, |entry| entry.state)
    }

    fn push(&mut self, symbol: Symbol, node: Option<usize>) {
        self.stack.push(Entry { symbol, state: self.table.target(self.state(), symbol), node });
    }
}

impl StackParser for LrParser<'_> {
    type Action = Action;

    /// The LR(0) table has `Accept` in every column, to show its conflicts, but the parser accepts only at the end.
    fn actions(&self, lookahead: usize) -> Vec<Action> {
        let is_at_end = lookahead == self.table.augmented.grammar.end();
        self.table
            .cell(self.state(), lookahead)
            .iter()
            .copied()
            .filter(|&it| is_at_end || it != Action::Accept)
            .collect()
    }

    fn perform(&mut self, action: Action, lookahead: usize, _: &Budget) -> Result<Progress> {
        Ok(match action {
            Action::Shift => {
                self.push(Symbol::Terminal(lookahead), None);
                Progress::Consumed
            }
            Action::Reduce(index) => {
                let production = &self.table.augmented.grammar.productions[index];
                let handle = self.stack.drain(self.stack.len() - production.body.len()..);
                let children = handle.filter_map(|entry| entry.node).collect();
                let node = self.forest.add(None, Alternative { production: Some(index), children });
                self.push(Symbol::Nonterminal(production.head), Some(node));
                Progress::Stayed
            }
            Action::Accept => {
                self.forest.root = self.stack[0].node;
                Progress::Accepted(std::mem::take(&mut self.forest))
            }
        })
    }

    fn describe(&self, action: Action, lookahead: usize, printer: &Printer) -> String {
        match action {
            Action::Shift => format!("shift {}", self.table.target(self.state(), Symbol::Terminal(lookahead))),
            Action::Reduce(production) => format!("reduce {}", printer.production(production)),
            Action::Accept => "accept".to_owned(),
        }
    }

    fn stack(&self, printer: &Printer) -> impl DoubleEndedIterator<Item = String> {
        let entries = self.stack.iter().map(|entry| format!("{} {}", printer.symbol(entry.symbol), entry.state));
        std::iter::once("0".to_owned()).chain(entries)
    }
}
