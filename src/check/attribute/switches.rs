//! `switch`, as a statement (JLS 14.11) and as an expression (JLS 15.28).

use mjc_base::name::Name;
use mjc_syntax::ast::{self, ClassKind};
use rustc_hash::FxHashMap;
use ssm_source::{Diagnostic, Span};

use super::Checker;
use super::infer::{Argument, Branches, Chooser};
use super::jumps::JumpKind;
use crate::diagnostics::with_article;
use crate::symbols::{ClassId, Constant, FieldOrigin, Primitive, Type};
use crate::typed::{CaseLabel, Expression, StatementKind, Switch, SwitchCase};

/// Where each label was first seen; `None` is `default`.
type Seen = FxHashMap<Option<CaseLabel>, Span>;

impl Checker {
    pub(super) fn switch_statement(&mut self, written: &ast::Switch) -> StatementKind {
        StatementKind::Switch(Box::new(self.switch(written, JumpKind::Switch).0))
    }

    pub(super) fn switch_expression(&mut self, written: &ast::Switch) -> Argument {
        let reported = self.diagnostics.count();
        let kind = JumpKind::SwitchExpression { first_local: self.scopes.frame().local_count(), results: Vec::new() };
        let (switch, seen, kind) = self.switch(written, kind);
        if self.diagnostics.count() == reported {
            self.check_exhaustive(&switch.selector, &seen);
        }
        match kind {
            JumpKind::SwitchExpression { results: arms, .. } if !arms.is_empty() => {
                Argument::Branches(Box::new(Branches {
                    chooser: Chooser::Switch(Box::new(switch)),
                    arms,
                    span: written.span,
                }))
            }
            _ => Argument::Value(self.refuse(written.span, "this switch expression never gives a value")),
        }
    }

    fn switch(&mut self, written: &ast::Switch, kind: JumpKind) -> (Switch, Seen, JumpKind) {
        let (selector, label_type) = self.selector(&written.selector);
        let mut seen = Seen::default();
        let (target, cases) = self.with_jump_target(kind, |checker| {
            checker.in_block(|checker| {
                written.cases.iter().map(|case| checker.switch_case(case, &label_type, &mut seen)).collect()
            })
        });
        (Switch { target: target.id, selector, cases, span: written.span }, seen, target.kind)
    }

    /// The value to switch on, and the type that the labels must have.
    fn selector(&mut self, written: &ast::Expression) -> (Expression, Type) {
        let value = self.value(written);
        let ty = self.symbols.erasure(&value.ty);
        if self.symbols.unboxed(&ty).is_some_and(|primitive| primitive.widens_to(Primitive::Int)) {
            return (self.to_primitive(value, Primitive::Int), ty);
        }
        // The capture of a wildcard counts as its bound, but a declared type parameter does not.
        let is_parameter = self.symbols.is_type_parameter(self.symbols.follow(&value.ty));
        if !is_parameter && (self.symbols.is_string(&ty) || self.enum_class(&ty).is_some()) || ty.is_error() {
            return (value, ty);
        }
        let error =
            Diagnostic::error(value.span, format!("cannot switch on {}", with_article(&self.symbols.show(&value.ty))));
        self.diagnostics.report(error.help("a switch takes an `int`, `char`, `short`, `byte`, `String` or enum"));
        (Expression::erroneous(value.span), Type::Error)
    }

    fn enum_class(&self, ty: &Type) -> Option<ClassId> {
        ty.as_class().filter(|&class| self.symbols[class].kind == ClassKind::Enum)
    }

    fn switch_case(&mut self, case: &ast::SwitchCase, ty: &Type, seen: &mut Seen) -> SwitchCase {
        let mut labels = Vec::new();
        if case.labels.is_empty() {
            self.note_label(None, case.label_span, seen);
        }
        for written in case.labels.iter().filter(|_| !ty.is_error()) {
            if let Some(label) = self.case_label(written, ty) {
                self.note_label(Some(label.clone()), written.span, seen);
                labels.push(label);
            }
        }
        let outer_locals = self.scopes.frame().local_count();
        let body = self.statements(&case.body);
        // A later case can be entered without passing the tests of this one.
        self.scopes.frame_mut().forget_pattern_variables(outer_locals, &self.symbols);
        SwitchCase { labels, is_arrow: case.is_arrow, body, span: case.span }
    }

    fn note_label(&mut self, label: Option<CaseLabel>, span: Span, seen: &mut Seen) {
        if let Some(earlier) = seen.insert(label, span) {
            self.diagnostics
                .report(Diagnostic::error(span, "the switch already has this case").related(earlier, "first here"));
        }
    }

    fn case_label(&mut self, written: &ast::Expression, ty: &Type) -> Option<CaseLabel> {
        if let Some(class) = self.enum_class(ty) {
            return self.enum_label(written, class);
        }
        let value = self.value(written);
        let constant = value.constant.clone();
        match (self.convert(value, ty).ty, constant) {
            (Type::Error, _) => {}
            (_, Some(Constant::Int(value))) => return Some(CaseLabel::Int(value)),
            (_, Some(Constant::String(text))) => return Some(CaseLabel::String(text)),
            _ => self.diagnostics.report(
                Diagnostic::error(written.span, "a case must be a constant")
                    .help("write a literal, or a `final` variable that is given one"),
            ),
        }
        None
    }

    fn enum_label(&mut self, written: &ast::Expression, class: ClassId) -> Option<CaseLabel> {
        let ast::ExpressionKind::Name(name) = &written.kind else {
            self.diagnostics.error(
                written.span,
                format!("a case must be the bare name of a constant of `{}`", self.symbols.show_class(class)),
            );
            return None;
        };
        if let Some(FieldOrigin::EnumConstant { ordinal }) =
            self.names().field_named(class, &name.name).map(|field| &self.symbols[field].origin)
        {
            return Some(CaseLabel::Int(*ordinal as i32));
        }
        let error = Diagnostic::error(
            name.span,
            format!("`{}` has no constant named `{}`", self.symbols.show_class(class), name.name),
        );
        self.diagnostics.report(error.suggest(&name.name, self.constant_names(class)));
        None
    }

    fn constant_names(&self, class: ClassId) -> Vec<Name> {
        self.symbols[class].declaration.enum_constants.iter().map(|constant| constant.name.name.clone()).collect()
    }

    fn check_exhaustive(&mut self, selector: &Expression, seen: &Seen) {
        if seen.contains_key(&None) || selector.ty.is_error() {
            return;
        }
        let error = Diagnostic::error(selector.span, "this switch expression does not cover every value");
        let Some(class) = self.enum_class(&self.symbols.erasure(&selector.ty)) else {
            return self.diagnostics.report(error.help("add a `default`"));
        };
        let mut constants = (0..).zip(self.constant_names(class));
        if let Some((_, missing)) = constants.find(|&(ordinal, _)| !seen.contains_key(&Some(CaseLabel::Int(ordinal)))) {
            self.diagnostics.report(error.help(format!("add a case for `{missing}`, or a `default`")));
        }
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
