//! The commands that go through a grammar's short sentences: `ambiguity` and `compare`.

use serde_json::{Value, json};

use super::trees;
use crate::grammar::Grammar;
use crate::grammar::printer::Printer;
use crate::grammar::sentences::Sentences;
use crate::limits::Budget;
use crate::output::{Report, Table, counted, joined};
use crate::parsing::earley;
use crate::parsing::items::{Augmented, LrMethod};
use crate::parsing::lr::LrTable;
use crate::{Error, Result};

/// Says how far a search got, and why it stopped there: `outcome` is a limit, or it reached the length asked for.
fn extent(outcome: Result<()>, lengths_examined: usize, what: &str) -> Result<(usize, String)> {
    match (outcome, lengths_examined.checked_sub(1)) {
        (Ok(()), length) => {
            Ok((length.unwrap_or(0), format!("A longer one may {what}: --max-length searches further.")))
        }
        (Err(Error::Limit(limit)), Some(length)) => {
            Ok((length, format!("A longer one may {what}, but there {limit}.")))
        }
        (Err(error), _) => Err(error),
    }
}

pub fn compare(report: &mut Report, grammars: [&Grammar; 2], max_length: usize) -> Result<()> {
    let budget = Budget::default();
    let mut sides = [Sentences::new(grammars[0], &budget)?, Sentences::new(grammars[1], &budget)?];
    let mut counts = Vec::new();
    let found = first_difference(&mut sides, &mut counts, max_length);
    let rows =
        counts.iter().enumerate().map(|(length, &[first, second])| [length, first, second].map(|it| it.to_string()));
    report.step("Sentences examined", || Table::new(["Length", "First", "Second"]).with_rows(rows))?;
    if let Ok(Some((side, sentence))) = found {
        return show_difference(report, grammars, side, &sentence);
    }
    let (length, ending) = extent(found.map(drop), counts.len(), "differ")?;
    report.set("equivalent", Value::Null);
    report.set("examined_length", length);
    let total = counted(counts.iter().map(|[first, _]| first).sum(), "sentence");
    report.paragraph(format!("They derive the same {total} of at most {}.\n{ending}", counted(length, "terminal")))
}

/// A shortest sentence of just one side, and that side. `counts` gets the numbers of sentences of each length.
fn first_difference(
    sides: &mut [Sentences; 2],
    counts: &mut Vec<[usize; 2]>,
    max_length: usize,
) -> Result<Option<(usize, Vec<usize>)>> {
    // Each side's terminals by the other's numbers.
    let translations = [(0, 1), (1, 0)].map(|(from, to): (usize, usize)| {
        let (ours, theirs) = (sides[from].grammar, sides[to].grammar);
        (0..ours.end()).map(|terminal| theirs.terminal_named(ours.terminal_name(terminal))).collect::<Vec<_>>()
    });
    for _ in 0..=max_length {
        sides.iter_mut().try_for_each(Sentences::advance)?;
        counts.push([sides[0].latest().count(), sides[1].latest().count()]);
        for side in [0, 1] {
            let is_shared = |sentence: &[usize]| {
                let translated: Option<Vec<_>> =
                    sentence.iter().map(|&terminal| translations[side][terminal]).collect();
                translated.is_some_and(|it| sides[1 - side].has_latest(&it))
            };
            if let Some(sentence) = sides[side].latest().map(|(sentence, _)| sentence).filter(|it| !is_shared(it)).min()
            {
                return Ok(Some((side, sentence.to_vec())));
            }
        }
    }
    Ok(None)
}

fn show_difference(report: &mut Report, grammars: [&Grammar; 2], side: usize, sentence: &[usize]) -> Result<()> {
    let [(ours, grammar), (theirs, other)] = [side, 1 - side].map(|side| (["first", "second"][side], grammars[side]));
    let printer = Printer::new(grammar);
    let names = grammar.terminal_names(sentence.iter().copied());
    report.is_refusal = true;
    report.set("equivalent", false);
    report.set("counterexample", json!({ "sentence": names, "derived_by": ours }));
    let mut text = format!(
        "Not equivalent: the {ours} derives this sentence and the {theirs} does not. No shorter one differs.\n  {}",
        printer.sentence(sentence)
    );
    let is_foreign = |terminal: &usize| {
        sentence.contains(terminal) && other.terminal_named(grammar.terminal_name(*terminal)).is_none()
    };
    let foreign = joined((0..grammar.end()).filter(is_foreign).map(|terminal| printer.terminal(terminal)), " or ");
    if !foreign.is_empty() {
        text += &format!("\nThe {theirs} has no terminal {foreign}.");
    }
    report.paragraph(text)?;
    trees::show(report, &printer, &earley::parse(grammar, sentence, &report.budget)?.forest, 1)
}

pub fn ambiguity(report: &mut Report, grammar: &Grammar, max_length: usize) -> Result<()> {
    if let Some(class) = deterministic_class(grammar) {
        report.set("ambiguous", false);
        return report.paragraph(format!("The grammar is unambiguous, since it is {class}."));
    }
    let budget = Budget::default();
    let mut sentences = Sentences::new(grammar, &budget)?;
    let found = sentences.shortest_ambiguous(max_length);
    let rows = sentences.counts.iter().enumerate().map(|(length, count)| [length.to_string(), count.to_string()]);
    report.step("Sentences examined", || Table::new(["Length", "Sentences"]).with_rows(rows))?;
    if let Ok(Some(sentence)) = found {
        return show_ambiguous(report, grammar, &sentence);
    }
    let (length, ending) = extent(found.map(drop), sentences.counts.len(), "be")?;
    report.set("ambiguous", Value::Null);
    report.set("examined_length", length);
    report.paragraph(format!("No sentence of at most {} is ambiguous.\n{ending}", counted(length, "terminal")))
}

/// A grammar that a deterministic parser handles is unambiguous. A table that is too large proves nothing.
fn deterministic_class(grammar: &Grammar) -> Option<&'static str> {
    let budget = Budget::default();
    let augmented = Augmented::new(grammar, false, &budget).ok()?;
    let is_member = |method: &LrMethod| {
        LrTable::new(&augmented, *method, &budget).is_ok_and(|it| it.conflicts().is_empty() && it.resolved.is_empty())
    };
    [LrMethod::Lalr1, LrMethod::Lr1].into_iter().find(is_member).map(LrMethod::name)
}

fn show_ambiguous(report: &mut Report, grammar: &Grammar, sentence: &[usize]) -> Result<()> {
    let printer = Printer::new(grammar);
    let forest = earley::parse(grammar, sentence, &report.budget)?.forest;
    report.set("ambiguous", true);
    report.set("sentence", grammar.terminal_names(sentence.iter().copied()));
    let count = trees::count(report, &forest);
    report.paragraph(format!(
        "The grammar is ambiguous. A shortest such sentence has {count}:\n  {}",
        printer.sentence(sentence)
    ))?;
    trees::show(report, &printer, &forest, 2)?;
    trees::mention_precedences(report, grammar)
}
