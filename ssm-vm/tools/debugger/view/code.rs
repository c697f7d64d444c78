//! The panes that show code: the source, and the listing.

use ratatui_core::style::Stylize;
use ratatui_core::text::{Line, Span};
use ssm_assembly::instruction::Register::PC;
use ssm_assembly::listing::{self, comment_start, for_display};
use ssm_inspect::debugger::Session;
use ssm_inspect::texts::SourceTexts;

use super::content::{Content, FAINT, Row, Subject, stop_mark};

/// `current` is the line of `file` that the call which is shown has come to.
pub(super) fn source<'a>(
    session: &'a Session,
    texts: &'a SourceTexts,
    (file, current): (&'a str, Option<u32>),
) -> Content<'a> {
    let map = &session.machine().program.source_map;
    let lines: Vec<(&u32, &String)> = texts.get(file).iter().flat_map(|text| &text.lines).collect();
    let stops = session.navigator.stops.breakpoints.keys().filter_map(|&address| map.frames_at(address).next());
    let stops: Vec<u32> = stops.filter(|(function, _)| function.file == file).map(|(_, line)| line).collect();
    let width = lines.last().map_or(0, |line| line.0.to_string().len());
    let anchor = lines.partition_point(|line| Some(*line.0) < current);
    let length = lines.len();
    let row = move |index: usize| {
        let (&number, text) = lines[index];
        let spans = vec![Span::styled(format!("{number:>width$} "), FAINT), halve_indentation(text).into()];
        Row {
            line: marked(spans, stops.contains(&number), Some(number) == current),
            subject: Some(Subject::Line(file.into(), number)),
        }
    };
    Content { title: file.to_owned(), length, anchor, row: Box::new(row) }
}

pub(super) fn listing<'a>(session: &'a Session, rows: &'a [listing::Row]) -> Content<'a> {
    let (machine, navigator) = (session.machine(), &session.navigator);
    let address = session.picked_frame().map_or(machine.register(PC), |(_, frame)| frame.address);
    let program = &machine.program;
    // When PC has left the code, the instruction that sent it there is the one to see.
    let near = program.index_of(address).map_or(navigator.timeline.change.registers_before[PC], |_| address);
    let anchor = rows.iter().rposition(|row| row.is_instruction && row.address <= near).unwrap_or(0);
    let width = program.end().to_string().len();
    let row = move |index: usize| {
        let row = rows[index];
        let text = for_display(row.text(program).trim());
        let (code, comment) = text.split_at(comment_start(&text));
        let code = code.split_whitespace().collect::<Vec<_>>().join(" ");
        let (number, code) = match row.is_instruction {
            true if code.contains(':') => (row.address.to_string(), format!("{code:14} ")),
            true => (row.address.to_string(), format!("  {code:12} ")),
            false => (String::new(), code),
        };
        let spans = vec![
            Span::styled(format!("{number:>width$} "), FAINT),
            code.into(),
            Span::styled(comment.to_owned(), FAINT),
        ];
        let has_breakpoint = row.is_instruction && navigator.stops.breakpoints.contains_key(&row.address);
        let line = marked(spans, has_breakpoint, row.is_instruction && row.address == address);
        Row { line, subject: Some(Subject::Instruction(row.address)) }
    };
    let title = match program.index_of(address) {
        Some(_) => format!("Listing, line {}", rows[anchor].line),
        None => "Listing; PC is outside the code".into(),
    };
    Content { title, length: rows.len(), anchor, row: Box::new(row) }
}

fn marked(mut spans: Vec<Span<'static>>, has_breakpoint: bool, is_current: bool) -> Line<'static> {
    spans.splice(0..0, [stop_mark(has_breakpoint), if is_current { "▶" } else { " " }.into()]);
    if is_current { Line::from(spans).green().bold() } else { Line::from(spans) }
}

/// The pane is narrow, and half the indentation shows the structure as well.
fn halve_indentation(line: &str) -> String {
    let line = for_display(line);
    let indentation = line.len() - line.trim_start_matches(' ').len();
    line[indentation / 2..].to_owned()
}
