//! Primary expressions, and the selectors that follow them: fields, calls, indices and method references.

use std::sync::Arc;

use chumsky::prelude::*;
use ssm_source::{Diagnostic, Span};

use super::combinators::*;
use super::expressions::step_operator;
use super::lookahead::{Lookahead, stands_alone, starts_type_in_expression};
use super::state::{Expected, State};
use super::types::{annotations, array_of, dimensions, element_type, optional_type_arguments, result_type};
use super::{Rules, restrictions};
use crate::ast::*;
use crate::token::Kind;

/// What is applied to the expression before it, or to none.
#[derive(Clone)]
enum Selector {
    Name(Identifier),
    Call(Box<Call>),
    ConstructorCall(Box<ConstructorCall>),
    New(Box<New>),
    This,
    Super,
}

#[derive(Clone)]
enum Suffix {
    Selector(Selector),
    Index(Expression),
    Reference(Vec<Type>, Option<Identifier>),
}

/// Atom = Literal | Identifier, with nothing attached to it
///
/// Postfix takes these too. But most operands are atoms, and this spares them the way down through five productions.
pub fn atom() -> impl Parse<Expression> {
    take(|next| {
        let (name, span) = (Some(next).filter(|&next| stands_alone(next))?.name(), next.span());
        let kind = match name.filter(|&name| name != "_") {
            Some(name) => ExpressionKind::Name(Identifier { name: name.clone(), span }),
            None => ExpressionKind::Literal(literal(next)?),
        };
        Some(Expression { kind, span })
    })
}

/// Postfix = Primary Suffix* ("++" | "--")*
pub fn postfix(rules: &Rules) -> impl Parse<Expression> + use<> {
    let starts_suffix = ahead(|next| matches!(next.kind(), Kind::Dot | Kind::OpenBracket | Kind::ColonColon));
    let suffixes = starts_suffix.ignore_then(suffix(rules).link()).repeated();
    let selected = primary(rules).foldl_with(suffixes, |target, (suffix, end), extra| {
        let span = target.span.to(end);
        Expression { kind: apply(target, suffix, span, extra.state()), span }
    });
    selected.foldl(step_operator().link().repeated(), |target, (operator, end)| Expression {
        span: target.span.to(end),
        kind: ExpressionKind::Step { operator, is_prefix: false, target: Box::new(target) },
    })
}

/// Primary = Literal | TypeInExpression | Selector | "(" Expression ")" | Creation
fn primary(rules: &Rules) -> Rule<Expression> {
    let parenthesized =
        rules.expression.clone().in_parentheses().map(|inner| ExpressionKind::Parenthesized(Box::new(inner)));
    choice((
        take(literal).map(ExpressionKind::Literal),
        ahead(starts_type_in_expression).ignore_then(type_in_expression(rules)),
        selector(rules).build(|selector, _, state| select(None, selector, state)),
        parenthesized,
        creation(rules),
    ))
    .node(|kind, span| Expression { kind, span })
}

/// Literal = a number, a character or a string | "true" | "false" | "null"
fn literal(next: Lookahead) -> Option<Literal> {
    match next.kind() {
        Kind::Literal => Some(next.tokens.literal(next.index).clone()),
        Kind::True => Some(Literal::Boolean(true)),
        Kind::False => Some(Literal::Boolean(false)),
        Kind::Null => Some(Literal::Null),
        _ => None,
    }
}

/// TypeInExpression = ResultType ("." "class" | Reference)
fn type_in_expression(rules: &Rules) -> Rule<ExpressionKind> {
    let class = token(Kind::Dot).then(token(Kind::Class)).to(None);
    result_type(rules).then(class.or(reference(rules).map(Some))).build(
        |(ty, reference), span, state| match reference {
            Some((type_arguments, name)) => method_reference(ReferenceTarget::Type(ty), type_arguments, name, span),
            None => {
                restrictions::class_literal(&ty, state);
                ExpressionKind::ClassLiteral(Box::new(ty))
            }
        },
    )
}

