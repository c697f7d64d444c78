//! The parsers against each other and against the definition of a language; the rewritings against the language too.

use std::collections::BTreeSet;

use mjc_workbench::commands::TableMethod;
use mjc_workbench::commands::parse::run_table_method;
use mjc_workbench::commands::rewriting::Rewriting;
use mjc_workbench::grammar::printer::Printer;
use mjc_workbench::grammar::properties::Lengths;
use mjc_workbench::grammar::sentences::Sentences;
use mjc_workbench::grammar::sets::Sets;
use mjc_workbench::grammar::{Grammar, START, Symbol, left_recursion, normal_form};
use mjc_workbench::limits::Budget;
use mjc_workbench::operators::{Operators, shunting_yard};
use mjc_workbench::parsing::forest::{Forest, TreeCount};
use mjc_workbench::parsing::items::{Augmented, LrMethod};
use mjc_workbench::parsing::ll::LlTable;
use mjc_workbench::parsing::lr::LrTable;
use mjc_workbench::parsing::precedence::Relations;
use mjc_workbench::parsing::scanner::scan;
use mjc_workbench::parsing::trace::Outcome;
use mjc_workbench::parsing::tree::{Node, Side};
use mjc_workbench::parsing::{cyk, earley};
use proptest::prelude::*;

use crate::{grammar, grammar_text, seeded, with_input, words};

pub const LONGEST: usize = 4;

/// The sentences of at most [`LONGEST`] letters, as the least solution of the grammar's equations.
pub fn language(grammar: &Grammar) -> BTreeSet<String> {
    let mut derived = vec![BTreeSet::<String>::new(); grammar.nonterminals.len()];
    loop {
        let before = derived.clone();
        for production in &grammar.productions {
            let strings = production.body.iter().fold(BTreeSet::from([String::new()]), |prefixes, &symbol| {
                let parts = match symbol {
                    Symbol::Terminal(terminal) => &BTreeSet::from([grammar.terminal_name(terminal).to_owned()]),
                    Symbol::Nonterminal(nonterminal) => &derived[nonterminal],
                };
                let pairs = prefixes.iter().flat_map(|prefix| parts.iter().map(move |part| (prefix, part)));
                pairs
                    .filter(|(prefix, part)| prefix.len() + part.len() <= LONGEST)
                    .map(|(prefix, part)| prefix.clone() + part)
                    .collect()
            });
            derived[production.head].extend(strings);
        }
        if derived == before {
            return derived.swap_remove(START);
        }
    }
}

pub fn sentence(grammar: &Grammar, text: &str) -> Option<Vec<usize>> {
    with_input(text, |input| Ok(scan(grammar, input, &Budget::default())?.iter().map(|token| token.terminal).collect()))
        .ok()
}

/// The short words that consist of the grammar's terminals, the shortest first.
pub fn sentences(grammar: &Grammar) -> Vec<(String, Vec<usize>)> {
    words("abc", LONGEST).into_iter().filter_map(|word| Some((word.clone(), sentence(grammar, &word)?))).collect()
}

pub fn forest(grammar: &Grammar, sentence: &[usize]) -> Forest {
    earley::parse(grammar, sentence, &Budget::default()).unwrap().forest
}

/// The methods whose tables for this grammar are free of conflicts.
pub fn applicable_methods(grammar: &Grammar) -> Vec<TableMethod> {
    let budget = &Budget::default();
    // With `S → A S` alone and `A → ε`, an LR parser reduces by ε until it reaches the limit on steps.
    let (sets, lengths) = (Sets::new(grammar, budget).unwrap(), Lengths::new(grammar, budget).unwrap());
    let recursions = left_recursion::find(grammar, &sets, budget).unwrap();
    if sets.is_nullable.contains(&true) && recursions.iter().any(|(head, _)| lengths.shortest[*head].is_none()) {
        return Vec::new();
    }
    let lr = LrMethod::ALL
        .into_iter()
        .flat_map(|method| [false, true].map(|shifts_end| TableMethod::Lr { method, shifts_end }));
    let applies = |method: &TableMethod| match *method {
        TableMethod::Ll1 => {
            LlTable::new(grammar, &Sets::new(grammar, budget).unwrap(), budget).unwrap().conflicts().is_empty()
        }
        TableMethod::Precedence => {
            Relations::new(grammar, budget).is_ok_and(|it| it.cells.values().all(|cell| cell.len() == 1))
        }
        TableMethod::Lr { method, shifts_end } => {
            LrTable::new(&Augmented::new(grammar, shifts_end, budget).unwrap(), method, budget)
                .unwrap()
                .conflicts()
                .is_empty()
        }
    };
    lr.chain([TableMethod::Ll1, TableMethod::Precedence]).filter(applies).collect()
}

