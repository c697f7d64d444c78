//! Values, and how they read on one line: `[7, 8]`, `Point[x=1, y=2]`.
//!
//! No code of the program runs: objects are read by the layouts in the source map. A line has a bounded length, so
//! neither a cycle nor a huge collection takes long.

use ssm_assembly::float_text;
use ssm_assembly::instruction::Word;
use ssm_assembly::source_map::{Contents, Items, Object, Objects, Place};
use ssm_machine::{Machine, arithmetic};

/// Once a line is this long, whatever is left is `...`.
const LONGEST_LINE: usize = 160;
/// Objects that lie deeper within a value are only named.
const DEEPEST_NESTING: usize = 5;
/// A longer text is compared by its start only.
const LONGEST_TEXT: usize = 1 << 16;

#[derive(Clone, Debug, PartialEq)]
pub enum Value<'a> {
    Stored(Place<'a>),
    /// A local before its first assignment. What its word holds means nothing.
    Unset(Place<'a>),
    /// The program's arguments, which are not in memory.
    Arguments,
    Plain(Plain),
}

/// A value that is not tied to a place.
#[derive(Clone, Debug, PartialEq)]
pub enum Plain {
    Integer(i64),
    Float(f32),
    Double(f64),
    Truth(bool),
    Character(Word),
    Text(String),
    /// Of an object; 0 is null.
    Address(Word),
}

pub fn objects(machine: &Machine) -> Objects<'_> {
    Objects { layouts: &machine.program.source_map.layouts, memory: &machine.memory }
}

/// The keys and values of a map with these items.
pub(super) fn entries<'a>(machine: &'a Machine, items: Items<'a>) -> impl Iterator<Item = (Value<'a>, Value<'a>)> {
    let part = |entry, name| Value::Stored(entry).field(machine, name).unwrap_or(Value::Plain(Plain::Address(0)));
    items.map(move |entry| (part(entry, "key"), part(entry, "value")))
}

impl<'a> Value<'a> {
    /// The address of the word that holds it.
    pub fn address(&self) -> Option<Word> {
        match self {
            Value::Stored(place) | Value::Unset(place) => Some(place.address).filter(|&address| address >= 0),
            Value::Arguments | Value::Plain(_) => None,
        }
    }

    pub fn object(&self, machine: &Machine) -> Option<Object> {
        match *self {
            Value::Stored(place) => objects(machine).object(place),
            Value::Plain(Plain::Address(address)) => objects(machine).object_at(address, ""),
            _ => None,
        }
    }

    pub fn field(&self, machine: &'a Machine, name: &str) -> Option<Value<'a>> {
        objects(machine).field(self.object(machine)?, name).map(Value::Stored)
    }

    /// What it counts as in a comparison: a box is its number, and a string or an enum's constant its text.
    /// `None` if there is nothing to compare.
    pub fn plain(&self, machine: &Machine) -> Option<Plain> {
        let mut place = match self {
            Value::Stored(place) => *place,
            Value::Plain(plain) => return Some(plain.clone()),
            Value::Unset(_) | Value::Arguments => return None,
        };
        let objects = objects(machine);
        for _ in 0..DEEPEST_NESTING {
            match objects.object(place).map(|object| objects.contents(object)) {
                Some(Contents::Value(inner) | Contents::Name(inner)) => place = inner,
                Some(Contents::Text(units)) => return Some(Plain::Text(text(objects, units.take(LONGEST_TEXT)))),
                _ => break,
            }
        }
        Some(Plain::read(objects, place))
    }

    pub fn show(&self, machine: &Machine) -> String {
        let mut writer = LineWriter { machine, objects: objects(machine), line: String::new(), enclosing: Vec::new() };
        match self {
            Value::Stored(place) => writer.place(*place),
            Value::Unset(_) => writer.line.push('?'),
            Value::Arguments => {
                let quoted = |writer: &mut LineWriter, argument: &String| writer.line += &format!("{argument:?}");
                writer.sequence("{", machine.settings.arguments.iter(), "}", quoted);
            }
            Value::Plain(plain) => match self.object(machine) {
                Some(object) => writer.object(object),
                None => writer.plain(plain),
            },
        }
        writer.line
    }
}

impl Plain {
    fn read(objects: Objects, place: Place) -> Plain {
        let high = objects.word(Place { address: place.address.wrapping_add(1), ..place });
        Plain::from_words(place.type_name, objects.word(place), high)
    }

