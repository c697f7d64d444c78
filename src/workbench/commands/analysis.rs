//! `grammar analyze`: a grammar's sets, its useless symbols and left recursion, and the classes that it belongs to.

use serde_json::{Map, Value, json};

use super::conflicts::{self, Explanation};
use super::yes_or_no;
use crate::grammar::printer::Printer;
use crate::grammar::properties::{Lengths, reachable};
use crate::grammar::sets::{Causes, Sets};
use crate::grammar::{Grammar, START, TerminalSet, left_recursion};
use crate::limits::Budget;
use crate::output::{Report, Table, counted, joined};
use crate::parsing::items::{Augmented, LrMethod};
use crate::parsing::ll::LlTable;
use crate::parsing::lr::LrTable;
use crate::{Error, Result};

/// Without `--steps`, only so many conflicts of each method are explained.
const EXPLAINED_CONFLICTS: usize = 10;

pub fn analyze(report: &mut Report, grammar: &Grammar, shifts_end: bool) -> Result<()> {
    let printer = Printer::new(grammar);
    let sets = Sets::new(grammar, &report.budget)?;
    show_symbols(report, &printer)?;
    show_rounds(report, &printer, &sets)?;
    show_sets(report, &printer, &sets)?;
    show_lookaheads(report, &printer, &sets)?;
    let problems = [useless_symbols(report, &printer)?, left_recursive_symbols(report, &printer, &sets)?];
    report.paragraph(problems.join("\n"))?;
    let classes = classify(report, &printer, &sets, shifts_end)?;
    show_classes(report, &classes)
}

fn show_symbols(report: &mut Report, printer: &Printer) -> Result<()> {
    let grammar = printer.grammar;
    let terminals: TerminalSet = (0..grammar.end()).collect();
    report.set("terminals", grammar.terminal_names(terminals.iter()));
    report.set("nonterminals", grammar.nonterminals.clone());
    let listed = if terminals.is_empty() {
        "none".to_owned()
    } else {
        joined(terminals.iter().map(|it| printer.terminal(it)), "  ")
    };
    report.paragraph(format!("Terminals:     {listed}\nNonterminals:  {}", grammar.nonterminals.join("  ")))
}

fn show_rounds(report: &mut Report, printer: &Printer, sets: &Sets) -> Result<()> {
    report.step("Finding the nullable nonterminals", || {
        Table::new(["Round", "Nullable", "By"]).with_rows(sets.nullable_causes.iter().map(|cause| {
            [cause.round.to_string(), printer.head(cause.production).to_owned(), printer.production(cause.production)]
        }))
    })?;
    report.step("Finding FIRST", || additions(printer, "FIRST", &sets.first_causes))?;
    let end = printer.terminal(printer.grammar.end());
    let title = format!("Finding FOLLOW, beginning with {end} in FOLLOW({})", printer.nonterminal(0));
    report.step(&title, || additions(printer, "FOLLOW", &sets.follow_causes))
}

/// A row for the terminals that one production added to one set.
fn additions(printer: &Printer, name: &str, causes: &Causes) -> Result<Table> {
    let causes: Vec<_> = causes.iter().collect();
    let groups = causes
        .chunk_by(|((ours, _), our_cause), ((theirs, _), their_cause)| ours == theirs && our_cause == their_cause);
    Table::new(["Round", "Set", "Gains", "By"]).with_rows(groups.map(|group| {
        let ((nonterminal, _), cause) = group[0];
        let gained = joined(group.iter().map(|((_, terminal), _)| printer.terminal(*terminal)), ", ");
        let source = if cause.is_inherited {
            format!(", from FOLLOW({})", printer.head(cause.production))
        } else {
            String::new()
        };
        let set = format!("{name}({})", printer.nonterminal(*nonterminal));
        [cause.round.to_string(), set, gained, printer.production(cause.production) + &source]
    }))
}

fn show_sets(report: &mut Report, printer: &Printer, sets: &Sets) -> Result<()> {
    let grammar = printer.grammar;
    let rows = grammar.nonterminals.iter().enumerate().map(|(index, name)| {
        [
            name.clone(),
            yes_or_no(sets.is_nullable[index]),
            printer.set(&sets.first[index]),
            printer.set(&sets.follow[index]),
        ]
    });
    report.table("Sets", &Table::new(["Nonterminal", "Nullable", "FIRST", "FOLLOW"]).with_rows(rows)?)?;
    report.set("nullable", nonterminals_where(grammar, |nonterminal| sets.is_nullable[nonterminal]));
    report.set("first", by_nonterminal(grammar, &sets.first));
    report.set("follow", by_nonterminal(grammar, &sets.follow));
    Ok(())
}

