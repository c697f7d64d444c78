//! The state of code generation, and the steps that every scheme shares: naming things, calling, and cold code.
//!
//! Registers: RR holds a result (with R7 for a second word) or the exception being thrown; R5 points at the record of
//! the innermost handler; HP and R6 bound the run of free words in which objects are made.

use std::mem;
use std::rc::Rc;

use mjc_tree::{ClassId, MethodId, Position, Program, Type};
use rustc_hash::FxHashMap;
use ssm_assembly::trap::Trap;

use crate::code::{Code, Instruction, Label, Note, Opcode, Operand, Register};
use crate::frame::Frame;
use crate::jumps::Jumps;
use crate::layout::{ClassRange, ELEMENTS, Layout};
use crate::link::{Linked, Support};
use crate::options::{Level, Options};
use crate::routine::{Routine, Section};
use crate::symbols::{Global, Symbol, Symbols};

pub const RESULT: [Register; 2] = [Register::RR, Register::R7];
pub const HANDLER: Register = Register::R5;
pub const RUN_END: Register = Register::R6;

#[derive(Clone, Copy)]
pub enum Obstacle {
    /// Arithmetic on `long`, `float` or `double`.
    WideArithmetic,
    /// These two are obstacles only to the minimal runtime.
    WideArray,
    Exceptions,
}

pub struct Generator<'a> {
    pub program: &'a Program,
    pub linked: &'a Linked,
    pub layout: &'a Layout,
    pub options: &'a Options,
    pub symbols: Symbols,
    /// The first thing met that a stock machine, or the minimal runtime, has no means for; and where.
    pub obstacle: Option<(Obstacle, MethodId, Position)>,
    /// Whether a bounds check counts on null having a length of 0.
    pub reads_length_of_null: bool,
    /// The words at the start of the globals that are known to hold no reference.
    pub number_field_words: i32,
    /// A fault in the library that keeps code from being generated.
    pub fault: Option<String>,
    ranges: FxHashMap<ClassId, Rc<[ClassRange]>>,

    // The routine in hand.
    pub method: Option<MethodId>,
    /// False for the user's methods at `-O0`, which get the textbook's schemes. The library is always optimised.
    pub is_optimized: bool,
    pub code: Code,
    pub frame: Frame,
    pub jumps: Jumps,
    /// Failed checks that say the same share their cold code.
    pub shared_failures: FxHashMap<(Support, Position, i32), Label>,
}

impl<'a> Generator<'a> {
    pub fn new(program: &'a Program, linked: &'a Linked, layout: &'a Layout) -> Self {
        Generator {
            program,
            linked,
            layout,
            options: &linked.options,
            symbols: Symbols::default(),
            obstacle: None,
            reads_length_of_null: false,
            number_field_words: 0,
            fault: None,
            ranges: FxHashMap::default(),
            method: None,
            is_optimized: true,
            code: Code::default(),
            frame: Frame::default(),
            jumps: Jumps::default(),
            shared_failures: FxHashMap::default(),
        }
    }

    pub fn take_routine(&mut self, symbol: Option<Symbol>, section: Section) -> Routine {
        let symbol = symbol.map(|symbol| self.symbols.name(self.program, symbol));
        self.is_optimized = true;
        self.code.append_cold();
        self.shared_failures = FxHashMap::default();
        let (code, frame) = (mem::take(&mut self.code), mem::take(&mut self.frame));
        Routine { symbol, section, method: self.method.take(), code, frame }
    }

    /// Emits `opcode` with the address of `symbol` as its operand.
    pub fn emit_with_symbol(&mut self, opcode: Opcode, symbol: Symbol) -> &mut Instruction {
        let symbol = self.symbols.name(self.program, symbol);
        self.code.emit(opcode, Operand::Symbol(symbol), 0)
    }

    pub fn push_address(&mut self, symbol: Symbol) -> &mut Instruction {
        self.emit_with_symbol(Opcode::Ldc, symbol)
    }

    pub fn push_address_or_zero(&mut self, symbol: Option<Symbol>, meaning: &'static str) {
        match symbol {
            Some(symbol) => self.push_address(symbol).saying(meaning),
            None => self.code.constant(0).saying(meaning),
        }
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
            self.note_obstacle(Obstacle::WideArithmetic);
        }
        let is_well_known = self.options.is_minimal() && trap == Trap::PrintCharacter;
        self.code.with(Opcode::Trap, trap as i32).noted(if is_well_known {
            Note::None
        } else {
            Note::Text(trap.name())
        });
    }

    pub fn note_obstacle(&mut self, obstacle: Obstacle) {
        self.obstacle = self.obstacle.or(self.method.map(|method| (obstacle, method, self.code.position)));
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
        let call = self.emit_with_symbol(Opcode::Bsr, Symbol::Method(self.linked.support[&support]));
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
