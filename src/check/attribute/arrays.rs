//! Making arrays, and reaching their elements.

use mjc_base::stack::with_room;
use mjc_syntax::ast;
use ssm_source::{Diagnostic, Span};

use super::Checker;
use crate::diagnostics::with_article;
use crate::symbols::Type;
use crate::typed::{Expression, ExpressionKind};

impl Checker {
    pub(super) fn element(&mut self, array: &ast::Expression, index: &ast::Expression, span: Span) -> Expression {
        let (array, index) = (self.value(array), self.check(index, &Type::INT));
        let Some(element) = self.symbols.element_type(&array.ty) else {
            if !array.ty.is_error() {
                let error = Diagnostic::error(
                    array.span,
                    format!("only an array can be indexed, but this is `{}`", self.symbols.show(&array.ty)),
                );
                self.diagnostics.report(if self.symbols.is_string(&array.ty) {
                    error.help("a string's characters are `.charAt(index)`")
                } else {
                    error
                });
            }
            return Expression::erroneous(span);
        };
        Expression::new(ExpressionKind::Element { array: Box::new(array), index: Box::new(index) }, element, span)
    }

    pub(super) fn array_creation(&mut self, new: &ast::NewArray, span: Span) -> Expression {
        let ty = self.names().resolve_type(&new.ty);
        if let Some(initializer) = &new.initializer {
            return Expression { span, ..self.check(initializer, &ty) };
        }
        self.check_array_creation(&ty, span);
        let lengths = new.lengths.iter().map(|length| self.check(length, &Type::INT)).collect();
        Expression::new(ExpressionKind::NewArray(lengths), ty, span)
    }

    /// An array knows its element type at run time, when type arguments are gone.
    pub(super) fn check_array_creation(&mut self, ty: &Type, span: Span) {
        // An inner class is generic through its outer class, which counts here too.
        if !self.symbols.is_reifiable(ty) {
            let error = Diagnostic::error(
                span,
                format!("cannot make an array of the generic `{}`", self.symbols.show(ty.innermost_element())),
            );
            self.diagnostics.report(error.help(format!(
                "make {} and cast it, or use an `ArrayList`",
                with_article(&self.symbols.show(&self.symbols.erasure(ty)))
            )));
        }
    }

    pub(super) fn array_initializer(&mut self, elements: &[ast::Expression], ty: &Type, span: Span) -> Expression {
        let Some(element) = ty.element() else {
            return if ty.is_error() {
                Expression::erroneous(span)
            } else {
                self.refuse(span, format!("expected `{}`, but `{{ ... }}` makes an array", self.symbols.show(ty)))
            };
        };
        if element.element().is_none() || elements.is_empty() {
            self.check_array_creation(ty, span);
        }
        let elements = elements.iter().map(|value| with_room(|| self.check(value, element))).collect();
        Expression::new(ExpressionKind::ArrayOf(elements), ty.clone(), span)
    }
}
