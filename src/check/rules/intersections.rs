//! `A & B` stands for a class that inherits from both, so its parts must agree as supertypes do (JLS 4.9).

use ssm_source::Span;

use crate::diagnostics::with_article;
use crate::symbols::{ClassType, MethodId, Symbols, Type};
use crate::types::Types;

pub fn check_intersection(types: &mut Types, parts: &[Type], span: Span) {
    let classes: Vec<&ClassType> =
        parts.iter().filter_map(|part| if let Type::Class(ty) = part { Some(ty) } else { None }).collect();
    for (index, &later) in classes.iter().enumerate() {
        for &earlier in &classes[..index] {
            if let Some(clash) = ancestor_clash(types, earlier, later).or_else(|| method_clash(types, earlier, later)) {
                let [one, other] = [earlier, later].map(|ty| types.symbols().show(&Type::Class(ty.clone())));
                return types.error(
                    span,
                    format!("no class can be both {} and {}: {clash}", with_article(&one), with_article(&other)),
                );
            }
        }
    }
}

fn ancestor_clash(types: &mut Types, one: &ClassType, other: &ClassType) -> Option<String> {
    types.names.ancestors(other.class).iter().find_map(|&ancestor| {
        let views =
            [types.names.class_as_super(one, ancestor)?, types.names.class_as_super(other, ancestor)?].map(Type::Class);
        (!types.is_same_type(&views[0], &views[1]))
            .then(|| format!("they give `{}` different type arguments", types.symbols().show_class(ancestor)))
    })
}

fn method_clash(types: &mut Types, one: &ClassType, other: &ClassType) -> Option<String> {
    for name in types.inherited_names(other.class, Symbols::method_names) {
        for second in types.nearest_methods(other.class, &name) {
            for first in types.nearest_methods(one.class, &name) {
                if have_clashing_results(types, (first, one), (second, other)) {
                    return Some(format!(
                        "their methods `{}` have different result types",
                        types.symbols().show_method(second)
                    ));
                }
            }
        }
    }
    None
}

fn have_clashing_results(types: &mut Types, one: (MethodId, &ClassType), other: (MethodId, &ClassType)) -> bool {
    let is_inheritable =
        |method: MethodId| !types.symbols()[method].is_static() && !types.symbols()[method].is_private();
    if !is_inheritable(one.0) || !is_inheritable(other.0) || types.symbols()[one.0].is_constructor() {
        return false;
    }
    let [mut first, mut second] = [one, other].map(|(method, site)| {
        let mut signature = types.signature_types(method, one.0, site);
        signature.truncate(types.symbols()[method].parameters.len() + 1);
        signature
    });
    let [Some(first_result), Some(second_result)] = [first.pop(), second.pop()] else { return false };
    types.are_same_types(&first, &second)
        && !super::inheritance::may_return(types, &first_result, &second_result, true)
        && !super::inheritance::may_return(types, &second_result, &first_result, true)
}
