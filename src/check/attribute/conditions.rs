//! `?:`, `instanceof`, and the pattern variables that a condition brings into scope (JLS 6.3.1).

use ssm_vm::support::{Diagnostic, Span};

use super::conversions::fits_as_constant;
use crate::check::Checker;
use crate::check::constant::Constant;
use crate::check::infer::{Argument, Branches};
use crate::check::symbols::{LocalId, LocalKind};
use crate::check::typed::{Expression, ExpressionKind};
use crate::check::types::{Primitive, Type};
use crate::syntax::ast::{self, BinaryOperator, UnaryOperator};

impl Checker {
    pub(super) fn condition(&mut self, condition: &ast::Expression) -> Expression {
        self.check(condition, &Type::BOOLEAN)
    }

    /// The pattern variables that have been bound when `condition` comes out as `outcome`.
    pub(super) fn bindings(&self, condition: &Expression, outcome: bool) -> Vec<LocalId> {
        let mut locals = Vec::new();
        let mut pending = if self.frame().has_patterns { vec![(condition, outcome)] } else { Vec::new() };
        while let Some((condition, outcome)) = pending.pop() {
            match (&condition.kind, outcome) {
                (ExpressionKind::InstanceOf { binding, .. }, true) => locals.extend(binding),
                (ExpressionKind::Unary { operator: UnaryOperator::Not, operand }, _) => {
                    pending.push((operand, !outcome))
                }
                (ExpressionKind::Binary { operator: BinaryOperator::And, left, right }, true)
                | (ExpressionKind::Binary { operator: BinaryOperator::Or, left, right }, false) => {
                    pending.extend([(&**left, outcome), (&**right, outcome)]);
                }
                _ => {}
            }
        }
        locals
    }

    pub(super) fn with_bindings<T>(
        &mut self,
        condition: &Expression,
        outcome: bool,
        work: impl FnOnce(&mut Checker) -> T,
    ) -> T {
        self.with_locals(&self.bindings(condition, outcome), work)
    }

    pub(super) fn instance_test(&mut self, test: &ast::InstanceOf, span: Span) -> Expression {
        let (operand, ty) = (self.value(&test.operand), self.resolve_type(&test.ty));
        if !operand.ty.is_error() && !ty.is_error() {
            self.check_instance_test(&operand.ty, &ty, test.binding.is_some(), span);
        }
        let binding = test.binding.map(|name| {
            self.frame_mut().has_patterns = true;
            let is_final = self.variable_is_final(&test.modifiers);
            self.new_local(name, ty.clone(), LocalKind::PatternBinding, is_final)
        });
        Expression::new(
            ExpressionKind::InstanceOf { operand: Box::new(operand.without_erasure_cast()), ty, binding },
            Type::BOOLEAN,
            span,
        )
    }

    fn check_instance_test(&mut self, source: &Type, target: &Type, is_pattern: bool, span: Span) {
        let (found, wanted) = (self.show(source), self.show(target));
        let error = if !source.is_reference() || !target.is_reference() {
            Diagnostic::error(span, "`instanceof` works on objects, not on primitive types")
        } else if !self.is_castable_reference(source, target) {
            Diagnostic::error(span, format!("a `{found}` can never be a `{wanted}`"))
        } else if !self.is_checkable_cast(source, target) {
            Diagnostic::error(span, format!("`{wanted}` cannot be tested for: type arguments are gone at run time"))
        } else if is_pattern && self.is_subtype(source, target) {
            Diagnostic::error(span, format!("a `{found}` is always a `{wanted}`, so Java 17 refuses this pattern"))
        } else {
            return;
        };
        self.report(error);
    }

    pub(super) fn conditional(
        &mut self,
        condition: &ast::Expression,
        [then, otherwise]: [&ast::Expression; 2],
        span: Span,
    ) -> Argument {
        let condition = self.condition(condition);
        let arms = [(then, true), (otherwise, false)].map(|(arm, outcome)| {
            let locals = self.bindings(&condition, outcome);
            (self.with_locals(&locals, |checker| checker.argument(arm)), locals)
        });
        let is_primitive = |arm: &Argument| matches!(arm, Argument::Value(value) if self.unboxed(&value.ty).is_some());
        let has_own_type = arms.iter().all(|(arm, _)| is_primitive(arm));
        let argument = Argument::Conditional(Box::new(Branches { condition, arms, span }));
        if has_own_type { Argument::Value(self.standalone(argument)) } else { argument }
    }

    pub(in crate::check) fn join_branches(
        &mut self,
        condition: Expression,
        arms: [Expression; 2],
        span: Span,
    ) -> Expression {
        let ty = self.common_type(&[&arms[0], &arms[1]]);
        let arms = arms.map(|arm| self.convert(arm, &ty));
        let ty = self.capture(&ty);
        self.conditional_of(condition, arms, ty, span)
    }

    pub(in crate::check) fn conditional_of(
        &mut self,
        condition: Expression,
        [then, otherwise]: [Expression; 2],
        ty: Type,
        span: Span,
    ) -> Expression {
        let constant = match (&condition.constant, &then.constant, &otherwise.constant) {
            (Some(Constant::Boolean(outcome)), Some(then), Some(otherwise)) => {
                Some(if *outcome { then } else { otherwise }.clone())
            }
            _ => None,
        };
        let kind = ExpressionKind::Conditional {
            condition: Box::new(condition),
            then: Box::new(then),
            otherwise: Box::new(otherwise),
        };
        Expression { kind, ty, constant, span }
    }

    /// The type of a `?:` or a switch with these results, when its context names none (JLS 15.25, 15.28.1).
    pub(super) fn common_type(&mut self, results: &[&Expression]) -> Type {
        let types: Vec<Type> = results.iter().map(|result| result.ty.clone()).collect();
        if types.is_empty() || types.iter().any(Type::is_error) {
            return Type::Error;
        }
        if types.iter().all(|ty| *ty == types[0]) {
            return types[0].clone();
        }
        if let Some(primitives) = types.iter().map(|ty| self.unboxed(ty)).collect::<Option<Vec<Primitive>>>() {
            let holds_all = |&wide: &Primitive| {
                let fits = |(result, primitive): (&&Expression, &Primitive)| {
                    primitive.widens_to(wide) || result.ty == Type::INT && fits_as_constant(result, wide)
                };
                results.iter().zip(&primitives).all(fits)
            };
            let narrowest = primitives.iter().copied().filter(holds_all).min_by_key(|&primitive| primitive as u8);
            if let Some(primitive) = narrowest.or(Some(Primitive::Int).filter(holds_all)) {
                return Type::Primitive(primitive);
            }
        }
        let boxed: Vec<Type> = types.iter().map(|ty| self.boxed(ty)).collect();
        self.least_upper_bound(&boxed)
    }
}
