//! An assembled program: its words, and everything that ties them back to the listing.

use ssm_source::{FileId, Sources, Span};

use crate::instruction::{Instruction, Opcode, Register, Word};
use crate::source_map::SourceMap;

#[derive(Clone, Debug)]
pub struct Program {
    /// Holds one file, the listing.
    pub sources: Sources,
    /// The words to load at address 0, with the closing `halt`.
    pub code: Vec<Word>,
    /// Each instruction's address and text, in order. The closing `halt` has the empty end of the file.
    pub instructions: Vec<(Word, Span)>,
    /// Each label's address and name, in order.
    pub labels: Vec<(Word, Span)>,
    /// In order of address.
    pub annotations: Vec<Annotation>,
    pub source_map: SourceMap,
}

/// An `annote` line: once the instruction at `after` has run, `M[register + low ..= register + high]` has a caption.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Annotation {
    pub after: Word,
    pub register: Register,
    pub low: Word,
    pub high: Word,
    /// One of [`Annotation::COLORS`].
    pub color: &'static str,
    pub text: String,
}

impl Annotation {
    pub const COLORS: [&str; 12] = [
        "black",
        "blue",
        "cyan",
        "darkGray",
        "gray",
        "green",
        "lightGray",
        "magenta",
        "orange",
        "pink",
        "red",
        "yellow",
    ];
}

impl Program {
    pub const LISTING: FileId = FileId(0);

    pub fn name(&self) -> &str {
        self.sources.name(Self::LISTING)
    }

    /// The address after the last word of code.
    pub fn end(&self) -> Word {
        self.code.len() as Word
    }

    /// The instruction as it was assembled, whatever a run has since stored there.
    pub fn instruction_at(&self, address: Word) -> Option<Instruction> {
        Instruction::decode(&self.code, address)
    }

    /// The index in `instructions` of the one that holds the word at `address`.
    pub fn index_of(&self, address: Word) -> Option<usize> {
        let index = self.instructions.partition_point(|&(start, _)| start <= address).checked_sub(1);
        index.filter(|_| address < self.end())
    }

    pub fn span_at(&self, address: Word) -> Option<Span> {
        self.index_of(address).map(|index| self.instructions[index].1)
    }

    /// The address and the opcode of the call that pushes `return_address`.
    pub fn call_returning_to(&self, return_address: Word) -> Option<(Word, Opcode)> {
        let call = self.instructions[self.index_of(return_address.checked_sub(1)?)?].0;
        let opcode = self.instruction_at(call)?.opcode;
        (matches!(opcode, Opcode::Bsr | Opcode::Jsr) && call + opcode.size() == return_address)
            .then_some((call, opcode))
    }

    /// Whether a `ret` to `address` can be meant: it follows a call, or has a label.
    pub fn expects_return_to(&self, address: Word) -> bool {
        self.call_returning_to(address).is_some() || self.label_at(address).is_some()
    }

    pub fn label_at(&self, address: Word) -> Option<&str> {
        self.label_before(address).filter(|label| label.0 == address).map(|label| label.1)
    }

    pub fn named_labels(&self) -> impl Iterator<Item = (Word, &str)> {
        self.labels.iter().map(|&(address, name)| (address, self.sources.snippet(name)))
    }

    pub fn address_of(&self, label: &str) -> Option<Word> {
        self.named_labels().find(|&(_, name)| name == label).map(|(address, _)| address)
    }

    /// The nearest label at or before `address`; of several there, the first.
    pub fn label_before(&self, address: Word) -> Option<(Word, &str)> {
        let nearest = self.labels[..self.labels.partition_point(|label| label.0 <= address)].last()?.0;
        let first = self.labels.partition_point(|label| label.0 < nearest);
        Some((nearest, self.sources.snippet(self.labels[first].1)))
    }

    pub fn annotations_after(&self, address: Word) -> &[Annotation] {
        let from = &self.annotations[self.annotations.partition_point(|note| note.after < address)..];
        &from[..from.partition_point(|note| note.after == address)]
    }

    /// `file:line` in the listing.
    pub fn place(&self, address: Word) -> String {
        match self.span_at(address) {
            Some(span) => format!("{}:{}", self.name(), self.sources.line(span)),
            None => format!("address {address}"),
        }
    }
}
