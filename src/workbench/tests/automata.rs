//! The automata against a matcher that reads the regex directly.

use mjc_workbench::grammar::printer::Printer;
use mjc_workbench::grammar::regular;
use mjc_workbench::limits::Budget;
use mjc_workbench::notation::Notation;
use mjc_workbench::regular::elimination::eliminate;
use mjc_workbench::regular::minimization::minimize;
use mjc_workbench::regular::{
    Alphabet, Automaton, CharacterSet, Dfa, Regex, automaton_file, regex_reader, subset, thompson,
};
use proptest::prelude::*;

use crate::{TEXTBOOK, grammar, regex_text, seeded, with_input, words};

/// The definition of each operator, on a word of ASCII letters.
fn matches(regex: &Regex, word: &str) -> bool {
    let splits = || (0..=word.len()).map(|cut| word.split_at(cut));
    match regex {
        Regex::Characters(set) => word.len() == 1 && word.chars().all(|letter| set.contains(letter)),
        Regex::Sequence(parts) => match parts.split_first() {
            None => word.is_empty(),
            Some((first, rest)) => {
                splits().any(|(left, right)| matches(first, left) && matches(&Regex::Sequence(rest.to_vec()), right))
            }
        },
        Regex::Choice(alternatives) => alternatives.iter().any(|alternative| matches(alternative, word)),
        Regex::Difference(first, others) => {
            matches(first, word) && !others.iter().any(|(_, other)| matches(other, word))
        }
        Regex::Repetition { least: 0, .. } if word.is_empty() => true,
        Regex::Repetition { most: Some(0), .. } => false,
        Regex::Repetition { body, least, most } => {
            let rest =
                Regex::Repetition { body: body.clone(), least: least.saturating_sub(1), most: most.map(|it| it - 1) };
            splits()
                .any(|(left, right)| (*least > 0 || !left.is_empty()) && matches(body, left) && matches(&rest, right))
        }
    }
}

fn read(text: &str) -> Regex {
    with_input(text, |input| regex_reader::read(input, Notation::default())).unwrap()
}

/// The automaton, and the warnings' messages.
fn read_as(text: &str, notation: Notation) -> (Automaton, Vec<String>) {
    let (automaton, warnings) =
        with_input(text, |it| regex_reader::read_automaton(it, notation, &Budget::default())).unwrap();
    (automaton, warnings.into_iter().map(|warning| warning.message).collect())
}

fn nfa(text: &str) -> Automaton {
    thompson::construct(&read(text), &Budget::default()).unwrap()
}

fn dfa(automaton: &Automaton) -> Dfa {
    let alphabet = Alphabet::new(automaton.labels().chain([&CharacterSet::between('a', 'c')]), &Budget::default());
    subset::construct(automaton, &alphabet.unwrap(), &Budget::default()).unwrap().dfa
}

fn minimal(automaton: &Automaton) -> Dfa {
    minimize(&dfa(automaton), &Budget::default()).unwrap().dfa
}

fn assert_language(automaton: &Automaton, expected: impl Fn(&str) -> bool) {
    for word in words("abc", 4) {
        assert_eq!(automaton.accepts(&word, &Budget::default()).unwrap(), expected(&word), "on {word:?}");
    }
}

fn difference(first: &Automaton, second: &Automaton) -> Option<String> {
    let [first, second] = subset::construct_both(first, second, &Budget::default()).unwrap();
    first.product(&second, |first, second| first != second, &Budget::default()).unwrap().0.shortest_word()
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn every_form_matches_as_the_regex_does(text in regex_text()) {
        let (regex, nfa) = (read(&text), nfa(&text));
        assert_language(&nfa, |word| matches(&regex, word));
        assert_language(&dfa(&nfa).to_automaton(), |word| matches(&regex, word));
        assert_language(&minimal(&nfa).to_automaton(), |word| matches(&regex, word));
        assert_language(&dfa(&nfa).complement().to_automaton(), |word| !matches(&regex, word));
    }

    #[test]
    fn no_two_states_of_a_minimal_dfa_accept_the_same_words(text in regex_text()) {
        let automaton = minimal(&nfa(&text)).to_automaton();
        let from = |state| Automaton { starts: vec![state], ..automaton.clone() };
        for first in 0..automaton.states.len() {
            for second in 0..first {
                prop_assert!(difference(&from(first), &from(second)).is_some());
            }
        }
    }

    #[test]
    fn two_languages_combine_as_their_words_do(left in regex_text(), right in regex_text()) {
        let budget = Budget::default();
        let (first, second) = (read(&left), read(&right));
        let sides = subset::construct_both(&nfa(&left), &nfa(&right), &budget).unwrap();
        let intersection = sides[0].product(&sides[1], |first, second| first && second, &budget).unwrap().0;
        assert_language(&intersection.to_automaton(), |word| matches(&first, word) && matches(&second, word));

        let concatenation = nfa(&left).concatenated(&nfa(&right), &budget).unwrap();
        prop_assert_eq!(difference(&concatenation, &nfa(&format!("({left})({right})"))), None);

        let differs = |word: &String| matches(&first, word) != matches(&second, word);
        let counterexample = difference(&nfa(&left), &nfa(&right));
        prop_assert!(counterexample.iter().all(differs));
        let shortest = words("abcd", 4).into_iter().find(differs);
        let length = counterexample.map(|word| word.len()).filter(|&length| length <= 4);
        prop_assert_eq!(length, shortest.map(|word| word.len()));
    }

    #[test]
    fn automata_survive_being_written_as_files_and_as_grammars(text in regex_text()) {
        let budget = Budget::default();
        for automaton in [nfa(&text), minimal(&nfa(&text)).to_automaton()] {
            let file = automaton_file::write(&automaton);
            let reread = with_input(&file, |input| automaton_file::read(input, Notation::default())).unwrap().0;
            prop_assert_eq!(difference(&automaton, &reread), None);
            let file = Printer::new(&regular::from_automaton(&automaton, &budget).unwrap()).file();
            prop_assert_eq!(difference(&automaton, &regular::to_automaton(&grammar(&file), &budget).unwrap()), None);
        }
    }

    #[test]
    fn state_elimination_keeps_the_language(text in regex_text()) {
        for automaton in [nfa(&text), minimal(&nfa(&text)).to_automaton()] {
            for (order, union, notation) in [(&[][..], "|", Notation::default()), (&[0], "+", TEXTBOOK)] {
                let regex = eliminate(&automaton, order, union, &Budget::default()).unwrap().regex;
                prop_assert_eq!(difference(&automaton, &read_as(&regex, notation).0), None, "{}", regex);
            }
        }
    }

    #[test]
    fn a_set_of_characters_is_read_as_it_is_written(
        ends in prop::collection::vec(any::<(char, char)>(), 0..3),
        is_single: bool,
    ) {
        let range = |&(first, last): &(char, char)| CharacterSet::between(first, if is_single { first } else { last });
        let set = CharacterSet::union(&ends.iter().map(range).collect::<Vec<_>>());
        for set in [set.complement(), set] {
            prop_assert_eq!(read(&set.to_string()), Regex::Characters(set));
        }
    }
}

