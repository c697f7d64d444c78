//! Deterministic automata: completion, complement, products and shortest words.

use indexmap::{IndexMap, IndexSet};

use super::automaton::State;
use super::{Automaton, CharacterSet};
use crate::Result;
use crate::limits::{Budget, DFA_STATES};

/// State 0 is the start, and every state can be reached from it.
#[derive(Clone, Debug)]
pub struct Dfa {
    pub classes: Vec<CharacterSet>,
    pub states: Vec<DfaState>,
}

#[derive(Clone, Debug)]
pub struct DfaState {
    pub name: String,
    pub is_accepting: bool,
    /// By class; `None` where the word is refused.
    pub next: Vec<Option<usize>>,
}

/// The two states that a state of a product stands for; `None` once that side has refused.
pub type Pair = [Option<usize>; 2];

impl Dfa {
    /// With a trap state, if it needs one, that takes every missing move.
    pub fn completed(mut self) -> Dfa {
        let trap = Some(self.states.len());
        if self.states.iter().any(|state| state.next.contains(&None)) {
            let name = "trap".to_owned();
            self.states.push(DfaState { name, is_accepting: false, next: vec![trap; self.classes.len()] });
            self.states.iter_mut().flat_map(|state| &mut state.next).for_each(|next| *next = next.or(trap));
        }
        self
    }

    /// Accepts the other words over the same classes.
    pub fn complement(self) -> Dfa {
        let mut complete = self.completed();
        complete.states.iter_mut().for_each(|state| state.is_accepting = !state.is_accepting);
        complete
    }

    /// Runs two DFAs with the same classes side by side. `verdict` combines theirs, and must refuse if both do.
    pub fn product(&self, other: &Dfa, verdict: fn(bool, bool) -> bool, budget: &Budget) -> Result<(Dfa, Vec<Pair>)> {
        let cannot_accept = |pair: Pair| match pair {
            [Some(_), Some(_)] => false,
            [first, second] => !verdict(first.is_some(), second.is_some()),
        };
        let mut pairs: IndexSet<Pair> = IndexSet::from([[Some(0), Some(0)]]);
        let mut states = Vec::new();
        while let Some(&[first, second]) = pairs.get_index(states.len()) {
            budget.spend(4 * self.classes.len(), "the product construction")?;
            let sides = [first.map(|state| &self.states[state]), second.map(|state| &other.states[state])];
            let targets = (0..self.classes.len()).map(|class| sides.map(|side| side?.next[class]));
            let next = targets.map(|pair| (!cannot_accept(pair)).then(|| pairs.insert_full(pair).0)).collect();
            DFA_STATES.check(pairs.len(), "the product automaton")?;
            let [first, second] = sides.map(|side| side.is_some_and(|state| state.is_accepting));
            states.push(DfaState { name: format!("P{}", states.len()), is_accepting: verdict(first, second), next });
        }
        Ok((Dfa { classes: self.classes.clone(), states }, pairs.into_iter().collect()))
    }

    /// For each state, whether some word leads from it to acceptance.
    pub fn live_states(&self) -> Vec<bool> {
        let mut predecessors = vec![Vec::new(); self.states.len()];
        for (from, state) in self.states.iter().enumerate() {
            state.next.iter().flatten().for_each(|&to| predecessors[to].push(from));
        }
        let mut is_live = vec![false; self.states.len()];
        let mut pending: Vec<_> = (0..self.states.len()).filter(|&state| self.states[state].is_accepting).collect();
        while let Some(state) = pending.pop() {
            if !std::mem::replace(&mut is_live[state], true) {
                pending.append(&mut predecessors[state]);
            }
        }
        is_live
    }

    /// By a breadth-first search that remembers the state and class by which it came to each state.
    pub fn shortest_word(&self) -> Option<String> {
        let mut arrivals: IndexMap<usize, Option<(usize, usize)>> = IndexMap::from([(0, None)]);
        let mut visited = 0;
        let mut state = 0;
        while !self.states[state].is_accepting {
            for (class, next) in self.states[state].next.iter().enumerate() {
                if let Some(next) = next {
                    arrivals.entry(*next).or_insert(Some((state, class)));
                }
            }
            visited += 1;
            state = *arrivals.get_index(visited)?.0;
        }
        let backwards: Vec<_> = std::iter::successors(arrivals[&state], |(from, _)| arrivals[from]).collect();
        backwards.iter().rev().map(|&(_, class)| self.classes[class].example()).collect()
    }

    /// With one edge for all the classes that lead from a state to the same state.
    pub fn to_automaton(&self) -> Automaton {
        let convert = |state: &DfaState| {
            let mut labels: IndexMap<usize, Vec<&CharacterSet>> = IndexMap::new();
            for (class, to) in self.classes.iter().zip(&state.next).filter_map(|(class, to)| Some((class, (*to)?))) {
                labels.entry(to).or_default().push(class);
            }
            let moves = labels.into_iter().map(|(to, classes)| (CharacterSet::union(classes), to)).collect();
            State { name: state.name.clone(), is_accepting: state.is_accepting, moves, epsilon_moves: Vec::new() }
        };
        Automaton { states: self.states.iter().map(convert).collect(), starts: vec![0] }
    }
}
