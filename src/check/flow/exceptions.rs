//! Checked exceptions (JLS 11.2): each must be caught or declared, and each `catch` must have something to catch.
//!
//! The walk keeps a list of the exceptions under way. A `try` takes out those it catches; what is left at the end of
//! a body is held against that body's `throws`.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use ssm_source::{Diagnostic, Span};

use super::{anonymous_class, can_complete_normally};
use crate::symbols::{ClassId, LambdaId, LocalId, MethodId, Nesting, Type};
use crate::typed::{Bodies, Body, Catch, Expression, ExpressionKind, Statement, StatementKind, Try, Visitor};
use crate::types::Types;

pub fn check_exceptions(types: Types, bodies: &Bodies, class: ClassId, reassigned_locals: FxHashSet<LocalId>) {
    Exceptions { reassigned_locals, ..Exceptions::new(types, bodies, false) }.class(class);
}

/// Makes what a lambda's body throws a lower bound of the inference variables among `declared` (JLS 18.2.5).
pub fn infer_thrown(types: Types, bodies: &Bodies, body: &Body, declared: &[Type]) {
    let (solved, open): (Vec<_>, Vec<_>) = declared.iter().partition(|ty| types.symbols().is_solved(ty));
    if open.is_empty() {
        return;
    }
    let mut pass = Exceptions::new(types, bodies, true);
    body.statements.iter().for_each(|statement| pass.statement(statement));
    for Thrown { ty, .. } in std::mem::take(&mut pass.under_way) {
        if !solved.iter().any(|declared| pass.covers(declared, &ty)) {
            // A bound that does not fit is reported later, as an exception that is not declared.
            open.iter().for_each(|variable| _ = pass.types.attempt(|types| types.is_subtype(&ty, variable)));
        }
    }
}

struct Exceptions<'a> {
    types: Types<'a>,
    bodies: &'a Bodies,
    /// Only asked what a body throws, while the classes and lambdas inside it may not have been checked yet.
    is_query: bool,
    reassigned_locals: FxHashSet<LocalId>,
    under_way: Vec<Thrown>,
    /// For a catch parameter that is never assigned, all that it can hold.
    rethrown: FxHashMap<LocalId, Rc<[Type]>>,
}

/// A checked exception, and the code that throws it.
struct Thrown {
    ty: Type,
    span: Span,
}

/// What an exception must not leave undeclared.
#[derive(Clone, Copy)]
enum Boundary {
    Method(MethodId),
    Lambda,
    StaticInitializer,
    InstanceInitializer,
}

impl Visitor for Exceptions<'_> {
    fn statement(&mut self, statement: &Statement) {
        match &statement.kind {
            StatementKind::Try(attempt) => return self.try_statement(attempt),
            StatementKind::LocalClass(class) => self.class(*class),
            StatementKind::ConstructorCall(construction) => self.throw(&construction.throws, statement.span),
            StatementKind::Throw(value) => {
                let precise = match value.kind {
                    ExpressionKind::Local(local) => self.rethrown.get(&local).cloned(),
                    _ => None,
                };
                self.throw(precise.as_deref().unwrap_or(std::slice::from_ref(&value.ty)), statement.span);
            }
            _ => {}
        }
        self.children(statement.into());
    }

    fn expression(&mut self, expression: &Expression) {
        self.children(expression.into());
        match &expression.kind {
            ExpressionKind::Call(call) => self.throw(&call.throws, call.name_span),
            ExpressionKind::Lambda(lambda) => self.lambda(*lambda),
            ExpressionKind::New(construction) => {
                self.throw(&construction.throws, expression.span);
                if let Some(class) = anonymous_class(self.types.symbols(), construction) {
                    self.class(class);
                }
            }
            _ => {}
        }
    }
}

