//! `grammar table`: the table that drives a method, with its item automaton and its conflicts.

use serde_json::{Map, Value, json};

use super::analysis::by_nonterminal;
use super::conflicts::{self, Explanation};
use super::{TableMethod, header};
use crate::Result;
use crate::grammar::precedence::Resolution;
use crate::grammar::printer::Printer;
use crate::grammar::sets::Sets;
use crate::grammar::{Grammar, Symbol, TerminalSet};
use crate::output::{Graph, GraphKind, Report, Shape, Table, counted, joined};
use crate::parsing::items::{Augmented, Item, State};
use crate::parsing::ll::LlTable;
use crate::parsing::lr::{Action, LrTable, Resolved};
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

fn terminal_columns<'a>(printer: &'a Printer) -> impl Iterator<Item = &'a str> {
    (0..=printer.grammar.end()).map(|terminal| printer.terminal(terminal))
}

/// The filled cells of a row, by terminal.
fn row_json(grammar: &Grammar, cell: impl Fn(usize) -> Vec<String>) -> Value {
    let cells = (0..=grammar.end()).map(|terminal| (terminal, cell(terminal))).filter(|(_, cell)| !cell.is_empty());
    cells.map(|(terminal, cell)| (grammar.terminal_name(terminal), cell)).collect()
}

fn show_productions(
    report: &mut Report,
    printer: &Printer,
    numbered: impl Iterator<Item = (usize, usize)>,
) -> Result<()> {
    let rows = numbered.map(|(number, production)| [number.to_string(), printer.production(production)]);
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
    let printer = Printer::new(grammar);
    let sets = Sets::new(grammar, &report.budget)?;
    let table = LlTable::new(grammar, &sets, &report.budget)?;
    report.step("Each production goes in the columns of its lookahead set", || {
        let row = |production| [printer.production(production), printer.set(&sets.lookahead(grammar, production))];
        Table::new(["Production", "Lookahead"]).with_rows((0..grammar.productions.len()).map(row))
    })?;
    let is_narrow = grammar.end() <= MOST_TERMINALS_WITH_BODIES;
    if !is_narrow {
        show_productions(report, &printer, (1..).zip(0..grammar.productions.len()))?;
    }
    let entry =
        |&production: &usize| if is_narrow { printer.production(production) } else { (production + 1).to_string() };
    let rows = grammar.nonterminals.iter().enumerate().map(|(nonterminal, name)| {
        let cells =
            (0..=grammar.end()).map(|terminal| joined(table.cell(nonterminal, terminal).iter().map(entry), " / "));
        header(&[name], cells)
    });
    report.table("LL(1) table", &Table::new(header(&[""], terminal_columns(&printer))).with_rows(rows)?)?;
    let cell =
        |nonterminal, terminal| table.cell(nonterminal, terminal).iter().map(|&it| printer.production(it)).collect();
    let rows = grammar.nonterminals.iter().enumerate().map(|(row, name)| (name, row_json(grammar, |it| cell(row, it))));
    report.set("table", rows.collect::<Value>());
    show_verdict(report, "LL(1)", &conflicts::explain_ll(&printer, &sets, table.conflicts().iter(), &report.budget)?)
}

fn show_lr(report: &mut Report, table: &LrTable, production_count: usize) -> Result<()> {
    let printer = Printer::new(&table.augmented.grammar);
    let order: Vec<_> = std::iter::once(table.augmented.start_rule).chain(0..production_count).collect();
    show_productions(report, &printer, order.iter().copied().enumerate())?;
    report.set("productions", order.iter().map(|&production| printer.production(production)).collect::<Value>());
    show_states(report, table, &printer)?;

    let grammar = printer.grammar;
    let cell = |state: usize, terminal: usize| -> Vec<String> {
        let entry = |action: &Action| match action {
            Action::Shift => format!("s{}", table.target(state, Symbol::Terminal(terminal))),
            Action::Reduce(production) => format!("r{}", production + 1),
            Action::Accept => "acc".to_owned(),
        };
        table.cell(state, terminal).iter().map(entry).collect()
    };
    let nonterminals = &grammar.nonterminals[..grammar.nonterminals.len() - 1];
    let columns = terminal_columns(&printer).chain(["│"]).chain(nonterminals.iter().map(String::as_str));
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
        .map(|(number, state)| state_json(&printer, state, row_json(grammar, |it| cell(number, it))));
    report.set("states", states.collect::<Value>());
    show_resolved(report, table, &printer)?;
    let class =
        format!("{}{}", table.method.name(), if table.resolved.is_empty() { "" } else { " with its precedences" });
    show_verdict(report, &class, &conflicts::explain_lr(table, table.conflicts().iter(), &report.budget)?)
}

