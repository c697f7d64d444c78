//! The screen: which panes there are, where they lie, and where the cursor is. It fits 80 by 24 and uses what it gets.

mod bars;
mod code;
mod content;
mod memory;
mod output;
mod stack;
mod variables;

use std::ops::Range;

use ratatui_core::buffer::Buffer;
use ratatui_core::layout::Constraint::{Fill, Length};
use ratatui_core::layout::{Layout, Position, Rect};
use ratatui_core::style::Stylize;
use ratatui_core::text::{Line, Text};
use ratatui_core::widgets::Widget;
use ssm_assembly::instruction::Word;
use ssm_assembly::listing::{self, for_display};
use ssm_assembly::program::Program;
use ssm_inspect::debugger::Session;
use ssm_inspect::texts::SourceTexts;

pub use self::content::Subject;
use self::content::{FAINT, Row};
use super::mode::Mode;

const SMALLEST_SCREEN: (u16, u16) = (60, 16);
/// With no more than these, the variables leave most of their room to the stack.
const FEW_VARIABLES: u16 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Source,
    Variables,
    Listing,
    Stack,
    Heap,
    Output,
}

/// In the order of Tab. Without a source map, the first two are not there.
const PANES: [Pane; 6] = [Pane::Source, Pane::Variables, Pane::Listing, Pane::Stack, Pane::Heap, Pane::Output];

pub struct View {
    pub focus: Pane,
    /// In the pane with the focus, the rows from its anchor to the cursor.
    pub cursor: isize,
    /// What was under the cursor when the screen was last drawn.
    pub selected: Option<Subject>,
    /// The first row on screen, for each pane.
    tops: [usize; PANES.len()],
    /// Where the heap pane looks, if not at HP.
    memory: Option<Word>,
    texts: SourceTexts,
    listing: Vec<listing::Row>,
}

impl View {
    pub fn new(program: &Program, mut texts: SourceTexts) -> View {
        if texts.values().all(|text| text.is_library) {
            texts.clear();
        }
        let focus = if texts.is_empty() { Pane::Listing } else { Pane::Source };
        let listing = listing::rows(program);
        View { focus, cursor: 0, selected: None, tops: [0; PANES.len()], memory: None, texts, listing }
    }

    pub fn turn_focus(&mut self, direction: isize) {
        let panes = &PANES[if self.texts.is_empty() { 2 } else { 0 }..];
        let index = panes.iter().position(|&pane| pane == self.focus).unwrap_or(0) as isize;
        (self.focus, self.cursor) = (panes[(index + direction).rem_euclid(panes.len() as isize) as usize], 0);
    }

    pub fn show_memory(&mut self, address: Option<Word>) {
        (self.memory, self.focus, self.cursor) = (address, Pane::Heap, 0);
    }

    /// Puts the cursor where the run is. Among the variables it stays, to keep an eye on one of them.
    pub fn follow_run(&mut self) {
        if self.focus != Pane::Variables {
            self.cursor = 0;
        }
    }

