//! Unreachable statements and missing returns (JLS 14.22).
//!
//! The walk carries one fact, whether control can be at this point, and a list of the jumps that have not met their
//! target yet.

use mjc_base::stack::with_room;
use ssm_source::{Diagnostic, Severity, Span};

use super::{Flow, anonymous_class, known_truth};
use crate::symbols::{ClassId, LambdaId, Type};
use crate::typed::{Body, Expression, ExpressionKind, Jump, Statement, StatementKind, Switch, TargetId, Try, Visitor};

pub fn check(flow: &mut Flow, class: ClassId) {
    Reachability::new(Some(flow)).class(class);
}

/// Whether control can leave `statements` at their end. Reports nothing, so it may be asked while a body is checked.
pub fn can_complete_normally(statements: &[Statement]) -> bool {
    Reachability::new(None).control_after(statements) == Control::Here
}

struct Reachability<'a, 'b> {
    /// `None` if only asked how a statement ends, on which the lambdas and classes inside it have no bearing.
    flow: Option<&'a mut Flow<'b>>,
    control: Control,
    jumps: Vec<Jump>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Control {
    Here,
    /// Control cannot be here, because of the code at the span.
    Gone(Span, Reason),
    /// Control cannot be here, and that has been reported.
    Excused,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Reason {
    Jumps,
    NeverEnds,
    NeverStarts,
    EveryPathJumps,
}

impl Control {
    /// Where two paths meet.
    fn or(self, other: Control) -> Control {
        match (self, other) {
            (Control::Here, _) | (_, Control::Here) => Control::Here,
            (Control::Excused, _) | (_, Control::Excused) => Control::Excused,
            _ => self,
        }
    }
}

impl Reason {
    fn explanation(self) -> &'static str {
        match self {
            Reason::Jumps => "nothing runs directly after this",
            Reason::NeverEnds => "this loop never goes on to the next statement",
            Reason::NeverStarts => "this condition is always false",
            Reason::EveryPathJumps => "every path through this statement jumps elsewhere",
        }
    }
}

impl Visitor for Reachability<'_, '_> {
    fn statement(&mut self, statement: &Statement) {
        if let Control::Gone(cause, reason) = self.control
            && self.flow.is_some()
        {
            let error = Diagnostic::error(statement.span, "this statement can never run").label("unreachable");
            self.report_relaxed(error.related(cause, reason.explanation()));
            self.control = Control::Excused;
        }
        with_room(|| self.reachable_statement(statement));
    }

    fn expression(&mut self, expression: &Expression) {
        let Some(&Flow { symbols, .. }) = self.flow.as_deref() else { return };
        match &expression.kind {
            ExpressionKind::Lambda(lambda) => self.lambda(*lambda),
            ExpressionKind::Switch(switch) => self.switch_expression(switch),
            ExpressionKind::New(construction) => {
                self.children(expression.into());
                if let Some(class) = anonymous_class(symbols, construction) {
                    self.class(class);
                }
            }
            _ => self.children(expression.into()),
        }
    }
}

impl<'a, 'b> Reachability<'a, 'b> {
    fn new(flow: Option<&'a mut Flow<'b>>) -> Reachability<'a, 'b> {
        Reachability { flow, control: Control::Here, jumps: Vec::new() }
    }

    fn class(&mut self, class: ClassId) {
        let Some(&Flow { symbols, bodies, .. }) = self.flow.as_deref() else { return };
        let initializers = bodies.initializers_of(class);
        for initializer in initializers.of_class.iter().chain(&initializers.of_instance) {
            if let Control::Gone(cause, reason) = self.control_after(std::slice::from_ref(initializer)) {
                let error = Diagnostic::error(initializer.span.last(), "an initializer must be able to reach its end");
                self.report(error.related(cause, reason.explanation()));
            }
        }
        for (method, body) in bodies.of_class(class) {
            let method = &symbols[method];
            let (name, result, header) = (method.name.clone(), method.result.clone(), method.span);
            if self.lacks_return(&body, &result) {
                let result = symbols.show(&result);
                let error = missing_return(&body, &format!("`{name}`"), &result);
                self.report_relaxed(error.related(header, format!("declared to return `{result}`")));
            }
        }
        for member in symbols.member_classes(class) {
            self.class(member);
        }
    }

