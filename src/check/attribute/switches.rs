//! `switch`, as a statement (JLS 14.11) and as an expression (JLS 15.28).

use mjc_syntax::Release;
use mjc_syntax::ast::{self, ClassKind};
use ssm_source::Diagnostic;

use super::Checker;
use super::case_labels::Labels;
use super::coverage::check_coverage;
use super::infer::{Argument, Branches, Chooser};
use super::jumps::JumpKind;
use crate::diagnostics::with_article;
use crate::symbols::{Constant, Primitive, Type};
use crate::typed::{Expression, StatementKind, Switch, SwitchCase};

impl Checker {
    pub(super) fn switch_statement(&mut self, written: &ast::Switch) -> StatementKind {
        StatementKind::Switch(Box::new(self.switch(written, JumpKind::Switch).0))
    }

    pub(super) fn switch_expression(&mut self, written: &ast::Switch) -> Argument {
        let kind = JumpKind::SwitchExpression { first_local: self.scopes.frame().local_count(), results: Vec::new() };
        match self.switch(written, kind) {
            (switch, JumpKind::SwitchExpression { results: arms, .. }) if !arms.is_empty() => {
                let chooser = Chooser::Switch(Box::new(switch));
                Argument::Branches(Box::new(Branches { chooser, arms, span: written.span }))
            }
            _ => Argument::Value(self.refuse(written.span, "this switch expression never gives a value")),
        }
    }

    fn switch(&mut self, written: &ast::Switch, kind: JumpKind) -> (Switch, JumpKind) {
        let (reported, is_expression) = (self.diagnostics.count(), !matches!(kind, JumpKind::Switch));
        let (selector, mut labels, is_enhanced) = self.selector(written);
        let (target, cases) = self.with_jump_target(kind, |checker| {
            checker
                .in_block(|checker| written.cases.iter().map(|case| checker.switch_case(case, &mut labels)).collect())
        });
        let switch = Switch { target: target.id, selector, is_enhanced, cases, span: written.span };
        if !labels.given.is_error() {
            self.check_order_of_cases(written, &switch.cases);
            if (is_expression || is_enhanced) && !self.diagnostics.has_errors_since(reported) {
                self.check_exhaustive(&switch, is_expression);
            }
        }
        (switch, target.kind)
    }

    /// The value to switch on, what its labels must keep to, and whether the switch is enhanced.
    fn selector(&mut self, switch: &ast::Switch) -> (Expression, Labels, bool) {
        let mut labels = switch.cases.iter().flat_map(|case| &case.labels);
        let has_new_label = labels.any(|label| matches!(label, ast::CaseLabel::Pattern(_) | ast::CaseLabel::Null(_)));
        let value = self.value(&switch.selector);
        let constants = self.type_of_constants(&value.ty);
        let is_enhanced = has_new_label || constants.is_none();
        if constants.is_none() && (!value.ty.is_reference() || self.scopes.language().release == Release::Java17) {
            let message = format!("cannot switch on {}", with_article(&self.symbols.show(&value.ty)));
            let help = "a switch takes an `int`, `char`, `short`, `byte`, `String` or enum";
            self.diagnostics.report(Diagnostic::error(value.span, message).help(help));
            return (Expression::erroneous(value.span), Labels::new(Type::Error, Some(Type::Error)), has_new_label);
        }
        let labels = Labels::new(value.ty.clone(), constants);
        let is_number = !is_enhanced && self.symbols.unboxed(&value.ty).is_some();
        (if is_number { self.to_primitive(value, Primitive::Int) } else { value }, labels, is_enhanced)
    }

    /// The type of the constants that a switch on a `selector` can have, if it is a number, a string or an enum.
    fn type_of_constants(&self, selector: &Type) -> Option<Type> {
        let ty = self.symbols.erasure(selector);
        let is_number = self.symbols.unboxed(&ty).is_some_and(|primitive| primitive.widens_to(Primitive::Int));
        let is_enum = ty.as_class().is_some_and(|class| self.symbols[class].kind == ClassKind::Enum);
        // The capture of a wildcard counts as its bound, but a declared type parameter does not.
        let is_parameter = self.symbols.is_type_parameter(self.symbols.follow(selector));
        (is_number || !is_parameter && (is_enum || self.symbols.is_string(&ty)) || ty.is_error()).then_some(ty)
    }

    fn switch_case(&mut self, case: &ast::SwitchCase, known: &mut Labels) -> SwitchCase {
        let labels = case.labels.iter().filter_map(|label| self.case_label(label, case.label_span, known)).collect();
        let mut checked =
            SwitchCase { labels, guard: None, is_arrow: case.is_arrow, body: Vec::new(), span: case.span };
        let outer_locals = self.scopes.frame().local_count();
        self.names().bring_into_scope(&checked.bindings());
        checked.guard = case.guard.as_ref().map(|guard| self.guard(guard));
        checked.body = self.statements(&case.body);
        // A later case can be entered without passing the tests of this one.
        self.scopes.frame_mut().forget_pattern_variables(outer_locals, &self.symbols);
        checked
    }

    fn guard(&mut self, written: &ast::Expression) -> Expression {
        let guard = self.condition(written);
        if guard.constant == Some(Constant::Boolean(false)) {
            self.diagnostics.error(guard.span, "this guard is always false, so its case can never be chosen");
        }
        let bindings = self.bindings(&guard, true);
        self.names().bring_into_scope(&bindings);
        guard
    }

    fn check_exhaustive(&mut self, switch: &Switch, is_expression: bool) {
        let Err(missing) = check_coverage(&mut self.types(), &switch.selector.ty, &switch.cases) else { return };
        let what = if is_expression { "switch expression" } else { "switch" };
        let error = Diagnostic::error(switch.selector.span, format!("this {what} does not cover every value"));
        self.diagnostics.report(match missing {
            Some(label) => error.help(format!("add a case for `{label}`, or a `default`")),
            None => error.help("add a `default`"),
        });
    }
}

impl Switch {
    /// Gives the `yield`s their operands, in the order written.
    pub(super) fn fill_yields(&mut self, values: Vec<Expression>) {
        let mut results = Vec::new();
        self.cases
            .iter_mut()
            .flat_map(|case| &mut case.body)
            .for_each(|statement| statement.collect_yields(&mut results));
        results.into_iter().zip(values).for_each(|(result, value)| *result = value);
    }
}
