//! The variables of the call that is shown, as a tree.

use ratatui_core::style::Style;
use ratatui_core::text::{Line, Span};
use ssm_assembly::listing::for_display;
use ssm_inspect::debugger::Session;
use ssm_inspect::debugger::tree::{self, Node};

use super::content::{CHANGED, Content, FAINT, Row, Subject, stop_mark};

/// Deeper rows are indented no further, so that a long chain of nodes stays in the pane.
const DEEPEST_INDENTATION: usize = 10;

pub(super) fn content(session: &Session) -> Content<'_> {
    let (machine, navigator) = (session.machine(), &session.navigator);
    let rows = session.tree.rows(session.scope());
    let length = rows.len();
    let row = move |index: usize| {
        let tree::Row { depth, path, node } = &rows[index];
        let indentation = " ".repeat(DEEPEST_INDENTATION.min(*depth));
        let Some(Node { name, value, is_open }) = node else {
            let line = Line::styled(format!("  {indentation} ... Enter shows more"), FAINT);
            return Row { line, subject: Some(Subject::MoreItems(path.clone())) };
        };
        let handle = if *is_open {
            "-"
        } else if tree::has_parts(machine, value) {
            "+"
        } else {
            " "
        };
        let (address, value) = (value.address(), value.show(machine));
        let has_changed = address.is_some_and(|address| navigator.timeline.change.wrote(address));
        let (mark, style) = if has_changed { ("*", CHANGED) } else { ("", Style::new()) };
        let spans = vec![
            stop_mark(address.is_some_and(|address| navigator.stops.watches.contains_key(&address))),
            Span::styled(format!("{indentation}{handle} "), FAINT),
            Span::styled(for_display(&format!("{name} = {value}{mark}")), style),
        ];
        Row { line: spans.into(), subject: Some(Subject::Variable { path: path.clone(), address, value }) }
    };
    let title = match session.frame() {
        Some((_, frame)) => format!("Variables of {}", machine.function_name(frame.address)),
        None => "Variables".into(),
    };
    Content { title, length, anchor: 0, row: Box::new(row) }
}
