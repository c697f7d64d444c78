//! The slot that `javac` would give each local. Java's NullPointerException names a local by that number.

use mjc_syntax::ast::{ClassKind, UnaryOperator};
use rustc_hash::FxHashMap;

use super::builder::Builder;
use super::captures::{Capture, Closure};
use super::declarations::value_type;
use crate::symbols::{ClassId, LambdaId, LocalId, MethodId, Symbols};
use crate::typed::{Body, Expression, ExpressionKind, Statement, StatementKind, Switch, TargetId};
use crate::walk::Node;

#[derive(Default)]
pub(super) struct JvmSlots {
    pub locals: FxHashMap<LocalId, u32>,
    /// The parameters that have not been assigned so far, counted from 1.
    pub parameters: FxHashMap<LocalId, u32>,
    /// Where a for-each keeps its array, and a switch its string.
    pub subjects: FxHashMap<TargetId, u32>,
    /// For the temporary that stands for the element of a for-each: the slot of the array, or none for an iterator.
    pub elements: FxHashMap<LocalId, Option<u32>>,
}

impl Builder<'_> {
    pub(super) fn number_method_slots(&mut self, method: MethodId, body: &Body) {
        if !self.explains_null() {
            return;
        }
        let (symbol, class) = (&self.symbols()[method], &self.symbols()[self.class]);
        if !symbol.is_constructor() {
            return self.number_slots(!symbol.is_static(), &[], &body.parameters, [&body.statements, &[]]);
        }
        // A constant's name and ordinal, or the enclosing instance.
        let hidden = if class.kind == ClassKind::Enum { 2 } else { usize::from(self.has_outer_instance(self.class)) };
        let initializers = self.context.checker.initializers(self.class);
        self.number_slots(true, &vec![None; hidden], &body.parameters, [&initializers.of_instance, &body.statements]);
    }

    /// `javac` makes a lambda a method, whose first parameters are the captured locals.
    pub(super) fn number_lambda_slots(&mut self, lambda: LambdaId) {
        if !self.explains_null() || self.symbols()[lambda].is_method_reference {
            return;
        }
        let captures = self.context.captures(Closure::Lambda(lambda, self.class));
        let as_local = |capture: &Capture| if let Capture::Local(local) = capture { Some(*local) } else { None };
        let captured: Vec<Option<LocalId>> = captures.iter().map(as_local).filter(Option::is_some).collect();
        let body = self.symbols()[lambda].body.clone();
        self.number_slots(captured.len() < captures.len(), &captured, &body.parameters, [&body.statements, &[]]);
    }

    /// `hidden` are the parameters that come before the written ones; `None` is one that the source cannot name.
    pub(super) fn number_slots(
        &mut self,
        has_this: bool,
        hidden: &[Option<LocalId>],
        parameters: &[LocalId],
        code: [&[Statement]; 2],
    ) {
        if !self.explains_null() {
            return;
        }
        let mut numbering = Numbering { symbols: self.symbols(), slots: JvmSlots::default(), next: has_this.into() };
        for (number, parameter) in (1..).zip(hidden.iter().copied().chain(parameters.iter().copied().map(Some))) {
            match parameter {
                Some(local) => numbering.declare(local),
                None => numbering.next += 1,
            }
            numbering.slots.parameters.extend(parameter.map(|local| (local, number)));
        }
        code.into_iter().flatten().for_each(|statement| numbering.node(statement.into()));
        self.jvm_slots = Some(numbering.slots);
    }

    /// An assigned parameter is called a local from there on.
    pub(super) fn note_assignment(&mut self, target: &Expression) {
        if let (Some(slots), ExpressionKind::Local(local)) = (&mut self.jvm_slots, &target.kind) {
            slots.parameters.remove(local);
        }
    }

    /// A local or anonymous class counts only if it uses its enclosing instance.
    pub(super) fn has_outer_instance(&mut self, class: ClassId) -> bool {
        self.context.capture_fields(class).keys().any(|capture| matches!(capture, Capture::This(_)))
    }

    fn explains_null(&self) -> bool {
        self.context.tables.usage.looks_at_null_pointers && !self.symbols()[self.class].is_library()
    }
}

