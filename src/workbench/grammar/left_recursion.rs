//! Finding and removing left recursion.

use indexmap::IndexMap;

use super::editor::{Body, Editor, Stage, without_useless_symbols};
use super::normal_form::{self, TO_PROPER_FORM};
use super::sets::Sets;
use super::{Grammar, Symbol};
use crate::Result;
use crate::limits::Budget;

/// For each nonterminal, the nonterminals that can begin what it derives, each with the production that says so.
pub fn left_corners(grammar: &Grammar, sets: &Sets, budget: &Budget) -> Result<Vec<IndexMap<usize, usize>>> {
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

/// Paull's algorithm. It is only sure to work without ε-productions and cycles, but removing those changes a
/// grammar beyond recognition, so that is done only if the plain attempt fails.
pub fn remove(grammar: &Grammar, stages: &mut Vec<Stage>, budget: &Budget) -> Result<Grammar> {
    let attempt = paull(grammar, stages, budget)?;
    if find(&attempt, &Sets::new(&attempt, budget)?, budget)?.is_empty() {
        return Ok(attempt);
    }
    stages.clear();
    paull(&normal_form::apply(&TO_PROPER_FORM, grammar, stages, budget)?, stages, budget)
}

fn paull(grammar: &Grammar, stages: &mut Vec<Stage>, budget: &Budget) -> Result<Grammar> {
    let corners = left_corners(grammar, &Sets::new(grammar, budget)?, budget)?;
    let mut editor = Editor::copy(grammar, budget)?;
    for (head, name) in grammar.nonterminals.iter().enumerate() {
        // Only a nonterminal that leads back to `head` needs to be substituted.
        let mut partners: Vec<_> =
            corners[head].keys().filter(|&&it| it < head && corners[it].contains_key(&head)).collect();
        partners.sort_unstable();
        for &earlier in partners {
            if substitute(&mut editor, head, earlier)? {
                editor.record(stages, format!("With {} substituted in {name}", grammar.nonterminals[earlier]))?;
            }
        }
        if remove_direct(&mut editor, head)? {
            editor.record(stages, format!("Without the direct left recursion of {name}"))?;
        }
    }
    let rewritten = editor.finish();
    // A nonterminal left without a rule would be read back as a terminal.
    if rewritten.alternatives.iter().any(Vec::is_empty) {
        without_useless_symbols(&rewritten, budget)
    } else {
        Ok(rewritten)
    }
}

fn starts_with(body: &Body, nonterminal: usize) -> bool {
    body.first() == Some(&Symbol::Nonterminal(nonterminal))
}

/// `A → B γ` becomes `A → δ γ` for each `B → δ`.
fn substitute(editor: &mut Editor, head: usize, earlier: usize) -> Result<bool> {
    let mut has_changed = false;
    for body in editor.take(head) {
        if starts_with(&body, earlier) {
            has_changed = true;
            for beginning in editor.bodies(earlier).clone() {
                editor.add(head, [&beginning, &body[1..]].concat())?;
            }
        } else {
            editor.add(head, body)?;
        }
    }
    Ok(has_changed)
}

/// `A → A α | β` becomes `A → β A'` and `A' → α A' | ε`.
fn remove_direct(editor: &mut Editor, head: usize) -> Result<bool> {
    if !editor.bodies(head).iter().any(|body| starts_with(body, head)) {
        return Ok(false);
    }
    let (mut recursive, others): (Vec<_>, Vec<_>) = editor.take(head).into_iter().partition(|it| starts_with(it, head));
    recursive.retain(|body| body.len() > 1);
    let tail = (!recursive.is_empty()).then(|| editor.primed(head));
    let with_tail = |body: &[Symbol]| body.iter().copied().chain(tail.map(Symbol::Nonterminal)).collect();
    others.iter().try_for_each(|body| editor.add(head, with_tail(body)))?;
    if let Some(tail) = tail {
        recursive.iter().try_for_each(|body| editor.add(tail, with_tail(&body[1..])))?;
        editor.add(tail, Vec::new())?;
    }
    Ok(true)
}
