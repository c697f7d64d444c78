//! The classes that box the primitive types, and `String`.

use super::{Primitive, Type};
use crate::Checker;
use crate::symbols::ClassId;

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
