//! Parse trees as outlines, derivations, data and pictures.

use serde_json::{Value, json};

use crate::Result;
use crate::grammar::Grammar;
use crate::grammar::printer::Printer;
use crate::limits::OUTPUT_BYTES;
use crate::output::{Graph, GraphKind, Report, Shape, Table};
use crate::parsing::Tree;
use crate::parsing::forest::{Forest, TreeCount};
use crate::parsing::tree::{Node, Side};

/// Without `--steps`, a larger outline or a longer derivation is left out: it would fill pages.
const LARGEST_SHOWN_OUTLINE: usize = 300;
const LONGEST_SHOWN_DERIVATION: usize = 40;

/// Shows the first `limit` trees.
pub fn show(report: &mut Report, printer: &Printer, forest: &Forest, limit: usize) -> Result<()> {
    let trees = forest.trees(limit, &report.budget)?;
    let mut graph = Graph::new(GraphKind::Trees);
    let mut data = Vec::new();
    for (index, tree) in trees.iter().enumerate() {
        let nodes = tree.nodes(printer.grammar);
        report.paragraph(if report.shows_steps || nodes.len() <= LARGEST_SHOWN_OUTLINE {
            format!("Tree {}\n{}", index + 1, outline(printer, &nodes)?)
        } else {
            format!("Tree {} has {} nodes; --steps shows them.", index + 1, nodes.len())
        })?;
        let mut entry = json!({ "nodes": nodes.iter().map(|node| node_json(printer, node)).collect::<Value>() });
        if report.shows_steps || tree.productions.len() <= LONGEST_SHOWN_DERIVATION {
            entry["leftmost"] = show_derivation(report, printer, tree, Side::Leftmost)?;
            entry["rightmost"] = show_derivation(report, printer, tree, Side::Rightmost)?;
        } else {
            report.paragraph(format!("Its derivations take {} steps; --steps shows them.", tree.productions.len()))?;
        }
        data.push(entry);
        draw(&mut graph, printer, &nodes);
    }
    report.set("trees", data);
    report.graph = (!trees.is_empty()).then_some(graph);
    Ok(())
}

/// The number of trees in words, which is also set in the data: as `null` if it is infinite.
pub fn count(report: &mut Report, forest: &Forest) -> String {
    let count = forest.count();
    report.set("tree_count", if let TreeCount::Finite(count) = count { count.into() } else { Value::Null });
    match count {
        TreeCount::Finite(1) => "1 parse tree".to_owned(),
        TreeCount::Finite(u64::MAX) => format!("at least {} parse trees", u64::MAX),
        TreeCount::Finite(count) => format!("{count} parse trees"),
        TreeCount::Infinite => "infinitely many parse trees, since a nonterminal derives itself".to_owned(),
    }
}

/// For the methods that find every tree.
pub fn mention_precedences(report: &mut Report, grammar: &Grammar) -> Result<()> {
    if grammar.precedences.is_empty() {
        return Ok(());
    }
    report.paragraph("This ignores the grammar's precedences. `parse` applies them with -m slr1, lalr1 or lr1.")
}

fn label<'a>(printer: &'a Printer, node: &Node) -> &'a str {
    node.symbol.map_or("ε", |symbol| printer.symbol(symbol))
}

fn node_json(printer: &Printer, node: &Node) -> Value {
    json!({ "symbol": label(printer, node), "children": node.children })
}

fn outline(printer: &Printer, nodes: &[Node]) -> Result<String> {
    let mut text = String::new();
    // The path from the root, each node with the margin that it leaves beside its descendants.
    let mut path: Vec<(usize, &str)> = Vec::new();
    for (index, node) in nodes.iter().enumerate() {
        while path.pop_if(|(ancestor, _)| Some(*ancestor) != node.parent).is_some() {}
        let (branch, margin) = match node.parent {
            None => ("  ", "  "),
            Some(parent) if nodes[parent].children.last() == Some(&index) => ("└─ ", "   "),
            Some(_) => ("├─ ", "│  "),
        };
        text.extend(path.iter().map(|&(_, margin)| margin).chain([branch, label(printer, node), "\n"]));
        OUTPUT_BYTES.check(text.len(), "the output")?;
        path.push((index, margin));
    }
    Ok(text)
}

fn show_derivation(report: &mut Report, printer: &Printer, tree: &Tree, side: Side) -> Result<Value> {
    let mut table = Table::new(["Sentential form", "By"]);
    let mut forms = Vec::new();
    for (form, production) in tree.derivation(printer.grammar, side) {
        let form = printer.symbols(&form);
        let arrow = if production.is_some() { '⇒' } else { ' ' };
        table.row([format!("{arrow} {form}"), production.map(|it| printer.production(it)).unwrap_or_default()])?;
        forms.push(form);
    }
    report.table(if side == Side::Leftmost { "Leftmost derivation" } else { "Rightmost derivation" }, &table)?;
    Ok(forms.into())
}

fn draw(graph: &mut Graph, printer: &Printer, nodes: &[Node]) {
    let mut numbers = Vec::new();
    for node in nodes {
        let number = graph.node(label(printer, node), if node.production.is_some() { Shape::Bare } else { Shape::Box });
        numbers.push(number);
        node.parent.into_iter().for_each(|parent| graph.edge(numbers[parent], number, ""));
    }
}
