//! The source map: what a listing's comments say about the program that it was compiled from.
//!
//! The map knows no source language. A compiler makes the comments with a [`Writer`]; the assembler hands each comment
//! to a [`Reader`], with the address of the instruction that follows, and gets a [`SourceMap`]. The interleaved source
//! lines are the line table, so the map adds little to a listing. `spec/machine.md` describes the format.

mod layouts;
mod objects;
mod reader;
mod words;
mod writer;

use std::ops::Range;

use crate::instruction::{Opcode, Register, Word};
pub use layouts::{Array, Class, Field, Layouts, Sequence, Shape, Source};
pub use objects::{Contents, Items, Object, Objects, Place, words_of_type};
pub use reader::Reader;
pub use writer::Writer;

/// The version of the format, which the first directive names.
const VERSION: u32 = 1;

/// A function of the source program.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Function {
    /// As a backtrace shows it, such as `Shape.area`.
    pub name: String,
    pub file: String,
    /// Not written by the user: a debugger steps over it.
    pub library: bool,
    /// Left out of backtraces.
    pub hidden: bool,
}

/// Where a variable lives.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Slot {
    /// This far from MP; in a function without a frame, from the word above its return address.
    Frame(Word),
    /// This far from a label.
    Global { label: String, offset: Word },
}

/// A variable, for the debugger to show.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variable {
    pub name: String,
    /// `int`, `short`, `byte`, `boolean`, `char`, `long`, `float` or `double`; any other name is an address.
    pub type_name: String,
    pub slot: Slot,
}

/// A line within one function.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Position {
    /// An index into [`SourceMap::functions`].
    pub function: usize,
    /// Counted from 1; 0 if it is not known.
    pub line: u32,
}

/// The source of the instructions from `start` up to the next entry.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LineEntry {
    pub start: Word,
    /// The function that holds the code, then each one inlined into the last. Empty outside functions.
    pub chain: Vec<Position>,
    /// The text of the innermost line, if the listing gives it here.
    pub text: String,
}

/// The code of one function.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Body {
    pub function: usize,
    pub addresses: Range<Word>,
}

/// A point at which an exception is thrown, or at which the report of a failure starts.
///
/// A debugger that meets an uncaught one with an [`Throw::EXCEPTION`] finds the cause at the last throw of that same
/// object. If there was none, this is the throw, and the calls that led to it are still on the stack.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Throw {
    /// The run is about to end. Otherwise a handler may yet catch the exception.
    pub is_uncaught: bool,
    /// What went wrong, such as `ArrayIndexOutOfBoundsException`.
    pub text: String,
    /// Whether the note on a call in progress, if there is one, explains this failure.
    pub is_noted: bool,
    pub values: Vec<ThrownValue>,
}

impl Throw {
    /// The name of the value that is the thrown object itself. Its field `message`, if any, says what went wrong.
    pub const EXCEPTION: &str = "exception";
}

/// A value that explains a [`Throw`], such as the index that was out of bounds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ThrownValue {
    pub name: String,
    pub type_name: String,
    pub at: ValueAt,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ValueAt {
    /// This far from SP.
    Stack(Word),
    Register(Register),
}

/// Everything that a listing's comments tell. Each table is in order of address.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SourceMap {
    pub functions: Vec<Function>,
    pub bodies: Vec<Body>,
    pub lines: Vec<LineEntry>,
    /// Each variable with the addresses at which it is in scope.
    pub variables: Vec<(Range<Word>, Variable)>,
    /// Addresses at which the number of words above the return address is stated.
    pub depths: Vec<(Word, Word)>,
    /// Texts about single calls, such as what it means that this one was reached.
    pub notes: Vec<(Word, String)>,
    pub throws: Vec<(Word, Throw)>,
    /// The start of a function, and the name by which it knows the program's arguments, if it was not given them.
    pub arguments: Option<(Word, String)>,
    pub layouts: Layouts,
}

impl SourceMap {
    pub fn is_empty(&self) -> bool {
        self.bodies.is_empty()
    }

    pub fn body_at(&self, address: Word) -> Option<&Body> {
        let index = self.bodies.partition_point(|body| body.addresses.end <= address);
        self.bodies.get(index).filter(|body| body.addresses.contains(&address))
    }