impl<'a> Exceptions<'a> {
    fn new(types: Types<'a>, bodies: &'a Bodies, is_query: bool) -> Exceptions<'a> {
        let (reassigned_locals, under_way, rethrown) = Default::default();
        Exceptions { types, bodies, is_query, reassigned_locals, under_way, rethrown }
    }

    fn class(&mut self, class: ClassId) {
        if self.is_query {
            return;
        }
        let (initializers, bodies) = (self.bodies.initializers_of(class), self.bodies.of_class(class));
        let is_anonymous = self.types.symbols()[class].nesting == Nesting::Anonymous;
        self.walk_with_throws(&initializers.of_class, &[], Boundary::StaticInitializer);

        // What the initialisers of an anonymous class throw stays under way: its `new` throws it.
        let mark = self.under_way.len();
        initializers.of_instance.iter().for_each(|statement| self.statement(statement));
        if !is_anonymous {
            let constructors = bodies.iter().map(|&(method, _)| &self.types.symbols()[method]);
            let clauses: Vec<_> =
                constructors.filter(|method| method.is_constructor()).map(|method| method.throws.clone()).collect();
            self.report_undeclared(mark, &clauses, Boundary::InstanceInitializer);
        }

        for (method, body) in bodies {
            if !(is_anonymous && self.types.symbols()[method].is_constructor()) {
                let declared = self.types.symbols()[method].throws.clone();
                self.walk_with_throws(&body.statements, &declared, Boundary::Method(method));
            }
        }
        for member in self.types.symbols().member_classes(class) {
            self.class(member);
        }
    }

    fn lambda(&mut self, lambda: LambdaId) {
        let lambda = &self.bodies[lambda];
        let (body, declared, bound) = (lambda.body.clone(), lambda.throws.clone(), lambda.bound.clone());
        if let Some((_, receiver)) = bound.as_deref() {
            self.expression(receiver);
        }
        if !self.is_query {
            self.walk_with_throws(&body.statements, &declared, Boundary::Lambda);
        }
    }

    /// Walks statements that may throw only what is `declared`.
    fn walk_with_throws(&mut self, statements: &[Statement], declared: &[Type], boundary: Boundary) {
        let mark = self.under_way.len();
        statements.iter().for_each(|statement| self.statement(statement));
        self.report_undeclared(mark, &[declared], boundary);
    }

    fn throw(&mut self, types: &[Type], span: Span) {
        for ty in types {
            if self.is_checked(ty) {
                self.under_way.push(Thrown { ty: ty.clone(), span });
            }
        }
    }

    fn try_statement(&mut self, attempt: &Try) {
        let mark = self.under_way.len();
        for resource in &attempt.resources {
            self.expression(&resource.value);
            self.expression(&resource.close);
        }
        self.statement(&attempt.body);

        let mut uncaught = self.under_way.split_off(mark);
        let in_body: Vec<Type> = uncaught.iter().map(|thrown| thrown.ty.clone()).collect();
        let mut earlier = Vec::new();
        for catch in &attempt.catches {
            if !self.is_query {
                catch.classes.iter().for_each(|&(class, span)| self.check_useful(class, span, &in_body, &earlier));
            }
            earlier.extend(&catch.classes);
            let caught = self.take_caught(catch, &mut uncaught);
            if !self.reassigned_locals.contains(&catch.parameter) {
                self.rethrown.insert(catch.parameter, caught.into());
            }
            self.statement(&catch.body);
        }
        self.under_way.splice(mark..mark, uncaught);

        if let Some(finally) = &attempt.finally {
            if self.under_way.len() > mark && !can_complete_normally(std::slice::from_ref(finally)) {
                self.under_way.truncate(mark);
            }
            self.statement(finally);
        }
    }

    /// Removes from `uncaught` what `catch` is sure to catch, and returns all that it may catch.
    fn take_caught(&mut self, catch: &Catch, uncaught: &mut Vec<Thrown>) -> Vec<Type> {
        let mut caught = Vec::new();
        for &(class, _) in &catch.classes {
            let handled = Type::raw(class);
            uncaught.retain(|thrown| {
                let is_sure = self.covers(&handled, &thrown.ty);
                let common = if is_sure { &thrown.ty } else { &handled };
                if !caught.contains(common) && (is_sure || self.overlaps(class, &thrown.ty)) {
                    caught.push(common.clone());
                }
                !is_sure
            });
        }
        caught
    }

    fn check_useful(&mut self, class: ClassId, span: Span, in_body: &[Type], earlier: &[(ClassId, Span)]) {
        let name = self.types.symbols()[class].name.clone();
        if let Some(&(wider, place)) = earlier.iter().find(|&&(wider, _)| self.types.names.is_subclass(class, wider)) {
            let error = Diagnostic::error(span, format!("`{name}` has already been caught"))
                .related(place, format!("this catches every `{}`", self.types.symbols()[wider].name))
                .help("catch clauses are tried in order, so the more specific one has to come first");
            self.types.report(error);
        } else if !self.overlaps_unchecked(class) && !in_body.iter().any(|thrown| self.overlaps(class, thrown)) {
            let error = Diagnostic::error(span, format!("nothing in this `try` can throw `{name}`"));
            self.types.report(error.help("a checked exception may be caught only where it can occur"));
        }
    }

    /// Ends the exceptions thrown since `mark`, and reports those that one of the `throws` clauses does not cover.
    fn report_undeclared(&mut self, mark: usize, clauses: &[impl AsRef<[Type]>], boundary: Boundary) {
        let mut last_reported = None;
        for Thrown { ty, span } in self.under_way.split_off(mark) {
            let is_declared =
                clauses.iter().all(|clause| clause.as_ref().iter().any(|declared| self.covers(declared, &ty)));
            if !is_declared && last_reported.replace(span) != Some(span) {
                let error = self.undeclared(&self.types.symbols().show(&ty), span, boundary);
                self.types.report(error);
            }
        }
    }

    fn undeclared(&self, name: &str, span: Span, boundary: Boundary) -> Diagnostic {
        let error = Diagnostic::error(span, format!("the checked exception `{name}` must be caught or declared"))
            .label(format!("this can throw `{name}`"));
        match boundary {
            Boundary::Method(method) if self.types.symbols()[method].span == span => error
                .label("the superclass's constructor can throw it")
                .help(format!("this class needs a constructor that is declared with `throws {name}`")),
            Boundary::Method(method) => error
                .related(self.types.symbols()[method].span, "not declared here")
                .help(format!("put it in a `try` with a `catch`, or add `throws {name}` after the parameters")),
            Boundary::Lambda => error.help("the method that this lambda implements does not declare it, so catch it"),
            Boundary::StaticInitializer => error.help("a static initializer has no caller to throw it to, so catch it"),
            Boundary::InstanceInitializer => error.help(format!("catch it, or give every constructor `throws {name}`")),
        }
    }

    /// Whether `thrown` is a subtype of `declared`. Exceptions are never generic, but either may be a type variable.
    fn covers(&mut self, declared: &Type, thrown: &Type) -> bool {
        let symbols = self.types.symbols();
        match (symbols.follow(declared).clone(), symbols.follow(thrown).clone()) {
            (declared, thrown) if declared == thrown => true,
            (declared, Type::Variable(variable)) => self.covers(&declared, &symbols[variable].upper.clone()),
            (Type::Variable(variable), thrown) => {
                symbols[variable].lower.clone().is_some_and(|lower| self.covers(&lower, &thrown))
            }
            (declared, thrown) => match (self.class_of(&declared), self.class_of(&thrown)) {
                (Some(declared), Some(thrown)) => self.types.names.is_subclass(thrown, declared),
                _ => false,
            },
        }
    }

    /// Whether some exception is an instance of both.
    fn overlaps(&mut self, class: ClassId, ty: &Type) -> bool {
        self.class_of(ty).is_some_and(|other| {
            self.types.names.is_subclass(class, other) || self.types.names.is_subclass(other, class)
        })
    }

    fn overlaps_unchecked(&mut self, class: ClassId) -> bool {
        self.unchecked_roots().iter().any(|root| self.overlaps(class, root))
    }

    fn is_checked(&mut self, ty: &Type) -> bool {
        self.class_of(ty).is_some() && !self.unchecked_roots().iter().any(|root| self.covers(root, ty))
    }

    fn unchecked_roots(&mut self) -> [Type; 2] {
        ["java.lang.RuntimeException", "java.lang.Error"].map(|name| Type::raw(self.types.names.library_class(name)))
    }

    fn class_of(&self, ty: &Type) -> Option<ClassId> {
        self.types.symbols().erasure(ty).as_class()
    }
}
