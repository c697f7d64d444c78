//! The real screen. It is restored when this is dropped, and before a panic's message.

use std::io::{self, BufWriter, Write};
use std::panic;

use crossterm::style::{self, Attribute, Print, SetAttribute, SetForegroundColor};
use crossterm::terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute, queue};
use ratatui_core::buffer::{Buffer, Cell};
use ratatui_core::layout::{Position, Rect};
use ratatui_core::style::{Color, Modifier};

const ATTRIBUTES: [(Modifier, Attribute); 4] = [
    (Modifier::BOLD, Attribute::Bold),
    (Modifier::DIM, Attribute::Dim),
    (Modifier::ITALIC, Attribute::Italic),
    (Modifier::REVERSED, Attribute::Reverse),
];

pub struct Screen {
    shown: Buffer,
}

impl Screen {
    pub fn open() -> io::Result<Screen> {
        let report_panic = panic::take_hook();
        panic::set_hook(Box::new(move |information| {
            restore();
            report_panic(information);
        }));
        terminal::enable_raw_mode()?;
        let screen = Screen { shown: Buffer::default() };
        execute!(io::stdout(), EnterAlternateScreen)?;
        Ok(screen)
    }

    /// `draw` gets an empty buffer of the screen's size and the one that is shown now. It gives the cursor's place.
    pub fn draw(&mut self, draw: impl FnOnce(&mut Buffer, &Buffer) -> Option<Position>) -> io::Result<()> {
        let (width, height) = terminal::size()?;
        let mut buffer = Buffer::empty(Rect::new(0, 0, width, height));
        let mut out = BufWriter::new(io::stdout().lock());
        queue!(out, cursor::Hide)?;
        if buffer.area != self.shown.area {
            queue!(out, Clear(ClearType::All))?;
            self.shown = buffer.clone();
        }
        let typing_place = draw(&mut buffer, &self.shown);
        let (mut next_place, mut look) = (None, None);
        for (x, y, cell) in self.shown.diff(&buffer) {
            if next_place.replace((x + 1, y)) != Some((x, y)) {
                queue!(out, cursor::MoveTo(x, y))?;
            }
            if look.replace((cell.fg, cell.modifier)) != look {
                set_look(&mut out, cell)?;
            }
            queue!(out, Print(cell.symbol()))?;
        }
        queue!(out, SetAttribute(Attribute::Reset))?;
        if let Some(Position { x, y }) = typing_place {
            queue!(out, cursor::MoveTo(x, y), cursor::Show)?;
        }
        self.shown = buffer;
        out.flush()
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        restore();
    }
}

/// This fails if the terminal has been closed, and then nothing is left to restore.
fn restore() {
    let _ = execute!(io::stdout(), LeaveAlternateScreen, cursor::Show);
    let _ = terminal::disable_raw_mode();
}

fn set_look(out: &mut impl Write, cell: &Cell) -> io::Result<()> {
    queue!(out, SetAttribute(Attribute::Reset))?;
    if let Some(color) = palette_index(cell.fg).filter(|_| !style::Colored::ansi_color_disabled_memoized()) {
        queue!(out, SetForegroundColor(style::Color::AnsiValue(color)))?;
    }
    let mut attributes = ATTRIBUTES.iter().filter(|(modifier, _)| cell.modifier.contains(*modifier));
    attributes.try_for_each(|&(_, attribute)| queue!(out, SetAttribute(attribute)))
}

/// `None` for the terminal's own colour.
fn palette_index(color: Color) -> Option<u8> {
    use Color::{Black, Blue, Cyan, DarkGray, Gray, Green, Magenta, Red, Yellow};
    match color {
        Color::Indexed(index) => Some(index),
        _ => (0..)
            .zip([Black, Red, Green, Yellow, Blue, Magenta, Cyan, Gray, DarkGray])
            .find(|named| named.1 == color)
            .map(|named| named.0),
    }
}
