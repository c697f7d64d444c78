//! The variables and the objects that they reach, as boxes. A field that refers to another box becomes an arrow.
//!
//! The walk is breadth first and bounded. What lies past the bound is shown on one line, as a string or a number is.

use serde_json::{Value as Json, json};
use ssm_assembly::instruction::Word;
use ssm_inspect::debugger::Session;
use ssm_inspect::debugger::scope::{Scope, is_users, last_part};
use ssm_inspect::debugger::stack::heading;
use ssm_inspect::debugger::tree::{has_parts, parts};
use ssm_inspect::debugger::values::{Value, objects};

const MOST_FRAMES: usize = 8;
/// How many calls are looked at to find those.
const MOST_FRAMES_SEARCHED: usize = 500;
const MOST_OBJECTS: usize = 40;
const MOST_FIELDS: usize = 24;

struct Walk<'a> {
    session: &'a Session,
    /// Each object found, with its address.
    found: Vec<(Word, Value<'a>)>,
}

/// Null if the listing has no variables to start from.
pub fn picture(session: &Session) -> Json {
    let machine = session.machine();
    if machine.program.source_map.variables.is_empty() {
        return Json::Null;
    }
    let mut walk = Walk { session, found: Vec::new() };
    let frames = machine.frames().take(MOST_FRAMES_SEARCHED).enumerate().skip(session.frame().map_or(0, |it| it.0));
    let frames = frames.map(|(_, frame)| frame).filter(|frame| is_users(&machine.program, frame)).take(MOST_FRAMES);
    let mut boxes = Vec::new();
    for frame in frames {
        let locals = Scope { machine, frame: Some(frame) }.locals();
        boxes.push(walk.draw(&heading(machine, frame), None, locals.into_iter()));
    }
    let globals = Scope { machine, frame: None }.globals();
    let mut globals = globals.filter(|(name, value)| value.show(machine) != last_part(name)).peekable();
    if globals.peek().is_some() {
        boxes.push(walk.draw("static fields", None, globals));
    }
    let mut next = 0;
    while let Some((address, value)) = walk.found.get(next).cloned() {
        let class = value.object(machine).map(|object| objects(machine).class(object).name.clone());
        boxes.push(walk.draw(&class.unwrap_or_default(), Some(address), parts(machine, &value)));
        next += 1;
    }
    boxes.into()
}

impl<'a> Walk<'a> {
    fn draw(
        &mut self,
        title: &str,
        address: Option<Word>,
        mut fields: impl Iterator<Item = (impl AsRef<str>, Value<'a>)>,
    ) -> Json {
        let shown = fields.by_ref().take(MOST_FIELDS);
        let shown: Json = shown.map(|(name, value)| self.field(name.as_ref(), value)).collect();
        let is_cut = fields.next().is_some();
        json!({ "title": title, "address": address, "fields": shown, "isCut": is_cut })
    }

    fn field(&mut self, name: &str, value: Value<'a>) -> Json {
        let timeline = &self.session.navigator.timeline;
        let (text, word) = (value.show(&timeline.machine), value.address());
        let has_changed = word.is_some_and(|word| timeline.change.wrote(word));
        let target = self.follow(value, &text);
        json!({ "name": name, "text": text, "word": word, "hasChanged": has_changed, "target": target })
    }

    /// The address of the box that `value` refers to, if it gets one.
    fn follow(&mut self, value: Value<'a>, text: &str) -> Option<Word> {
        let machine = self.session.machine();
        // The constant of an enum has fields, but reads best as its name.
        let is_name = text.chars().all(|character| character.is_alphanumeric() || character == '_');
        let address = value.object(machine).filter(|_| !is_name && has_parts(machine, &value))?.address;
        if !self.found.iter().any(|known| known.0 == address) {
            (self.found.len() < MOST_OBJECTS).then(|| self.found.push((address, value)))?;
        }
        Some(address)
    }
}
