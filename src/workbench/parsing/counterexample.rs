//! Shortest examples of an LR conflict, with a derivation for each action.
//!
//! The search starts at the conflict and works outwards. For each action it keeps an item, and the symbols that must
//! still follow. The actions share what is on the parser's stack, so they step back through the automaton together:
//!
//! ```text
//!                         shift: item    to follow     reduce: item    to follow     derived
//! at the conflict         E → E • + E    + E           E → E + E •                           •
//! step back over E        E → • E + E    + E           E → E + • E                         E •
//! enclose the shift       E → E + • E    + E           E → E + • E                         E •
//! step back over E +      E → • E + E    + E           E → • E + E                     E + E •
//! enclose the reduction   E → • E + E    + E           E → • E + E     + E             E + E •
//! match + E               E → • E + E                  E → • E + E                     E + E • + E
//! ```
//!
//! With two actions, it succeeds when both derive the same symbols from the same nonterminal, which proves the grammar
//! ambiguous. That may never happen, so the search is bounded. With one action, it succeeds at the start rule.
//!
//! It is an A* search, in which the length of an example is the number of its symbols that cannot vanish.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

use rustc_hash::FxHashSet;

use super::derivation::{Derivation, DerivationBuilder};
use super::items::{Augmented, Item};
use super::lr::{Action, Conflict, LrTable};
use crate::Result;
use crate::grammar::properties::Lengths;
use crate::grammar::{START, Symbol, TerminalSet};
use crate::limits::Budget;

/// The configurations that one search may make, and all the searches in one table together.
const SEARCH_SIZE: usize = 10_000;
const TOTAL_SIZE: usize = 200_000;
/// A configuration with more symbols still to follow is dropped.
const MOST_PENDING: usize = 24;

pub enum Example {
    Found(Derivation),
    /// No sentence takes the action with this lookahead. The derivation shows where it is right with another.
    OtherLookahead(Derivation),
    /// The search was cut short, or no sentence takes the action at all.
    Unknown,
}

pub struct Examples {
    /// One for each action.
    pub examples: Vec<Example>,
    /// The first two derive the same symbols.
    pub is_ambiguous: bool,
}

