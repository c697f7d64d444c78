//! Sends each kind of expression to its rule.

use mjc_base::stack::with_room;
use mjc_syntax::Release;
use mjc_syntax::ast::{self, ExpressionKind as Written, Literal};
use ssm_source::{Diagnostic, Span};

use super::Checker;
use super::infer::{Argument, Function};
use crate::symbols::{Constant, Primitive, Type};
use crate::typed::{Expression, ExpressionKind};

impl Checker {
    /// An expression that must give a value, and whose context says nothing of its type.
    pub(super) fn value(&mut self, expression: &ast::Expression) -> Expression {
        let argument = self.argument(expression);
        self.standalone(argument)
    }

    /// An expression whose value, if any, is dropped.
    pub(super) fn effect(&mut self, expression: &ast::Expression) -> Expression {
        let argument = with_room(|| self.attribute(expression));
        self.standalone(argument).without_erasure_cast()
    }

    pub(super) fn argument(&mut self, expression: &ast::Expression) -> Argument {
        match with_room(|| self.attribute(expression)) {
            Argument::Value(value) if value.ty == Type::Void => {
                self.report_void(&value);
                Argument::Value(Expression::erroneous(value.span))
            }
            argument => argument,
        }
    }

    pub(super) fn report_void(&mut self, call: &Expression) {
        let error = Diagnostic::error(call.span, "this call gives no value, but one is needed here");
        self.diagnostics.report(match &call.kind {
            ExpressionKind::Call(call) => {
                let method = &self.symbols[call.method];
                self.symbols.with_declaration(
                    error.label(format!("`{}` is `void`", method.name)),
                    method.class,
                    method.span,
                    "declared here",
                )
            }
            _ => error,
        });
    }

    fn attribute(&mut self, expression: &ast::Expression) -> Argument {
        let span = expression.span;
        Argument::Value(match &expression.kind {
            _ if self.is_sketching && expression.constant_operands().is_none() => Expression::erroneous(span),
            Written::Parenthesized(inner) => return with_room(|| self.attribute(inner)),
            Written::Call(call) => return self.call(call, span),
            Written::New(new) => return self.creation(new, span),
            Written::Conditional { condition, then, otherwise } => {
                return self.conditional(condition, [then, otherwise], span);
            }
            Written::Lambda(lambda) => return Argument::Function(Function::Lambda(lambda.clone()), None),
            Written::MethodReference(reference) => return self.method_reference(reference),
            Written::Literal(literal) => self.literal(literal, span),
            Written::Name(_) | Written::Field { .. } => self.read_variable(expression),
            Written::This(qualifier) => self.this(qualifier.as_deref(), span),
            Written::Index { array, index } => self.element(array, index, span),
            Written::NewArray(new) => self.array_creation(new, span),
            Written::ClassLiteral(ty) => self.class_literal(ty, span),
            Written::Unary { operator, operand } => self.unary(*operator, operand, span),
            Written::Step { operator, is_prefix, target } => self.step(*operator, *is_prefix, target, span),
            Written::Binary { operator, operator_span, left, right } => {
                self.binary(*operator, *operator_span, left, right)
            }
            Written::Assign { operator: None, target, value, .. } => self.assignment(target, value, span),
            Written::Assign { operator: Some(operator), operator_span, target, value } => {
                self.compound_assignment(*operator, *operator_span, target, value)
            }
            Written::Cast { types, operand } => self.cast(types, operand, span),
            Written::InstanceOf(test) => self.instance_test(test, span),
            Written::Switch(switch) => return self.switch_expression(switch),
            Written::Super(_) => self.refuse(span, "`super` must be followed by a field or a method"),
            Written::ArrayInitializer(_) => self.refuse(span, "`{ ... }` needs a written array type to stand for"),
            Written::ConstructorCall(call) => {
                let keyword = if call.is_super { "super" } else { "this" };
                let place = match self.scopes.language().release {
                    Release::Java17 => "must be the first statement of a constructor",
                    Release::Java25 => "can stand only once, as a statement directly in a constructor",
                };
                self.refuse(span, format!("`{keyword}(...)` {place}"))
            }
        })
    }

    pub(super) fn refuse(&mut self, span: Span, message: impl Into<String>) -> Expression {
        self.diagnostics.error(span, message);
        Expression::erroneous(span)
    }

    fn literal(&mut self, literal: &Literal, span: Span) -> Expression {
        let (constant, primitive) = match *literal {
            Literal::Null => return Expression::new(ExpressionKind::Null, Type::Null, span),
            Literal::String(ref text) => return self.string_constant(text.clone(), span),
            Literal::Int(value) => (Constant::Int(value), Primitive::Int),
            Literal::Long(value) => (Constant::Long(value), Primitive::Long),
            Literal::Float(value) => (Constant::Float(value), Primitive::Float),
            Literal::Double(value) => (Constant::Double(value), Primitive::Double),
            Literal::Boolean(value) => (Constant::Boolean(value), Primitive::Boolean),
            Literal::Char(value) => (Constant::Int(value.into()), Primitive::Char),
        };
        Expression::literal(constant, Type::Primitive(primitive), span)
    }

    pub(super) fn string_constant(&mut self, text: std::sync::Arc<[u16]>, span: Span) -> Expression {
        if text.len() >= usize::from(u16::MAX) {
            return self.refuse(span, "a constant string must be shorter than 65,535 characters");
        }
        Expression::literal(Constant::String(text), self.names().string_type(), span)
    }

    fn class_literal(&mut self, written: &ast::Type, span: Span) -> Expression {
        let ty = self.names().resolve_type(written);
        let argument = match &ty {
            Type::Error => return Expression::erroneous(span),
            Type::Void => Type::raw(self.names().library_class("java.lang.Void")),
            _ if matches!(ty.innermost_element(), Type::Variable(_)) => {
                return self.refuse(span, "a type parameter has no `.class`: it is gone at run time");
            }
            _ => {
                let erased = self.symbols.erasure(&ty);
                self.names().boxed(&erased)
            }
        };
        let class = Type::generic(self.names().library_class("java.lang.Class"), vec![argument]);
        Expression::new(ExpressionKind::ClassLiteral(ty), class, span)
    }
}
