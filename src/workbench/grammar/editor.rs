//! A grammar being rewritten: the rules grouped by head, with room for new nonterminals.

use std::rc::Rc;

use indexmap::IndexSet;
use rustc_hash::FxHashMap;

use super::properties::Lengths;
use super::{Grammar, Production, START, Symbol, Vocabulary};
use crate::Result;
use crate::limits::{ALLOCATION, Budget, GRAMMAR_SIZE};

pub type Body = Vec<Symbol>;

/// A grammar after a named step of a rewriting.
pub type Stage = (String, Grammar);

const SUBJECT: &str = "the rewritten grammar";

pub struct Editor<'a> {
    vocabulary: Rc<Vocabulary>,
    /// The terminals' names, which a nonterminal should not take, and then the nonterminals'.
    names: IndexSet<(String, bool)>,
    /// How many names have been made from each stem.
    serials: FxHashMap<String, usize>,
    /// The original nonterminal after which each is listed.
    places: Vec<usize>,
    bodies: Vec<IndexSet<Body>>,
    size: usize,
    budget: &'a Budget,
}

impl<'a> Editor<'a> {
    /// With the grammar's symbols, but none of its productions.
    pub fn without_productions(grammar: &Grammar, budget: &'a Budget) -> Editor<'a> {
        let terminals = grammar.vocabulary.terminals.iter().map(|terminal| (terminal.name.clone(), true));
        Editor {
            vocabulary: Rc::clone(&grammar.vocabulary),
            names: terminals.chain(grammar.nonterminals.iter().map(|name| (name.clone(), false))).collect(),
            serials: FxHashMap::default(),
            places: (0..grammar.nonterminals.len()).collect(),
            bodies: vec![IndexSet::new(); grammar.nonterminals.len()],
            size: 0,
            budget,
        }
    }

    pub fn copy(grammar: &Grammar, budget: &'a Budget) -> Result<Editor<'a>> {
        let mut editor = Editor::without_productions(grammar, budget);
        grammar.productions.iter().try_for_each(|production| editor.add(production.head, production.body.clone()))?;
        Ok(editor)
    }

    pub fn nonterminal_count(&self) -> usize {
        self.bodies.len()
    }

    pub fn name(&self, nonterminal: usize) -> &str {
        &self.names[self.vocabulary.terminals.len() + nonterminal].0
    }

    pub fn bodies(&self, head: usize) -> &IndexSet<Body> {
        &self.bodies[head]
    }

    /// A production that is there already is not added again.
    pub fn add(&mut self, head: usize, body: Body) -> Result<()> {
        let size = 1 + body.len();
        self.budget.spend(ALLOCATION + size, "rewriting the grammar")?;
        self.size += if self.bodies[head].insert(body) { size } else { 0 };
        GRAMMAR_SIZE.check(self.size, SUBJECT)
    }

    /// Removes the productions of `head` and returns them.
    pub fn take(&mut self, head: usize) -> IndexSet<Body> {
        self.size -= self.bodies[head].iter().map(|body| 1 + body.len()).sum::<usize>();
        std::mem::take(&mut self.bodies[head])
    }

    /// A new nonterminal, named `A'`, `A''`, `A'3` and so on after `origin`, and listed after it.
    pub fn primed(&mut self, origin: usize) -> usize {
        let place = self.places[origin];
        let suffix = |serial| if serial <= 2 { "'".repeat(serial) } else { format!("'{serial}") };
        self.fresh(self.name(place).to_owned(), suffix, place)
    }

    /// A new nonterminal, named `stem` and a number, and listed last.
    pub fn numbered(&mut self, stem: &str) -> usize {
        self.fresh(stem.to_owned(), |serial| serial.to_string(), self.bodies.len())
    }

    fn fresh(&mut self, stem: String, suffix: impl Fn(usize) -> String, place: usize) -> usize {
        let serial = self.serials.entry(stem.clone()).or_default();
        loop {
            *serial += 1;
            let name = format!("{stem}{}", suffix(*serial));
            if !self.names.contains(&(name.clone(), true)) && self.names.insert((name, false)) {
                break;
            }
        }
        self.places.push(place);
        self.bodies.push(IndexSet::new());
        self.bodies.len() - 1
    }

    /// Appends the grammar as it is now to `stages`.
    pub fn record(&self, stages: &mut Vec<Stage>, title: String) -> Result<()> {
        let grammar = self.finish();
        self.budget.spend(8 * grammar.size(), "rewriting the grammar")?;
        stages.push((title, grammar));
        Ok(())
    }

    pub fn finish(&self) -> Grammar {
        self.finish_with(START, |_| true)
    }

    /// Keeps `start`, and the other nonterminals that pass; the remaining productions must mention only those.
    pub fn finish_with(&self, start: usize, is_kept: impl Fn(usize) -> bool) -> Grammar {
        let mut order: Vec<_> = (0..self.bodies.len()).filter(|&it| it == start || is_kept(it)).collect();
        order.sort_by_key(|&nonterminal| (nonterminal != start, self.places[nonterminal]));
        let mut numbers = vec![0; self.bodies.len()];
        order.iter().enumerate().for_each(|(new, &old)| numbers[old] = new);
        let renumbered =
            |symbol: &Symbol| symbol.nonterminal().map_or(*symbol, |old| Symbol::Nonterminal(numbers[old]));
        let mut productions = Vec::new();
        for (head, &old) in order.iter().enumerate() {
            let bodies = self.bodies[old].iter().map(|body| body.iter().map(renumbered).collect());
            productions.extend(bodies.map(|body| Production { head, body }));
        }
        let names = order.iter().map(|&nonterminal| self.name(nonterminal).to_owned()).collect();
        Grammar::new(Rc::clone(&self.vocabulary), names, productions)
    }
}

pub fn without_useless_symbols(grammar: &Grammar, budget: &Budget) -> Result<Grammar> {
    let lengths = Lengths::new(grammar, budget)?;
    let mut editor = Editor::without_productions(grammar, budget);
    for (index, production) in grammar.productions.iter().enumerate() {
        if lengths.is_useful(grammar, index) {
            editor.add(production.head, production.body.clone())?;
        }
    }
    Ok(editor.finish_with(START, |nonterminal| lengths.context[nonterminal].is_some()))
}
