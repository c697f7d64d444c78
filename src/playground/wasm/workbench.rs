//! The workbench's commands, on one grammar or regex.

use mjc_workbench::commands::automata::{self, Form};
use mjc_workbench::commands::rewriting::{self, Rewriting};
use mjc_workbench::commands::{Method, TableMethod, analysis, comparison, parse, tables};
use mjc_workbench::grammar::{Grammar, reader};
use mjc_workbench::input::Input;
use mjc_workbench::notation::Notation;
use mjc_workbench::output::{Format, Report};
use mjc_workbench::parsing::items::LrMethod;
use mjc_workbench::regular::{Automaton, regex_reader};
use mjc_workbench::{Error, Result};
use serde_json::{Value, json};
use ssm_source::{Diagnostic, Sources};

use crate::compile::messages;
use crate::request::Request;

const MOST_TREES: usize = 10;
const LONGEST_AMBIGUOUS_SENTENCE: usize = 16;

struct Bench<'a> {
    request: Request<'a>,
    sources: Sources,
    diagnostics: Vec<Diagnostic>,
    report: Report,
}

pub fn work(request: Request) -> Value {
    let mut report = Report::new(request.flag("showsSteps"));
    report.blocks = Some(Vec::new());
    let mut bench = Bench { request, sources: Sources::new(), diagnostics: Vec::new(), report };
    let outcome = if request.text("kind") == "regex" { bench.on_regex() } else { bench.on_grammar() };
    let Bench { sources, mut diagnostics, mut report, .. } = bench;
    let blocks = report.blocks.take();
    let picture = outcome.and_then(|()| report.graph.is_some().then(|| report.render(Format::Svg)).transpose());
    let (picture, refusal) = match picture {
        Ok(picture) => (picture, None),
        Err(Error::Unsuitable(why) | Error::Limit(why)) => (None, Some(why)),
        Err(Error::Malformed(errors)) => {
            diagnostics.extend(errors);
            (None, None)
        }
    };
    json!({ "blocks": blocks, "picture": picture, "refusal": refusal, "messages": messages(&sources, &diagnostics) })
}

impl Bench<'_> {
    fn on_grammar(&mut self) -> Result<()> {
        let (grammar, request) = (self.grammar()?, self.request);
        let (report, method) = (&mut self.report, method_named(request.text("method")));
        match (request.text("task"), method) {
            ("analyze", _) => analysis::analyze(report, &grammar, false),
            ("table", Method::Table(method)) => tables::table(report, &grammar, method),
            ("table", _) => Err(Error::Unsuitable("this method has no table; a parse shows its chart".into())),
            ("parse", _) => {
                let file = self.sources.add("sentence", request.text("operand").to_owned());
                let choices = request.list("choices").filter_map(|it| it.0.as_u64()?.try_into().ok()).collect();
                let options = parse::Options { method, max_trees: MOST_TREES, choices };
                parse::parse(report, &grammar, Input::new(&self.sources, file)?, &options)
            }
            ("ambiguity", _) => comparison::ambiguity(report, &grammar, LONGEST_AMBIGUOUS_SENTENCE),
            ("removeLeftRecursion", _) => rewriting::rewrite(report, &grammar, Rewriting::RemoveLeftRecursion),
            ("leftFactor", _) => rewriting::rewrite(report, &grammar, Rewriting::LeftFactor),
            ("normalForm", _) => rewriting::rewrite(report, &grammar, Rewriting::ChomskyNormalForm),
            (task, _) => Err(Error::Unsuitable(format!("a grammar has no task `{task}`"))),
        }
    }

    fn on_regex(&mut self) -> Result<()> {
        let (automaton, operand) = (self.automaton("regex", self.request.text("text"))?, self.request.text("operand"));
        match self.request.text("task") {
            "nfa" => automata::convert(&mut self.report, &automaton, Form::Nfa),
            "dfa" => automata::convert(&mut self.report, &automaton, Form::Dfa),
            "minimal" => automata::convert(&mut self.report, &automaton, Form::Minimal),
            "match" => automata::match_words(&mut self.report, &automaton, Form::Minimal, &[operand.to_owned()]),
            "equivalent" => {
                let other = self.automaton("other regex", operand)?;
                automata::equivalent(&mut self.report, [&automaton, &other])
            }
            task => Err(Error::Unsuitable(format!("a regex has no task `{task}`"))),
        }
    }

    fn notation(&self) -> Notation {
        Notation { is_textbook: self.request.flag("isTextbook"), ..Notation::default() }
    }

    fn grammar(&mut self) -> Result<Grammar> {
        let file = self.sources.add("grammar", self.request.text("text").to_owned());
        let reading = reader::read(Input::new(&self.sources, file)?, self.notation(), &self.report.budget)?;
        self.diagnostics.extend(reading.warnings);
        if let Some(description) = reading.description {
            self.report.paragraph(format!("How it was read: {description}"))?;
        }
        Ok(reading.grammar)
    }

    fn automaton(&mut self, name: &str, regex: &str) -> Result<Automaton> {
        let file = self.sources.add(name, regex.to_owned());
        let input = Input::new(&self.sources, file)?;
        let (automaton, warnings) = regex_reader::read_automaton(input, self.notation(), &self.report.budget)?;
        self.diagnostics.extend(warnings);
        Ok(automaton)
    }
}

fn method_named(name: &str) -> Method {
    let lr = |method| Method::Table(TableMethod::Lr { method, shifts_end: false });
    match name {
        "ll1" => Method::Table(TableMethod::Ll1),
        "lr0" => lr(LrMethod::Lr0),
        "slr1" => lr(LrMethod::Slr1),
        "lalr1" => lr(LrMethod::Lalr1),
        "lr1" => lr(LrMethod::Lr1),
        "precedence" => Method::Table(TableMethod::Precedence),
        "cyk" => Method::Cyk,
        _ => Method::Earley,
    }
}
