//! `grammar table`: the table that drives a method, with its item automaton and its conflicts.

use serde_json::{Map, Value, json};

use super::analysis::{by_nonterminal, terminal_names};
use super::conflicts::{self, Explanation};
use super::{TableMethod, header};
use crate::Result;
use crate::grammar::notation::Notation;
use crate::grammar::sets::Sets;
use crate::grammar::{Grammar, Symbol};
use crate::output::{Direction, Graph, Report, Shape, Table, counted, joined};
use crate::parsing::items::{Augmented, Item, State};
use crate::parsing::ll::LlTable;
use crate::parsing::lr::{Action, LrTable};
use crate::parsing::precedence::Relations;

/// An LL(1) table with more terminals than this gives productions by number, to stay narrow.
const MOST_TERMINALS_WITH_BODIES: usize = 10;

pub fn table(report: &mut Report, grammar: &Grammar, method: TableMethod) -> Result<()> {
    match method {
        TableMethod::Ll1 => show_ll(report, grammar),
        TableMethod::Precedence => show_precedence(report, grammar),
        TableMethod::Lr { method, shifts_end } => {
            let augmented = Augmented::new(grammar, shifts_end, &report.budget)?;
            show_lr(report, &LrTable::new(&augmented, method, &report.budget)?, grammar.productions.len())
        }
    }
}

fn terminal_columns<'a>(notation: &'a Notation) -> impl Iterator<Item = &'a str> {
    (0..=notation.grammar.end()).map(|terminal| notation.terminal(terminal))
}

/// The filled cells of a row, by terminal.
fn row_json(grammar: &Grammar, cell: impl Fn(usize) -> Vec<String>) -> Value {
    let cells = (0..=grammar.end()).map(|terminal| (terminal, cell(terminal))).filter(|(_, cell)| !cell.is_empty());
    cells.map(|(terminal, cell)| (grammar.terminal_name(terminal), cell)).collect()
}

fn show_productions(
    report: &mut Report,
    notation: &Notation,
    numbered: impl Iterator<Item = (usize, usize)>,
) -> Result<()> {
    let rows = numbered.map(|(number, production)| [number.to_string(), notation.production(production)]);
    report.table("Productions", &Table::new(["#", "Production"]).align_right(0).with_rows(rows)?)
}

fn show_verdict(report: &mut Report, class: &str, conflicts: &[Explanation]) -> Result<()> {
    conflicts.iter().try_for_each(|conflict| report.paragraph(&conflict.text))?;
    report.set("conflicts", conflicts::to_json(conflicts));
    report.paragraph(match conflicts.len() {
        0 => format!("The grammar is {class}."),
        count => format!("The grammar is not {class}: {}.", counted(count, "conflict")),
    })
}

fn show_ll(report: &mut Report, grammar: &Grammar) -> Result<()> {
    let notation = Notation::new(grammar);
    let sets = Sets::new(grammar, &report.budget)?;
    let table = LlTable::new(grammar, &sets, &report.budget)?;
    report.step("Each production goes in the columns of its lookahead set", || {
        let row = |production| [notation.production(production), notation.set(&sets.lookahead(grammar, production))];
        Table::new(["Production", "Lookahead"]).with_rows((0..grammar.productions.len()).map(row))
    })?;
    let is_narrow = grammar.end() <= MOST_TERMINALS_WITH_BODIES;
    if !is_narrow {
        show_productions(report, &notation, (1..).zip(0..grammar.productions.len()))?;
    }
    let entry =
        |&production: &usize| if is_narrow { notation.production(production) } else { (production + 1).to_string() };
    let rows = grammar.nonterminals.iter().enumerate().map(|(nonterminal, name)| {
        let cells =
            (0..=grammar.end()).map(|terminal| joined(table.cell(nonterminal, terminal).iter().map(entry), " / "));
        header(&[name], cells)
    });
    report.table("LL(1) table", &Table::new(header(&[""], terminal_columns(&notation))).with_rows(rows)?)?;
    let cell =
        |nonterminal, terminal| table.cell(nonterminal, terminal).iter().map(|&it| notation.production(it)).collect();
    let rows = grammar.nonterminals.iter().enumerate().map(|(row, name)| (name, row_json(grammar, |it| cell(row, it))));
    report.set("table", rows.collect::<Value>());
    show_verdict(report, "LL(1)", &conflicts::explain_ll(&notation, &sets, table.conflicts().iter(), &report.budget)?)
}

fn show_lr(report: &mut Report, table: &LrTable, production_count: usize) -> Result<()> {
    let notation = Notation::new(&table.augmented.grammar);
    let order: Vec<_> = std::iter::once(table.augmented.start_rule).chain(0..production_count).collect();
    show_productions(report, &notation, order.iter().copied().enumerate())?;
    report.set("productions", order.iter().map(|&production| notation.production(production)).collect::<Value>());
    show_states(report, table, &notation)?;

    let grammar = notation.grammar;
    let cell = |state: usize, terminal: usize| -> Vec<String> {
        let entry = |action: &Action| match action {
            Action::Shift => format!("s{}", table.target(state, Symbol::Terminal(terminal))),
            Action::Reduce(production) => format!("r{}", production + 1),
            Action::Accept => "acc".to_owned(),
        };
        table.cell(state, terminal).iter().map(entry).collect()
    };
    let nonterminals = &grammar.nonterminals[..grammar.nonterminals.len() - 1];
    let columns = terminal_columns(&notation).chain(["│"]).chain(nonterminals.iter().map(String::as_str));
    let rows = table.states.iter().enumerate().map(|(number, state)| {
        let actions = (0..=grammar.end()).map(|terminal| cell(number, terminal).join("/"));
        let gotos = (0..nonterminals.len()).map(|it| joined(state.transitions.get(&Symbol::Nonterminal(it)), ""));
        header(&[&number.to_string()], actions.chain(["│".to_owned()]).chain(gotos))
    });
    let title = format!("{} table: ACTION │ GOTO", table.method.name());
    report.table(&title, &Table::new(header(&["State"], columns)).align_right(0).with_rows(rows)?)?;
    let states = table
        .states
        .iter()
        .enumerate()
        .map(|(number, state)| state_json(&notation, state, row_json(grammar, |it| cell(number, it))));
    report.set("states", states.collect::<Value>());
    show_verdict(report, table.method.name(), &conflicts::explain_lr(table, table.conflicts().iter(), &report.budget)?)
}

