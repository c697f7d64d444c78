//! Grammars as books print them are read as meant, and those in the plain notation as they always were.

use std::collections::BTreeSet;

use mjc_workbench::grammar::printer::Printer;
use mjc_workbench::grammar::{Grammar, Symbol, reader};
use mjc_workbench::limits::Budget;
use mjc_workbench::notation::{Division, Notation};
use mjc_workbench::regular::regex_reader;
use proptest::prelude::*;

use crate::parsers::{LONGEST, language};
use crate::{TEXTBOOK, grammar, grammar_text, reading, seeded, with_input, words};

#[derive(Clone, Debug)]
pub struct Exercise {
    pub text: &'static str,
    /// In the plain notation; none if the text is to be read as plain itself.
    meaning: Option<&'static str>,
    /// A part of each warning's message.
    warnings: Vec<&'static str>,
}

/// The file's first paragraph explains its form.
pub fn exercises() -> Vec<Exercise> {
    let exercise = |paragraph: &'static str| {
        let mut parts = paragraph.trim_end().split("\n! ");
        let rules = parts.next().unwrap();
        let (text, meaning) =
            rules.split_once("\nmeans\n").map_or((rules, None), |(text, meaning)| (text, Some(meaning)));
        Exercise { text, meaning, warnings: parts.collect() }
    };
    // Git may have given the file Windows' line ends.
    let file = include_str!("exercises.txt").replace('\r', "").leak();
    file.split("\n\n").skip(1).map(exercise).collect()
}

/// Each production with its terminals in quotes, so that nothing is left to a reader.
fn productions(grammar: &Grammar) -> BTreeSet<String> {
    let name = |symbol: &Symbol| match *symbol {
        Symbol::Terminal(terminal) => format!(" {:?}", grammar.terminal_name(terminal)),
        Symbol::Nonterminal(nonterminal) => format!(" {}", grammar.nonterminals[nonterminal]),
    };
    let lines = grammar
        .productions
        .iter()
        .map(|it| format!("{} ->{}", grammar.nonterminals[it.head], String::from_iter(it.body.iter().map(name))));
    // `A -> A` is how a nonterminal without a rule is written.
    let lines = lines.filter(|line| line.split_once(" -> ").is_none_or(|(head, body)| head != body));
    lines.chain([format!("start {}", grammar.nonterminals[0])]).collect()
}

#[test]
fn the_exercises_are_read_as_meant() {
    for Exercise { text, meaning, warnings } in exercises() {
        let found = reading(text, Notation::default());
        let expected = meaning.map_or_else(|| reading(text, Notation::PLAIN), |it| reading(it, Notation::default()));
        assert_eq!(productions(&found.grammar), productions(&expected.grammar), "{text}");
        assert!(meaning.is_some() || found.description.is_none(), "{text}");
        let messages: Vec<_> = found.warnings.iter().map(|warning| &warning.message).collect();
        let are_expected = messages.iter().zip(&warnings).all(|(message, part)| message.contains(part));
        assert!(messages.len() == warnings.len() && are_expected, "{text}\n{messages:?}");
        assert_eq!(productions(&grammar(&Printer::new(&found.grammar).file())), productions(&found.grammar), "{text}");
    }
}

#[test]
fn a_grammar_with_odd_names_is_printed_so_that_it_is_read_back() {
    for text in ["<l- ::= <l- x | x", "S → ⟨A-\n⟨A- → a"] {
        let read = grammar(text);
        assert_eq!(productions(&grammar(&Printer::new(&read).file())), productions(&read), "{text}");
    }
}

#[test]
fn only_what_can_begin_a_line_is_a_head() {
    for text in ["S -> a; #A -> b", "S -> a; //A -> b", "S -> a; %A -> b", "1. S -> a\n2. #A -> b"] {
        let read = with_input(text, |it| reader::read(it, Notation::default(), &Budget::default()));
        assert!(!read.is_ok_and(|it| it.grammar.nonterminals.len() > 1), "{text}");
    }
}