fn show_lookaheads(report: &mut Report, printer: &Printer, sets: &Sets) -> Result<()> {
    let grammar = printer.grammar;
    let lookaheads: Vec<_> =
        (0..grammar.productions.len()).map(|production| sets.lookahead(grammar, production)).collect();
    let rows = lookaheads
        .iter()
        .enumerate()
        .map(|(index, set)| [(index + 1).to_string(), printer.production(index), printer.set(set)]);
    report.table("Productions", &Table::new(["#", "Production", "Lookahead"]).align_right(0).with_rows(rows)?)?;
    let entry = |(index, set): (usize, &TerminalSet)| json!({ "production": printer.production(index), "lookahead": grammar.terminal_names(set.iter()) });
    report.set("lookahead", lookaheads.iter().enumerate().map(entry).collect::<Value>());
    Ok(())
}

fn useless_symbols(report: &mut Report, printer: &Printer) -> Result<String> {
    let grammar = printer.grammar;
    let (lengths, is_reachable) = (Lengths::new(grammar, &report.budget)?, reachable(grammar, [START]));
    let is_useless = |nonterminal: usize| lengths.context[nonterminal].is_none();
    let reason = |nonterminal: usize| match lengths.shortest[nonterminal] {
        None => "derives no string of terminals",
        Some(_) if !is_reachable[nonterminal] => "cannot be reached from the start",
        Some(_) => "is reached only through productions that derive no string of terminals",
    };
    let useless = (0..grammar.nonterminals.len()).filter(|&nonterminal| is_useless(nonterminal));
    let mut lines: Vec<_> = useless.map(|it| format!("{} {}", printer.nonterminal(it), reason(it))).collect();

    let useful_bodies =
        (0..grammar.productions.len()).filter(|&it| lengths.is_useful(grammar, it)).map(|it| grammar.body(it));
    let used: TerminalSet = useful_bodies.flatten().filter_map(|symbol| symbol.terminal()).collect();
    let unused: TerminalSet = (0..grammar.end()).filter(|&terminal| !used.contains(terminal)).collect();
    lines.extend(unused.iter().map(|terminal| format!("{} occurs in no sentence", printer.terminal(terminal))));

    report.set("unproductive", nonterminals_where(grammar, |nonterminal| lengths.shortest[nonterminal].is_none()));
    report.set("unreachable", nonterminals_where(grammar, |nonterminal| !is_reachable[nonterminal]));
    report.set("useless", [nonterminals_where(grammar, is_useless), grammar.terminal_names(unused.iter())].concat());
    let is_empty = lengths.shortest[START].is_none();
    report.set("empty", is_empty);
    Ok(format!("{}{}", if is_empty { "The language is empty.\n" } else { "" }, listing("Useless symbols", &lines)))
}

fn left_recursive_symbols(report: &mut Report, printer: &Printer, sets: &Sets) -> Result<String> {
    let chains = left_recursion::find(printer.grammar, sets, &report.budget)?;
    report.set(
        "left_recursive",
        chains.iter().map(|(nonterminal, _)| printer.nonterminal(*nonterminal)).collect::<Value>(),
    );
    let line = |(nonterminal, chain): &(usize, Vec<usize>)| {
        let productions = joined(chain.iter().map(|&production| printer.production(production)), ", then ");
        report.budget.spend(productions.len(), "finding left recursion")?;
        Ok(format!("{}, by {productions}", printer.nonterminal(*nonterminal)))
    };
    Ok(listing("Left recursion", &chains.iter().map(line).collect::<Result<Vec<_>>>()?))
}

fn listing(title: &str, lines: &[String]) -> String {
    if lines.is_empty() { format!("{title}: none") } else { format!("{title}:\n  {}", lines.join("\n  ")) }
}

struct Class {
    name: &'static str,
    key: &'static str,
    /// `None` if a limit was reached first.
    is_member: Option<bool>,
    states: Option<usize>,
    conflict_count: usize,
    /// The cells of the table that precedences have decided.
    resolved_count: usize,
    conflicts: Vec<Explanation>,
    /// The limit that was reached.
    remark: Option<String>,
}

