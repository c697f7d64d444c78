//! `switch`, which has one grammar as a statement and as an expression.

use chumsky::prelude::*;
use ssm_source::{Diagnostic, Span};

use super::Rules;
use super::combinators::*;
use super::expressions::case_label;
use super::lookahead::{is_inside_braces, starts_case};
use super::recovery::recovering;
use super::state::{Area, Expected, State};
use super::statements::condition;
use crate::ast::*;
use crate::dialect;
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

/// Case = ("case" CaseLabel ("," CaseLabel)* | "default") (":" Statement* | "->" ArrowBody)
fn case(rules: &Rules) -> Rule<SwitchCase> {
    let labels =
        token(Kind::Case).ignore_then(case_label(rules).list(Kind::Comma)).or(token(Kind::Default).to(Vec::new()));
    let statement = ahead(|next| is_inside_braces(next) && !starts_case(next)).ignore_then(rules.statement.clone());
    let with_arrow = group((token(Kind::Arrow), empty().to(true), arrow_body(rules).map(|only| vec![only])));
    let with_colon = group((token(Kind::Colon), empty().to(false), statement.many()));
    labels.expecting(Expected::Case).then(with_arrow.or(with_colon)).node(
        |(labels, (separator, is_arrow, body)), span| SwitchCase {
            labels,
            label_span: Span { end: separator.end, ..span },
            is_arrow,
            body,
            span,
        },
    )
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
            dialect::note_expression_statement(expression, &mut state.lab_syntax);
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
