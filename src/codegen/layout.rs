//! The shape of objects and of class descriptors.
//!
//! An object is a header, which is the address of its descriptor, and then its fields, inherited ones first. A
//! descriptor is a row of `ldc` instructions: the columns that the program reads, then the table of virtual methods.
//! Descriptors stand in preorder of the class hierarchy, so a type test compares the header with a range of addresses.

use std::cmp::Reverse;

use mjc_base::id_map::IdMap;
use mjc_tree::{ClassId, FieldId, MethodId, Program, Type};

use super::link::Linked;

/// Where an array keeps its length, and its first element.
pub const LENGTH: i32 = 1;
pub const ELEMENTS: i32 = 2;

/// A fact about a class that the run-time library can read. `Machine.java` describes each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column {
    /// The header that makes the descriptor a `Class` object. It comes first.
    Header,
    Size,
    References,
    Element,
    Superclass,
    Interfaces,
    Kind,
    Name,
    SimpleName,
    EnumValues,
}

/// Each column but the header, with the native method that reads it.
const READERS: [(Column, &str); 9] = [
    (Column::Size, "sizeOf"),
    (Column::References, "referencesOf"),
    (Column::Element, "elementOf"),
    (Column::Superclass, "superclassOf"),
    (Column::Interfaces, "interfacesOf"),
    (Column::Kind, "kindOf"),
    (Column::Name, "nameOf"),
    (Column::SimpleName, "simpleNameOf"),
    (Column::EnumValues, "enumValuesOf"),
];

impl Column {
    pub fn read_by_native(name: &str) -> Option<Column> {
        READERS.iter().find(|&&(_, reader)| reader == name).map(|&(column, _)| column)
    }
}

#[derive(Clone, Copy)]
pub struct Shape {
    /// In words, with the header.
    pub size: i32,
    /// A bit for each word after the header that holds a reference; -1 if one lies beyond the bits.
    pub references: i32,
}

const HEADER_ONLY: Shape = Shape { size: 1, references: 0 };

/// Classes whose descriptors are neighbours, by the first and the last.
pub type ClassRange = (ClassId, ClassId);

#[derive(Default)]
pub struct Layout {
    pub columns: Vec<Column>,
    field_offsets: IdMap<FieldId, i32>,
    /// The fields that each class adds, in the order of their offsets.
    own_fields: IdMap<ClassId, Vec<FieldId>>,
    shapes: IdMap<ClassId, Shape>,
    /// The instantiated classes in the order of their descriptors, and the inverse.
    order: Vec<ClassId>,
    ranks: IdMap<ClassId, usize>,
    arrays: Vec<ClassId>,
    slots: IdMap<MethodId, usize>,
    tables: IdMap<ClassId, Vec<Option<MethodId>>>,
    only_targets: IdMap<MethodId, MethodId>,
}

impl Layout {
    /// `binds_early` turns a virtual call that has one possible target into a direct one.
    pub fn new(program: &Program, linked: &Linked, binds_early: bool) -> Layout {
        let mut layout = Layout::default();
        layout.columns.extend(linked.class_class.map(|_| Column::Header));
        let read = READERS.iter().filter(|(_, reader)| linked.natives.contains(reader));
        layout.columns.extend(read.map(|&(column, _)| column));
        layout.place_fields(program, linked);
        layout.order_classes(program, linked);
        layout.fill_tables(linked, binds_early);
        layout
    }

    fn place_fields(&mut self, program: &Program, linked: &Linked) {
        let mut declared = linked.reachable.instance_fields(program);
        let classes: Vec<ClassId> = declared.keys().chain(&linked.reachable.instantiated).copied().collect();
        for class in classes {
            let unshaped = program.superclasses(class).take_while(|class| !self.shapes.contains_key(class));
            for class in unshaped.collect::<Vec<_>>().into_iter().rev() {
                let inherited = program[class].superclass.map_or(HEADER_ONLY, |superclass| self.shape(superclass));
                let mut fields = declared.remove(&class).unwrap_or_default();
                // References go first, which lets the collector stop early.
                fields.sort_by_key(|&field| (program[field].ty != Type::Reference, field));
                let shape = self.extend(program, inherited, &fields);
                self.own_fields.insert(class, fields);
                self.shapes.insert(class, shape);
            }
        }
    }

