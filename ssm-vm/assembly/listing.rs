//! A listing as the debugger and the report show it: its lines, each with its address, less the map's directives.

use ssm_source::printable;

use crate::instruction::Word;
use crate::program::Program;

const TAB_WIDTH: usize = 4;
const LONGEST_SHOWN_LINE: usize = 400;

#[derive(Clone, Copy, Debug)]
pub struct Row {
    /// The line's number in the listing.
    pub line: u32,
    /// Of the instruction on this line, or else of the next.
    pub address: Word,
    pub is_instruction: bool,
}

impl Row {
    /// The closing `halt` has no line of its own.
    pub fn text(self, program: &Program) -> &str {
        match self.is_instruction && self.address == program.end() - 1 {
            true => "        halt ; added by the loader",
            false => program.sources.line_text(Program::LISTING, self.line),
        }
    }
}

pub fn rows(program: &Program) -> Vec<Row> {
    let (mut rows, mut next_line) = (Vec::new(), 1);
    for &(address, span) in &program.instructions {
        let line = program.sources.line(span);
        let before = (next_line..line).map(|line| Row { line, address, is_instruction: false });
        rows.extend(before.filter(|row| !row.text(program).starts_with(";!")));
        rows.push(Row { line, address, is_instruction: true });
        next_line = line + 1;
    }
    rows
}

/// The start of a line of the user's, without tabs or anything else that would upset a layout.
pub fn for_display(line: &str) -> String {
    let mut shown = String::new();
    for piece in printable(&line[..line.floor_char_boundary(LONGEST_SHOWN_LINE)]).split_inclusive('\t') {
        shown.push_str(piece.trim_end_matches('\t'));
        if piece.ends_with('\t') {
            shown.push_str(&" ".repeat(TAB_WIDTH - shown.chars().count() % TAB_WIDTH));
        }
    }
    shown
}

/// Where the comment on a line of a listing starts, or else the line's length.
pub fn comment_start(line: &str) -> usize {
    [line.find(';'), line.find("//")].into_iter().flatten().min().unwrap_or(line.len())
}