    pub fn line_at(&self, address: Word) -> Option<&LineEntry> {
        let index = self.lines.partition_point(|entry| entry.start <= address).checked_sub(1)?;
        Some(&self.lines[index]).filter(|entry| !entry.chain.is_empty())
    }

    /// The functions and lines that the instruction at `address` belongs to, innermost first.
    pub fn frames_at(&self, address: Word) -> impl Iterator<Item = (&Function, u32)> {
        let chain = self.line_at(address).map_or(&[][..], |entry| &entry.chain);
        chain.iter().rev().map(|position| (&self.functions[position.function], position.line))
    }

    /// `name(file:line)` for each frame at `address` that a backtrace shows, innermost first.
    pub fn visible_frames_at(&self, address: Word) -> impl Iterator<Item = String> {
        self.frames_at(address).filter(|(function, _)| !function.hidden).map(|(function, line)| match line {
            0 => format!("{}({})", function.name, function.file),
            _ => format!("{}({}:{line})", function.name, function.file),
        })
    }

    /// The note on the call that has a word at `address`.
    pub fn note_at(&self, address: Word) -> Option<&str> {
        let (start, note) = self.notes[..self.notes.partition_point(|&(start, _)| start <= address)].last()?;
        (address - start < Opcode::Bsr.size()).then_some(note)
    }

    /// What happens when the instruction at `address` is about to run.
    pub fn throw_at(&self, address: Word) -> Option<&Throw> {
        let index = self.throws.binary_search_by_key(&address, |&(address, _)| address).ok()?;
        Some(&self.throws[index].1)
    }

    pub fn variables_at(&self, address: Word) -> impl Iterator<Item = &Variable> {
        self.variables.iter().filter(move |(scope, _)| scope.contains(&address)).map(|(_, variable)| variable)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_written_is_read_back() {
        let main = Function { name: "A.main".into(), file: "my \"odd\"|\nfile.java".into(), ..Function::default() };
        let helper = Function { name: "B.<init>".into(), file: "B.java".into(), library: true, hidden: false };
        let count = Variable { name: "n".into(), type_name: "Map<K, V>".into(), slot: Slot::Frame(-2) };
        let (mut writer, mut reader) = (Writer::default(), Reader::default());
        let mut at = |address, write: &dyn Fn(&mut Writer, &mut String)| {
            let mut text = String::new();
            write(&mut writer, &mut text);
            text.lines().for_each(|line| reader.comment(&line[1..], address).unwrap());
        };
        at(0, &|writer, out| writer.header(out));
        at(3, &|writer, out| writer.function(out, &main));
        at(5, &|writer, out| writer.variable(out, &count));
        at(5, &|writer, out| writer.line(out, 12, &[], "  a | b\r"));
        at(7, &|writer, out| writer.line(out, 12, &[(&helper, 7)], ""));
        at(7, &|writer, out| writer.note(out, "\"n\" is\nnull"));
        let values = [ValueAt::Stack(-2), ValueAt::Register(Register::RR)].map(|at| ThrownValue {
            name: "with".into(),
            type_name: "int".into(),
            at,
        });
        let throw = Throw { is_uncaught: true, text: "bad index".into(), is_noted: true, values: values.into() };
        at(7, &|writer, out| writer.throw(out, &throw));
        at(9, &|writer, out| writer.end_variable(out, "n"));
        let map = reader.finish(11, |_| None);

        assert_eq!(map.line_at(2), None);
        assert_eq!(map.line_at(6).unwrap().text, "a | b");
        assert_eq!(map.frames_at(8).collect::<Vec<_>>(), [(&helper, 7), (&main, 12)]);
        assert_eq!(map.visible_frames_at(8).next().unwrap(), "B.<init>(B.java:7)");
        assert_eq!(map.variables, [(5..9, count)]);
        assert_eq!([6, 7, 9].map(|address| map.note_at(address)), [None, Some("\"n\" is\nnull"), None]);
        assert_eq!([5, 7].map(|address| map.throw_at(address)), [None, Some(&throw)]);
        assert_eq!(map.bodies, [Body { function: 0, addresses: 3..11 }]);
    }
}
