//! What lambdas and method references have in common when they implement a functional interface.

use std::rc::Rc;

use ssm_source::Diagnostic;

use super::deferred::Function;
use crate::attribute::Checker;
use crate::diagnostics::with_article;
use crate::symbols::{LambdaId, Type};

impl Checker {
    /// Whether `function` has the right shape for `target`; its body is not looked at (JLS 15.12.2.1).
    pub(super) fn could_implement(&mut self, function: &Function, target: &Type) -> bool {
        if matches!(self.symbols.follow(target), Type::Inference(_) | Type::Error) {
            return true;
        }
        self.types().function_type(target).is_some_and(|ty| match function {
            Function::Lambda(lambda) => self.has_shape(lambda, &ty),
            Function::Reference(reference) => self.reference_has_arity(reference, ty.parameters.len()),
        })
    }

    /// Whether the body too fits `target`. Only overloads that nothing else tells apart are worth this trial, and
    /// it does not nest, which would take exponential time.
    pub(super) fn would_implement(&mut self, function: &Function, target: &Type) -> bool {
        if self.diagnostics.is_speculating || !self.is_pertinent(function, target) {
            return true;
        }
        self.diagnostics.is_speculating = true;
        let fits = self.trial(|checker| {
            let reported = checker.diagnostics.count();
            let mut deferred = Vec::new();
            checker.defer_function(function.clone(), None, target, &mut deferred);
            checker.check_deferred(deferred);
            checker.diagnostics.count() == reported
        });
        self.diagnostics.is_speculating = false;
        fits
    }

    pub(super) fn check_function(&mut self, function: &Function, id: LambdaId, target: &Type) {
        let span = function.span();
        let target = match self.symbols.follow(target).clone() {
            variable @ Type::Inference(_) => self.types().solve(&variable, span),
            other => other,
        };
        let Some(mut ty) = self.types().function_type(&target) else {
            if !target.is_error() {
                let message =
                    format!("{} cannot be {}", function.description(), with_article(&self.symbols.show(&target)));
                self.diagnostics.report(
                    Diagnostic::error(span, message)
                        .help("it can only implement an interface with one abstract method"),
                );
            }
            return;
        };
        if !function.states_its_parameters() {
            ty.parameters = ty.parameters.iter().map(|parameter| self.types().solve(parameter, span)).collect();
        }
        let body = match function {
            Function::Lambda(_) if !self.symbols[ty.methods[0]].type_parameters.is_empty() => {
                return self.diagnostics.error(
                    span,
                    format!("a lambda cannot implement the generic method of `{}`", self.symbols.show(&target)),
                );
            }
            Function::Lambda(lambda) => self.lambda_body(lambda, &mut ty, &target),
            Function::Reference(reference) => self.reference_body(reference, &ty),
        };
        if let Some(body) = &body {
            let (types, bodies) = self.types_and_bodies();
            crate::flow::infer_thrown(types, bodies, body, &ty.throws);
        }
        let parts = if let Type::Intersection(parts) = &target { &parts[..] } else { &[] };
        let markers = parts
            .iter()
            .filter_map(Type::as_class)
            .filter(|&class| class != ty.interface.class && self.symbols[class].is_interface());
        let interfaces = std::iter::once(ty.interface.class).chain(markers).collect();
        let lambda = &mut self.bodies[id];
        (lambda.interfaces, lambda.methods, lambda.result, lambda.throws) =
            (interfaces, ty.methods, ty.result, ty.throws);
        if let Some(body) = body {
            lambda.body = Rc::new(body);
        }
    }
}
