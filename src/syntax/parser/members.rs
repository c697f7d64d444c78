//! What a class holds: fields, methods, constructors, initialiser blocks and other classes.

use std::sync::Arc;

use chumsky::prelude::*;
use ssm_source::Span;

use super::combinators::*;
use super::lookahead::{Lookahead, is_inside_braces, may_start_class};
use super::modifiers::annotation_value;
use super::recovery::recovering;
use super::state::{Area, Expected, State};
use super::types::{array_of, dimensions, result_type, type_list, type_parameters};
use super::variables::{UntypedDeclarator, parameters};
use super::{Rules, classes};
use crate::ast::*;
use crate::token::Kind;

/// A member whose modifiers have not been attached yet.
#[derive(Clone)]
enum Unmodified {
    Class(Box<ClassDeclaration>),
    Initializer(Block),
    Method(Box<MethodDeclaration>),
    Fields(Type, Vec<UntypedDeclarator>),
}

/// Members = (DeferredMethod | Member | ";")*
pub fn members(rules: &Rules) -> Rule<Vec<Member>> {
    let member = token(Kind::Semicolon).to(None).or(deferred_method().or(member(rules)).map(Some));
    let members = ahead(is_inside_braces).ignore_then(recovering(member, Area::ClassBody, |_| None)).many();
    members.node(|members, _| members.into_iter().flatten().collect())
}

/// DeferredMethod = SkippedHeader (SkippedBody | ";")
fn deferred_method() -> impl Parse<Member> {
    let header =
        take(|next| next.is(Kind::SkippedHeader).then(|| (next.tokens.linked_name(next.index).clone(), next.span())));
    let rest = take(|next| Some((next.span(), next.is(Kind::SkippedBody))));
    header.then(rest).map(|((name, header), (rest, has_body))| {
        Member::DeferredMethod(DeferredMethod { name, header, rest, has_body })
    })
}

/// Member = Modifiers (Class | Block | Method | Fields)
fn member(rules: &Rules) -> Rule<Member> {
    let unmodified = choice((
        ahead(may_start_class).ignore_then(rules.class.clone()).map(|class| Unmodified::Class(Box::new(class))),
        rules.block.clone().map(Unmodified::Initializer),
        ahead(starts_method).ignore_then(method(rules)).map(Unmodified::Method),
        fields(rules),
    ));
    rules.modifiers.clone().then(unmodified.expecting(Expected::Member)).build(with_modifiers)
}

/// FileMember = Modifiers (Class | Method | Fields), but no constructor
pub fn file_member(rules: &Rules) -> Rule<Member> {
    let starts_fields = |next: Lookahead| {
        let name = next.past_type().filter(|name| name.is(Kind::Identifier));
        name.is_some_and(|name| {
            matches!(name.after(1).kind(), Kind::Assign | Kind::Semicolon | Kind::Comma | Kind::OpenBracket)
        })
    };
    let unmodified = choice((
        rules.class.clone().map(|class| Unmodified::Class(Box::new(class))),
        ahead(|next| starts_method(next) && !starts_constructor(next))
            .ignore_then(method(rules))
            .map(Unmodified::Method),
        ahead(starts_fields).ignore_then(fields(rules)),
    ));
    rules.modifiers.clone().then(unmodified.expecting(Expected::Class)).build(with_modifiers)
}

fn starts_method(next: Lookahead) -> bool {
    let has_result = next.past_type().is_some_and(|name| name.after(1).is(Kind::OpenParen));
    has_result || matches!(next.kind(), Kind::Less | Kind::Void) || starts_constructor(next)
}

fn starts_constructor(next: Lookahead) -> bool {
    next.is(Kind::Identifier) && matches!(next.after(1).kind(), Kind::OpenParen | Kind::OpenBrace)
}

fn with_modifiers((modifiers, member): (Modifiers, Unmodified), span: Span, state: &mut State) -> Member {
    match member {
        Unmodified::Class(class) => Member::Class(classes::with_modifiers(*class, modifiers, span, state)),
        Unmodified::Method(method) => Member::Method(Arc::new(MethodDeclaration { modifiers, ..*method })),
        Unmodified::Fields(ty, declarators) => {
            let declarators =
                declarators.into_iter().map(|declarator| Arc::new(declarator.typed(&ty, state))).collect();
            Member::Field(FieldDeclaration { modifiers, declarators, span })
        }
        Unmodified::Initializer(body) => {
            let is_static = modifiers.has(Modifier::Static);
            if modifiers.written.len() + modifiers.annotations.len() > usize::from(is_static) {
                state.error(Span { end: body.span.start, ..span }, "only `static` can stand before a block in a class");
            }
            Member::Initializer(Arc::new(Initializer { is_static, body, span }))
        }
    }
}

/// Fields = Type Declarators ";"
fn fields(rules: &Rules) -> Rule<Unmodified> {
    (rules.ty.clone().then(rules.declarators.clone()))
        .then_ignore(token(Kind::Semicolon))
        .node(|(ty, declarators), _| Unmodified::Fields(ty, declarators))
}

/// Method = TypeParameters Signature ("throws" TypeList)? ("default" AnnotationValue)? (";" | Block)
fn method(rules: &Rules) -> Rule<Box<MethodDeclaration>> {
    let throws = clause(token(Kind::Throws), type_list(rules));
    let default_value = token(Kind::Default).ignore_then(annotation_value(rules)).or_not();
    let body = choice((
        token(Kind::Semicolon).to(None),
        token(Kind::SkippedBody).map(|span| Some(Body::Deferred(span))),
        rules.block.clone().map(|block| Some(Body::Parsed(block))),
    ));
    group((type_parameters(rules), signature(rules), throws, default_value, body.expecting(Expected::MethodBody))).node(
        |(type_parameters, (kind, result, name, parameters), throws, default_value, body), _| {
            let modifiers = Modifiers::default();
            Box::new(MethodDeclaration {
                modifiers,
                kind,
                type_parameters,
                result,
                name,
                parameters,
                throws,
                body,
                default_value,
            })
        },
    )
}

/// Signature = Identifier Parameters? | ResultType Identifier Parameters Dimensions
fn signature(rules: &Rules) -> Rule<(MethodKind, Type, Identifier, Vec<Parameter>)> {
    let parameters = parameters(rules);
    let constructor = identifier().then(parameters.clone().or_not()).map(|(name, parameters)| {
        let kind = if parameters.is_some() { MethodKind::Constructor } else { MethodKind::CompactConstructor };
        (kind, Type { kind: TypeKind::Void, span: name.span }, name, parameters.unwrap_or_default())
    });
    let method = group((result_type(rules), identifier(), parameters, dimensions(rules))).build(
        |(result, name, parameters, dimensions), span, state| {
            if matches!(result.kind, TypeKind::Void) && dimensions > 0 {
                state.error(span, "there are no arrays of `void`");
            }
            let type_span = result.span;
            (MethodKind::Method, array_of(result, dimensions, type_span, state), name, parameters)
        },
    );
    ahead(starts_constructor).ignore_then(constructor).or(method).rule()
}
