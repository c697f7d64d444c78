//! One user's debugging of one run: the commands that a view offers, and what the debugger says in answer.

use ssm_assembly::instruction::Word;
use ssm_machine::backtrace::Frame;
use ssm_machine::{Fault, Machine, Stop};

use super::history::{Cell, Poll, Timeline};
use super::moves::{Condition, Goal, Move, Navigator, Pause};
use super::scope::{self, Scope};
use super::tree::Tree;
use super::{expression, places, throws};

pub struct Session {
    pub navigator: Navigator,
    pub tree: Tree,
    /// The answer to the last command. The view clears it.
    pub notice: Option<Notice>,
    /// The call that the user looks at, counted from the innermost, if one was picked since the last move.
    picked_frame: Option<usize>,
    /// The move that goes on once the program has its input.
    waiting: Option<Goal>,
    /// The move forward that a poll cut short.
    interrupted: Option<Goal>,
}

pub struct Notice {
    pub text: String,
    pub is_problem: bool,
}

impl Session {
    pub fn new(timeline: Timeline) -> Session {
        Session {
            navigator: Navigator::new(timeline),
            tree: Tree::default(),
            notice: None,
            picked_frame: None,
            waiting: None,
            interrupted: None,
        }
    }

    pub fn machine(&self) -> &Machine {
        &self.navigator.timeline.machine
    }

    /// The call that was picked, and how many calls lie within it.
    pub fn picked_frame(&self) -> Option<(usize, Frame)> {
        self.machine().frames().enumerate().nth(self.picked_frame?)
    }

    /// The call whose source and variables are shown: the one that was picked, or else the user's innermost.
    pub fn frame(&self) -> Option<(usize, Frame)> {
        self.picked_frame().or_else(|| scope::users_frame(self.machine()))
    }

