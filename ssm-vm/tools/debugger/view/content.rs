//! What a pane holds: rows, each of which may stand for something that a key can act on.
//!
//! Colour only repeats what a mark says too: `▶` the next instruction, `●` a breakpoint or watch, `*` a change.

use ratatui_core::style::{Color, Style, Stylize};
use ratatui_core::text::{Line, Span};
use ssm_assembly::instruction::Word;

pub(super) const CHANGED: Style = Style::new().fg(Color::Yellow).bold();
pub(super) const FAINT: Style = Style::new().dim();

/// What a row stands for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Subject {
    Line(String, u32),
    Instruction(Word),
    Word(Word),
    /// A call in progress, counted from the innermost.
    Frame(usize),
    /// A variable or a part of one. `value` is as much as a line holds, which the pane may not.
    Variable {
        path: String,
        address: Option<Word>,
        value: String,
    },
    /// The items not yet shown of the collection with this path.
    MoreItems(String),
}

impl Subject {
    pub fn word(&self) -> Option<Word> {
        match *self {
            Subject::Word(address) => Some(address),
            Subject::Variable { address, .. } => address,
            Subject::Line(..) | Subject::Instruction(_) | Subject::Frame(_) | Subject::MoreItems(_) => None,
        }
    }
}

pub(super) struct Row {
    pub line: Line<'static>,
    pub subject: Option<Subject>,
}

/// Only the rows on screen are made.
pub(super) struct Content<'a> {
    pub title: String,
    pub length: usize,
    /// The row that the run is at, from which the cursor counts.
    pub anchor: usize,
    pub row: Box<dyn Fn(usize) -> Row + 'a>,
}

/// The first column of a row, which shows a breakpoint or a watch.
pub(super) fn stop_mark(is_set: bool) -> Span<'static> {
    if is_set { "●".red() } else { " ".into() }
}
