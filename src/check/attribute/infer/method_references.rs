//! Method references (JLS 15.13). Each becomes the lambda that it abbreviates: `String::length` is `s -> s.length()`.

use std::rc::Rc;

use mjc_syntax::ast::{self, Identifier, ReferenceTarget};
use ssm_source::{Diagnostic, Span};

use super::deferred::Function;
use super::{Argument, Invocation};
use crate::attribute::Checker;
use crate::attribute::calls::Receiver;
use crate::attribute::variables::Qualifier;
use crate::symbols::{ClassId, LocalId, MethodId, Type};
use crate::typed::{Body, Expression, ExpressionKind, Statement, StatementKind};
use crate::types::{FunctionType, Member};

/// A method reference whose left side has been resolved.
pub struct Reference {
    target: Target,
    /// The type on the left of `::`.
    site: Type,
    type_arguments: Vec<Type>,
    /// `None` for `::new`.
    name: Option<Identifier>,
    /// The parameter types and the result, if the name alone decides them.
    pub exact: Option<(Vec<Type>, Type)>,
    pub span: Span,
}

enum Target {
    Type,
    /// The temporary that keeps the receiver.
    Bound(LocalId),
    /// `super`, in this class.
    Super(ClassId),
}

impl Checker {
    pub(crate) fn method_reference(&mut self, written: &ast::MethodReference) -> Argument {
        let qualifier = match &written.target {
            ReferenceTarget::Type(ty) => Qualifier::Type(self.names().resolve_type(ty)),
            ReferenceTarget::Expression(expression) => self.qualifier(expression),
        };
        let (target, site, bound) = match qualifier {
            Qualifier::Type(ty) => (Target::Type, ty, None),
            Qualifier::Super(class, ty) => (Target::Super(class), ty, None),
            Qualifier::Value(value) => {
                let local = self.names().temporary("receiver", value.ty.clone(), value.span);
                (Target::Bound(local), value.ty.clone(), Some(Rc::new((local, value))))
            }
        };
        let type_arguments = written.type_arguments.iter().map(|ty| self.names().resolve_type_argument(ty)).collect();
        let mut reference =
            Reference { target, site, type_arguments, name: written.name.clone(), exact: None, span: written.span };
        if let Some(name) = &written.name
            && self.referenced_methods(&reference).is_empty()
        {
            let lookup = self.types().find_methods(&reference.site, &name.name, false);
            self.report_no_method(&reference.site, name, &lookup);
            reference.site = Type::Error;
        }
        if reference.site.is_error() {
            return Argument::Value(Expression::erroneous(written.span));
        }
        reference.exact = self.exact_signature(&reference);
        Argument::Function(Function::Reference(Rc::new(reference)), bound)
    }

    fn referenced_methods(&mut self, reference: &Reference) -> Vec<Member<MethodId>> {
        match (reference.name.clone(), &reference.site) {
            (Some(name), site) => {
                self.types().find_methods(site, &name.name, matches!(reference.target, Target::Super(_))).accessible
            }
            (None, Type::Class(class)) => self.types().find_constructors(class, false).accessible,
            (None, _) => Vec::new(),
        }
    }

    /// Whether the first parameter of the function is the method's receiver.
    fn is_unbound(&self, reference: &Reference, method: MethodId) -> bool {
        matches!(reference.target, Target::Type) && reference.name.is_some() && !self.symbols[method].is_static()
    }

    fn exact_signature(&mut self, reference: &Reference) -> Option<(Vec<Type>, Type)> {
        if reference.name.is_none() && reference.site.element().is_some() {
            return Some((vec![Type::INT], reference.site.clone()));
        }
        let [only] = &self.referenced_methods(reference)[..] else { return None };
        let method = &self.symbols[only.id];
        if method.is_varargs || !method.type_parameters.is_empty() || !method.is_static() && self.is_raw_site(reference)
        {
            return None;
        }
        let as_member =
            |ty: &Type| if method.is_static() { ty.clone() } else { self.symbols.member_type(&only.owner, ty) };
        let receiver = self.is_unbound(reference, only.id).then(|| reference.site.clone());
        let result = if reference.name.is_some() { as_member(&method.result) } else { reference.site.clone() };
        Some((receiver.into_iter().chain(method.parameters.iter().map(as_member)).collect(), result))
    }

