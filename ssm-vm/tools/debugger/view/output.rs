//! What the program has printed, and what was typed for it, up to the present step.

use ratatui_core::style::Style;
use ratatui_core::text::{Line, Span};
use ssm_assembly::listing::for_display;
use ssm_inspect::debugger::history::{Origin, Tape};

use super::content::{Content, Row};

pub(super) fn content(tape: &Tape, width: u16) -> Content<'_> {
    let lines = tape.position.transcript.split_inclusive(|&(_, byte)| byte == b'\n');
    let rows: Vec<&[(Origin, u8)]> = lines.flat_map(|line| wrap(line, width.into())).collect();
    let length = rows.len();
    let row = move |index: usize| {
        let pieces = rows[index].chunk_by(|left, right| left.0 == right.0);
        Row { line: pieces.map(span).collect::<Line>(), subject: None }
    };
    Content { title: "Output".into(), length, anchor: length.saturating_sub(1), row: Box::new(row) }
}

/// Cuts a line after every `width` characters.
fn wrap(line: &[(Origin, u8)], width: usize) -> impl Iterator<Item = &[(Origin, u8)]> {
    let mut characters = 1;
    line.chunk_by(move |_, &(_, next)| {
        let starts_character = next.leading_ones() != 1 && next != b'\n';
        characters += usize::from(starts_character);
        let fits = characters <= width;
        characters = if fits { characters } else { 1 };
        fits
    })
}

fn span(piece: &[(Origin, u8)]) -> Span<'static> {
    let bytes: Vec<u8> = piece.iter().map(|&(_, byte)| byte).filter(|byte| !b"\r\n".contains(byte)).collect();
    let style = match piece[0].0 {
        Origin::Output => Style::new(),
        Origin::Error => Style::new().red(),
        Origin::Input => Style::new().green().italic(),
    };
    Span::styled(for_display(&String::from_utf8_lossy(&bytes)), style)
}
