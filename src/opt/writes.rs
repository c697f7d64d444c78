//! Which memory some code may change, told apart by type: a store to one field or kind of array changes no other.
//!
//! Only code that completes counts. What is written on the way to a throw is seen only by a handler, and a `Try`
//! is taken to write everything.

use std::ops::BitOrAssign;

use mjc_tree::{Callee, ExpressionKind, FieldId, Place, StatementKind, Type};

use crate::walk::Subtree;

/// A bit for each kind of array element. The other bits are shared among the fields.
#[derive(Clone, Copy, Default)]
pub struct Writes(u128);

const KINDS_OF_ELEMENT: u32 = 5;
/// Natives that change no memory, besides those that yield a floating-point number.
const READING_NATIVES: [&str; 5] = ["addressOf", "objectAt", "peek", "printLine", "putChar"];

impl Writes {
    pub const NOTHING: Writes = Writes(0);
    pub const EVERYTHING: Writes = Writes(u128::MAX);
    const ALL_ELEMENTS: Writes = Writes((1 << KINDS_OF_ELEMENT) - 1);

    pub fn field(field: FieldId) -> Writes {
        Writes(1 << (KINDS_OF_ELEMENT + field.0 % (u128::BITS - KINDS_OF_ELEMENT)))
    }

    /// The types that are words share a bit, since any of them may stand for an `int`.
    pub fn element(ty: Type) -> Writes {
        let kinds = [Type::Reference, Type::Long, Type::Float, Type::Double];
        Writes(1 << kinds.iter().position(|&kind| kind == ty).unwrap_or(kinds.len()))
    }

    pub fn place(place: &Place, ty: Type) -> Writes {
        match *place {
            Place::Local(_) => Writes::NOTHING,
            Place::Static { field, .. } | Place::Field { field, .. } => Writes::field(field),
            Place::Element { .. } => Writes::element(ty),
        }
    }

    /// A native may fill in the fields of an object that it makes, but of no other.
    pub fn native(name: &str, result: Type) -> Writes {
        match name {
            "call" | "makeSpareError" | "markFrames" => Writes::EVERYTHING,
            _ if result.is_floating() || READING_NATIVES.contains(&name) => Writes::NOTHING,
            _ => Writes::ALL_ELEMENTS,
        }
    }

    /// What a node writes by itself, apart from its children and the methods that it calls.
    pub fn of_node(node: &Subtree<'_>) -> Writes {
        match node {
            Subtree::Expression(expression) => {
                use ExpressionKind::*;
                match &expression.kind {
                    Assign { place, .. } | Update { place, .. } => Writes::place(place, expression.ty),
                    Call { callee: Callee::Native(name), .. } => Writes::native(name, expression.ty),
                    Constant(_) | Read(_) | Length { .. } | Unary { .. } | Binary { .. } | Convert(_) => {
                        Writes::NOTHING
                    }
                    Logical { .. } | Conditional { .. } | Call { .. } | New { .. } | NewArray { .. } => Writes::NOTHING,
                    ArrayOf { .. } | InstanceOf { .. } | Cast { .. } | NonNull(_) | Block { .. } => Writes::NOTHING,
                }
            }
            Subtree::Statement(statement) if matches!(statement.kind, StatementKind::Try { .. }) => Writes::EVERYTHING,
            Subtree::Statement(_) => Writes::NOTHING,
        }
    }

    pub fn overlaps(self, other: Writes) -> bool {
        self.0 & other.0 != 0
    }
}

impl BitOrAssign for Writes {
    fn bitor_assign(&mut self, other: Writes) {
        self.0 |= other.0;
    }
}
