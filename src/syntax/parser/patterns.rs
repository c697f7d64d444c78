//! Patterns, as they stand after `instanceof` and `case`.

use chumsky::prelude::*;

use super::combinators::{Parse, Rule, ahead, variable_name};
use super::lookahead::Lookahead;
use super::types::local_type;
use super::{Rules, restrictions};
use crate::ast::{Modifier, Modifiers, Pattern, PatternKind, Type, TypeKind};
use crate::token::Kind;

/// Pattern = Type "(" (Component ("," Component)*)? ")" | Modifiers LocalType VariableName?
/// Component = "_" | Pattern, with its name
pub fn pattern(rules: &Rules) -> Rule<Pattern> {
    let anything = ahead(|next| next.is_word("_")).ignore_then(variable_name()).node(|name, span| {
        let (modifiers, ty) = (Modifiers::default(), Type { kind: TypeKind::Var, span });
        Pattern { kind: PatternKind::Type { modifiers, ty, name: Some(name) }, span }
    });
    let component = anything.or(rules.pattern.clone()).build(|component, span, state| {
        if let PatternKind::Type { name: None, .. } = component.kind {
            state.error(span, "this pattern needs a variable after its type, or `_`");
        }
        component
    });
    let record = ahead(starts_record_pattern)
        .ignore_then(rules.ty.clone())
        .then(component.comma_separated().in_parentheses())
        .build(|(ty, components), span, state| {
            state.newer_syntax.push(("a record pattern", span));
            Pattern { kind: PatternKind::Record { ty, components }, span }
        });
    let typed = group((rules.modifiers.clone(), local_type(rules), variable_name().or_not())).build(
        |(modifiers, ty, name), span, state| {
            restrictions::only_final(&modifiers, "a pattern variable", state);
            if let (Some(span), None) = (modifiers.span_of(Modifier::Final), &name) {
                state.error(span, "`final` needs a variable here, as in `instanceof final String s`");
            }
            Pattern { kind: PatternKind::Type { modifiers, ty, name }, span }
        },
    );
    record.or(typed).rule()
}

/// OuterPattern = Pattern, but not with "var"
pub fn outer_pattern(rules: &Rules) -> Rule<Pattern> {
    rules.pattern.clone().build(|pattern, _, state| {
        if let PatternKind::Type { ty: Type { kind: TypeKind::Var, span }, .. } = pattern.kind {
            state.error(span, "`var` can stand only in a pattern inside another; write the type out");
        }
        pattern
    })
}

fn starts_record_pattern(next: Lookahead) -> bool {
    next.past_type().is_some_and(|rest| rest.is(Kind::OpenParen))
}

/// After `case`, where a constant could stand too.
pub fn starts_pattern(next: Lookahead) -> bool {
    matches!(next.kind(), Kind::Final | Kind::At)
        || next.past_type().is_some_and(|rest| matches!(rest.kind(), Kind::Identifier | Kind::OpenParen))
}
