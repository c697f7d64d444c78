//! Makes the comments of a source map. Each method appends whole lines, which apply from the next instruction on.

use std::borrow::Cow;
use std::fmt::Write;

use rustc_hash::FxHashMap;

use super::{Array, Field, Function, Slot, Throw, ThrownValue, VERSION, ValueAt, Variable};
use crate::instruction::Word;

/// Longer source lines are cut, so that a one-line program does not make its listing quadratic.
const LONGEST_SOURCE_LINE: usize = 160;

/// Writes one listing's source map. It remembers the functions declared so far.
#[derive(Default)]
pub struct Writer {
    declared: FxHashMap<String, Function>,
}

impl Writer {
    /// Must come before every other part of the map.
    pub fn header(&mut self, out: &mut String) {
        let _ = writeln!(out, ";! source-map {VERSION}");
    }

    /// Starts the code of a function, and ends the one before it.
    pub fn function(&mut self, out: &mut String, function: &Function) {
        self.declare(out, "function", function);
    }

    /// Ends the current function: what follows, such as data, belongs to none.
    pub fn end_function(&mut self, out: &mut String) {
        out.push_str(";! end\n");
    }

    /// Names a line of the current function and, outermost first, the functions inlined there with their lines.
    /// `text` is the innermost line's, and may be empty.
    pub fn line(&mut self, out: &mut String, line: u32, inlined: &[(&Function, u32)], text: &str) {
        for (function, _) in inlined {
            if self.declared.get(&function.name) != Some(function) {
                self.declare(out, "inlined", function);
            }
        }
        // As `write!` with `{line:>4}`, which would take a tenth of the time of a listing.
        let mut digits = itoa::Buffer::new();
        let digits = digits.format(line);
        out.push_str(&";    "[..6usize.saturating_sub(digits.len()).max(2)]);
        out.push_str(digits);
        for (function, line) in inlined {
            let _ = write!(out, " > {} {line}", quoted(&function.name));
        }
        out.push_str(" |");
        let text = text.trim();
        if !text.is_empty() {
            out.push(' ');
        }
        if text.len() <= LONGEST_SOURCE_LINE && all_bytes(text, |byte| matches!(byte, b' '..=b'~')) {
            out.push_str(text);
        } else {
            let mut characters = text.chars();
            let shown = characters.by_ref().take(LONGEST_SOURCE_LINE);
            out.extend(shown.map(|character| if breaks_line(character) { ' ' } else { character }));
            out.push_str(if characters.next().is_some() { " ..." } else { "" });
        }
        out.push('\n');
    }

    /// Brings a variable into scope: a local until `end_variable` or the function's end, a global everywhere.
    pub fn variable(&mut self, out: &mut String, variable: &Variable) {
        let (type_name, name) = (quoted(&variable.type_name), quoted(&variable.name));
        let _ = match &variable.slot {
            Slot::Frame(offset) => writeln!(out, ";! local {type_name} {name} at {offset}"),
            Slot::Global { label, offset } => writeln!(out, ";! global {type_name} {name} at {label} {offset}"),
        };
    }

    /// Ends the scope of the newest local of this name.
    pub fn end_variable(&mut self, out: &mut String, name: &str) {
        let _ = writeln!(out, ";! end {}", quoted(name));
    }

    /// States that `words` words lie above the return address, in a function without a frame. The machine follows
    /// the stack through the code by itself, so this is needed only after a call that does not leave SP as it was.
    pub fn depth(&mut self, out: &mut String, words: Word) {
        let _ = writeln!(out, ";! depth {words}");
    }

    /// Attaches a text to the call that follows.
    pub fn note(&mut self, out: &mut String, text: &str) {
        let _ = writeln!(out, ";! note {}", quoted(text));
    }

    /// Says that the current function's variable of this name stands for the program's arguments, but holds nothing.
    pub fn arguments(&mut self, out: &mut String, name: &str) {
        let _ = writeln!(out, ";!+ arguments {}", quoted(name));
    }

    /// Says that the next instruction throws, or starts to report a failure.
    pub fn throw(&mut self, out: &mut String, throw: &Throw) {
        let _ = write!(out, ";!+ {} {}", if throw.is_uncaught { "uncaught" } else { "throw" }, quoted(&throw.text));
        out.push_str(if throw.is_noted { " noted" } else { "" });
        for ThrownValue { name, type_name, at } in &throw.values {
            let place = match at {
                ValueAt::Stack(offset) => offset.to_string(),
                ValueAt::Register(register) => register.name().to_owned(),
            };
            let _ = write!(out, " with {} {} at {place}", quoted(type_name), quoted(name));
        }
        out.push('\n');
    }

    /// Starts a class, to which the next three methods add. `tag` is the label in the header of its instances.
    pub fn class(&mut self, out: &mut String, name: &str, tag: Option<&str>, superclass: Option<&str>, shown: &str) {
        let _ = write!(out, ";!+ class {}", quoted(name));
        for (keyword, word) in [("tag", tag), ("extends", superclass), ("as", (shown != name).then_some(shown))] {
            if let Some(word) = word {
                let _ = write!(out, " {keyword} {}", quoted(word));
            }
        }
        out.push('\n');
    }

    pub fn field(&mut self, out: &mut String, field: &Field) {
        let _ = writeln!(out, ";!+ field {} {} at {}", quoted(&field.type_name), quoted(&field.name), field.offset);
    }

    pub fn array(&mut self, out: &mut String, array: &Array) {
        let Array { element_type, length, elements } = array;
        let _ = writeln!(out, ";!+ array {} length {length} elements {elements}", quoted(element_type));
    }

    /// `shape` is the text of a [`super::Shape`], such as `list array elements count size`.
    pub fn shows(&mut self, out: &mut String, shape: &str) {
        let _ = writeln!(out, ";!+ shows {}", shape.replace(breaks_line, " "));
    }

    fn declare(&mut self, out: &mut String, keyword: &str, function: &Function) {
        let library = if function.library { " library" } else { "" };
        let hidden = if function.hidden { " hidden" } else { "" };
        let _ = writeln!(out, ";! {keyword} {} in {}{library}{hidden}", quoted(&function.name), quoted(&function.file));
        self.declared.insert(function.name.clone(), function.clone());
    }
}

fn breaks_line(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}' | '\u{2029}')
}

/// Unlike `all`, this does not stop early, which lets the processor test many bytes at once.
fn all_bytes(text: &str, test: impl Fn(u8) -> bool) -> bool {
    text.bytes().fold(true, |all, byte| all & test(byte))
}

/// The word itself if it reads back as one word, else a JSON string.
fn quoted(word: &str) -> Cow<'_, str> {
    let is_plain = |character: char| !character.is_whitespace() && !character.is_control() && character != '"';
    let is_plain_ascii = word.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'"');
    if !word.is_empty() && word != "|" && (is_plain_ascii || word.chars().all(is_plain)) {
        Cow::Borrowed(word)
    } else {
        Cow::Owned(serde_json::Value::from(word).to_string())
    }
}
