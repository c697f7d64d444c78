//! Thompson's construction, from a regex to an NFA.
//!
//! A part is built onto a state that has no moves yet and ends in another such state, so concatenation shares a state
//! and the numbering is the textbooks'. A difference has no such scheme: it is worked out on DFAs and then embedded.

use mjc_base::stack::with_room;

use super::{Automaton, Regex, minimization, subset};
use crate::Result;
use crate::limits::{Budget, RECORD};

pub fn construct(regex: &Regex, budget: &Budget) -> Result<Automaton> {
    let mut builder = Builder { nfa: Automaton::default(), budget };
    let start = builder.state()?;
    let end = builder.part(regex, start)?;
    builder.nfa.starts.push(start);
    builder.nfa.states[end].is_accepting = true;
    Ok(builder.nfa)
}

struct Builder<'a> {
    nfa: Automaton,
    budget: &'a Budget,
}

const TASK: &str = "building the NFA";

impl Builder<'_> {
    fn state(&mut self) -> Result<usize> {
        self.budget.spend(2 * RECORD, TASK)?;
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

    fn difference(&mut self, first: &Regex, others: &[Regex], start: usize) -> Result<usize> {
        let mut remainder = construct(first, self.budget)?;
        for other in others {
            let [kept, removed] = subset::construct_both(&remainder, &construct(other, self.budget)?, self.budget)?;
            let (product, _) = kept.product(&removed, |kept, removed| kept && !removed, self.budget)?;
            remainder = minimization::minimize(&product, self.budget)?.dfa.to_automaton();
        }
        let ends = self.nfa.embed(&remainder, &[start], self.budget)?;
        self.state_after(&ends)
    }
}
