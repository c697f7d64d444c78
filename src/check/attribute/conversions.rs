//! Conversions (JLS 5): those that assignment and calls make unasked, written casts, and the casts that erasure needs.

use mjc_syntax::ast;
use ssm_source::{Diagnostic, Span};

use crate::Checker;
use crate::constant::Constant;
use crate::infer::Argument;
use crate::typed::{Expression, ExpressionKind};
use crate::types::{Primitive, Type};

impl Expression {
    /// For a place where any object will do.
    pub(crate) fn without_erasure_cast(self) -> Expression {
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
    /// By widening, and if `may_box` also by boxing or unboxing (JLS 5.3).
    pub(crate) fn is_convertible(&mut self, source: &Type, target: &Type, may_box: bool) -> bool {
        match (source, target) {
            (Type::Error, _) | (_, Type::Error) => true,
            (Type::Primitive(source), Type::Primitive(target)) => source.widens_to(*target),
            (Type::Void, _) | (_, Type::Void) => false,
            (Type::Primitive(_), _) => {
                may_box && {
                    let boxed = self.boxed(source);
                    self.is_subtype(&boxed, target)
                }
            }
            (_, Type::Primitive(target)) => may_box && self.unboxes_to(source, *target),
            _ => self.is_subtype_unchecked(source, target),
        }
    }

    /// An inference variable becomes the box that its bounds name, or else the box of `target` (JLS 18.5.2.1).
    fn unboxes_to(&mut self, source: &Type, target: Primitive) -> bool {
        let &Type::Inference(variable) = self.symbols.follow(source) else {
            return self.unboxed(source).is_some_and(|source| source.widens_to(target));
        };
        let bounds = &self.symbols[variable];
        let primitive =
            bounds.lower.iter().chain(&bounds.upper).find_map(|bound| self.unboxed(bound)).unwrap_or(target);
        let boxed = self.boxed(&Type::Primitive(primitive));
        primitive.widens_to(target) && self.is_same_type(source, &boxed)
    }

    /// Converts as an assignment does (JLS 5.2), or reports that it cannot.
    pub(crate) fn convert(&mut self, value: Expression, target: &Type) -> Expression {
        if value.ty == Type::Void {
            self.report_void(&value);
            return Expression::erroneous(value.span);
        }
        if self.attempt(|checker| checker.is_convertible(&value.ty, target, true)) {
            return self.change_representation(value, target);
        }
        match self.unboxed(target).filter(|&narrow| fits_as_constant(&value, narrow)) {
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
        let (found, wanted) = (self.show(&value.ty), self.show(target));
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
            _ if self.is_string(target) && !value.ty.is_reference() => {
                error.help("`String.valueOf(...)` turns it into text")
            }
            _ if self.is_string(&value.ty) && *target == Type::INT => {
                error.help("`Integer.parseInt(...)` reads a number from text")
            }
            _ if value.ty.is_reference()
                && self.is_solved(target)
                && self.trial(|checker| checker.is_subtype(target, &value.ty)) =>
            {
                error.help(format!("if you know that it is a `{wanted}`, cast it with `({wanted})`"))
            }
            _ => error,
        };
        self.report(error);
    }

    /// Spells out a conversion that is known to be allowed.
    fn change_representation(&mut self, value: Expression, target: &Type) -> Expression {
        match (&value.ty, target) {
            (Type::Error, _) | (_, Type::Error) => value,
            (_, Type::Primitive(primitive)) => self.to_primitive(value, *primitive),
            (Type::Primitive(_), _) => {
                let boxed = self.boxed(&value.ty);
                value.wrapped(ExpressionKind::Box, boxed)
            }
            _ => self.without_needless_cast(value, target),
        }
    }

    /// Unboxes `value` if need be, then widens or narrows it.
    pub(super) fn to_primitive(&self, mut value: Expression, target: Primitive) -> Expression {
        if value.ty.is_reference()
            && let Some(primitive) = self.unboxed(&value.ty)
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
            || self.is_solved(&read.ty) && self.is_erased_subtype(declared, &read.ty)
        {
            return read;
        }
        let ty = std::mem::replace(&mut read.ty, self.symbols.erasure(declared));
        read.wrapped(|operand| ExpressionKind::Cast { operand, is_written: false }, ty)
    }

    /// Drops an erasure cast that `target` has no need of.
    pub(crate) fn without_needless_cast(&mut self, value: Expression, target: &Type) -> Expression {
        match &value.kind {
            ExpressionKind::Cast { operand, is_written: false } if self.is_erased_subtype(&operand.ty, target) => {
                value.without_erasure_cast()
            }
            _ => value,
        }
    }

    pub(super) fn cast(&mut self, types: &[ast::Type], operand: &ast::Expression, span: Span) -> Expression {
        let first_part = self.resolve_type(&types[0]);
        let target = self.resolve_intersection(first_part, &types[1..]);
        let parts = if let Type::Intersection(parts) = &target { parts.to_vec() } else { vec![target.clone()] };
        let first = self.next_inference_variable();
        let value = match self.argument(operand) {
            function @ Argument::Function(..) => self.settle(function, &target, first),
            other => self.standalone(other),
        };
        if value.ty.is_error() || parts.iter().any(Type::is_error) {
            return Expression::new(ExpressionKind::Erroneous, parts[0].clone(), span);
        }
        if !self.is_castable(&value.ty, &target) {
            let error = Diagnostic::error(
                span,
                format!("a `{}` can never be cast to `{}`", self.show(&value.ty), self.show(&target)),
            );
            self.report(error);
            return Expression::erroneous(span);
        }
        let converted = match target {
            Type::Primitive(primitive) if self.unboxed(&value.ty).is_none() => {
                let boxed = self.boxed(&target);
                self.to_primitive(checked_cast(value, boxed, span), primitive)
            }
            Type::Primitive(primitive) => self.to_primitive(value, primitive),
            _ => {
                let constant = value.constant.clone().filter(|_| self.is_string(&target));
                let object = self.change_representation(value, &Type::OBJECT);
                let checked = parts.into_iter().rev().fold(object, |value, part| checked_cast(value, part, span));
                Expression { constant, ty: self.capture(&target), ..checked }
            }
        };
        Expression { span, ..converted }
    }

    /// JLS 5.5.
    pub(super) fn is_castable(&mut self, source: &Type, target: &Type) -> bool {
        match (source.as_primitive(), target.as_primitive()) {
            (Some(source), Some(target)) => source.is_numeric() == target.is_numeric(),
            (Some(_), None) => self.is_convertible(source, target, true),
            (None, Some(primitive)) => match self.unboxed(source) {
                Some(unboxed) => unboxed.widens_to(primitive),
                None => {
                    *source != Type::Null && {
                        let boxed = self.boxed(target);
                        self.is_castable_reference(source, &boxed)
                    }
                }
            },
            (None, None) => self.is_castable_reference(source, target),
        }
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
