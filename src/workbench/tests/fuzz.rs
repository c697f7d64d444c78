//! Damaged input through every reader and command: each gives a result or an error that can be shown, never a panic.

use mjc_workbench::commands::automata::{self, Form};
use mjc_workbench::commands::rewriting::{self, Rewriting};
use mjc_workbench::commands::{Method, TableMethod, analysis, comparison, parse, tables};
use mjc_workbench::grammar::{reader, regular};
use mjc_workbench::input::Input;
use mjc_workbench::notation::{Division, Notation};
use mjc_workbench::operators::Operators;
use mjc_workbench::output::{Format, Report};
use mjc_workbench::parsing::items::LrMethod;
use mjc_workbench::regular::{Automaton, automaton_file, regex_reader};
use mjc_workbench::{Error, Result};
use proptest::prelude::*;
use proptest::sample::Index;
use ssm_source::Sources;

use crate::notations::exercises;
use crate::{grammar_text, regex_text, seeded};

/// Apart by `¦`.
const FRAGMENTS: &str = "¦ ¦\n¦\t¦|¦->¦→¦::=¦=¦:¦ε¦λ¦∅¦$¦\"¦'¦’¦\\¦(¦)¦[¦]¦{¦}¦<¦>¦^¦-¦*¦+¦?¦·¦∪¦,¦;¦.¦...¦2¦#¦\
    /*¦*)¦é¦“¦\u{a0}¦\u{1b}¦\\u{¦<&>¦S'¦_{¦[a-c]¦ %prec ¦\n%%\n¦\
    \n%token ¦\n%left ¦\n%skip ¦\nstart ¦\naccept ¦\nleft ¦😀";

const DIVISIONS: [Division; 3] = [Division::Spaces, Division::Names, Division::Letters];

/// The text with up to three pieces replaced by fragment.
fn damaged(text: impl Strategy<Value = String>) -> impl Strategy<Value = String> {
    let edits = prop::collection::vec(
        (any::<Index>(), 0..3_usize, prop::sample::select(Vec::from_iter(FRAGMENTS.split('¦')))),
        0..4,
    );
    (text, edits).prop_map(|(text, edits)| {
        let mut characters: Vec<char> = text.chars().collect();
        for (place, length, fragment) in edits {
            let start = place.index(characters.len() + 1);
            characters.splice(start..characters.len().min(start + length), fragment.chars());
        }
        characters.into_iter().collect()
    })
}

fn automaton_text() -> impl Strategy<Value = String> {
    "start [pq]( r)?\naccept( [pqr]){0,2}\n([pqrs] (a|b|ε|\\[ab\\]) [pqrs]\n){0,8}"
}

fn format() -> impl Strategy<Value = Format> {
    prop::sample::select(vec![Format::Text, Format::Json, Format::Dot, Format::Svg, Format::Svg, Format::Plain])
}

/// Runs a command on two inputs, and looks at what it would print.
fn check(texts: [&str; 2], format: Format, command: impl FnOnce(&mut Report, Input, Input) -> Result<()>) {
    let mut sources = Sources::new();
    let [first, second] = texts.map(|text| sources.add("test", text.to_owned()));
    let mut report = Report::new(true);
    let outcome = command(&mut report, Input::new(&sources, first).unwrap(), Input::new(&sources, second).unwrap());
    let shown = match outcome.and_then(|()| report.render(format)) {
        Ok(text) => text,
        Err(Error::Malformed(diagnostics)) => ssm_source::render(&sources, &diagnostics, false),
        Err(Error::Unsuitable(message) | Error::Limit(message)) => message,
    };
    assert!(!shown.is_empty() && !shown.contains('\u{1b}'), "{shown:?}");
    assert!(!shown.starts_with("<svg") || !(shown.contains("<&>") || shown.contains("NaN")), "{shown}");
}

