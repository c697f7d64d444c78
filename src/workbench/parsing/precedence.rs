//! Floyd's operator-precedence relations, and the parser that finds handles by them.
//!
//! The relations look only at terminals, so the classic parser accepts more than the language. This one also keeps the
//! nonterminals that each reduced phrase can be, which makes it exact and yields real parse trees.

use std::collections::BTreeMap;

use super::forest::{Alternative, Forest};
use super::trace::{Progress, StackParser};
use crate::grammar::printer::Printer;
use crate::grammar::sets::until_stable;
use crate::grammar::{Grammar, START, Symbol, TerminalSet};
use crate::limits::{ALLOCATION, Budget};
use crate::output::joined;
use crate::{Error, Result};

const TASK: &str = "computing the precedence relations";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Relation {
    Yields,
    Equal,
    Takes,
}

impl Relation {
    pub fn sign(self) -> &'static str {
        ["⋖", "≐", "⋗"][self as usize]
    }
}

pub struct Relations {
    /// The terminals that can come first, and last, in what each nonterminal derives, nonterminals aside.
    pub leading: Vec<TerminalSet>,
    pub trailing: Vec<TerminalSet>,
    /// By left and right terminal: each relation with the first production that demands it, if it is not the end's.
    pub cells: BTreeMap<(usize, usize), BTreeMap<Relation, Option<usize>>>,
}

impl Relations {
    pub fn new(grammar: &Grammar, budget: &Budget) -> Result<Relations> {
        check_operator_grammar(grammar)?;
        let leading = outer_terminals(grammar, budget, |body| [body.first(), body.get(1)])?;
        let trailing = outer_terminals(grammar, budget, |body| [body.last(), body.iter().nth_back(1)])?;
        let mut relations = Relations { leading, trailing, cells: BTreeMap::new() };
        for (index, production) in grammar.productions.iter().enumerate() {
            relations.add_body(&production.body, Some(index), budget)?;
        }
        let end = Symbol::Terminal(grammar.end());
        relations.add_body(&[end, Symbol::Nonterminal(START)], None, budget)?;
        relations.add_body(&[Symbol::Nonterminal(START), end], None, budget)?;
        Ok(relations)
    }

    fn add_body(&mut self, body: &[Symbol], production: Option<usize>, budget: &Budget) -> Result<()> {
        use Symbol::{Nonterminal, Terminal};
        for place in 0..body.len() {
            let mut found = Vec::new();
            if let [Terminal(left), Terminal(right), ..] | [Terminal(left), _, Terminal(right), ..] = body[place..] {
                found.push((left, Relation::Equal, right));
            }
            match body[place..] {
                [Terminal(left), Nonterminal(next), ..] => {
                    found.extend(self.leading[next].iter().map(|right| (left, Relation::Yields, right)));
                }
                [Nonterminal(before), Terminal(right), ..] => {
                    found.extend(self.trailing[before].iter().map(|left| (left, Relation::Takes, right)));
                }
                _ => {}
            }
            budget.spend(4 * ALLOCATION * found.len(), TASK)?;
            for (left, relation, right) in found {
                self.cells.entry((left, right)).or_default().entry(relation).or_insert(production);
            }
        }
        Ok(())
    }

    pub fn between(&self, left: usize, right: usize) -> impl Iterator<Item = Relation> {
        self.cells.get(&(left, right)).into_iter().flat_map(|cell| cell.keys().copied())
    }
}

fn check_operator_grammar(grammar: &Grammar) -> Result<()> {
    for (index, production) in grammar.productions.iter().enumerate() {
        let fault = if production.body.is_empty() {
            "is empty"
        } else if production.body.windows(2).any(|pair| pair.iter().all(|symbol| symbol.nonterminal().is_some())) {
            "has two nonterminals side by side"
        } else {
            continue;
        };
        let production = Printer::new(grammar).production(index);
        return Err(Error::Unsuitable(format!("this is not an operator grammar: {production} {fault}")));
    }
    Ok(())
}

/// `edge` gives a body's outermost two symbols on the side in question.
fn outer_terminals(
    grammar: &Grammar,
    budget: &Budget,
    edge: fn(&[Symbol]) -> [Option<&Symbol>; 2],
) -> Result<Vec<TerminalSet>> {
    let mut sets = vec![TerminalSet::default(); grammar.nonterminals.len()];
    until_stable(grammar, budget, TASK, |_, production| {
        let [outer, inner] = edge(grammar.body(production));
        let mut found: TerminalSet = outer.into_iter().chain(inner).find_map(|it| it.terminal()).into_iter().collect();
        if let Some(&Symbol::Nonterminal(nonterminal)) = outer {
            found.add_all(&sets[nonterminal]);
        }
        Ok(sets[grammar.productions[production].head].add_all(&found))
    })?;
    Ok(sets)
}

#[derive(Clone)]
pub struct PrecedenceParser<'a> {
    grammar: &'a Grammar,
    relations: &'a Relations,
    /// The entries above the end marker.
    stack: Vec<Entry>,
    forest: Forest,
}

