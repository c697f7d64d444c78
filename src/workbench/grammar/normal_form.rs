//! Chomsky normal form, and the steps to it. Bodies are split before ε is removed, which keeps the growth polynomial.

use indexmap::{IndexMap, IndexSet};

use super::editor::{Body, Editor, Stage, without_useless_symbols};
use super::sets::Sets;
use super::{Grammar, START, Symbol};
use crate::Result;
use crate::limits::{Budget, GRAMMAR_SIZE};

pub type Rewrite = fn(&Grammar, &Budget) -> Result<Grammar>;

/// These leave ε to the start symbol alone, and no production with just a nonterminal for its body.
pub const TO_PROPER_FORM: [(&str, Rewrite); 3] = [
    ("Without ε-productions", without_epsilon),
    ("Without unit productions", without_units),
    ("Without useless symbols", without_useless_symbols),
];

/// Returns the result, and appends each intermediate grammar to `stages`.
pub fn apply(
    steps: &[(&str, Rewrite)],
    grammar: &Grammar,
    stages: &mut Vec<Stage>,
    budget: &Budget,
) -> Result<Grammar> {
    steps.iter().try_fold(grammar.clone(), |grammar, (title, rewrite)| {
        let rewritten = rewrite(&grammar, budget)?;
        stages.push((title.to_string(), rewritten.clone()));
        Ok(rewritten)
    })
}

/// Every production is `A → B C` or `A → a`, but for `S → ε` on a start symbol that occurs in no body.
pub fn chomsky(grammar: &Grammar, stages: &mut Vec<Stage>, budget: &Budget) -> Result<Grammar> {
    let to_pairs: [(&str, Rewrite); 2] =
        [("With terminals only on their own", with_lone_terminals), ("With at most two symbols in a body", with_pairs)];
    apply(&TO_PROPER_FORM, &apply(&to_pairs, grammar, stages, budget)?, stages, budget)
}

fn with_lone_terminals(grammar: &Grammar, budget: &Budget) -> Result<Grammar> {
    let mut editor = Editor::without_productions(grammar, budget);
    let mut replacements = IndexMap::new();
    for production in &grammar.productions {
        let mut body = production.body.clone();
        for symbol in body.iter_mut().filter(|symbol| production.body.len() > 1 && symbol.terminal().is_some()) {
            *symbol = Symbol::Nonterminal(*replacements.entry(*symbol).or_insert_with(|| editor.numbered("T")));
        }
        editor.add(production.head, body)?;
    }
    replacements.into_iter().try_for_each(|(terminal, replacement)| editor.add(replacement, vec![terminal]))?;
    Ok(editor.finish())
}

fn with_pairs(grammar: &Grammar, budget: &Budget) -> Result<Grammar> {
    let mut editor = Editor::without_productions(grammar, budget);
    for production in &grammar.productions {
        let (mut head, mut body) = (production.head, &production.body[..]);
        while body.len() > 2 {
            let rest = editor.numbered("X");
            editor.add(head, vec![body[0], Symbol::Nonterminal(rest)])?;
            (head, body) = (rest, &body[1..]);
        }
        editor.add(head, body.to_vec())?;
    }
    Ok(editor.finish())
}

fn without_epsilon(grammar: &Grammar, budget: &Budget) -> Result<Grammar> {
    let sets = Sets::new(grammar, budget)?;
    let mut editor = Editor::without_productions(grammar, budget);
    for production in &grammar.productions {
        for body in variants(&production.body, &sets)?.into_iter().filter(|body| !body.is_empty()) {
            editor.add(production.head, body)?;
        }
    }
    let mut start = START;
    if sets.is_nullable[START] {
        if grammar.productions.iter().any(|production| production.body.contains(&Symbol::Nonterminal(START))) {
            start = editor.primed(START);
            editor.add(start, vec![Symbol::Nonterminal(START)])?;
        }
        editor.add(start, Vec::new())?;
    }
    Ok(editor.finish_with(start, |_| true))
}

/// The body with each choice of its nullable symbols left out.
fn variants(body: &[Symbol], sets: &Sets) -> Result<Vec<Body>> {
    let mut variants = vec![Vec::new()];
    for &symbol in body {
        let omitting = if sets.derives_epsilon(&[symbol]) { variants.clone() } else { Vec::new() };
        variants.iter_mut().for_each(|variant| variant.push(symbol));
        variants.extend(omitting);
        GRAMMAR_SIZE.check(variants.len() * variants[0].len(), "the grammar without ε-productions")?;
    }
    Ok(variants)
}

fn without_units(grammar: &Grammar, budget: &Budget) -> Result<Grammar> {
    let mut editor = Editor::without_productions(grammar, budget);
    for head in 0..grammar.nonterminals.len() {
        let mut reached = IndexSet::from([head]);
        let mut visited = 0;
        while let Some(&nonterminal) = reached.get_index(visited) {
            visited += 1;
            for body in grammar.bodies_of(nonterminal) {
                budget.spend(4, "removing unit productions")?;
                match *body {
                    [Symbol::Nonterminal(unit)] => _ = reached.insert(unit),
                    _ => editor.add(head, body.to_vec())?,
                }
            }
        }
    }
    Ok(editor.finish())
}
