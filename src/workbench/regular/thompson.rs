//! Thompson's construction, from a regex to an NFA.
//!
//! A part is built onto a state that has no moves yet and ends in another such state, so concatenation shares a state
//! and the numbering is the textbooks'. A difference has no such scheme: it is worked out on DFAs and then embedded.

use std::collections::BTreeSet;

use mjc_base::stack::with_room;
use ssm_source::Span;

use super::{Automaton, Dfa, Regex, minimization, subset};
use crate::Result;
use crate::limits::{ALLOCATION, Budget};

pub fn construct(regex: &Regex, budget: &Budget) -> Result<Automaton> {
    Ok(construct_and_check(regex, budget)?.0)
}

/// Also gives the place of each subtraction that removes nothing.
pub fn construct_and_check(regex: &Regex, budget: &Budget) -> Result<(Automaton, BTreeSet<Span>)> {
    let mut builder = Builder { nfa: Automaton::default(), idle_minuses: BTreeSet::new(), budget };
    let start = builder.state()?;
    let end = builder.part(regex, start)?;
    builder.nfa.starts.push(start);
    builder.nfa.states[end].is_accepting = true;
    Ok((builder.nfa, builder.idle_minuses))
}

struct Builder<'a> {
    nfa: Automaton,
    idle_minuses: BTreeSet<Span>,
    budget: &'a Budget,
}

const TASK: &str = "building the NFA";

impl Builder<'_> {
    fn state(&mut self) -> Result<usize> {
        self.budget.spend(2 * ALLOCATION, TASK)?;
        self.nfa.add_numbered_state()
    }

    /// A new state that ε leads to from each of `sources`.
    fn state_after(&mut self, sources: &[usize]) -> Result<usize> {
        let state = self.state()?;
        sources.iter().for_each(|&source| self.nfa.add_epsilon_move(source, state));
        Ok(state)
    }

    fn part(&mut self, regex: &Regex, start: usize) -> Result<usize> {
        self.budget.spend(1, TASK)?;
        with_room(|| match regex {
            Regex::Characters(set) => {
                self.budget.spend(set.weight(), TASK)?;
                let end = self.state()?;
                self.nfa.add_move(start, set.clone(), end);
                Ok(end)
            }
            Regex::Sequence(parts) if parts.is_empty() => self.state_after(&[start]),
            Regex::Sequence(parts) => parts.iter().try_fold(start, |end, part| self.part(part, end)),
            Regex::Choice(alternatives) => {
                let ends = alternatives.iter().map(|alternative| Ok(self.branch(alternative, start)?.1));
                let ends = ends.collect::<Result<Vec<_>>>()?;
                self.state_after(&ends)
            }
            Regex::Difference(first, others) => self.difference(first, others, start),
            Regex::Repetition { body, least, most } => self.repetition(body, *least, *most, start),
        })
    }

    /// The first and last state of a part that is entered by ε.
    fn branch(&mut self, regex: &Regex, from: usize) -> Result<(usize, usize)> {
        let entry = self.state_after(&[from])?;
        Ok((entry, self.part(regex, entry)?))
    }

    fn repetition(&mut self, body: &Regex, least: usize, most: Option<usize>, start: usize) -> Result<usize> {
        // Without a maximum, the last required copy is the one that loops.
        let plain_copies = if most.is_some() { least } else { least.saturating_sub(1) };
        let mut end = (0..plain_copies).try_fold(start, |end, _| self.part(body, end))?;
        let Some(most) = most else {
            let (entry, exit) = self.branch(body, end)?;
            self.nfa.add_epsilon_move(exit, entry);
            return if least == 0 { self.state_after(&[end, exit]) } else { self.state_after(&[exit]) };
        };
        let mut exits = vec![end];
        for _ in least..most {
            end = self.branch(body, end)?.1;
            exits.push(end);
        }
        if least == most && end != start { Ok(end) } else { self.state_after(&exits) }
    }

    /// A part as an automaton of its own.
    fn operand(&mut self, regex: &Regex) -> Result<Automaton> {
        let (automaton, idle_minuses) = construct_and_check(regex, self.budget)?;
        self.idle_minuses.extend(idle_minuses);
        Ok(automaton)
    }

    fn difference(&mut self, first: &Regex, others: &[(Span, Regex)], start: usize) -> Result<usize> {
        let mut remainder = self.operand(first)?;
        for (minus, other) in others {
            let [kept, removed] = subset::construct_both(&remainder, &self.operand(other)?, self.budget)?;
            let (product, pairs) = kept.product(&removed, |kept, removed| kept && !removed, self.budget)?;
            let accepts = |dfa: &Dfa, state: Option<usize>| state.is_some_and(|state| dfa.states[state].is_accepting);
            if !pairs.iter().any(|&[first, second]| accepts(&kept, first) && accepts(&removed, second)) {
                self.idle_minuses.insert(*minus);
            }
            remainder = minimization::minimize(&product, self.budget)?.dfa.to_automaton();
        }
        let ends = self.nfa.embed(&remainder, &[start], self.budget)?;
        self.state_after(&ends)
    }
}
