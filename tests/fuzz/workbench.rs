//! Any text, in any notation, gives an answer or an error that can be shown. What is printed to be read again means the
//! same when it is.
//!
//! What follows the first space in the line of choices is the second operand: a sentence, a word or another regex.

#![no_main]

mod input;
mod mutator;

use input::Choices;
use mjc_workbench::commands::automata::{self, Form};
use mjc_workbench::commands::rewriting::{self, Rewriting};
use mjc_workbench::commands::{Method, TableMethod, analysis, comparison, parse, tables};
use mjc_workbench::grammar::printer::Printer;
use mjc_workbench::grammar::{Grammar, Symbol, reader, regular};
use mjc_workbench::input::Input;
use mjc_workbench::limits::STEPS;
use mjc_workbench::notation::{Division, Notation};
use mjc_workbench::operators::Operators;
use mjc_workbench::output::{Format, Report};
use mjc_workbench::parsing::items::LrMethod;
use mjc_workbench::regular::{Automaton, automaton_file, regex_reader};
use mjc_workbench::{Error, Result};
use ssm_source::{Diagnostic, Sources, decode, render};

/// A small part of a command's usual budget, so that more inputs are tried.
const MOST_STEPS: usize = 60_000;
const RARELY: [bool; 5] = [false, false, false, false, true];
const DIVISIONS: [Option<Division>; 6] =
    [None, None, None, Some(Division::Spaces), Some(Division::Names), Some(Division::Letters)];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (mut choices, text) = input::split(bytes);
    let first_line = String::from_utf8_lossy(&bytes[..bytes.len() - text.len()]);
    let operand = first_line.trim_end().split_once(' ').map_or("", |(_, operand)| operand);
    let mut sources = Sources::new();
    let files = [sources.add("text", decode(text.to_vec())), sources.add("operand", operand.to_owned())];
    let [Ok(text), Ok(operand)] = files.map(|file| Input::new(&sources, file)) else { return };

    let format = choices.pick(&[Format::Text, Format::Text, Format::Json, Format::Dot, Format::Svg, Format::Plain]);
    let (report, warnings) = (small_report(choices.pick(&[false, true])), Vec::new());
    let notation = Notation {
        division: choices.pick(&DIVISIONS),
        is_ebnf: choices.pick(&RARELY),
        is_yacc: choices.pick(&RARELY),
        is_textbook: choices.pick(&RARELY),
    };
    let mut command = Command { choices, notation, operand, report, warnings };
    let outcome = command.run(text);
    let shown = match outcome.and_then(|()| command.report.render(format)) {
        Ok(answer) => answer,
        Err(Error::Malformed(errors)) => render(&sources, &errors, false),
        Err(Error::Unsuitable(message) | Error::Limit(message)) => message,
    } + &render(&sources, &command.warnings, false);
    assert!(!shown.is_empty() && !shown.contains('\u{1b}'), "{shown:?}");
});

struct Command<'a> {
    choices: Choices<'a>,
    notation: Notation,
    operand: Input<'a>,
    report: Report,
    warnings: Vec<Diagnostic>,
}

