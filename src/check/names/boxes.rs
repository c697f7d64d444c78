//! The classes that box the primitive types, and `String`.

use super::Names;
use crate::symbols::{BOXES, ClassId, Primitive, Type};

impl Names<'_> {
    pub fn box_class(&mut self, primitive: Primitive) -> ClassId {
        self.library_class(BOXES[primitive as usize].1)
    }

    /// A primitive's box; any other type as it is.
    pub fn boxed(&mut self, ty: &Type) -> Type {
        ty.as_primitive().map_or_else(|| ty.clone(), |primitive| Type::raw(self.box_class(primitive)))
    }

    pub fn string_type(&mut self) -> Type {
        Type::raw(self.library_class("java.lang.String"))
    }
}
