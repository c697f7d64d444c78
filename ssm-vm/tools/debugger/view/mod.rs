//! The screen: which panes there are, where they lie, and where the cursor is. It fits 80 by 24 and uses what it gets.
//!
//! Colour only repeats what a mark says too: `▶` the next instruction, `●` a breakpoint or watch, `*` a change.

mod bars;
mod code;
mod memory;
mod output;
mod stack;

use std::ops::Range;

use ratatui::Frame;
use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::style::{Color, Style, Stylize};
use ratatui::text::Line;
use ratatui::widgets::{Block, Borders, Clear};
use ssm_assembly::instruction::Word;
use ssm_assembly::listing::{self, for_display};
use ssm_assembly::program::Program;
use ssm_inspect::debugger::moves::Navigator;
use ssm_inspect::debugger::values::{self, DescribeObject};
use ssm_inspect::texts::SourceTexts;
use ssm_machine::Machine;

use super::app::{App, Mode};

const SMALLEST_SCREEN: (u16, u16) = (60, 16);
const CHANGED: Style = Style::new().fg(Color::Yellow).bold();
const FAINT: Style = Style::new().dim();

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Source,
    Listing,
    Stack,
    Heap,
    Output,
}

/// What a row stands for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Subject {
    Line(String, u32),
    Instruction(Word),
    Word(Word),
}

struct Row {
    line: Line<'static>,
    subject: Option<Subject>,
}

/// What a pane can show. Only the rows on screen are made.
struct Content<'a> {
    title: String,
    length: usize,
    /// The row that the run is at, from which the cursor counts.
    anchor: usize,
    row: Box<dyn Fn(usize) -> Row + 'a>,
}

pub struct View {
    pub focus: Pane,
    /// In the pane with the focus, the rows from its anchor to the cursor.
    pub cursor: isize,
    /// What was under the cursor when the screen was last drawn.
    pub selected: Option<Subject>,
    /// The first row on screen, for each pane.
    tops: [usize; 5],
    /// Where the heap pane looks, if not at HP.
    memory: Option<Word>,
    texts: SourceTexts,
    listing: Vec<listing::Row>,
    describe: DescribeObject,
}

impl View {
    pub fn new(program: &Program, mut texts: SourceTexts, describe: DescribeObject) -> View {
        texts.retain(|_, text| !text.is_library);
        let focus = if texts.is_empty() { Pane::Listing } else { Pane::Source };
        let listing = listing::rows(program);
        View { focus, cursor: 0, selected: None, tops: [0; 5], memory: None, texts, listing, describe }
    }

    pub fn turn_focus(&mut self, direction: isize) {
        let panes =
            &[Pane::Source, Pane::Listing, Pane::Stack, Pane::Heap, Pane::Output][usize::from(self.texts.is_empty())..];
        let index = panes.iter().position(|&pane| pane == self.focus).unwrap_or(0) as isize;
        (self.focus, self.cursor) = (panes[(index + direction).rem_euclid(panes.len() as isize) as usize], 0);
    }

    pub fn show_memory(&mut self, address: Option<Word>) {
        (self.memory, self.focus, self.cursor) = (address, Pane::Heap, 0);
    }

    pub fn follow_run(&mut self) {
        self.cursor = 0;
    }

