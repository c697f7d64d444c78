//! The rules for a written type that can be checked only once every header is known.

use ssm_source::Span;

use crate::Checker;
use crate::types::{ClassType, Type, Wildcard};

impl Checker {
    pub(crate) fn check_written_types(&mut self) {
        for (ty, span) in std::mem::take(&mut self.registry.unchecked_types) {
            match &ty {
                Type::Class(ty) => self.check_bounds(ty, span),
                intersection => self.check_intersection(intersection.parts(), span),
            }
        }
    }

    fn check_bounds(&mut self, ty: &ClassType, span: Span) {
        self.complete_header(ty.class);
        let parameters = self.symbols[ty.class].type_parameters.clone();
        for (&parameter, argument) in parameters.iter().zip(ty.arguments()) {
            let bound = self.symbols[parameter].upper.substitute(&parameters, ty.arguments());
            let fits = match (argument, argument.parts()) {
                (Type::Wildcard(wildcard), [limit @ Type::Class(_)]) if matches!(**wildcard, Wildcard::Super(_)) => {
                    self.is_erased_subtype(limit, &bound)
                }
                (Type::Wildcard(_), [limit]) => {
                    self.is_castable_reference(&self.symbols.erasure(limit), &self.symbols.erasure(&bound))
                }
                (Type::Wildcard(_), _) => true,
                _ => matches!(bound, Type::Wildcard(_)) || self.is_subtype_unchecked(argument, &bound),
            };
            if !fits {
                let (argument, bound, name) = (self.show(argument), self.show(&bound), self.symbols[parameter].name);
                self.error(span, format!("`{argument}` cannot stand for `{name}`, which must be a `{bound}`"));
            }
        }
    }
}
