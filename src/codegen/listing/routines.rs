//! The text of one routine: its labels, its instructions with their comments, and the source lines between them.
//!
//! Those lines double as the source map; `spec/machine.md` gives its format.

use std::fmt::Write;

use mjc_tree::{FileId, Position, Program};
use rustc_hash::FxHashMap;
use ssm_assembly::instruction::{OperandKind, Register};
use ssm_assembly::source_map::{Function, Slot, ValueAt, Variable, Writer};

use super::records::{function, thrown_object, uncaught_failure};
use crate::code::{Instruction, Item, Label, Note, Opcode, Operand};
use crate::link::Linked;
use crate::routine::{Routine, Section};
use crate::symbols::{Global, Names};

const INDENT: &str = "        ";
const COMMENT_COLUMN: usize = 32;
const LONGEST_QUOTATION: usize = 40;

/// Writes one routine after another.
pub struct Routines<'a> {
    pub program: &'a Program,
    pub linked: &'a Linked,
    /// That of the routine in hand.
    text: String,
    /// The size of the code of all so far.
    pub words: usize,
    lines: FxHashMap<FileId, Vec<&'a str>>,
}

impl<'a> Routines<'a> {
    pub fn new(program: &'a Program, linked: &'a Linked) -> Self {
        Routines { program, linked, text: String::new(), words: 0, lines: FxHashMap::default() }
    }

    pub fn write(&mut self, names: &Names, routine: &Routine) -> &str {
        self.text.clear();
        RoutineWriter::new(self, names, routine).write();
        &self.text
    }

    fn source_line(&mut self, file: FileId, line: u32) -> &'a str {
        let text: &'a str = &self.program[file].text;
        let lines = self.lines.entry(file).or_insert_with(|| lines_of(text));
        line.checked_sub(1).and_then(|index| lines.get(index as usize)).copied().unwrap_or_default()
    }
}

#[derive(Clone, Copy, Default)]
struct Target {
    address: i32,
    /// Labels are numbered from the top of the routine.
    number: i32,
    /// Whether its address is taken, for which it needs a label even where branches are numeric.
    is_pushed: bool,
}

struct RoutineWriter<'w, 'a> {
    all: &'w mut Routines<'a>,
    names: &'w Names,
    routine: &'w Routine,
    name: &'w str,
    map: Writer,
    targets: Vec<Target>,
    address: i32,
    position: Position,
    scope: u32,
}

impl<'w, 'a> RoutineWriter<'w, 'a> {
    fn new(all: &'w mut Routines<'a>, names: &'w Names, routine: &'w Routine) -> Self {
        let mut targets = vec![Target::default(); routine.code.labels.len()];
        let (mut address, mut number) = (0, 0);
        let mut is_named = vec![false; targets.len()];
        for instruction in routine.code.instructions() {
            if let Operand::Label(label) = instruction.operand {
                is_named[label.0 as usize] = true;
                targets[label.0 as usize].is_pushed |= instruction.opcode == Opcode::Ldc;
            }
        }
        for item in &routine.code.items {
            match *item {
                Item::Instruction(ref instruction) => address += instruction.opcode.size(),
                Item::Label(Label(index)) if is_named[index as usize] => {
                    number += 1;
                    targets[index as usize] = Target { address, number, ..targets[index as usize] };
                }
                Item::Label(_) => {}
            }
        }
        all.words += address as usize;
        let name = routine.symbol.map_or("top", |symbol| names.label(symbol));
        let (map, position) = (Writer::default(), Position::NONE);
        RoutineWriter { all, names, routine, name, map, targets, address: 0, position, scope: 0 }
    }

    fn write(mut self) {
        self.heading();
        let mut follows_jump = false;
        for item in &self.routine.code.items {
            match item {
                Item::Label(label) => self.label(*label, follows_jump),
                Item::Instruction(instruction) => {
                    self.enter_scope(instruction.scope);
                    self.move_to(instruction.position);
                    self.instruction(instruction);
                    follows_jump = match (instruction.opcode, instruction.operand) {
                        (Opcode::Ldc, Operand::Label(_)) => true,
                        (opcode, _) => instruction.is_last && !matches!(opcode, Opcode::Bra | Opcode::Ret),
                    };
                }
            }
        }
    }