#[test]
fn a_stated_notation_settles_a_doubt() {
    let divided = |division| Notation { division: Some(division), ..Notation::default() };
    let cases = [
        ("L -> _ | N ; # a list\nN -> N , x | x ;", TEXTBOOK, "L -> ε | N\nN -> N , x | x"),
        ("S -> aA / b\nA -> c / e", TEXTBOOK, "S -> a A | b\nA -> c | ε"),
        ("S -> ab | a S b", divided(Division::Letters), "S -> a b | a S b"),
        ("S -> f(x)", divided(Division::Names), "S -> f ( x )"),
        (
            "S -> a { b } c*",
            Notation { is_ebnf: true, ..Notation::default() },
            "S -> a S_1 S_2\nS_1 -> b S_1 |\nS_2 -> c S_2 |",
        ),
        ("S -> aSb | eps ;", Notation::PLAIN, "S -> 'aSb' | 'eps' ';'"),
    ];
    for (text, notation, meaning) in cases {
        let found = reading(text, notation);
        assert_eq!(
            (productions(&found.grammar), found.warnings),
            (productions(&grammar(meaning)), Vec::new()),
            "{text}"
        );
    }
}

/// How to write the symbols `S A B a b c` of a generated grammar, and what stands around them.
struct Manner {
    symbols: [&'static str; 6],
    /// If the symbols are run together.
    division: Option<Division>,
    /// With `H` for the head and `B` for the alternatives.
    rule: &'static str,
    preamble: &'static str,
    empty: &'static str,
}

const MANNERS: [Manner; 7] = [
    Manner {
        symbols: ["S", "A", "B", "a", "b", "c"],
        division: Some(Division::Letters),
        rule: "H -> B",
        preamble: "",
        empty: "λ",
    },
    Manner {
        symbols: ["E", "E'", "T₁", "0", "1", "#"],
        division: Some(Division::Letters),
        rule: "H→B",
        preamble: "",
        empty: "\\epsilon",
    },
    Manner {
        symbols: ["expr", "term", "a-list", "!", "@", ";"],
        division: Some(Division::Names),
        rule: "H -> B",
        preamble: "",
        empty: "eps",
    },
    Manner {
        symbols: ["<s>", "<a name>", "<b-1>", "<", "x", "/"],
        division: Some(Division::Names),
        rule: "H ::= B",
        preamble: "",
        empty: "<empty>",
    },
    Manner {
        symbols: ["s", "t", "u", "\"|\"", "\"(\"", "'s'"],
        division: None,
        rule: "H = B .",
        preamble: "(* x *)\n",
        empty: "",
    },
    Manner {
        symbols: ["s", "t", "u", "'{'", "NUM", "'\\''"],
        division: None,
        rule: "H\n : B { $$ = '}'; }\n ;",
        preamble: "%token NUM\n%%\n",
        empty: "%empty",
    },
    Manner {
        symbols: ["S", "A", "B", "\"aSb\"", "'eps'", "\"A*\""],
        division: None,
        rule: "H -> B",
        preamble: "",
        empty: "ε",
    },
];

impl Manner {
    fn symbol(&self, generated: &str) -> &'static str {
        self.symbols["SABabc".find(generated).unwrap()]
    }

