//! Modifiers and annotations.

use chumsky::prelude::*;
use mjc_base::name::Name;
use ssm_source::{Diagnostic, Span};

use super::Rules;
use super::combinators::*;
use super::lookahead::starts_contextual_modifier;
use super::state::State;
use crate::ast::*;
use crate::token::Kind;

#[derive(Clone)]
enum Item {
    Keyword(Modifier, Span),
    Annotation(Annotation),
}

/// Modifiers = (Modifier | Annotation)*
pub fn modifiers(rules: &Rules) -> Rule<Modifiers> {
    let keyword = take(|next| Some(Item::Keyword(modifier(next.kind())?, next.span())));
    let non_sealed = word("non").then(token(Kind::Minus)).then(word("sealed")).to(Modifier::NonSealed);
    let contextual = ahead(starts_contextual_modifier)
        .ignore_then(word("sealed").to(Modifier::Sealed).or(non_sealed).node(Item::Keyword));
    let annotation = ahead(|next| next.is(Kind::At) && !next.after(1).is(Kind::Interface))
        .ignore_then(rules.annotation.clone().map(Item::Annotation));
    choice((keyword, contextual, annotation)).many().build(|items, _, state| gather(items, state))
}

fn modifier(kind: Kind) -> Option<Modifier> {
    Some(match kind {
        Kind::Public => Modifier::Public,
        Kind::Protected => Modifier::Protected,
        Kind::Private => Modifier::Private,
        Kind::Abstract => Modifier::Abstract,
        Kind::Default => Modifier::Default,
        Kind::Static => Modifier::Static,
        Kind::Final => Modifier::Final,
        Kind::Transient => Modifier::Transient,
        Kind::Volatile => Modifier::Volatile,
        Kind::Synchronized => Modifier::Synchronized,
        Kind::Native => Modifier::Native,
        Kind::Strictfp => Modifier::Strictfp,
        _ => return None,
    })
}

fn gather(items: Vec<Item>, state: &mut State) -> Modifiers {
    let mut modifiers = Modifiers::default();
    for item in items {
        match item {
            Item::Annotation(annotation) => modifiers.annotations.push(annotation),
            Item::Keyword(modifier, span) => match modifiers.span_of(modifier) {
                Some(first) => state.report(
                    Diagnostic::error(span, format!("`{}` is written twice", modifier.keyword()))
                        .related(first, "and here"),
                ),
                None => {
                    modifiers.set = modifiers.set.with(modifier);
                    modifiers.written.push((modifier, span));
                }
            },
        }
    }
    modifiers
}

/// Annotation = "@" Identifier ("." Identifier)* ("(" (Argument ("," Argument)*)? ")")?
/// Argument = (Identifier "=")? AnnotationValue
pub fn annotation(rules: &Rules) -> Rule<Annotation> {
    let name = ahead(|next| next.after(1).is(Kind::Assign)).ignore_then(identifier()).then_ignore(token(Kind::Assign));
    let argument = name.or_not().then(annotation_value(rules)).node(|(name, value), span| {
        (
            name.is_some(),
            AnnotationArgument { name: name.unwrap_or(Identifier { name: Name::new("value"), span }), value },
        )
    });
    let arguments = clause(token(Kind::OpenParen), argument.comma_separated().then_ignore(token(Kind::CloseParen)));
    token(Kind::At).ignore_then(identifier().list(Kind::Dot)).then(arguments).build(|(path, arguments), span, state| {
        if let Some((_, unnamed)) = arguments.iter().find(|(is_named, _)| !is_named && arguments.len() > 1) {
            state.error(unnamed.name.span, "where an annotation has several values, each needs a name: `name = value`");
        }
        Annotation { path, arguments: arguments.into_iter().map(|(_, argument)| argument).collect(), span }
    })
}

/// AnnotationValue = Annotation | "{" (AnnotationValue ("," AnnotationValue)*)? ","? "}" | Expression
pub fn annotation_value(rules: &Rules) -> Rule<AnnotationValue> {
    recursive(|value| {
        choice((
            rules.annotation.clone().map(AnnotationValue::Annotation),
            super::variables::braced_list(value).map(AnnotationValue::Array),
            rules.expression.clone().map(AnnotationValue::Expression),
        ))
    })
    .rule()
}
