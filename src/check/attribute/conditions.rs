//! Conditions, `instanceof`, and the pattern variables that a condition brings into scope (JLS 6.3.1).

use mjc_syntax::ast::{self, BinaryOperator, UnaryOperator};
use ssm_source::{Diagnostic, Span};

use super::Checker;
use crate::diagnostics::with_article;
use crate::symbols::{LocalId, LocalKind, Type};
use crate::typed::{Expression, ExpressionKind};

impl Checker {
    pub(super) fn condition(&mut self, condition: &ast::Expression) -> Expression {
        self.check(condition, &Type::BOOLEAN)
    }

    /// The pattern variables that have been bound when `condition` comes out as `outcome`.
    pub(super) fn bindings(&self, condition: &Expression, outcome: bool) -> Vec<LocalId> {
        let mut locals = Vec::new();
        let mut pending = if self.scopes.frame().has_patterns { vec![(condition, outcome)] } else { Vec::new() };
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
        let (operand, ty) = (self.value(&test.operand), self.names().resolve_type(&test.ty));
        if !operand.ty.is_error() && !ty.is_error() {
            self.check_instance_test(&operand.ty, &ty, test.binding.is_some(), span);
        }
        let binding = test.binding.clone().map(|name| {
            self.scopes.frame_mut().has_patterns = true;
            let is_final = self.variable_is_final(&test.modifiers);
            self.names().new_local(&name, ty.clone(), LocalKind::PatternBinding, is_final)
        });
        Expression::new(
            ExpressionKind::InstanceOf { operand: Box::new(operand.without_erasure_cast()), ty, binding },
            Type::BOOLEAN,
            span,
        )
    }

    fn check_instance_test(&mut self, source: &Type, target: &Type, is_pattern: bool, span: Span) {
        let (found, wanted) = (self.symbols.show(source), self.symbols.show(target));
        let error = if !source.is_reference() || !target.is_reference() {
            Diagnostic::error(span, "`instanceof` works on objects, not on primitive types")
        } else if !self.types().is_castable_reference(source, target) {
            Diagnostic::error(span, format!("{} can never be {}", with_article(&found), with_article(&wanted)))
        } else if !self.types().is_checkable_cast(source, target) {
            Diagnostic::error(span, format!("`{wanted}` cannot be tested for: type arguments are gone at run time"))
        } else if is_pattern && self.types().is_subtype(source, target) {
            Diagnostic::error(
                span,
                format!(
                    "{} is always {}, so Java 17 refuses this pattern",
                    with_article(&found),
                    with_article(&wanted)
                ),
            )
        } else {
            return;
        };
        self.diagnostics.report(error);
    }

    /// Two patterns that no path passes both of, yet whose paths meet, must not share a name (JLS 6.3.1).
    pub(super) fn check_bindings_differ(&mut self, earlier: (&Expression, bool), later: (&Expression, bool)) {
        let firsts = self.bindings(earlier.0, earlier.1);
        for second in self.bindings(later.0, later.1) {
            let (name, span) = (self.symbols[second].name.clone(), self.symbols[second].span);
            if let Some(&first) = firsts.iter().find(|&&first| self.symbols[first].name == name) {
                self.diagnostics.report_duplicate(
                    "variable",
                    &ast::Identifier { name, span },
                    self.symbols[first].span,
                );
            }
        }
    }
}