pub struct Finder<'a> {
    table: &'a LrTable<'a>,
    predecessors: Vec<Vec<usize>>,
    /// By production: whether some sentence uses it.
    is_useful: Vec<bool>,
    /// The start rule's, with the end marker.
    start_body: [Symbol; 2],
    configurations_left: usize,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Configuration {
    /// The state at the left edge of what has been derived.
    state: usize,
    sides: Vec<Side>,
    /// The lookahead has yet to be matched.
    needs_lookahead: bool,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Side {
    /// The outermost production so far, with its dot at the left edge.
    item: Item,
    pending: VecDeque<Symbol>,
}

#[derive(Clone, Copy)]
enum Move {
    Start,
    /// All sides take the symbol before their dots.
    StepBack,
    /// All sides drop the same first pending symbol.
    Match,
    /// A side's production becomes a child of this item.
    Enclose(usize, Item),
    /// A side's first pending symbol is replaced by this production's body.
    Expand(usize, usize),
}

struct Visit {
    configuration: Configuration,
    parent: usize,
    made_by: Move,
    /// The length of the symbols that have been stepped over and matched.
    length: usize,
    moves: usize,
}

enum Outcome {
    Found(Vec<Derivation>),
    Impossible,
    CutShort,
}

impl<'a> Finder<'a> {
    pub fn new(table: &'a LrTable<'a>, budget: &Budget) -> Result<Finder<'a>> {
        let Augmented { grammar, start_rule, .. } = table.augmented;
        let mut predecessors = vec![Vec::new(); table.states.len()];
        for (from, state) in table.states.iter().enumerate() {
            state.transitions.values().for_each(|&to| predecessors[to].push(from));
        }
        let lengths = Lengths::new(grammar, budget)?;
        let is_useful = (0..grammar.productions.len()).map(|it| it == *start_rule || lengths.is_useful(grammar, it));
        let start_body = [Symbol::Nonterminal(START), Symbol::Terminal(grammar.end())];
        Ok(Finder { table, predecessors, is_useful: is_useful.collect(), start_body, configurations_left: TOTAL_SIZE })
    }

    pub fn examples(&mut self, conflict: &Conflict) -> Examples {
        let lookaheads: TerminalSet = conflict.lookaheads.iter().copied().collect();
        // The examples are easiest to compare if they have the same lookahead.
        let mut examples = self.separate_examples(conflict, &lookaheads.iter().take(1).collect());
        if conflict.lookaheads.len() > 1 && !examples.iter().all(|example| matches!(example, Example::Found(_))) {
            examples = self.separate_examples(conflict, &lookaheads);
        }
        if let [Example::Found(_), Example::Found(_), ..] = examples[..] {
            let items = [0, 1].map(|index| self.items(conflict.state, conflict.actions[index], &lookaheads));
            let pairs = items[0].iter().flat_map(|&first| items[1].iter().map(move |&second| vec![first, second]));
            if let Outcome::Found(both) = self.search(conflict.state, pairs.collect(), Some(&lookaheads)) {
                examples.splice(..2, both.into_iter().map(Example::Found));
                return Examples { examples, is_ambiguous: true };
            }
        }
        Examples { examples, is_ambiguous: false }
    }

    fn separate_examples(&mut self, conflict: &Conflict, lookaheads: &TerminalSet) -> Vec<Example> {
        conflict.actions.iter().map(|&action| self.example(conflict.state, action, lookaheads)).collect()
    }

    /// The items that call for an action.
    fn items(&self, state: usize, action: Action, lookaheads: &TerminalSet) -> Vec<Item> {
        let Augmented { grammar, start_rule, .. } = self.table.augmented;
        let calls = |item: &Item| match (action, item.next(grammar)) {
            (Action::Shift, Some(Symbol::Terminal(next))) => lookaheads.contains(next),
            (Action::Reduce(production), None) => item.production == production,
            (Action::Accept, None) => item.production == *start_rule,
            _ => false,
        };
        self.table.states[state].items.keys().copied().filter(|it| calls(it) && self.is_useful[it.production]).collect()
    }

    fn example(&mut self, state: usize, action: Action, lookaheads: &TerminalSet) -> Example {
        let starts: Vec<_> = self.items(state, action, lookaheads).into_iter().map(|item| vec![item]).collect();
        let (outcome, kind): (_, fn(Derivation) -> Example) = match self.search(state, starts.clone(), Some(lookaheads))
        {
            Outcome::Impossible => (self.search(state, starts, None), Example::OtherLookahead),
            outcome => (outcome, Example::Found),
        };
        match outcome {
            Outcome::Found(mut derivations) => derivations.pop().map_or(Example::Unknown, kind),
            Outcome::Impossible | Outcome::CutShort => Example::Unknown,
        }
    }

    /// Each of `starts` has an item for each side.
    fn search(&mut self, state: usize, starts: Vec<Vec<Item>>, lookaheads: Option<&TerminalSet>) -> Outcome {
        let mut visits: Vec<Visit> = Vec::new();
        for items in starts {
            let side =
                |item: Item| Side { item, pending: self.body(item.production)[item.dot..].iter().copied().collect() };
            let sides = items.into_iter().map(side).collect();
            let configuration = Configuration { state, sides, needs_lookahead: lookaheads.is_some() };
            visits.push(Visit { configuration, parent: 0, made_by: Move::Start, length: 0, moves: 0 });
        }
        let (mut queue, mut seen) = (BinaryHeap::new(), FxHashSet::default());
        let (mut queued, mut is_complete) = (0, true);
        let outcome = loop {
            for (index, visit) in visits.iter_mut().enumerate().skip(queued) {
                visit.length += self.drop_surplus(&mut visit.configuration);
                let fits = visit.configuration.sides.iter().all(|side| side.pending.len() <= MOST_PENDING);
                is_complete &= fits;
                queue.extend(
                    fits.then(|| {
                        Reverse((visit.length + self.least_to_come(&visit.configuration), visit.moves, index))
                    }),
                );
            }
            queued = visits.len();
            let Some(Reverse((.., parent))) = queue.pop() else {
                break if is_complete { Outcome::Impossible } else { Outcome::CutShort };
            };
            let Visit { ref configuration, length, moves, .. } = visits[parent];
            if self.is_goal(configuration) {
                break Outcome::Found(self.derivations(&visits, parent));
            } else if queued > SEARCH_SIZE.min(self.configurations_left) {
                break Outcome::CutShort;
            } else if seen.insert(configuration.clone()) {
                let visit = |(made_by, cost, configuration)| Visit {
                    configuration,
                    parent,
                    made_by,
                    length: length + cost,
                    moves: moves + 1,
                };
                visits.extend(self.successors(configuration, lookaheads).into_iter().map(visit).collect::<Vec<_>>());
            }
        };
        self.configurations_left = self.configurations_left.saturating_sub(visits.len());
        outcome
    }

    fn body(&self, production: usize) -> &[Symbol] {
        let Augmented { grammar, start_rule, .. } = self.table.augmented;
        if production == *start_rule { &self.start_body } else { grammar.body(production) }
    }

    fn head(&self, item: Item) -> usize {
        self.table.augmented.grammar.productions[item.production].head
    }

    fn length<'s>(&self, symbols: impl IntoIterator<Item = &'s Symbol>) -> usize {
        symbols.into_iter().filter(|&&symbol| !self.table.augmented.sets.derives_epsilon(&[symbol])).count()
    }

    /// A lone side has nothing to match but the lookahead. Drops the symbols that cannot supply it, and returns their
    /// length. This keeps the search finite.
    fn drop_surplus(&self, configuration: &mut Configuration) -> usize {
        let [side] = &mut configuration.sides[..] else { return 0 };
        let edge = self.table.augmented.sets.left_edge(side.pending.make_contiguous()).len();
        self.length(&side.pending.split_off(if configuration.needs_lookahead { edge } else { 0 }))
    }

    fn least_to_come(&self, configuration: &Configuration) -> usize {
        let most = |length: &dyn Fn(&Side) -> usize| configuration.sides.iter().map(length).max().unwrap_or(0);
        most(&|side| self.length(&self.body(side.item.production)[..side.item.dot]))
            + most(&|side| self.length(&side.pending))
    }

    fn is_goal(&self, Configuration { sides, needs_lookahead, .. }: &Configuration) -> bool {
        let has_root = match &sides[..] {
            [first, second] => self.head(first.item) == self.head(second.item),
            _ => sides[0].item.production == self.table.augmented.start_rule,
        };
        has_root && !needs_lookahead && sides.iter().all(|side| side.item.dot == 0 && side.pending.is_empty())
    }

    /// Each move, with the length that it adds and its result.
    fn successors(&self, from: &Configuration, lookaheads: Option<&TerminalSet>) -> Vec<(Move, usize, Configuration)> {
        let mut moves = Vec::new();
        let lookaheads = lookaheads.filter(|_| from.needs_lookahead);
        if from.sides.iter().any(|side| side.pending.is_empty()) {
            self.add_outward_moves(from, &mut moves);
        } else {
            let next = from.sides[0].pending[0];
            let is_wanted = lookaheads.is_none_or(|it| next.terminal().is_some_and(|next| it.contains(next)));
            if is_wanted && from.sides.iter().all(|side| side.pending[0] == next) {
                let mut matched = Configuration { needs_lookahead: false, ..from.clone() };
                matched.sides.iter_mut().for_each(|side| _ = side.pending.pop_front());
                moves.push((Move::Match, self.length([&next]), matched));
            }
        }
        for (index, side) in from.sides.iter().enumerate() {
            let Some(&Symbol::Nonterminal(next)) = side.pending.front() else { continue };
            for &production in self.table.augmented.grammar.alternatives[next].iter().filter(|&&it| self.is_useful[it])
            {
                // While the other side has nothing pending, the only expansions that cannot wait are those to ε.
                if from.sides.iter().all(|side| !side.pending.is_empty()) || self.length(self.body(production)) == 0 {
                    let mut expanded = from.clone();
                    expanded.sides[index].pending =
                        self.body(production).iter().chain(side.pending.range(1..)).copied().collect();
                    moves.push((Move::Expand(index, production), 0, expanded));
                }
            }
        }
        moves.retain_mut(|(.., result)| self.can_agree(result, lookaheads));
        moves
    }

    /// A side with nothing pending needs more of its context: the symbols before its dot, and then an enclosing item.
    fn add_outward_moves(&self, from: &Configuration, moves: &mut Vec<(Move, usize, Configuration)>) {
        if from.sides.iter().all(|side| side.item.dot > 0) {
            let mut earlier = from.clone();
            earlier.sides.iter_mut().for_each(|side| side.item.dot -= 1);
            let cost = self.length([&self.body(earlier.sides[0].item.production)[earlier.sides[0].item.dot]]);
            let step = |&state: &usize| (Move::StepBack, cost, Configuration { state, ..earlier.clone() });
            return moves.extend(self.predecessors[from.state].iter().map(step));
        }
        let must_step_back = from.sides.iter().any(|side| side.pending.is_empty() && side.item.dot > 0);
        for (index, side) in from.sides.iter().enumerate() {
            if side.item.dot > 0 || !(side.pending.is_empty() || must_step_back) {
                continue;
            }
            let expected = Some(Symbol::Nonterminal(self.head(side.item)));
            let encloses =
                |item: &&Item| item.next(&self.table.augmented.grammar) == expected && self.is_useful[item.production];
            for &item in self.table.states[from.state].items.keys().filter(encloses) {
                let mut enclosed = from.clone();
                enclosed.sides[index].item = item;
                enclosed.sides[index].pending.extend(&self.body(item.production)[item.dot + 1..]);
                moves.push((Move::Enclose(index, item), 0, enclosed));
            }
        }
    }

    /// Whether the pending symbols can begin with the same terminal, and with a lookahead if that is still needed.
    fn can_agree(&self, configuration: &mut Configuration, lookaheads: Option<&TerminalSet>) -> bool {
        let sets = &self.table.augmented.sets;
        let pending = configuration.sides.iter_mut().map(|side| &*side.pending.make_contiguous());
        let mut firsts: Vec<_> = pending.filter(|it| !sets.derives_epsilon(it)).map(|it| sets.first_of(it)).collect();
        firsts.extend(lookaheads.filter(|_| configuration.needs_lookahead).cloned());
        firsts.first().is_none_or(|first| first.iter().any(|terminal| firsts.iter().all(|set| set.contains(terminal))))
    }

    /// Plays the moves again, now building the trees.
    fn derivations(&self, visits: &[Visit], goal: usize) -> Vec<Derivation> {
        let parent = |&index: &usize| (!matches!(visits[index].made_by, Move::Start)).then(|| visits[index].parent);
        let mut path: Vec<_> = std::iter::successors(Some(goal), parent).collect();
        path.reverse();
        let derivation = |(side, start): (usize, &Side)| {
            let mut tree = DerivationBuilder::of_dot();
            tree.enclose(self.head(start.item), self.body(start.item.production).split_at(start.item.dot));
            for &index in &path {
                match visits[index].made_by {
                    Move::Match => tree.skip(),
                    Move::Expand(which, production) if which == side => tree.expand(self.body(production)),
                    Move::Enclose(which, item) if which == side => {
                        let body = self.body(item.production);
                        tree.enclose(self.head(item), (&body[..item.dot], &body[item.dot + 1..]));
                    }
                    _ => {}
                }
            }
            tree.finish()
        };
        visits[path[0]].configuration.sides.iter().enumerate().map(derivation).collect()
    }
}
