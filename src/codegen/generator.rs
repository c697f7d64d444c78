//! The state of code generation, and the steps that every scheme shares: naming things, calling, and cold code.
//!
//! Registers: RR holds a result (with R7 for a second word) or the exception being thrown; R5 points at the record of
//! the innermost handler; HP and R6 bound the run of free words in which objects are made.

use std::mem;
use std::rc::Rc;

use mjc_tree::{ClassId, LocalId, MethodId, Position, Program, Type, fold};
use rustc_hash::FxHashMap;
use ssm_assembly::trap::Trap;

use super::code::{Code, Instruction, Label, Note, Opcode, Operand, Register};
use super::frame::Frame;
use super::layout::{ClassRange, ELEMENTS, Layout};
use super::link::{Linked, Support};
use super::schemes::{Jumps, Schemes};
use super::symbols::{Global, Symbol, SymbolId, Symbols};
use super::{Level, Options, peephole};

pub const RESULT: [Register; 2] = [Register::RR, Register::R7];
pub const HANDLER: Register = Register::R5;
pub const RUN_END: Register = Register::R6;

/// Room for this many instructions spares most methods the copying of a growing list.
const USUAL_METHOD_LENGTH: usize = 256;

pub struct Generator<'a> {
    pub program: &'a Program,
    pub linked: &'a Linked,
    pub layout: &'a Layout,
    pub options: &'a Options,
    pub symbols: Symbols,
    /// Where `long`, `float` or `double` arithmetic was first met.
    pub first_wide_arithmetic: Option<MethodId>,
    /// Whether a bounds check counts on null having a length of 0.
    pub reads_length_of_null: bool,
    /// A fault in the library that keeps code from being generated.
    pub fault: Option<String>,
    ranges: FxHashMap<ClassId, Rc<[ClassRange]>>,

    // The routine in hand.
    pub method: Option<MethodId>,
    /// False for the textbook schemes of `-O0`, which the library is spared.
    pub is_tidy: bool,
    pub code: Code,
    pub frame: Frame,
    pub jumps: Jumps,
    /// Failed checks that say the same share their cold code.
    pub shared_failures: FxHashMap<(Support, Position, i32), Label>,
}

/// Finished code or a table, under its label.
pub struct Routine {
    pub symbol: Option<SymbolId>,
    pub section: Section,
    pub method: Option<MethodId>,
    pub code: Code,
    pub frame: Frame,
}

/// The parts of a listing in their order, each with the key by which its routines are sorted.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Section {
    Start,
    User { file: u32, line: u32 },
    Library { class: ClassId, line: u32 },
    Glue,
    Descriptors { rank: usize },
    Tables,
    Setup,
}

impl<'a> Generator<'a> {
    pub fn new(program: &'a Program, linked: &'a Linked, layout: &'a Layout, options: &'a Options) -> Self {
        Generator {
            program,
            linked,
            layout,
            options,
            symbols: Symbols::default(),
            first_wide_arithmetic: None,
            reads_length_of_null: false,
            fault: None,
            ranges: FxHashMap::default(),
            method: None,
            is_tidy: true,
            code: Code::default(),
            frame: Frame::default(),
            jumps: Jumps::default(),
            shared_failures: FxHashMap::default(),
        }
    }

    /// Generates what a symbol stands for, unless it is part of the start code.
    pub fn routine(&mut self, symbol: Symbol) -> Option<Routine> {
        let section = match symbol {
            Symbol::Method(method) => self.method_body(method),
            _ => self.glue_or_table(&symbol)?,
        };
        Some(self.take_routine(Some(symbol), section))
    }

    pub fn take_routine(&mut self, symbol: Option<Symbol>, section: Section) -> Routine {
        let symbol = symbol.map(|symbol| self.symbols.name(self.program, symbol));
        self.is_tidy = true;
        self.code.append_cold();
        self.shared_failures = FxHashMap::default();
        let (code, frame) = (mem::take(&mut self.code), mem::take(&mut self.frame));
        Routine { symbol, section, method: self.method.take(), code, frame }
    }

    fn method_body(&mut self, id: MethodId) -> Section {
        let method = &self.program[id];
        let body = method.body.as_ref().expect("the linker defines every method that code can name");
        let is_library = self.program[method.file].is_library;
        self.method = Some(id);
        self.is_tidy = is_library || self.options.level > Level::O0;
        self.frame = Frame::new(&body.locals, method.parameters.len());
        self.jumps = Jumps::new(body.labels);
        self.code.position = Position::line(method.line);
        self.code.items.reserve(USUAL_METHOD_LENGTH);

        self.code.emit(Opcode::Link, Operand::PastFrame(0), 0);
        for parameter in (0..method.parameters.len() as u32).map(LocalId) {
            self.code.scope = self.frame.enter_scope(self.code.scope, parameter);
        }
        if self.linked.checks_stack_in.contains(&id) {
            self.check_stack();
        }
        fold(&mut Schemes, &body.statement).generate(self);
        if method.result == Type::Void {
            self.code.stay_on_line();
            self.leave_method(Type::Void);
        }
        self.finish_method(is_library);
        match is_library {
            true => Section::Library { class: method.class, line: method.line },
            false => Section::User { file: method.file.0, line: method.line },
        }
    }

