//! What each key does. A small letter moves forward, and its capital makes the same move backward.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use ratatui_core::buffer::Buffer;
use ratatui_core::layout::{Position, Rect};
use ssm_assembly::instruction::Register;
use ssm_inspect::debugger::Session;
use ssm_inspect::debugger::history::{Poll, Timeline};
use ssm_inspect::debugger::moves::Move;
use ssm_inspect::texts::SourceTexts;

use super::mode::{Mode, Question};
use super::view::{Pane, Subject, View};

const PAGE_ROWS: isize = 10;

/// The debugger without its terminal: keys go in, and screens come out.
pub struct App {
    pub(super) session: Session,
    view: View,
    mode: Mode,
    pub(super) has_quit: bool,
}

impl App {
    pub fn new(timeline: Timeline, texts: SourceTexts) -> App {
        let view = View::new(&timeline.machine.program, texts);
        App { session: Session::new(timeline), view, mode: Mode::Keys, has_quit: false }
    }

    /// Runs to the first line of the user's.
    pub fn start(&mut self, poll: Poll) {
        self.session.start(poll);
        self.ask_for_input();
    }

    /// Draws into an empty buffer, and gives the place of the cursor if something is being typed.
    pub(super) fn draw(&mut self, buffer: &mut Buffer) -> Option<Position> {
        self.view.draw(buffer, &self.session, &self.mode)
    }

    pub(super) fn press(&mut self, key: KeyEvent, poll: Poll) {
        let moment =
            |session: &Session| (session.navigator.timeline.now(), session.picked_frame().map(|frame| frame.0));
        let before = moment(&self.session);
        self.session.notice = None;
        let is_control = key.modifiers.contains(KeyModifiers::CONTROL) && !key.modifiers.contains(KeyModifiers::ALT);
        match std::mem::replace(&mut self.mode, Mode::Keys) {
            Mode::Asking(question, answer) => self.edit(question, answer, key.code, is_control, poll),
            Mode::Help => {}
            Mode::Keys if is_control => self.has_quit = matches!(key.code, KeyCode::Char('c' | 'd')),
            Mode::Keys => self.command(key.code, poll),
        }
        if moment(&self.session) != before {
            self.view.follow_run();
        }
        self.ask_for_input();
    }

    /// Presses a key for each character, and gives the screen that results, as text. `↑` and `↓` stand for those keys.
    pub fn play(&mut self, keys: &str, width: u16, height: u16, poll: Poll) -> String {
        for key in keys.chars() {
            let code = match key {
                '\n' => KeyCode::Enter,
                '\t' => KeyCode::Tab,
                '↑' => KeyCode::Up,
                '↓' => KeyCode::Down,
                _ => KeyCode::Char(key),
            };
            // What a key does to the row under the cursor depends on what was last drawn.
            self.drawn(width, height);
            self.press(KeyEvent::from(code), poll);
        }
        let buffer = self.drawn(width, height);
        let rows = buffer.content.chunks(width.max(1).into());
        rows.map(|row| row.iter().map(|cell| cell.symbol()).collect::<String>().trim_end().to_owned() + "\n").collect()
    }

    pub(super) fn drawn(&mut self, width: u16, height: u16) -> Buffer {
        let mut buffer = Buffer::empty(Rect::new(0, 0, width, height));
        self.draw(&mut buffer);
        buffer
    }

    fn command(&mut self, key: KeyCode, poll: Poll) {
        match self.move_of(key) {
            Some((kind, true)) => return self.session.forward(kind, poll),
            Some((kind, false)) => return self.session.backward(kind, poll),
            None => {}
        }
        match key {
            KeyCode::Char('u') => match self.view.selected.as_ref().and_then(Subject::word) {
                Some(address) => self.session.backward(Move::ToWriter(address), poll),
                None => self.ask(Question::Writer),
            },
            KeyCode::Enter => self.open_selected(),
            KeyCode::Char(' ') => self.toggle_selected().unwrap_or_else(|why| self.session.complain(why)),
            KeyCode::Char('b') => self.ask(Question::Breakpoint),
            KeyCode::Char('w') => self.ask(Question::Watch),
            KeyCode::Char('p') => self.ask(Question::Print),
            KeyCode::Char('g') => self.ask(Question::Step),
            KeyCode::Char('m') => self.ask(Question::Memory),
            KeyCode::Char('d') => self.session.delete_stops(),
            KeyCode::Char('x') => self.session.toggle_every_throw(),
            KeyCode::Char('<') => self.session.pick_next_frame(true),
            KeyCode::Char('>') => self.session.pick_next_frame(false),
            KeyCode::Home | KeyCode::Char('r') => self.session.go_to_step(0, poll),
            KeyCode::End => self.session.go_to_step(self.session.navigator.timeline.frontier(), poll),
            KeyCode::Tab => self.view.turn_focus(1),
            KeyCode::BackTab => self.view.turn_focus(-1),
            KeyCode::Up => self.view.cursor -= 1,
            KeyCode::Down => self.view.cursor += 1,
            KeyCode::PageUp => self.view.cursor -= PAGE_ROWS,
            KeyCode::PageDown => self.view.cursor += PAGE_ROWS,
            KeyCode::Char('?' | 'h') | KeyCode::F(1) => self.mode = Mode::Help,
            KeyCode::Char('q') => self.has_quit = true,
            _ => {}
        }
    }

