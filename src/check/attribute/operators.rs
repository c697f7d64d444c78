//! Unary and binary operators (JLS 15.15 to 15.24).

use mjc_syntax::ast::{self, BinaryOperator as Operator, UnaryOperator};
use ssm_source::{Diagnostic, Span};

use super::Checker;
use crate::symbols::{Primitive, Type};
use crate::typed::{Expression, ExpressionKind};

/// The types that a binary operator on primitives works in.
pub struct Operation {
    pub left: Primitive,
    pub right: Primitive,
    pub result: Primitive,
}

impl Checker {
    pub(super) fn unary(&mut self, operator: UnaryOperator, operand: &ast::Expression, span: Span) -> Expression {
        let operand = self.value(operand);
        let primitive = self.symbols.unboxed(&operand.ty).and_then(|primitive| match operator {
            UnaryOperator::Not => (!primitive.is_numeric()).then_some(primitive),
            UnaryOperator::Complement => primitive.is_integral().then(|| primitive.promoted()),
            UnaryOperator::Plus | UnaryOperator::Negate => primitive.is_numeric().then(|| primitive.promoted()),
        });
        let Some(primitive) = primitive else { return self.refuse_operand(operator.symbol(), &operand, span) };
        let operand = self.to_primitive(operand, primitive);
        let constant = operand.constant.as_ref().and_then(|constant| constant.unary(operator));
        Expression {
            kind: ExpressionKind::Unary { operator, operand: Box::new(operand) },
            ty: Type::Primitive(primitive),
            constant,
            span,
        }
    }

    pub(super) fn refuse_operand(&mut self, symbol: &str, operand: &Expression, span: Span) -> Expression {
        if !operand.ty.is_error() {
            self.diagnostics.error(span, format!("`{symbol}` does not work on `{}`", self.symbols.show(&operand.ty)));
        }
        Expression::erroneous(span)
    }

    pub(super) fn binary(
        &mut self,
        operator: Operator,
        operator_span: Span,
        left: &ast::Expression,
        right: &ast::Expression,
    ) -> Expression {
        let span = left.span.to(right.span);
        let left = self.value(left);
        let right = match operator {
            Operator::And | Operator::Or => {
                self.with_bindings(&left, operator == Operator::And, |checker| checker.value(right))
            }
            _ => self.value(right),
        };
        if left.ty.is_error() || right.ty.is_error() {
            return Expression::erroneous(span);
        }
        if matches!(operator, Operator::And | Operator::Or) {
            let settles = operator == Operator::Or;
            self.check_bindings_differ((&left, settles), (&right, settles));
        }
        if operator == Operator::Add && (self.symbols.is_string(&left.ty) || self.symbols.is_string(&right.ty)) {
            return self.concatenation(left, right, span);
        }
        let is_equality = matches!(operator, Operator::Equal | Operator::NotEqual);
        let compares_objects = is_equality && left.ty.is_reference() && right.ty.is_reference();
        let (left, right, result) = match self.operation(operator, &left.ty, &right.ty).filter(|_| !compares_objects) {
            Some(types) => (self.to_primitive(left, types.left), self.to_primitive(right, types.right), types.result),
            None if compares_objects && self.types().is_castable_reference(&left.ty, &right.ty) => {
                (self.as_object(left), self.as_object(right), Primitive::Boolean)
            }
            None => return self.refuse_operands(operator.symbol(), operator_span, &left, &right),
        };
        let constant =
            left.constant.as_ref().zip(right.constant.as_ref()).and_then(|(left, right)| left.binary(operator, right));
        let kind = ExpressionKind::Binary { operator, left: Box::new(left), right: Box::new(right) };
        Expression { kind, ty: Type::Primitive(result), constant, span }
    }

    fn as_object(&mut self, operand: Expression) -> Expression {
        self.convert(operand, &Type::OBJECT)
    }

    pub(super) fn operation(&self, operator: Operator, left: &Type, right: &Type) -> Option<Operation> {
        use Operator::*;
        let (left, right) = (self.symbols.unboxed(left)?, self.symbols.unboxed(right)?);
        let all = |ty: Primitive| Operation { left: ty, right: ty, result: ty };
        if !left.is_numeric() && !right.is_numeric() {
            return matches!(operator, And | Or | BitAnd | BitOr | BitXor | Equal | NotEqual)
                .then(|| all(Primitive::Boolean));
        }
        let (are_numbers, are_integers) =
            (left.is_numeric() && right.is_numeric(), left.is_integral() && right.is_integral());
        let promoted = all(left.promoted_with(right));
        match operator {
            Add | Subtract | Multiply | Divide | Remainder => are_numbers.then_some(promoted),
            BitAnd | BitOr | BitXor => are_integers.then_some(promoted),
            ShiftLeft | ShiftRight | UnsignedShiftRight => {
                are_integers.then_some(Operation { right: Primitive::Int, ..all(left.promoted()) })
            }
            Less | LessOrEqual | Greater | GreaterOrEqual | Equal | NotEqual => {
                are_numbers.then_some(Operation { result: Primitive::Boolean, ..promoted })
            }
            And | Or => None,
        }
    }

    pub(super) fn refuse_operands(
        &mut self,
        symbol: &str,
        span: Span,
        left: &Expression,
        right: &Expression,
    ) -> Expression {
        let (one, other) = (self.symbols.show(&left.ty), self.symbols.show(&right.ty));
        let is_order = matches!(symbol, "<" | "<=" | ">" | ">=");
        let error = match symbol {
            "==" | "!=" if left.ty.is_reference() == right.ty.is_reference() => {
                Diagnostic::error(span, format!("`{one}` and `{other}` cannot be compared: they can never be the same"))
            }
            _ => Diagnostic::error(span, format!("`{symbol}` does not work on `{one}` and `{other}`")),
        };
        let error = match &left.kind {
            ExpressionKind::Binary { .. } if is_order && left.ty == Type::BOOLEAN => {
                error.help("for `a < b < c`, write `a < b && b < c`")
            }
            _ if is_order && self.symbols.is_string(&left.ty) => error.help("strings are ordered by `a.compareTo(b)`"),
            _ => error,
        };
        self.diagnostics.report(error.related(left.span, format!("`{one}`")).related(right.span, format!("`{other}`")));
        Expression::erroneous(left.span.to(right.span))
    }

    /// A chain of `+` becomes one node, so that it needs one builder.
    fn concatenation(&mut self, left: Expression, right: Expression, span: Span) -> Expression {
        if let (Some(first), Some(second)) = (&left.constant, &right.constant) {
            return self.string_constant([first.to_text(&left.ty), second.to_text(&right.ty)].concat().into(), span);
        }
        let mut operands = match left.kind {
            ExpressionKind::Concatenate(operands) => operands,
            _ => vec![left],
        };
        operands.push(right);
        Expression::new(ExpressionKind::Concatenate(operands), self.names().string_type(), span)
    }
}
