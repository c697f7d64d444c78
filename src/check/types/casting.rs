//! Which reference types can share a value (JLS 5.1.6), for casts, `instanceof` and `==`.

use super::{ClassType, Type, Wildcard};
use crate::check::Checker;
use crate::check::symbols::ClassId;
use crate::syntax::ast::Modifier;

/// Bounds such as `T extends Comparable<T>` lead on for ever. Arguments that agree this far down may be the same.
const DEEPEST_COMPARISON: u32 = 5;

/// What a type argument allows: the types between these two.
struct Limits {
    lower: Option<Type>,
    upper: Option<Type>,
}

impl Checker {
    pub fn is_castable_reference(&mut self, source: &Type, target: &Type) -> bool {
        let (source, target) = (self.symbols.follow(source).clone(), self.symbols.follow(target).clone());
        match (&source, &target) {
            (Type::Error | Type::Null, _) | (_, Type::Error | Type::Null) => true,
            (Type::Variable(variable), other) | (other, Type::Variable(variable)) => {
                self.is_castable_reference(&self.symbols[*variable].upper.clone(), other)
            }
            (Type::Intersection(parts), other) | (other, Type::Intersection(parts)) => {
                parts.iter().all(|part| self.is_castable_reference(part, other))
            }
            (Type::Array(source), Type::Array(target)) if source.is_reference() && target.is_reference() => {
                self.is_castable_reference(source, target)
            }
            (Type::Array(_), Type::Class(_)) => target == Type::OBJECT || self.is_array_interface(&target),
            (Type::Class(_), Type::Array(_)) => self.is_castable_reference(&target, &source),
            (Type::Class(source), Type::Class(target)) => {
                self.can_share_instance(source.class, target.class) && !self.have_distinct_arguments(source, target)
            }
            _ => source == target,
        }
    }

    fn can_share_instance(&mut self, left: ClassId, right: ClassId) -> bool {
        if self.is_subclass(left, right) || self.is_subclass(right, left) {
            return true;
        }
        let pairs = [(left, right), (right, left)];
        let has =
            |checker: &Checker, class: ClassId, modifier: Modifier| checker.symbols[class].modifiers.has(modifier);
        if !self.symbols[left].is_interface() && !self.symbols[right].is_interface()
            || has(self, left, Modifier::Final)
            || has(self, right, Modifier::Final)
        {
            return false;
        }
        match pairs.into_iter().find(|&(class, _)| has(self, class, Modifier::Sealed)) {
            Some((sealed, other)) => {
                self.permitted_subclasses(sealed).into_iter().any(|subclass| self.can_share_instance(subclass, other))
            }
            None => true,
        }
    }

    /// Whether the two give a common ancestor type arguments that cannot be the same.
    fn have_distinct_arguments(&mut self, left: &ClassType, right: &ClassType) -> bool {
        let [left, right] = [left, right].map(|ty| self.capture_class(ty));
        self.ancestors(left.class).iter().any(|&ancestor| {
            let (Some(left), Some(right)) =
                (self.class_as_super(&left, ancestor), self.class_as_super(&right, ancestor))
            else {
                return false;
            };
            left.arguments().iter().zip(right.arguments()).any(|(left, right)| self.are_distinct(left, right))
        })
    }

    /// Whether no type lies within the limits of both arguments (JLS 4.5).
    fn are_distinct(&mut self, left: &Type, right: &Type) -> bool {
        let [left, right] = [left, right].map(|argument| self.limits(argument));
        let is_unknown = |ty: &Type| matches!(ty, Type::Variable(it) if self.symbols[*it].captured.is_some());
        if [&left, &right].iter().flat_map(|it| it.lower.iter().chain(&it.upper)).any(|ty| ty.mentions(&is_unknown)) {
            return false;
        }
        self.proof_depth += 1;
        let are_distinct = self.proof_depth < DEEPEST_COMPARISON
            && match (&left, &right) {
                (Limits { lower: None, upper: Some(one) }, Limits { lower: None, upper: Some(other) }) => {
                    !self.is_castable_reference(one, other)
                }
                _ => [(&left.lower, &right.upper), (&right.lower, &left.upper)]
                    .into_iter()
                    .any(|pair| matches!(pair, (Some(lower), Some(upper)) if !self.may_be_subtype(lower, upper))),
            };
        self.proof_depth -= 1;
        are_distinct
    }

    /// The capture of a wildcard has the wildcard's.
    fn limits(&mut self, argument: &Type) -> Limits {
        match self.resolved(argument) {
            Type::Variable(variable) if let Some(wildcard) = self.symbols[variable].captured.clone() => {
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

    /// A type parameter may stand for any type within its bound, but inside another type it counts as itself.
    fn may_be_subtype(&mut self, sub: &Type, sup: &Type) -> bool {
        match (sub, sup) {
            (Type::Variable(_), _) => self.is_castable_reference(sub, sup),
            (_, Type::Variable(_)) => self.class_bounds(sup).into_iter().all(|bound| {
                let is_open = |ty: &Type| ty.mentions(&|part| matches!(part, Type::Variable(_)));
                let bound = Type::Class(bound);
                self.is_subtype(sub, &if is_open(&bound) { self.symbols.erasure(&bound) } else { bound })
            }),
            _ => self.is_subtype(sub, sup),
        }
    }

    /// Whether all of `ty` is there at run time (JLS 4.7).
    pub fn is_reifiable(&self, ty: &Type) -> bool {
        match ty.innermost_element() {
            Type::Class(ty) => ty.arguments().iter().all(|argument| *argument == Type::wildcard(Wildcard::Unbounded)),
            Type::Variable(_) => false,
            _ => true,
        }
    }

    /// Whether testing the erasure at run time proves that a `source` is a `target`.
    pub fn is_checkable_cast(&mut self, source: &Type, target: &Type) -> bool {
        if self.is_reifiable(target) || self.is_subtype(source, target) {
            return true;
        }
        let (Type::Class(target), Some(class)) = (target, self.symbols.erasure(source).as_class()) else {
            return false;
        };
        if !self.class_as_super(target, class).is_some_and(|view| self.is_subtype(source, &Type::Class(view))) {
            return false;
        }
        // Each argument of the target must be `?`, or be fixed by the source's arguments.
        let Some(view) = self.class_as_super(&self.this_type(target.class), class).map(Type::Class) else {
            return false;
        };
        self.symbols[target.class].type_parameters.iter().zip(target.arguments()).all(|(&parameter, argument)| {
            *argument == Type::wildcard(Wildcard::Unbounded)
                || view.mentions(&|part| *part == Type::Variable(parameter))
        })
    }
}