    /// The grammar in this manner, and its productions.
    fn write(&self, plain: &str) -> (String, BTreeSet<String>) {
        let mut text = self.preamble.to_owned();
        let mut expected = BTreeSet::from([format!("start {}", self.symbols[0])]);
        for (head, alternatives) in plain.lines().flat_map(|line| line.split_once(" ->")) {
            let mut bodies = Vec::new();
            for alternative in alternatives.split('|') {
                let (mut body, mut production) = (String::new(), format!("{} ->", self.symbol(head)));
                for generated in alternative.split_whitespace() {
                    let symbol = self.symbol(generated);
                    // Two names would merge into one, and so would two signs.
                    let is_in_name = |it: char| it.is_alphanumeric();
                    let would_merge = self.division == Some(Division::Names)
                        && !body.ends_with('>')
                        && body
                            .chars()
                            .last()
                            .is_some_and(|last| is_in_name(last) == symbol.starts_with(is_in_name) || last == '<');
                    body += &format!("{}{symbol}", if would_merge || self.division.is_none() { " " } else { "" });
                    let name = symbol
                        .strip_prefix(['"', '\''])
                        .map_or(symbol, |it| it[..it.len() - 1].trim_start_matches('\\'));
                    production += &if generated < "a" { format!(" {symbol}") } else { format!(" {name:?}") };
                }
                bodies.push(if body.is_empty() { self.empty.to_owned() } else { body });
                expected.extend((alternative.trim() != head).then_some(production));
            }
            let (before, after) = self.rule.split_once('B').unwrap();
            text += &format!("{}{}{after}\n", before.replace('H', self.symbol(head)), bodies.join(" | "));
        }
        (text, expected)
    }
}

/// A right-hand side with EBNF's operators: with `* + ?`, with Wirth's brackets, and as a regex over `a`, `b` and `c`.
fn ebnf() -> impl Strategy<Value = [String; 3]> {
    let atom =
        prop::sample::select(&["a", "b", "c"]).prop_map(|it| [format!("\"{it}\""), format!("'{it}'"), it.to_owned()]);
    atom.prop_recursive(4, 10, 2, |inner| {
        let forms: &[[&str; 3]] = &[
            ["(X)*", "{X}", "(X)*"],
            ["(X)?", "[ X ]", "(X)?"],
            ["(X)+", "X {X}", "(X)+"],
            ["X Y", "X Y", "XY"],
            ["(X | Y)", "(X|Y)", "(X|Y)"],
            ["(X | ε)*", "{X|}", "(X)*"],
        ];
        (prop::sample::select(forms), inner.clone(), inner)
            .prop_map(|(form, x, y)| [0, 1, 2].map(|index| form[index].replace('X', &x[index]).replace('Y', &y[index])))
    })
}

proptest! {
    #![proptest_config(seeded(100))]

    /// With the notation stated, always. Without, unless the text does not show its notation, or a warning is given.
    #[test]
    fn a_grammar_is_read_back_from_each_notation(plain in grammar_text()) {
        for manner @ &Manner { division, .. } in &MANNERS {
            let (text, expected) = manner.write(&plain);
            let stated = reading(&text, Notation { division, ..Notation::default() });
            prop_assert_eq!(&productions(&stated.grammar), &expected, "{}", text);
            let guessed = reading(&text, Notation::default());
            // `S -> ab | c` is also a grammar in the plain notation, in which `ab` is one terminal.
            let has_nonterminal_inside = |word: &str| {
                !manner.symbols.contains(&word) && manner.symbols[..3].iter().any(|head| word.contains(head))
            };
            let mut words = text.split(['|', '→', ' ', '\n']);
            let is_excused = division.is_some() && (!words.any(has_nonterminal_inside) || !guessed.warnings.is_empty());
            prop_assert!(productions(&guessed.grammar) == expected || is_excused, "{}", text);
        }
    }

    #[test]
    fn ebnf_is_expanded_into_rules_for_the_same_language([postfix, wirth, regex] in ebnf()) {
        let budget = &Budget::default();
        let read = with_input(&format!("({regex})c*"), |it| regex_reader::read_automaton(it, Notation::PLAIN, budget));
        let (automaton, words) = (read.unwrap().0, words("abc", LONGEST).into_iter());
        let expected: BTreeSet<_> = words.filter(|word| automaton.accepts(word, budget).unwrap()).collect();
        for text in [format!("S -> {postfix} C*\nC -> \"c\""), format!("s = {wirth} {{t}}.\nt = 'c'.")] {
            prop_assert_eq!(&language(&grammar(&text)), &expected, "{}", text);
        }
    }
}