#[test]
fn subtraction_binds_loosest_and_associates_left() {
    assert_eq!(difference(&nfa("a*b - aab"), &nfa("b | ab | aaa+b")), None);
    assert_eq!(difference(&nfa("a|b|c - a|b - b"), &nfa("c")), None);
}

#[test]
fn left_linear_grammars_and_long_terminals_are_regular_too() {
    let automaton = regular::to_automaton(&grammar("S -> S a b | A cc\nA -> A c | ε"), &Budget::default()).unwrap();
    assert_eq!(difference(&automaton, &nfa("c*cc(ab)*")), None);
}

#[test]
fn the_automaton_of_a_grammar_is_read_back_whatever_its_nonterminals_are_called() {
    let grammar = grammar("start -> a <b c>\n<b c> -> b <b_c>\n<b_c> -> c");
    let file = automaton_file::write(&regular::to_automaton(&grammar, &Budget::default()).unwrap());
    let (automaton, _) = with_input(&file, |it| automaton_file::read(it, Notation::default())).unwrap();
    assert_eq!(difference(&automaton, &nfa("abc")), None);
}

#[test]
fn the_signs_of_books_have_their_meaning() {
    let usual = Notation::default();
    let cases = [
        ("(0 ∪ 1)∗ ∘ 1 · λ ∪ Ø", usual, "[01]*1"),
        (r"\D\S\W[\D1]", usual, r"[^0-9][^\s][^\w][^02-9]"),
        ("(0+1)*1 + ɛ", TEXTBOOK, "([01]*1)?"),
        ("a^3 b^{12} c^+ (a+b)^* d² e⁺", TEXTBOOK, "aaab{12}c+[ab]*dde+"),
        ("λ·∪", Notation::PLAIN, "[λ][·][∪]"),
    ];
    for (text, notation, expected) in cases {
        let (automaton, warnings) = read_as(text, notation);
        assert_eq!((difference(&automaton, &nfa(expected)), warnings), (None, Vec::new()), "{text}");
    }
}

#[test]
fn a_doubtful_sign_is_warned_of_and_keeps_its_meaning() {
    for text in ["(0+1)*1", "a + b", "ab+c", "(a+b)+", "[0-9]{4}-[0-9]{2}", "^ab", "ab$", "a^3", "Σ*", "a U b"] {
        let [(usual, warnings), (plain, none)] = [Notation::default(), Notation::PLAIN].map(|it| read_as(text, it));
        assert_eq!((difference(&usual, &plain), warnings.len(), none.len()), (None, 1, 0), "{text}");
    }
    for text in ["a+b+", "a+b|c", "[a-z]+@x", r"\d+x", "[a-z]+ - (if|in)", r"\^a\$", "a^b", "[$^+]a"] {
        assert_eq!(read_as(text, Notation::default()).1, [""; 0], "{text}");
    }
}

#[test]
fn a_lambda_in_a_stored_file_stays_a_character() {
    let read = |notation| with_input("start p\naccept q\np λ q", |it| automaton_file::read(it, notation)).unwrap();
    let (stored, warnings) = read(Notation::default());
    assert_eq!((difference(&stored, &nfa(r"\λ")), warnings.len()), (None, 1));
    assert_eq!(difference(&read(TEXTBOOK).0, &nfa("ε")), None);
    let token = regular::to_automaton(&grammar("S -> t\n%token t λ·∪"), &Budget::default()).unwrap();
    assert_eq!(difference(&token, &nfa(r"\λ\·\∪")), None);
}