    pub fn scope(&self) -> Scope<'_> {
        Scope { machine: self.machine(), frame: self.frame().map(|(_, frame)| frame) }
    }

    /// What is wrong with the next instruction: what it throws, or what `--check` says of it.
    pub fn alarm(&self) -> Option<String> {
        let warning = || {
            let warning = self.navigator.timeline.warning()?;
            Some(format!("warning: {}", warning.message))
        };
        throws::describe(self.machine()).or_else(warning)
    }

    /// Runs a compiler's start-up code, up to the first line of the user's.
    pub fn start(&mut self, poll: Poll) {
        if self.navigator.stops.has_lines() {
            self.forward(Move::Line, poll);
        }
    }

    pub fn forward(&mut self, kind: Move, poll: Poll) {
        if self.can_move(kind) {
            self.pursue(self.navigator.goal(kind), poll);
        }
    }

    pub fn backward(&mut self, kind: Move, poll: Poll) {
        if !self.can_move(kind) {
            return;
        }
        self.leave_moment();
        match (self.navigator.backward(kind, poll), kind) {
            (Pause::Start, Move::ToWriter(address)) => {
                self.complain(format!("no earlier step wrote {}", self.word_name(address)))
            }
            (Pause::Written(address), _) => {
                let timeline = &self.navigator.timeline;
                let writer = match timeline.is_edited(timeline.now() + 1, Cell::Word(address)) {
                    true => "after the next instruction you changed",
                    false => "the next instruction writes",
                };
                self.say(format!("{writer} {}", self.word_name(address)))
            }
            (pause, _) => self.tell(pause),
        }
    }

    pub fn go_to_step(&mut self, step: u64, poll: Poll) {
        if step > self.navigator.timeline.frontier() {
            return self.forward(Move::ToStep(step), poll);
        }
        self.leave_moment();
        self.navigator.timeline.seek(step);
    }

    pub fn is_waiting_for_input(&self) -> bool {
        self.waiting.is_some()
    }

    /// Gives the program a line, or with `None` the end of its input, and goes on with the move that waited for it.
    pub fn give_input(&mut self, line: Option<&str>, poll: Poll) {
        match line {
            Some(line) => self.navigator.timeline.tape.type_line(line),
            None => self.navigator.timeline.tape.end_input(),
        }
        if let Some(goal) = self.waiting {
            self.pursue(goal, poll);
        }
    }

    /// Gives up the move that waits for input.
    pub fn stop_waiting(&mut self) {
        self.waiting = None;
    }

    pub fn can_resume(&self) -> bool {
        self.interrupted.is_some()
    }

    /// Goes on with an interrupted move forward, for a view that must make a long one in pieces.
    pub fn resume(&mut self, poll: Poll) {
        if let Some(goal) = self.interrupted {
            self.pursue(goal, poll);
        }
    }

    pub fn pick_frame(&mut self, index: usize) {
        self.picked_frame = Some(index);
    }

    /// Picks the caller of the call that is shown, or its callee. With a source map, only the user's calls count.
    pub fn pick_next_frame(&mut self, is_outward: bool) {
        let (machine, current) = (self.machine(), self.frame().map_or(0, |(index, _)| index));
        let has_lines = self.navigator.stops.has_lines();
        let mut candidates =
            machine.frames().enumerate().filter(|(_, frame)| !has_lines || scope::is_users(&machine.program, frame));
        let next = match is_outward {
            true => candidates.find(|&(index, _)| index > current),
            false => candidates.take_while(|&(index, _)| index < current).last(),
        };
        match next {
            Some((index, _)) => self.pick_frame(index),
            None => self.say(format!("this is the {} call", if is_outward { "outermost" } else { "innermost" })),
        }
    }

    /// Shows the value of an expression.
    pub fn print(&mut self, text: &str) -> Result<(), String> {
        let value = places::evaluate(self.scope(), text)?.show(self.machine());
        self.say(format!("{text} = {value}"));
        Ok(())
    }

    /// Gives a register, or a word as for [`Session::word`], the value of an expression. The run goes on from here.
    pub fn assign(&mut self, target: &str, value: &str) -> Result<(), String> {
        let (cell, value) = (places::cell(self.scope(), target.trim())?, places::content(self.scope(), value.trim())?);
        let (name, old) = match cell {
            Cell::Register(register) => (register.name().to_owned(), self.machine().register(register)),
            Cell::Word(address) => (self.word_name(address), self.machine().word(address).unwrap_or(0)),
        };
        self.navigator.timeline.edit(cell, value)?;
        (self.waiting, self.interrupted, self.navigator.stops.fatal_throw) = (None, None, None);
        self.say(format!("{name} was changed: {old} became {value}"));
        Ok(())
    }

    /// The address of a word, from `2000`, `MP-2`, a label, or a variable such as `p.x`.
    pub fn word(&self, text: &str) -> Result<Word, String> {
        places::word(self.scope(), text)
    }

    /// Where the code of a source line starts, or that of the next line that has any.
    pub fn line_addresses(&self, file: &str, line: u32) -> Vec<Word> {
        places::source_line(&self.machine().program, file, line)
    }

    /// Takes `PLACE`, `PLACE if CONDITION` or `if CONDITION`. A place is a label, a function, `FILE:LINE`, or a line
    /// of `file` or else of the listing. Without one, the breakpoint is at the addresses `here`.
    ///
    /// Without a condition, a breakpoint that is there already is deleted.
    pub fn toggle_breakpoint(&mut self, text: &str, file: Option<&str>, here: &[Word]) -> Result<(), String> {
        let spaced = format!(" {} ", text.replacen("if(", "if (", 1));
        let (place, condition) =
            spaced.split_once(" if ").map_or((text, None), |(place, condition)| (place, Some(condition.trim())));
        let parse =
            |text: &str| expression::parse(text).map(|expression| Condition { text: text.to_owned(), expression });
        let (condition, program) = (condition.map(parse).transpose()?, &self.machine().program);
        let addresses =
            if place.trim().is_empty() { here.to_vec() } else { places::code(program, place.trim(), file)? };
        let &first = addresses.first().ok_or("there is no code from here on")?;
        let place = program.source_map.visible_frames_at(first).next().unwrap_or_else(|| program.place(first));

        let breakpoints = &mut self.navigator.stops.breakpoints;
        if condition.is_none() && addresses.iter().any(|address| breakpoints.contains_key(address)) {
            breakpoints.retain(|address, _| !addresses.contains(address));
            self.say(format!("breakpoint deleted at {place}"));
        } else {
            breakpoints.extend(addresses.iter().map(|&address| (address, condition.clone())));
            let condition = condition.map_or(String::new(), |condition| format!(", if {}", condition.text));
            self.say(format!("breakpoint set at {place}{condition}"));
        }
        Ok(())
    }

    /// `name` is what the user calls the word, if anything.
    pub fn toggle_watch(&mut self, address: Word, name: Option<&str>) {
        let name = name.map_or(format!("the word at {address}"), |name| format!("{name} (at {address})"));
        let watches = &mut self.navigator.stops.watches;
        let is_new = watches.remove(&address).is_none();
        watches.extend(is_new.then(|| (address, name.clone())));
        self.say(format!("watch {} on {name}", if is_new { "set" } else { "deleted" }));
    }

    pub fn toggle_every_throw(&mut self) {
        self.navigator.stops.at_every_throw ^= true;
        let which =
            if self.navigator.stops.at_every_throw { "every throw" } else { "a throw only if nothing catches it" };
        self.say(format!("a move now stops at {which}"));
    }

    pub fn delete_stops(&mut self) {
        self.navigator.stops.breakpoints.clear();
        self.navigator.stops.watches.clear();
        self.say("all breakpoints and watches are deleted".into());
    }

    pub fn complain(&mut self, text: String) {
        self.notice = Some(Notice { text, is_problem: true });
    }

    fn say(&mut self, text: String) {
        self.notice = Some(Notice { text, is_problem: false });
    }

    fn can_move(&mut self, kind: Move) -> bool {
        let is_possible = kind != Move::Out || self.navigator.is_in_call();
        if !is_possible {
            self.complain("this code is not inside a call".into());
        }
        is_possible
    }

    fn leave_moment(&mut self) {
        (self.picked_frame, self.waiting, self.interrupted) = (None, None, None);
    }

    fn pursue(&mut self, goal: Goal, poll: Poll) {
        self.leave_moment();
        match self.navigator.forward(goal, poll) {
            Pause::Stopped(Stop::WaitingForInput) => self.waiting = Some(goal),
            Pause::Stopped(Stop::Fault(fault @ Fault::BadInput(..)))
                if self.navigator.timeline.tape.take_back_input() =>
            {
                self.complain(fault.to_string());
                self.waiting = Some(goal);
            }
            pause => {
                self.interrupted = (pause == Pause::Interrupted).then_some(goal);
                self.tell(pause);
            }
        }
    }

    fn tell(&mut self, pause: Pause) {
        match pause {
            Pause::Arrived | Pause::Stopped(Stop::Halted) => {}
            Pause::Breakpoint => self.say("at a breakpoint".into()),
            Pause::BadCondition(why) => self.complain(format!("bad condition: {why}")),
            Pause::Throw => self.tell_of_throw(),
            Pause::Warning => {
                let advice = self.navigator.timeline.warning().and_then(|warning| warning.help.clone());
                self.say(advice.unwrap_or_default());
            }
            Pause::StrayReturn => {
                self.complain("no call returns there: is an `unlink` missing, or a word left on the stack?".into())
            }
            Pause::Start => self.say("at the start of the run".into()),
            Pause::Interrupted => self.say("interrupted".into()),
            Pause::Written(address) => {
                let old =
                    self.navigator.timeline.change.writes.iter().find(|write| write.0 == address).map(|write| write.1);
                let (old, new) = (old.unwrap_or(0), self.machine().word(address).unwrap_or(0));
                self.say(format!("{} was written: {old} became {new}", self.word_name(address)));
            }
            Pause::Stopped(stop) => self.complain(stop.to_string()),
        }
    }

    /// The library often does the throwing, but the user's own call is the one to see.
    fn tell_of_throw(&mut self) {
        self.picked_frame = scope::users_frame(self.machine()).map(|(index, _)| index);
        let is_fatal = self.navigator.stops.fatal_throw == Some(self.navigator.timeline.now())
            || throws::next_throw(self.machine()).is_some_and(|throw| throw.is_uncaught);
        self.say(if is_fatal { "at a throw that nothing catches" } else { "at a throw" }.into());
    }

    fn word_name(&self, address: Word) -> String {
        self.navigator.stops.watches.get(&address).cloned().unwrap_or_else(|| format!("the word at {address}"))
    }
}
