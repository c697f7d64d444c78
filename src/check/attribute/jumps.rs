//! `break`, `continue`, `yield` and `return`, and the statements that they leave.

use mjc_syntax::ast::{self, Identifier};
use ssm_source::{Diagnostic, Span};

use crate::Checker;
use crate::names::{JumpKind, JumpTarget, Returns};
use crate::typed::{Expression, StatementKind, TargetId};
use crate::types::Type;

impl Checker {
    pub(super) fn with_jump_target<T>(
        &mut self,
        kind: JumpKind,
        work: impl FnOnce(&mut Checker) -> T,
    ) -> (JumpTarget, T) {
        self.jump_targets += 1;
        let target = JumpTarget { id: TargetId(self.jump_targets), kind, is_broken: false };
        self.frame_mut().routine.targets.push(target);
        let result = work(self);
        (self.frame_mut().routine.targets.pop().expect("targets are pushed and popped in pairs"), result)
    }

    pub(super) fn labeled(&mut self, label: Identifier, body: &ast::Statement) -> StatementKind {
        if let Some(earlier) = self.labels().find(|earlier| earlier.name == label.name) {
            self.report_duplicate("label", label, earlier.span);
        }
        use ast::StatementKind::{DoWhile, For, ForEach, Labeled, While};
        let mut named = body;
        while let Labeled { body, .. } = &named.kind {
            named = body;
        }
        let is_loop = matches!(named.kind, While { .. } | DoWhile { .. } | For(_) | ForEach(_));
        let (target, body) = self.with_jump_target(JumpKind::Label(label, is_loop), |checker| checker.statement(body));
        StatementKind::Labeled { target: target.id, body: Box::new(body) }
    }

    fn labels(&self) -> impl Iterator<Item = Identifier> + use<> {
        let labels = self.frame().routine.targets.iter().filter_map(|target| match target.kind {
            JumpKind::Label(label, _) => Some(label),
            _ => None,
        });
        labels.collect::<Vec<Identifier>>().into_iter()
    }

    pub(super) fn break_statement(&mut self, label: Option<Identifier>, span: Span) -> StatementKind {
        let found = self.find_target(label, span, "`break` must stand in a loop or a switch", |kind| {
            matches!(kind, JumpKind::Loop | JumpKind::Switch)
        });
        let Some(position) = found else { return StatementKind::Empty };
        let target = &mut self.frame_mut().routine.targets[position];
        target.is_broken = true;
        StatementKind::Break(target.id)
    }

    pub(super) fn continue_statement(&mut self, label: Option<Identifier>, span: Span) -> StatementKind {
        let is_loop = |kind: &JumpKind| matches!(kind, JumpKind::Loop);
        let Some(position) = self.find_target(label, span, "`continue` must stand in a loop", is_loop) else {
            return StatementKind::Empty;
        };
        let targets = &self.frame().routine.targets[position..];
        match (&targets[0].kind, targets.iter().find(|target| is_loop(&target.kind))) {
            (JumpKind::Loop | JumpKind::Label(_, true), Some(target)) => StatementKind::Continue(target.id),
            _ => {
                self.error(span, "`continue` can only name the label of a loop");
                StatementKind::Empty
            }
        }
    }

    /// The position of the target with that label, or else of the innermost one that `accepts`.
    fn find_target(
        &mut self,
        label: Option<Identifier>,
        span: Span,
        otherwise: &str,
        accepts: impl Fn(&JumpKind) -> bool,
    ) -> Option<usize> {
        let targets = &self.frame().routine.targets;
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
                self.report(error.suggest(&label.name, self.labels().map(|label| label.name.as_str())));
            }
            (None, None) if !leaves_switch_expression(targets) => self.error(span, otherwise),
            _ => self.report_leaving_switch_expression(span),
        }
        None
    }

    fn report_leaving_switch_expression(&mut self, span: Span) {
        self.report(
            Diagnostic::error(span, "this cannot leave a switch expression").help("`yield` gives the switch its value"),
        );
    }

    pub(super) fn yield_statement(&mut self, value: &ast::Expression, span: Span) -> StatementKind {
        let value = self.argument(value);
        let Some(target) = self.frame_mut().add_switch_result(value) else {
            return StatementKind::Expression(self.refuse(span, "`yield` must stand in a switch expression"));
        };
        // The operand takes its place once the switch has met its target.
        StatementKind::Yield { target, value: Expression::erroneous(span) }
    }

    pub(super) fn return_statement(&mut self, value: Option<&ast::Expression>, span: Span) -> StatementKind {
        if leaves_switch_expression(&self.frame().routine.targets) {
            self.report_leaving_switch_expression(span);
        }
        let Returns::Type(result, declared) = self.frame().routine.returns.clone() else {
            return StatementKind::Expression(
                self.refuse(span, "`return` cannot stand in an initialiser or a compact constructor"),
            );
        };
        let error = match (value, &result) {
            (None, Type::Void | Type::Error) => return StatementKind::Return(None),
            (Some(value), Type::Void) => {
                Diagnostic::error(value.span, "nothing can be returned here").related(declared, "this gives no result")
            }
            (Some(value), _) => return StatementKind::Return(Some(self.check(value, &result))),
            (None, _) => Diagnostic::error(span, format!("this must return a `{}`", self.show(&result)))
                .related(declared, "as promised here"),
        };
        self.report(error);
        StatementKind::Return(Some(Expression::erroneous(span)))
    }
}

fn leaves_switch_expression(left: &[JumpTarget]) -> bool {
    left.iter().any(|target| matches!(target.kind, JumpKind::SwitchExpression { .. }))
}