    /// In `List::size` and `ArrayList::new`, the type arguments are inferred.
    fn is_raw_site(&self, reference: &Reference) -> bool {
        matches!((&reference.target, &reference.site), (Target::Type, Type::Class(site)) if self.symbols.is_raw(site))
    }

    pub(super) fn reference_has_arity(&mut self, reference: &Reference, arity: usize) -> bool {
        if let Some((parameters, _)) = &reference.exact {
            return parameters.len() == arity;
        }
        self.referenced_methods(reference).iter().any(|member| {
            let method = &self.symbols[member.id];
            let count = method.parameters.len() + usize::from(self.is_unbound(reference, member.id));
            arity == count || method.is_varargs && arity + 1 >= count
        })
    }

    pub(super) fn reference_body(&mut self, reference: &Reference, ty: &FunctionType) -> Option<Body> {
        let span = reference.span;
        let types = self.reference_parameters(reference, ty)?;
        let parameters: Vec<LocalId> =
            types.into_iter().map(|ty| self.names().temporary("argument", ty, span)).collect();
        let first = self.symbols.unknowns.next_number();
        let call = match &reference.name {
            Some(name) => self.referenced_call(reference, name, &parameters)?,
            None => self.referenced_creation(reference, &parameters)?,
        };
        let kind = if ty.result == Type::Void {
            let call = self.standalone(call);
            StatementKind::Expression(call.without_erasure_cast())
        } else {
            StatementKind::Return(Some(self.settle(call, &ty.result, first)))
        };
        Some(Body { parameters, statements: vec![Statement { kind, span }], span })
    }

    /// The parameter types of an exact reference add bounds; those of any other were solved beforehand.
    fn reference_parameters(&mut self, reference: &Reference, ty: &FunctionType) -> Option<Vec<Type>> {
        let Some((taken, _)) = &reference.exact else { return Some(ty.parameters.clone()) };
        let pairs = || ty.parameters.iter().zip(taken);
        if taken.len() != ty.parameters.len()
            || !pairs().all(|(given, taken)| self.types().is_convertible(given, taken, true))
        {
            self.report_unfit_reference(reference, &ty.parameters);
            return None;
        }
        Some(
            pairs()
                .map(|(given, taken)| {
                    if self.symbols.is_solved(given) { self.symbols.resolved(given) } else { self.names().boxed(taken) }
                })
                .collect(),
        )
    }

    fn values_of(&mut self, locals: &[LocalId], span: Span) -> Vec<Argument> {
        locals.iter().map(|&local| Argument::Value(self.read_local(local, span))).collect()
    }

    fn referenced_call(
        &mut self,
        reference: &Reference,
        name: &Identifier,
        parameters: &[LocalId],
    ) -> Option<Argument> {
        let (span, site) = (reference.span, &reference.site);
        let (receiver, site, parameters) = match reference.target {
            Target::Bound(local) => (Receiver::Value(self.read_local(local, span)), site.clone(), parameters),
            Target::Super(class) => (Receiver::Super(class, site.clone()), site.clone(), parameters),
            Target::Type => match self.unbound_site(reference, name, parameters)? {
                Some(site) => (Receiver::Value(self.read_local(parameters[0], span)), site, &parameters[1..]),
                None => (Receiver::None, site.clone(), parameters),
            },
        };
        let lookup = self.types().find_methods(&site, &name.name, matches!(receiver, Receiver::Super(..)));
        let invocation = self.invocation_of(reference, parameters);
        let Some(chosen) = self.choose_quietly(&lookup.accessible, &invocation) else {
            let types: Vec<Type> = parameters.iter().map(|&local| self.symbols[local].ty.clone()).collect();
            self.report_unfit_reference(reference, &types);
            return None;
        };
        if self.symbols[chosen].is_static() && !matches!(reference.target, Target::Type) {
            self.diagnostics.error(span, format!("`{}` is static, so its class must stand before the `::`", name.name));
        }
        Some(self.call_method(receiver, &lookup, invocation, name, span))
    }

