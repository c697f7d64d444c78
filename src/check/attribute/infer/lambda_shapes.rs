//! What the text of a lambda tells before its body is checked, which is enough to rule out most overloads
//! (JLS 15.12.2.1).

use mjc_base::stack::with_room;
use mjc_syntax::ast::{
    Expression, ExpressionKind, Lambda, LambdaBody, Literal, Statement, StatementKind as Kind, TypeKind,
};

use crate::symbols::Type;
use crate::types::FunctionType;

pub fn is_explicit(lambda: &Lambda) -> bool {
    lambda.parameters.iter().all(|parameter| !matches!(parameter.ty.kind, TypeKind::Var))
}

pub fn returns_function(lambda: &Lambda) -> bool {
    first_result(lambda)
        .is_some_and(|result| matches!(result.kind, ExpressionKind::Lambda(_) | ExpressionKind::MethodReference(_)))
}

pub fn has_shape(lambda: &Lambda, ty: &FunctionType) -> bool {
    let wants_value = ty.result != Type::Void;
    lambda.parameters.len() == ty.parameters.len()
        && match &lambda.body {
            LambdaBody::Expression(body) => wants_value || is_statement_expression(body),
            LambdaBody::Block(block) => match block.statements.iter().find_map(first_return) {
                Some(result) => result.is_some() == wants_value,
                None => !wants_value || never_end(&block.statements),
            },
        }
}

/// The expression whose type stands for the lambda's result when overloads are compared.
pub fn first_result(lambda: &Lambda) -> Option<&Expression> {
    match &lambda.body {
        LambdaBody::Expression(result) => Some(result),
        LambdaBody::Block(block) => block.statements.iter().find_map(first_return)?,
    }
}

pub fn is_statement_expression(expression: &Expression) -> bool {
    use ExpressionKind::{Assign, Call, New, Step};
    matches!(expression.kind, Assign { .. } | Step { .. } | Call(_) | New(_))
}

/// The operand, if any, of the first `return` in `statement`.
fn first_return(statement: &Statement) -> Option<Option<&Expression>> {
    match &statement.kind {
        Kind::Return(value) => Some(value.as_ref()),
        _ => with_room(|| inner_statements(statement).into_iter().find_map(first_return)),
    }
}

/// Flow analysis has the last word. Here only the literal `true` makes a loop endless, and labels are not followed.
fn never_end(statements: &[Statement]) -> bool {
    let is_true = |condition: &Expression| matches!(condition.kind, ExpressionKind::Literal(Literal::Boolean(true)));
    let alone = |statement: &Statement| never_end(std::slice::from_ref(statement));
    let is_unbroken = |statement: &Statement| !inner_statements(statement).into_iter().any(breaks_out);
    statements.last().is_some_and(|last| {
        with_room(|| match &last.kind {
            Kind::Throw(_) => true,
            Kind::Block(block) => never_end(&block.statements),
            Kind::Synchronized { body, .. } => never_end(&body.statements),
            Kind::Labeled { body, .. } => alone(body),
            Kind::If { then, otherwise, .. } => alone(then) && otherwise.as_deref().is_some_and(alone),
            Kind::While { condition, .. } => is_true(condition) && is_unbroken(last),
            Kind::DoWhile { body, condition } => (is_true(condition) || alone(body)) && is_unbroken(last),
            Kind::For(header) => header.condition.as_ref().is_none_or(is_true) && is_unbroken(last),
            Kind::Switch(switch) => {
                let mut from_last = switch.cases.iter().rev().enumerate();
                switch.cases.iter().any(|case| case.labels.is_empty())
                    && from_last.all(|(index, case)| index > 0 && !case.is_arrow || never_end(&case.body))
                    && is_unbroken(last)
            }
            Kind::Try(attempt) => {
                let mut blocks = attempt.catches.iter().map(|catch| &catch.body).chain([&attempt.body]);
                blocks.all(|block| never_end(&block.statements))
                    || attempt.finally.as_ref().is_some_and(|block| never_end(&block.statements))
            }
            _ => false,
        })
    })
}

/// Whether a `break` in `statement` leaves the loop or switch around it.
fn breaks_out(statement: &Statement) -> bool {
    match statement.kind {
        Kind::Break(_) => true,
        Kind::While { .. } | Kind::DoWhile { .. } | Kind::For(_) | Kind::ForEach(_) | Kind::Switch(_) => false,
        _ => with_room(|| inner_statements(statement).into_iter().any(breaks_out)),
    }
}

fn inner_statements(statement: &Statement) -> Vec<&Statement> {
    match &statement.kind {
        Kind::Block(block) => block.statements.iter().collect(),
        Kind::Synchronized { body, .. } => body.statements.iter().collect(),
        Kind::If { then, otherwise, .. } => [&**then].into_iter().chain(otherwise.as_deref()).collect(),
        Kind::While { body, .. } | Kind::DoWhile { body, .. } | Kind::Labeled { body, .. } => vec![body],
        Kind::For(header) => vec![&header.body],
        Kind::ForEach(header) => vec![&header.body],
        Kind::Switch(switch) => switch.cases.iter().flat_map(|case| &case.body).collect(),
        Kind::Try(attempt) => {
            let handlers = attempt.catches.iter().map(|catch| &catch.body);
            let blocks = [&attempt.body].into_iter().chain(handlers).chain(&attempt.finally);
            blocks.flat_map(|block| &block.statements).collect()
        }
        _ => Vec::new(),
    }
}
