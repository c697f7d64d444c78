//! The short routines that the compiler writes itself, beside the methods.

use mjc_tree::ClassId;

use crate::code::{Label, Opcode, Register};
use crate::generator::{Generator, HANDLER};
use crate::layout::ClassRange;
use crate::link::Support;
use crate::routine::Section;
use crate::symbols::{Global, Symbol};

impl Generator<'_> {
    pub fn initializer_glue(&mut self, class: ClassId) -> Section {
        if self.options.is_minimal() {
            return self.plain_initializer_glue(class);
        }
        let declaration = &self.program[class];
        self.access_global(Opcode::Ldaa, Global::State(class)).saying("the state");
        let superclass = declaration.superclass.and_then(|superclass| self.program.class_to_initialize(superclass));
        self.push_address_or_zero(superclass.map(Symbol::Initialize), "the superclass");
        self.push_address_or_zero(declaration.initializer.map(Symbol::Method), "the initialiser");
        let name = self.linked.catches.then(|| Symbol::Text(declaration.name.encode_utf16().collect()));
        self.push_address_or_zero(name, "the name");
        self.call_support(Support::Initialize);
        self.code.plain(Opcode::Ret);
        Section::Glue
    }

    /// Without exceptions an initialiser cannot fail, so one flag tells all.
    fn plain_initializer_glue(&mut self, class: ClassId) -> Section {
        let (declaration, done) = (&self.program[class], self.code.label("done"));
        self.access_global(Opcode::Lda, Global::State(class)).saying("has it begun?");
        self.code.branch(true, done);
        self.code.constant(-1).saying("true");
        self.access_global(Opcode::Sta, Global::State(class));
        let superclass = declaration.superclass.and_then(|superclass| self.program.class_to_initialize(superclass));
        for symbol in superclass.map(Symbol::Initialize).into_iter().chain(declaration.initializer.map(Symbol::Method))
        {
            self.emit_with_symbol(Opcode::Bsr, symbol);
        }
        self.code.bind(done);
        self.code.plain(Opcode::Ret);
        Section::Glue
    }

    /// Calling it is enough to make the machine compare SP with its limit.
    pub fn probe(&mut self) -> Section {
        self.code.plain(Opcode::Ret);
        Section::Glue
    }

    pub fn enum_values_glue(&mut self, class: ClassId) -> Section {
        let initialization = self.program.class_to_initialize(class).map(Symbol::Initialize);
        for symbol in initialization.into_iter().chain(self.program[class].enum_values.map(Symbol::Method)) {
            self.emit_with_symbol(Opcode::Bsr, symbol);
        }
        self.code.plain(Opcode::Ret);
        Section::Glue
    }

    pub fn outermost_handler(&mut self) -> Section {
        self.code.load_register(HANDLER);
        self.code.store_register(Register::MP);
        self.access_global(Opcode::Lda, Global::StackBase);
        self.code.store_register(Register::SP);
        self.code.load_register(Register::RR).saying("the exception");
        self.enter_support(Support::Uncaught);
        Section::Glue
    }

    pub fn subtype_test(&mut self, class: ClassId) -> Section {
        let ranges = self.ranges(class);
        let (yes, no) = (self.code.label("yes"), self.code.label("no"));
        self.search_ranges(&ranges, yes, no);
        for (label, truth) in [(no, 0), (yes, -1)] {
            self.code.bind(label);
            self.code.constant(truth);
            self.code.with(Opcode::Sts, -2);
            self.code.plain(Opcode::Ret);
        }
        Section::Glue
    }

    /// A binary search for the descriptor that lies below the return address.
    fn search_ranges(&mut self, ranges: &[ClassRange], yes: Label, no: Label) {
        let (lower, rest) = ranges.split_at(ranges.len() / 2);
        let Some((&(first, last), higher)) = rest.split_first() else {
            return self.code.jump(no);
        };
        let below = if lower.is_empty() { no } else { self.code.label("below") };
        for (bound, comparison, target) in [(first, Opcode::Lt, below), (last, Opcode::Le, yes)] {
            self.code.with(Opcode::Lds, -1);
            self.push_address(Symbol::Descriptor(bound));
            self.code.plain(comparison);
            self.code.branch(true, target);
        }
        self.search_ranges(higher, yes, no);
        if !lower.is_empty() {
            self.code.bind(below);
            self.search_ranges(lower, yes, no);
        }
    }
}
