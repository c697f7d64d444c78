//! `break`, `continue`, `yield` and `return`, and the statements that they leave.

use mjc_syntax::ast::{self, Identifier};
use ssm_source::{Diagnostic, Span};

use super::Checker;
use super::infer::{Argument, Arm};
use crate::diagnostics::with_article;
use crate::names::Scope;
use crate::symbols::Type;
use crate::typed::{Expression, StatementKind, TargetId};

/// What jumps cannot leave: the body of a method, an initialiser or a lambda.
#[derive(Default)]
pub struct Routine {
    pub returns: Returns,
    /// Innermost last.
    pub targets: Vec<JumpTarget>,
}

#[derive(Clone, Default)]
pub enum Returns {
    /// `return` is not allowed: an initialiser, or a compact constructor.
    #[default]
    Never,
    /// Nor before a constructor has called another.
    NotYet,
    /// The result type, and where it is declared.
    Type(Type, Span),
}

pub struct JumpTarget {
    pub id: TargetId,
    pub kind: JumpKind,
    /// Whether some `break` names it.
    pub is_broken: bool,
}

pub enum JumpKind {
    Loop,
    Switch,
    /// The label, and whether the statement that it names is a loop.
    Label(Identifier, bool),
    /// How many locals the frame had at its start, and the operands of its `yield`s so far.
    SwitchExpression {
        first_local: usize,
        results: Vec<Arm>,
    },
}

impl Checker {
    pub(super) fn with_jump_target<T>(
        &mut self,
        kind: JumpKind,
        work: impl FnOnce(&mut Checker) -> T,
    ) -> (JumpTarget, T) {
        self.target_count += 1;
        let target = JumpTarget { id: TargetId(self.target_count), kind, is_broken: false };
        self.routine.targets.push(target);
        let result = work(self);
        (self.routine.targets.pop().expect("targets are pushed and popped in pairs"), result)
    }

    pub(super) fn labeled(&mut self, label: &Identifier, body: &ast::Statement) -> StatementKind {
        let earlier = self.labels().find(|earlier| earlier.name == label.name).map(|earlier| earlier.span);
        if let Some(earlier) = earlier {
            self.diagnostics.report_duplicate("label", label, earlier);
        }
        let (is_loop, outer_locals) = (body.is_loop(), self.scopes.frame().local_count());
        let (target, body) =
            self.with_jump_target(JumpKind::Label(label.clone(), is_loop), |checker| checker.statement(body));
        // A `break` can come here without passing the test that would have bound them (JLS 6.3.2.7).
        if target.is_broken {
            self.scopes.frame_mut().forget_pattern_variables(outer_locals, &self.symbols);
        }
        StatementKind::Labeled { target: target.id, body: Box::new(body) }
    }

    fn labels(&self) -> impl Iterator<Item = &Identifier> {
        self.routine.targets.iter().filter_map(|target| match &target.kind {
            JumpKind::Label(label, _) => Some(label),
            _ => None,
        })
    }

    pub(super) fn break_statement(&mut self, label: Option<&Identifier>, span: Span) -> StatementKind {
        let found = self.find_target(label, span, "`break` must stand in a loop or a switch", |kind| {
            matches!(kind, JumpKind::Loop | JumpKind::Switch)
        });
        let Some(position) = found else { return StatementKind::Empty };
        let target = &mut self.routine.targets[position];
        target.is_broken = true;
        StatementKind::Break(target.id)
    }

    pub(super) fn continue_statement(&mut self, label: Option<&Identifier>, span: Span) -> StatementKind {
        let is_loop = |kind: &JumpKind| matches!(kind, JumpKind::Loop);
        let Some(position) = self.find_target(label, span, "`continue` must stand in a loop", is_loop) else {
            return StatementKind::Empty;
        };
        let targets = &self.routine.targets[position..];
        match (&targets[0].kind, targets.iter().find(|target| is_loop(&target.kind))) {
            (JumpKind::Loop | JumpKind::Label(_, true), Some(target)) => StatementKind::Continue(target.id),
            _ => {
                self.diagnostics.error(span, "`continue` can only name the label of a loop");
                StatementKind::Empty
            }
        }
    }

