//! Chooses the method that a call means (JLS 15.12.2), and applies it to the arguments.

use ssm_source::Span;

use super::arguments::{Argument, Open};
use super::deferred::{Deferred, Task};
use crate::attribute::Checker;
use crate::symbols::{MethodId, Type, TypeVariableId};
use crate::typed::{Expression, ExpressionKind};
use crate::types::{Member, MethodLookup};

/// What a call or a `new` hands over.
pub struct Invocation {
    pub type_arguments: Vec<Type>,
    pub arguments: Vec<Argument>,
    /// The first inference variable that the arguments may have made.
    pub first_variable: u32,
    /// The class's own type parameters are to be inferred too.
    pub is_diamond: bool,
    /// Where a failure is reported.
    pub span: Span,
}

/// The chosen method, with its arguments converted.
pub struct Application {
    pub method: MethodId,
    pub arguments: Vec<Expression>,
    /// For a constructor, the type of the object.
    pub result: Type,
    pub throws: Vec<Type>,
    pub deferred: Vec<Deferred>,
    /// A raw type was passed for a generic one, or keeps a generic bound. That makes a method's result raw too (JLS 15.12.2.6).
    pub is_unchecked: bool,
}

/// A later phase is tried only if no method fits in an earlier one.
#[derive(Clone, Copy, PartialEq)]
pub enum Phase {
    Strict,
    Boxing,
    Varargs,
}

/// A method's types for one call.
pub struct Signature {
    pub parameters: Vec<Type>,
    pub result: Type,
    throws: Vec<Type>,
    /// Each type argument, with the bound that it must keep.
    bounds: Vec<(Type, Type)>,
}

pub enum Choice<'a> {
    One(&'a Member<MethodId>, Phase),
    Ambiguous(MethodId, MethodId),
    None,
}

impl Signature {
    /// The type that the argument at `index` must have.
    pub fn parameter(&self, index: usize, phase: Phase) -> &Type {
        match self.parameters.last() {
            Some(last) if phase == Phase::Varargs && index + 1 >= self.parameters.len() => {
                last.element().unwrap_or(last)
            }
            _ => &self.parameters[index],
        }
    }
}

impl Checker {
    /// Reports why, if no method can be applied.
    pub(crate) fn apply(&mut self, lookup: &MethodLookup, invocation: Invocation) -> Option<Application> {
        match self.choose(&lookup.accessible, &invocation) {
            Choice::One(member, phase) => self.apply_chosen(member, phase, invocation),
            _ if invocation.arguments.iter().any(Argument::is_erroneous) => None,
            Choice::Ambiguous(one, other) if self.has_error_in_signature(one) || self.has_error_in_signature(other) => {
                None
            }
            Choice::Ambiguous(one, other) => {
                self.report_ambiguous_call(one, other, invocation.span);
                None
            }
            Choice::None => {
                self.report_inapplicable(lookup, invocation);
                None
            }
        }
    }

    /// Such a parameter takes anything, so the method fits more calls than its writer meant.
    fn has_error_in_signature(&self, method: MethodId) -> bool {
        self.symbols[method].parameters.iter().any(|ty| ty.mentions(&Type::is_error))
    }

    pub(super) fn choose_quietly(&mut self, members: &[Member<MethodId>], invocation: &Invocation) -> Option<MethodId> {
        match self.choose(members, invocation) {
            Choice::One(member, _) => Some(member.id),
            Choice::Ambiguous(one, _) => Some(one),
            Choice::None => None,
        }
    }

