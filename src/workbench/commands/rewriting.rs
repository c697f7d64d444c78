//! The commands that yield a grammar, and those on operators.

use serde_json::{Value, json};

use super::conflicts;
use crate::Result;
use crate::grammar::editor::Stage;
use crate::grammar::printer::Printer;
use crate::grammar::sets::Sets;
use crate::grammar::{Grammar, START, left_factoring, left_recursion, normal_form};
use crate::input::Input;
use crate::limits::Budget;
use crate::operators::{Operators, shunting_yard};
use crate::output::{Report, Table, joined};
use crate::parsing::ll::{Conflict, LlTable};

#[derive(Clone, Copy, Debug)]
pub enum Rewriting {
    RemoveLeftRecursion,
    LeftFactor,
    ChomskyNormalForm,
}

impl Rewriting {
    pub fn apply(self, grammar: &Grammar, stages: &mut Vec<Stage>, budget: &Budget) -> Result<Grammar> {
        match self {
            Rewriting::RemoveLeftRecursion => left_recursion::remove(grammar, stages, budget),
            Rewriting::LeftFactor => left_factoring::factor(grammar, stages, budget),
            Rewriting::ChomskyNormalForm => normal_form::chomsky(grammar, stages, budget),
        }
    }
}

pub fn rewrite(report: &mut Report, grammar: &Grammar, rewriting: Rewriting) -> Result<()> {
    let mut stages = Vec::new();
    let rewritten = rewriting.apply(grammar, &mut stages, &report.budget)?;
    show_stages(report, &stages)?;
    let title = match rewriting {
        Rewriting::RemoveLeftRecursion => "Without left recursion",
        Rewriting::LeftFactor => "Left-factored",
        Rewriting::ChomskyNormalForm => "Chomsky normal form",
    };
    show_grammar(report, title, &rewritten)?;
    match rewriting {
        Rewriting::LeftFactor => show_remaining_conflicts(report, &rewritten),
        Rewriting::RemoveLeftRecursion | Rewriting::ChomskyNormalForm => Ok(()),
    }
}

/// As comments, so that the text stays a grammar file.
fn show_remaining_conflicts(report: &mut Report, grammar: &Grammar) -> Result<()> {
    let (printer, budget) = (Printer::new(grammar), &Budget::default());
    let sets = Sets::new(grammar, budget)?;
    let table = LlTable::new(grammar, &sets, budget)?;
    let found = table.conflicts();
    report.set("conflicts", conflicts::to_json(&conflicts::explain_ll(&printer, &sets, found.iter(), budget)?));
    if found.is_empty() {
        return Ok(());
    }
    let line = |conflict: &Conflict| {
        let productions =
            joined(conflict.productions.iter().map(|&production| printer.production(production)), "  or  ");
        format!("# An LL(1) conflict remains on {}:  {productions}", conflicts::any_of(&printer, &conflict.lookaheads))
    };
    let is_left_recursive = !left_recursion::find(grammar, &sets, budget)?.is_empty();
    let advice =
        is_left_recursive.then(|| "# The grammar is left-recursive: use remove-left-recursion first.".to_owned());
    report.paragraph(joined(found.iter().map(line).chain(advice), "\n"))
}

/// The rules as they were read.
pub fn show(report: &mut Report, grammar: &Grammar) -> Result<()> {
    show_grammar(report, "In the plain notation", grammar)
}

pub(super) fn show_stages(report: &mut Report, stages: &[Stage]) -> Result<()> {
    stages.iter().try_for_each(|(title, grammar)| {
        let printer = Printer::new(grammar);
        let rule = |(nonterminal, name): (usize, &String)| [name.clone(), printer.alternatives(nonterminal)];
        report.step(title, || {
            Table::new(["Nonterminal", "Alternatives"]).with_rows(grammar.nonterminals.iter().enumerate().map(rule))
        })
    })
}

/// The title is a comment, so the text is itself a grammar file.
pub(super) fn show_grammar(report: &mut Report, title: &str, grammar: &Grammar) -> Result<()> {
    let printer = Printer::new(grammar);
    let file = printer.file();
    report.paragraph(if grammar.alternatives[START].is_empty() {
        format!("# {title}: no production of {} is left, since the language is empty.", printer.nonterminal(START))
    } else {
        format!("# {title}\n{file}")
    })?;
    report.plain = Some(file);
    let productions = grammar.productions.iter().map(|production| {
        let body: Vec<_> = production.body.iter().map(|&symbol| printer.symbol(symbol)).collect();
        json!({ "head": printer.nonterminal(production.head), "body": body })
    });
    report.set("productions", productions.collect::<Value>());
    Ok(())
}

pub fn layers(report: &mut Report, operators: &Operators) -> Result<()> {
    show_grammar(report, "One layer for each level of precedence, the loosest first", &operators.layered_grammar())
}

pub fn postfix(report: &mut Report, operators: &Operators, expression: Input) -> Result<()> {
    let mut steps = Table::new(["Token", "Stack", "Output"]);
    let postfix =
        shunting_yard::to_postfix(operators, expression, report.shows_steps.then_some(&mut steps), &report.budget)?;
    report.step("Shunting yard", || Ok(steps))?;
    report.paragraph(postfix.join(" "))?;
    report.set("postfix", postfix);
    Ok(())
}