#[derive(Clone)]
enum Entry {
    /// With its relation to the terminal below.
    Terminal(usize, Relation),
    /// The nonterminals that a reduced phrase can be, each with its node in the forest.
    Phrase(BTreeMap<usize, usize>),
}

#[derive(Clone, Copy)]
pub enum Action {
    Shift(Relation),
    Reduce,
    Accept,
}

impl<'a> PrecedenceParser<'a> {
    pub fn new(grammar: &'a Grammar, relations: &'a Relations) -> PrecedenceParser<'a> {
        PrecedenceParser { grammar, relations, stack: Vec::new(), forest: Forest::default() }
    }

    fn top_terminal(&self) -> usize {
        let terminal = |entry: &Entry| if let Entry::Terminal(terminal, _) = entry { Some(*terminal) } else { None };
        self.stack.iter().rev().find_map(terminal).unwrap_or(self.grammar.end())
    }

    /// The handle runs from the last `⋖`, and takes in a phrase just before it.
    fn handle_start(&self) -> usize {
        let first =
            self.stack.iter().rposition(|entry| matches!(entry, Entry::Terminal(_, Relation::Yields))).unwrap_or(0);
        if first > 0 && matches!(self.stack[first - 1], Entry::Phrase(_)) { first - 1 } else { first }
    }

    /// The productions that fit the handle, each with the nodes of its nonterminals.
    fn reductions(&self) -> impl Iterator<Item = (usize, Vec<usize>)> {
        let handle = &self.stack[self.handle_start()..];
        let fit = move |production: usize| {
            let body = Some(self.grammar.body(production)).filter(|body| body.len() == handle.len())?;
            let mut children = Vec::new();
            for pair in body.iter().zip(handle) {
                match pair {
                    (Symbol::Terminal(expected), Entry::Terminal(found, _)) if expected == found => {}
                    (Symbol::Nonterminal(expected), Entry::Phrase(nodes)) => children.push(*nodes.get(expected)?),
                    _ => return None,
                }
            }
            Some((production, children))
        };
        (0..self.grammar.productions.len()).filter_map(fit)
    }

    /// Applies the productions that fit, and then the unit productions, which the relations cannot see.
    fn reduce(&mut self, budget: &Budget) -> Result<()> {
        let mut pending: Vec<_> = self.reductions().collect();
        let mut phrase = BTreeMap::new();
        while let Some((production, children)) = pending.pop() {
            budget.spend(ALLOCATION + self.grammar.productions.len(), "the parse")?;
            let head = self.grammar.productions[production].head;
            let node =
                self.forest.add(phrase.get(&head).copied(), Alternative { production: Some(production), children });
            if phrase.insert(head, node).is_none() {
                let units = (0..self.grammar.productions.len())
                    .filter(|&it| self.grammar.body(it) == [Symbol::Nonterminal(head)]);
                pending.extend(units.map(|unit| (unit, vec![node])));
            }
        }
        self.stack.truncate(self.handle_start());
        self.stack.push(Entry::Phrase(phrase));
        Ok(())
    }

    fn root(&self) -> Option<usize> {
        if let [Entry::Phrase(nodes)] = &self.stack[..] { nodes.get(&START).copied() } else { None }
    }
}

impl StackParser for PrecedenceParser<'_> {
    type Action = Action;

    fn actions(&self, lookahead: usize) -> Vec<Action> {
        if lookahead == self.grammar.end() && self.root().is_some() {
            return vec![Action::Accept];
        }
        let action = |relation| match relation {
            Relation::Takes => self.reductions().next().map(|_| Action::Reduce),
            _ => Some(Action::Shift(relation)),
        };
        self.relations.between(self.top_terminal(), lookahead).filter_map(action).collect()
    }

    fn perform(&mut self, action: Action, lookahead: usize, budget: &Budget) -> Result<Progress> {
        Ok(match action {
            Action::Shift(relation) => {
                self.stack.push(Entry::Terminal(lookahead, relation));
                Progress::Consumed
            }
            Action::Reduce => {
                self.reduce(budget)?;
                Progress::Stayed
            }
            Action::Accept => {
                self.forest.root = self.root();
                Progress::Accepted(std::mem::take(&mut self.forest))
            }
        })
    }

    fn describe(&self, action: Action, lookahead: usize, printer: &Printer) -> String {
        let (relation, verb) = match action {
            Action::Accept => return "accept".to_owned(),
            Action::Shift(relation) => (relation, "shift".to_owned()),
            Action::Reduce => {
                let productions = self.reductions().map(|(production, _)| printer.production(production));
                (Relation::Takes, format!("reduce {}", joined(productions, " or ")))
            }
        };
        format!("{} {} {}: {verb}", printer.terminal(self.top_terminal()), relation.sign(), printer.terminal(lookahead))
    }

    /// A phrase is shown as `N`, since the method does not tell nonterminals apart.
    fn stack(&self, printer: &Printer) -> impl DoubleEndedIterator<Item = String> {
        let entries = self.stack.iter().map(|entry| match entry {
            Entry::Terminal(terminal, _) => printer.terminal(*terminal),
            Entry::Phrase(_) => "N",
        });
        std::iter::once(printer.terminal(self.grammar.end())).chain(entries).map(str::to_owned)
    }
}