    /// The file that the source pane shows, and the line that the user's innermost call is at.
    pub fn source_place<'a>(&'a self, machine: &'a Machine) -> Option<(&'a str, Option<u32>)> {
        let map = &machine.program.source_map;
        let place =
            values::users_frame(machine).and_then(|frame| map.frames_at(frame.address).find(|at| !at.0.library));
        let place = place.map(|(function, line)| (function.file.as_str(), Some(line)));
        place.or_else(|| Some((self.texts.first()?.0, None)))
    }

    fn draw_pane(&mut self, frame: &mut Frame, navigator: &Navigator, pane: Pane, area: Rect) {
        let (has_focus, height) = (self.focus == pane, usize::from(area.height.saturating_sub(1)));
        let offset = if has_focus { self.cursor } else { 0 };
        let content = match pane {
            Pane::Source => code::source(self, navigator),
            Pane::Listing => code::listing(self, navigator),
            Pane::Stack => stack::content(navigator, offset.max(0) as usize + 2 * height, self.describe),
            Pane::Heap => memory::heap(navigator, self.memory),
            Pane::Output => output::content(&navigator.timeline.tape, area.width),
        };
        let cursor = content.anchor.saturating_add_signed(offset).min(content.length.saturating_sub(1));
        // In memory, what follows an address matters more than what precedes it.
        let top = if pane == Pane::Heap && offset == 0 { content.anchor } else { self.tops[pane as usize] };
        let margin = if matches!(pane, Pane::Source | Pane::Listing) { height / 3 } else { 0 };
        let shown = window(top, cursor, margin, height, content.length);
        let inner = draw_border(frame, area, &content.title, has_focus);
        let mut selected = None;
        for (index, place) in shown.clone().zip(inner.rows()) {
            let Row { line, subject } = (content.row)(index);
            let is_selected = has_focus && index == cursor;
            frame.render_widget(if is_selected { line.reversed() } else { line }, place);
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

/// Gives the area inside.
fn draw_border(frame: &mut Frame, area: Rect, title: &str, has_focus: bool) -> Rect {
    let title = for_display(title);
    let title = if has_focus { format!("[{title}]").cyan() } else { format!(" {title} ").into() };
    let borders = if area.x > 0 { Borders::TOP | Borders::LEFT } else { Borders::TOP };
    let block = Block::new().borders(borders).border_style(FAINT).title(title.not_dim().bold());
    frame.render_widget(&block, area);
    block.inner(area)
}

pub fn draw(frame: &mut Frame, app: &mut App) {
    let screen = frame.area();
    if screen.width < SMALLEST_SCREEN.0 || screen.height < SMALLEST_SCREEN.1 {
        return frame.render_widget("The window is too small. q quits.", screen);
    }
    let [heading, middle, registers, explanation, status] =
        Layout::vertical([Length(1), Fill(1), Length(1), Length(1), Length(1)]).areas(screen);
    draw_panes(frame, &mut app.view, &app.navigator, middle);
    frame.render_widget(bars::heading(&app.navigator.timeline, heading.width), heading);
    frame.render_widget(bars::registers(&app.navigator.timeline, registers.width), registers);
    frame.render_widget(bars::explanation(app), explanation);
    let line = bars::status(app, status.width);
    if matches!(app.mode, Mode::Asking(..)) {
        frame.set_cursor_position(((line.width() as u16).min(status.width - 1), status.y));
    }
    frame.render_widget(line, status);
    if matches!(app.mode, Mode::Help) {
        frame.render_widget(Clear, screen);
        frame.render_widget(bars::help(), screen);
    }
}

fn draw_panes(frame: &mut Frame, view: &mut View, navigator: &Navigator, area: Rect) {
    let [left, right] = Layout::horizontal([Fill(1), Length((area.width * 9 / 20).min(60))]).areas(area);
    let (lower, has_source) = (Length((area.height / 4).min(10)), !view.texts.is_empty());
    let [source, listing, output] =
        Layout::vertical([if has_source { Fill(1) } else { Length(0) }, Fill(1), lower]).areas(left);
    let variables_height = if has_source { (area.height / 5).min(9) } else { 0 };
    let [variables, stack, heap] = Layout::vertical([Length(variables_height), Fill(1), lower]).areas(right);
    if has_source {
        view.draw_pane(frame, navigator, Pane::Source, source);
        let inner = draw_border(frame, variables, "Variables", false);
        frame.render_widget(memory::variables(&navigator.timeline, view.describe, inner), inner);
    }
    for (pane, area) in [(Pane::Listing, listing), (Pane::Output, output), (Pane::Stack, stack), (Pane::Heap, heap)] {
        view.draw_pane(frame, navigator, pane, area);
    }
}

/// The screen as it was `shown`, with the progress of a long move on its last line.
pub fn draw_running(frame: &mut Frame, shown: &Buffer, step: u64) {
    if shown.area == frame.area() {
        frame.buffer_mut().merge(shown);
    }
    if let Some(status) = frame.area().rows().next_back() {
        frame.render_widget(Clear, status);
        frame.render_widget(format!("running, at step {step}; Esc interrupts").bold(), status);
    }
}