    fn extend(&mut self, program: &Program, mut shape: Shape, fields: &[FieldId]) -> Shape {
        for &field in fields {
            self.field_offsets.insert(field, shape.size);
            if program[field].ty == Type::Reference {
                shape.references |= if shape.size < 32 { 1 << (shape.size - 1) } else { -1 };
            }
            shape.size += program[field].ty.words();
        }
        shape
    }

    fn order_classes(&mut self, program: &Program, linked: &Linked) {
        self.order = linked.reachable.instantiated.iter().copied().collect();
        self.order.sort_by_cached_key(|&class| {
            let mut path: Vec<ClassId> = program.superclasses(class).collect();
            path.reverse();
            (program.element_class(class).map(|element| program.value_type(element) == Type::Reference), path)
        });
        self.order.iter().enumerate().for_each(|(rank, &class)| self.ranks.insert(class, rank));
        self.arrays = self.order.iter().copied().filter(|&class| program.element_class(class).is_some()).collect();
    }

    /// Gives each selector the first slot past those in use in any of its receivers. Taking the widest selectors
    /// first leaves few gaps, and interfaces need no mechanism of their own.
    fn fill_tables(&mut self, linked: &Linked, binds_early: bool) {
        let mut selectors: Vec<_> = linked.reachable.dispatch.iter().collect();
        selectors.sort_by_key(|(_, targets)| Reverse(targets.len()));
        for (&selector, targets) in selectors {
            if let Some(target) = linked.reachable.only_target(selector).filter(|_| binds_early) {
                self.only_targets.insert(selector, target);
                continue;
            }
            let slot = targets.iter().map(|&(receiver, _)| self.table(receiver).len()).max().unwrap_or(0);
            self.slots.insert(selector, slot);
            for &(receiver, target) in targets {
                let table = self.tables.entry(receiver).get_or_insert_default();
                table.resize(slot, None);
                table.push(Some(target));
            }
        }
    }

    pub fn field_offset(&self, field: FieldId) -> i32 {
        self.field_offsets[&field]
    }

    pub fn own_fields(&self, class: ClassId) -> &[FieldId] {
        self.own_fields.get(&class).map_or(&[], Vec::as_slice)
    }

    /// With the inherited ones, in the order of their offsets.
    pub fn fields_of(&self, program: &Program, class: ClassId) -> Vec<FieldId> {
        let classes: Vec<ClassId> = program.superclasses(class).collect();
        classes.into_iter().rev().flat_map(|class| self.own_fields(class)).copied().collect()
    }

    pub fn shape(&self, class: ClassId) -> Shape {
        self.shapes.get(&class).copied().unwrap_or(HEADER_ONLY)
    }

    pub fn column_offset(&self, column: Column) -> i32 {
        entry_offset(self.columns.iter().take_while(|&&other| other != column).count())
    }

    pub fn only_target(&self, selector: MethodId) -> Option<MethodId> {
        self.only_targets.get(&selector).copied()
    }

    /// The distance from a descriptor to the address of its method for `selector`.
    pub fn method_offset(&self, selector: MethodId) -> i32 {
        entry_offset(self.columns.len() + self.slots[&selector])
    }

    pub fn table(&self, class: ClassId) -> &[Option<MethodId>] {
        self.tables.get(&class).map_or(&[], Vec::as_slice)
    }

    /// Where the descriptor stands among the others. Those of classes without instances come last.
    pub fn rank(&self, class: ClassId) -> usize {
        self.ranks.get(&class).copied().unwrap_or(usize::MAX)
    }

    pub fn arrays(&self) -> &[ClassId] {
        &self.arrays
    }

    /// The descriptors that an instance of `target` can have, in ascending order.
    pub fn ranges(&self, program: &Program, linked: &Linked, target: ClassId) -> Vec<ClassRange> {
        let arrays = self.arrays.iter().filter(|&&array| program.is_subtype(array, target));
        let members = linked.subtypes.get(&target).into_iter().flatten().chain(arrays);
        let mut ranks: Vec<usize> = members.map(|&class| self.rank(class)).collect();
        ranks.sort_unstable();
        let runs = ranks.chunk_by(|&previous, &next| next <= previous + 1);
        runs.map(|run| (self.order[run[0]], self.order[run[run.len() - 1]])).collect()
    }
}

/// The distance from a table in the code to its entry: the operand of that `ldc`.
pub fn entry_offset(index: usize) -> i32 {
    2 * index as i32 + 1
}
