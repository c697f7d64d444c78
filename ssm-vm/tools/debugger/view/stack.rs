//! The stack, top first, drawn as frames.

use ratatui_core::style::Stylize;
use ratatui_core::text::{Line, Span};
use ssm_assembly::listing::for_display;
use ssm_inspect::debugger::Session;
use ssm_inspect::debugger::stack::{self, Entry, Role};

use super::content::{Content, Row, Subject};
use super::memory::word_row;

/// At least `wanted` rows from the picked call on, if the stack has as many.
pub(super) fn content(session: &Session, wanted: usize) -> Content<'_> {
    let (machine, picked) = (session.machine(), session.picked_frame().map_or(0, |(index, _)| index));
    let entries = stack::entries(session, wanted);
    let (length, width) = (entries.len(), stack::top(machine).to_string().len());
    let row = move |index: usize| match &entries[index] {
        Entry::Heading(index, frame) => {
            let line = Line::from(for_display(&stack::heading(machine, *frame))).cyan().bold();
            Row { line, subject: Some(Subject::Frame(*index)) }
        }
        Entry::Word(address, role) => word_row(&session.navigator, *address, width, role.as_ref().map(role_span)),
    };
    Content { title: stack::title(machine), length, anchor: (picked + 1).min(length - 1), row: Box::new(row) }
}

fn role_span(role: &Role) -> Span<'static> {
    let text = for_display(role.text());
    match role {
        Role::Variable(_) => text.into(),
        Role::ReturnAddress => text.magenta(),
        Role::SavedMarkPointer => text.blue(),
    }
}