impl Command<'_> {
    fn run(&mut self, text: Input) -> Result<()> {
        let usual = if reader::is_grammar(text) { "grammar" } else { "regex" };
        let (automaton, warnings) = match self.choices.pick(&[usual, usual, "grammar", "automaton", "operators"]) {
            "regex" => regex_reader::read_automaton(text, self.notation, &self.report.budget)?,
            "automaton" => automaton_file::read(text, self.notation)?,
            "operators" => {
                let operators = Operators::read(text)?;
                rewriting::layers(&mut self.report, &operators)?;
                print_and_read(&operators.layered_grammar())?;
                return rewriting::postfix(&mut self.report, &operators, self.operand);
            }
            _ => {
                let reading = reader::read(text, self.notation, &self.report.budget)?;
                self.warnings = reading.warnings;
                print_and_read(&reading.grammar)?;
                return self.on_grammar(&reading.grammar);
            }
        };
        self.warnings = warnings;
        self.on_automaton(&automaton)
    }

    fn on_automaton(&mut self, automaton: &Automaton) -> Result<()> {
        let Command { choices, notation, operand, report, .. } = self;
        let form = choices.pick(&[Form::Nfa, Form::Dfa, Form::Minimal]);
        let other = || regex_reader::read_automaton(*operand, *notation, &small_report(false).budget).map(|it| it.0);
        let written = |report: &Report| report.plain.clone().expect("this command has a plain form");
        let again = match choices.pick(&["convert", "regex", "grammar", "complement", "intersect", "concat", "match"]) {
            "convert" => {
                automata::convert(report, automaton, form)?;
                read_back(&written(report), |text| automaton_file::read(text, Notation::default()))?.0
            }
            "regex" => {
                automata::to_regex(report, automaton, form, &[], *notation)?;
                read_back(&written(report), |text| regex_reader::read_automaton(text, *notation, &report.budget))?.0
            }
            "grammar" => {
                automata::to_grammar(report, automaton, form)?;
                regular::to_automaton(&read_grammar_back(&written(report))?, &report.budget)?
            }
            "complement" => return automata::complement(report, automaton, &other()?),
            "intersect" => return automata::intersect(report, [automaton, &other()?]),
            "concat" => return automata::concatenate(report, [automaton, &other()?], form == Form::Dfa),
            _ => return automata::match_words(report, automaton, form, &[operand.text.to_owned()]),
        };
        let mut verdict = small_report(false);
        automata::equivalent(&mut verdict, [automaton, &again])?;
        assert!(!verdict.is_refusal, "{}\n{:?}", written(report), verdict.render(Format::Text));
        Ok(())
    }

    fn on_grammar(&mut self, grammar: &Grammar) -> Result<()> {
        let Command { choices, operand, report, .. } = self;
        let command = choices.pick(&["analyze", "table", "parse", "earley", "ambiguity", "rewrite", "automaton"]);
        let (method, shifts_end) = (choices.pick(&LrMethod::ALL), choices.pick(&RARELY));
        let table = choices.pick(&[TableMethod::Ll1, TableMethod::Precedence, TableMethod::Lr { method, shifts_end }]);
        let options = |method| parse::Options { method, max_trees: 2, choices: vec![1, 2, 2, 1] };
        match command {
            "analyze" => analysis::analyze(report, grammar, shifts_end),
            "table" => tables::table(report, grammar, table),
            "parse" => parse::parse(report, grammar, *operand, &options(Method::Table(table))),
            "earley" => {
                let mut by_cyk = small_report(true);
                parse::parse(report, grammar, *operand, &options(Method::Earley))?;
                parse::parse(&mut by_cyk, grammar, *operand, &options(Method::Cyk))?;
                assert_eq!(report.is_refusal, by_cyk.is_refusal, "Earley and CYK disagree");
                Ok(())
            }
            "ambiguity" => comparison::ambiguity(report, grammar, 4),
            "rewrite" => {
                let ways = [Rewriting::RemoveLeftRecursion, Rewriting::LeftFactor, Rewriting::ChomskyNormalForm];
                rewriting::rewrite(report, grammar, choices.pick(&ways))?;
                let rewritten = read_grammar_back(report.plain.as_ref().expect("a grammar has a plain form"))?;
                let mut verdict = small_report(false);
                comparison::compare(&mut verdict, [grammar, &rewritten], 3)?;
                assert!(!verdict.is_refusal, "{:?}\n{:?}", report.plain, verdict.render(Format::Text));
                Ok(())
            }
            _ => {
                let automaton = regular::to_automaton(grammar, &report.budget)?;
                self.on_automaton(&automaton)
            }
        }
    }
}

fn small_report(shows_steps: bool) -> Report {
    let report = Report::new(shows_steps);
    report.budget.spend(STEPS.maximum - MOST_STEPS, "").expect("the budget is new");
    report
}

/// Reads what the workbench wrote itself. That may pass a limit, but is never malformed.
fn read_back<T>(text: &str, read: impl FnOnce(Input) -> Result<T>) -> Result<T> {
    let mut sources = Sources::new();
    let file = sources.add("written", text.to_owned());
    match Input::new(&sources, file).and_then(read) {
        Err(Error::Malformed(errors)) => {
            let messages = render(&sources, &errors, false);
            assert!(messages.contains("exceeds the limit"), "not read back:\n{text}\n{messages}");
            Err(Error::Limit(messages))
        }
        result => result,
    }
}

fn read_grammar_back(file: &str) -> Result<Grammar> {
    Ok(read_back(file, |text| reader::read(text, Notation::default(), &small_report(false).budget))?.grammar)
}

fn print_and_read(grammar: &Grammar) -> Result<()> {
    let file = Printer::new(grammar).file();
    assert_eq!(rules(&read_grammar_back(&file)?), rules(grammar), "{file}");
    Ok(())
}

/// Each nonterminal's bodies. A symbol is its name, and whether it is a terminal.
type Rules<'a> = Vec<(&'a str, Vec<Vec<(&'a str, bool)>>)>;

fn rules(grammar: &Grammar) -> Rules<'_> {
    let name = |symbol: &Symbol| match *symbol {
        Symbol::Terminal(terminal) => (grammar.terminal_name(terminal), true),
        Symbol::Nonterminal(nonterminal) => (grammar.nonterminals[nonterminal].as_str(), false),
    };
    // `A -> A` is how a nonterminal without alternatives is written.
    let bodies = |head| {
        let proper = grammar.bodies_of(head).filter(|body| **body != [Symbol::Nonterminal(head)]);
        proper.map(|body| body.iter().map(name).collect()).collect()
    };
    grammar.nonterminals.iter().enumerate().map(|(head, name)| (name.as_str(), bodies(head))).collect()
}
