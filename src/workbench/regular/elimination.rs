//! From an automaton to a regex, by state elimination.
//!
//! The automaton gets a new first and last state, and its edges carry regexes. Removing a state `q` replaces each path
//! `p → q → r` by an edge from `p` to `r` labelled `in loop* out`. When only the two new states are left, the label
//! between them is the result.

use std::collections::BTreeMap;

use super::automaton::Automaton;
use super::characters::CharacterSet;
use crate::Result;
use crate::limits::{ALLOCATION, Budget, INPUT_BYTES};

const TASK: &str = "state elimination";

pub struct Elimination {
    pub regex: String,
    /// The edges that each step made or changed; the first step removes no state, and lists all edges.
    pub steps: Vec<Step>,
}

/// The new first and last state are numbered after the automaton's.
pub struct Step {
    pub removed: Option<usize>,
    pub edges: Vec<(usize, usize, String)>,
}

/// The states of `order` go first. After them goes the state with the fewest paths through it, which keeps the regex
/// short. `union` is the sign to write between alternatives.
pub fn eliminate(automaton: &Automaton, order: &[usize], union: &str, budget: &Budget) -> Result<Elimination> {
    let count = automaton.states.len();
    let (first, last) = (count, count + 1);
    let mut edges =
        Edges { outgoing: vec![BTreeMap::new(); count + 2], incoming: vec![Vec::new(); count + 2], union, budget };
    automaton.starts.iter().try_for_each(|&start| edges.add(first, start, Label::EMPTY_WORD))?;
    for (from, characters, to) in automaton.transitions() {
        edges.add(from, to, characters.map_or(Label::EMPTY_WORD, Label::of_characters))?;
    }
    automaton.accepting_states().try_for_each(|state| edges.add(state, last, Label::EMPTY_WORD))?;
    let sources = std::iter::once(first).chain(0..count);
    let all: Vec<_> = sources.flat_map(|from| edges.outgoing[from].keys().map(move |&to| (from, to))).collect();
    let mut steps = vec![Step { removed: None, edges: edges.labelled(all) }];

    let mut remaining: Vec<_> = (0..count).collect();
    while !remaining.is_empty() {
        budget.spend(remaining.len(), TASK)?;
        let priority =
            |state: usize| (order.iter().position(|&it| it == state).unwrap_or(usize::MAX), edges.paths_through(state));
        let state = remaining.remove((0..remaining.len()).min_by_key(|&it| priority(remaining[it])).unwrap_or(0));
        let changed = edges.remove(state)?;
        steps.push(Step { removed: Some(state), edges: edges.labelled(changed) });
    }
    Ok(Elimination { regex: edges.outgoing[first].get(&last).map_or("∅".to_owned(), |it| it.text(union)), steps })
}

struct Edges<'a> {
    outgoing: Vec<BTreeMap<usize, Label>>,
    /// The other states with an edge to each state.
    incoming: Vec<Vec<usize>>,
    union: &'a str,
    budget: &'a Budget,
}

impl Edges<'_> {
    fn add(&mut self, from: usize, to: usize, label: Label) -> Result<()> {
        if from != to && !self.outgoing[from].contains_key(&to) {
            self.incoming[to].push(from);
        }
        let known = self.outgoing[from].entry(to).or_default();
        known.add_alternatives(label);
        let length = known.alternatives.iter().map(|it| it.text.len()).sum();
        self.budget.spend(ALLOCATION + length, TASK)?;
        INPUT_BYTES.check(length, "the regex")
    }

    fn paths_through(&self, state: usize) -> usize {
        let has_loop = self.outgoing[state].contains_key(&state);
        self.incoming[state].len() * (self.outgoing[state].len() - usize::from(has_loop))
    }

    /// Returns the edges that changed.
    fn remove(&mut self, state: usize) -> Result<Vec<(usize, usize)>> {
        let mut exits = std::mem::take(&mut self.outgoing[state]);
        let around = exits.remove(&state).map_or(Label::EMPTY_WORD, |label| label.starred(self.union));
        exits.keys().for_each(|&to| self.incoming[to].retain(|&from| from != state));
        let mut changed = Vec::new();
        for from in std::mem::take(&mut self.incoming[state]) {
            let entry = self.outgoing[from].remove(&state).unwrap_or_default().then(&around, self.union);
            for (&to, exit) in &exits {
                self.add(from, to, entry.then(exit, self.union))?;
                changed.push((from, to));
            }
        }
        Ok(changed)
    }

    fn labelled(&self, edges: Vec<(usize, usize)>) -> Vec<(usize, usize, String)> {
        edges.into_iter().map(|(from, to)| (from, to, self.outgoing[from][&to].text(self.union))).collect()
    }
}

