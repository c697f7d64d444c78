//! Conversions (JLS 5): those that assignment and calls make unasked, written casts, and the casts that erasure needs.

use mjc_syntax::ast;
use ssm_source::{Diagnostic, Span};

use super::Checker;
use super::infer::Argument;
use crate::diagnostics::with_article;
use crate::symbols::{Constant, Primitive, Type};
use crate::typed::{Expression, ExpressionKind};

impl Expression {
    /// For a place where any object will do.
    pub(super) fn without_erasure_cast(self) -> Expression {
        match self.kind {
            ExpressionKind::Cast { operand, is_written: false } => *operand,
            _ => self,
        }
    }

    fn wrapped(self, wrap: impl FnOnce(Box<Expression>) -> ExpressionKind, ty: Type) -> Expression {
        let span = self.span;
        Expression::new(wrap(Box::new(self)), ty, span)
    }
}

impl Checker {
    /// Converts as an assignment does (JLS 5.2), or reports that it cannot.
    pub(super) fn convert(&mut self, value: Expression, target: &Type) -> Expression {
        if value.ty == Type::Void {
            self.report_void(&value);
            return Expression::erroneous(value.span);
        }
        let is_same_primitive = target.as_primitive().is_some_and(|wanted| value.ty.as_primitive() == Some(wanted));
        if is_same_primitive || self.attempt(|checker| checker.types().is_convertible(&value.ty, target, true)) {
            return self.change_representation(value, target);
        }
        match self.symbols.unboxed(target).filter(|&narrow| fits_as_constant(&value, narrow)) {
            Some(narrow) => {
                let narrowed = self.to_primitive(value, narrow);
                self.change_representation(narrowed, target)
            }
            None => {
                self.report_mismatch(&value, target);
                Expression::erroneous(value.span)
            }
        }
    }

    fn report_mismatch(&mut self, value: &Expression, target: &Type) {
        let (found, wanted) = (self.symbols.show(&value.ty), self.symbols.show(target));
        let error = Diagnostic::error(value.span, format!("expected `{wanted}`, but this is `{found}`"));
        let is_number = |ty: &Type| ty.as_primitive().is_some_and(Primitive::is_numeric);
        let error = match value.kind {
            ExpressionKind::Assign { .. } if *target == Type::BOOLEAN => {
                error.help("`=` assigns; to compare, write `==`")
            }
            _ if is_number(&value.ty) && *target == Type::BOOLEAN => error.help("compare it, as in `... != 0`"),
            _ if is_number(&value.ty) && is_number(target) => {
                error.help(format!("part of it could be lost; if that is what you want, cast it with `({wanted})`"))
            }
            _ if self.symbols.is_string(target) && !value.ty.is_reference() => {
                error.help("`String.valueOf(...)` turns it into text")
            }
            _ if self.symbols.is_string(&value.ty) && *target == Type::INT => {
                error.help("`Integer.parseInt(...)` reads a number from text")
            }
            _ if value.ty.is_reference()
                && self.symbols.is_solved(target)
                && self.trial(|checker| checker.types().is_subtype(target, &value.ty)) =>
            {
                error.help(format!("if you know that it is {}, cast it with `({wanted})`", with_article(&wanted)))
            }
            _ => error,
        };
        self.diagnostics.report(error);
    }

    /// Spells out a conversion that is known to be allowed.
    fn change_representation(&mut self, value: Expression, target: &Type) -> Expression {
        match (&value.ty, target) {
            (Type::Error, _) | (_, Type::Error) => value,
            (_, Type::Primitive(primitive)) => self.to_primitive(value, *primitive),
            (Type::Primitive(_), _) => {
                let boxed = self.names().boxed(&value.ty);
                value.wrapped(ExpressionKind::Box, boxed)
            }
            _ => self.without_needless_cast(value, target),
        }
    }