    /// The file that the source pane shows, and the line that the call which is shown has come to.
    pub fn source_place<'a>(&'a self, session: &'a Session) -> Option<(&'a str, Option<u32>)> {
        let map = &session.machine().program.source_map;
        let place = session.frame().and_then(|(_, frame)| map.frames_at(frame.address).min_by_key(|at| at.0.library));
        let place = place.map(|(function, line)| (function.file.as_str(), Some(line)));
        place.or_else(|| Some((self.texts.first()?.0, None)))
    }

    /// Gives the place of the cursor, if something is being typed.
    pub fn draw(&mut self, buffer: &mut Buffer, session: &Session, mode: &Mode) -> Option<Position> {
        let screen = buffer.area;
        if screen.width < SMALLEST_SCREEN.0 || screen.height < SMALLEST_SCREEN.1 {
            Line::raw("The window is too small. q quits.").render(screen, buffer);
            return None;
        }
        if matches!(mode, Mode::Help) {
            bars::help().render(screen, buffer);
            return None;
        }
        let [heading, middle, remarks, status] =
            Layout::vertical([Length(1), Fill(1), Length(2), Length(1)]).areas(screen);
        self.draw_panes(buffer, session, middle);
        let timeline = &session.navigator.timeline;
        bars::heading(timeline, screen.width).render(heading, buffer);
        // An alarm takes the place of the explanation and, if it is long, of the registers.
        let mut lines = vec![bars::registers(timeline, screen.width), bars::explanation(session, mode)];
        let alarm = bars::alarm(session, screen.width).filter(|_| !session.is_waiting_for_input()).unwrap_or_default();
        lines.splice(lines.len() - alarm.len().., alarm);
        Text::from(lines).render(remarks, buffer);
        let line = bars::status(session, mode, self.selected.as_ref(), screen.width);
        let end = Position::new((line.width() as u16).min(screen.width - 1), status.y);
        line.render(status, buffer);
        matches!(mode, Mode::Asking(..)).then_some(end)
    }

    fn draw_panes(&mut self, buffer: &mut Buffer, session: &Session, area: Rect) {
        let [left, right] = Layout::horizontal([Fill(1), Length((area.width * 9 / 20).min(60))]).areas(area);
        let (lower, has_source) = (Length((area.height / 4).min(10)), !self.texts.is_empty());
        let [source, listing, output] =
            Layout::vertical([if has_source { Fill(1) } else { Length(0) }, Fill(1), lower]).areas(left);
        // The variables get most of their column while the cursor is among them.
        let right_heights = match self.focus {
            _ if !has_source => [Length(0), Fill(1), lower],
            Pane::Variables => [Fill(1), lower, Length(0)],
            _ if session.scope().variables().nth(FEW_VARIABLES.into()).is_none() => {
                [Length(FEW_VARIABLES + 1), Fill(1), lower]
            }
            _ => [Length(source.height), Fill(1), lower],
        };
        let [variables, stack, heap] = Layout::vertical(right_heights).areas(right);
        for (pane, area) in PANES.into_iter().zip([source, variables, listing, stack, heap, output]) {
            if !area.is_empty() {
                self.draw_pane(buffer, session, pane, area);
            }
        }
    }

    fn draw_pane(&mut self, buffer: &mut Buffer, session: &Session, pane: Pane, area: Rect) {
        let (has_focus, height) = (self.focus == pane, usize::from(area.height.saturating_sub(1)));
        let offset = if has_focus { self.cursor } else { 0 };
        let content = match pane {
            Pane::Source => code::source(session, &self.texts, self.source_place(session).unwrap_or_default()),
            Pane::Variables => variables::content(session),
            Pane::Listing => code::listing(session, &self.listing),
            Pane::Stack => stack::content(session, offset.max(0) as usize + 2 * height),
            Pane::Heap => memory::heap(&session.navigator, self.memory),
            Pane::Output => output::content(&session.navigator.timeline.tape, area.width),
        };
        let cursor = content.anchor.saturating_add_signed(offset).min(content.length.saturating_sub(1));
        let top = match pane {
            // In memory, what follows an address matters more than what precedes it.
            Pane::Heap if offset == 0 => content.anchor,
            Pane::Stack if offset == 0 => content.anchor.saturating_sub(1),
            _ => self.tops[pane as usize],
        };
        let margin = if matches!(pane, Pane::Source | Pane::Listing) { height / 3 } else { 0 };
        let shown = window(top, cursor, margin, height, content.length);
        let hidden = if pane == Pane::Variables { content.length - shown.len() } else { 0 };
        let title = if hidden > 0 { format!("{}, {hidden} more", content.title) } else { content.title.clone() };
        let inner = draw_border(buffer, area, &title, has_focus);
        let mut selected = None;
        for (index, place) in shown.clone().zip(inner.rows()) {
            let Row { line, subject } = (content.row)(index);
            let is_selected = has_focus && index == cursor;
            if is_selected { line.reversed() } else { line }.render(place, buffer);
            selected = if is_selected { subject } else { selected };
        }
        let offset = cursor as isize - content.anchor as isize;
        drop(content);
        self.tops[pane as usize] = shown.start;
        if has_focus {
            (self.cursor, self.selected) = (offset, selected);
        }
    }
}

/// The rows to show: as near to starting at `top` as leaves `margin` rows around the cursor.
fn window(top: usize, cursor: usize, margin: usize, height: usize, length: usize) -> Range<usize> {
    let top = top.max((cursor + margin + 1).saturating_sub(height)).min(cursor.saturating_sub(margin));
    let top = top.min(length.saturating_sub(height));
    top..length.min(top + height)
}

/// A rule on top and, in the right column, one on the left. Gives the area inside.
fn draw_border(buffer: &mut Buffer, area: Rect, title: &str, has_focus: bool) -> Rect {
    let title = for_display(title);
    let title = if has_focus { format!("[{title}]").cyan() } else { format!(" {title} ").into() };
    let side = u16::from(area.x > 0);
    let (corner, rule) = ("┌".repeat(side.into()), "─".repeat(area.width.into()));
    Line::from(vec![corner.dim(), title.bold(), rule.dim()]).render(area, buffer);
    for y in (area.top() + 1..area.bottom()).filter(|_| side > 0) {
        buffer.set_string(area.x, y, "│", FAINT);
    }
    Rect::new(area.x + side, area.y + 1, area.width - side, area.height - 1)
}

/// The screen as it was `shown`, with the progress of a long move on its last line.
pub fn draw_running(buffer: &mut Buffer, shown: &Buffer, step: u64) {
    buffer.merge(shown);
    if let Some(status) = buffer.area.rows().next_back() {
        status.positions().for_each(|position| buffer[position].reset());
        format!("running, at step {step}; Esc interrupts").bold().render(status, buffer);
    }
}
