//! What the reader has to tell the user besides the grammar.

use indexmap::IndexSet;
use rustc_hash::FxHashSet;
use ssm_source::{Diagnostic, Span};

#[derive(Default)]
pub struct Remarks {
    clauses: IndexSet<String>,
    warnings: Vec<Diagnostic>,
    messages: FxHashSet<String>,
    /// Stretches of which one warning has spoken as a whole, in order.
    covered: Vec<Span>,
}

impl Remarks {
    /// Adds a clause to the line that says how the file was read.
    pub fn say(&mut self, clause: impl Into<String>) {
        self.clauses.insert(clause.into());
    }

    /// Puts clauses before those that have been added.
    pub fn begin_with(&mut self, clauses: impl Iterator<Item = &'static str>) {
        self.clauses = clauses.map(str::to_owned).chain(self.clauses.drain(..)).collect();
    }

    /// The same warning is given only at its first place.
    pub fn warn(&mut self, warning: Diagnostic) {
        if self.messages.insert(warning.message.clone()) {
            self.warnings.push(warning);
        }
    }

    /// Notes that a warning covers these stretches, so that their words need none of their own.
    pub fn cover(&mut self, stretches: impl Iterator<Item = Span>) {
        self.covered.extend(stretches);
    }

    pub fn covers(&self, span: Span) -> bool {
        let next = self.covered.partition_point(|stretch| stretch.end <= span.start);
        self.covered.get(next).is_some_and(|stretch| stretch.start <= span.start)
    }

    pub fn finish(mut self) -> (Option<String>, Vec<Diagnostic>) {
        self.warnings.sort_by_key(|warning| warning.span.start);
        let clauses = Vec::from_iter(self.clauses);
        ((!clauses.is_empty()).then(|| clauses.join("; ")), self.warnings)
    }
}

/// The help for a word that could be a terminal, and is read as one.
pub fn other_reading(notation: &str, meaning: &str) -> String {
    format!("`--notation {notation}` {meaning}; if it is right as it is, quote it, or pass `--notation plain`")
}