fn state_json(notation: &Notation, state: &State, actions: Value) -> Value {
    let items = state.items.iter().enumerate().map(|(index, (item, lookaheads))| {
        let lookaheads = terminal_names(notation.grammar, lookaheads);
        let item = notation.item(item.production, item.dot);
        json!({ "item": item, "kernel": index < state.kernel_size, "lookaheads": lookaheads })
    });
    let gotos =
        state.transitions.iter().filter_map(|(symbol, &to)| Some((notation.nonterminal(symbol.nonterminal()?), to)));
    json!({ "items": items.collect::<Value>(), "action": actions, "goto": gotos.collect::<Value>() })
}

fn show_states(report: &mut Report, table: &LrTable, notation: &Notation) -> Result<()> {
    let has_lookaheads = table.method.has_item_lookaheads();
    let mut listing =
        Table::new(["State", "Item"].into_iter().chain(has_lookaheads.then_some("Lookaheads")).chain(["Goes to"]));
    let mut graph = Graph::new(Direction::Rightward);
    for (number, state) in table.states.iter().enumerate() {
        let mut label = format!("I{number}");
        for (index, (item, lookaheads)) in state.items.iter().enumerate() {
            let text = notation.item(item.production, item.dot);
            let lookaheads = has_lookaheads.then(|| notation.set(lookaheads));
            label += &format!("\n{}", joined(std::iter::once(&text).chain(&lookaheads), ", "));
            let name = if index == 0 { format!("I{number}") } else { String::new() };
            let marked = format!("{} {text}", if index < state.kernel_size { ' ' } else { '+' });
            listing.row([name, marked].into_iter().chain(lookaheads).chain([destination(notation, state, *item)]))?;
        }
        graph.node(label, Shape::Box);
        state.transitions.iter().for_each(|(&symbol, &to)| graph.edge(number, to, notation.symbol(symbol)));
    }
    report.graph = Some(graph);
    let title = format!(
        "{} automaton: {}; + marks what the closure adds",
        table.method.name(),
        counted(table.states.len(), "state")
    );
    report.table(&title, &listing.align_right(0))
}

fn destination(notation: &Notation, state: &State, item: Item) -> String {
    let describe = |symbol| format!("I{} on {}", state.transitions[&symbol], notation.symbol(symbol));
    item.next(notation.grammar).map(describe).unwrap_or_default()
}

fn show_precedence(report: &mut Report, grammar: &Grammar) -> Result<()> {
    let notation = Notation::new(grammar);
    let relations = Relations::new(grammar, &report.budget)?;
    let rows = grammar.nonterminals.iter().enumerate().map(|(index, name)| {
        [name.clone(), notation.set(&relations.leading[index]), notation.set(&relations.trailing[index])]
    });
    report.table("Sets", &Table::new(["Nonterminal", "LEADING", "TRAILING"]).with_rows(rows)?)?;
    report.set("leading", by_nonterminal(grammar, &relations.leading));
    report.set("trailing", by_nonterminal(grammar, &relations.trailing));

    let sources = |keep: fn(usize) -> bool| {
        let mut table = Table::new(["Relation", "By"]);
        for (&(left, right), cell) in relations.cells.iter().filter(|(_, cell)| keep(cell.len())) {
            for (relation, production) in cell {
                let relation = format!("{} {} {}", notation.terminal(left), relation.sign(), notation.terminal(right));
                table.row([relation, production.map_or("the end marker".to_owned(), |it| notation.production(it))])?;
            }
        }
        Ok(table)
    };
    report.step("Where each relation comes from", || sources(|_| true))?;
    let signs =
        |left, right| relations.between(left, right).map(|relation| relation.sign().to_owned()).collect::<Vec<_>>();
    let rows = (0..=grammar.end())
        .map(|left| header(&[notation.terminal(left)], (0..=grammar.end()).map(|right| signs(left, right).join("/"))));
    report.table("Precedence relations", &Table::new(header(&[""], terminal_columns(&notation))).with_rows(rows)?)?;
    let rows = (0..=grammar.end())
        .map(|left| (grammar.terminal_name(left).to_owned(), row_json(grammar, |right| signs(left, right))));
    report.set("table", rows.collect::<Map<_, _>>());

    let clashes = relations.cells.iter().filter(|(_, cell)| cell.len() > 1);
    let clashes: Vec<_> =
        clashes.map(|(&(left, right), _)| json!([grammar.terminal_name(left), grammar.terminal_name(right)])).collect();
    report.set("conflicts", clashes.clone());
    if clashes.is_empty() {
        return report.paragraph("This is an operator-precedence grammar.");
    }
    let title = format!(
        "This is not an operator-precedence grammar: {} of terminals with several relations",
        counted(clashes.len(), "pair")
    );
    report.table(&title, &sources(|relations| relations > 1)?)
}
