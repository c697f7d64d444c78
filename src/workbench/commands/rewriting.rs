//! The commands that yield a grammar, and those on ambiguity and on operators.

use serde_json::{Value, json};

use super::trees;
use crate::grammar::ambiguity::Search;
use crate::grammar::draft::Stage;
use crate::grammar::notation::Notation;
use crate::grammar::{Grammar, left_recursion, normal_form};
use crate::input::Input;
use crate::limits::Budget;
use crate::operators::{Operators, shunting_yard};
use crate::output::{Report, Table, counted};
use crate::parsing::earley;
use crate::parsing::items::{Augmented, LrMethod};
use crate::parsing::lr::LrTable;
use crate::{Error, Result};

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
            Rewriting::LeftFactor => left_recursion::factor(grammar, stages, budget),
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
    show_grammar(report, title, &rewritten)
}

pub(super) fn show_stages(report: &mut Report, stages: &[Stage]) -> Result<()> {
    stages.iter().try_for_each(|(title, grammar)| {
        let notation = Notation::new(grammar);
        let rule = |(nonterminal, name): (usize, &String)| [name.clone(), notation.alternatives(nonterminal)];
        report.step(title, || {
            Table::new(["Nonterminal", "Alternatives"]).with_rows(grammar.nonterminals.iter().enumerate().map(rule))
        })
    })
}

/// The title is a comment, so the text is itself a grammar file.
pub(super) fn show_grammar(report: &mut Report, title: &str, grammar: &Grammar) -> Result<()> {
    let notation = Notation::new(grammar);
    let file = notation.file();
    report.paragraph(format!("# {title}\n{file}"))?;
    report.plain = Some(file);
    let productions = grammar.productions.iter().map(|production| {
        let body: Vec<_> = production.body.iter().map(|&symbol| notation.symbol(symbol)).collect();
        json!({ "head": notation.nonterminal(production.head), "body": body })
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

pub fn ambiguity(report: &mut Report, grammar: &Grammar, max_length: usize) -> Result<()> {
    if let Some(class) = deterministic_class(grammar) {
        report.set("ambiguous", false);
        return report.paragraph(format!("The grammar is unambiguous, since it is {class}."));
    }
    let budget = Budget::default();
    let mut search = Search::new(grammar, &budget)?;
    let found = search.run(max_length);
    let rows = search.sentence_counts.iter().enumerate().map(|(length, count)| [length.to_string(), count.to_string()]);
    report.step("Sentences examined", || Table::new(["Length", "Sentences"]).with_rows(rows))?;
    let (examined, ending) = match (found, search.sentence_counts.len().checked_sub(1)) {
        (Ok(Some(sentence)), _) => return show_ambiguous(report, grammar, &sentence),
        (Ok(None), _) => (max_length, "A longer one may be: --max-length searches further.".to_owned()),
        (Err(Error::Limit(limit)), Some(examined)) => (examined, format!("A longer one may be, but there {limit}.")),
        (Err(error), _) => return Err(error),
    };
    report.set("ambiguous", Value::Null);
    report.set("examined_length", examined);
    report.paragraph(format!("No sentence of at most {} is ambiguous.\n{ending}", counted(examined, "terminal")))
}

/// A grammar that a deterministic parser handles is unambiguous. A table that is too large proves nothing.
fn deterministic_class(grammar: &Grammar) -> Option<&'static str> {
    let budget = Budget::default();
    let augmented = Augmented::new(grammar, false, &budget).ok()?;
    let is_member =
        |method: &LrMethod| LrTable::new(&augmented, *method, &budget).is_ok_and(|it| it.conflicts().is_empty());
    [LrMethod::Lalr1, LrMethod::Lr1].into_iter().find(is_member).map(LrMethod::name)
}

fn show_ambiguous(report: &mut Report, grammar: &Grammar, sentence: &[usize]) -> Result<()> {
    let notation = Notation::new(grammar);
    let forest = earley::parse(grammar, sentence, &report.budget)?.forest;
    report.set("ambiguous", true);
    report.set("sentence", sentence.iter().map(|&terminal| grammar.terminal_name(terminal)).collect::<Value>());
    let count = trees::count(report, &forest);
    report.paragraph(format!(
        "The grammar is ambiguous. A shortest such sentence has {count}:\n  {}",
        notation.sentence(sentence)
    ))?;
    trees::show(report, &notation, &forest, 2)
}
