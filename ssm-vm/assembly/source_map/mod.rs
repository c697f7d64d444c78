//! The source map: what a listing's comments say about the program that it was compiled from.
//!
//! The map knows no source language. A compiler makes the comments with a [`Writer`]; the assembler hands each comment
//! to a [`Reader`], with the address of the instruction that follows, and gets a [`SourceMap`]. The interleaved source
//! lines are the line table, so the map adds little to a listing. `spec/machine.md` describes the format.

mod reader;
mod writer;

use std::ops::Range;

use crate::instruction::{Opcode, Word};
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
        at(9, &|writer, out| writer.end_variable(out, "n"));
        let map = reader.finish(11);

        assert_eq!(map.line_at(2), None);
        assert_eq!(map.line_at(6).unwrap().text, "a | b");
        assert_eq!(map.frames_at(8).collect::<Vec<_>>(), [(&helper, 7), (&main, 12)]);
        assert_eq!(map.visible_frames_at(8).next().unwrap(), "B.<init>(B.java:7)");
        assert_eq!(map.variables, [(5..9, count)]);
        assert_eq!([6, 7, 9].map(|address| map.note_at(address)), [None, Some("\"n\" is\nnull"), None]);
        assert_eq!(map.bodies, [Body { function: 0, addresses: 3..11 }]);
    }
}
