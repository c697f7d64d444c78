//! The subset construction, from any automaton to a DFA. The empty set is not made a state, so the DFA may be partial.

use indexmap::IndexSet;

use super::automaton::StateSet;
use super::dfa::DfaState;
use super::{Alphabet, Automaton, Dfa};
use crate::Result;
use crate::limits::{Budget, DFA_STATES};

pub struct Subsets {
    pub dfa: Dfa,
    /// The automaton's states that each state of the DFA stands for.
    pub sets: IndexSet<StateSet>,
    pub steps: Vec<Step>,
}

/// From the DFA's state `from`, a class of the alphabet moves to `moved`, whose ε-closure is the DFA's state `to`.
pub struct Step {
    pub from: usize,
    pub class: usize,
    pub moved: StateSet,
    pub to: usize,
}

/// Two DFAs with the same columns.
pub fn construct_both(first: &Automaton, second: &Automaton, budget: &Budget) -> Result<[Dfa; 2]> {
    let alphabet = Alphabet::new(first.labels().chain(second.labels()), budget)?;
    Ok([construct(first, &alphabet, budget)?.dfa, construct(second, &alphabet, budget)?.dfa])
}

pub fn construct(automaton: &Automaton, alphabet: &Alphabet, budget: &Budget) -> Result<Subsets> {
    let mut sets = IndexSet::from([automaton.closure(&automaton.starts, budget)?]);
    // The textbooks' A, B, C would be confusing beside an automaton that has such names itself.
    let has_letter_names = automaton.states.iter().any(|state| state.name.chars().all(|it| it.is_ascii_uppercase()));
    let name = |index| if has_letter_names { format!("D{index}") } else { letter_name(index) };
    let (mut states, mut steps) = (Vec::new(), Vec::new());
    while let Some(set) = sets.get_index(states.len()) {
        let from = states.len();
        let is_accepting = automaton.accepts_in(set);
        let mut next = vec![None; alphabet.classes.len()];
        for (class, moved) in moves_by_class(automaton, set, alphabet, budget)?.into_iter().enumerate() {
            if !moved.is_empty() {
                let (to, _) = sets.insert_full(automaton.closure(&moved, budget)?);
                DFA_STATES.check(sets.len(), "the DFA")?;
                next[class] = Some(to);
                steps.push(Step { from, class, moved, to });
            }
        }
        states.push(DfaState { name: name(from), is_accepting, next });
    }
    Ok(Subsets { dfa: Dfa { classes: alphabet.classes.clone(), states }, sets, steps })
}

/// For each class of the alphabet, where one move on it leads from `states`.
pub fn moves_by_class(
    automaton: &Automaton,
    states: &[usize],
    alphabet: &Alphabet,
    budget: &Budget,
) -> Result<Vec<StateSet>> {
    const TASK: &str = "the subset construction";
    budget.spend(4 * alphabet.classes.len(), TASK)?;
    let mut moved = vec![Vec::new(); alphabet.classes.len()];
    for (label, to) in states.iter().flat_map(|&state| &automaton.states[state].moves) {
        let classes = alphabet.classes_of(label);
        budget.spend(label.weight() + 2 * classes.len(), TASK)?;
        classes.iter().for_each(|&class| moved[class].push(*to));
    }
    for targets in &mut moved {
        targets.sort_unstable();
        targets.dedup();
    }
    Ok(moved)
}

/// A to Z, then AA, AB and so on.
fn letter_name(index: usize) -> String {
    let last = char::from(b'A' + (index % 26) as u8);
    if index < 26 { last.to_string() } else { format!("{}{last}", letter_name(index / 26 - 1)) }
}
