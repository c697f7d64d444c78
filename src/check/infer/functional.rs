//! Functional interfaces (JLS 9.8), and what lambdas and method references have in common when they implement one.

use std::rc::Rc;

use mjc_syntax::ast::{ClassKind, Modifier};
use ssm_source::Diagnostic;

use super::deferred::Function;
use crate::Checker;
use crate::symbols::{ClassId, LambdaId, MethodId};
use crate::types::{ClassType, Type};

pub struct FunctionalInterface {
    /// The one abstract method, then those of superinterfaces that it overrides.
    methods: Vec<MethodId>,
}

/// The signature of a functional interface's method, for one parameterisation of the interface.
pub struct FunctionType {
    pub interface: ClassType,
    pub parameters: Vec<Type>,
    pub result: Type,
    pub throws: Vec<Type>,
    pub methods: Vec<MethodId>,
}

impl Checker {
    pub(crate) fn functional_interface(&mut self, class: ClassId) -> Option<Rc<FunctionalInterface>> {
        if let Some(known) = self.registry.functional_interfaces.get(&class) {
            return known.clone();
        }
        let declared = &self.symbols[class];
        let is_open_interface = declared.kind == ClassKind::Interface && !declared.modifiers.has(Modifier::Sealed);
        let mut methods = if is_open_interface { self.unimplemented_methods(class) } else { Vec::new() };
        self.put_narrowest_result_first(&mut methods, class);
        let is_one_method = methods.first().is_some_and(|&first| {
            methods.iter().all(|&other| {
                self.symbols[other].name == self.symbols[first].name && self.overrides(first, other, class)
            })
        });
        let found = is_one_method.then(|| Rc::new(FunctionalInterface { methods }));
        self.registry.functional_interfaces.insert(class, found.clone());
        found
    }

    fn put_narrowest_result_first(&mut self, methods: &mut [MethodId], class: ClassId) {
        let site = self.this_type(class);
        for index in 1..methods.len() {
            let [first, other] = [methods[0], methods[index]]
                .map(|method| self.as_member_of(&site, method, &self.symbols[method].result.clone()));
            if !self.is_erased_subtype(&first, &other) {
                methods.swap(0, index);
            }
        }
    }

    /// The one part of a cast's `A & B` that has a method to implement.
    fn only_function_type(&mut self, parts: &[Type]) -> Option<FunctionType> {
        let found = parts.iter().find_map(|part| self.function_type(part))?;
        let is_implemented = |class: ClassId| {
            (class == ClassId::OBJECT || self.symbols[class].is_interface())
                && self.unimplemented_methods(class).iter().all(|method| found.methods.contains(method))
        };
        parts.iter().filter_map(Type::as_class).all(is_implemented).then_some(found)
    }

    /// What a function must look like to be a `target`. Wildcards are replaced by their bounds (JLS 9.9).
    pub(super) fn function_type(&mut self, target: &Type) -> Option<FunctionType> {
        let target = match self.symbols.follow(target).clone() {
            Type::Class(target) => target,
            Type::Intersection(parts) => return self.only_function_type(&parts),
            _ => return None,
        };
        let methods = self.functional_interface(target.class)?.methods.clone();
        let parameters = self.symbols[target.class].type_parameters.iter();
        let arguments =
            parameters.zip(target.arguments()).map(|(&parameter, argument)| match (argument, argument.parts()) {
                (Type::Wildcard(_), [bound]) => bound.clone(),
                (Type::Wildcard(_), _) => self.symbols.erasure(&Type::Variable(parameter)),
                _ => argument.clone(),
            });
        let interface = ClassType::new(target.class, arguments.collect());
        let owner = self.class_as_super(&interface, self.symbols[methods[0]].class)?;
        let method = &self.symbols[methods[0]];
        let as_members = |types: &[Type]| types.iter().map(|ty| self.member_type(&owner, ty)).collect();
        let (parameters, throws) = (as_members(&method.parameters), as_members(&method.throws));
        let result = self.member_type(&owner, &method.result);
        let throws = self.agreed_exceptions(&interface, methods[0], throws);
        Some(FunctionType { interface, parameters, result, throws, methods })
    }

    /// Whether `function` has the right shape for `target`; its body is not looked at (JLS 15.12.2.1).
    pub(super) fn could_implement(&mut self, function: &Function, target: &Type) -> bool {
        if matches!(self.symbols.follow(target), Type::Inference(_) | Type::Error) {
            return true;
        }
        self.function_type(target).is_some_and(|ty| match function {
            Function::Lambda(lambda) => super::lambda_shapes::has_shape(lambda, &ty),
            Function::Reference(reference) => self.reference_has_arity(reference, ty.parameters.len()),
        })
    }

    /// Whether the body too fits `target`. Only overloads that nothing else tells apart are worth this trial, and
    /// it does not nest, which would take exponential time.
    pub(super) fn would_implement(&mut self, function: &Function, target: &Type) -> bool {
        if self.inference.is_speculating || !self.is_pertinent(function, target) {
            return true;
        }
        self.inference.is_speculating = true;
        let fits = self.trial(|checker| {
            let reported = checker.diagnostics.len();
            let mut deferred = Vec::new();
            checker.defer_function(function.clone(), None, target, &mut deferred);
            checker.check_deferred(deferred);
            checker.diagnostics.len() == reported
        });
        self.inference.is_speculating = false;
        fits
    }

    pub(super) fn check_function(&mut self, function: &Function, id: LambdaId, target: &Type) {
        let span = function.span();
        let target = match self.symbols.follow(target).clone() {
            variable @ Type::Inference(_) => self.solve(&variable, span),
            other => other,
        };
        let Some(mut ty) = self.function_type(&target) else {
            if !target.is_error() {
                let message = format!("{} cannot be a `{}`", function.description(), self.show(&target));
                self.report(
                    Diagnostic::error(span, message)
                        .help("it can only implement an interface with one abstract method"),
                );
            }
            return;
        };
        if !function.states_its_parameters() {
            ty.parameters = ty.parameters.iter().map(|parameter| self.solve(parameter, span)).collect();
        }
        let body = match function {
            Function::Lambda(_) if !self.symbols[ty.methods[0]].type_parameters.is_empty() => {
                return self
                    .error(span, format!("a lambda cannot implement the generic method of `{}`", self.show(&target)));
            }
            Function::Lambda(lambda) => self.lambda_body(lambda, &mut ty, &target),
            Function::Reference(reference) => self.reference_body(reference, &ty),
        };
        body.iter().for_each(|body| crate::flow::infer_thrown(self, body, &ty.throws));
        let parts = if let Type::Intersection(parts) = &target { &parts[..] } else { &[] };
        let markers = parts
            .iter()
            .filter_map(Type::as_class)
            .filter(|&class| class != ty.interface.class && self.symbols[class].is_interface());
        let interfaces = std::iter::once(ty.interface.class).chain(markers).collect();
        let lambda = &mut self.symbols[id];
        (lambda.interfaces, lambda.methods, lambda.result, lambda.throws) =
            (interfaces, ty.methods, ty.result, ty.throws);
        if let Some(body) = body {
            lambda.body = Rc::new(body);
        }
    }
}
