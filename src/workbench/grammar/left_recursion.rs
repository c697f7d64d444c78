//! What keeps a grammar from being parsed top-down: finding and removing left recursion, and left factoring.

use indexmap::IndexMap;

use super::draft::{Body, Draft, Stage, without_useless_symbols};
use super::normal_form::{self, TO_PROPER_FORM};
use super::sets::Sets;
use super::{Grammar, Symbol};
use crate::Result;
use crate::limits::Budget;

/// For each nonterminal, the nonterminals that can begin what it derives, each with the production that says so.
fn left_corners(grammar: &Grammar, sets: &Sets, budget: &Budget) -> Result<Vec<IndexMap<usize, usize>>> {
    let corners_of = |origin: usize| {
        let mut corners = IndexMap::new();
        let (mut next, mut visited) = (Some(origin), 0);
        while let Some(nonterminal) = next {
            for &production in &grammar.alternatives[nonterminal] {
                let edge = sets.left_edge(grammar.body(production));
                budget.spend(1 + 4 * edge.len(), "finding left recursion")?;
                for corner in edge.iter().filter_map(|symbol| symbol.nonterminal()) {
                    corners.entry(corner).or_insert(production);
                }
            }
            next = corners.get_index(visited).map(|(&corner, _)| corner);
            visited += 1;
        }
        Ok(corners)
    };
    (0..grammar.nonterminals.len()).map(corners_of).collect()
}

/// Each left-recursive nonterminal, with a shortest chain of productions that leads back to it.
pub fn find(grammar: &Grammar, sets: &Sets, budget: &Budget) -> Result<Vec<(usize, Vec<usize>)>> {
    let chain = |(origin, corners): (usize, &IndexMap<usize, usize>)| {
        let head = |production: usize| Some(grammar.productions[production].head).filter(|&head| head != origin);
        let backwards = std::iter::successors(Some(*corners.get(&origin)?), |&later| Some(corners[&head(later)?]));
        let mut chain: Vec<_> = backwards.collect();
        chain.reverse();
        Some((origin, chain))
    };
    Ok(left_corners(grammar, sets, budget)?.iter().enumerate().filter_map(chain).collect())
}

/// Paull's algorithm. It is only sure to work without ε-productions and cycles, but removing those disfigures a
/// grammar, so that is done only if the plain attempt fails.
pub fn remove(grammar: &Grammar, stages: &mut Vec<Stage>, budget: &Budget) -> Result<Grammar> {
    let attempt = substitute_and_rotate(grammar, stages, budget)?;
    if find(&attempt, &Sets::new(&attempt, budget)?, budget)?.is_empty() {
        return Ok(attempt);
    }
    stages.clear();
    substitute_and_rotate(&normal_form::apply(&TO_PROPER_FORM, grammar, stages, budget)?, stages, budget)
}

fn substitute_and_rotate(grammar: &Grammar, stages: &mut Vec<Stage>, budget: &Budget) -> Result<Grammar> {
    let corners = left_corners(grammar, &Sets::new(grammar, budget)?, budget)?;
    let mut draft = Draft::copy(grammar, budget)?;
    for (head, name) in grammar.nonterminals.iter().enumerate() {
        // Only a nonterminal that leads back to `head` needs to be substituted.
        let mut partners: Vec<_> =
            corners[head].keys().filter(|&&it| it < head && corners[it].contains_key(&head)).collect();
        partners.sort_unstable();
        for &earlier in partners {
            if substitute(&mut draft, head, earlier)? {
                record(
                    stages,
                    format!("With {} substituted in {name}", grammar.nonterminals[earlier]),
                    &draft,
                    budget,
                )?;
            }
        }
        if rotate(&mut draft, head)? {
            record(stages, format!("Without the direct left recursion of {name}"), &draft, budget)?;
        }
    }
    let rewritten = draft.finish();
    // A nonterminal left without a rule would be read back as a terminal.
    if rewritten.alternatives.iter().any(Vec::is_empty) {
        without_useless_symbols(&rewritten, budget)
    } else {
        Ok(rewritten)
    }
}

fn record(stages: &mut Vec<Stage>, title: String, draft: &Draft, budget: &Budget) -> Result<()> {
    let grammar = draft.finish();
    budget.spend(8 * grammar.size(), "rewriting the grammar")?;
    stages.push((title, grammar));
    Ok(())
}

fn starts_with(body: &Body, nonterminal: usize) -> bool {
    body.first() == Some(&Symbol::Nonterminal(nonterminal))
}

/// `A → B γ` becomes `A → δ γ` for each `B → δ`.
fn substitute(draft: &mut Draft, head: usize, earlier: usize) -> Result<bool> {
    let mut has_changed = false;
    for body in draft.take(head) {
        if starts_with(&body, earlier) {
            has_changed = true;
            for beginning in draft.bodies(earlier).clone() {
                draft.add(head, [&beginning, &body[1..]].concat())?;
            }
        } else {
            draft.add(head, body)?;
        }
    }
    Ok(has_changed)
}

/// `A → A α | β` becomes `A → β A'` and `A' → α A' | ε`.
fn rotate(draft: &mut Draft, head: usize) -> Result<bool> {
    if !draft.bodies(head).iter().any(|body| starts_with(body, head)) {
        return Ok(false);
    }
    let (mut recursive, others): (Vec<_>, Vec<_>) = draft.take(head).into_iter().partition(|it| starts_with(it, head));
    recursive.retain(|body| body.len() > 1);
    let tail = (!recursive.is_empty()).then(|| draft.primed(head));
    let with_tail = |body: &[Symbol]| body.iter().copied().chain(tail.map(Symbol::Nonterminal)).collect();
    others.iter().try_for_each(|body| draft.add(head, with_tail(body)))?;
    if let Some(tail) = tail {
        recursive.iter().try_for_each(|body| draft.add(tail, with_tail(&body[1..])))?;
        draft.add(tail, Vec::new())?;
    }
    Ok(true)
}

/// `A → α β | α γ` becomes `A → α A'` and `A' → β | γ`, until no two alternatives begin alike.
pub fn factor(grammar: &Grammar, stages: &mut Vec<Stage>, budget: &Budget) -> Result<Grammar> {
    let mut draft = Draft::copy(grammar, budget)?;
    let mut head = 0;
    while head < draft.nonterminal_count() {
        let count_before = draft.nonterminal_count();
        let mut groups: IndexMap<Option<Symbol>, Vec<Body>> = IndexMap::new();
        draft.take(head).into_iter().for_each(|body| groups.entry(body.first().copied()).or_default().push(body));
        groups.values().try_for_each(|group| factor_group(&mut draft, head, group))?;
        if draft.nonterminal_count() > count_before {
            record(stages, format!("With {} factored", draft.name(head)), &draft, budget)?;
        }
        head += 1;
    }
    Ok(draft.finish())
}

fn factor_group(draft: &mut Draft, head: usize, group: &[Body]) -> Result<()> {
    let first = &group[0];
    let shared_with = |other: &Body| first.iter().zip(other).take_while(|(ours, theirs)| ours == theirs).count();
    let Some(shared) = group[1..].iter().map(shared_with).min() else { return draft.add(head, first.clone()) };
    let rest = draft.primed(head);
    draft.add(head, [&first[..shared], &[Symbol::Nonterminal(rest)]].concat())?;
    group.iter().try_for_each(|body| draft.add(rest, body[shared..].to_vec()))
}