    /// Unboxes `value` if need be, then widens or narrows it.
    pub(super) fn to_primitive(&self, mut value: Expression, target: Primitive) -> Expression {
        if value.ty.is_reference()
            && let Some(primitive) = self.symbols.unboxed(&value.ty)
        {
            value = value.wrapped(ExpressionKind::Unbox, Type::Primitive(primitive));
        }
        if value.ty == Type::Primitive(target) {
            return value;
        }
        let constant = value.constant.as_ref().and_then(|constant| constant.convert(target));
        Expression { constant, ..value.wrapped(ExpressionKind::Convert, Type::Primitive(target)) }
    }

    /// `read` gets a member whose type is written as `declared`. At run time it is only known to have that type's
    /// erasure, so a cast makes good the rest.
    pub(super) fn with_erasure_cast(&mut self, mut read: Expression, declared: &Type) -> Expression {
        if !matches!(declared.innermost_element(), Type::Variable(_))
            || self.symbols.is_solved(&read.ty) && self.types().is_erased_subtype(declared, &read.ty)
        {
            return read;
        }
        let ty = std::mem::replace(&mut read.ty, self.symbols.erasure(declared));
        read.wrapped(|operand| ExpressionKind::Cast { operand, is_written: false }, ty)
    }

    /// Drops an erasure cast that `target` has no need of.
    pub(super) fn without_needless_cast(&mut self, value: Expression, target: &Type) -> Expression {
        match &value.kind {
            ExpressionKind::Cast { operand, is_written: false }
                if self.types().is_erased_subtype(&operand.ty, target) =>
            {
                value.without_erasure_cast()
            }
            _ => value,
        }
    }

    pub(super) fn cast(&mut self, types: &[ast::Type], operand: &ast::Expression, span: Span) -> Expression {
        let first_part = self.names().resolve_type(&types[0]);
        let target = self.names().resolve_intersection(first_part, &types[1..]);
        let parts = if let Type::Intersection(parts) = &target { parts.to_vec() } else { vec![target.clone()] };
        let first = self.symbols.unknowns.next_number();
        let value = match self.argument(operand) {
            function @ Argument::Function(..) => self.settle(function, &target, first),
            other => self.standalone(other),
        };
        if value.ty.is_error() || parts.iter().any(Type::is_error) {
            return Expression::new(ExpressionKind::Erroneous, parts[0].clone(), span);
        }
        if !self.types().is_castable(&value.ty, &target) {
            let error = Diagnostic::error(
                span,
                format!(
                    "{} can never be cast to `{}`",
                    with_article(&self.symbols.show(&value.ty)),
                    self.symbols.show(&target)
                ),
            );
            self.diagnostics.report(error);
            return Expression::erroneous(span);
        }
        let converted = match target {
            Type::Primitive(primitive) if self.symbols.unboxed(&value.ty).is_none() => {
                let boxed = self.names().boxed(&target);
                self.to_primitive(checked_cast(value, boxed, span), primitive)
            }
            Type::Primitive(primitive) => self.to_primitive(value, primitive),
            _ => {
                let constant = value.constant.clone().filter(|_| self.symbols.is_string(&target));
                let object = self.change_representation(value, &Type::OBJECT);
                let checked = parts.into_iter().rev().fold(object, |value, part| checked_cast(value, part, span));
                Expression { constant, ty: self.types().capture(&target), ..checked }
            }
        };
        Expression { span, ..converted }
    }
}

fn checked_cast(value: Expression, target: Type, span: Span) -> Expression {
    Expression::new(
        ExpressionKind::Cast { operand: Box::new(value.without_erasure_cast()), is_written: true },
        target,
        span,
    )
}

/// A constant `int` may be assigned to a narrower type that holds its value.
pub(super) fn fits_as_constant(value: &Expression, target: Primitive) -> bool {
    let Some(constant @ Constant::Int(_)) = &value.constant else { return false };
    matches!(target, Primitive::Byte | Primitive::Short | Primitive::Char)
        && constant.convert(target).as_ref() == Some(constant)
}
