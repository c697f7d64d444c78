//! The panes that show code: the source, and the listing.

use ratatui::style::Stylize;
use ratatui::text::{Line, Span};
use ssm_assembly::instruction::Register::PC;
use ssm_assembly::listing::{comment_start, for_display};
use ssm_inspect::debugger::moves::Navigator;

use super::{Content, FAINT, Row, Subject, View};

pub(super) fn source<'a>(view: &'a View, navigator: &'a Navigator) -> Content<'a> {
    let (machine, map) = (&navigator.timeline.machine, &navigator.timeline.machine.program.source_map);
    let (file, current) = view.source_place(machine).unwrap_or_default();
    let lines: Vec<(&u32, &String)> = view.texts.get(file).iter().flat_map(|text| &text.lines).collect();
    let stops = navigator.breakpoints.iter().filter_map(|&address| map.frames_at(address).next());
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

pub(super) fn listing<'a>(view: &'a View, navigator: &'a Navigator) -> Content<'a> {
    let (machine, address) = (&navigator.timeline.machine, navigator.timeline.machine.register(PC));
    let program = &machine.program;
    // When PC has left the code, the instruction that sent it there is the one to see.
    let near = program.index_of(address).map_or(navigator.timeline.change.registers_before[PC], |_| address);
    let anchor = view.listing.iter().rposition(|row| row.is_instruction && row.address <= near).unwrap_or(0);
    let width = program.end().to_string().len();
    let row = move |index: usize| {
        let row = view.listing[index];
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
        let has_breakpoint = row.is_instruction && navigator.breakpoints.contains(&row.address);
        let line = marked(spans, has_breakpoint, row.is_instruction && row.address == address);
        Row { line, subject: Some(Subject::Instruction(row.address)) }
    };
    let title = match program.index_of(address) {
        Some(_) => format!("Listing, line {}", view.listing[anchor].line),
        None => "Listing; PC is outside the code".into(),
    };
    Content { title, length: view.listing.len(), anchor, row: Box::new(row) }
}

fn marked(mut spans: Vec<Span<'static>>, has_breakpoint: bool, is_current: bool) -> Line<'static> {
    spans
        .splice(0..0, [if has_breakpoint { "●".red() } else { " ".into() }, if is_current { "▶" } else { " " }.into()]);
    if is_current { Line::from(spans).green().bold() } else { Line::from(spans) }
}

/// The pane is narrow, and half the indentation shows the structure as well.
fn halve_indentation(line: &str) -> String {
    let line = for_display(line);
    let indentation = line.len() - line.trim_start_matches(' ').len();
    line[indentation / 2..].to_owned()
}
