//! Conflicts in words: where the parser is, what it could do there, why each action is in the table, and examples.

use serde_json::{Value, json};

use super::derivations;
use crate::Result;
use crate::grammar::Symbol;
use crate::grammar::printer::Printer;
use crate::grammar::sets::Sets;
use crate::limits::Budget;
use crate::output::joined;
use crate::parsing::counterexample::{Example, Examples, Finder};
use crate::parsing::items::{Item, LrMethod, viable_prefix};
use crate::parsing::lr::{Action, LrTable};
use crate::parsing::{ll, lr};

const TASK: &str = "explaining the conflicts";

pub struct Explanation {
    pub text: String,
    data: Value,
}

pub fn to_json(explanations: &[Explanation]) -> Value {
    explanations.iter().map(|explanation| explanation.data.clone()).collect()
}

/// `choices` are the actions, each with the reason for it.
fn explanation(
    heading: &str,
    choices: impl Iterator<Item = (String, String)>,
    mut data: Value,
    budget: &Budget,
) -> Result<Explanation> {
    let mut text = heading.to_owned();
    let mut entries = Vec::new();
    budget.spend(heading.len(), TASK)?;
    for (action, reason) in choices {
        budget.spend(action.len() + reason.len(), TASK)?;
        text += &format!("\n  {action}\n      because {}", reason.replace('\n', "\n      "));
        entries.push(json!({ "action": action, "reason": reason.replace('\n', " ") }));
    }
    data["choices"] = entries.into();
    Ok(Explanation { text, data })
}

pub fn any_of(printer: &Printer, lookaheads: &[usize]) -> String {
    joined(lookaheads.iter().map(|&terminal| printer.terminal(terminal)), " or ")
}

pub fn explain_ll<'a>(
    printer: &Printer,
    sets: &Sets,
    conflicts: impl Iterator<Item = &'a ll::Conflict<'a>>,
    budget: &Budget,
) -> Result<Vec<Explanation>> {
    let explain = |conflict: &ll::Conflict| {
        let (name, lookahead) = (printer.nonterminal(conflict.nonterminal), conflict.lookaheads[0]);
        let heading = format!("LL(1) conflict for {name} on {}:", any_of(printer, &conflict.lookaheads));
        let choices = conflict.productions.iter().map(|&production| {
            let body = printer.grammar.body(production);
            let reason = if sets.first_of(body).contains(lookahead) {
                format!("{} is in FIRST({})", printer.terminal(lookahead), printer.symbols(body))
            } else {
                format!("it can derive ε, and {}", why_it_follows(printer, sets, conflict.nonterminal, lookahead))
            };
            (printer.production(production), reason)
        });
        let data =
            json!({ "nonterminal": name, "lookaheads": printer.grammar.terminal_names(conflict.lookaheads.clone()) });
        explanation(&heading, choices, data, budget)
    };
    conflicts.map(explain).collect()
}

/// Traces a member of FOLLOW back to the production in which it stands after a nonterminal.
fn why_it_follows(printer: &Printer, sets: &Sets, mut nonterminal: usize, terminal: usize) -> String {
    let lookahead = printer.terminal(terminal);
    let mut text = format!("{lookahead} is in FOLLOW({}):", printer.nonterminal(nonterminal));
    while let Some(cause) = sets.follow_causes.get(&(nonterminal, terminal)) {
        let (name, production) = (printer.nonterminal(nonterminal), printer.production(cause.production));
        if !cause.is_inherited {
            return format!("{text}\n{lookahead} can come after {name} in {production}");
        }
        text += &format!("\n{name} can end {production}, and");
        nonterminal = printer.grammar.productions[cause.production].head;
    }
    format!("{text}\n{lookahead} comes after the start symbol {}", printer.nonterminal(nonterminal))
}

