//! Types, type arguments and type parameters. Annotations on types are read and dropped.

use chumsky::prelude::*;
use ssm_source::Span;

use super::combinators::*;
use super::lookahead::{continues_name, starts_dimension};
use super::state::{Expected, State};
use super::{Rules, restrictions};
use crate::ast::*;
use crate::limits::MAX_DIMENSIONS;
use crate::token::Kind;

/// Type = ElementType Dimensions
pub fn ty(rules: &Rules) -> Rule<Type> {
    one_word_type().map(|ty| (ty, 0)).or(element_type(rules).then(dimensions(rules))).build(
        |(element, dimensions), span, state| {
            restrictions::plain_type(&element, state);
            array_of(element, dimensions, span, state)
        },
    )
}

/// The `int` of `int n` or the `Shape` of `Shape s`. Most types are of this form, and it needs no trying of the others.
fn one_word_type() -> impl Parse<Type> {
    take(|next| {
        let span = Some(next).filter(|next| next.after(1).is(Kind::Identifier))?.span();
        let kind = match next.name().filter(|&name| name != "_") {
            Some(name) => {
                TypeKind::Named(vec![TypeSegment { name: Identifier { name: name.clone(), span }, arguments: None }])
            }
            None => TypeKind::Primitive(next.kind().primitive()?),
        };
        Some(Type { kind, span })
    })
}

/// ResultType = "void" | Type
pub fn result_type(rules: &Rules) -> Rule<Type> {
    token(Kind::Void).map(|span| Type { kind: TypeKind::Void, span }).or(rules.ty.clone()).rule()
}

/// LocalType = "var" | Type
pub fn local_type(rules: &Rules) -> Rule<Type> {
    let var = ahead(|next| next.after(1).is(Kind::Identifier)).ignore_then(word("var"));
    var.map(|span| Type { kind: TypeKind::Var, span }).or(result_type(rules)).rule()
}

/// ElementType = Annotation* (PrimitiveType | TypeSegment ("." TypeSegment)*)
/// TypeSegment = Annotation* Identifier (TypeArguments | "<" ">")?
pub fn element_type(rules: &Rules) -> Rule<Type> {
    let diamond = ahead(|next| next.is(Kind::Less) && next.after(1).kind().begins_with_greater())
        .then(token(Kind::Less))
        .then(closing_angle())
        .to(Vec::new());
    let segment = annotations(rules)
        .ignore_then(identifier())
        .then(diamond.or(rules.type_arguments.clone()).or_not())
        .node(|(name, arguments), _| TypeSegment { name, arguments });
    let dot = ahead(continues_name).then(token(Kind::Dot));
    let named = gathered(segment.separated_by(dot).at_least(1)).map(TypeKind::Named);
    let primitive = take(|next| next.kind().primitive().map(TypeKind::Primitive));
    annotations(rules)
        .ignore_then(primitive.or(named).expecting(Expected::Type).node(|kind, span| Type { kind, span }))
        .rule()
}

/// Dimensions = (Annotation* "[" "]")*
pub fn dimensions(rules: &Rules) -> Rule<usize> {
    ahead(starts_dimension).then(annotations(rules)).then(empty().in_brackets()).repeated().count().rule()
}

/// The type of arrays of `element` that has `dimensions` more than it.
pub fn array_of(element: Type, dimensions: usize, span: Span, state: &mut State) -> Type {
    if dimensions == 0 {
        return element;
    }
    let inner = std::iter::successors(Some(&element), |ty| match &ty.kind {
        TypeKind::Array(inner) => Some(&**inner),
        _ => None,
    });
    if inner.count() - 1 + dimensions > MAX_DIMENSIONS {
        state.error(span, format!("too many dimensions: the limit is {MAX_DIMENSIONS} levels of nesting for an array"));
        return element;
    }
    (0..dimensions).fold(element, |inner, _| Type { kind: TypeKind::Array(Box::new(inner)), span })
}

/// TypeArguments = "<" TypeArgument ("," TypeArgument)* ">"
/// TypeArgument = Annotation* ("?" (("extends" | "super") Type)? | Type)
pub fn type_arguments(rules: &Rules) -> Rule<Vec<Type>> {
    let bound = |keyword| token(keyword).ignore_then(rules.ty.clone().map(Box::new));
    let wildcard = token(Kind::Question)
        .ignore_then(
            bound(Kind::Extends).map(WildcardBound::Extends).or(bound(Kind::Super).map(WildcardBound::Super)).or_not(),
        )
        .node(|bound, span| Type { kind: TypeKind::Wildcard(bound.unwrap_or(WildcardBound::None)), span });
    let argument = annotations(rules).ignore_then(wildcard.or(rules.ty.clone()));
    argument.list(Kind::Comma).nested().delimited_by(token(Kind::Less), closing_angle()).rule()
}

/// TypeArguments?, of a method or a constructor
pub fn optional_type_arguments(rules: &Rules) -> impl Parse<Vec<Type>> + use<> {
    let arguments = rules.type_arguments.clone().build(|arguments, _, state| {
        if let Some(wildcard) = arguments.iter().find(|argument| matches!(argument.kind, TypeKind::Wildcard(_))) {
            state.error(wildcard.span, "the type argument of a method cannot be `?`");
        }
        arguments
    });
    ahead(|next| next.is(Kind::Less)).ignore_then(arguments).or_not().map(Option::unwrap_or_default)
}

/// TypeParameters = ("<" TypeParameter ("," TypeParameter)* ">")?
/// TypeParameter = Annotation* Identifier ("extends" Type ("&" Type)*)?
pub fn type_parameters(rules: &Rules) -> Rule<Vec<TypeParameter>> {
    let parameter = annotations(rules)
        .ignore_then(type_name())
        .then(clause(token(Kind::Extends), rules.ty.clone().list(Kind::Ampersand)))
        .node(|(name, bounds), _| TypeParameter { name, bounds });
    clause(token(Kind::Less), parameter.list(Kind::Comma).then_ignore(closing_angle()))
}

/// TypeList = Type ("," Type)*
pub fn type_list(rules: &Rules) -> Rule<Vec<Type>> {
    rules.ty.clone().list(Kind::Comma).rule()
}

/// TypeName = Identifier, but not "var", "yield", "record", "sealed" or "permits"
pub fn type_name() -> Rule<Identifier> {
    identifier().build(|name, _, state| {
        restrictions::type_name(&name, state);
        name
    })
}

fn closing_angle() -> impl Parse<()> {
    take(|next| next.kind().begins_with_greater().then_some(())).expecting(Expected::Token(Kind::Greater))
}

pub fn annotations(rules: &Rules) -> impl Parse<()> + use<> {
    ahead(|next| next.is(Kind::At)).then(rules.annotation.clone()).repeated()
}