    fn heading(&mut self) {
        let text = &mut self.all.text;
        if self.routine.symbol.is_none() {
            return;
        }
        if self.routine.section != Section::Start {
            text.push('\n');
        }
        if let Some(method) = self.routine.method {
            self.map.function(text, &function(self.all.program, method));
            if let Some(failure) = uncaught_failure(self.all.program, self.all.linked, method) {
                self.map.throw(text, &failure);
            }
        } else if self.routine.section == Section::Glue {
            let (name, file) = (self.name.to_owned(), "runtime".to_owned());
            self.map.function(text, &Function { name, file, library: true, hidden: true });
        }
        text.push_str(self.name);
        text.push_str(":\n");
    }

    /// `follows_jump` says that the machine, following SP from the instruction before, would lose count here.
    fn label(&mut self, label: Label, follows_jump: bool) {
        let target = self.targets[label.0 as usize];
        if target.number == 0 {
            return;
        }
        let is_real = target.is_pushed || self.all.linked.options.labels;
        self.all.text.push_str(if is_real { "" } else { "; " });
        self.label_name(label, is_real);
        self.all.text.push_str(":\n");
        if self.routine.frame.is_dropped && (follows_jump || target.is_pushed) {
            let depth = self.routine.code.labels[label.0 as usize].depth.unwrap_or(0);
            self.map.depth(&mut self.all.text, self.routine.frame.size() + depth);
        }
    }

    fn label_name(&mut self, label: Label, is_qualified: bool) {
        let text = &mut self.all.text;
        if is_qualified {
            text.push_str(self.name);
            text.push('-');
        }
        text.push_str(self.routine.code.labels[label.0 as usize].purpose);
        text.push('_');
        push_number(text, self.targets[label.0 as usize].number);
    }

    /// Ends and begins the variables by which `scope` differs from the one before. Cold code has none of its own.
    fn enter_scope(&mut self, scope: u32) {
        if scope == self.scope || scope == 0 || !matches!(self.routine.section, Section::User { .. }) {
            return;
        }
        let frame = &self.routine.frame;
        let (mut old, mut new, mut begun) = (self.scope, scope, Vec::new());
        // A scope's number is above that of the one around it.
        while old != new {
            let innermost = frame.scopes[old.max(new) as usize - 1];
            let local = &frame.locals[innermost.local.0 as usize];
            let name = local.name.as_deref().unwrap_or_default();
            if old > new {
                self.map.end_variable(&mut self.all.text, name);
                old = innermost.outer;
            } else {
                let slot = Slot::Frame(frame.mapped_slot(innermost.local));
                begun.push(Variable { name: name.to_owned(), type_name: local.ty.name().to_owned(), slot });
                new = innermost.outer;
            }
        }
        for variable in begun.iter().rev() {
            // The start code passes null to a `main` that does not use its arguments.
            if self.routine.method == Some(self.all.linked.entry) && matches!(variable.slot, Slot::Frame(..0)) {
                self.map.arguments(&mut self.all.text, &variable.name);
            } else {
                self.map.variable(&mut self.all.text, variable);
            }
        }
        self.scope = scope;
    }

    fn move_to(&mut self, position: Position) {
        let Some(method) = self.routine.method.filter(|_| position != self.position) else { return };
        self.position = position;
        let program = self.all.program;
        let innermost = position.inlined.map_or(method, |call| program[call].method);
        let source = self.all.source_line(program[innermost].file, position.line);
        let (mut outermost, mut chain) = (position, Vec::new());
        while let Some(call) = outermost.inlined {
            chain.push((function(program, program[call].method), outermost.line));
            outermost = program[call].call;
        }
        let chain: Vec<(&Function, u32)> = chain.iter().rev().map(|(function, line)| (function, *line)).collect();
        self.map.line(&mut self.all.text, outermost.line, &chain, source);
    }

    fn instruction(&mut self, instruction: &Instruction) {
        if let Note::NullMessage(message) = instruction.note {
            self.map.note(&mut self.all.text, self.all.program.message(message));
        } else if instruction.note == Note::Throw {
            self.map.throw(&mut self.all.text, &thrown_object(ValueAt::Register(Register::RR), false));
        }
        let start = self.all.text.len();
        self.address += instruction.opcode.size();
        self.all.text.push_str(INDENT);
        self.all.text.push_str(instruction.opcode.mnemonic());
        let operands = [instruction.operand, Operand::Number(instruction.count)];
        for (&kind, operand) in instruction.opcode.operands().iter().zip(operands) {
            self.all.text.push(' ');
            self.operand(kind, operand);
        }
        if instruction.note != Note::None || instruction.target().is_some() {
            self.comment(instruction, start);
        }
        self.all.text.push('\n');
    }

