//! The parts of an expression that cannot be checked until inference has come far enough, and their order.

use std::rc::Rc;
use std::sync::Arc;

use mjc_base::stack::with_room;
use mjc_syntax::ast;
use ssm_source::Span;

use super::method_references::Reference;
use crate::attribute::Checker;
use crate::names::Scope;
use crate::rules;
use crate::symbols::{ClassId, InferenceId, LambdaId, LocalId, Type};
use crate::typed::{Body, Expression, Lambda};

pub struct Deferred {
    pub task: Task,
    pub target: Type,
    /// What was in scope where it stands, and no longer is.
    pub scope: Scope,
}

pub enum Task {
    /// Fills in the lambda of that id.
    Function(Function, LambdaId),
    /// The body of `new C<>() { ... }`, whose supertype is the target.
    AnonymousClass(ClassId),
}

#[derive(Clone)]
pub enum Function {
    Lambda(Arc<ast::Lambda>),
    Reference(Rc<Reference>),
}

impl Function {
    pub fn span(&self) -> Span {
        match self {
            Function::Lambda(lambda) => lambda.span,
            Function::Reference(reference) => reference.span,
        }
    }

    pub fn description(&self) -> &'static str {
        match self {
            Function::Lambda(_) => "a lambda",
            Function::Reference(_) => "a method reference",
        }
    }

    /// Whether its parameter types are written, or follow from the method that it names.
    pub fn states_its_parameters(&self) -> bool {
        match self {
            Function::Lambda(lambda) => super::lambda_shapes::is_explicit(lambda),
            Function::Reference(reference) => reference.exact.is_some(),
        }
    }
}

impl Checker {
    pub(super) fn defer_function(
        &mut self,
        function: Function,
        bound: Option<Rc<(LocalId, Expression)>>,
        target: &Type,
        deferred: &mut Vec<Deferred>,
    ) -> LambdaId {
        let id = self.bodies.add_lambda(Lambda {
            interfaces: Vec::new(),
            methods: Vec::new(),
            bound,
            body: Rc::new(Body { parameters: Vec::new(), statements: Vec::new(), span: function.span() }),
            result: Type::Void,
            throws: Vec::new(),
            is_method_reference: matches!(function, Function::Reference(_)),
        });
        deferred.push(Deferred { task: Task::Function(function, id), target: target.clone(), scope: Scope::default() });
        id
    }

    /// Checks the functions that tell about a call's type arguments before its result is looked at (JLS 15.12.2.2).
    pub(super) fn check_pertinent(&mut self, deferred: Vec<Deferred>) -> Vec<Deferred> {
        let (now, later) = deferred.into_iter().partition(|one| match &one.task {
            Task::Function(function, _) => self.is_pertinent(function, &one.target),
            Task::AnonymousClass(_) => false,
        });
        self.check_deferred(now);
        later
    }

    pub(super) fn is_pertinent(&self, function: &Function, target: &Type) -> bool {
        let is_curried = matches!(function, Function::Lambda(lambda) if super::lambda_shapes::returns_function(lambda));
        function.states_its_parameters() && !is_curried && !matches!(self.symbols.follow(target), Type::Inference(_))
    }

    pub(super) fn check_deferred(&mut self, mut deferred: Vec<Deferred>) {
        while !deferred.is_empty() {
            let next = self.next_to_check(&deferred);
            let Deferred { task, target, scope } = deferred.remove(next);
            with_room(|| {
                self.with_scope(&scope, |checker| match task {
                    Task::Function(function, id) => checker.check_function(&function, id, &target),
                    Task::AnonymousClass(class) => {
                        checker.check_anonymous_class(class, &target);
                        checker.check_inferred_supertype(class);
                        rules::check_only_overrides(&mut checker.types(), class);
                    }
                })
            });
        }
    }

    /// The first that needs no variable solved; else the first whose variables get no bounds from the others.
    fn next_to_check(&mut self, deferred: &[Deferred]) -> usize {
        let mut variables: Vec<(Vec<InferenceId>, Vec<InferenceId>)> = Vec::new();
        for (index, one) in deferred.iter().enumerate() {
            let (inputs, outputs) = self.inputs_and_outputs(one);
            if inputs.is_empty() {
                return index;
            }
            variables.push((inputs, outputs));
        }
        let is_independent = |index: &usize| {
            let needed = self.types().dependencies(variables[*index].0.clone());
            let mut others = variables.iter().enumerate().filter(|(other, _)| other != index);
            others.all(|(_, (_, outputs))| !outputs.iter().any(|output| needed.contains(output)))
        };
        (0..deferred.len()).find(is_independent).unwrap_or(0)
    }

    /// The variables that must be solved before it is checked, and those that checking it gives bounds (JLS 18.5.2.2).
    fn inputs_and_outputs(&mut self, deferred: &Deferred) -> (Vec<InferenceId>, Vec<InferenceId>) {
        match (&deferred.task, self.types().function_type(&deferred.target)) {
            (Task::Function(function, _), Some(ty)) => {
                let inputs = if function.states_its_parameters() {
                    Vec::new()
                } else {
                    self.symbols.unsolved_in(&ty.parameters)
                };
                (inputs, self.symbols.unsolved_in([&ty.result]))
            }
            _ => (self.symbols.unsolved_in([&deferred.target]), Vec::new()),
        }
    }
}