fn regex_command(report: &mut Report, command: usize, first: &Automaton, second: Input) -> Result<()> {
    let other = regex_reader::read_automaton(second, Notation::default(), &report.budget)?.0;
    let form = [Form::Nfa, Form::Dfa, Form::Minimal][command % 3];
    match command % 8 {
        0 => automata::convert(report, first, form),
        1 => automata::complement(report, first, &other),
        2 => automata::intersect(report, [first, &other]),
        3 => automata::equivalent(report, [first, &other]),
        4 => automata::concatenate(report, [first, &other], form == Form::Dfa),
        5 => automata::to_grammar(report, first, form),
        6 => automata::to_regex(report, first, form, &[], Notation::default()),
        _ => automata::match_words(report, first, form, &[second.text.to_owned()]),
    }
}

fn grammar_command(report: &mut Report, command: usize, text: Input, sentence: Input) -> Result<()> {
    let grammar = reader::read(text, Notation::default(), &report.budget)?.grammar;
    let lr = TableMethod::Lr { method: LrMethod::ALL[command % 4], shifts_end: command.is_multiple_of(5) };
    let table = [TableMethod::Ll1, TableMethod::Precedence, lr][command % 3];
    let options = |method| parse::Options { method, max_trees: 3, choices: vec![1, 2, 2, 1] };
    match command % 13 {
        0 => analysis::analyze(report, &grammar, command.is_multiple_of(2)),
        1 => tables::table(report, &grammar, table),
        2 | 3 => parse::parse(report, &grammar, sentence, &options(Method::Table(table))),
        4 => parse::parse(report, &grammar, sentence, &options(Method::Earley)),
        5 => parse::parse(report, &grammar, sentence, &options(Method::Cyk)),
        6 => comparison::ambiguity(report, &grammar, 5),
        7 => rewriting::rewrite(report, &grammar, Rewriting::RemoveLeftRecursion),
        8 => rewriting::rewrite(report, &grammar, Rewriting::LeftFactor),
        9 => rewriting::rewrite(report, &grammar, Rewriting::ChomskyNormalForm),
        10 => rewriting::show(report, &grammar),
        11 => comparison::compare(report, [&grammar, &crate::grammar("S -> a S | b")], 5),
        _ => automata::convert(report, &regular::to_automaton(&grammar, &report.budget)?, Form::Minimal),
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn regexes(first in damaged(regex_text()), second in regex_text(), command: usize, format in format()) {
        let notation = Notation { is_textbook: command % 5 == 0, ..Notation::default() };
        check([&first, &second], format, |report, first, second| {
            regex_command(report, command, &regex_reader::read_automaton(first, notation, &report.budget)?.0, second)
        });
    }

    #[test]
    fn automaton_files(first in damaged(automaton_text()), second in regex_text(), command: usize, format in format()) {
        check([&first, &second], format, |report, first, second| {
            regex_command(report, command, &automaton_file::read(first, Notation::default())?.0, second)
        });
    }

    #[test]
    fn grammars(
        text in damaged(grammar_text()),
        sentence in prop_oneof!["[ab]{0,4}", damaged("[abc ]{0,4}")],
        command: usize,
        format in format(),
    ) {
        check([&text, &sentence], format, |report, text, sentence| grammar_command(report, command, text, sentence));
    }

    #[test]
    fn grammars_from_books(
        text in damaged(prop::sample::select(exercises()).prop_map(|exercise| exercise.text.to_owned())),
        division in prop::option::weighted(0.3, prop::sample::select(&DIVISIONS)),
        [is_ebnf, is_yacc, is_textbook] in [0.2, 0.05, 0.2].map(prop::bool::weighted),
    ) {
        check([&text, ""], Format::Text, |report, text, _| {
            let notation = Notation { division, is_ebnf, is_yacc, is_textbook };
            let grammar = reader::read(text, notation, &report.budget)?.grammar;
            rewriting::show(report, &grammar)
        });
    }

    #[test]
    fn operators(
        list in damaged("((left|right|nonassoc|prefix) [-+*^]\n){1,3}"),
        expression in damaged("\\(?a([-+*^]b\\)?){0,3}"),
        format in format(),
    ) {
        check([&list, &expression], format, |report, list, expression| {
            let operators = Operators::read(list)?;
            rewriting::layers(report, &operators)?;
            rewriting::postfix(report, &operators, expression)
        });
    }
}
