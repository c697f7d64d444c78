//! Lambdas (JLS 15.27).

use mjc_syntax::ast::{self, LambdaBody};
use ssm_source::Diagnostic;

use super::lambda_shapes::is_explicit;
use crate::attribute::Checker;
use crate::attribute::jumps::{Returns, Routine};
use crate::diagnostics::with_article;
use crate::symbols::{ClassType, LocalKind, Type};
use crate::typed::{Body, Statement, StatementKind};
use crate::types::FunctionType;

impl Checker {
    pub(super) fn lambda_body(&mut self, lambda: &ast::Lambda, ty: &mut FunctionType, target: &Type) -> Option<Body> {
        if lambda.parameters.len() != ty.parameters.len() {
            let (wanted, given) = (ty.parameters.len(), lambda.parameters.len());
            let plural = if wanted == 1 { "" } else { "s" };
            self.diagnostics.error(
                lambda.span,
                format!(
                    "{} takes {wanted} parameter{plural}, but this lambda has {given}",
                    with_article(&self.symbols.show(target))
                ),
            );
            return None;
        }
        if is_explicit(lambda) {
            self.adopt_written_parameters(lambda, ty, target)?;
        }
        let routine = Routine { returns: Returns::Type(ty.result.clone(), lambda.span), targets: Vec::new() };
        let outer = std::mem::replace(&mut self.routine, routine);
        let body = self.in_block(|checker| {
            let parameters = lambda.parameters.iter().zip(&ty.parameters).map(|(parameter, ty)| {
                let is_final = checker.variable_is_final(&parameter.modifiers);
                checker.names().declare_local(&parameter.name, ty.clone(), LocalKind::Parameter, is_final)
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
        self.routine = outer;
        Some(body)
    }

    /// Written parameter types must be the interface's. Where the target has wildcards, they fix those (JLS 18.5.3).
    fn adopt_written_parameters(&mut self, lambda: &ast::Lambda, ty: &mut FunctionType, target: &Type) -> Option<()> {
        let written: Vec<Type> =
            lambda.parameters.iter().map(|parameter| self.names().resolve_type(&parameter.ty)).collect();
        let generic = self.symbols.this_type(ty.interface.class);
        let declared = self.types().function_type(&Type::Class(generic.clone()))?.parameters;
        let is_wildcard = |index: usize| matches!(target.parts().get(index), Some(Type::Wildcard(_)));
        let arguments = generic.arguments().iter().zip(ty.interface.arguments()).enumerate().map(
            |(index, (variable, argument))| {
                let position = declared.iter().position(|parameter| parameter == variable && is_wildcard(index));
                position.map_or(argument, |position| &written[position]).clone()
            },
        );
        let interface = Type::Class(ClassType::new(generic.class, arguments.collect()));
        let adopted = self.types().function_type(&interface)?;
        let is_target = target.as_class().is_none() || self.types().is_subtype(&interface, target);
        if !is_target || !self.types().are_same_types(&written, &adopted.parameters) {
            let wanted = ty.parameters.iter().map(|ty| self.symbols.show(ty)).collect::<Vec<String>>().join(", ");
            self.diagnostics.error(
                lambda.span,
                format!("this lambda's parameters must be `({wanted})`, as in `{}`", self.symbols.show(target)),
            );
            return None;
        }
        *ty = FunctionType { parameters: written, ..adopted };
        Some(())
    }

    fn expression_body(&mut self, body: &ast::Expression, result: &Type) -> Statement {
        let kind = if *result == Type::Void {
            if !body.is_statement() {
                let error =
                    Diagnostic::error(body.span, "this lambda must return nothing, but its body is only a value");
                self.diagnostics.report(error.help("a call, an assignment or a block can stand here"));
            }
            StatementKind::Expression(self.effect(body))
        } else {
            StatementKind::Return(Some(self.check(body, result)))
        };
        Statement { kind, span: body.span }
    }
}
