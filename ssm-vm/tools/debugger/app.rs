//! What each key does. A small letter moves forward, and its capital makes the same move backward.

use std::collections::BTreeSet;

use ratatui::crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use ssm_assembly::instruction::Word;
use ssm_inspect::debugger::history::Timeline;
use ssm_inspect::debugger::moves::{Goal, Move, Navigator, Pause, Poll};
use ssm_inspect::debugger::places;
use ssm_inspect::debugger::values::DescribeObject;
use ssm_inspect::texts::SourceTexts;
use ssm_machine::{Fault, Machine, Stop};

use super::view::{Pane, Subject, View};

const PAGE_ROWS: isize = 10;

pub struct App {
    pub navigator: Navigator,
    pub view: View,
    pub mode: Mode,
    pub notice: Option<Notice>,
    pub has_quit: bool,
}

pub enum Mode {
    Keys,
    Help,
    /// With the answer so far.
    Asking(Question, String),
}

#[derive(Clone, Copy)]
pub enum Question {
    Breakpoint,
    Watch,
    Writer,
    Step,
    Memory,
    /// The move goes on once the program has its input.
    Input(Goal),
}

pub struct Notice {
    pub text: String,
    pub is_problem: bool,
}

impl App {
    pub fn new(timeline: Timeline, texts: SourceTexts, describe: DescribeObject) -> App {
        let view = View::new(&timeline.machine.program, texts, describe);
        App { navigator: Navigator::new(timeline), view, mode: Mode::Keys, notice: None, has_quit: false }
    }

    /// Runs a compiler's start-up code, up to the first line of the user's.
    pub fn start(&mut self, poll: Poll) {
        if self.navigator.has_lines() {
            self.go(Move::Line, true, poll);
        }
    }

    pub fn press(&mut self, key: KeyEvent, poll: Poll) {
        self.notice = None;
        let is_control = key.modifiers.contains(KeyModifiers::CONTROL) && !key.modifiers.contains(KeyModifiers::ALT);
        match std::mem::replace(&mut self.mode, Mode::Keys) {
            Mode::Asking(question, answer) => self.edit(question, answer, key.code, is_control, poll),
            Mode::Help => {}
            Mode::Keys if is_control => self.has_quit = matches!(key.code, KeyCode::Char('c' | 'd')),
            Mode::Keys => self.command(key.code, poll),
        }
    }

