//! The primitive types: their widening, their promotion and their boxes.

use super::{Primitive, Type};
use crate::check::Checker;
use crate::check::symbols::ClassId;

const BOXES: [(Primitive, &str); 8] = [
    (Primitive::Boolean, "java.lang.Boolean"),
    (Primitive::Byte, "java.lang.Byte"),
    (Primitive::Short, "java.lang.Short"),
    (Primitive::Char, "java.lang.Character"),
    (Primitive::Int, "java.lang.Integer"),
    (Primitive::Long, "java.lang.Long"),
    (Primitive::Float, "java.lang.Float"),
    (Primitive::Double, "java.lang.Double"),
];

impl Primitive {
    pub fn named(keyword: &str) -> Option<Primitive> {
        BOXES
            .iter()
            .map(|&(primitive, _)| primitive)
            .find(|primitive| format!("{primitive:?}").to_lowercase() == keyword)
    }

    pub fn is_numeric(self) -> bool {
        self != Primitive::Boolean
    }

    pub fn is_integral(self) -> bool {
        self.widens_to(Primitive::Long)
    }

    /// Whether a value converts without a cast (JLS 5.1.2); true of the type itself.
    pub fn widens_to(self, target: Primitive) -> bool {
        match (self, target) {
            _ if self == target => true,
            (Primitive::Boolean, _) | (_, Primitive::Char) => false,
            _ => (self as u8) < target as u8,
        }
    }

    /// The type in which an operator works on two numbers (JLS 5.6).
    pub fn promoted_with(self, other: Primitive) -> Primitive {
        [Primitive::Double, Primitive::Float, Primitive::Long]
            .into_iter()
            .find(|&wide| self == wide || other == wide)
            .unwrap_or(Primitive::Int)
    }

    pub fn promoted(self) -> Primitive {
        self.promoted_with(Primitive::Int)
    }
}

impl Checker {
    pub fn box_class(&mut self, primitive: Primitive) -> ClassId {
        self.library_class(BOXES[primitive as usize].1)
    }

    /// A primitive's box; any other type as it is.
    pub fn boxed(&mut self, ty: &Type) -> Type {
        ty.as_primitive().map_or_else(|| ty.clone(), |primitive| Type::raw(self.box_class(primitive)))
    }

    /// The primitive that `ty` is, or is the box of.
    pub fn unboxed(&self, ty: &Type) -> Option<Primitive> {
        match self.symbols.follow(ty) {
            Type::Primitive(primitive) => Some(*primitive),
            Type::Class(ty) => {
                let name = self.symbols[ty.class].binary_name;
                BOXES.iter().find(|(_, box_name)| name == *box_name).map(|&(primitive, _)| primitive)
            }
            Type::Variable(variable) => self.unboxed(&self.symbols[*variable].upper),
            Type::Intersection(parts) => self.unboxed(&parts[0]),
            _ => None,
        }
    }

    pub fn string_type(&mut self) -> Type {
        Type::raw(self.library_class("java.lang.String"))
    }

    pub fn is_string(&self, ty: &Type) -> bool {
        self.is_class_named(&self.symbols.erasure(ty), "java.lang.String")
    }

    /// Asks by name, so that the class need not be loaded.
    pub fn is_class_named(&self, ty: &Type, binary_name: &str) -> bool {
        ty.as_class().is_some_and(|class| self.symbols[class].binary_name == binary_name)
    }
}
