//! What a lambda tells before its body is checked, which is enough to rule out most overloads (JLS 15.12.2.1).

use mjc_base::stack::with_room;
use mjc_syntax::ast::{
    self, Block, Expression, ExpressionKind, Lambda, LambdaBody, Statement, StatementKind, TypeKind,
};

use crate::attribute::Checker;
use crate::flow::can_complete_normally;
use crate::symbols::{LocalKind, Type};
use crate::types::FunctionType;

pub fn is_explicit(lambda: &Lambda) -> bool {
    lambda.parameters.iter().all(|parameter| !matches!(parameter.ty.kind, TypeKind::Var))
}

pub fn returns_function(lambda: &Lambda) -> bool {
    first_result(lambda)
        .is_some_and(|result| matches!(result.kind, ExpressionKind::Lambda(_) | ExpressionKind::MethodReference(_)))
}

/// The expression whose type stands for the lambda's result when overloads are compared.
pub fn first_result(lambda: &Lambda) -> Option<&Expression> {
    match &lambda.body {
        LambdaBody::Expression(result) => Some(result),
        LambdaBody::Block(block) => block.statements.iter().find_map(first_return)?,
    }
}

/// The operand, if any, of the first `return` in `statement`.
fn first_return(statement: &Statement) -> Option<Option<&Expression>> {
    match &statement.kind {
        StatementKind::Return(value) => Some(value.as_ref()),
        _ => with_room(|| statement.inner_statements().into_iter().find_map(first_return)),
    }
}

impl Checker {
    pub(super) fn has_shape(&mut self, lambda: &Lambda, ty: &FunctionType) -> bool {
        let wants_value = ty.result != Type::Void;
        lambda.parameters.len() == ty.parameters.len()
            && match &lambda.body {
                LambdaBody::Expression(body) => wants_value || body.is_statement(),
                LambdaBody::Block(block) => match block.statements.iter().find_map(first_return) {
                    Some(result) => result.is_some() == wants_value,
                    None => !wants_value || !self.can_reach_end(&lambda.parameters, block),
                },
            }
    }

    /// `() -> { while (ON) {} }` never ends if `ON` is a constant, and then it will do for any result. So flow analysis
    /// is asked, about a sketch of the body: its statements, with only the expressions that could be constant.
    fn can_reach_end(&mut self, parameters: &[ast::Parameter], body: &Block) -> bool {
        self.is_sketching = true;
        let routine = std::mem::take(&mut self.routine);
        let sketch = self.trial(|checker| {
            checker.in_block(|checker| {
                for parameter in parameters {
                    checker.names().declare_local(&parameter.name, Type::Error, LocalKind::Parameter, false);
                }
                checker.block(body)
            })
        });
        (self.is_sketching, self.routine) = (false, routine);
        can_complete_normally(&[sketch])
    }
}
