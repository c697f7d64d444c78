//! The code that runs before the entry method, generated last because it depends on all the rest.
//!
//! The globals are the first words pushed on the stack, so they are made by pushing them. When that takes more than a
//! few instructions, it moves to the end of the listing. A program that the stock machine cannot run first checks for
//! the extension traps, and without them says so and halts.

use ssm_assembly::trap::Trap;

use crate::code::{Note, Opcode, Operand, Register};
use crate::generator::{Generator, HANDLER};
use crate::link::Support;
use crate::options::STOCK_MEMORY;
use crate::routine::{Routine, Section};
use crate::stock;
use crate::symbols::{Global, Symbol};

/// The jars start the heap at 2000. Past this many words of code, that would leave the stack too little.
const MOST_WORDS_BELOW_USUAL_HEAP: usize = 1000;
/// The most instructions of setting up that stand at the top of the listing.
const LONGEST_SETUP_IN_LINE: usize = 8;
const REFUSAL: &str = "This program needs the large machine of ssm.\n";

pub struct Start {
    pub routines: Vec<Routine>,
    /// The memory that all code and globals take.
    pub words: usize,
}

impl Generator<'_> {
    /// Names all that the start code may refer to, so that it is generated first.
    pub fn name_entry_points(&mut self) {
        self.call_entry();
        if self.linked.catches {
            self.push_address(Symbol::Uncaught);
            self.global(Global::Handler);
        }
        self.take_routine(None, Section::Start);
    }

    /// `words` is the size of all the other code.
    pub fn start(&mut self, words: usize) -> Start {
        self.push_globals();
        let is_apart = self.code.items.len() > LONGEST_SETUP_IN_LINE;
        if is_apart {
            self.emit_with_symbol(Opcode::Bra, Symbol::Start);
        }
        let global_words = self.code.depth as usize;
        let setup = self.take_routine(is_apart.then_some(Symbol::Setup), Section::Setup);
        let words = words + setup.code.words() + global_words;

        if self.reads_length_of_null {
            self.code.with(Opcode::Ajs, 0).saying("the word at address 1 is the length of null");
        }
        if self.obstacle.is_some() || !stock::has_room(words) {
            self.refuse_stock_machine();
        }
        if self.options.is_minimal() && self.linked.allocates && words > MOST_WORDS_BELOW_USUAL_HEAP {
            self.code
                .constant(words.midpoint(STOCK_MEMORY) as i32)
                .saying("the heap starts halfway through the free memory");
            self.code.store_register(Register::HP);
        }
        if is_apart {
            self.emit_with_symbol(Opcode::Bra, Symbol::Setup);
        }
        let mut routines = vec![self.take_routine(None, Section::Start)];
        routines.push(if is_apart { setup } else { Routine { section: Section::Start, ..setup } });
        self.call_entry();
        routines.push(self.take_routine(is_apart.then_some(Symbol::Start), Section::Start));
        if self.symbols.is_named(&Symbol::Globals) {
            self.code.plain(Opcode::Nop).saying("the globals lie past the end of the code");
            routines.push(self.take_routine(Some(Symbol::Globals), Section::Setup));
        }
        Start { routines, words }
    }

    fn call_entry(&mut self) {
        let entry = &self.program[self.linked.entry];
        if self.linked.support.contains_key(&Support::GuardStack) {
            self.enter_support(Support::GuardStack);
        }
        if let Some(class) = self.program.class_to_initialize(entry.class) {
            self.emit_with_symbol(Opcode::Bsr, Symbol::Initialize(class));
        }
        for _ in entry.parameters.iter().flat_map(|parameter| 0..parameter.words()) {
            self.code.constant(0).saying("an argument that is not used");
        }
        self.emit_with_symbol(Opcode::Bsr, Symbol::Method(self.linked.entry));
        self.code.plain(Opcode::Halt);
    }

    fn push_globals(&mut self) {
        let globals: Vec<Global> = self.symbols.globals.keys().cloned().collect();
        for (index, global) in globals.iter().enumerate() {
            self.push_global(index, global);
        }
        if globals.contains(&Global::Literals) {
            self.push_array_of_literals(&globals);
        }
        if globals.contains(&Global::StackBase) {
            self.code.load_register(Register::SP);
            self.access_global(Opcode::Sta, Global::StackBase).saying("the base of the stack");
        }
    }

    fn push_global(&mut self, index: usize, global: &Global) {
        let (words, note) = match *global {
            Global::Literal(ref units) => return self.push_string(index, units),
            Global::Handler => {
                self.code.constant(0).saying("the outermost handler");
                self.code.load_register(Register::SP);
                self.code.store_register(HANDLER);
                self.push_address(Symbol::Uncaught);
                return;
            }
            Global::Field(field) => (self.program[field].ty.words(), Note::Field(field)),
            Global::State(_) => (2, Note::Text("the state of a class")),
            Global::Literals | Global::StackBase | Global::StackLimit => (1, Note::Text("filled in later")),
        };
        for _ in 0..words {
            self.code.constant(0).noted(note);
        }
    }

    fn push_string(&mut self, index: usize, units: &[u16]) {
        let Some(strings) = self.linked.strings else { return };
        let (size, value) = (self.string_size(), self.layout.field_offset(strings.value));
        self.push_address(Symbol::Descriptor(strings.class)).noted(Note::Literal(index));
        for offset in 1..size {
            match offset == value {
                true => self.code.with(Opcode::Ldsa, size - offset + 1).noted(Note::Field(strings.value)),
                false => drop(self.code.constant(0)),
            }
        }
        self.push_address(Symbol::Descriptor(strings.characters_class));
        self.code.constant(units.len() as i32).saying("length");
        for &unit in units {
            self.code.constant(unit.into()).noted(Note::Character(unit));
        }
    }

    fn push_array_of_literals(&mut self, globals: &[Global]) {
        let Some(strings) = self.linked.strings else { return };
        self.push_address(Symbol::Descriptor(strings.array_class));
        self.code.load_register(Register::SP);
        self.access_global(Opcode::Sta, Global::Literals).saying("all literals");
        let literals: Vec<&Global> = globals.iter().filter(|global| matches!(global, Global::Literal(_))).collect();
        self.code.constant(literals.len() as i32).saying("length");
        for literal in literals {
            self.access_global(Opcode::Ldaa, literal.clone());
        }
    }

    /// Stands at the top, because the jar loads only the start of a listing that is too long.
    fn refuse_stock_machine(&mut self) {
        let (extended, character) = (self.code.label("extended"), self.code.label("character"));
        self.code.constant(0);
        self.trap(Trap::MemorySize);
        self.code.branch(true, extended);
        self.code.emit(Opcode::Ldrr, Operand::Number(Register::SP as i32), Register::HP as i32);
        self.code.constant(0);
        for group in REFUSAL.as_bytes().chunks(4).rev() {
            let packed = group.iter().rev().fold(0, |word, &byte| word << 8 | i32::from(byte));
            self.code.constant(packed).noted(Note::Packed);
        }
        self.code.bind(character);
        self.code.duplicate(1);
        self.code.apply(Opcode::And, 255);
        self.trap(Trap::PrintCharacter);
        self.code.apply(Opcode::Lsr, 8);
        self.code.duplicate(1);
        self.code.branch(true, character);
        self.code.pop(1);
        self.code.duplicate(1);
        self.code.branch(true, character);
        self.code.plain(Opcode::Halt);
        self.code.bind(extended);
    }
}
