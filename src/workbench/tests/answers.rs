//! What the commands claim, against the definition of the claim.

use mjc_workbench::commands::rewriting::Rewriting;
use mjc_workbench::commands::{Method, TableMethod, comparison, parse};
use mjc_workbench::grammar::printer::Printer;
use mjc_workbench::grammar::sets::Sets;
use mjc_workbench::grammar::{Grammar, Symbol};
use mjc_workbench::limits::Budget;
use mjc_workbench::output::{Format, Report};
use mjc_workbench::parsing::counterexample::{Example, Finder};
use mjc_workbench::parsing::derivation::Derivation;
use mjc_workbench::parsing::items::{Augmented, LrMethod};
use mjc_workbench::parsing::ll::LlTable;
use mjc_workbench::parsing::lr::{Action, Conflict, LrTable};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::parsers::{LONGEST, applicable_methods, language, sentences};
use crate::{grammar, grammar_text, seeded, with_input};

const LALR: Method = Method::Table(TableMethod::Lr { method: LrMethod::Lalr1, shifts_end: false });

fn data(command: impl FnOnce(&mut Report) -> mjc_workbench::Result<()>) -> Value {
    let mut report = Report::new(false);
    command(&mut report).unwrap();
    serde_json::from_str(&report.render(Format::Json).unwrap()).unwrap()
}

fn parsed(grammar: &Grammar, text: &str, method: Method) -> Value {
    let options = parse::Options { method, max_trees: 1, choices: Vec::new() };
    data(|report| with_input(text, |text| parse::parse(report, grammar, text, &options)))
}

/// Whether some sentence begins with `prefix`: a fixed point over the states of the automaton for `prefix .*`.
fn is_viable(grammar: &Grammar, prefix: &[usize]) -> bool {
    let last = prefix.len();
    // For each nonterminal and state, the states that it can lead to, as bits.
    let mut leads = vec![vec![0_u32; last + 1]; grammar.nonterminals.len()];
    loop {
        let before = leads.clone();
        for (production, from) in grammar.productions.iter().flat_map(|it| (0..=last).map(move |from| (it, from))) {
            let step = |state: usize, symbol: Symbol| match symbol {
                Symbol::Nonterminal(nonterminal) => before[nonterminal][state],
                Symbol::Terminal(_) if state == last => 1 << last,
                Symbol::Terminal(terminal) => u32::from(prefix[state] == terminal) << (state + 1),
            };
            let advance = |states: u32, &symbol| {
                (0..=last).filter(|it| states >> it & 1 == 1).fold(0, |all, it| all | step(it, symbol))
            };
            leads[production.head][from] |= production.body.iter().fold(1 << from, advance);
        }
        if leads == before {
            return leads[0][0] >> last == 1;
        }
    }
}