fn assert_trees_derive(grammar: &Grammar, forest: &Forest, sentence: &[usize]) {
    let trees = forest.trees(5, &Budget::default()).unwrap();
    let expected = if let TreeCount::Finite(count) = forest.count() { count.min(5) } else { 5 };
    assert_eq!(trees.iter().collect::<BTreeSet<_>>().len() as u64, expected);
    let terminals: Vec<_> = sentence.iter().copied().map(Symbol::Terminal).collect();
    for tree in trees {
        let head =
            |node: &Node| node.production.map(|production| Symbol::Nonterminal(grammar.productions[production].head));
        assert!(tree.nodes(grammar).iter().all(|node| head(node).is_none_or(|head| node.symbol == Some(head))));
        for side in [Side::Leftmost, Side::Rightmost] {
            assert_eq!(tree.derivation(grammar, side).last().unwrap().0, terminals);
        }
    }
}

/// A tree of the layered grammar, read in postorder.
fn postfix_of(printer: &Printer, nodes: &[Node], node: usize) -> Vec<String> {
    let (operands, leaves): (Vec<usize>, Vec<usize>) =
        nodes[node].children.iter().partition(|&&it| nodes[it].production.is_some());
    let names =
        leaves.iter().map(|&leaf| printer.symbol(nodes[leaf].symbol.unwrap())).filter(|name| !"()".contains(name));
    operands
        .into_iter()
        .flat_map(|operand| postfix_of(printer, nodes, operand))
        .chain(names.map(String::from))
        .collect()
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn earley_and_cyk_accept_exactly_the_language(text in grammar_text()) {
        let grammar = grammar(&text);
        let language = language(&grammar);
        let normal = normal_form::chomsky(&grammar, &mut Vec::new(), &Budget::default()).unwrap();
        for (word, sentence) in sentences(&grammar) {
            let by_cyk = cyk::parse(&normal, &sentence, &Budget::default()).unwrap().forest;
            for (grammar, forest) in [(&grammar, forest(&grammar, &sentence)), (&normal, by_cyk)] {
                prop_assert_eq!(forest.root.is_some(), language.contains(&word), "on {:?}", word);
                assert_trees_derive(grammar, &forest, &sentence);
            }
        }
    }

    #[test]
    fn a_table_without_conflicts_gives_earleys_trees(text in grammar_text()) {
        let grammar = grammar(&text);
        let printer = Printer::new(&grammar);
        let all_trees = |forest: Forest| BTreeSet::from_iter(forest.trees(100, &Budget::default()).unwrap());
        for method in applicable_methods(&grammar) {
            // Each parse builds its table anew, so only the shortest sentences are tried.
            for (word, sentence) in sentences(&grammar).into_iter().take(40) {
                let expected = forest(&grammar, &sentence);
                match run_table_method(&printer, method, &sentence, &[], &Budget::default()).unwrap().outcome {
                    Outcome::Accepted(found) => {
                        prop_assert_eq!(found.count(), expected.count(), "{:?} on {:?}", method, word);
                        prop_assert!(found.count() == TreeCount::Infinite || all_trees(found) == all_trees(expected));
                    }
                    Outcome::Refused { .. } => prop_assert!(expected.root.is_none(), "{:?} on {:?}", method, word),
                    Outcome::Conflict { .. } => prop_assert!(false, "{:?} met a conflict on {:?}", method, word),
                }
            }
        }
    }

    #[test]
    fn the_search_finds_a_shortest_ambiguous_sentence(text in grammar_text()) {
        let grammar = grammar(&text);
        let is_ambiguous = |words: &Vec<usize>| !matches!(forest(&grammar, words).count(), TreeCount::Finite(0 | 1));
        let found = Sentences::new(&grammar, &Budget::default()).unwrap().shortest_ambiguous(LONGEST).unwrap();
        prop_assert!(found.iter().all(is_ambiguous));
        let shortest = sentences(&grammar).into_iter().map(|(_, sentence)| sentence).find(is_ambiguous);
        prop_assert_eq!(found.map(|sentence| sentence.len()), shortest.map(|sentence| sentence.len()));
    }

    #[test]
    fn a_rewriting_keeps_the_language_and_reaches_its_form(text in grammar_text()) {
        let (original, budget) = (grammar(&text), &Budget::default());
        let rewritings = [Rewriting::RemoveLeftRecursion, Rewriting::LeftFactor, Rewriting::ChomskyNormalForm];
        let [top_down, factored, normal] = rewritings.map(|it| it.apply(&original, &mut Vec::new(), budget).unwrap());
        for rewritten in [&top_down, &factored, &normal] {
            prop_assert_eq!(language(&grammar(&Printer::new(rewritten).file())), language(&original));
        }
        prop_assert_eq!(left_recursion::find(&top_down, &Sets::new(&top_down, budget).unwrap(), budget).unwrap(), []);
        let beginnings: BTreeSet<_> = factored.productions.iter().map(|it| (it.head, it.body.first())).collect();
        prop_assert_eq!(beginnings.len(), factored.productions.len());
        for production in &normal.productions {
            use Symbol::{Nonterminal, Terminal};
            let is_normal = matches!(production.body[..], [Terminal(_)] | [Nonterminal(_), Nonterminal(_)]);
            prop_assert!(is_normal || (production.head == START && production.body.is_empty()));
        }
    }

    #[test]
    fn the_shunting_yard_agrees_with_the_layered_grammar(
        text in r"((id|id|id|! id|\( id|id \)|\( id [+<] id \)|) ([-+*^<]|[-+*^<]|[-+*^<]|) ){0,3}id",
    ) {
        let operators = with_input("nonassoc <\nleft + -\nleft *\nright ^\nprefix !", Operators::read).unwrap();
        let grammar = operators.layered_grammar();
        let (printer, budget) = (Printer::new(&grammar), Budget::default());
        let trees = forest(&grammar, &sentence(&grammar, &text).unwrap()).trees(2, &budget).unwrap();
        let expected: Vec<_> = trees.iter().map(|tree| postfix_of(&printer, &tree.nodes(&grammar), 0)).collect();
        let converted = with_input(&text, |input| shunting_yard::to_postfix(&operators, input, None, &budget));
        prop_assert_eq!(Vec::from_iter(converted.ok()), expected);
    }
}

/// Random grammars are seldom in the narrow classes, so the test above must be seen to reach each.
#[test]
fn the_generated_grammars_reach_every_method() {
    let mut runner = proptest::test_runner::TestRunner::new(seeded(100));
    let mut reached = Vec::new();
    for _ in 0..100 {
        let text = proptest::strategy::ValueTree::current(&grammar_text().new_tree(&mut runner).unwrap());
        reached.extend(applicable_methods(&grammar(&text)));
    }
    let lr0 = TableMethod::Lr { method: LrMethod::Lr0, shifts_end: false };
    for method in [TableMethod::Ll1, TableMethod::Precedence, lr0] {
        assert!(reached.iter().filter(|&&it| it == method).count() >= 3, "{method:?}");
    }
}

#[test]
fn the_trees_of_a_sum_are_counted_by_the_catalan_numbers() {
    let grammar = grammar("E -> E + E | n");
    let count =
        |operators: usize| forest(&grammar, &sentence(&grammar, &("n+".repeat(operators) + "n")).unwrap()).count();
    assert_eq!([2, 3, 4, 20].map(count), [2, 5, 14, 6_564_120_420].map(TreeCount::Finite));
}