    /// The move, and whether it is forward. Without source lines, a line is an instruction.
    fn move_of(&self, key: KeyCode) -> Option<(Move, bool)> {
        let letter = match key {
            KeyCode::Right => 'i',
            KeyCode::Left => 'I',
            KeyCode::Char(letter) => letter,
            _ => return None,
        };
        let has_lines = self.session.navigator.stops.has_lines();
        let kind = match letter.to_ascii_lowercase() {
            's' if has_lines => Move::Line,
            'n' if has_lines => Move::OverLine,
            'i' | 's' => Move::Instruction,
            'v' | 'n' => Move::OverInstruction,
            'o' => Move::Out,
            'c' => Move::Continue,
            _ => return None,
        };
        Some((kind, letter.is_ascii_lowercase()))
    }

    fn ask(&mut self, question: Question) {
        self.mode = Mode::Asking(question, String::new());
    }

    fn ask_for_input(&mut self) {
        if self.session.is_waiting_for_input() && matches!(self.mode, Mode::Keys) {
            self.ask(Question::Input);
        }
    }

    fn edit(&mut self, question: Question, mut answer: String, key: KeyCode, is_control: bool, poll: Poll) {
        match (key, is_control) {
            (KeyCode::Esc, _) | (KeyCode::Char('c'), true) => return self.session.stop_waiting(),
            (KeyCode::Enter, _) => {
                return self.answer(question, &answer, poll).unwrap_or_else(|why| self.session.complain(why));
            }
            (KeyCode::Char('d' | 'z'), true) if question == Question::Input && answer.is_empty() => {
                return self.session.give_input(None, poll);
            }
            (KeyCode::Char('u'), true) => answer.clear(),
            (KeyCode::Backspace, _) | (KeyCode::Char('h'), true) => drop(answer.pop()),
            (KeyCode::Char(character), false) => answer.push(character),
            _ => {}
        }
        self.mode = Mode::Asking(question, answer);
    }

    fn answer(&mut self, question: Question, answer: &str, poll: Poll) -> Result<(), String> {
        let text = answer.trim();
        match question {
            Question::Input => self.session.give_input(Some(answer), poll),
            Question::Memory if text.is_empty() => self.view.show_memory(None),
            Question::Breakpoint | Question::Watch if text.is_empty() => self.toggle_selected()?,
            _ if text.is_empty() => {}
            Question::Breakpoint => self.toggle_breakpoint(text)?,
            Question::Watch => {
                let is_variable = self.session.scope().find(text.split(['.', '[']).next().unwrap_or(text)).is_some();
                self.session.toggle_watch(self.session.word(text)?, is_variable.then_some(text));
            }
            Question::Print => self.session.print(text)?,
            Question::Writer => self.session.backward(Move::ToWriter(self.session.word(text)?), poll),
            Question::Memory => self.view.show_memory(Some(self.session.word(text)?)),
            Question::Step => {
                let step = text.replace([',', '_'], "").parse();
                self.session.go_to_step(step.map_err(|_| format!("`{text}` is not the number of a step"))?, poll);
            }
        }
        Ok(())
    }

    fn open_selected(&mut self) {
        match &self.view.selected {
            Some(Subject::Word(address)) => self.view.show_memory(self.session.machine().word(*address)),
            Some(Subject::Frame(index)) => self.session.pick_frame(*index),
            Some(Subject::Variable { path, .. }) => self.session.tree.toggle(path),
            Some(Subject::MoreItems(path)) => self.session.tree.show_more(path),
            Some(Subject::Line(..) | Subject::Instruction(_)) | None => {}
        }
    }

    fn toggle_selected(&mut self) -> Result<(), String> {
        match &self.view.selected {
            Some(Subject::Word(address)) => self.session.toggle_watch(*address, None),
            Some(Subject::Variable { path, address: Some(address), .. }) => {
                self.session.toggle_watch(*address, Some(path))
            }
            Some(Subject::Line(..) | Subject::Instruction(_)) => self.toggle_breakpoint("")?,
            _ => return Err("there is no line or word under the cursor".into()),
        }
        Ok(())
    }

    fn toggle_breakpoint(&mut self, text: &str) -> Result<(), String> {
        let place = self.view.source_place(&self.session).map(|(file, line)| (file.to_owned(), line));
        let here = match (&self.view.selected, &place) {
            (Some(Subject::Instruction(address)), _) => vec![*address],
            (Some(Subject::Line(file, line)), _) | (_, Some((file, Some(line)))) => {
                self.session.line_addresses(file, *line)
            }
            _ => vec![self.session.machine().register(Register::PC)],
        };
        let file = place.as_ref().map(|place| place.0.as_str()).filter(|_| self.view.focus != Pane::Listing);
        self.session.toggle_breakpoint(text, file, &here)
    }
}