/// Checks that each node is a production, and that the dot stands where the action is taken. Returns the leaves.
fn checked_leaves(
    table: &LrTable,
    conflict: &Conflict,
    action: Action,
    derivation: &Derivation,
) -> Vec<Option<Symbol>> {
    let Augmented { grammar, start_rule, .. } = table.augmented;
    for node in &derivation.nodes {
        let (Some(Symbol::Nonterminal(head)), Some(children)) = (node.symbol, &node.children) else { continue };
        let symbols: Vec<_> = children.iter().map(|&child| derivation.nodes[child].symbol).collect();
        let body: Vec<_> =
            symbols.iter().flatten().copied().filter(|&it| it != Symbol::Terminal(grammar.end())).collect();
        let production = *grammar.alternatives[head].iter().find(|&&it| grammar.body(it) == body).unwrap();
        if let Some(dot) = symbols.iter().position(Option::is_none) {
            let complete = if production == *start_rule { Action::Accept } else { Action::Reduce(production) };
            assert_eq!(action, if dot == body.len() { complete } else { Action::Shift });
        }
    }
    let leaves: Vec<_> = derivation.leaves().into_iter().map(|leaf| derivation.nodes[leaf].symbol).collect();
    let reaches_conflict = |start: usize| {
        let mut stack = leaves.iter().map_while(|&symbol| symbol);
        stack.try_fold(start, |state, symbol| table.states[state].transitions.get(&symbol).copied())
            == Some(conflict.state)
    };
    assert!((0..table.states.len()).any(reaches_conflict));
    leaves
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_method_expects_exactly_what_can_follow(text in grammar_text()) {
        let grammar = grammar(&text);
        let language = language(&grammar);
        let methods = applicable_methods(&grammar).into_iter().map(Method::Table).chain([Method::Earley, Method::Cyk]);
        let refused = sentences(&grammar).into_iter().filter(|(word, _)| !language.contains(word));
        let refused: Vec<_> = refused.step_by(7).take(4).collect();
        for (method, (word, sentence)) in methods.flat_map(|method| refused.iter().map(move |it| (method, it))) {
            let position = (0..=sentence.len()).rfind(|&length| is_viable(&grammar, &sentence[..length])).unwrap_or(0);
            let can_follow = |&next: &usize| match next == grammar.end() {
                true => language.contains(&word[..position]),
                false => is_viable(&grammar, &[&sentence[..position], &[next]].concat()),
            };
            let expected: Vec<_> = (0..=grammar.end()).filter(can_follow).map(|it| grammar.terminal_name(it)).collect();
            let answer = parsed(&grammar, word, method);
            let found = json!([answer["position"], answer["expected"]]);
            prop_assert_eq!(found, json!([position, expected]), "{:?} on {}", method, word);
        }
    }

    #[test]
    fn an_example_of_a_conflict_is_a_derivation_that_meets_it(text in grammar_text(), method in 0..4_usize) {
        let budget = &Budget::default();
        let augmented = Augmented::new(&grammar(&text), false, budget).unwrap();
        let table = LrTable::new(&augmented, LrMethod::ALL[method], budget).unwrap();
        let mut finder = Finder::new(&table, budget).unwrap();
        for conflict in table.conflicts().iter().take(2) {
            let found = finder.examples(conflict);
            let mut forms = Vec::new();
            for (example, &action) in found.examples.iter().zip(conflict.actions) {
                let (Example::Found(derivation) | Example::OtherLookahead(derivation)) = example else { continue };
                let leaves = checked_leaves(&table, conflict, action, derivation);
                let next = leaves.iter().skip_while(|leaf| leaf.is_some()).nth(1).and_then(|it| it.unwrap().terminal());
                let has_lookahead = next.is_some_and(|next| conflict.lookaheads.contains(&next));
                prop_assert_eq!(has_lookahead, matches!(example, Example::Found(_)));
                forms.push((derivation.nodes[derivation.root].symbol, leaves));
            }
            prop_assert!(!found.is_ambiguous || forms[0] == forms[1]);
        }
    }

    #[test]
    fn a_comparison_finds_a_shortest_difference(first in grammar_text(), second in grammar_text(), is_extended: bool) {
        let second = if is_extended { format!("{first}{}", second.lines().last().unwrap()) } else { second };
        let grammars = [grammar(&first), grammar(&second)];
        let languages = grammars.each_ref().map(language);
        let answer = data(|report| comparison::compare(report, grammars.each_ref(), LONGEST));
        let sentence = answer["counterexample"]["sentence"].as_array();
        let found = sentence.map(|it| it.iter().flat_map(Value::as_str).collect::<String>());
        let shortest = languages[0].symmetric_difference(&languages[1]).map(String::len).min();
        prop_assert_eq!(found.as_ref().map(String::len), shortest);
        let side = usize::from(answer["counterexample"]["derived_by"] == "second");
        prop_assert!(found.iter().all(|word| languages[side].contains(word) && !languages[1 - side].contains(word)));
    }
}

#[test]
fn factoring_looks_through_nonterminals() {
    let budget = &Budget::default();
    let original = grammar("S -> A x | B y | c\nA -> C a | d\nB -> C b | d e\nC -> f | g C");
    let factored = Rewriting::LeftFactor.apply(&original, &mut Vec::new(), budget).unwrap();
    let table = LlTable::new(&factored, &Sets::new(&factored, budget).unwrap(), budget).unwrap();
    assert!(table.conflicts().is_empty(), "{}", Printer::new(&factored).file());
    assert_eq!(factored.nonterminals, ["S", "S'", "S''", "C"]);
}

#[test]
fn precedences_shape_the_tree() {
    let grammar = grammar(
        "%nonassoc '<'\n%left '-'\n%right '^'\n%right NEG\n%%\ne : e '<' e | e '-' e | e '^' e | '-' e %prec NEG | N ;",
    );
    let outermost = |text| parsed(&grammar, text, LALR)["trees"][0]["rightmost"].as_array().unwrap()[1..3].to_vec();
    assert_eq!(outermost("N - N - N"), ["e - e", "e - N"]);
    assert_eq!(outermost("N ^ N ^ N"), ["e ^ e", "e ^ e ^ e"]);
    assert_eq!(outermost("N ^ N - N"), ["e - e", "e - N"]);
    assert_eq!(outermost("'-' N ^ N $"), ["e ^ e", "e ^ N"]);
    assert_eq!(parsed(&grammar, "N < N < N", LALR)["expected"], json!(["-", "^", "$"]));
    assert_eq!(data(|report| comparison::ambiguity(report, &grammar, 5))["ambiguous"], true);
}

#[test]
fn a_sentence_may_have_or_lack_the_end_marker() {
    let cases =
        [("S -> aSb | ε", ["aabb$", "a b $", "λ", "$"]), ("S -> E $\nE -> E + n | n", ["n+n$", "n+n", "n $", "n"])];
    for (text, sentences) in cases {
        for sentence in sentences {
            assert_eq!(parsed(&grammar(text), sentence, LALR)["accepted"], true, "{sentence}");
        }
    }
}