fn classify(report: &Report, printer: &Printer, sets: &Sets, shifts_end: bool) -> Result<Vec<Class>> {
    let explained = if report.shows_steps { usize::MAX } else { EXPLAINED_CONFLICTS };
    let table = LlTable::new(printer.grammar, sets, &report.budget)?;
    let found = table.conflicts();
    let mut classes = vec![Class {
        name: "LL(1)",
        key: "ll1",
        is_member: Some(found.is_empty()),
        states: None,
        resolved_count: 0,
        conflict_count: found.len(),
        conflicts: conflicts::explain_ll(printer, sets, found.iter().take(explained), &report.budget)?,
        remark: None,
    }];
    let augmented = Augmented::new(printer.grammar, shifts_end, &report.budget)?;
    for method in LrMethod::ALL {
        // One automaton that is too large should not cost the user the rest of the analysis.
        let class = match classify_lr(&augmented, method, explained, &Budget::default()) {
            Err(Error::Limit(remark)) => {
                let is_member = classes[1..].iter().any(|weaker| weaker.is_member == Some(true)).then_some(true);
                let (name, key, remark) = (method.name(), method.key(), Some(remark));
                Class {
                    name,
                    key,
                    is_member,
                    states: None,
                    conflict_count: 0,
                    resolved_count: 0,
                    conflicts: Vec::new(),
                    remark,
                }
            }
            other => other?,
        };
        classes.push(class);
    }
    Ok(classes)
}

fn classify_lr(augmented: &Augmented, method: LrMethod, explained: usize, budget: &Budget) -> Result<Class> {
    let table = LrTable::new(augmented, method, budget)?;
    let found = table.conflicts();
    Ok(Class {
        name: method.name(),
        key: method.key(),
        is_member: Some(found.is_empty()),
        states: Some(table.states.len()),
        resolved_count: table.resolved.len(),
        conflict_count: found.len(),
        conflicts: conflicts::explain_lr(&table, found.iter().take(explained), budget)?,
        remark: None,
    })
}

fn show_classes(report: &mut Report, classes: &[Class]) -> Result<()> {
    let rows = classes.iter().map(|class| {
        let states = class.states.map_or(String::new(), |states| states.to_string());
        let conflicts = class.remark.clone().unwrap_or_else(|| match class.resolved_count {
            0 => class.conflict_count.to_string(),
            resolved => format!("{}, with {resolved} resolved by precedence", class.conflict_count),
        });
        [class.name.to_owned(), class.is_member.map_or("unknown".to_owned(), yes_or_no), states, conflicts]
    });
    report.table("Classes", &Table::new(["Class", "Member", "States", "Conflicts"]).align_right(2).with_rows(rows)?)?;
    for class in classes {
        class.conflicts.iter().try_for_each(|conflict| report.paragraph(&conflict.text))?;
        if class.conflict_count > class.conflicts.len() {
            let more = counted(class.conflict_count - class.conflicts.len(), &format!("more {} conflict", class.name));
            report.paragraph(format!("… and {more}; --steps explains them all."))?;
        }
    }
    let by_class = |value: fn(&Class) -> Value| classes.iter().map(move |class| (class.key.to_owned(), value(class)));
    let has_own_automaton = |(key, _): &(String, Value)| !matches!(key.as_str(), "ll1" | "slr1");
    report.set("classes", by_class(|class| class.is_member.into()).collect::<Map<_, _>>());
    report.set("states", by_class(|class| class.states.into()).filter(has_own_automaton).collect::<Map<_, _>>());
    report.set(
        "conflict_counts",
        by_class(|class| class.remark.is_none().then_some(class.conflict_count).into()).collect::<Map<_, _>>(),
    );
    report.set("resolved_counts", by_class(|class| class.resolved_count.into()).collect::<Map<_, _>>());
    report.set("conflicts", by_class(|class| conflicts::to_json(&class.conflicts)).collect::<Map<_, _>>());
    Ok(())
}

fn nonterminals_where(grammar: &Grammar, holds: impl Fn(usize) -> bool) -> Vec<&str> {
    (0..grammar.nonterminals.len())
        .filter(|&index| holds(index))
        .map(|index| grammar.nonterminals[index].as_str())
        .collect()
}

pub(super) fn by_nonterminal(grammar: &Grammar, sets: &[TerminalSet]) -> Map<String, Value> {
    grammar
        .nonterminals
        .iter()
        .zip(sets)
        .map(|(name, set)| (name.clone(), grammar.terminal_names(set.iter()).into()))
        .collect()
}
