//! What the compiler writes itself beside the methods: short glue routines, and the constant tables.

use mjc_tree::{ClassId, ClassKind, Type};

use super::code::{Label, Note, Opcode, Register};
use super::generator::{Generator, HANDLER, Section};
use super::layout::{ClassRange, Column};
use super::link::Support;
use super::symbols::{Global, Symbol};

impl Generator<'_> {
    /// Generates a symbol that is not a method, and says where it goes; `None` for the parts of the start code.
    pub fn glue_or_table(&mut self, symbol: &Symbol) -> Option<Section> {
        match *symbol {
            Symbol::Initialize(class) => self.initializer_glue(class),
            Symbol::EnumValues(class) => self.enum_values_glue(class),
            Symbol::SubtypeTest(class) => self.subtype_test(class),
            Symbol::Probe => drop(self.code.plain(Opcode::Ret)),
            Symbol::Uncaught => self.outermost_handler(),
            Symbol::Descriptor(class) => self.descriptor(class),
            Symbol::Interfaces(class) => self.interfaces(class),
            Symbol::Text(ref units) => self.text(units),
            Symbol::Method(_) | Symbol::Start | Symbol::Setup | Symbol::Globals => return None,
        }
        Some(match *symbol {
            Symbol::Descriptor(class) => Section::Descriptors { rank: self.layout.rank(class) },
            Symbol::Interfaces(_) | Symbol::Text(_) => Section::Tables,
            _ => Section::Glue,
        })
    }

    fn initializer_glue(&mut self, class: ClassId) {
        let declaration = &self.program[class];
        self.access_global(Opcode::Ldaa, Global::State(class)).saying("the state");
        let superclass = declaration.superclass.and_then(|superclass| self.program.class_to_initialize(superclass));
        self.push_address_or_zero(superclass.map(Symbol::Initialize), "the superclass");
        self.push_address_or_zero(declaration.initializer.map(Symbol::Method), "the initialiser");
        let name = self.linked.catches.then(|| Symbol::Text(declaration.name.encode_utf16().collect()));
        self.push_address_or_zero(name, "the name");
        self.call_support(Support::Initialize);
        self.code.plain(Opcode::Ret);
    }

    fn enum_values_glue(&mut self, class: ClassId) {
        let initialization = self.program.class_to_initialize(class).map(Symbol::Initialize);
        for symbol in initialization.into_iter().chain(self.program[class].enum_values.map(Symbol::Method)) {
            self.refer(Opcode::Bsr, symbol);
        }
        self.code.plain(Opcode::Ret);
    }

    fn outermost_handler(&mut self) {
        self.code.load_register(HANDLER);
        self.code.store_register(Register::MP);
        self.access_global(Opcode::Lda, Global::StackBase);
        self.code.store_register(Register::SP);
        self.code.load_register(Register::RR).saying("the exception");
        self.enter_support(Support::Uncaught);
    }

    fn subtype_test(&mut self, class: ClassId) {
        let ranges = self.ranges(class);
        let (yes, no) = (self.code.label("yes"), self.code.label("no"));
        self.search_ranges(&ranges, yes, no);
        for (label, truth) in [(no, 0), (yes, -1)] {
            self.code.bind(label);
            self.code.constant(truth);
            self.code.with(Opcode::Sts, -2);
            self.code.plain(Opcode::Ret);
        }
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

    fn descriptor(&mut self, class: ClassId) {
        for &column in &self.layout.columns {
            self.column(class, column);
        }
        for method in self.layout.table(class) {
            match *method {
                Some(method) => drop(self.push_address(Symbol::Method(method))),
                None => self.code.constant(0).saying("unused"),
            }
        }
        if self.code.items.is_empty() {
            self.code.plain(Opcode::Nop).saying("only the address matters");
        }
    }

    fn column(&mut self, class: ClassId, column: Column) {
        let declaration = &self.program[class];
        let element = self.program.element_class(class);
        let element_type = element.map(|element| self.program.value_type(element));
        let shape = self.layout.shape(class);
        match column {
            Column::Header => self.push_address_or_zero(self.linked.class_class.map(Symbol::Descriptor), "header"),
            Column::Size => self.code.constant(element_type.map_or(shape.size, |ty| -ty.words())).saying("size"),
            Column::References => {
                let references = element_type.map_or(shape.references, |ty| -i32::from(ty == Type::Reference));
                self.code.constant(references).saying("references");
            }
            Column::Element => self.push_address_or_zero(element.map(Symbol::Descriptor), "element"),
            Column::Superclass => {
                let superclass = element.map(|_| self.linked.object).or(declaration.superclass);
                self.push_address_or_zero(superclass.map(Symbol::Descriptor), "superclass");
            }
            Column::Interfaces => {
                let owner = if self.added_interfaces(class).is_empty() { self.linked.object } else { class };
                self.push_address(Symbol::Interfaces(owner)).saying("interfaces");
            }
            Column::Kind => {
                let kind = match declaration.kind {
                    ClassKind::Ordinary if declaration.is_passed_over => 4,
                    ClassKind::Ordinary => 0,
                    ClassKind::Interface => 1,
                    ClassKind::Array(_) => 2,
                    ClassKind::Primitive(_) => 3,
                };
                self.code.constant(kind).saying("kind");
            }
            Column::Name => self.push_text(&declaration.shown_name).saying("name"),
            Column::SimpleName => self.push_text(&declaration.simple_name).saying("simple name"),
            Column::EnumValues => {
                self.push_address_or_zero(declaration.enum_values.map(|_| Symbol::EnumValues(class)), "constants");
            }
        }
    }

    /// The supertypes that a walk along superclasses would miss. For an interface they include `Object`.
    fn added_interfaces(&self, class: ClassId) -> Vec<ClassId> {
        let declaration = &self.program[class];
        let mut interfaces = match declaration.kind {
            ClassKind::Array(_) => self.linked.array_interfaces.clone(),
            ClassKind::Interface => vec![self.linked.object],
            ClassKind::Ordinary | ClassKind::Primitive(_) => Vec::new(),
        };
        interfaces.extend(declaration.interfaces.iter().flat_map(|&interface| self.program.supertypes(interface)));
        interfaces
    }

    fn interfaces(&mut self, class: ClassId) {
        for interface in self.added_interfaces(class) {
            self.push_address(Symbol::Descriptor(interface));
        }
        self.code.constant(0);
    }

    /// Packs ASCII four characters to an entry; any other character takes a whole one, negated.
    fn text(&mut self, units: &[u16]) {
        for run in units.chunk_by(|first, second| *first < 128 && *second < 128) {
            for group in run.chunks(4) {
                let packed = group.iter().rev().fold(0, |word, &unit| word << 8 | i32::from(unit));
                self.code.constant(if group[0] < 128 { packed } else { -packed }).noted(Note::Packed);
            }
        }
        self.code.constant(0);
    }

    fn push_address_or_zero(&mut self, symbol: Option<Symbol>, meaning: &'static str) {
        match symbol {
            Some(symbol) => self.push_address(symbol).saying(meaning),
            None => self.code.constant(0).saying(meaning),
        }
    }
}
