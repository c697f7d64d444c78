//! The text of a listing. Each routine is written as soon as it is generated, and the parts are put in order at the end.
//!
//! The source lines between the instructions double as the source map; `spec/machine.md` gives its format.

use std::fmt::Write;
use std::ops::Range;

use mjc_tree::{FileId, MethodId, Position, Program, Type};
use rustc_hash::FxHashMap;
use ssm_assembly::instruction::{OperandKind, Register};
use ssm_assembly::source_map::{Function, Slot, Throw, ThrownValue, ValueAt, Variable, Writer};

use super::code::{Instruction, Item, Label, Note, Opcode, Operand};
use super::generator::{Routine, Section};
use super::link::{Linked, Support};
use super::start::Start;
use super::symbols::{Global, Symbols};

const INDENT: &str = "        ";
const COMMENT_COLUMN: usize = 32;
const LONGEST_QUOTATION: usize = 40;
const RUNTIME_MARK: &str = "\n; ======== runtime: everything below comes from the compiler and its library ========\n";

pub struct ListingWriter<'a> {
    program: &'a Program,
    linked: &'a Linked,
    /// All routines in the order of generation, and where each lies in that text.
    text: String,
    parts: Vec<(Section, Range<usize>)>,
    lines: FxHashMap<FileId, Vec<&'a str>>,
    words: usize,
}

impl<'a> ListingWriter<'a> {
    pub fn new(program: &'a Program, linked: &'a Linked) -> Self {
        ListingWriter { program, linked, text: String::new(), parts: Vec::new(), lines: FxHashMap::default(), words: 0 }
    }

    /// The size of the code so far.
    pub fn words(&self) -> usize {
        self.words
    }

    pub fn add(&mut self, symbols: &Symbols, routine: &Routine) {
        let start = self.text.len();
        RoutineWriter::new(self, symbols, routine).write();
        self.parts.push((routine.section, start..self.text.len()));
    }

    pub fn finish(mut self, symbols: &Symbols, start: &Start) -> String {
        for routine in &start.routines {
            self.add(symbols, routine);
        }
        self.parts.sort_by_key(|&(section, _)| section);
        let mut text = String::with_capacity(self.text.len() + 1000);
        self.write_header(&mut text, start);
        let first_of_runtime =
            self.parts.iter().position(|(section, _)| !matches!(section, Section::Start | Section::User { .. }));
        let first_table = self.parts.iter().position(|&(section, _)| section > Section::Glue);
        for (index, (_, range)) in self.parts.into_iter().enumerate() {
            if first_table == Some(index) {
                Writer::default().end_function(&mut text);
            }
            if first_of_runtime == Some(index) {
                text.push_str(RUNTIME_MARK);
            }
            text.push_str(&self.text[range]);
        }
        text
    }

    fn write_header(&self, text: &mut String, start: &Start) {
        let mut map = Writer::default();
        map.header(text);
        for &(field, offset) in &start.fields {
            let field = &self.program[field];
            let class = &self.program[field.class].name;
            if !class.starts_with("java.") && !class.starts_with(RUNTIME_PACKAGE) {
                let slot = Slot::Global { label: "globals".to_owned(), offset };
                let name = format!("{class}.{}", field.name);
                map.variable(text, &Variable { name, type_name: field.ty.name().to_owned(), slot });
            }
        }
    }

    fn source_line(&mut self, file: FileId, line: u32) -> &'a str {
        let text: &'a str = &self.program[file].text;
        let lines = self.lines.entry(file).or_insert_with(|| text.lines().collect());
        line.checked_sub(1).and_then(|index| lines.get(index as usize)).copied().unwrap_or_default()
    }
}

const RUNTIME_PACKAGE: &str = "mjc.runtime.";

fn function(program: &Program, method: MethodId) -> Function {
    let method = &program[method];
    let (class, file) = (&program[method.class].name, &program[method.file]);
    Function {
        name: format!("{class}.{}", method.name),
        file: file.name.rsplit(['/', '\\']).next().unwrap_or_default().to_owned(),
        library: file.is_library,
        hidden: method.is_hidden || class.starts_with(RUNTIME_PACKAGE),
    }
}

fn thrown_object(at: ValueAt, is_uncaught: bool) -> Throw {
    let exception = ThrownValue { name: Throw::EXCEPTION.to_owned(), type_name: Type::Reference.name().to_owned(), at };
    Throw { is_uncaught, text: Throw::EXCEPTION.to_owned(), values: vec![exception] }
}

/// What a debugger is told on entering `method`, if that reports a failure and halts. The return address is on top.
fn uncaught_failure(program: &Program, linked: &Linked, method: MethodId) -> Option<Throw> {
    let (&support, _) = linked.support.iter().find(|&(_, &other)| other == method)?;
    if support == Support::Uncaught {
        return Some(thrown_object(ValueAt::Stack(-1), true));
    }
    let (text, names) = support.failure().filter(|_| !linked.catches)?;
    let parameters = &program[method].parameters;
    let values = names.iter().zip(parameters).zip(-(parameters.len() as i32)..).map(|((&name, ty), offset)| {
        ThrownValue { name: name.to_owned(), type_name: ty.name().to_owned(), at: ValueAt::Stack(offset) }
    });
    Some(Throw { is_uncaught: true, text: text.to_owned(), values: values.collect() })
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
    listing: &'w mut ListingWriter<'a>,
    symbols: &'w Symbols,
    routine: &'w Routine,
    name: &'w str,
    map: Writer,
    targets: Vec<Target>,
    address: i32,
    position: Position,
    scope: u32,
}