    /// `high` matters only for a type of two words.
    pub fn from_words(type_name: &str, low: Word, high: Word) -> Plain {
        match type_name {
            "int" | "short" | "byte" => Plain::Integer(low.into()),
            "long" => Plain::Integer(arithmetic::join(low, high)),
            "float" => Plain::Float(arithmetic::float(low.into())),
            "double" => Plain::Double(arithmetic::double(arithmetic::join(low, high))),
            "boolean" => Plain::Truth(low != 0),
            "char" => Plain::Character(low),
            _ => Plain::Address(low),
        }
    }
}

fn text<'a>(objects: Objects, units: impl Iterator<Item = Place<'a>>) -> String {
    let utf16 = units.flat_map(|unit| match (objects.word(unit), char::from_u32(objects.word(unit) as u32)) {
        (0x1_0000.., Some(character)) => character.encode_utf16(&mut [0; 2]).to_vec(),
        (unit, _) => vec![unit as u16],
    });
    String::from_utf16_lossy(&utf16.collect::<Vec<_>>())
}

struct LineWriter<'a> {
    machine: &'a Machine,
    objects: Objects<'a>,
    line: String,
    /// The objects being written, outermost first.
    enclosing: Vec<Object>,
}

impl<'a> LineWriter<'a> {
    fn place(&mut self, place: Place) {
        match self.objects.object(place) {
            Some(object) => self.object(object),
            None => self.plain(&Plain::read(self.objects, place)),
        }
    }

    fn plain(&mut self, plain: &Plain) {
        self.line += &match *plain {
            Plain::Integer(number) => number.to_string(),
            Plain::Float(number) => float_text::float_to_string(number),
            Plain::Double(number) => float_text::double_to_string(number),
            Plain::Truth(truth) => truth.to_string(),
            Plain::Character(code) => {
                char::from_u32(code as u32).map_or_else(|| code.to_string(), |it| format!("{it:?}"))
            }
            Plain::Text(ref text) => format!("{text:?}"),
            Plain::Address(0) => "null".into(),
            // Without a layout, the label that the first word points at names the class in most compilers' objects.
            Plain::Address(address) => {
                match self.machine.word(address).and_then(|tag| self.machine.program.label_at(tag)) {
                    Some(label) => format!("{label} @{address}"),
                    None => format!("@{address}"),
                }
            }
        };
    }

    fn object(&mut self, object: Object) {
        let (name, contents) = (&self.objects.class(object).name, self.objects.contents(object));
        let is_leaf = matches!(contents, Contents::Text(_) | Contents::Value(_) | Contents::Name(_));
        let depth_allowed = if is_leaf { 2 * DEEPEST_NESTING } else { DEEPEST_NESTING };
        if self.enclosing.contains(&object) || self.enclosing.len() >= depth_allowed {
            return self.line += &format!("{name} @{}", object.address);
        }
        self.enclosing.push(object);
        match contents {
            Contents::Fields => self.fields(object, &format!("{name}{{"), "}"),
            Contents::Record => self.fields(object, &format!("{name}["), "]"),
            Contents::Entry => self.entry(object),
            Contents::Value(inner) => self.place(inner),
            Contents::Name(inner) => match Value::Stored(inner).plain(self.machine) {
                Some(Plain::Text(name)) => self.line += &name,
                _ => self.place(inner),
            },
            Contents::Text(mut units) => {
                let start = text(self.objects, units.by_ref().take(LONGEST_LINE));
                self.line += &format!("{start:?}{}", if units.next().is_some() { "..." } else { "" });
            }
            Contents::Array(items) => self.sequence("{", items, "}", LineWriter::place),
            Contents::List(items) => self.sequence("[", items, "]", LineWriter::place),
            Contents::Map(entries) => {
                self.sequence("{", entries, "}", |writer, entry| match writer.objects.object(entry) {
                    Some(entry) => writer.entry(entry),
                    None => writer.place(entry),
                })
            }
        }
        self.enclosing.pop();
    }

    fn fields(&mut self, object: Object, opening: &str, closing: &str) {
        self.sequence(opening, self.objects.fields(object).into_iter(), closing, |writer, (name, field)| {
            writer.line += &format!("{name}=");
            writer.place(field);
        });
    }

    fn entry(&mut self, entry: Object) {
        for (name, ending) in [("key", "="), ("value", "")] {
            match self.objects.field(entry, name) {
                Some(part) => self.place(part),
                None => self.line += "null",
            }
            self.line += ending;
        }
    }

    fn sequence<T>(
        &mut self,
        opening: &str,
        items: impl Iterator<Item = T>,
        closing: &str,
        mut write: impl FnMut(&mut Self, T),
    ) {
        let (least, most) = items.size_hint();
        self.line += opening;
        for (index, item) in items.enumerate() {
            self.line += if index > 0 { ", " } else { "" };
            if self.line.len() >= LONGEST_LINE {
                self.line += &if most == Some(least) { format!("... {least} in all") } else { "...".into() };
                break;
            }
            write(self, item);
        }
        self.line += closing;
    }
}
