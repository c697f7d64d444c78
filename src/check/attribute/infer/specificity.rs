//! Among several methods that fit a call, the most specific (JLS 15.12.2.5).

use super::arguments::Argument;
use super::deferred::Function;
use super::lambda_shapes::first_result;
use super::overloads::{Choice, Invocation, Phase};
use crate::attribute::Checker;
use crate::symbols::{LocalKind, MethodId, Type};
use crate::types::Member;

impl Checker {
    pub(super) fn most_specific<'a>(
        &mut self,
        members: &[&'a Member<MethodId>],
        invocation: &Invocation,
        phase: Phase,
    ) -> Choice<'a> {
        let mut beats = |one: &Member<MethodId>, other: &Member<MethodId>| {
            one.id == other.id || self.trial(|checker| checker.is_as_specific(one, other, invocation, phase))
        };
        let winners: Vec<&Member<MethodId>> =
            members.iter().copied().filter(|one| members.iter().all(|other| beats(one, other))).collect();
        match winners[..] {
            [only] => Choice::One(only, phase),
            [one, other, ..] if one.owner.class == other.owner.class => Choice::Ambiguous(one.id, other.id),
            [nearest, ..] => Choice::One(nearest, phase),
            [] => {
                let mut unbeaten =
                    members.iter().filter(|one| members.iter().all(|other| one.id == other.id || !beats(other, one)));
                match (unbeaten.next(), unbeaten.next()) {
                    (Some(one), Some(other)) if !self.diagnostics.is_speculating => Choice::Ambiguous(one.id, other.id),
                    _ if self.diagnostics.is_speculating => Choice::One(members[0], phase),
                    _ => Choice::Ambiguous(members[0].id, members[1].id),
                }
            }
        }
    }

    /// Whether `other` could take whatever `one` takes.
    fn is_as_specific(
        &mut self,
        one: &Member<MethodId>,
        other: &Member<MethodId>,
        invocation: &Invocation,
        phase: Phase,
    ) -> bool {
        let narrow = self.declared_signature(one);
        let Some(wide) = self.instantiate(other, invocation) else { return false };
        let count = invocation.arguments.len().max(narrow.parameters.len()).max(wide.parameters.len());
        (0..count).all(|index| {
            let (narrow, wide) = (narrow.parameter(index, phase), wide.parameter(index, phase));
            self.attempt(|checker| checker.types().is_subtype(narrow, wide))
                || matches!(invocation.arguments.get(index), Some(Argument::Function(function, _)) if self.suits_better(function, narrow, wide))
        })
    }

    /// Between unrelated functional interfaces, the one whose result is nearer to the function's own.
    fn suits_better(&mut self, function: &Function, one: &Type, other: &Type) -> bool {
        let (Some(one), Some(other)) = (self.types().function_type(one), self.types().function_type(other)) else {
            return false;
        };
        let (left, right) = (one.interface.class, other.interface.class);
        if !function.states_its_parameters()
            || self.names().is_subclass(left, right)
            || self.names().is_subclass(right, left)
        {
            return false;
        }
        match (&one.result, &other.result) {
            (_, Type::Void) => true,
            (Type::Void, _) => false,
            (one, other) if one.is_reference() == other.is_reference() => self.types().is_subtype(one, other),
            (one, _) => one.is_reference() != self.returns_primitive(function),
        }
    }

    fn returns_primitive(&mut self, function: &Function) -> bool {
        let lambda = match function {
            Function::Reference(reference) => {
                return reference.exact.as_ref().is_some_and(|(_, result)| !result.is_reference());
            }
            Function::Lambda(lambda) => lambda,
        };
        let Some(result) = first_result(lambda).filter(|_| !self.diagnostics.is_speculating) else { return false };
        self.diagnostics.is_speculating = true;
        let is_primitive = self.trial(|checker| {
            checker.in_block(|checker| {
                for parameter in &lambda.parameters {
                    let ty = checker.names().resolve_type(&parameter.ty);
                    checker.names().declare_local(&parameter.name, ty, LocalKind::Parameter, false);
                }
                matches!(checker.argument(result), Argument::Value(value) if !value.ty.is_reference())
            })
        });
        self.diagnostics.is_speculating = false;
        is_primitive
    }
}