/// Selector = Identifier Arguments? | "this" | "super" | TypeArguments? ("this" | "super" | Identifier) Arguments
///
/// A "super" without arguments must be followed by "." or "::".
fn selector(rules: &Rules) -> impl Parse<Selector> + use<> {
    let is_called = || ahead(|next| next.is(Kind::Less) || next.after(1).is(Kind::OpenParen));
    let keyword = token(Kind::This).to(false).or(token(Kind::Super).to(true));
    let callee = identifier().map(Ok).or(keyword.map(Err)).expecting(Expected::Token(Kind::Identifier));
    let call = group((optional_type_arguments(rules), callee, rules.arguments.clone())).node(
        |(type_arguments, callee, arguments), _| match callee {
            Ok(name) => Selector::Call(Box::new(Call { target: None, type_arguments, name, arguments })),
            Err(is_super) => Selector::ConstructorCall(Box::new(ConstructorCall {
                is_super,
                outer: None,
                type_arguments,
                arguments,
            })),
        },
    );
    let has_member = ahead(|next| matches!(next.kind(), Kind::Dot | Kind::ColonColon));
    let qualifier = token(Kind::Super).then(has_member.expecting(Expected::Other("`.` or `(`"))).to(Selector::Super);
    choice((
        is_called().ignore_then(call),
        identifier().map(Selector::Name),
        token(Kind::This).to(Selector::This),
        qualifier,
    ))
}

/// Suffix = "." (Selector | "new" TypeArguments? ElementType Instance) | "[" Expression "]" | Reference
fn suffix(rules: &Rules) -> Rule<(Suffix, Span)> {
    let inner =
        group((token(Kind::New).ignore_then(optional_type_arguments(rules)), element_type(rules), instance(rules)))
            .build(|(type_arguments, ty, instance), _, state| Selector::New(new(type_arguments, ty, instance, state)));
    let member = selector(rules).or(inner).expecting(Expected::Token(Kind::Identifier));
    choice((
        token(Kind::Dot).ignore_then(member).map(Suffix::Selector),
        rules.expression.clone().in_brackets().map(Suffix::Index),
        reference(rules).map(|(type_arguments, name)| Suffix::Reference(type_arguments, name)),
    ))
    .node(|suffix, span| (suffix, span))
}

/// Reference = "::" TypeArguments? ("new" | Identifier)
fn reference(rules: &Rules) -> Rule<(Vec<Type>, Option<Identifier>)> {
    let name = token(Kind::New).to(None).or(identifier().map(Some));
    token(Kind::ColonColon).ignore_then(optional_type_arguments(rules)).then(name).rule()
}

/// Arguments = "(" (Expression ("," Expression)*)? ")"
pub fn arguments(rules: &Rules) -> Rule<Vec<Expression>> {
    rules.expression.clone().comma_separated().in_parentheses().rule()
}

type Instance = (Vec<Expression>, Option<Arc<ClassDeclaration>>);

/// Instance = Arguments ClassBody?
fn instance(rules: &Rules) -> impl Parse<Instance> + use<> {
    rules.arguments.clone().then(rules.anonymous_class.clone().or_not())
}

#[derive(Clone)]
enum Created {
    Instance(Instance),
    Array(Vec<Expression>, usize, Option<Expression>),
}

/// Creation = "new" TypeArguments? ElementType (Instance | ("[" Expression "]")* Dimensions ArrayInitializer?)
fn creation(rules: &Rules) -> Rule<ExpressionKind> {
    let length = ahead(|next| !next.past_annotations().after(1).is(Kind::CloseBracket))
        .then(annotations(rules))
        .ignore_then(rules.expression.clone().in_brackets());
    let array = ahead(|next| next.past_annotations().is(Kind::OpenBracket))
        .ignore_then(group((length.many(), dimensions(rules), rules.array_initializer.clone().or_not())))
        .map(|(lengths, unsized_dimensions, initializer)| Created::Array(lengths, unsized_dimensions, initializer));
    let created = instance(rules).map(Created::Instance).or(array).expecting(Expected::Other("`(` or `[`"));
    token(Kind::New).ignore_then(group((optional_type_arguments(rules), element_type(rules), created))).build(
        |(type_arguments, ty, created), span, state| match created {
            Created::Instance(instance) => ExpressionKind::New(new(type_arguments, ty, instance, state)),
            Created::Array(lengths, unsized_dimensions, initializer) => {
                restrictions::plain_type(&ty, state);
                let type_span = ty.span;
                let ty = array_of(ty, lengths.len() + unsized_dimensions, type_span, state);
                let array = NewArray { ty, lengths, initializer };
                restrictions::new_array(&array, &type_arguments, span, state);
                ExpressionKind::NewArray(Box::new(array))
            }
        },
    )
}

