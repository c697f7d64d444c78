//! Sends each kind of statement to its rule, and has the rules for blocks, declarations and `if`.

use std::sync::Arc;

use mjc_base::stack::with_room;
use mjc_syntax::ast::{self, StatementKind as Written, TypeKind};
use ssm_source::Diagnostic;

use super::Checker;
use super::infer::Argument;
use crate::flow::can_complete_normally;
use crate::symbols::{LocalId, LocalKind, Nesting, Type};
use crate::typed::{Expression, Statement, StatementKind};

impl Checker {
    /// What they declare stays in scope.
    pub(super) fn statements(&mut self, written: &[ast::Statement]) -> Vec<Statement> {
        let mut statements = Vec::with_capacity(written.len());
        for statement in written {
            match &statement.kind {
                Written::Local(declaration) => self.declare_variables(declaration, &mut statements),
                _ => statements.push(self.statement(statement)),
            }
        }
        statements
    }

    pub(super) fn block(&mut self, block: &ast::Block) -> Statement {
        Statement {
            kind: StatementKind::Block(self.in_block(|checker| checker.statements(&block.statements))),
            span: block.span,
        }
    }

    pub(super) fn statement(&mut self, statement: &ast::Statement) -> Statement {
        Statement { kind: with_room(|| self.statement_kind(statement)), span: statement.span }
    }

    fn statement_kind(&mut self, statement: &ast::Statement) -> StatementKind {
        let span = statement.span;
        match &statement.kind {
            Written::Empty => StatementKind::Empty,
            Written::Block(block) => self.block(block).kind,
            // Only the lab dialect lets a declaration be the whole body of a statement.
            Written::Local(_) => {
                StatementKind::Block(self.in_block(|checker| checker.statements(std::slice::from_ref(statement))))
            }
            Written::Class(declaration) => self.local_class(declaration),
            Written::Expression(expression) => StatementKind::Expression(self.effect(expression)),
            Written::If { condition, then, otherwise } => self.if_statement(condition, then, otherwise.as_deref()),
            Written::While { condition, body } => self.while_loop(condition, body),
            Written::DoWhile { body, condition } => self.do_loop(body, condition),
            Written::For(header) => self.for_loop(header),
            Written::ForEach(header) => self.in_block(|checker| checker.for_each_loop(header)),
            Written::Switch(switch) => self.switch_statement(switch),
            Written::Labeled { label, body } => self.labeled(label, body),
            Written::Break(label) => self.break_statement(label.as_ref(), span),
            Written::Continue(label) => self.continue_statement(label.as_ref(), span),
            Written::Yield(value) => self.yield_statement(value, span),
            Written::Return(value) => self.return_statement(value.as_ref(), span),
            Written::Throw(exception) => self.throw_statement(exception),
            Written::Try(attempt) => self.try_statement(attempt),
            Written::Assert { condition, message } => StatementKind::Assert {
                condition: self.condition(condition),
                message: message.as_ref().map(|message| Box::new(self.value(message))),
            },
            Written::Synchronized { lock, body } => {
                let lock = self.value(lock);
                if !lock.ty.is_reference() || lock.ty == Type::Null {
                    self.diagnostics.error(
                        lock.span,
                        format!("`synchronized` needs an object, but this is `{}`", self.symbols.show(&lock.ty)),
                    );
                }
                StatementKind::Synchronized { lock, body: Box::new(self.block(body)) }
            }
        }
    }

    fn declare_variables(&mut self, declaration: &ast::LocalDeclaration, statements: &mut Vec<Statement>) {
        let is_final = self.variable_is_final(&declaration.modifiers);
        for declarator in &declaration.declarators {
            let (local, initializer) = self.declare_variable(declarator, LocalKind::Variable, is_final);
            let span = if declaration.declarators.len() == 1 { declaration.span } else { declarator.span };
            statements.push(Statement { kind: StatementKind::Declare { local, initializer }, span });
        }
    }

    pub(super) fn declare_variable(
        &mut self,
        declarator: &ast::Declarator,
        kind: LocalKind,
        is_final: bool,
    ) -> (LocalId, Option<Expression>) {
        let is_inferred = matches!(declarator.ty.kind, TypeKind::Var);
        // Until its initialiser is checked, a `var` has no type.
        let ty = if is_inferred { Type::Void } else { self.names().resolve_type(&declarator.ty) };
        let local = self.names().declare_local(&declarator.name, ty.clone(), kind, is_final);
        let initializer = match &declarator.initializer {
            _ if is_inferred => Some(self.infer_variable(local, declarator)),
            Some(initializer) => Some(self.check(initializer, &ty)),
            None => None,
        };
        if is_final && self.symbols.can_be_constant(&self.symbols[local].ty) {
            self.symbols[local].constant = initializer.as_ref().and_then(|initializer| initializer.constant.clone());
        }
        (local, initializer)
    }

    fn infer_variable(&mut self, local: LocalId, declarator: &ast::Declarator) -> Expression {
        let value = match declarator.initializer.as_ref().map(|initializer| self.argument(initializer)) {
            None | Some(Argument::Function(..) | Argument::Value(Expression { ty: Type::Null, .. })) => {
                let error = Diagnostic::error(
                    declarator.name.span,
                    format!("`var` cannot tell the type of `{}`", declarator.name.name),
                );
                self.diagnostics.report(error.help("write the type, or give it a value that has one"));
                Expression::erroneous(declarator.span)
            }
            Some(argument) => self.standalone(argument),
        };
        self.symbols[local].ty = self.symbols.without_captures(&value.ty);
        value
    }

    fn local_class(&mut self, declaration: &Arc<ast::ClassDeclaration>) -> StatementKind {
        if let Some(earlier) = self.scopes.local_class_named(&declaration.name.name) {
            self.diagnostics.report_duplicate("class", &declaration.name, self.symbols[earlier].declaration.name.span);
        }
        let class = self.names().enter_local_class(declaration, Nesting::Local);
        self.scopes.bring_type_into_scope(&declaration.name.name, Type::raw(class));
        if !self.is_sketching {
            self.names().declare_all(class);
            self.check_class(class);
        }
        StatementKind::LocalClass(class)
    }

    fn if_statement(
        &mut self,
        condition: &ast::Expression,
        then: &ast::Statement,
        otherwise: Option<&ast::Statement>,
    ) -> StatementKind {
        let condition = self.condition(condition);
        let then = Box::new(self.with_bindings(&condition, true, |checker| checker.statement(then)));
        let otherwise = otherwise
            .map(|otherwise| Box::new(self.with_bindings(&condition, false, |checker| checker.statement(otherwise))));
        // If only one branch can go on, what its outcome bound stays in scope (JLS 6.3.2.2).
        for (outcome, taken, other) in
            [(true, Some(&then), otherwise.as_ref()), (false, otherwise.as_ref(), Some(&then))]
        {
            let locals = self.bindings(&condition, outcome);
            let goes_on = |branch: Option<&Box<Statement>>| {
                branch.is_none_or(|branch| can_complete_normally(std::slice::from_ref(branch)))
            };
            if !locals.is_empty() && goes_on(taken) && !goes_on(other) {
                self.names().bring_into_scope(&locals);
            }
        }
        StatementKind::If { condition, then, otherwise }
    }
}
