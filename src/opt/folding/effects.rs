//! What remains of an expression whose value nobody wants: of `f() + x * g()`, that is `f(); g();`.

use mjc_base::stack::with_room;
use mjc_tree::ExpressionKind::*;
use mjc_tree::{Checks, Expression, LogicalOperator, Place, Position, Statement, UnaryOperator};

/// The statements that do all that `expression` does. They stand `at` that place unless they have their own.
pub fn effects_of(expression: Expression, at: Position) -> Vec<Statement> {
    let mut statements = Vec::with_capacity(1);
    collect(expression, at, &mut statements);
    statements
}

fn collect(expression: Expression, outer: Position, statements: &mut Vec<Statement>) {
    let at = if expression.position.line == 0 { outer } else { expression.position };
    with_room(|| match expression.kind {
        Constant(_)
        | Read(Place::Local(_) | Place::Static { checks: Checks::NONE, .. })
        | New { checks: Checks::NONE, .. } => {}
        Read(Place::Field { object: operand, checks: Checks::NONE, .. })
        | Length { array: operand, checks: Checks::NONE }
        | Unary { operand, .. }
        | Convert(operand)
        | InstanceOf { value: operand, .. } => collect(*operand, at, statements),
        Read(Place::Element { array: left, index: right, checks: Checks::NONE })
        | Binary { left, right, checks: Checks::NONE, .. } => {
            collect(*left, at, statements);
            collect(*right, at, statements);
        }
        Logical { operator: LogicalOperator::And, left, right } => {
            branch(*left, [effects_of(*right, at), Vec::new()], at, statements);
        }
        Logical { left, right, .. } => branch(*left, [Vec::new(), effects_of(*right, at)], at, statements),
        Conditional { condition, then, otherwise } => {
            branch(*condition, [effects_of(*then, at), effects_of(*otherwise, at)], at, statements);
        }
        Block { locals, statements: mut inner, value } => {
            collect(*value, at, &mut inner);
            statements.extend((!inner.is_empty()).then(|| Statement::block(locals, inner).at(at)));
        }
        _ => statements.push(Statement::evaluate(expression).at(outer)),
    });
}

fn branch(condition: Expression, branches: [Vec<Statement>; 2], at: Position, statements: &mut Vec<Statement>) {
    let statement = match branches.map(|branch| (!branch.is_empty()).then(|| Statement::sequence(branch))) {
        [None, None] => return collect(condition, at, statements),
        [None, Some(otherwise)] => {
            Statement::if_else(Expression::unary(UnaryOperator::Not, condition), otherwise, None)
        }
        [Some(then), otherwise] => Statement::if_else(condition, then, otherwise),
    };
    statements.push(statement.at(at));
}
