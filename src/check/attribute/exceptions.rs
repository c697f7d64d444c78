//! `throw` and `try`. Which exceptions can reach which handler is for flow analysis to say.

use mjc_base::name::Name;
use mjc_syntax::ast;
use ssm_source::{Diagnostic, Span};

use super::Checker;
use super::calls::Receiver;
use crate::symbols::{ClassId, LocalKind, Type};
use crate::typed::{Catch, Expression, Resource, StatementKind, Try};

impl Checker {
    pub(super) fn throw_statement(&mut self, exception: &ast::Expression) -> StatementKind {
        let exception = self.value(exception);
        let throwable = Type::raw(self.names().library_class("java.lang.Throwable"));
        if !self.types().is_subtype(&exception.ty, &throwable) {
            self.diagnostics.error(
                exception.span,
                format!("only an exception can be thrown, but this is `{}`", self.symbols.show(&exception.ty)),
            );
        }
        StatementKind::Throw(exception)
    }

    pub(super) fn try_statement(&mut self, attempt: &ast::Try) -> StatementKind {
        let (resources, body) = self.in_block(|checker| {
            let resources = attempt.resources.iter().map(|resource| checker.resource(resource)).collect();
            (resources, checker.block(&attempt.body))
        });
        let catches =
            attempt.catches.iter().map(|catch| self.in_block(|checker| checker.catch_clause(catch))).collect();
        let finally = attempt.finally.as_ref().map(|block| self.block(block));
        StatementKind::Try(Box::new(Try { resources, body, catches, finally }))
    }

    fn resource(&mut self, resource: &ast::Resource) -> Resource {
        let (local, value) = match resource {
            ast::Resource::Declaration(declaration) => {
                self.variable_is_final(&declaration.modifiers);
                let (local, value) = self.declare_variable(&declaration.declarators[0], LocalKind::Resource, true);
                (local, value.unwrap_or_else(|| Expression::erroneous(declaration.span)))
            }
            ast::Resource::Variable(variable) => {
                let value = self.value(variable);
                (self.names().temporary("resource", value.ty.clone(), value.span), value)
            }
        };
        let variable = self.read_local(local, self.symbols[local].span);
        Resource { local, value, close: self.close_call(variable) }
    }

    fn close_call(&mut self, resource: Expression) -> Expression {
        let (span, closeable) = (resource.span, Type::raw(self.names().library_class("java.lang.AutoCloseable")));
        if !self.types().is_subtype(&resource.ty, &closeable) {
            return self.refuse(
                span,
                format!("a resource must be `AutoCloseable`, which `{}` is not", self.symbols.show(&resource.ty)),
            );
        }
        let name = ast::Identifier { name: Name::new("close"), span };
        let (lookup, invocation) =
            (self.types().find_methods(&resource.ty, &name.name, false), self.invocation(&[], &[], span));
        let call = self.call_method(Receiver::Value(resource), &lookup, invocation, &name, span);
        self.standalone(call)
    }

    fn catch_clause(&mut self, catch: &ast::Catch) -> Catch {
        let mut classes: Vec<(ClassId, Span)> = Vec::new();
        for written in &catch.types {
            match self.names().resolve_throwable(written) {
                Some(Type::Class(ty)) => {
                    self.check_unrelated(ty.class, written.span, &classes);
                    classes.push((ty.class, written.span));
                }
                Some(_) => {
                    self.diagnostics.error(written.span, "a type parameter cannot be caught: it is gone at run time")
                }
                None => {}
            }
        }
        let types: Vec<Type> = classes.iter().map(|&(class, _)| Type::raw(class)).collect();
        let ty = if types.len() < catch.types.len() { Type::Error } else { self.types().least_upper_bound(&types) };
        let is_final = self.variable_is_final(&catch.modifiers) || types.len() > 1;
        let parameter = self.names().declare_local(&catch.name, ty, LocalKind::CatchParameter, is_final);
        Catch { classes, parameter, body: self.block(&catch.body) }
    }

    fn check_unrelated(&mut self, class: ClassId, span: Span, earlier: &[(ClassId, Span)]) {
        let pairs = earlier.iter().flat_map(|&other| [((class, span), other), (other, (class, span))]);
        if let Some(((narrow, span), (wide, wide_span))) =
            pairs.into_iter().find(|(narrow, wide)| self.names().is_subclass(narrow.0, wide.0))
        {
            let error = Diagnostic::error(
                span,
                format!("`{}` already covers `{}`", self.symbols.show_class(wide), self.symbols.show_class(narrow)),
            );
            self.diagnostics.report(error.label("remove this").related(wide_span, "this catches it too"));
        }
    }
}
