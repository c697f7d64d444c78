//! Seeded property tests: each algorithm is held to an oracle that is too simple to share its mistakes.

mod answers;
mod automata;
mod fuzz;
mod notations;
mod parsers;
mod pictures;

use mjc_workbench::Result;
use mjc_workbench::grammar::{Grammar, reader};
use mjc_workbench::input::Input;
use mjc_workbench::limits::Budget;
use mjc_workbench::notation::Notation;
use proptest::prelude::*;
use proptest::test_runner::{RngSeed, contextualize_config};
use ssm_source::Sources;

const TEXTBOOK: Notation = Notation { division: None, is_ebnf: false, is_yacc: false, is_textbook: true };

/// `PROPTEST_CASES` and `PROPTEST_RNG_SEED` override these.
fn seeded(cases: u32) -> ProptestConfig {
    contextualize_config(ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })
}

fn with_input<T>(text: &str, read: impl FnOnce(Input) -> Result<T>) -> Result<T> {
    let mut sources = Sources::new();
    let file = sources.add("test", text.to_owned());
    read(Input::new(&sources, file)?)
}

fn reading(text: &str, notation: Notation) -> reader::Reading {
    with_input(text, |input| reader::read(input, notation, &Budget::default()))
        .unwrap_or_else(|error| panic!("{text}\n{error:?}"))
}

fn grammar(text: &str) -> Grammar {
    reading(text, Notation::default()).grammar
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