    fn finish_method(&mut self, is_library: bool) {
        let is_for_speed = self.options.is_for_speed();
        self.code.append_cold();
        if self.is_tidy {
            let is_dense = is_library || is_for_speed || self.options.is_for_size();
            peephole::improve(&mut self.code, peephole::Aim { is_dense, is_for_speed });
        }
        self.frame.fit(&mut self.code, is_for_speed);
        if self.frame.is_dropped {
            peephole::merge_adjustments(&mut self.code);
        }
    }

    /// Emits `opcode` with the address of `symbol` as its operand.
    pub fn refer(&mut self, opcode: Opcode, symbol: Symbol) -> &mut Instruction {
        let symbol = self.symbols.name(self.program, symbol);
        self.code.emit(opcode, Operand::Symbol(symbol), 0)
    }

    pub fn push_address(&mut self, symbol: Symbol) -> &mut Instruction {
        self.refer(Opcode::Ldc, symbol)
    }

    pub fn push_text(&mut self, text: &str) -> &mut Instruction {
        self.push_address(Symbol::Text(text.encode_utf16().collect()))
    }

    /// The distance of a global from the label `globals`.
    pub fn global(&mut self, global: Global) -> i32 {
        let words = match &global {
            Global::Field(field) => self.program[*field].ty.words(),
            Global::Literal(units) => self.string_size() + ELEMENTS + units.len() as i32,
            Global::State(_) | Global::Handler => 2,
            Global::Literals | Global::StackBase | Global::StackLimit => 1,
        };
        self.symbols.place(global, words)
    }

    /// Emits `opcode`, which takes an address and a distance from it, on a global.
    pub fn access_global(&mut self, opcode: Opcode, global: Global) -> &mut Instruction {
        let offset = self.global(global);
        self.push_address(Symbol::Globals);
        self.code.with(opcode, offset)
    }

    pub fn string_size(&self) -> i32 {
        self.linked.strings.map_or(0, |strings| self.layout.shape(strings.class).size)
    }

    pub fn ranges(&mut self, class: ClassId) -> Rc<[ClassRange]> {
        let ranges = self.ranges.entry(class);
        Rc::clone(ranges.or_insert_with(|| self.layout.ranges(self.program, self.linked, class).into()))
    }

    pub fn trap(&mut self, trap: Trap) {
        if trap.is_arithmetic() {
            self.first_wide_arithmetic = self.first_wide_arithmetic.or(self.method);
        }
        self.code.with(Opcode::Trap, trap as i32).saying(trap.name());
    }

    /// Whether a method leaves its result in the place of its first arguments, rather than in registers.
    pub fn returns_on_stack(&self, argument_words: i32, result: Type) -> bool {
        let is_wanted = self.options.is_for_speed() || (self.options.is_for_size() && self.options.level > Level::O0);
        is_wanted && result.words() <= argument_words
    }

    /// Returns, with the result that is on the stack.
    pub fn leave_method(&mut self, result: Type) {
        let words = result.words();
        if words > 0 && self.returns_on_stack(self.frame.argument_words, result) {
            self.code.transfer(Opcode::Stl, -1 - self.frame.argument_words, words).saying("the result");
        } else {
            for &register in RESULT[..words as usize].iter().rev() {
                self.code.store_register(register);
            }
        }
        self.code.plain(Opcode::Unlink);
        self.code.plain(Opcode::Ret);
    }

    /// After a call, replaces the arguments by the result, if that is wanted.
    pub fn take_result(&mut self, argument_words: i32, result: Type, is_wanted: bool) {
        let words = if is_wanted { result.words() } else { 0 };
        if self.returns_on_stack(argument_words, result) {
            self.code.pop(argument_words - words);
        } else {
            self.code.pop(argument_words);
            for &register in &RESULT[..words as usize] {
                self.code.load_register(register);
            }
        }
    }

    /// Calls a support method, and leaves its arguments on the stack.
    pub fn enter_support(&mut self, support: Support) -> &mut Instruction {
        let meets_null = matches!(support, Support::NullPointer | Support::BadIndex | Support::CheckIndex);
        let message = self.code.position.null_message.filter(|_| meets_null);
        let call = self.refer(Opcode::Bsr, Symbol::Method(self.linked.support[&support]));
        call.note = message.map_or(call.note, Note::NullMessage);
        call
    }

    /// Calls a support method, and replaces its arguments by its result.
    pub fn call_support(&mut self, support: Support) {
        let method = &self.program[self.linked.support[&support]];
        self.enter_support(support);
        self.take_result(method.parameters.iter().map(|ty| ty.words()).sum(), method.result, true);
    }

    /// Generates code that seldom runs, after the end of the routine, for a branch taken at the present depth.
    pub fn cold(&mut self, purpose: &'static str, generate: impl FnOnce(&mut Self)) -> Label {
        let (depth, scope) = (self.code.depth, mem::take(&mut self.code.scope));
        let label = self.code.label(purpose);
        self.code.swap_cold();
        self.code.bind(label);
        generate(self);
        self.code.swap_cold();
        (self.code.depth, self.code.scope) = (depth, scope);
        label
    }
}
