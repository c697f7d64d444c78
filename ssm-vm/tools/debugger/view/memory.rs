//! Words of memory as rows, and the heap pane.

use ratatui_core::style::{Color, Style, Stylize};
use ratatui_core::text::{Line, Span};
use ssm_assembly::instruction::Register::{HP, MP, SP};
use ssm_assembly::instruction::Word;
use ssm_assembly::listing::for_display;
use ssm_inspect::debugger::history::Timeline;
use ssm_inspect::debugger::moves::Navigator;

use super::content::{CHANGED, Content, FAINT, Row, Subject, stop_mark};

/// An `annote` caption comes before the `role` that the debugger worked out.
pub(super) fn word_row(navigator: &Navigator, address: Word, width: usize, role: Option<Span<'static>>) -> Row {
    let Timeline { machine, captions, change, .. } = &navigator.timeline;
    let pointer = [MP, SP, HP].into_iter().find(|&register| machine.register(register) == address);
    let (mark, style) = if change.wrote(address) { ("*", CHANGED) } else { (" ", Style::new()) };
    let mut spans = vec![
        stop_mark(navigator.stops.watches.contains_key(&address)),
        Span::raw(pointer.map_or("  ", |register| register.name())).bold(),
        Span::styled(format!(" {address:>width$} "), FAINT),
        Span::styled(format!("{:>7}{mark}", machine.word(address).unwrap_or(0)), style),
    ];
    if let Some(caption) = captions.at(&machine.program, address) {
        spans.push(for_display(&format!("{} ", caption.text)).fg(color(caption.color)));
    }
    spans.extend(role);
    Row { line: Line::from(spans), subject: Some(Subject::Word(address)) }
}

/// Black takes the terminal's own colour, since the background may be black too.
fn color(name: &str) -> Color {
    match name {
        "black" => Color::Reset,
        "orange" => Color::Indexed(208),
        "pink" => Color::Indexed(211),
        "gray" => Color::Indexed(244),
        "lightGray" => Color::Indexed(250),
        _ => name.parse().unwrap_or(Color::Reset),
    }
}

/// The heap up to HP, with the newest write in view; or all of memory, from the `chosen` address.
pub(super) fn heap(navigator: &Navigator, chosen: Option<Word>) -> Content<'_> {
    let Timeline { machine, change, .. } = &navigator.timeline;
    let heap = &machine.state.heap;
    let (title, range, anchor) = match chosen {
        Some(address) => (format!("Memory at {address}"), 0..machine.size(), address),
        None if heap.is_empty() => ("Heap, empty".into(), 0..0, 0),
        None => {
            let range = heap.start..machine.register(HP).clamp(heap.end, machine.size());
            let written = change.writes.iter().map(|write| write.0).find(|address| range.contains(address));
            let unit = if range.len() == 1 { "word" } else { "words" };
            (
                format!("Heap, {} {unit}", range.len()),
                range.clone(),
                written.unwrap_or(machine.register(HP).saturating_sub(1)),
            )
        }
    };
    let (start, width) = (range.start, anchor.to_string().len());
    let row = move |index: usize| {
        let (program, address) = (&machine.program, start + index as Word);
        // A compiler's tables lie outside its functions, and a word that points at one is an object's header.
        let is_table = |&word: &Word| {
            program.source_map.bodies.first().is_some_and(|first| word > first.addresses.start)
                && program.source_map.body_at(word).is_none()
        };
        let label = machine.word(address).filter(is_table).and_then(|word| program.label_at(word));
        word_row(navigator, address, width, label.map(|label| for_display(label).magenta()))
    };
    let anchor = anchor.min(range.end - 1).saturating_sub(start).max(0) as usize;
    Content { title, length: range.len(), anchor, row: Box::new(row) }
}
