//! The constant tables: descriptors, lists of interfaces, and texts. The assembler has no data directive, so each is a
//! row of `ldc` instructions that never run.

use mjc_tree::{ClassId, ClassKind, Type};

use crate::code::{Note, Opcode};
use crate::generator::Generator;
use crate::layout::Column;
use crate::routine::Section;
use crate::symbols::Symbol;

impl Generator<'_> {
    pub fn descriptor(&mut self, class: ClassId) -> Section {
        for &column in &self.layout.columns {
            self.column(class, column);
        }
        let note =
            if self.options.is_minimal() { Note::Text("in the table of methods; never run") } else { Note::None };
        for method in self.layout.table(class) {
            match *method {
                Some(method) => self.push_address(Symbol::Method(method)).noted(note),
                None => self.code.constant(0).saying("unused"),
            }
        }
        if self.code.items.is_empty() {
            self.code.plain(Opcode::Nop).saying("only the address matters");
        }
        Section::Descriptors { rank: self.layout.rank(class) }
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

    pub fn interfaces(&mut self, class: ClassId) -> Section {
        for interface in self.added_interfaces(class) {
            self.push_address(Symbol::Descriptor(interface));
        }
        self.code.constant(0);
        Section::Tables
    }

    /// Packs ASCII four characters to an entry; any other character takes a whole one, negated.
    pub fn text(&mut self, units: &[u16]) -> Section {
        for run in units.chunk_by(|first, second| *first < 128 && *second < 128) {
            for group in run.chunks(4) {
                let packed = group.iter().rev().fold(0, |word, &unit| word << 8 | i32::from(unit));
                self.code.constant(if group[0] < 128 { packed } else { -packed }).noted(Note::Packed);
            }
        }
        self.code.constant(0);
        Section::Tables
    }
}