impl<'w, 'a> RoutineWriter<'w, 'a> {
    fn new(listing: &'w mut ListingWriter<'a>, symbols: &'w Symbols, routine: &'w Routine) -> Self {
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
        listing.words += address as usize;
        let name = routine.symbol.map_or("top", |symbol| symbols.label(symbol));
        let (map, position) = (Writer::default(), Position::NONE);
        RoutineWriter { listing, symbols, routine, name, map, targets, address: 0, position, scope: 0 }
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
        let text = &mut self.listing.text;
        if self.routine.symbol.is_none() {
            return;
        }
        if self.routine.section != Section::Start {
            text.push('\n');
        }
        if let Some(method) = self.routine.method {
            self.map.function(text, &function(self.listing.program, method));
            if let Some(failure) = uncaught_failure(self.listing.program, self.listing.linked, method) {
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
        let is_real = target.is_pushed || self.listing.linked.options.labels;
        self.listing.text.push_str(if is_real { "" } else { "; " });
        self.label_name(label, is_real);
        self.listing.text.push_str(":\n");
        if self.routine.frame.is_dropped && (follows_jump || target.is_pushed) {
            let depth = self.routine.code.labels[label.0 as usize].depth.unwrap_or(0);
            self.map.depth(&mut self.listing.text, self.routine.frame.size() + depth);
        }
    }

    fn label_name(&mut self, label: Label, is_qualified: bool) {
        let text = &mut self.listing.text;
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
                self.map.end_variable(&mut self.listing.text, name);
                old = innermost.outer;
            } else {
                let slot = Slot::Frame(frame.mapped_slot(innermost.local));
                begun.push(Variable { name: name.to_owned(), type_name: local.ty.name().to_owned(), slot });
                new = innermost.outer;
            }
        }
        for variable in begun.iter().rev() {
            // The start code passes null to a `main` that does not use its arguments.
            if self.routine.method == Some(self.listing.linked.entry) && matches!(variable.slot, Slot::Frame(..0)) {
                self.map.arguments(&mut self.listing.text, &variable.name);
            } else {
                self.map.variable(&mut self.listing.text, variable);
            }
        }
        self.scope = scope;
    }

    fn move_to(&mut self, position: Position) {
        let Some(method) = self.routine.method.filter(|_| position != self.position) else { return };
        self.position = position;
        let program = self.listing.program;
        let innermost = position.inlined.map_or(method, |call| program[call].method);
        let source = self.listing.source_line(program[innermost].file, position.line);
        let (mut outermost, mut chain) = (position, Vec::new());
        while let Some(call) = outermost.inlined {
            chain.push((function(program, program[call].method), outermost.line));
            outermost = program[call].call;
        }
        let chain: Vec<(&Function, u32)> = chain.iter().rev().map(|(function, line)| (function, *line)).collect();
        self.map.line(&mut self.listing.text, outermost.line, &chain, source);
    }

    fn instruction(&mut self, instruction: &Instruction) {
        if let Note::NullMessage(message) = instruction.note {
            self.map.note(&mut self.listing.text, self.listing.program.message(message));
        } else if instruction.note == Note::Throw {
            self.map.throw(&mut self.listing.text, &thrown_object(ValueAt::Register(Register::RR), false));
        }
        let start = self.listing.text.len();
        self.address += instruction.opcode.size();
        self.listing.text.push_str(INDENT);
        self.listing.text.push_str(instruction.opcode.mnemonic());
        let operands = [instruction.operand, Operand::Number(instruction.count)];
        for (&kind, operand) in instruction.opcode.operands().iter().zip(operands) {
            self.listing.text.push(' ');
            self.operand(kind, operand);
        }
        let bare = self.listing.text.len();
        let padding = "                                ";
        self.listing.text.push_str(&padding[..COMMENT_COLUMN.saturating_sub(bare - start).max(1)]);
        self.listing.text.push_str("; ");
        let opened = self.listing.text.len();
        match instruction.target() {
            Some(target) if !self.listing.linked.options.labels => {
                self.listing.text.push_str("to ");
                self.label_name(target, false);
            }
            _ => self.note(instruction),
        }
        if self.listing.text.len() == opened {
            self.listing.text.truncate(bare);
        }
        self.listing.text.push('\n');
    }

    fn operand(&mut self, kind: OperandKind, operand: Operand) {
        let text = &mut self.listing.text;
        match operand {
            Operand::Number(number) | Operand::PastFrame(number) => match Register::from_word(number) {
                Some(register) if kind == OperandKind::Register => text.push_str(register.name()),
                _ => push_number(text, number),
            },
            Operand::Symbol(symbol) => text.push_str(self.symbols.label(symbol)),
            Operand::Label(label) if kind == OperandKind::Branch && !self.listing.linked.options.labels => {
                push_number(text, self.targets[label.0 as usize].address - self.address);
            }
            Operand::Label(label) => self.label_name(label, true),
        }
    }

    fn note(&mut self, instruction: &Instruction) {
        let (text, program) = (&mut self.listing.text, self.listing.program);
        match instruction.note {
            Note::None | Note::NullMessage(_) | Note::Throw => {}
            Note::Text(words) => text.push_str(words),
            Note::Local(local) => {
                text.push_str(self.routine.frame.locals[local.0 as usize].name.as_deref().unwrap_or(""))
            }
            Note::Field(field) => text.push_str(&program[field].name),
            Note::Method(method) => text.push_str(&program[method].name),
            Note::Literal(index) => {
                if let Some((Global::Literal(units), _)) = self.symbols.globals.get_index(index) {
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
    let magnitude = number.unsigned_abs();
    for place in (0..=magnitude.checked_ilog10().unwrap_or(0)).rev() {
        text.push(char::from(b'0' + (magnitude / 10u32.pow(place) % 10) as u8));
    }
}
