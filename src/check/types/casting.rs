//! Which reference types can share a value (JLS 5.1.6), for casts, `instanceof` and `==`.

use mjc_syntax::ast::Modifier;

use super::Types;
use crate::symbols::{ClassId, ClassType, Type, Wildcard};

/// Bounds such as `T extends Comparable<T>` lead on for ever. Arguments that agree this far down may be the same.
const DEEPEST_COMPARISON: u32 = 5;

/// What a type argument allows: the types between these two.
struct Limits {
    lower: Option<Type>,
    upper: Option<Type>,
}

impl Limits {
    /// The lower limit of each range, paired with the upper limit of the other.
    fn against<'a>(&'a self, other: &'a Limits) -> impl Iterator<Item = (&'a Type, &'a Type)> {
        [(self, other), (other, self)].into_iter().filter_map(|(low, high)| low.lower.as_ref().zip(high.upper.as_ref()))
    }
}

impl Types<'_> {
    pub fn is_castable_reference(&mut self, source: &Type, target: &Type) -> bool {
        let (source, target) = (self.symbols().follow(source).clone(), self.symbols().follow(target).clone());
        match (&source, &target) {
            (Type::Error | Type::Null, _) | (_, Type::Error | Type::Null) => true,
            (Type::Variable(variable), other) | (other, Type::Variable(variable)) => {
                self.is_castable_reference(&self.symbols()[*variable].upper.clone(), other)
            }
            (Type::Intersection(parts), other) | (other, Type::Intersection(parts)) => {
                parts.iter().all(|part| self.is_castable_reference(part, other))
            }
            (Type::Array(source), Type::Array(target)) if source.is_reference() && target.is_reference() => {
                self.is_castable_reference(source, target)
            }
            (Type::Array(_), Type::Class(_)) => target == Type::OBJECT || self.symbols().is_array_interface(&target),
            (Type::Class(_), Type::Array(_)) => self.is_castable_reference(&target, &source),
            (Type::Class(source), Type::Class(target)) => {
                self.can_share_instance(source.class, target.class) && !self.have_distinct_arguments(source, target)
            }
            _ => source == target,
        }
    }

    fn can_share_instance(&mut self, left: ClassId, right: ClassId) -> bool {
        if self.names.is_subclass(left, right) || self.names.is_subclass(right, left) {
            return true;
        }
        let pairs = [(left, right), (right, left)];
        let has = |types: &Self, class: ClassId, modifier: Modifier| types.symbols()[class].modifiers.has(modifier);
        if !self.symbols()[left].is_interface() && !self.symbols()[right].is_interface()
            || has(self, left, Modifier::Final)
            || has(self, right, Modifier::Final)
        {
            return false;
        }
        match pairs.into_iter().find(|&(class, _)| has(self, class, Modifier::Sealed)) {
            Some((sealed, other)) => self
                .names
                .permitted_subclasses(sealed)
                .into_iter()
                .any(|subclass| self.can_share_instance(subclass, other)),
            None => true,
        }
    }

    /// Whether the two give one of their nearest common ancestors type arguments that cannot be the same.
    fn have_distinct_arguments(&mut self, left: &ClassType, right: &ClassType) -> bool {
        let is_written = right.has_wildcards();
        let [left, right] = [left, right].map(|ty| self.capture_class(ty));
        self.nearest_common_ancestors(left.class, right.class).into_iter().any(|ancestor| {
            let [Some(one), Some(other)] = [&left, &right].map(|ty| self.names.class_as_super(ty, ancestor)) else {
                return false;
            };
            let is_sideways = ancestor != left.class && ancestor != right.class;
            one.arguments().iter().zip(other.arguments()).any(|(one, other)| {
                let [one, other] = [one, other].map(|argument| self.limits(argument));
                // Between unrelated classes, `javac` heeds the bound of a `? super` only in the type that is cast to.
                let is_unheeded = is_sideways && (one.upper.is_none() || other.upper.is_none() && !is_written);
                !is_unheeded && self.are_distinct(one, other, left.class == right.class)
            })
        })
    }

    fn nearest_common_ancestors(&mut self, left: ClassId, right: ClassId) -> Vec<ClassId> {
        let ancestors = self.names.ancestors(left);
        let common = ancestors.iter().copied().filter(|&ancestor| self.names.is_subclass(right, ancestor)).collect();
        self.lowest_classes(common)
    }

    /// Whether no type lies within the limits of both arguments (JLS 4.5). A type parameter inside an argument counts as
    /// itself only between two types of one class; elsewhere it could be anything.
    fn are_distinct(&mut self, left: Limits, right: Limits, is_one_class: bool) -> bool {
        let has_parameter = |ty: &Type| ty.parts().iter().any(|part| matches!(part, Type::Variable(_)));
        let is_unknown = |ty: &Type| self.symbols().is_capture(ty) || !is_one_class && has_parameter(ty);
        let mut limits = [&left, &right].into_iter().flat_map(|it| it.lower.iter().chain(&it.upper));
        let is_above_parameter = |it: &Limits| matches!(it, Limits { lower: Some(Type::Variable(_)), upper: None });
        if limits.any(|ty| ty.mentions(&is_unknown))
            || !is_one_class && [&left, &right].into_iter().any(is_above_parameter)
        {
            return left.against(&right).any(|(lower, upper)| !self.erasure_may_be_subtype(lower, upper));
        }
        self.proof_depth += 1;
        let are_distinct = self.proof_depth < DEEPEST_COMPARISON
            && match (&left, &right) {
                (Limits { lower: None, upper: Some(one) }, Limits { lower: None, upper: Some(other) }) => {
                    !self.is_castable_reference(one, other)
                }
                _ => left.against(&right).any(|(lower, upper)| !self.may_be_subtype(lower, upper)),
            };
        self.proof_depth -= 1;
        are_distinct
    }

    /// The capture of a wildcard has the limits of that wildcard.
    fn limits(&mut self, argument: &Type) -> Limits {
        match self.symbols().resolved(argument) {
            Type::Variable(variable) if let Some(wildcard) = self.symbols()[variable].captured.clone() => {
                self.limits(&wildcard)
            }
            Type::Wildcard(wildcard) => match &*wildcard {
                Wildcard::Unbounded => Limits { lower: None, upper: None },
                Wildcard::Extends(bound) => Limits { lower: None, upper: Some(bound.clone()) },
                Wildcard::Super(bound) => Limits { lower: Some(bound.clone()), upper: None },
            },
            exact => Limits { lower: Some(exact.clone()), upper: Some(exact) },
        }
    }

    /// A type parameter may stand for any type within its bound.
    fn may_be_subtype(&mut self, sub: &Type, sup: &Type) -> bool {
        match (sub, sup) {
            (Type::Variable(_), _) => self.is_castable_reference(sub, sup),
            (_, Type::Variable(_)) => self.class_bounds(sup).into_iter().all(|bound| {
                let is_open = |ty: &Type| ty.mentions(&|part| matches!(part, Type::Variable(_)));
                let bound = Type::Class(bound);
                self.is_subtype(sub, &if is_open(&bound) { self.symbols().erasure(&bound) } else { bound })
            }),
            _ => self.is_subtype(sub, sup),
        }
    }

    fn erasure_may_be_subtype(&mut self, sub: &Type, sup: &Type) -> bool {
        match (sub, sup) {
            (Type::Class(sub), Type::Class(sup)) => self.names.is_subclass(sub.class, sup.class),
            (Type::Variable(_), _) | (Type::Array(_), Type::Array(_)) => true,
            _ => self.is_castable_reference(&self.symbols().erasure(sub), &self.symbols().erasure(sup)),
        }
    }

    /// Whether testing the erasure at run time proves that a `source` is a `target`.
    pub fn is_checkable_cast(&mut self, source: &Type, target: &Type) -> bool {
        if self.symbols().is_reifiable(target) || self.is_subtype(source, target) {
            return true;
        }
        let (Type::Class(target), Some(class)) = (target, self.symbols().erasure(source).as_class()) else {
            return false;
        };
        let ancestors = self.nearest_common_ancestors(class, target.class);
        ancestors.into_iter().any(|ancestor| self.fixes_arguments(source, target, ancestor))
    }

    /// Whether each argument of `target` is `?`, or follows from the arguments that `source` gives to `class`.
    fn fixes_arguments(&mut self, source: &Type, target: &ClassType, class: ClassId) -> bool {
        if !self.names.class_as_super(target, class).is_some_and(|view| self.is_subtype(source, &Type::Class(view))) {
            return false;
        }
        let Some(view) = self.names.class_as_super(&self.symbols().this_type(target.class), class).map(Type::Class)
        else {
            return false;
        };
        self.symbols()[target.class].type_parameters.iter().zip(target.arguments()).all(|(&parameter, argument)| {
            *argument == Type::wildcard(Wildcard::Unbounded)
                || view.mentions(&|part| *part == Type::Variable(parameter))
        })
    }
}
