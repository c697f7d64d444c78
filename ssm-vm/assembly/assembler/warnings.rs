//! The assembler's warnings. A compiler that makes a mistake makes it all over its output, so the first of each kind
//! is shown and the others are counted.

use ssm_source::{Diagnostic, Sources, Span};

/// A folded warning lists the lines of this many others.
const MOST_LINES: usize = 5;

/// Warnings of the same kind are folded into one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    SourceMap,
    SecondDefinition,
    SurplusOperand,
    WideOperand,
    Annotation,
    BranchIntoInstruction,
    BranchOutsideCode,
}

#[derive(Default)]
pub(super) struct Warnings(Vec<Group>);

struct Group {
    kind: Kind,
    first: Diagnostic,
    others: Vec<Span>,
}

impl Warnings {
    pub fn add(&mut self, kind: Kind, warning: Diagnostic) {
        match self.0.iter_mut().find(|group| group.kind == kind) {
            Some(group) => group.others.push(warning.span),
            None => self.0.push(Group { kind, first: warning, others: Vec::new() }),
        }
    }

    pub fn folded(self, sources: &Sources) -> impl Iterator<Item = Diagnostic> {
        self.0.into_iter().map(|Group { mut first, others, .. }| {
            let lines: Vec<String> =
                others.iter().take(MOST_LINES).map(|&span| sources.line(span).to_string()).collect();
            let (count, lines) = (others.len(), lines.join(", "));
            first.message += &match count {
                0 => String::new(),
                1 => format!(" (and 1 more like it, on line {lines})"),
                2..=MOST_LINES => format!(" (and {count} more like it, on lines {lines})"),
                _ => format!(" (and {count} more like it, on lines {lines}, ...)"),
            };
            first
        })
    }
}
