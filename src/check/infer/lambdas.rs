//! Lambdas (JLS 15.27).

use ssm_vm::support::Diagnostic;

use super::functional::FunctionType;
use crate::check::Checker;
use crate::check::names::{Returns, Routine};
use crate::check::symbols::LocalKind;
use crate::check::typed::{Body, Statement, StatementKind};
use crate::check::types::{ClassType, Type};
use crate::stack::with_room;
use crate::syntax::ast::{self, LambdaBody, TypeKind};

impl Checker {
    pub(super) fn lambda_body(&mut self, lambda: &ast::Lambda, ty: &mut FunctionType, target: &Type) -> Option<Body> {
        if lambda.parameters.len() != ty.parameters.len() {
            let (wanted, given) = (ty.parameters.len(), lambda.parameters.len());
            let plural = if wanted == 1 { "" } else { "s" };
            self.error(
                lambda.span,
                format!("a `{}` takes {wanted} parameter{plural}, but this lambda has {given}", self.show(target)),
            );
            return None;
        }
        if is_explicit(lambda) {
            self.adopt_written_parameters(lambda, ty, target)?;
        }
        let routine = Routine { returns: Returns::Type(ty.result.clone(), lambda.span), targets: Vec::new() };
        let outer = std::mem::replace(&mut self.frame_mut().routine, routine);
        let body = self.in_block(|checker| {
            let parameters = lambda.parameters.iter().zip(&ty.parameters).map(|(parameter, ty)| {
                let is_final = checker.variable_is_final(&parameter.modifiers);
                checker.declare_local(parameter.name, ty.clone(), LocalKind::Parameter, is_final)
            });
            let parameters = parameters.collect();
            match &lambda.body {
                LambdaBody::Block(block) => {
                    Body { parameters, statements: checker.statements(&block.statements), span: block.span }
                }
                LambdaBody::Expression(result) => Body {
                    parameters,
                    statements: vec![checker.expression_body(result, &ty.result)],
                    span: lambda.span,
                },
            }
        });
        self.frame_mut().routine = outer;
        Some(body)
    }

    /// Written parameter types must be the interface's. Where the target has wildcards, they fix those (JLS 18.5.3).
    fn adopt_written_parameters(&mut self, lambda: &ast::Lambda, ty: &mut FunctionType, target: &Type) -> Option<()> {
        let written: Vec<Type> = lambda.parameters.iter().map(|parameter| self.resolve_type(&parameter.ty)).collect();
        let generic = self.this_type(ty.interface.class);
        let declared = self.function_type(&Type::Class(generic.clone()))?.parameters;
        let is_wildcard = |index: usize| matches!(target.parts().get(index), Some(Type::Wildcard(_)));
        let arguments = generic.arguments().iter().zip(ty.interface.arguments()).enumerate().map(
            |(index, (variable, argument))| {
                let position = declared.iter().position(|parameter| parameter == variable && is_wildcard(index));
                position.map_or(argument, |position| &written[position]).clone()
            },
        );
        let interface = Type::Class(ClassType::new(generic.class, arguments.collect()));
        let adopted = self.function_type(&interface)?;
        let is_target = target.as_class().is_none() || self.is_subtype(&interface, target);
        if !is_target || !self.are_same_types(&written, &adopted.parameters) {
            let wanted = ty.parameters.iter().map(|ty| self.show(ty)).collect::<Vec<String>>().join(", ");
            self.error(
                lambda.span,
                format!("this lambda's parameters must be `({wanted})`, as in `{}`", self.show(target)),
            );
            return None;
        }
        *ty = FunctionType { parameters: written, ..adopted };
        Some(())
    }

    fn expression_body(&mut self, body: &ast::Expression, result: &Type) -> Statement {
        let kind = if *result == Type::Void {
            if !is_statement_expression(body) {
                let error =
                    Diagnostic::error(body.span, "this lambda must return nothing, but its body is only a value");
                self.report(error.help("a call, an assignment or a block can stand here"));
            }
            StatementKind::Expression(self.effect(body))
        } else {
            StatementKind::Return(Some(self.check(body, result)))
        };
        Statement { kind, span: body.span }
    }
}

pub fn is_explicit(lambda: &ast::Lambda) -> bool {
    lambda.parameters.iter().all(|parameter| !matches!(parameter.ty.kind, TypeKind::Var))
}

pub fn returns_function(lambda: &ast::Lambda) -> bool {
    use ast::ExpressionKind::{Lambda, MethodReference};
    first_result(lambda).is_some_and(|result| matches!(result.kind, Lambda(_) | MethodReference(_)))
}

pub fn has_shape(lambda: &ast::Lambda, ty: &FunctionType) -> bool {
    let wants_value = ty.result != Type::Void;
    lambda.parameters.len() == ty.parameters.len()
        && match &lambda.body {
            LambdaBody::Expression(body) => wants_value || is_statement_expression(body),
            LambdaBody::Block(block) => match block.statements.iter().find_map(first_return) {
                Some(result) => result.is_some() == wants_value,
                None => !wants_value || block.statements.last().is_some_and(may_never_end),
            },
        }
}

/// The expression whose type stands for the lambda's result when overloads are compared.
pub fn first_result(lambda: &ast::Lambda) -> Option<&ast::Expression> {
    match &lambda.body {
        LambdaBody::Expression(result) => Some(result),
        LambdaBody::Block(block) => block.statements.iter().find_map(first_return)?,
    }
}

fn is_statement_expression(expression: &ast::Expression) -> bool {
    use ast::ExpressionKind::{Assign, Call, New, Step};
    matches!(expression.kind, Assign { .. } | Step { .. } | Call(_) | New(_))
}

/// Flow analysis has the last word; this only rules out overloads.
fn may_never_end(statement: &ast::Statement) -> bool {
    use ast::StatementKind::{Empty, Expression, ForEach, If, Local};
    !matches!(statement.kind, Empty | Expression(_) | Local(_) | ForEach(_) | If { otherwise: None, .. })
}

/// The operand, if any, of the first `return` in `statement`.
fn first_return(statement: &ast::Statement) -> Option<Option<&ast::Expression>> {
    use ast::StatementKind as Kind;
    fn among(statements: &[ast::Statement]) -> Option<Option<&ast::Expression>> {
        statements.iter().find_map(first_return)
    }
    with_room(|| match &statement.kind {
        Kind::Return(value) => Some(value.as_ref()),
        Kind::Block(block) => among(&block.statements),
        Kind::Synchronized { body, .. } => among(&body.statements),
        Kind::If { then, otherwise, .. } => first_return(then).or_else(|| first_return(otherwise.as_ref()?)),
        Kind::While { body, .. } | Kind::DoWhile { body, .. } | Kind::Labeled { body, .. } => first_return(body),
        Kind::For(header) => first_return(&header.body),
        Kind::ForEach(header) => first_return(&header.body),
        Kind::Switch(switch) => switch.cases.iter().find_map(|case| among(&case.body)),
        Kind::Try(attempt) => {
            let handlers = attempt.catches.iter().map(|catch| &catch.body);
            [&attempt.body]
                .into_iter()
                .chain(handlers)
                .chain(&attempt.finally)
                .find_map(|block| among(&block.statements))
        }
        _ => None,
    })
}
