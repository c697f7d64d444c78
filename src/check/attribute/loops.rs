//! The four loops.

use mjc_syntax::ast::{self, TypeKind};
use ssm_source::Diagnostic;

use super::Checker;
use super::jumps::{JumpKind, JumpTarget};
use crate::symbols::{LocalId, LocalKind, Type};
use crate::typed::{Expression, ExpressionKind, For, ForEach, Statement, StatementKind};

impl Checker {
    fn loop_body(&mut self, body: &ast::Statement, bindings: &[LocalId]) -> (JumpTarget, Statement) {
        self.with_jump_target(JumpKind::Loop, |checker| {
            checker.with_locals(bindings, |checker| checker.statement(body))
        })
    }

    /// A loop that no `break` leaves ends with its condition false, so what that binds stays in scope.
    fn leave_loop(&mut self, target: &JumpTarget, condition: &Expression) {
        if !target.is_broken {
            let bindings = self.bindings(condition, false);
            self.names().bring_into_scope(&bindings);
        }
    }

    pub(super) fn while_loop(&mut self, condition: &ast::Expression, body: &ast::Statement) -> StatementKind {
        let condition = self.condition(condition);
        let (target, body) = self.loop_body(body, &self.bindings(&condition, true));
        self.leave_loop(&target, &condition);
        StatementKind::While { target: target.id, condition, body: Box::new(body) }
    }

    pub(super) fn do_loop(&mut self, body: &ast::Statement, condition: &ast::Expression) -> StatementKind {
        let (target, body) = self.loop_body(body, &[]);
        let condition = self.condition(condition);
        self.leave_loop(&target, &condition);
        StatementKind::DoWhile { target: target.id, body: Box::new(body), condition }
    }

    pub(super) fn for_loop(&mut self, header: &ast::For) -> StatementKind {
        let (target, checked) = self.in_block(|checker| {
            let initializers = checker.statements(&header.initializers);
            let condition = header.condition.as_ref().map(|condition| checker.condition(condition));
            let bindings = condition.as_ref().map(|condition| checker.bindings(condition, true)).unwrap_or_default();
            let updates = checker.with_locals(&bindings, |checker| checker.statements(&header.updates));
            let (target, body) = checker.loop_body(&header.body, &bindings);
            let checked = For { target: target.id, initializers, condition, updates, body };
            (target, checked)
        });
        if let Some(condition) = &checked.condition {
            self.leave_loop(&target, condition);
        }
        StatementKind::For(Box::new(checked))
    }

    pub(super) fn for_each_loop(&mut self, header: &ast::ForEach) -> StatementKind {
        let source = self.value(&header.iterable);
        let (element, value) = self.iterated_element(&source);
        let ty = match header.ty.kind {
            TypeKind::Var => self.symbols.without_captures(&value.ty),
            _ => self.names().resolve_type(&header.ty),
        };
        let value = if self.trial(|checker| checker.types().is_convertible(&value.ty, &ty, true)) {
            self.convert(value, &ty)
        } else {
            self.refuse(
                header.ty.span,
                format!(
                    "the elements are `{}`, which is not `{}`",
                    self.symbols.show(&value.ty),
                    self.symbols.show(&ty)
                ),
            )
        };
        let is_final = self.variable_is_final(&header.modifiers);
        let variable = self.names().declare_local(&header.name, ty, LocalKind::Variable, is_final);
        let (target, body) = self.loop_body(&header.body, &[]);
        StatementKind::ForEach(Box::new(ForEach { target: target.id, source, element, variable, value, body }))
    }

    /// A temporary for each element of `source`, and the expression that reads it with its full type.
    fn iterated_element(&mut self, source: &Expression) -> (LocalId, Expression) {
        let span = source.span;
        if let Some(ty) = self.symbols.element_type(&source.ty) {
            let element = self.names().temporary("element", ty, span);
            return (element, self.read_local(element, span));
        }
        let element = self.names().temporary("element", Type::OBJECT, span);
        let iterable = self.names().library_class("java.lang.Iterable");
        let Some(view) = self.types().as_super(&source.ty, iterable) else {
            if !source.ty.is_error() {
                let error = Diagnostic::error(
                    span,
                    format!("a `for` needs an array or an `Iterable`, but this is `{}`", self.symbols.show(&source.ty)),
                );
                self.diagnostics.report(if self.symbols.is_string(&source.ty) {
                    error.help("add `.toCharArray()`")
                } else {
                    error
                });
            }
            return (element, Expression::erroneous(span));
        };
        let declared = Type::Variable(self.symbols[iterable].type_parameters[0]);
        let ty = self.symbols.member_type(&view, &declared);
        let ty = self.types().capture(&ty);
        (element, self.with_erasure_cast(Expression::new(ExpressionKind::Local(element), ty, span), &declared))
    }
}
