//! Inference variables and their bounds (JLS 18.3). Each new bound is held at once against the variable's others,
//! and an equation binds the variable on the spot, as in unification.

use super::Types;
use crate::symbols::{ClassType, InferenceId, Type};

impl Types<'_> {
    /// `ty`, with an inference variable for each of its class's own type parameters.
    pub fn with_unknown_arguments(&mut self, ty: &ClassType) -> Type {
        let parameters = self.symbols()[ty.class].own_type_parameters().to_vec();
        let variables: Vec<Type> =
            parameters.iter().map(|&parameter| self.names.symbols.unknowns.add(parameter)).collect();
        for (&parameter, variable) in parameters.iter().zip(&variables) {
            self.is_subtype(variable, &self.symbols()[parameter].upper.substitute(&parameters, &variables));
        }
        Type::Class(ty.clone()).substitute(&parameters, &variables)
    }

    /// Records `sub <: sup`, of which at least one is an unsolved variable.
    pub fn add_subtype_bound(&mut self, sub: &Type, sup: &Type) -> bool {
        let (sub, sup) = (self.symbols().resolved(sub), self.symbols().resolved(sup));
        let mut implied: Vec<(Type, Type)> = Vec::new();
        let is_variable = |types: &Self, ty: &Type| matches!(types.symbols().follow(ty), Type::Inference(_));
        if let Type::Inference(variable) = sub {
            if self.symbols()[variable].upper.contains(&sup) {
                return true;
            }
            // Given `a <: b` and `b <: c` between variables, `a <: c` is not stored, which keeps the bounds linear.
            let lower = self.symbols()[variable]
                .lower
                .iter()
                .filter(|lower| !is_variable(self, lower) || !is_variable(self, &sup));
            implied.extend(lower.map(|lower| (lower.clone(), sup.clone())));
            self.names.symbols.unknowns.change(variable).upper.push(sup.clone());
        }
        if let Type::Inference(variable) = sup {
            if self.symbols()[variable].lower.contains(&sub) {
                return true;
            }
            let upper = self.symbols()[variable]
                .upper
                .iter()
                .filter(|upper| !is_variable(self, upper) || !is_variable(self, &sub));
            implied.extend(upper.map(|upper| (sub.clone(), upper.clone())));
            self.names.symbols.unknowns.change(variable).lower.push(sub.clone());
        }
        implied.iter().all(|(sub, sup)| self.is_subtype_unchecked(sub, sup))
            && self.upper_classes_meet(&sub, &sup)
            && self.upper_bounds_agree(&sub, &sup)
    }

    /// Whether a type argument, as far as it is known, is within `bound` only by an unchecked conversion: as a class
    /// that implements the raw `Comparable` is, for `T extends Comparable<T>`.
    pub fn keeps_bound_only_raw(&mut self, argument: &Type, bound: &Type) -> bool {
        let candidates = match self.symbols().follow(argument) {
            Type::Inference(variable) => self.symbols()[*variable].lower.clone(),
            known => vec![known.clone()],
        };
        let parts = if let Type::Intersection(parts) = bound { parts } else { std::slice::from_ref(bound) };
        parts.iter().any(|part| {
            !self.symbols().is_reifiable(part) && candidates.iter().any(|candidate| self.is_raw_form(candidate, part))
        })
    }

    /// Nothing is a subtype of two classes of which neither extends the other, nor of an array and a `List`.
    fn upper_classes_meet(&mut self, variable: &Type, new: &Type) -> bool {
        let &Type::Inference(variable) = variable else { return true };
        let mut olds = self.symbols()[variable].upper.clone().into_iter();
        olds.all(|old| match (&old, new) {
            (Type::Class(old), Type::Class(new)) => [(old.class, new.class), (new.class, old.class)]
                .into_iter()
                .any(|(one, other)| self.symbols()[one].is_interface() || self.names.is_subclass(one, other)),
            (Type::Array(_), class @ Type::Class(_)) | (class @ Type::Class(_), Type::Array(_)) => {
                self.symbols().is_array_interface(class)
            }
            _ => true,
        })
    }

    /// Nothing is a subtype of both `List<A>` and `Collection<B>` unless `A` and `B` are the same.
    fn upper_bounds_agree(&mut self, variable: &Type, new: &Type) -> bool {
        let (&Type::Inference(variable), Type::Class(new)) = (variable, new) else { return true };
        self.symbols()[variable].upper.clone().iter().all(|old| {
            let Type::Class(old) = old else { return true };
            let (narrow, wide) = if self.names.is_subclass(old.class, new.class) { (old, new) } else { (new, old) };
            self.names.class_as_super(narrow, wide.class).is_none_or(|view| {
                let is_wildcard = |ty: &Type| matches!(ty, Type::Wildcard(_));
                let mut pairs = view.arguments().iter().zip(wide.arguments());
                pairs.all(|(left, right)| is_wildcard(left) || is_wildcard(right) || self.is_same_type(left, right))
            })
        })
    }

    /// Records that the unsolved `variable` is `value`.
    pub fn bind(&mut self, variable: InferenceId, value: &Type) -> bool {
        if !value.is_reference()
            || matches!(value, Type::Wildcard(_))
            || self.symbols().unsolved_in([value]).contains(&variable)
        {
            return false;
        }
        let bound = self.names.symbols.unknowns.change(variable);
        bound.value = Some(value.clone());
        let (lower, upper) = (std::mem::take(&mut bound.lower), std::mem::take(&mut bound.upper));
        lower.iter().all(|lower| self.is_subtype_unchecked(lower, value))
            && upper.iter().all(|upper| self.is_subtype_unchecked(value, upper))
    }
}
