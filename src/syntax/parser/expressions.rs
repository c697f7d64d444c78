//! Expressions, down to the operands of the operators. [`super::precedence`] does the grouping.

use super::patterns::outer_pattern;
use std::sync::Arc;

use chumsky::prelude::*;
use ssm_source::{Diagnostic, Span};

use super::combinators::*;
use super::lookahead::{lambda_arrow, starts_cast};
use super::precedence::{Continuation, Infix, Row};
use super::primaries::{atom, postfix};
use super::state::Expected;
use super::variables::lambda_parameters;
use super::{Rules, switches};
use crate::ast::*;
use crate::lexer::out_of_range;
use crate::token::Kind;

/// Expression = Operand (Infix Operand | InstanceOf)*
/// Operand = Atom | Lambda | Unary
pub fn expression(rules: &Rules) -> Rule<Expression> {
    let operand = atom().or(lambda(rules).or(rules.unary.clone()).rule());
    let operation = infix(rules).then(operand.clone()).map(|(operator, right)| Continuation::Infix(operator, right));
    let continuation = ahead(|next| !next.kind().is_closer() && !next.is(Kind::Semicolon))
        .ignore_then(operation.or(instance_of(rules)).link());
    operand.map(Row::new).foldl(continuation.repeated(), Row::extend).chain().node(|row, _| row.finish())
}

/// Infix = BinaryOperator | AssignmentOperator | "?" Expression ":"
fn infix(rules: &Rules) -> impl Parse<Infix> + use<> {
    let operator = step(|reader| {
        let next = caught_up(reader)?.lookahead();
        let last = next.after(next.kind().width() - 1);
        let (operator, after) = (Infix::of(next.kind(), next.span().to(last.span()))?, last.index + 1);
        advance(reader, after);
        Some(operator)
    });
    let then = rules.expression.clone().nested().delimited_by(token(Kind::Question), token(Kind::Colon));
    operator.or(then.map(|then| Infix::Conditional(Box::new(then))))
}

/// InstanceOf = "instanceof" OuterPattern
fn instance_of(rules: &Rules) -> impl Parse<Continuation> + use<> {
    token(Kind::Instanceof).ignore_then(outer_pattern(rules)).map(|pattern| Continuation::InstanceOf(Box::new(pattern)))
}

/// Lambda = LambdaParameters "->" (Block | Expression)
fn lambda(rules: &Rules) -> impl Parse<Expression> + use<> {
    let body =
        rules.block.clone().map(LambdaBody::Block).or(rules.expression.clone().nested().map(LambdaBody::Expression));
    let lambda = lambda_parameters(rules).then_ignore(token(Kind::Arrow)).then(body);
    let starts_lambda = step(|reader| {
        let state = caught_up(reader)?;
        lambda_arrow(state.lookahead()).filter(|&arrow| state.case_arrow != Some(arrow))
    });
    starts_lambda.ignore_then(lambda.node(|(parameters, body), span| Expression {
        kind: ExpressionKind::Lambda(Arc::new(Lambda { parameters, body, span })),
        span,
    }))
}

/// Unary = Cast | Postfix | LimitLiteral | Prefix | SwitchExpression
pub fn unary(rules: &Rules) -> Rule<Expression> {
    let switch = rules.switch.clone().node(switches::as_expression);
    choice((cast(rules), postfix(rules), limit_literal(), prefix(rules), switch)).expecting(Expected::Expression).rule()
}

/// Cast = "(" Type ("&" Type)* ")" (Lambda | Unary)
fn cast(rules: &Rules) -> impl Parse<Expression> + use<> {
    let types = super::types::result_type(rules).list(Kind::Ampersand).in_parentheses();
    let cast = types.then(lambda(rules).or(rules.unary.clone()).nested()).build(|(types, operand), span, state| {
        if let Some(void) = types.iter().find(|ty| matches!(ty.kind, TypeKind::Void)) {
            state.error(void.span, "nothing can be cast to `void`");
        }
        Expression { kind: ExpressionKind::Cast { types, operand: Box::new(operand) }, span }
    });
    ahead(starts_cast).ignore_then(cast)
}

/// LimitLiteral = "-" ("2147483648" | "9223372036854775808L")
fn limit_literal() -> Rule<Expression> {
    let minus = ahead(|next| next.after(1).is(Kind::LimitLiteral)).ignore_then(token(Kind::Minus));
    let digits = take(|next| next.is(Kind::LimitLiteral).then(|| next.tokens.literal(next.index).clone()));
    minus.or_not().then(digits).build(|(minus, value), span, state| {
        if minus.is_none() {
            let (message, help) = out_of_range(matches!(value, Literal::Long(_)));
            state.report(Diagnostic::error(span, message).help(help));
        }
        Expression { kind: ExpressionKind::Literal(value), span }
    })
}

/// Prefix = ("+" | "-" | "~" | "!" | "++" | "--") Unary
fn prefix(rules: &Rules) -> Rule<Expression> {
    let operator = take(|next| match next.kind() {
        Kind::Plus => Some(UnaryOperator::Plus),
        Kind::Minus => Some(UnaryOperator::Negate),
        Kind::Tilde => Some(UnaryOperator::Complement),
        Kind::Bang => Some(UnaryOperator::Not),
        _ => None,
    });
    let operand = rules.unary.clone().nested().map(Box::new);
    let unary = operator.then(operand.clone()).map(|(operator, operand)| ExpressionKind::Unary { operator, operand });
    let step = step_operator().then(operand).map(|((operator, _), target)| ExpressionKind::Step {
        operator,
        is_prefix: true,
        target,
    });
    unary.or(step).node(|kind, span| Expression { kind, span })
}

pub fn step_operator() -> impl Parse<(StepOperator, Span)> {
    take(|next| match next.kind() {
        Kind::PlusPlus => Some((StepOperator::Increment, next.span())),
        Kind::MinusMinus => Some((StepOperator::Decrement, next.span())),
        _ => None,
    })
}
