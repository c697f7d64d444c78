//! `switch`, which has one grammar as a statement and as an expression.

use chumsky::prelude::*;
use ssm_source::{Diagnostic, Span};

use super::Rules;
use super::combinators::*;
use super::lab;
use super::lookahead::{case_arrow, is_inside_braces, starts_case};
use super::patterns::{outer_pattern, starts_pattern};
use super::recovery::recovering;
use super::restrictions;
use super::state::{Area, Expected, State};
use super::statements::condition;
use crate::ast::*;
use crate::token::Kind;

/// Switch = "switch" Condition "{" Case* "}"
pub fn switch(rules: &Rules) -> Rule<Switch> {
    let case = ahead(is_inside_braces).ignore_then(recovering(case(rules).map(Some), Area::Switch, |_| None));
    token(Kind::Switch).ignore_then(condition(rules)).then(case.many().in_braces()).build(
        |(selector, cases), span, state| {
            let cases: Vec<SwitchCase> = cases.into_iter().flatten().collect();
            if let Some(other) = cases.iter().find(|case| case.is_arrow != cases[0].is_arrow) {
                let mixed =
                    Diagnostic::error(other.label_span, "one `switch` cannot have cases with both `:` and `->`");
                state.report(mixed.related(cases[0].label_span, "the first case"));
            }
            Switch { selector, cases, span }
        },
    )
}

/// Case = ("case" Labels | "default") (":" Statement* | "->" ArrowBody)
fn case(rules: &Rules) -> Rule<SwitchCase> {
    let default = token(Kind::Default).map(|span| (vec![CaseLabel::Default(span)], None));
    let labels = token(Kind::Case).ignore_then(labels(rules)).or(default);
    let statement = ahead(|next| is_inside_braces(next) && !starts_case(next)).ignore_then(rules.statement.clone());
    let with_arrow = group((token(Kind::Arrow), empty().to(true), arrow_body(rules).map(|only| vec![only])));
    let with_colon = group((token(Kind::Colon), empty().to(false), statement.many()));
    labels.expecting(Expected::Case).then(with_arrow.or(with_colon)).node(
        |((labels, guard), (separator, is_arrow, body)), span| SwitchCase {
            labels,
            guard,
            label_span: Span { end: separator.end, ..span },
            is_arrow,
            body,
            span,
        },
    )
}

/// Labels = Label ("," Label)* ("when" Expression)?
/// Label = "default" | OuterPattern | Expression
fn labels(rules: &Rules) -> Rule<(Vec<CaseLabel>, Option<Expression>)> {
    let pattern = ahead(starts_pattern).ignore_then(outer_pattern(rules)).build(|pattern, span, state| {
        state.newer_syntax.push(("a pattern in a `switch`", span));
        CaseLabel::Pattern(pattern)
    });
    let constant = rules.expression.clone().build(|constant, span, state| match constant.kind {
        ExpressionKind::Literal(Literal::Null) => {
            state.newer_syntax.push(("`case null`", span));
            CaseLabel::Null(span)
        }
        _ => CaseLabel::Constant(constant),
    });
    let label = choice((token(Kind::Default).map(CaseLabel::Default), pattern, constant));
    let labels = label.list(Kind::Comma).then(word("when").ignore_then(rules.expression.clone()).or_not()).rule();
    let up_to_arrow = step(move |reader| {
        let state = caught_up(reader)?;
        let arrow = case_arrow(state.lookahead());
        let outer = std::mem::replace(&mut state.case_arrow, arrow);
        let result = reader.parse(&labels).ok();
        reader.state().case_arrow = outer;
        result
    });
    up_to_arrow.build(|(labels, guard), _, state| {
        restrictions::case_labels(&labels, guard.as_ref(), state);
        (labels, guard)
    })
}

/// ArrowBody = Block | "throw" Expression ";" | Expression ";"
fn arrow_body(rules: &Rules) -> Rule<Statement> {
    let expression = rules.expression.clone().then_ignore(token(Kind::Semicolon));
    ahead(|next| matches!(next.kind(), Kind::OpenBrace | Kind::Throw))
        .ignore_then(rules.statement.clone())
        .or(expression.node(|value, span| Statement { kind: StatementKind::Expression(value), span }))
        .expecting(Expected::Other("an expression, a block or `throw`"))
        .rule()
}

pub fn as_statement(switch: Switch, state: &mut State) -> StatementKind {
    for statement in switch.cases.iter().filter(|case| case.is_arrow).flat_map(|case| &case.body) {
        if let StatementKind::Expression(expression) = &statement.kind {
            lab::note_expression_statement(expression, &mut state.lab_syntax);
        }
    }
    StatementKind::Switch(Box::new(switch))
}

/// The expression after an arrow is the value.
pub fn as_expression(mut switch: Switch, span: Span) -> Expression {
    for statement in switch.cases.iter_mut().filter(|case| case.is_arrow).flat_map(|case| &mut case.body) {
        statement.kind = match std::mem::replace(&mut statement.kind, StatementKind::Empty) {
            StatementKind::Expression(value) => StatementKind::Yield(value),
            other => other,
        };
    }
    Expression { kind: ExpressionKind::Switch(Box::new(switch)), span }
}
