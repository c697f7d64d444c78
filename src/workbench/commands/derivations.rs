//! The example of a conflict as text and as data. In a derivation, each body hangs under its nonterminal:
//!
//! ```text
//! S
//! └ if c then S
//!             └ if c then S • else S
//! ```

use serde_json::{Value, json};
use unicode_width::UnicodeWidthStr;

use crate::grammar::printer::Printer;
use crate::output::string_of;
use crate::parsing::derivation::Derivation;

/// A deeper derivation would run off any page.
const MOST_SHOWN_NODES: usize = 400;

fn label<'a>(printer: &'a Printer, derivation: &Derivation, node: usize) -> &'a str {
    derivation.nodes[node].symbol.map_or("•", |symbol| printer.symbol(symbol))
}

/// The symbols that are derived, with the dot.
pub fn example(printer: &Printer, derivation: &Derivation) -> String {
    string_of(derivation.leaves().into_iter().map(|leaf| label(printer, derivation, leaf)))
}

pub fn lines(printer: &Printer, derivation: &Derivation) -> Vec<String> {
    if derivation.nodes.len() > MOST_SHOWN_NODES {
        return vec![format!("The derivation has {} nodes; --json gives them.", derivation.nodes.len())];
    }
    let mut lines = vec![label(printer, derivation, derivation.root).to_owned()];
    // The nonterminals whose bodies are still to come, with their columns. The rightmost goes first, so that its lines
    // pass none of the others' upright strokes.
    let mut open = vec![(0, derivation.root)];
    while let Some((column, node)) = open.pop() {
        let mut line = String::new();
        for (stroke, sign) in open.iter().map(|&(column, _)| (column, '│')).chain([(column, '└')]) {
            line += &format!("{}{sign}", " ".repeat(stroke - line.width()));
        }
        let children = derivation.nodes[node].children.as_deref().unwrap_or_default();
        for &child in children {
            open.extend(derivation.nodes[child].children.is_some().then(|| (line.width() + 1, child)));
            line += &format!(" {}", label(printer, derivation, child));
        }
        lines.push(if children.is_empty() { line + " ε" } else { line });
    }
    lines
}

/// A leaf's `children` are `null`.
pub fn to_json(printer: &Printer, derivation: &Derivation) -> Value {
    let node =
        |index| json!({ "symbol": label(printer, derivation, index), "children": derivation.nodes[index].children });
    json!({ "root": derivation.root, "nodes": (0..derivation.nodes.len()).map(node).collect::<Value>() })
}