    fn choose<'a>(&mut self, members: &'a [Member<MethodId>], invocation: &Invocation) -> Choice<'a> {
        for phase in [Phase::Strict, Phase::Boxing, Phase::Varargs] {
            let mut applicable: Vec<&Member<MethodId>> =
                members.iter().filter(|member| self.is_applicable(member, invocation, phase, false)).collect();
            if applicable.len() > 1
                && invocation.arguments.iter().any(|argument| matches!(argument, Argument::Function(..)))
            {
                let fitting: Vec<_> = applicable
                    .iter()
                    .copied()
                    .filter(|member| self.is_applicable(member, invocation, phase, true))
                    .collect();
                applicable = if fitting.is_empty() { applicable[..1].to_vec() } else { fitting };
            }
            match applicable[..] {
                [] => {}
                [only] => return Choice::One(only, phase),
                _ => return self.most_specific(&applicable, invocation, phase),
            }
        }
        Choice::None
    }

    pub(super) fn takes_count(&self, method: MethodId, count: usize, phase: Phase) -> bool {
        let method = &self.symbols[method];
        match phase {
            Phase::Varargs => method.is_varargs && count + 1 >= method.parameters.len(),
            _ => count == method.parameters.len(),
        }
    }

    fn is_applicable(
        &mut self,
        member: &Member<MethodId>,
        invocation: &Invocation,
        phase: Phase,
        with_bodies: bool,
    ) -> bool {
        self.takes_count(member.id, invocation.arguments.len(), phase)
            && self.trial(|checker| {
                let Some(signature) = checker.instantiate(member, invocation) else { return false };
                let pairs = || {
                    invocation
                        .arguments
                        .iter()
                        .enumerate()
                        .map(|(index, argument)| (argument, signature.parameter(index, phase)))
                };
                pairs().all(|(argument, parameter)| checker.is_compatible(argument, parameter, phase != Phase::Strict))
                    && pairs().all(|(argument, parameter)| match argument {
                        Argument::Function(function, _) if with_bodies => checker.would_implement(function, parameter),
                        _ => true,
                    })
            })
    }

    /// The signature with the written type arguments, or with fresh inference variables. `None` if the written ones
    /// do not fit.
    pub(super) fn instantiate(&mut self, member: &Member<MethodId>, invocation: &Invocation) -> Option<Signature> {
        let (class, own) = (member.owner.class, self.symbols[member.id].type_parameters.clone());
        if self.symbols.is_raw(&member.owner) && !self.symbols[member.id].is_static() {
            return Some(self.declared_signature(member));
        }
        let mut variables: Vec<TypeVariableId> =
            self.symbols[class].type_parameters[..member.owner.arguments().len()].to_vec();
        let mut values = member.owner.arguments().to_vec();
        let known =
            values.len() - if invocation.is_diamond { self.symbols[class].own_type_parameters().len() } else { 0 };
        values.truncate(known);
        variables.extend(own.iter());
        let is_written = !invocation.type_arguments.is_empty() && !own.is_empty();
        if is_written {
            values.extend(invocation.type_arguments.iter().cloned());
        } else {
            values.extend(variables[known..].iter().map(|&variable| self.symbols.unknowns.add(variable)));
        }
        if values.len() != variables.len() {
            return None;
        }
        let bound_of = |index: usize| self.symbols[variables[index]].upper.substitute(&variables, &values);
        let bounds: Vec<(Type, Type)> =
            (known..values.len()).map(|index| (values[index].clone(), bound_of(index))).collect();
        let fits = bounds.iter().all(|(value, bound)| self.types().is_subtype_unchecked(value, bound));
        fits.then(|| Signature { bounds, ..self.signature_with(member, |ty| ty.substitute(&variables, &values)) })
    }

    /// The signature for the member's owner, with the method's own type parameters as they are.
    pub(super) fn declared_signature(&self, member: &Member<MethodId>) -> Signature {
        let is_static = self.symbols[member.id].is_static();
        self.signature_with(
            member,
            |ty| if is_static { ty.clone() } else { self.symbols.member_type(&member.owner, ty) },
        )
    }

    fn signature_with(&self, member: &Member<MethodId>, change: impl Fn(&Type) -> Type) -> Signature {
        let method = &self.symbols[member.id];
        let result = if method.is_constructor() {
            Type::Class(self.symbols.this_type(method.class))
        } else {
            method.result.clone()
        };
        Signature {
            parameters: method.parameters.iter().map(&change).collect(),
            result: change(&result),
            throws: method.throws.iter().map(&change).collect(),
            bounds: Vec::new(),
        }
    }

    fn apply_chosen(&mut self, member: &Member<MethodId>, phase: Phase, invocation: Invocation) -> Option<Application> {
        let signature = self.instantiate(member, &invocation)?;
        let has_raw_argument = self.has_raw_argument(&signature, phase, &invocation.arguments);
        for thrown in &signature.throws {
            if let &Type::Inference(variable) = self.symbols.follow(thrown) {
                self.symbols.unknowns.change(variable).is_thrown = true;
            }
        }
        let (mut deferred, mut arguments) = (Vec::new(), Vec::with_capacity(invocation.arguments.len()));
        for (index, argument) in invocation.arguments.into_iter().enumerate() {
            let parameter = signature.parameter(index, phase);
            self.infer_from_bound(&argument, parameter);
            arguments.push(self.accept(argument, parameter, &mut deferred));
        }
        if let (Phase::Varargs, Some(array)) = (phase, signature.parameters.last()) {
            let packed = arguments.split_off(signature.parameters.len() - 1);
            arguments.push(Expression::new(ExpressionKind::ArrayOf(packed), array.clone(), invocation.span));
        }
        let is_unchecked = has_raw_argument
            || signature.bounds.iter().any(|(value, bound)| self.types().keeps_bound_only_raw(value, bound));
        Some(Application {
            method: member.id,
            arguments,
            result: signature.result,
            throws: signature.throws,
            deferred,
            is_unchecked,
        })
    }

    fn has_raw_argument(&mut self, signature: &Signature, phase: Phase, arguments: &[Argument]) -> bool {
        arguments.iter().enumerate().any(|(index, argument)| {
            let (Argument::Value(value), parameter) = (argument, signature.parameter(index, phase)) else {
                return false;
            };
            !self.symbols.is_reifiable(parameter) && self.types().is_raw_form(&value.ty, parameter)
        })
    }

    /// A call stays open if its target could still tell something about its result.
    pub(crate) fn conclude_call(
        &mut self,
        expression: Expression,
        mut deferred: Vec<Deferred>,
        first_variable: u32,
    ) -> Argument {
        // A trial learns nothing from a function whose type is known. Reading it would make nesting take quadratic time.
        if self.diagnostics.is_speculating {
            deferred.retain(|one| !(matches!(one.task, Task::Function(..)) && self.symbols.is_solved(&one.target)));
        }
        let is_generic = expression.ty.mentions(&|part| matches!(part, Type::Inference(_)));
        let deferred = self.check_pertinent(deferred);
        let open = Argument::Open(Open {
            expression,
            variables: first_variable..self.symbols.unknowns.next_number(),
            deferred,
        });
        if is_generic { open } else { Argument::Value(self.standalone(open)) }
    }
}