    fn command(&mut self, key: KeyCode, poll: Poll) {
        if let Some((kind, is_forward)) = self.move_of(key) {
            return self.go(kind, is_forward, poll);
        }
        let selected = if let Some(Subject::Word(address)) = self.view.selected { Some(address) } else { None };
        match (key, selected) {
            (KeyCode::Char('u'), Some(address)) => self.go(Move::ToWriter(address), false, poll),
            (KeyCode::Enter, Some(address)) => self.view.show_memory(self.machine().word(address)),
            (KeyCode::Char('u'), None) => self.ask(Question::Writer),
            (KeyCode::Char('b'), _) => self.ask(Question::Breakpoint),
            (KeyCode::Char('w'), _) => self.ask(Question::Watch),
            (KeyCode::Char('g'), _) => self.ask(Question::Step),
            (KeyCode::Char('m'), _) => self.ask(Question::Memory),
            (KeyCode::Char(' '), _) => self.toggle_selected(),
            (KeyCode::Char('d'), _) => {
                self.navigator.breakpoints.clear();
                self.navigator.watches.clear();
                self.say("all breakpoints and watches are deleted".into());
            }
            (KeyCode::Home | KeyCode::Char('r'), _) => self.go_to_step(0, poll),
            (KeyCode::End, _) => self.go_to_step(self.navigator.timeline.frontier(), poll),
            (KeyCode::Tab, _) => self.view.turn_focus(1),
            (KeyCode::BackTab, _) => self.view.turn_focus(-1),
            (KeyCode::Up, _) => self.view.cursor -= 1,
            (KeyCode::Down, _) => self.view.cursor += 1,
            (KeyCode::PageUp, _) => self.view.cursor -= PAGE_ROWS,
            (KeyCode::PageDown, _) => self.view.cursor += PAGE_ROWS,
            (KeyCode::Char('?' | 'h') | KeyCode::F(1), _) => self.mode = Mode::Help,
            (KeyCode::Char('q'), _) => self.has_quit = true,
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
        let kind = match letter.to_ascii_lowercase() {
            's' if self.navigator.has_lines() => Move::Line,
            'n' if self.navigator.has_lines() => Move::OverLine,
            'i' | 's' => Move::Instruction,
            'v' | 'n' => Move::OverInstruction,
            'o' => Move::Out,
            'c' => Move::Continue,
            _ => return None,
        };
        Some((kind, letter.is_ascii_lowercase()))
    }

    fn go(&mut self, kind: Move, is_forward: bool, poll: Poll) {
        if kind == Move::Out && !self.navigator.is_in_call() {
            return self.complain("this code is not inside a call".into());
        }
        if is_forward {
            return self.pursue(self.navigator.goal(kind), poll);
        }
        match (self.navigator.backward(kind, poll), kind) {
            (Pause::Start, Move::ToWriter(address)) => {
                self.complain(format!("no earlier step wrote the word at {address}"))
            }
            (Pause::Written(address), _) => self.say(format!("the next instruction writes the word at {address}")),
            (pause, _) => self.tell(pause),
        }
        self.view.follow_run();
    }

    fn pursue(&mut self, goal: Goal, poll: Poll) {
        match self.navigator.forward(goal, poll) {
            Pause::Stopped(Stop::WaitingForInput) => self.ask(Question::Input(goal)),
            Pause::Stopped(Stop::Fault(fault @ Fault::BadInput(..)))
                if self.navigator.timeline.tape.take_back_input() =>
            {
                self.complain(fault.to_string());
                self.ask(Question::Input(goal));
            }
            pause => self.tell(pause),
        }
        self.view.follow_run();
    }

    fn go_to_step(&mut self, step: u64, poll: Poll) {
        if step > self.navigator.timeline.frontier() {
            return self.go(Move::ToStep(step), true, poll);
        }
        self.navigator.timeline.seek(step);
        self.view.follow_run();
    }

    fn tell(&mut self, pause: Pause) {
        match pause {
            Pause::Arrived | Pause::Stopped(Stop::Halted) => {}
            Pause::Breakpoint => self.say("at a breakpoint".into()),
            Pause::StrayReturn => {
                self.complain("no call returns there: is an `unlink` missing, or a word left on the stack?".into())
            }
            Pause::Start => self.say("at the start of the run".into()),
            Pause::Interrupted => self.say("interrupted".into()),
            Pause::Written(address) => {
                let old =
                    self.navigator.timeline.change.writes.iter().find(|write| write.0 == address).map(|write| write.1);
                let (old, new) = (old.unwrap_or(0), self.machine().word(address).unwrap_or(0));
                self.say(format!("the word at {address} was written: {old} became {new}"));
            }
            Pause::Stopped(stop) => self.complain(stop.to_string()),
        }
    }

    fn ask(&mut self, question: Question) {
        self.mode = Mode::Asking(question, String::new());
    }

    fn edit(&mut self, question: Question, mut answer: String, key: KeyCode, is_control: bool, poll: Poll) {
        match (key, is_control, question) {
            (KeyCode::Esc, ..) | (KeyCode::Char('c'), true, _) => return,
            (KeyCode::Enter, ..) => {
                return self.answer(question, &answer, poll).unwrap_or_else(|why| self.complain(why));
            }
            (KeyCode::Char('d' | 'z'), true, Question::Input(goal)) if answer.is_empty() => {
                self.navigator.timeline.tape.end_input();
                return self.pursue(goal, poll);
            }
            (KeyCode::Char('u'), true, _) => answer.clear(),
            (KeyCode::Backspace, ..) | (KeyCode::Char('h'), true, _) => drop(answer.pop()),
            (KeyCode::Char(character), false, _) => answer.push(character),
            _ => {}
        }
        self.mode = Mode::Asking(question, answer);
    }

    fn answer(&mut self, question: Question, answer: &str, poll: Poll) -> Result<(), String> {
        let text = answer.trim();
        match question {
            Question::Input(goal) => {
                self.navigator.timeline.tape.type_line(answer);
                self.pursue(goal, poll);
            }
            Question::Memory if text.is_empty() => self.view.show_memory(None),
            Question::Breakpoint | Question::Watch if text.is_empty() => self.toggle_selected(),
            _ if text.is_empty() => {}
            Question::Breakpoint => {
                let file = self
                    .view
                    .source_place(self.machine())
                    .map(|place| place.0)
                    .filter(|_| self.view.focus != Pane::Listing);
                self.toggle_breakpoint(&places::code(&self.machine().program, text, file)?);
            }
            Question::Watch => self.toggle_watch(places::word(self.machine(), text)?),
            Question::Writer => self.go(Move::ToWriter(places::word(self.machine(), text)?), false, poll),
            Question::Memory => self.view.show_memory(Some(places::word(self.machine(), text)?)),
            Question::Step => {
                let step = text
                    .replace([',', '_'], "")
                    .parse()
                    .map_err(|_| format!("`{text}` is not the number of a step"))?;
                self.go_to_step(step, poll);
            }
        }
        Ok(())
    }

    fn toggle_selected(&mut self) {
        match self.view.selected.clone() {
            Some(Subject::Word(address)) => self.toggle_watch(address),
            Some(Subject::Instruction(address)) => self.toggle_breakpoint(&[address]),
            Some(Subject::Line(file, line)) => {
                self.toggle_breakpoint(&places::source_line(&self.machine().program, &file, line))
            }
            None => self.complain("there is no line or word under the cursor".into()),
        }
    }

    fn toggle_breakpoint(&mut self, addresses: &[Word]) {
        let Some(&first) = addresses.first() else { return self.complain("there is no code from here on".into()) };
        let program = &self.machine().program;
        let place = program.source_map.visible_frames_at(first).next().unwrap_or_else(|| program.place(first));
        let verb = toggle(&mut self.navigator.breakpoints, addresses);
        self.say(format!("breakpoint {verb} at {place}"));
    }

    fn toggle_watch(&mut self, address: Word) {
        let verb = toggle(&mut self.navigator.watches, &[address]);
        self.say(format!("watch {verb} on the word at {address}"));
    }

    fn say(&mut self, text: String) {
        self.notice = Some(Notice { text, is_problem: false });
    }

    fn complain(&mut self, text: String) {
        self.notice = Some(Notice { text, is_problem: true });
    }

    fn machine(&self) -> &Machine {
        &self.navigator.timeline.machine
    }
}

/// Adds the addresses, or removes them if any is there. Gives the word for what it did.
fn toggle(set: &mut BTreeSet<Word>, addresses: &[Word]) -> &'static str {
    if addresses.iter().any(|address| set.contains(address)) {
        set.retain(|address| !addresses.contains(address));
        return "deleted";
    }
    set.extend(addresses);
    "set"
}
