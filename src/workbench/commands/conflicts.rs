//! Conflicts in words: where the parser is, what it could do there, and why each action claims the lookahead.

use serde_json::{Value, json};

use crate::Result;
use crate::grammar::Symbol;
use crate::grammar::notation::Notation;
use crate::grammar::sets::Sets;
use crate::limits::Budget;
use crate::output::joined;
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

fn names<'a>(notation: &Notation<'a>, lookaheads: &[usize]) -> Vec<&'a str> {
    lookaheads.iter().map(|&terminal| notation.grammar.terminal_name(terminal)).collect()
}

fn any_of(notation: &Notation, lookaheads: &[usize]) -> String {
    joined(lookaheads.iter().map(|&terminal| notation.terminal(terminal)), " or ")
}

pub fn explain_ll<'a>(
    notation: &Notation,
    sets: &Sets,
    conflicts: impl Iterator<Item = &'a ll::Conflict<'a>>,
    budget: &Budget,
) -> Result<Vec<Explanation>> {
    let explain = |conflict: &ll::Conflict| {
        let (name, lookahead) = (notation.nonterminal(conflict.nonterminal), conflict.lookaheads[0]);
        let heading = format!("LL(1) conflict for {name} on {}:", any_of(notation, &conflict.lookaheads));
        let choices = conflict.productions.iter().map(|&production| {
            let body = notation.grammar.body(production);
            let reason = if sets.first_of(body).contains(lookahead) {
                format!("{} is in FIRST({})", notation.terminal(lookahead), notation.symbols(body))
            } else {
                format!("it can derive ε, and {}", why_it_follows(notation, sets, conflict.nonterminal, lookahead))
            };
            (notation.production(production), reason)
        });
        let data = json!({ "nonterminal": name, "lookaheads": names(notation, &conflict.lookaheads) });
        explanation(&heading, choices, data, budget)
    };
    conflicts.map(explain).collect()
}

/// Traces a member of FOLLOW back to the production in which it stands after a nonterminal.
fn why_it_follows(notation: &Notation, sets: &Sets, mut nonterminal: usize, terminal: usize) -> String {
    let lookahead = notation.terminal(terminal);
    let mut text = format!("{lookahead} is in FOLLOW({}):", notation.nonterminal(nonterminal));
    while let Some(cause) = sets.follow_causes.get(&(nonterminal, terminal)) {
        let (name, production) = (notation.nonterminal(nonterminal), notation.production(cause.production));
        if !cause.is_inherited {
            return format!("{text}\n{lookahead} can come after {name} in {production}");
        }
        text += &format!("\n{name} can end {production}, and");
        nonterminal = notation.grammar.productions[cause.production].head;
    }
    format!("{text}\n{lookahead} comes after the start symbol {}", notation.nonterminal(nonterminal))
}

pub fn explain_lr<'a>(
    table: &LrTable,
    conflicts: impl Iterator<Item = &'a lr::Conflict<'a>>,
    budget: &Budget,
) -> Result<Vec<Explanation>> {
    let notation = &Notation::new(&table.augmented.grammar);
    let explain = |conflict: &lr::Conflict| {
        let kind = if conflict.actions.contains(&Action::Shift) { "shift/reduce" } else { "reduce/reduce" };
        let prefix = viable_prefix(&table.states, conflict.state);
        let place =
            if prefix.is_empty() { "at the start".to_owned() } else { format!("after {}", notation.symbols(&prefix)) };
        let (method, state) = (table.method.name(), conflict.state);
        let heading = format!(
            "{method} {kind} conflict in state {state} ({place}) on {}:",
            any_of(notation, &conflict.lookaheads)
        );
        let choices = conflict.actions.iter().map(|&action| lr_choice(table, notation, conflict, action));
        let prefix: Vec<_> = prefix.iter().map(|&symbol| notation.symbol(symbol)).collect();
        let lookaheads = names(notation, &conflict.lookaheads);
        let data = json!({ "kind": kind, "state": state, "after": prefix, "lookaheads": lookaheads });
        explanation(&heading, choices, data, budget)
    };
    conflicts.map(explain).collect()
}

fn lr_choice(table: &LrTable, notation: &Notation, conflict: &lr::Conflict, action: Action) -> (String, String) {
    let grammar = notation.grammar;
    let items = &table.states[conflict.state].items;
    let (verb, production) = match action {
        Action::Reduce(production) => (format!("reduce {}", notation.production(production)), production),
        Action::Accept => ("accept".to_owned(), table.augmented.start_rule),
        Action::Shift => {
            let is_shifted = |item: &&Item| {
                item.next(grammar).and_then(Symbol::terminal).is_some_and(|next| conflict.lookaheads.contains(&next))
            };
            let shifting =
                items.keys().filter(is_shifted).map(|item| format!("[{}]", notation.item(item.production, item.dot)));
            return ("shift".to_owned(), format!("the state has {}", joined(shifting, "\nand ")));
        }
    };
    let item = Item { production, dot: grammar.body(production).len() };
    let why = match table.method {
        LrMethod::Lr0 => "and LR(0) does not look ahead".to_owned(),
        LrMethod::Slr1 if action == Action::Accept => "and the input is at its end".to_owned(),
        LrMethod::Slr1 => {
            let head = grammar.productions[production].head;
            format!("and {}", why_it_follows(notation, &table.augmented.sets, head, conflict.lookaheads[0]))
        }
        LrMethod::Lalr1 | LrMethod::Lr1 => format!("with lookaheads {}", notation.set(&items[&item])),
    };
    (verb, format!("the state has [{}] {why}", notation.item(item.production, item.dot)))
}