fn show_resolved(report: &mut Report, table: &LrTable, printer: &Printer) -> Result<()> {
    let (mut listing, mut data) = (Table::new(["State", "Complete", "Next", "Action"]).align_right(0), Vec::new());
    for &Resolved { state, lookahead, production, resolution } in &table.resolved {
        let action = match resolution {
            Resolution::Shift => "shift",
            Resolution::Reduce => "reduce",
            Resolution::Refuse => "error",
        };
        let (production, name) = (printer.production(production), printer.grammar.terminal_name(lookahead));
        data.push(json!({ "state": state, "production": production, "lookahead": name, "action": action }));
        listing.row([state.to_string(), production, printer.terminal(lookahead).to_owned(), action.to_owned()])?;
    }
    report.set("resolved", data);
    if table.resolved.is_empty() { Ok(()) } else { report.table("Resolved by precedence", &listing) }
}

fn state_json(printer: &Printer, state: &State, actions: Value) -> Value {
    let items = state.items.iter().enumerate().map(|(index, (item, lookaheads))| {
        let lookaheads = printer.grammar.terminal_names(lookaheads.iter());
        let item = printer.item(item.production, item.dot);
        json!({ "item": item, "kernel": index < state.kernel_size, "lookaheads": lookaheads })
    });
    let gotos =
        state.transitions.iter().filter_map(|(symbol, &to)| Some((printer.nonterminal(symbol.nonterminal()?), to)));
    json!({ "items": items.collect::<Value>(), "action": actions, "goto": gotos.collect::<Value>() })
}

fn show_states(report: &mut Report, table: &LrTable, printer: &Printer) -> Result<()> {
    let has_lookaheads = table.method.has_item_lookaheads();
    let mut listing =
        Table::new(["State", "Item"].into_iter().chain(has_lookaheads.then_some("Lookaheads")).chain(["Goes to"]));
    let mut graph = Graph::new(GraphKind::Automaton);
    let conflicts = table.conflicts();
    for (number, state) in table.states.iter().enumerate() {
        // The conflicts are in the order of their states.
        let own =
            conflicts[conflicts.partition_point(|it| it.state < number)..].iter().take_while(|it| it.state == number);
        let disputed: TerminalSet = own.flat_map(|conflict| conflict.lookaheads.iter().copied()).collect();
        let listed = |set: &TerminalSet| joined(set.iter().map(|terminal| printer.terminal(terminal)), " ");
        let mut label = format!("I{number}");
        if !disputed.is_empty() {
            label += &format!(": conflict on {}", listed(&disputed));
        }
        for (index, (item, lookaheads)) in state.items.iter().enumerate() {
            let text = printer.item(item.production, item.dot);
            label += &if has_lookaheads { format!("\n{text}, {}", listed(lookaheads)) } else { format!("\n{text}") };
            let lookaheads = has_lookaheads.then(|| printer.set(lookaheads));
            let name = if index == 0 { format!("I{number}") } else { String::new() };
            let marked = format!("{} {text}", if index < state.kernel_size { ' ' } else { '+' });
            listing.row([name, marked].into_iter().chain(lookaheads).chain([destination(printer, state, *item)]))?;
        }
        graph.node(label, if disputed.is_empty() { Shape::Box } else { Shape::MarkedBox });
        state.transitions.iter().for_each(|(&symbol, &to)| graph.edge(number, to, printer.symbol(symbol)));
    }
    report.graph = Some(graph);
    let title = format!(
        "{} automaton: {}; + marks what the closure adds",
        table.method.name(),
        counted(table.states.len(), "state")
    );
    report.table(&title, &listing.align_right(0))
}

fn destination(printer: &Printer, state: &State, item: Item) -> String {
    let describe = |symbol| format!("I{} on {}", state.transitions[&symbol], printer.symbol(symbol));
    item.next(printer.grammar).map(describe).unwrap_or_default()
}

fn show_precedence(report: &mut Report, grammar: &Grammar) -> Result<()> {
    let printer = Printer::new(grammar);
    let relations = Relations::new(grammar, &report.budget)?;
    let rows = grammar.nonterminals.iter().enumerate().map(|(index, name)| {
        [name.clone(), printer.set(&relations.leading[index]), printer.set(&relations.trailing[index])]
    });
    report.table("Sets", &Table::new(["Nonterminal", "LEADING", "TRAILING"]).with_rows(rows)?)?;
    report.set("leading", by_nonterminal(grammar, &relations.leading));
    report.set("trailing", by_nonterminal(grammar, &relations.trailing));

    let sources = |keep: fn(usize) -> bool| {
        let mut table = Table::new(["Relation", "By"]);
        for (&(left, right), cell) in relations.cells.iter().filter(|(_, cell)| keep(cell.len())) {
            for (relation, production) in cell {
                let relation = format!("{} {} {}", printer.terminal(left), relation.sign(), printer.terminal(right));
                table.row([relation, production.map_or("the end marker".to_owned(), |it| printer.production(it))])?;
            }
        }
        Ok(table)
    };
    report.step("Where each relation comes from", || sources(|_| true))?;
    let signs =
        |left, right| relations.between(left, right).map(|relation| relation.sign().to_owned()).collect::<Vec<_>>();
    let rows = (0..=grammar.end())
        .map(|left| header(&[printer.terminal(left)], (0..=grammar.end()).map(|right| signs(left, right).join("/"))));
    report.table("Precedence relations", &Table::new(header(&[""], terminal_columns(&printer))).with_rows(rows)?)?;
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