/// Slots are handed out in the order of the text, and come free at the end of their scope.
struct Numbering<'a> {
    symbols: &'a Symbols,
    slots: JvmSlots,
    next: u32,
}

impl Numbering<'_> {
    fn node(&mut self, node: Node) {
        match node {
            Node::Statement(statement) => self.statement(statement),
            Node::Expression(Expression { kind: ExpressionKind::Switch(switch), .. }) => self.switch(switch),
            Node::Expression(_) => node.for_each_child(|child| self.node(child)),
        }
    }

    fn statement(&mut self, statement: &Statement) {
        let outer = self.next;
        if let StatementKind::Declare { local, .. } = statement.kind
            && self.symbols[local].constant.is_none()
        {
            self.declare(local);
        }
        let declared = self.next;
        Node::from(statement).for_each_child(|child| self.declare_bindings(child));
        let bound = self.next;
        mjc_base::stack::with_room(|| self.parts(statement));
        self.next = match &statement.kind {
            StatementKind::Declare { .. } => declared,
            // `if (!(x instanceof T t)) return;` leaves `t` in scope.
            StatementKind::If { condition, otherwise: None, .. } if is_negative(condition) => bound,
            _ => outer,
        };
    }

    fn parts(&mut self, statement: &Statement) {
        match &statement.kind {
            StatementKind::ForEach(each) => {
                self.node((&each.source).into());
                // The array, its length and the index; or the iterator.
                let is_array = self.symbols.erasure(&each.source.ty).element().is_some();
                self.slots.elements.insert(each.element, is_array.then_some(self.next));
                self.reserve(each.target, if is_array { 3 } else { 1 });
                self.declare(each.variable);
                self.statement(&each.body);
            }
            StatementKind::Switch(switch) => self.switch(switch),
            StatementKind::Synchronized { body, .. } => {
                self.next += 1;
                self.statement(body);
            }
            StatementKind::Try(attempt) => {
                let outer = self.next;
                attempt.resources.iter().for_each(|resource| self.declare(resource.local));
                self.statement(&attempt.body);
                for catch in &attempt.catches {
                    self.next = outer;
                    self.declare(catch.parameter);
                    self.statement(&catch.body);
                }
                self.next = outer;
                attempt.finally.iter().for_each(|finally| self.statement(finally));
            }
            _ => Node::from(statement).for_each_child(|child| self.node(child)),
        }
    }

    fn switch(&mut self, switch: &Switch) {
        let outer = self.next;
        self.node((&switch.selector).into());
        // The string, and the number of its case.
        let class = self.symbols.erasure(&switch.selector.ty).as_class();
        if class.is_some_and(|class| self.symbols[class].kind != ClassKind::Enum) {
            self.reserve(switch.target, 2);
        }
        switch.cases.iter().flat_map(|case| &case.body).for_each(|statement| self.statement(statement));
        self.next = outer;
    }

    /// The variables of patterns are declared ahead of the statement that they stand in.
    fn declare_bindings(&mut self, node: Node) {
        let Node::Expression(expression) = node else { return };
        node.for_each_child(|child| self.declare_bindings(child));
        if let ExpressionKind::InstanceOf { binding: Some(binding), .. } = expression.kind {
            self.declare(binding);
        }
    }

    fn declare(&mut self, local: LocalId) {
        self.slots.locals.insert(local, self.next);
        self.next += value_type(&self.symbols[local].ty).words() as u32;
    }

    fn reserve(&mut self, statement: TargetId, count: u32) {
        self.slots.subjects.insert(statement, self.next);
        self.next += count;
    }
}

fn is_negative(mut condition: &Expression) -> bool {
    while let ExpressionKind::Binary { left, .. } = &condition.kind {
        condition = left;
    }
    matches!(condition.kind, ExpressionKind::Unary { operator: UnaryOperator::Not, .. })
}
