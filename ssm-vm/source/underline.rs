//! Draws the marks under one line of source:
//!
//! ```text
//! class A { static static int x; }
//!           ───┬── ───┬──
//!              ╰─────────── and here
//!                     │
//!                     ╰──── here
//! ```

use std::ops::Range;

use unicode_width::UnicodeWidthChar;

const TAB_WIDTH: usize = 4;
/// How far the arrows reach past the last marked character.
const ARROW_OVERHANG: usize = 2;

pub(super) struct Underline {
    /// Never empty.
    pub characters: Range<usize>,
    pub message: String,
    /// As in the escape `ESC [ 31 m`; `None` for plain text.
    pub color: Option<&'static str>,
}

impl Underline {
    /// The character that its arrow hangs from.
    fn middle(&self) -> usize {
        (self.characters.start + self.characters.end) / 2
    }
}

/// What is drawn at one character of the line: a symbol, and what fills the rest if that character is wide.
#[derive(Clone, Copy)]
struct Cell {
    symbol: char,
    filler: char,
    color: Option<&'static str>,
}

impl Cell {
    const BLANK: Cell = Cell { symbol: ' ', filler: ' ', color: None };

    fn of(underline: &Underline, symbol: char, filler: char) -> Cell {
        Cell { symbol, filler, color: underline.color }
    }
}

/// The rows that show `line` and its marks.
pub(super) fn rows(line: &str, mut underlines: Vec<Underline>) -> Vec<String> {
    underlines.sort_by_key(|underline| (underline.middle(), std::cmp::Reverse(underline.characters.start)));
    let characters: Vec<(char, usize)> =
        line.trim_end().chars().enumerate().map(|(index, character)| shown(index, character)).collect();
    let reach = underlines.iter().map(|underline| underline.characters.end).max().unwrap_or(0) + ARROW_OVERHANG;
    let width = |index: usize| characters.get(index).map_or(1, |character| character.1);
    let row = |cell: &dyn Fn(usize) -> Cell| {
        let symbols = (0..reach).flat_map(|index| {
            let Cell { symbol, filler, color } = cell(index);
            (0..width(index)).map(move |part| (if part == 0 { symbol } else { filler }, color))
        });
        painted(symbols)
    };
    let narrowest_at = |index: usize| {
        let covering = underlines.iter().filter(|underline| underline.characters.contains(&index));
        covering.min_by_key(|underline| underline.characters.len())
    };

    let text = characters.iter().enumerate().flat_map(|(index, &(character, width))| {
        let color = narrowest_at(index).and_then(|underline| underline.color);
        std::iter::repeat_n((character, color), if character == ' ' { width } else { 1 })
    });
    let mut rows = vec![painted(text)];
    for (number, underline) in underlines.iter().enumerate() {
        // The arrows that have not yet turned towards their messages.
        let hanging = |index: usize| underlines[number..].iter().find(|underline| underline.middle() == index);
        rows.push(row(&|index| match (hanging(index), narrowest_at(index).filter(|_| number == 0)) {
            (Some(arrow), Some(_)) => Cell::of(arrow, '┬', '─'),
            (Some(arrow), None) => Cell::of(arrow, '│', ' '),
            (None, Some(covering)) => Cell::of(covering, '─', '─'),
            (None, None) => Cell::BLANK,
        }));
        let arrow = row(&|index| match index.cmp(&underline.middle()) {
            std::cmp::Ordering::Less => Cell::BLANK,
            std::cmp::Ordering::Equal => Cell::of(underline, '╰', '─'),
            std::cmp::Ordering::Greater => Cell::of(underline, '─', '─'),
        });
        rows.push(format!("{arrow} {}", underline.message));
    }
    rows
}

/// The character that stands for the one at `index`, and how many columns that takes.
fn shown(index: usize, character: char) -> (char, usize) {
    match character {
        '\t' => (' ', TAB_WIDTH - index % TAB_WIDTH),
        _ if character.is_whitespace() => (' ', 1),
        _ => (character, character.width().unwrap_or(1)),
    }
}

fn painted(symbols: impl Iterator<Item = (char, Option<&'static str>)>) -> String {
    let symbols: Vec<_> = symbols.collect();
    let paint_run =
        |run: &[(char, Option<&str>)]| paint(run[0].1, &run.iter().map(|symbol| symbol.0).collect::<String>());
    symbols.chunk_by(|left, right| left.1 == right.1).map(paint_run).collect()
}

pub(super) fn paint(color: Option<&str>, text: &str) -> String {
    color.map_or_else(|| text.to_owned(), |color| format!("\x1b[{color}m{text}\x1b[0m"))
}