    fn lambda(&mut self, lambda: LambdaId) {
        let Some(&Flow { symbols, bodies, .. }) = self.flow.as_deref() else { return };
        let lambda = &bodies[lambda];
        let (body, result, bound) = (lambda.body.clone(), lambda.result.clone(), lambda.bound.clone());
        if let Some((_, receiver)) = bound.as_deref() {
            self.expression(receiver);
        }
        if self.lacks_return(&body, &result) {
            let error = missing_return(&body, "this lambda", &symbols.show(&result));
            self.report_relaxed(error);
        }
    }

    fn lacks_return(&mut self, body: &Body, result: &Type) -> bool {
        let lacks_return = self.control_after(&body.statements) == Control::Here && *result != Type::Void;
        if lacks_return && let Some(flow) = &mut self.flow {
            flow.findings.open_ended_bodies.insert(body.span);
        }
        lacks_return
    }

    /// Walks a body of its own, leaving the walk around it undisturbed.
    fn control_after(&mut self, statements: &[Statement]) -> Control {
        let (outer, mark) = (std::mem::replace(&mut self.control, Control::Here), self.jumps.len());
        self.statements(statements);
        self.jumps.truncate(mark);
        std::mem::replace(&mut self.control, outer)
    }

    fn statements(&mut self, statements: &[Statement]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn reachable_statement(&mut self, statement: &Statement) {
        let (span, mark) = (statement.span, self.jumps.len());
        match &statement.kind {
            StatementKind::LocalClass(class) => self.class(*class),
            StatementKind::If { condition, then, otherwise } => {
                self.expression(condition);
                let before = self.control;
                self.statement(then);
                let after_then = std::mem::replace(&mut self.control, before);
                otherwise.iter().for_each(|otherwise| self.statement(otherwise));
                self.control = self.control.or(after_then);
                self.set_cause(span, Reason::EveryPathJumps);
            }
            StatementKind::While { target, condition, body } => {
                self.top_tested_loop(*target, Some(condition), body, &[], span);
            }
            StatementKind::For(header) => {
                self.statements(&header.initializers);
                self.top_tested_loop(header.target, header.condition.as_ref(), &header.body, &header.updates, span);
            }
            StatementKind::DoWhile { target, body, condition } => {
                self.statement(body);
                self.merge_jumps(Jump::Continue(*target), mark);
                self.expression(condition);
                if known_truth(condition) == Some(true) {
                    self.control = Control::Gone(span, Reason::NeverEnds);
                }
                self.merge_jumps(Jump::Break(*target), mark);
            }
            StatementKind::ForEach(each) => {
                let before = self.control;
                self.children(statement.into());
                self.merge_jumps(Jump::Continue(each.target), mark);
                self.merge_jumps(Jump::Break(each.target), mark);
                self.control = before;
            }
            StatementKind::Switch(switch) => self.switch_statement(switch),
            StatementKind::Labeled { target, body } => {
                self.statement(body);
                self.merge_jumps(Jump::Break(*target), mark);
            }
            StatementKind::Break(target) | StatementKind::Yield { target, .. } => {
                self.leave(statement, Some(Jump::Break(*target)));
            }
            StatementKind::Continue(target) => self.leave(statement, Some(Jump::Continue(*target))),
            StatementKind::Return(_) | StatementKind::Throw(_) => self.leave(statement, None),
            StatementKind::Try(attempt) => self.try_statement(attempt, span),
            StatementKind::Empty
            | StatementKind::Block(_)
            | StatementKind::InitializeField { .. }
            | StatementKind::Expression(_)
            | StatementKind::ConstructorCall(_)
            | StatementKind::Synchronized { .. }
            | StatementKind::Declare { .. }
            | StatementKind::Assert { .. } => self.children(statement.into()),
        }
    }

    fn top_tested_loop(
        &mut self,
        target: TargetId,
        condition: Option<&Expression>,
        body: &Statement,
        updates: &[Statement],
        span: Span,
    ) {
        let (before, mark) = (self.control, self.jumps.len());
        let truth = condition.map_or(Some(true), known_truth);
        if let Some(condition) = condition {
            self.expression(condition);
            if truth == Some(false) {
                self.control = Control::Gone(condition.span, Reason::NeverStarts);
            }
        }
        self.statement(body);
        self.merge_jumps(Jump::Continue(target), mark);
        // Java lets the updates be unreachable.
        self.control_after(updates);
        self.control = if truth == Some(true) { Control::Gone(span, Reason::NeverEnds) } else { before };
        self.merge_jumps(Jump::Break(target), mark);
    }

    fn switch_statement(&mut self, switch: &Switch) {
        let (before, mark) = (self.control, self.jumps.len());
        self.expression(&switch.selector);
        let mut after =
            if switch.is_exhaustive() { Control::Gone(switch.span, Reason::EveryPathJumps) } else { before };
        for case in &switch.cases {
            self.control = before;
            case.guard.iter().for_each(|guard| self.expression(guard));
            self.statements(&case.body);
            if case.is_arrow {
                after = after.or(self.control);
            }
        }
        self.control = after.or(self.control);
        self.merge_jumps(Jump::Break(switch.target), mark);
    }

    fn switch_expression(&mut self, switch: &Switch) {
        self.expression(&switch.selector);
        for (index, case) in switch.cases.iter().enumerate() {
            case.guard.iter().for_each(|guard| self.expression(guard));
            let may_fall_through = !case.is_arrow && index + 1 < switch.cases.len();
            if self.control_after(&case.body) == Control::Here && !may_fall_through {
                let error = Diagnostic::error(case.span.last(), "this case can end without giving the switch a value");
                self.report(error.help("end every path through it with `yield` or `throw`"));
            }
        }
    }

    fn try_statement(&mut self, attempt: &Try, span: Span) {
        let (before, mark) = (self.control, self.jumps.len());
        attempt.resources.iter().for_each(|resource| self.expression(&resource.value));
        self.statement(&attempt.body);
        for catch in &attempt.catches {
            let so_far = std::mem::replace(&mut self.control, before);
            self.statement(&catch.body);
            self.control = self.control.or(so_far);
        }
        if let Some(finally) = &attempt.finally {
            let (so_far, intercepted) = (std::mem::replace(&mut self.control, before), mark..self.jumps.len());
            self.statement(finally);
            if let Control::Gone(..) = self.control {
                self.jumps.drain(intercepted);
            } else if self.control == Control::Here {
                self.control = so_far;
            }
        }
        self.set_cause(span, Reason::EveryPathJumps);
    }

    fn leave(&mut self, statement: &Statement, jump: Option<Jump>) {
        self.children(statement.into());
        self.jumps.extend(jump);
        self.control = Control::Gone(statement.span, Reason::Jumps);
    }

    /// Lets the jumps of one kind that were made since `mark` arrive here.
    fn merge_jumps(&mut self, jump: Jump, mark: usize) {
        if self.jumps.extract_if(mark.., |pending| *pending == jump).count() > 0 {
            self.control = Control::Here;
        }
    }

    /// If what follows is unreachable, the error will point at the whole statement at `span`.
    fn set_cause(&mut self, span: Span, reason: Reason) {
        if let Control::Gone(..) = self.control {
            self.control = Control::Gone(span, reason);
        }
    }

    fn report(&mut self, diagnostic: Diagnostic) {
        if let Some(flow) = &mut self.flow {
            flow.diagnostics.report(diagnostic);
        }
    }

    /// Reports an error that the lab dialect only warns of.
    fn report_relaxed(&mut self, error: Diagnostic) {
        let Some(flow) = &mut self.flow else { return };
        let warning = Diagnostic { severity: Severity::Warning, ..error.clone() };
        flow.diagnostics.report(flow.language.relaxed(error).unwrap_or(warning));
    }
}

fn missing_return(body: &Body, subject: &str, result: &str) -> Diagnostic {
    Diagnostic::error(body.span.last(), format!("{subject} can reach its end without returning a value"))
        .label("missing `return`")
        .help(format!("every path must end in a `return` with a value of type `{result}`, or in a `throw`"))
}
