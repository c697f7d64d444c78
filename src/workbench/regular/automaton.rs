//! Finite automata in general, and running one on a word by keeping the set of states that it may be in.

use rustc_hash::FxHashSet;

use super::CharacterSet;
use crate::Result;
use crate::limits::{Budget, NFA_STATES};

/// State numbers, in order.
pub type StateSet = Vec<usize>;

#[derive(Clone, Debug, Default)]
pub struct Automaton {
    pub states: Vec<State>,
    pub starts: StateSet,
}

#[derive(Clone, Debug)]
pub struct State {
    pub name: String,
    pub is_accepting: bool,
    pub moves: Vec<(CharacterSet, usize)>,
    pub epsilon_moves: Vec<usize>,
}

impl Automaton {
    pub fn add_state(&mut self, name: impl Into<String>) -> Result<usize> {
        NFA_STATES.check(self.states.len() + 1, "the NFA")?;
        self.states.push(State {
            name: name.into(),
            is_accepting: false,
            moves: Vec::new(),
            epsilon_moves: Vec::new(),
        });
        Ok(self.states.len() - 1)
    }

    pub fn add_numbered_state(&mut self) -> Result<usize> {
        self.add_state(self.states.len().to_string())
    }

    pub fn add_move(&mut self, from: usize, label: CharacterSet, to: usize) {
        if !label.is_empty() {
            self.states[from].moves.push((label, to));
        }
    }

    pub fn add_epsilon_move(&mut self, from: usize, to: usize) {
        self.states[from].epsilon_moves.push(to);
    }

    pub fn labels(&self) -> impl Iterator<Item = &CharacterSet> {
        self.states.iter().flat_map(|state| &state.moves).map(|(label, _)| label)
    }

    /// Each move as its source, its label (`None` for ε) and its target.
    pub fn transitions(&self) -> impl Iterator<Item = (usize, Option<&CharacterSet>, usize)> {
        self.states.iter().enumerate().flat_map(|(from, state)| {
            let moves = state.moves.iter().map(move |(label, to)| (from, Some(label), *to));
            moves.chain(state.epsilon_moves.iter().map(move |&to| (from, None, to)))
        })
    }

    /// Without the moves on other characters than those of `alphabet`.
    pub fn restricted_to(mut self, alphabet: &CharacterSet, budget: &Budget) -> Result<Automaton> {
        let foreign = alphabet.complement();
        for state in &mut self.states {
            budget.spend(state.moves.len() * foreign.weight(), "dividing the alphabet")?;
            for (label, _) in &mut state.moves {
                *label = CharacterSet::union([&label.complement(), &foreign]).complement();
            }
            state.moves.retain(|(label, _)| !label.is_empty());
        }
        Ok(self)
    }

    /// Copies `other` in, to be entered by ε from each of `entries`. Returns the copies of its accepting states, which
    /// do not accept here.
    pub fn embed(&mut self, other: &Automaton, entries: &[usize], budget: &Budget) -> Result<StateSet> {
        let weight: usize = other.labels().map(CharacterSet::weight).sum();
        budget.spend(weight + entries.len() * other.starts.len(), "joining the automata")?;
        let base = self.states.len();
        for state in &other.states {
            let copy = self.add_numbered_state()?;
            self.states[copy].moves = state.moves.iter().map(|(label, to)| (label.clone(), base + to)).collect();
            self.states[copy].epsilon_moves = state.epsilon_moves.iter().map(|to| base + to).collect();
        }
        for &entry in entries {
            self.states[entry].epsilon_moves.extend(other.starts.iter().map(|start| base + start));
        }
        Ok(other.accepting_states().map(|state| base + state).collect())
    }

    pub fn accepting_states(&self) -> impl Iterator<Item = usize> {
        (0..self.states.len()).filter(|&state| self.states[state].is_accepting)
    }

    /// A word of `self` followed by a word of `second`. The states keep their names, primed where they would clash.
    pub fn concatenated(mut self, second: &Automaton, budget: &Budget) -> Result<Automaton> {
        let (base, ends) = (self.states.len(), self.accepting_states().collect::<Vec<_>>());
        ends.iter().for_each(|&end| self.states[end].is_accepting = false);
        for end in self.embed(second, &ends, budget)? {
            self.states[end].is_accepting = true;
        }
        self.states[base..].iter_mut().zip(&second.states).for_each(|(copy, state)| copy.name.clone_from(&state.name));
        Ok(self.with_distinct_names())
    }

    pub fn with_distinct_names(mut self) -> Automaton {
        let mut taken = FxHashSet::default();
        for state in &mut self.states {
            while !taken.insert(state.name.clone()) {
                state.name.push('\'');
            }
        }
        self
    }

    /// The states that ε-moves lead to from `seeds`, themselves included.
    pub fn closure(&self, seeds: &[usize], budget: &Budget) -> Result<StateSet> {
        let mut reached = FxHashSet::default();
        let mut pending = seeds.to_vec();
        while let Some(state) = pending.pop() {
            budget.spend(4, "taking ε-closures")?;
            if reached.insert(state) {
                pending.extend(&self.states[state].epsilon_moves);
            }
        }
        let mut closure: StateSet = reached.into_iter().collect();
        closure.sort_unstable();
        Ok(closure)
    }

    pub fn advance(&self, states: &[usize], character: char, budget: &Budget) -> Result<StateSet> {
        let moves = states.iter().flat_map(|&state| &self.states[state].moves);
        budget.spend(moves.clone().count(), "matching")?;
        let targets: Vec<_> = moves.filter(|(label, _)| label.contains(character)).map(|&(_, to)| to).collect();
        self.closure(&targets, budget)
    }

    pub fn accepts_in(&self, states: &[usize]) -> bool {
        states.iter().any(|&state| self.states[state].is_accepting)
    }

    /// The states before the first character and after each, up to the first empty set.
    pub fn run(&self, word: &str, budget: &Budget) -> Result<Vec<StateSet>> {
        let mut trail = vec![self.closure(&self.starts, budget)?];
        for character in word.chars() {
            let Some(states) = trail.last().filter(|states| !states.is_empty()) else { break };
            trail.push(self.advance(states, character, budget)?);
        }
        Ok(trail)
    }

    pub fn accepts(&self, word: &str, budget: &Budget) -> Result<bool> {
        Ok(self.run(word, budget)?.last().is_some_and(|states| self.accepts_in(states)))
    }
}
