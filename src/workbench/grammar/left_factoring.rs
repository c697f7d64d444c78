//! Left factoring: `A → α β | α γ` becomes `A → α A'` and `A' → β | γ`.
//!
//! Two alternatives can also begin alike inside their nonterminals, as in `S → A x | a y` with `A → a`. Then `A` is
//! replaced by its bodies, and the result is factored again. For some grammars that never ends, so it is tried for a
//! few rounds, and the round with the fewest such pairs of alternatives is kept.

use indexmap::IndexMap;

use super::editor::{Body, Editor, Stage};
use super::left_recursion::left_corners;
use super::properties::reachable;
use super::sets::Sets;
use super::{Grammar, START, Symbol, TerminalSet};
use crate::limits::Budget;
use crate::output::joined;
use crate::{Error, Result};

const MOST_ROUNDS: usize = 8;

pub fn factor(grammar: &Grammar, stages: &mut Vec<Stage>, budget: &Budget) -> Result<Grammar> {
    let mut best = (factor_prefixes(grammar, stages, budget)?, stages.len());
    // A round that grows too large is just one more that did not help.
    match improve(&mut best, stages, &Budget::default()) {
        Ok(()) | Err(Error::Limit(_)) => stages.truncate(best.1),
        Err(error) => return Err(error),
    }
    Ok(best.0)
}

/// `best` is a grammar, and the number of stages that lead to it.
fn improve(best: &mut (Grammar, usize), stages: &mut Vec<Stage>, budget: &Budget) -> Result<()> {
    let mut grammar = best.0.clone();
    let mut overlaps = Overlaps::new(&grammar, budget)?;
    let mut fewest = overlaps.count;
    for _ in 0..MOST_ROUNDS {
        if !overlaps.is_expanded.contains(&true) {
            break;
        }
        let expanded = expand(&grammar, &overlaps.is_expanded, stages, budget)?;
        grammar = factor_prefixes(&expanded, stages, budget)?;
        overlaps = Overlaps::new(&grammar, budget)?;
        if overlaps.count < fewest {
            (*best, fewest) = ((grammar.clone(), stages.len()), overlaps.count);
        }
    }
    Ok(())
}

/// The alternatives of one nonterminal whose FIRST sets meet.
struct Overlaps {
    count: usize,
    /// By production: whether to replace the nonterminal that it begins with.
    is_expanded: Vec<bool>,
}

impl Overlaps {
    fn new(grammar: &Grammar, budget: &Budget) -> Result<Overlaps> {
        let sets = Sets::new(grammar, budget)?;
        let corners = left_corners(grammar, &sets, budget)?;
        let firsts: Vec<TerminalSet> = grammar.productions.iter().map(|it| sets.first_of(&it.body)).collect();
        let leader = |production: usize| grammar.body(production).first()?.nonterminal();
        let mut overlaps = Overlaps { count: 0, is_expanded: vec![false; grammar.productions.len()] };
        for alternatives in &grammar.alternatives {
            budget.spend(alternatives.len().pow(2), "left factoring")?;
            let pairs = alternatives.iter().flat_map(|&ours| alternatives.iter().map(move |&theirs| (ours, theirs)));
            for (ours, theirs) in pairs.filter(|&(ours, theirs)| ours != theirs && firsts[ours].meets(&firsts[theirs]))
            {
                overlaps.count += 1;
                // If the other alternative leads to this nonterminal, the nonterminal is what the two will share.
                let is_worthwhile = |ours: usize| {
                    let mut sources = std::iter::once(ours).chain(leader(theirs));
                    !sources.any(|source| corners[source].contains_key(&ours))
                };
                overlaps.is_expanded[ours] |= leader(ours).is_some_and(is_worthwhile);
            }
        }
        Ok(overlaps)
    }
}

/// Also drops the nonterminals that are no longer needed.
fn expand(grammar: &Grammar, is_expanded: &[bool], stages: &mut Vec<Stage>, budget: &Budget) -> Result<Grammar> {
    let mut editor = Editor::without_productions(grammar, budget);
    let mut replaced = indexmap::IndexSet::new();
    for (production, &is_expanded) in grammar.productions.iter().zip(is_expanded) {
        match production.body[..] {
            [Symbol::Nonterminal(first), ref rest @ ..] if is_expanded => {
                replaced.insert(&grammar.nonterminals[first]);
                grammar.bodies_of(first).try_for_each(|body| editor.add(production.head, [body, rest].concat()))?;
            }
            _ => editor.add(production.head, production.body.clone())?,
        }
    }
    let was_reachable = reachable(grammar, [START]);
    let roots = (0..was_reachable.len()).filter(|&nonterminal| nonterminal == START || !was_reachable[nonterminal]);
    let is_needed = reachable(&editor.finish(), roots);
    let expanded = editor.finish_with(START, |nonterminal| is_needed[nonterminal]);
    stages.push((format!("With {} substituted", joined(replaced, ", ")), expanded.clone()));
    Ok(expanded)
}

/// Until no two alternatives begin with the same symbol.
fn factor_prefixes(grammar: &Grammar, stages: &mut Vec<Stage>, budget: &Budget) -> Result<Grammar> {
    let mut editor = Editor::copy(grammar, budget)?;
    let mut head = 0;
    while head < editor.nonterminal_count() {
        let count_before = editor.nonterminal_count();
        let mut groups: IndexMap<Option<Symbol>, Vec<Body>> = IndexMap::new();
        editor.take(head).into_iter().for_each(|body| groups.entry(body.first().copied()).or_default().push(body));
        groups.values().try_for_each(|group| factor_group(&mut editor, head, group))?;
        if editor.nonterminal_count() > count_before {
            editor.record(stages, format!("With {} factored", editor.name(head)))?;
        }
        head += 1;
    }
    Ok(editor.finish())
}

fn factor_group(editor: &mut Editor, head: usize, group: &[Body]) -> Result<()> {
    let first = &group[0];
    let shared_with = |other: &Body| first.iter().zip(other).take_while(|(ours, theirs)| ours == theirs).count();
    let Some(shared) = group[1..].iter().map(shared_with).min() else { return editor.add(head, first.clone()) };
    let rest = editor.primed(head);
    editor.add(head, [&first[..shared], &[Symbol::Nonterminal(rest)]].concat())?;
    group.iter().try_for_each(|body| editor.add(rest, body[shared..].to_vec()))
}
