//! Patterns (JLS 14.30), and `instanceof`.

use mjc_base::stack::with_room;
use mjc_syntax::Release;
use mjc_syntax::ast::{self, ClassKind, TypeKind};
use ssm_source::{Diagnostic, Span};

use super::Checker;
use crate::diagnostics::with_article;
use crate::symbols::{ClassType, LocalKind, Type};
use crate::typed::{Expression, ExpressionKind, Pattern, PatternKind};

impl Checker {
    pub(super) fn instance_test(&mut self, test: &ast::InstanceOf, span: Span) -> Expression {
        let operand = self.value(&test.operand);
        let pattern = self.outer_pattern(&test.pattern, &operand.ty, span);
        let has_types = !operand.ty.is_error() && !pattern.ty.is_error();
        if has_types
            && pattern.is_total
            && test.pattern.declares_variables()
            && self.scopes.language().release == Release::Java17
            && self.types().is_subtype(&operand.ty, &pattern.ty)
        {
            let [found, wanted] = [&operand.ty, &pattern.ty].map(|ty| with_article(&self.symbols.show(ty)));
            self.diagnostics.error(span, format!("{found} is always {wanted}, so Java 17 refuses this pattern"));
        }
        let (operand, pattern) = (Box::new(operand.without_erasure_cast()), Box::new(pattern));
        Expression::new(ExpressionKind::InstanceOf { operand, pattern }, Type::BOOLEAN, span)
    }

    /// A pattern that stands in no other, for a value of type `given`. Its variables are not yet in scope. A type that
    /// does not fit is reported at `place`.
    pub(super) fn outer_pattern(&mut self, written: &ast::Pattern, given: &Type, place: Span) -> Pattern {
        // In a block of its own, each variable is held against the earlier ones of the pattern.
        let pattern = self.in_block(|checker| checker.pattern(written, given));
        if !given.is_error() && !pattern.ty.is_error() && (!given.is_reference() || !pattern.ty.is_reference()) {
            let what = if place == written.span { "a pattern" } else { "`instanceof`" };
            self.diagnostics.error(place, format!("{what} works on objects, not on primitive types"));
        } else {
            self.check_testable(given, &pattern, place);
        }
        pattern
    }

    fn pattern(&mut self, written: &ast::Pattern, given: &Type) -> Pattern {
        let span = written.span;
        match &written.kind {
            ast::PatternKind::Record { ty, components } => {
                with_room(|| self.record_pattern(ty, components, given, span))
            }
            ast::PatternKind::Type { modifiers, ty, name } => {
                let ty = match ty.kind {
                    TypeKind::Var => self.symbols.without_captures(given),
                    _ => self.names().resolve_type(ty),
                };
                let is_final = self.variable_is_final(modifiers);
                let binding = name.as_ref().filter(|name| !name.is_unnamed()).map(|name| {
                    self.scopes.frame_mut().has_patterns = true;
                    self.names().declare_local(name, ty.clone(), LocalKind::PatternBinding, is_final)
                });
                let is_total = self.types().is_erased_subtype(given, &ty);
                Pattern { kind: PatternKind::Type(binding), ty, is_total, span }
            }
        }
    }

    fn record_pattern(
        &mut self,
        written: &ast::Type,
        components: &[ast::Pattern],
        given: &Type,
        span: Span,
    ) -> Pattern {
        let record = self.record_type(written, given);
        let mut declared = record.as_ref().map(|record| self.types().components_of(record)).unwrap_or_default();
        if let Some(record) = record.as_ref().filter(|_| declared.len() != components.len()) {
            let (name, plural) = (self.symbols.show_class(record.class), if declared.len() == 1 { "" } else { "s" });
            let message =
                format!("`{name}` has {} component{plural}, but this pattern has {}", declared.len(), components.len());
            self.diagnostics.error(span, message);
            declared.clear();
        }
        let mut checked = Vec::new();
        for (index, component) in components.iter().enumerate() {
            // After an error the variables are still declared, so that their uses are no further errors.
            let given = declared.get(index).map_or(&Type::Error, |(_, ty)| ty);
            let pattern = self.pattern(component, given);
            self.check_testable(given, &pattern, component.span);
            checked.extend(declared.get(index).map(|&(accessor, _)| (accessor, pattern)));
        }
        let ty = record.filter(|_| checked.len() == components.len()).map_or(Type::Error, Type::Class);
        Pattern { kind: PatternKind::Record(checked), ty, is_total: false, span }
    }

    /// A generic record that is written without type arguments gets those that follow from `given` (JLS 18.5.5).
    fn record_type(&mut self, written: &ast::Type, given: &Type) -> Option<ClassType> {
        match self.names().resolve_type(written) {
            Type::Class(ty) if self.symbols[ty.class].kind == ClassKind::Record => {
                Some(if self.symbols.is_raw(&ty) { self.types().as_subclass(given, ty.class) } else { ty })
            }
            Type::Error => None,
            other => {
                let error = Diagnostic::error(written.span, format!("`{}` is not a record", self.symbols.show(&other)));
                self.diagnostics.report(error.help("only a record can be taken apart by a pattern"));
                None
            }
        }
    }

    fn check_testable(&mut self, given: &Type, pattern: &Pattern, place: Span) {
        let tested = &pattern.ty;
        if given.is_error() || tested.is_error() || given == tested {
            return;
        }
        let (found, wanted) = (self.symbols.show(given), self.symbols.show(tested));
        let message = if !given.is_reference() || !tested.is_reference() {
            format!(
                "this component is {}, so its pattern cannot be for {}",
                with_article(&found),
                with_article(&wanted)
            )
        } else if !self.types().is_castable_reference(given, tested) {
            format!("{} can never be {}", with_article(&found), with_article(&wanted))
        } else if !self.types().is_checkable_cast(given, tested) {
            format!("`{wanted}` cannot be tested for: type arguments are gone at run time")
        } else {
            return;
        };
        self.diagnostics.error(place, message);
    }
}