    /// The position of the target with that label, or else of the innermost one that `accepts`.
    fn find_target(
        &mut self,
        label: Option<&Identifier>,
        span: Span,
        otherwise: &str,
        accepts: impl Fn(&JumpKind) -> bool,
    ) -> Option<usize> {
        let targets = &self.routine.targets;
        let position = targets.iter().rposition(|target| match (label, &target.kind) {
            (Some(wanted), JumpKind::Label(label, _)) => label.name == wanted.name,
            (Some(_), _) => false,
            (None, kind) => accepts(kind),
        });
        match (position, label) {
            (Some(position), _) if !leaves_switch_expression(&targets[position..]) => return Some(position),
            (None, Some(label)) => {
                let error =
                    Diagnostic::error(label.span, format!("no statement around this has the label `{}`", label.name));
                self.diagnostics.report(error.suggest(&label.name, self.labels().map(|label| label.name.as_str())));
            }
            (None, None) if !leaves_switch_expression(targets) => self.diagnostics.error(span, otherwise),
            _ => self.report_leaving_switch_expression(span),
        }
        None
    }

    fn report_leaving_switch_expression(&mut self, span: Span) {
        self.diagnostics.report(
            Diagnostic::error(span, "this cannot leave a switch expression").help("`yield` gives the switch its value"),
        );
    }

    pub(super) fn yield_statement(&mut self, value: &ast::Expression, span: Span) -> StatementKind {
        let value = self.argument(value);
        let innermost = self.routine.targets.iter_mut().rev().find_map(|target| match &mut target.kind {
            JumpKind::SwitchExpression { first_local, results } => Some((target.id, *first_local, results)),
            _ => None,
        });
        let Some((target, first_local, results)) = innermost else {
            return StatementKind::Expression(self.refuse(span, "`yield` must stand in a switch expression"));
        };
        // A value that has been checked needs its scope no longer.
        let is_finished = matches!(value, Argument::Value(_));
        results
            .push((value, if is_finished { Scope::default() } else { self.scopes.frame().scope_since(first_local) }));
        // The operand takes its place once the switch has met its target.
        StatementKind::Yield { target, value: Expression::erroneous(span) }
    }

    pub(super) fn return_statement(&mut self, value: Option<&ast::Expression>, span: Span) -> StatementKind {
        if leaves_switch_expression(&self.routine.targets) {
            self.report_leaving_switch_expression(span);
        }
        let (result, declared) = match self.routine.returns.clone() {
            Returns::Type(result, declared) => (result, declared),
            Returns::Never => {
                return StatementKind::Expression(
                    self.refuse(span, "`return` cannot stand in an initialiser or a compact constructor"),
                );
            }
            Returns::NotYet => {
                return StatementKind::Expression(
                    self.refuse(span, "`return` cannot stand before `this(...)` or `super(...)`"),
                );
            }
        };
        let error = match (value, &result) {
            (None, Type::Void | Type::Error) => return StatementKind::Return(None),
            (Some(value), Type::Void) => {
                Diagnostic::error(value.span, "nothing can be returned here").related(declared, "this gives no result")
            }
            (Some(value), _) => return StatementKind::Return(Some(self.check(value, &result))),
            (None, _) => {
                Diagnostic::error(span, format!("this must return {}", with_article(&self.symbols.show(&result))))
                    .related(declared, "as promised here")
            }
        };
        self.diagnostics.report(error);
        StatementKind::Return(Some(Expression::erroneous(span)))
    }
}

fn leaves_switch_expression(left: &[JumpTarget]) -> bool {
    left.iter().any(|target| matches!(target.kind, JumpKind::SwitchExpression { .. }))
}