fn new(type_arguments: Vec<Type>, ty: Type, (arguments, body): Instance, state: &mut State) -> Box<New> {
    restrictions::instantiated_type(&ty, state);
    Box::new(New { outer: None, type_arguments, ty, arguments, body })
}

fn apply(target: Expression, suffix: Suffix, span: Span, state: &mut State) -> ExpressionKind {
    match suffix {
        Suffix::Selector(selector) => select(Some(target), selector, state),
        Suffix::Index(index) => {
            if matches!(&target.kind, ExpressionKind::NewArray(array) if !array.lengths.is_empty()) {
                state.error(index.span, "a length cannot follow an empty `[]`");
            }
            ExpressionKind::Index { array: Box::new(target), index: Box::new(index) }
        }
        Suffix::Reference(type_arguments, name) => {
            if name.is_none() {
                state.error(target.span, "only a type can stand before `::new`");
            }
            method_reference(ReferenceTarget::Expression(target), type_arguments, name, span)
        }
    }
}

fn select(target: Option<Expression>, selector: Selector, state: &mut State) -> ExpressionKind {
    restrictions::selection(target.as_ref(), matches!(selector, Selector::Name(_) | Selector::Call(_)), state);
    match (selector, target) {
        (Selector::Name(name), None) => ExpressionKind::Name(name),
        (Selector::Name(name), Some(target)) => ExpressionKind::Field { target: Box::new(target), name },
        (Selector::Call(mut call), target) => {
            call.target = target;
            restrictions::call(&call, state);
            ExpressionKind::Call(call)
        }
        (Selector::ConstructorCall(mut call), outer) => {
            if let (Some(outer), false) = (&outer, call.is_super) {
                state.error(outer.span, "nothing may stand before `this(...)`");
            }
            call.outer = outer;
            ExpressionKind::ConstructorCall(call)
        }
        (Selector::New(mut new), outer) => {
            new.outer = outer;
            ExpressionKind::New(new)
        }
        (Selector::This, class) => ExpressionKind::This(class.and_then(|class| class_named(&class, "this", state))),
        (Selector::Super, class) => ExpressionKind::Super(class.and_then(|class| class_named(&class, "super", state))),
    }
}

/// The `Outer` of `Outer.this`, which has been read as an expression.
fn class_named(expression: &Expression, keyword: &str, state: &mut State) -> Option<Box<Type>> {
    let mut segments = Vec::new();
    let mut rest = expression;
    while let ExpressionKind::Field { target, name } = &rest.kind {
        segments.push(TypeSegment { name: name.clone(), arguments: None });
        rest = target;
    }
    let ExpressionKind::Name(name) = &rest.kind else {
        state.report(Diagnostic::error(expression.span, format!("only a class's name can stand before `.{keyword}`")));
        return None;
    };
    segments.push(TypeSegment { name: name.clone(), arguments: None });
    segments.reverse();
    Some(Box::new(Type { kind: TypeKind::Named(segments), span: expression.span }))
}

fn method_reference(
    target: ReferenceTarget,
    type_arguments: Vec<Type>,
    name: Option<Identifier>,
    span: Span,
) -> ExpressionKind {
    ExpressionKind::MethodReference(Arc::new(MethodReference { target, type_arguments, name, span }))
}
