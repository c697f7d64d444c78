//! Seeded property tests: each algorithm is held to an oracle that is too simple to share its mistakes.

mod automata;
mod fuzz;
mod parsers;

use proptest::prelude::*;
use proptest::test_runner::{RngSeed, contextualize_config};
use ssm_source::Sources;

use super::Result;
use super::grammar::{Grammar, reader};
use super::input::Input;
use super::limits::Budget;

/// `PROPTEST_CASES` and `PROPTEST_RNG_SEED` override these.
pub fn seeded(cases: u32) -> ProptestConfig {
    contextualize_config(ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })
}

pub fn with_input<T>(text: &str, read: impl FnOnce(Input) -> Result<T>) -> Result<T> {
    let mut sources = Sources::new();
    let file = sources.add("test", text.to_owned());
    read(Input::new(&sources, file)?)
}

pub fn grammar(text: &str) -> Grammar {
    with_input(text, |input| reader::read(input, &Budget::default())).unwrap().0
}

/// Every word over `letters` of at most `longest` letters, the shortest first.
fn words(letters: &str, longest: usize) -> Vec<String> {
    let longer = |words: &Vec<String>| {
        Some(words.iter().flat_map(|word| letters.chars().map(move |letter| format!("{word}{letter}"))).collect())
    };
    std::iter::successors(Some(vec![String::new()]), longer).take(longest + 1).flatten().collect()
}

/// Small grammars over `a`, `b` and `c`, with their share of ε-productions, cycles and useless symbols.
fn grammar_text() -> impl Strategy<Value = String> {
    let symbol = prop::sample::select(vec!["a", "b", "c", "a", "b", "S", "A", "B"]);
    let body = prop::collection::vec(symbol, 0..4).prop_map(|symbols| symbols.join(" "));
    let rule = prop::collection::btree_set(body, 1..4).prop_map(|bodies| Vec::from_iter(bodies).join(" | "));
    [rule.clone(), rule.clone(), rule].prop_map(|[s, a, b]| format!("S -> {s}\nA -> {a}\nB -> {b}\n"))
}

fn regex_text() -> impl Strategy<Value = String> {
    let atom =
        prop::sample::select(vec!["a", "b", "c", "a", "b", "[ab]", "[^a]", ".", "ε", "∅"]).prop_map(String::from);
    atom.prop_recursive(4, 16, 2, |inner| {
        let suffix = prop::sample::select(vec!["*", "+", "?", "{2}", "{0}", "{1}", "{2,}", "{0,2}", "{1,2}"]);
        let operator = prop::sample::select(vec!["", "", "|", " - "]);
        prop_oneof![
            (inner.clone(), suffix).prop_map(|(body, suffix)| format!("({body}){suffix}")),
            (inner.clone(), operator, inner).prop_map(|(left, operator, right)| format!("{left}{operator}{right}")),
        ]
    })
}
