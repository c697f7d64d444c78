//! Which values convert to which types, primitive ones included (JLS 5).

use super::Types;
use crate::symbols::{Primitive, Type};

impl Types<'_> {
    /// By widening, and if `may_box` also by boxing or unboxing (JLS 5.3).
    pub fn is_convertible(&mut self, source: &Type, target: &Type, may_box: bool) -> bool {
        match (source, target) {
            (Type::Error, _) | (_, Type::Error) => true,
            (Type::Primitive(source), Type::Primitive(target)) => source.widens_to(*target),
            (Type::Void, _) | (_, Type::Void) => false,
            (Type::Primitive(_), _) => {
                may_box && {
                    let boxed = self.names.boxed(source);
                    self.is_subtype(&boxed, target)
                }
            }
            (_, Type::Primitive(target)) => may_box && self.unboxes_to(source, *target),
            _ => self.is_subtype_unchecked(source, target),
        }
    }

    /// An inference variable becomes the box that its bounds name, or else the box of `target` (JLS 18.5.2.1).
    fn unboxes_to(&mut self, source: &Type, target: Primitive) -> bool {
        let &Type::Inference(variable) = self.symbols().follow(source) else {
            return self.symbols().unboxed(source).is_some_and(|source| source.widens_to(target));
        };
        let bounds = &self.symbols()[variable];
        let primitive =
            bounds.lower.iter().chain(&bounds.upper).find_map(|bound| self.symbols().unboxed(bound)).unwrap_or(target);
        let boxed = self.names.boxed(&Type::Primitive(primitive));
        primitive.widens_to(target) && self.is_same_type(source, &boxed)
    }

    /// JLS 5.5.
    pub fn is_castable(&mut self, source: &Type, target: &Type) -> bool {
        match (source.as_primitive(), target.as_primitive()) {
            (Some(source), Some(target)) => source.is_numeric() == target.is_numeric(),
            (Some(_), None) => self.is_convertible(source, target, true),
            (None, Some(primitive)) => match self.symbols().unboxed(source) {
                Some(unboxed) => unboxed.widens_to(primitive),
                None => {
                    *source != Type::Null && {
                        let boxed = self.names.boxed(target);
                        self.is_castable_reference(source, &boxed)
                    }
                }
            },
            (None, None) => self.is_castable_reference(source, target),
        }
    }
}
