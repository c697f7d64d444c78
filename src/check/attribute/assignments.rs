//! `=`, `+=` and its kin, `++` and `--`. Whether the target is final is for flow analysis to say.

use mjc_syntax::ast::{self, BinaryOperator, ExpressionKind as Written, StepOperator};
use ssm_source::{Diagnostic, Span};

use super::Checker;
use super::variables::Use;
use crate::symbols::{Primitive, Type};
use crate::typed::{Compound, Expression, ExpressionKind};

impl Checker {
    fn place(&mut self, mut target: &ast::Expression, usage: Use) -> Expression {
        while let Written::Parenthesized(inner) = &target.kind {
            target = inner;
        }
        match &target.kind {
            _ if usage == Use::Write
                && let Some(field) = self.early_field(target) =>
            {
                field
            }
            Written::Name(_) | Written::Field { .. } => self.variable(target, usage),
            Written::Index { array, index } => self.element(array, index, target.span),
            _ => {
                if !self.effect(target).ty.is_error() {
                    let error =
                        Diagnostic::error(target.span, "this is a value, not a variable, so it cannot be changed");
                    self.diagnostics
                        .report(error.help("only a variable, a field or an array's element can be assigned"));
                }
                Expression::erroneous(target.span)
            }
        }
    }

    pub(super) fn assignment(&mut self, target: &ast::Expression, value: &ast::Expression, span: Span) -> Expression {
        let target = self.place(target, Use::Write);
        let value = self.check(value, &target.ty);
        let ty = self.types().capture(&target.ty);
        Expression::new(ExpressionKind::Assign { target: Box::new(target), value: Box::new(value) }, ty, span)
    }

    pub(super) fn compound_assignment(
        &mut self,
        operator: BinaryOperator,
        operator_span: Span,
        target: &ast::Expression,
        value: &ast::Expression,
    ) -> Expression {
        let span = target.span.to(value.span);
        let (target, value) = (self.place(target, Use::Update), self.value(value));
        if target.ty.is_error() || value.ty.is_error() {
            return Expression::erroneous(span);
        }
        let ty = target.ty.clone();
        let concatenates =
            operator == BinaryOperator::Add && (self.symbols.is_string(&ty) || self.symbols.is_string(&value.ty));
        let (operation, value) = match self.operation(operator, &ty, &value.ty) {
            Some(types) if self.types().is_castable(&Type::Primitive(types.result), &ty) => {
                (Some(types.left), self.to_primitive(value, types.right))
            }
            _ if concatenates && {
                let string = self.names().string_type();
                self.types().is_subtype(&string, &ty)
            } =>
            {
                (None, value)
            }
            _ => return self.refuse_operands(&format!("{}=", operator.symbol()), operator_span, &target, &value),
        };
        Expression::new(ExpressionKind::Compound(Box::new(Compound { target, operator, operation, value })), ty, span)
    }

    pub(super) fn step(
        &mut self,
        operator: StepOperator,
        is_prefix: bool,
        target: &ast::Expression,
        span: Span,
    ) -> Expression {
        let target = self.place(target, Use::Update);
        if !self.symbols.unboxed(&target.ty).is_some_and(Primitive::is_numeric) {
            return self.refuse_operand(operator.symbol(), &target, span);
        }
        let ty = target.ty.clone();
        Expression::new(ExpressionKind::Step { operator, is_prefix, target: Box::new(target) }, ty, span)
    }
}
