//! Declaring, reading and assigning a variable, and the errors of each.

use mjc_base::name::Name;
use mjc_syntax::Dialect;
use ssm_source::{Diagnostic, Span};

use super::{Assignment, Capturer, State, Variable};
use crate::symbols::{FieldId, LocalId, LocalKind, Primitive, Type};
use crate::typed::{Expression, ExpressionKind, Resource, Statement, StatementKind, Visitor};

impl Assignment<'_> {
    pub(super) fn declaration(&mut self, local: LocalId, initializer: Option<&Expression>) {
        self.depths.insert(local, self.context.depth);
        self.declare(Variable::Local(local));
        if let Some(initializer) = initializer {
            self.expression(initializer);
            self.mark_assigned(Variable::Local(local));
            self.initialized.insert(local);
        }
    }

    /// A local that is declared directly in a case is in scope in the later cases, which `entry` jumps to.
    pub(super) fn statement_of_case(&mut self, statement: &Statement, entry: &mut State) {
        self.statement(statement);
        if let StatementKind::Declare { local, .. } = statement.kind {
            entry.maybe_unassigned.insert(self.slots[&Variable::Local(local)]);
        }
    }

    pub(super) fn resource(&mut self, resource: &Resource) {
        if self.flow.symbols[resource.local].kind != LocalKind::Temporary {
            return self.declaration(resource.local, Some(&resource.value));
        }
        self.expression(&resource.value);
        match resource.value.kind {
            ExpressionKind::Local(local) => self.captures.push((local, resource.value.span, Capturer::Resource)),
            ExpressionKind::Field { field, .. } if !self.flow.symbols[field].is_final() => {
                let (name, declaration) = self.declaration_of(Variable::Field(field));
                let error = Diagnostic::error(resource.value.span, format!("`{name}` must be final to be a resource"));
                self.flow.diagnostics.report(error.related(declaration, "declared here"));
            }
            _ => {}
        }
    }

    /// A parameter, or another local that has a value wherever it is in scope, needs no slot.
    pub(super) fn declare_with_value(&mut self, local: LocalId) {
        self.depths.insert(local, self.context.depth);
    }

    pub(super) fn declare(&mut self, variable: Variable) {
        let slot = self.slot_count;
        self.slot_count += 1;
        self.slots.insert(variable, slot);
        self.state.maybe_unassigned.insert(slot);
    }

    pub(super) fn mark_assigned(&mut self, variable: Variable) {
        let slot = self.slots[&variable];
        // Java does not count an assignment that cannot run, as in `if (false)`, against the handlers of a `try`.
        if self.state.maybe_unassigned.contains(slot) {
            self.assigned_in_try.insert(slot);
        }
        self.state.maybe_unassigned.remove(slot);
        self.state.maybe_assigned.insert(slot);
    }

    pub(super) fn read_local(&mut self, local: LocalId, span: Span) {
        let variable = Variable::Local(local);
        self.note_capture(local, span);
        if !self.slots.get(&variable).is_some_and(|&slot| self.state.maybe_unassigned.contains(slot)) {
            return;
        }
        let zero = zero_text(&self.flow.symbols[local].ty);
        let help = format!("assign it on every path that leads here, or start it with `= {zero}`");
        if !self.flow.findings.zeroed_locals.insert(local) {
            return;
        }
        let error = self.unassigned_read(variable, span, &help);
        self.flow.diagnostics.extend(error.and_then(|error| self.flow.language.relaxed(error)));
        // What is only a warning must not hide a later error about the same local.
        if self.flow.language.dialect == Dialect::Lab {
            self.reported.remove(&variable);
        }
    }

    pub(super) fn read_field(&mut self, field: FieldId, access: &Expression) {
        let variable = Variable::Field(field);
        let Some(&slot) = self.slots.get(&variable) else { return };
        if slot >= self.context.first_field_slot && self.state.maybe_unassigned.contains(slot) && self.is_plain(access)
        {
            let error = self.unassigned_read(variable, access.span, "a final field must be assigned before it is read");
            self.flow.diagnostics.extend(error);
        }
    }

    /// The error for reading `variable` too early, unless there has been one.
    fn unassigned_read(&mut self, variable: Variable, span: Span, help: &str) -> Option<Diagnostic> {
        if !self.reported.insert(variable) {
            return None;
        }
        let (name, declaration) = self.declaration_of(variable);
        let certainty =
            if self.state.maybe_assigned.contains(self.slots[&variable]) { "may not have" } else { "has not" };
        let error = Diagnostic::error(span, format!("`{name}` {certainty} been given a value yet"));
        Some(error.related(declaration, "declared here").help(help))
    }

    /// `target += value` or `target++`, after the target has been read.
    pub(super) fn update(&mut self, target: &Expression) {
        if let ExpressionKind::Local(local) = target.kind {
            self.reassignments.entry(local).or_insert(target.span);
        }
        self.assign(target);
    }

    pub(super) fn assign(&mut self, target: &Expression) {
        match target.kind {
            ExpressionKind::Local(local) => self.assign_local(local, target.span),
            ExpressionKind::Field { field, .. } if self.flow.symbols[field].is_final() => {
                let symbol = &self.flow.symbols[field];
                let is_in_charge = self.context.initializing == Some((symbol.class, symbol.is_static()));
                if is_in_charge && !symbol.has_initializer() && self.is_plain(target) {
                    self.assign_blank(Variable::Field(field), target.span);
                } else {
                    self.report_final(Variable::Field(field), target.span);
                }
            }
            _ => {}
        }
    }

    fn assign_local(&mut self, local: LocalId, span: Span) {
        let variable = Variable::Local(local);
        let has_slot = self.slots.contains_key(&variable);
        if !self.note_capture(local, span) && has_slot && !self.initialized.contains(&local) {
            return self.assign_blank(variable, span);
        }
        if self.flow.symbols[local].is_final {
            self.report_final(variable, span);
        }
        self.reassignments.entry(local).or_insert(span);
        if has_slot {
            self.mark_assigned(variable);
        }
    }

    /// Assigns a variable that was declared without a value.
    pub(super) fn assign_blank(&mut self, variable: Variable, span: Span) {
        if self.state.maybe_assigned.contains(self.slots[&variable]) {
            self.assign_again(variable, span, "it may already have a value here");
        } else if self.state.is_reached {
            self.first_assignments.push((variable, span));
        }
        self.mark_assigned(variable);
    }

    pub(super) fn assign_again(&mut self, variable: Variable, span: Span, explanation: &str) {
        if let Variable::Local(local) = variable
            && !self.flow.symbols[local].is_final
        {
            self.reassignments.entry(local).or_insert(span);
            return;
        }
        let (name, declaration) = self.declaration_of(variable);
        let error = Diagnostic::error(span, format!("`{name}` is final, so it can be assigned only once"));
        self.flow.diagnostics.report(error.label(explanation).related(declaration, "declared final here"));
    }

    fn report_final(&mut self, variable: Variable, span: Span) {
        let (name, declaration) = self.declaration_of(variable);
        let error = Diagnostic::error(span, format!("`{name}` is final, so it cannot be assigned here"));
        let error = match variable {
            Variable::Field(field) => {
                self.flow.symbols.with_declaration(error, self.flow.symbols[field].class, declaration, "declared here")
            }
            Variable::Local(_) => error.related(declaration, "declared here"),
        };
        // The assignment was probably meant to give the variable its value; its absence is not a second mistake.
        self.reported.insert(variable);
        self.flow.diagnostics.report(error);
    }

    /// Whether a field is named as `x` or `this.x`: only these forms take part in definite assignment.
    fn is_plain(&self, access: &Expression) -> bool {
        let ExpressionKind::Field { receiver, field } = &access.kind else { return false };
        let text = |expression: &Expression| self.flow.sources.snippet(expression.span);
        match receiver.as_deref() {
            Some(receiver @ Expression { kind: ExpressionKind::This(_), .. }) => {
                !text(receiver).strip_suffix("this").is_some_and(|qualifier| qualifier.contains('.'))
            }
            Some(_) => false,
            None => self.flow.symbols[*field].is_static() && !text(access).contains('.'),
        }
    }

    /// Whether `local` belongs to a body around this one, or is declared outside this guard.
    fn note_capture(&mut self, local: LocalId, span: Span) -> bool {
        let is_captured = self.depths.get(&local).is_some_and(|&depth| depth < self.context.depth);
        let declared = self.flow.symbols[local].span.start as usize;
        let is_outside_guard = self.context.guard.is_some_and(|guard| !guard.range().contains(&declared));
        if is_captured || is_outside_guard {
            self.captures.push((local, span, if is_captured { self.context.capturer } else { Capturer::Guard }));
        }
        is_captured || is_outside_guard
    }

    /// Runs last, since the assignment that spoils a capture may come after it.
    pub(super) fn check_captures(&mut self) {
        for (local, span, capturer) in std::mem::take(&mut self.captures) {
            let Some(&assignment) = self.reassignments.get(&local) else { continue };
            if !self.reported.insert(Variable::Local(local)) {
                continue;
            }
            let name = &self.flow.symbols[local].name;
            let user = match capturer {
                Capturer::Class => "an inner class",
                Capturer::Lambda => "a lambda",
                Capturer::Guard => "a guard",
                Capturer::Resource => "a `try` with resources",
            };
            let error = if assignment == span {
                Diagnostic::error(span, format!("{user} cannot change `{name}`, a local of the code around it"))
                    .help("keep the value in a field, or in an array of one element")
            } else {
                Diagnostic::error(span, format!("{user} cannot use `{name}`, because it is not effectively final"))
                    .related(assignment, "it changes here")
                    .help("copy it into a new variable that is assigned only once")
            };
            self.flow.diagnostics.report(error);
        }
    }

    pub(super) fn declaration_of(&self, variable: Variable) -> (Name, Span) {
        let symbols = self.flow.symbols;
        match variable {
            Variable::Local(local) => (symbols[local].name.clone(), symbols[local].span),
            Variable::Field(field) => (symbols[field].name.clone(), symbols[field].span),
        }
    }
}

fn zero_text(ty: &Type) -> &'static str {
    match ty.as_primitive() {
        Some(Primitive::Boolean) => "false",
        Some(_) => "0",
        None => "null",
    }
}
