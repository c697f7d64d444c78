//! Conditions, and the pattern variables that a condition brings into scope (JLS 6.3.1).

use mjc_syntax::ast::{self, BinaryOperator, UnaryOperator};

use super::Checker;
use crate::symbols::{LocalId, Type};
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
                (ExpressionKind::InstanceOf { pattern, .. }, true) => locals.extend(pattern.bindings()),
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
