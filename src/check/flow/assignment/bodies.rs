//! Classes and lambdas: the state in which each body starts, and the blank final fields that it must assign.

use std::rc::Rc;

use mjc_syntax::ast::MethodKind;
use ssm_source::{Diagnostic, Span};

use super::{Assignment, Capturer, Context, State, Variable};
use crate::symbols::{ClassId, FieldId, LambdaId, MethodId, MethodOrigin, Nesting};
use crate::typed::{Body, Construction, Initializers, Jump, Visitor};

/// What each constructor of a class starts from.
struct Start {
    /// The blank final fields of an instance.
    fields: Vec<FieldId>,
    initializers: Rc<Initializers>,
    /// The states before and after the initialisers.
    blank: State,
    initialized: State,
}

impl Assignment<'_> {
    pub(super) fn class(&mut self, class: ClassId) {
        // Only the initialisers of an anonymous class are known to run on the spot.
        let is_anonymous = self.flow.symbols[class].nesting == Nesting::Anonymous;
        let first_field_slot = if is_anonymous { self.context.first_field_slot } else { self.slot_count };
        self.enclosed(Context { first_field_slot, ..Context::default() }, |this| this.members(class));
    }

    pub(super) fn lambda(&mut self, lambda: LambdaId) {
        let lambda = &self.flow.bodies[lambda];
        let (body, bound) = (lambda.body.clone(), lambda.bound.clone());
        if let Some((_, receiver)) = bound.as_deref() {
            self.expression(receiver);
        }
        let context = Context { capturer: Capturer::Lambda, initializing: None, ..self.context };
        self.enclosed(context, |this| this.body(&body));
    }

    /// Walks code that runs at some other time: it sees the state here, but does not change it.
    fn enclosed(&mut self, context: Context, walk: impl FnOnce(&mut Self)) {
        let (outer, state) = (self.context, self.state.clone());
        let (jumps, first_assignments) = (self.jumps.len(), self.first_assignments.len());
        self.context = Context { depth: outer.depth + 1, ..context };
        self.state.is_reached = true;
        walk(self);
        self.jumps.truncate(jumps);
        self.first_assignments.truncate(first_assignments);
        (self.context, self.state) = (outer, state);
    }

    fn body(&mut self, body: &Body) {
        body.parameters.iter().for_each(|&parameter| self.declare_with_value(parameter));
        self.statements(&body.statements);
    }

    fn members(&mut self, class: ClassId) {
        let (initializers, around) = (self.flow.bodies.initializers_of(class), self.state.clone());
        let static_fields = self.start_initializing(class, true);
        self.statements(&initializers.of_class);
        for field in self.unassigned(&static_fields, &self.state) {
            self.report_never_assigned(field, "give it a value here or in a `static` block");
        }

        self.state = around.clone();
        let fields = self.start_initializing(class, false);
        let bodies = self.flow.bodies.of_class(class);
        let blank = self.state.clone();
        // Statements before `super(...)` may assign fields, so after those the initialisers are walked anew.
        let starts_with_super = |(method, body): &(MethodId, Rc<Body>)| matches!(body.constructor_call(), Some((0, call)) if !self.delegates(*method, call));
        if bodies.iter().any(starts_with_super)
            || !bodies.iter().any(|(_, body)| body.constructor_call().is_some_and(|(index, _)| index > 0))
        {
            self.statements(&initializers.of_instance);
        }
        let start = Start { fields, blank, initialized: std::mem::replace(&mut self.state, around), initializers };
        let elsewhere = Context { first_field_slot: self.slot_count, ..Context::default() };
        for (method, body) in bodies {
            if self.flow.symbols[method].is_constructor() {
                self.enclosed(self.context, |this| this.constructor(method, &body, &start));
            } else {
                self.enclosed(elsewhere, |this| this.body(&body));
            }
        }
        for member in self.flow.symbols.member_classes(class) {
            self.class(member);
        }
    }

    /// Declares the blank final fields of one kind, and lets the code that follows assign them.
    fn start_initializing(&mut self, class: ClassId, is_static: bool) -> Vec<FieldId> {
        self.context.initializing = Some((class, is_static));
        let mut fields = self.flow.symbols[class].declared_fields();
        fields.retain(|&field| {
            let field = &self.flow.symbols[field];
            field.is_final() && !field.has_initializer() && field.is_static() == is_static
        });
        fields.iter().for_each(|&field| self.declare(Variable::Field(field)));
        fields
    }

    fn delegates(&self, constructor: MethodId, call: &Construction) -> bool {
        self.flow.symbols[call.constructor].class == self.flow.symbols[constructor].class
    }

    /// Walks a constructor up to where its fields have been initialised. Returns how many statements that took.
    fn prologue(&mut self, constructor: MethodId, body: &Body, start: &Start) -> usize {
        let (length, delegates) =
            body.constructor_call().map_or((0, false), |(index, call)| (index + 1, self.delegates(constructor, call)));
        let is_plain = length <= 1 && !delegates;
        self.state = if is_plain { &start.initialized } else { &start.blank }.clone();
        self.statements(&body.statements[..length]);
        if delegates {
            for &field in &start.fields {
                self.assign_blank(Variable::Field(field), body.statements[length - 1].span);
            }
        } else if !is_plain {
            self.statements(&start.initializers.of_instance);
        }
        length
    }

    fn constructor(&mut self, constructor: MethodId, body: &Body, start: &Start) {
        let fields = &start.fields;
        let written_kind = match &self.flow.symbols[constructor].origin {
            MethodOrigin::Written(declaration) => Some(declaration.kind),
            _ => None,
        };
        body.parameters.iter().for_each(|&parameter| self.declare_with_value(parameter));
        let first = self.prologue(constructor, body, start);

        // A compact constructor leaves the assignments to the statements that the checker has appended.
        let is_compact = written_kind == Some(MethodKind::CompactConstructor);
        if is_compact {
            self.context.initializing = None;
        }
        let (written, mark) = (body.statements.len() - if is_compact { fields.len() } else { 0 }, self.jumps.len());
        self.statements(&body.statements[first..written]);
        if is_compact {
            return;
        }

        self.jump(Jump::Return, body.span.last());
        let mut missing: Vec<(FieldId, Span)> = Vec::new();
        for (_, exit, state) in &self.jumps[mark..] {
            missing.extend(self.unassigned(fields, state).into_iter().map(|field| (field, *exit)));
        }
        missing.sort_by_key(|&(field, _)| field);
        missing.dedup_by_key(|&mut (field, _)| field);
        for (field, exit) in missing {
            match written_kind {
                Some(_) => self.report_left_unassigned(field, exit),
                None => self.report_never_assigned(field, "give it a value here or in a constructor"),
            }
        }
    }

    fn unassigned(&self, fields: &[FieldId], state: &State) -> Vec<FieldId> {
        let is_unassigned = |&field: &FieldId| {
            let variable = Variable::Field(field);
            state.maybe_unassigned.contains(self.slots[&variable]) && !self.reported.contains(&variable)
        };
        fields.iter().copied().filter(is_unassigned).collect()
    }

    fn report_never_assigned(&mut self, field: FieldId, help: &str) {
        let (name, span) = self.declaration_of(Variable::Field(field));
        let error = Diagnostic::error(span, format!("the final field `{name}` may never be given a value"));
        self.flow.diagnostics.report(error.help(help));
    }

    fn report_left_unassigned(&mut self, field: FieldId, exit: Span) {
        let (name, declaration) = self.declaration_of(Variable::Field(field));
        let error = Diagnostic::error(exit, format!("this constructor can end without giving `{name}` a value"));
        self.flow.diagnostics.report(error.related(declaration, "a final field must be assigned by every constructor"));
    }
}