    fn invocation_of(&mut self, reference: &Reference, parameters: &[LocalId]) -> Invocation {
        let (type_arguments, first_variable) = (reference.type_arguments.clone(), self.symbols.unknowns.next_number());
        let arguments = self.values_of(parameters, reference.span);
        Invocation { type_arguments, arguments, first_variable, is_diamond: false, span: reference.span }
    }

    /// For `Type::name`: the receiver's type if the first parameter is the receiver, and `None` inside if the method is
    /// static. The outer `None` is an ambiguity, which has been reported.
    fn unbound_site(
        &mut self,
        reference: &Reference,
        name: &Identifier,
        parameters: &[LocalId],
    ) -> Option<Option<Type>> {
        let Some((&first, rest)) = parameters.split_first() else { return Some(None) };
        let receiver = self.symbols[first].ty.clone();
        let erased = self.symbols.erasure(&reference.site);
        if !receiver.is_reference() || !self.types().is_subtype(&receiver, &erased) {
            return Some(None);
        }
        let inferred = reference
            .site
            .as_class()
            .filter(|_| self.is_raw_site(reference))
            .and_then(|class| self.types().as_super(&receiver, class));
        let site = inferred.map_or_else(|| reference.site.clone(), Type::Class);
        let methods = self.types().find_methods(&site, &name.name, false).accessible;
        let [with_all, with_rest] = [parameters, rest].map(|parameters| {
            let invocation = self.invocation_of(reference, parameters);
            self.choose_quietly(&methods, &invocation)
        });
        match (
            with_all.filter(|&method| self.symbols[method].is_static()),
            with_rest.filter(|&method| !self.symbols[method].is_static()),
        ) {
            (Some(one), Some(other)) => {
                let message = format!(
                    "this could mean `{}` or `{}`",
                    self.symbols.show_method(one),
                    self.symbols.show_method(other)
                );
                self.diagnostics.report(Diagnostic::error(reference.span, message).help("write a lambda"));
                None
            }
            (_, instance_method) => Some(instance_method.map(|_| site)),
        }
    }

    fn referenced_creation(&mut self, reference: &Reference, parameters: &[LocalId]) -> Option<Argument> {
        let span = reference.span;
        let mut invocation = self.invocation_of(reference, parameters);
        match &reference.site {
            Type::Array(_) => {
                self.check_array_creation(&reference.site, span);
                let length = self.standalone(invocation.arguments.pop()?);
                let lengths = vec![self.convert(length, &Type::INT)];
                Some(Argument::Value(Expression::new(ExpressionKind::NewArray(lengths), reference.site.clone(), span)))
            }
            site => {
                invocation.is_diamond =
                    self.is_raw_site(reference) && !self.symbols[site.as_class()?].own_type_parameters().is_empty();
                let ty =
                    self.names().with_arguments(site.clone(), Some(&[][..]).filter(|_| invocation.is_diamond), span);
                Some(self.create_object(if invocation.is_diamond { &ty } else { site }, None, invocation, span))
            }
        }
    }

    fn report_unfit_reference(&mut self, reference: &Reference, parameters: &[Type]) {
        let given = parameters.iter().map(|ty| self.symbols.show(ty)).collect::<Vec<String>>().join(", ");
        let name = reference.name.as_ref().map_or("new", |name| name.name.as_str());
        self.diagnostics.error(
            reference.span,
            format!("`{}::{name}` cannot be called with `({given})`", self.symbols.show(&reference.site)),
        );
    }
}
