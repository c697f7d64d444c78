//! One function for each command: it runs the algorithms and lays out their results in a report.

pub mod analysis;
pub mod automata;
pub mod comparison;
mod conflicts;
mod derivations;
pub mod parse;
pub mod rewriting;
pub mod tables;
mod trees;

use super::parsing::items::LrMethod;

/// A way to parse that is driven by a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableMethod {
    Ll1,
    Lr { method: LrMethod, shifts_end: bool },
    Precedence,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Table(TableMethod),
    Earley,
    Cyk,
}

/// The header of a table: some fixed cells, then a column for each of `columns`.
fn header(fixed: &[&str], columns: impl IntoIterator<Item = impl ToString>) -> Vec<String> {
    fixed.iter().map(ToString::to_string).chain(columns.into_iter().map(|column| column.to_string())).collect()
}

fn yes_or_no(answer: bool) -> String {
    if answer { "yes" } else { "no" }.to_owned()
}