    /// For the instruction whose line begins at `start`.
    fn comment(&mut self, instruction: &Instruction, start: usize) {
        let bare = self.all.text.len();
        let padding = "                                ";
        self.all.text.push_str(&padding[..COMMENT_COLUMN.saturating_sub(bare - start).max(1)]);
        self.all.text.push_str("; ");
        let opened = self.all.text.len();
        match instruction.target() {
            Some(target) if !self.all.linked.options.labels => {
                self.all.text.push_str("to ");
                self.label_name(target, false);
            }
            _ => self.note(instruction),
        }
        if self.all.text.len() == opened {
            self.all.text.truncate(bare);
        }
    }

    fn operand(&mut self, kind: OperandKind, operand: Operand) {
        let text = &mut self.all.text;
        match operand {
            Operand::Number(number) | Operand::PastFrame(number) => match Register::from_word(number) {
                Some(register) if kind == OperandKind::Register => text.push_str(register.name()),
                _ => push_number(text, number),
            },
            Operand::Symbol(symbol) => text.push_str(self.names.label(symbol)),
            Operand::Label(label) if kind == OperandKind::Branch && !self.all.linked.options.labels => {
                push_number(text, self.targets[label.0 as usize].address - self.address);
            }
            Operand::Label(label) => self.label_name(label, true),
        }
    }

    fn note(&mut self, instruction: &Instruction) {
        let (text, program) = (&mut self.all.text, self.all.program);
        match instruction.note {
            Note::None | Note::NullMessage(_) | Note::Throw => {}
            Note::Text(words) => text.push_str(words),
            Note::Local(local) => {
                text.push_str(self.routine.frame.locals[local.0 as usize].name.as_deref().unwrap_or(""))
            }
            Note::Field(field) => text.push_str(&program[field].name),
            Note::Method(method) => text.push_str(&program[method].name),
            Note::Literal(index) => {
                if let Global::Literal(units) = self.names.global(index) {
                    push_quoted(text, '"', units);
                }
            }
            Note::Character(unit) => push_quoted(text, '\'', &[unit]),
            Note::Packed => push_quoted(text, '"', &unpacked(instruction.number().unwrap_or(0))),
            Note::Long(value) => drop(write!(text, "{value}L")),
            Note::Float(value) => drop(write!(text, "{value:?}f")),
            Note::Double(value) => drop(write!(text, "{value:?}")),
        }
    }
}

fn lines_of(text: &str) -> Vec<&str> {
    let ends = memchr::memchr_iter(b'\n', text.as_bytes()).chain([text.len()]);
    ends.scan(0, |start, end| Some(&text[std::mem::replace(start, end + 1)..end])).collect()
}

fn unpacked(entry: i32) -> Vec<u16> {
    match entry {
        ..0 => vec![-entry as u16],
        _ => entry.to_le_bytes().into_iter().take_while(|&byte| byte != 0).map(u16::from).collect(),
    }
}

/// Quotes the start of a text in ASCII, so that nothing in it can end the comment.
fn push_quoted(text: &mut String, quote: char, units: &[u16]) {
    text.push(quote);
    for &unit in units.iter().take(LONGEST_QUOTATION) {
        match u8::try_from(unit) {
            Ok(byte @ b' '..=b'~') => text.push(char::from(byte)),
            Ok(byte @ (b'\n' | b'\r' | b'\t')) => text.extend(char::from(byte).escape_default()),
            _ => drop(write!(text, "\\u{unit:04x}")),
        }
    }
    text.push_str(if units.len() > LONGEST_QUOTATION { "..." } else { "" });
    text.push(quote);
}

/// Several times quicker than `write!`, which shows when a listing has a million lines.
fn push_number(text: &mut String, number: i32) {
    if number < 0 {
        text.push('-');
    }
    push_digits(text, number.unsigned_abs());
}

fn push_digits(text: &mut String, number: u32) {
    if number >= 10 {
        push_digits(text, number / 10);
    }
    text.push(char::from(b'0' + (number % 10) as u8));
}
