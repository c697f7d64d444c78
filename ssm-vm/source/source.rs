//! Source files and places in them. A place is a range of bytes; lines and columns are worked out on demand.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::OnceLock;

/// A file's number in its [`Sources`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FileId(pub u32);

/// The bytes `start..end` of a file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    pub file: FileId,
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// The reader's limit on a file's size keeps every offset within 32 bits.
    pub fn new(file: FileId, range: Range<usize>) -> Span {
        Span { file, start: range.start as u32, end: range.end as u32 }
    }

    /// The smallest span that covers both.
    #[inline]
    pub fn to(self, other: Span) -> Span {
        Span { file: self.file, start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    /// The last byte, such as a block's closing brace.
    pub fn last(self) -> Span {
        Span { start: self.end.saturating_sub(1).max(self.start), ..self }
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// A line and a column in characters, both counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Location {
    pub line: u32,
    pub column: u32,
}

/// The files of one run. Lines end in `\n` alone: the reader has seen to that.
#[derive(Clone, Debug, Default)]
pub struct Sources {
    files: Vec<File>,
}

#[derive(Clone, Debug)]
struct File {
    name: String,
    text: Cow<'static, str>,
    lines: OnceLock<Lines>,
}

#[derive(Clone, Debug)]
struct Lines {
    starts: Vec<u32>,
    /// For each block of the text, how many lines start before it. So a search looks at only a few of `starts`.
    before_block: Vec<u32>,
}

const BLOCK_BYTES: usize = 256;

impl Lines {
    fn of(text: &str) -> Lines {
        let (mut starts, mut before_block) = (vec![0], vec![0]);
        for end in memchr::memchr_iter(b'\n', text.as_bytes()) {
            before_block.resize((end + 1) / BLOCK_BYTES + 1, starts.len() as u32);
            starts.push(end as u32 + 1);
        }
        Lines { starts, before_block }
    }

    /// How many start at `offset` or before it.
    fn count_to(&self, offset: u32) -> u32 {
        let before = |block: usize| self.before_block.get(block).map_or(self.starts.len(), |&count| count as usize);
        let block = offset as usize / BLOCK_BYTES;
        let in_block = &self.starts[before(block)..before(block + 1)];
        (before(block) + in_block.partition_point(|&start| start <= offset)) as u32
    }
}

impl Sources {
    pub fn new() -> Sources {
        Sources::default()
    }

    pub fn add(&mut self, name: impl Into<String>, text: impl Into<Cow<'static, str>>) -> FileId {
        self.files.push(File { name: name.into(), text: text.into(), lines: OnceLock::new() });
        FileId(self.files.len() as u32 - 1)
    }

    pub fn files(&self) -> impl Iterator<Item = FileId> + use<> {
        (0..self.files.len() as u32).map(FileId)
    }

    pub fn name(&self, file: FileId) -> &str {
        &self.file(file).name
    }

    pub fn text(&self, file: FileId) -> &str {
        &self.file(file).text
    }

    /// The text that `span` covers.
    pub fn snippet(&self, span: Span) -> &str {
        self.text(span.file).get(span.range()).unwrap_or("")
    }

    /// The line on which `span` starts, counted from 1.
    pub fn line(&self, span: Span) -> u32 {
        self.lines(span.file).count_to(span.start)
    }

    /// Where `span` starts. Takes time in proportion to the column.
    pub fn location(&self, span: Span) -> Location {
        let line = self.line(span);
        let text = self.text(span.file);
        let before = &text[self.line_range(span.file, line).start..text.floor_char_boundary(span.start as usize)];
        Location { line, column: before.chars().count() as u32 + 1 }
    }

    /// `file:line:column`.
    pub fn place(&self, span: Span) -> String {
        let Location { line, column } = self.location(span);
        format!("{}:{line}:{column}", self.name(span.file))
    }

    /// A line without its newline; empty if the file has no such line.
    pub fn line_text(&self, file: FileId, line: u32) -> &str {
        &self.text(file)[self.line_range(file, line)]
    }

    pub(super) fn line_range(&self, file: FileId, line: u32) -> Range<usize> {
        let (starts, length) = (&self.lines(file).starts, self.text(file).len());
        match starts.get((line as usize).wrapping_sub(1)) {
            Some(&start) => start as usize..starts.get(line as usize).map_or(length, |&next| next as usize - 1),
            None => length..length,
        }
    }

    fn lines(&self, file: FileId) -> &Lines {
        let file = self.file(file);
        file.lines.get_or_init(|| Lines::of(&file.text))
    }

    fn file(&self, file: FileId) -> &File {
        &self.files[file.0 as usize]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_count_characters_and_only_newlines_end_lines() {
        let mut sources = Sources::new();
        let file = sources.add("a.txt", "one\x0c\n\téé x\n");
        assert_eq!(sources.place(Span::new(file, 11..12)), "a.txt:2:5");
        assert_eq!(sources.line_text(file, 2), "\téé x");
        assert_eq!(sources.line_text(file, 9), "");
        assert_eq!(sources.place(Span::new(file, 13..13)), "a.txt:3:1");
    }

    #[test]
    fn every_offset_lies_on_the_line_after_the_newlines_before_it() {
        let text = [0, 254, 0, 255, 700, 1, 0, 300].map(|length| "x".repeat(length)).join("\n");
        let lines = Lines::of(&text);
        for offset in 0..text.len() + 600 {
            let newlines = text[..offset.min(text.len())].matches('\n').count();
            assert_eq!(lines.count_to(offset as u32) as usize, newlines + 1);
        }
    }
}