/// A regex as the text of its alternatives, which is all the structure that the simplifications need.
#[derive(Clone, Default)]
struct Label {
    /// Without `ε`.
    alternatives: Vec<Alternative>,
    has_empty_word: bool,
}

#[derive(Clone, PartialEq)]
struct Alternative {
    text: String,
    form: Form,
}

#[derive(Clone, PartialEq)]
enum Form {
    Atom,
    Star,
    /// `rr*`, with the text of its `r*`.
    OnceOrMore(String),
    Sequence,
}

impl Label {
    const EMPTY_WORD: Label = Label { alternatives: Vec::new(), has_empty_word: true };

    fn single(text: String, form: Form) -> Label {
        Label { alternatives: vec![Alternative { text, form }], has_empty_word: false }
    }

    /// Two or three characters are a union, as in a book.
    fn of_characters(characters: &CharacterSet) -> Label {
        let atom = |set: &CharacterSet| {
            // Bare, these would be taken for an anchor, a power or the name of a file.
            let text = set.to_string();
            Alternative {
                text: if matches!(&*text, "^" | "$" | "@") { format!("\\{text}") } else { text },
                form: Form::Atom,
            }
        };
        Label { alternatives: characters.spelled_out(3).iter().map(atom).collect(), has_empty_word: false }
    }

    fn add_alternatives(&mut self, other: Label) {
        for alternative in other.alternatives {
            if !self.alternatives.contains(&alternative) {
                self.alternatives.push(alternative);
            }
        }
        self.has_empty_word |= other.has_empty_word;
        for alternative in self.alternatives.iter_mut().filter(|_| self.has_empty_word) {
            if let Form::OnceOrMore(star) = &alternative.form {
                *alternative = Alternative { text: star.clone(), form: Form::Star };
            }
        }
        let has_star = self.alternatives.iter().any(|alternative| alternative.form == Form::Star);
        self.has_empty_word &= !has_star;
    }

    fn text(&self, union: &str) -> String {
        let texts = self.alternatives.iter().map(|alternative| alternative.text.as_str());
        texts.chain(self.has_empty_word.then_some("ε")).collect::<Vec<_>>().join(union)
    }

    fn then(&self, next: &Label, union: &str) -> Label {
        let factor = |label: &Label| match (label.alternatives.len(), label.has_empty_word) {
            (1, false) => label.text(union),
            _ => format!("({})", label.text(union)),
        };
        match (self.alternatives.is_empty(), next.alternatives.is_empty()) {
            (true, _) => next.clone(),
            (_, true) => self.clone(),
            _ => {
                let star = self.clone().starred(union).text(union);
                let is_repeated = !self.has_empty_word && next.text(union) == star;
                Label::single(
                    factor(self) + &factor(next),
                    if is_repeated { Form::OnceOrMore(star) } else { Form::Sequence },
                )
            }
        }
    }

    fn starred(mut self, union: &str) -> Label {
        self.has_empty_word = false;
        match &self.alternatives[..] {
            [] => Label::EMPTY_WORD,
            [Alternative { form: Form::Star, .. }] => self,
            [Alternative { form: Form::Atom, text }] => Label::single(format!("{text}*"), Form::Star),
            _ => Label::single(format!("({})*", self.text(union)), Form::Star),
        }
    }
}
