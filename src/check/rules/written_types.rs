//! The rules for a written type that can be checked only once every header is known.

use ssm_source::Span;

use crate::diagnostics::with_article;
use crate::symbols::{ClassType, Type, Wildcard};
use crate::types::Types;

pub fn check_written_types(types: &mut Types) {
    for (ty, span) in types.names.classes.take_unchecked_types() {
        match &ty {
            Type::Class(ty) => check_bounds(types, ty, span),
            intersection => super::intersections::check_intersection(types, intersection.parts(), span),
        }
    }
}

fn check_bounds(types: &mut Types, ty: &ClassType, span: Span) {
    types.names.complete_header(ty.class);
    let parameters = types.symbols()[ty.class].type_parameters.clone();
    for (&parameter, argument) in parameters.iter().zip(ty.arguments()) {
        let bound = types.symbols()[parameter].upper.substitute(&parameters, ty.arguments());
        let fits = match (argument, argument.parts()) {
            (Type::Wildcard(wildcard), [limit @ Type::Class(_)]) if matches!(**wildcard, Wildcard::Super(_)) => {
                types.is_erased_subtype(limit, &bound)
            }
            (Type::Wildcard(_), [limit]) => {
                types.is_castable_reference(&types.symbols().erasure(limit), &types.symbols().erasure(&bound))
            }
            (Type::Wildcard(_), _) => true,
            _ => matches!(bound, Type::Wildcard(_)) || types.is_subtype_unchecked(argument, &bound),
        };
        if !fits {
            let (argument, bound, name) =
                (types.symbols().show(argument), types.symbols().show(&bound), types.symbols()[parameter].name.clone());
            types
                .error(span, format!("`{argument}` cannot stand for `{name}`, which must be {}", with_article(&bound)));
        }
    }
}