pub fn explain_lr<'a>(
    table: &LrTable,
    conflicts: impl Iterator<Item = &'a lr::Conflict<'a>>,
    budget: &Budget,
) -> Result<Vec<Explanation>> {
    let printer = &Printer::new(&table.augmented.grammar);
    let mut conflicts = conflicts.peekable();
    if conflicts.peek().is_none() {
        return Ok(Vec::new());
    }
    let mut finder = Finder::new(table, budget)?;
    let explain = |conflict: &lr::Conflict| {
        let kind = if conflict.actions.contains(&Action::Shift) { "shift/reduce" } else { "reduce/reduce" };
        let prefix = viable_prefix(&table.states, conflict.state);
        let place =
            if prefix.is_empty() { "at the start".to_owned() } else { format!("after {}", printer.symbols(&prefix)) };
        let (method, state) = (table.method.name(), conflict.state);
        let heading = format!(
            "{method} {kind} conflict in state {state} ({place}) on {}:",
            any_of(printer, &conflict.lookaheads)
        );
        let choices = conflict.actions.iter().map(|&action| lr_choice(table, printer, conflict, action));
        let prefix: Vec<_> = prefix.iter().map(|&symbol| printer.symbol(symbol)).collect();
        let lookaheads = printer.grammar.terminal_names(conflict.lookaheads.clone());
        let data = json!({ "kind": kind, "state": state, "after": prefix, "lookaheads": lookaheads });
        let mut explanation = explanation(&heading, choices, data, budget)?;
        add_examples(&mut explanation, printer, conflict, &finder.examples(conflict));
        Ok(explanation)
    };
    conflicts.map(explain).collect()
}

fn add_examples(explanation: &mut Explanation, printer: &Printer, conflict: &lr::Conflict, found: &Examples) {
    explanation.data["ambiguous"] = found.is_ambiguous.then_some(true).into();
    for (index, (example, action)) in found.examples.iter().zip(conflict.actions).enumerate() {
        let verb = match action {
            Action::Shift => "shifting".to_owned(),
            Action::Reduce(production) => format!("reducing {}", printer.production(*production)),
            Action::Accept => "accepting".to_owned(),
        };
        let (Example::Found(derivation) | Example::OtherLookahead(derivation)) = example else {
            explanation.text += &format!("\n  No example of {verb} was found.");
            continue;
        };
        let symbols = derivations::example(printer, derivation);
        let has_lookahead = matches!(example, Example::Found(_));
        explanation.text += &match index {
            0 if found.is_ambiguous => format!("\n  Example, which is ambiguous: {symbols}\n    by {verb}:"),
            1 if found.is_ambiguous => format!("\n    by {verb}:"),
            _ if has_lookahead => format!("\n  Example of {verb}: {symbols}"),
            _ => format!(
                "\n  Example of {verb}, which is never right here on {}: {symbols}",
                any_of(printer, &conflict.lookaheads)
            ),
        };
        explanation.text.extend(derivations::lines(printer, derivation).iter().map(|line| format!("\n      {line}")));
        let derivation = derivations::to_json(printer, derivation);
        explanation.data["choices"][index]["example"] =
            json!({ "symbols": symbols, "has_lookahead": has_lookahead, "derivation": derivation });
    }
}

fn lr_choice(table: &LrTable, printer: &Printer, conflict: &lr::Conflict, action: Action) -> (String, String) {
    let grammar = printer.grammar;
    let items = &table.states[conflict.state].items;
    let (verb, production) = match action {
        Action::Reduce(production) => (format!("reduce {}", printer.production(production)), production),
        Action::Accept => ("accept".to_owned(), table.augmented.start_rule),
        Action::Shift => {
            let is_shifted = |item: &&Item| {
                item.next(grammar).and_then(Symbol::terminal).is_some_and(|next| conflict.lookaheads.contains(&next))
            };
            let shifting =
                items.keys().filter(is_shifted).map(|item| format!("[{}]", printer.item(item.production, item.dot)));
            return ("shift".to_owned(), format!("the state has {}", joined(shifting, "\nand ")));
        }
    };
    let item = Item { production, dot: grammar.body(production).len() };
    let why = match table.method {
        LrMethod::Lr0 => "and LR(0) does not look ahead".to_owned(),
        LrMethod::Slr1 if action == Action::Accept => "and the input is at its end".to_owned(),
        LrMethod::Slr1 => {
            let head = grammar.productions[production].head;
            format!("and {}", why_it_follows(printer, &table.augmented.sets, head, conflict.lookaheads[0]))
        }
        LrMethod::Lalr1 | LrMethod::Lr1 => format!("with lookaheads {}", printer.set(&items[&item])),
    };
    (verb, format!("the state has [{}] {why}", printer.item(item.production, item.dot)))
}
