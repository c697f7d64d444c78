//! Which reference types can share a value (JLS 5.1.6), for casts, `instanceof` and `==`.

use super::{ClassType, Type, Wildcard};
use crate::check::Checker;
use crate::check::symbols::ClassId;
use crate::syntax::ast::Modifier;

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
        self.ancestors(left.class).iter().any(|&ancestor| {
            let (Some(left), Some(right)) = (self.class_as_super(left, ancestor), self.class_as_super(right, ancestor))
            else {
                return false;
            };
            left.arguments().iter().zip(right.arguments()).any(|(left, right)| self.are_distinct(left, right))
        })
    }

    fn are_distinct(&mut self, left: &Type, right: &Type) -> bool {
        let (left, right) = (self.resolved(left), self.resolved(right));
        let is_open = |ty: &Type| ty.mentions(&|part| matches!(part, Type::Variable(_) | Type::Wildcard(_)));
        if !is_open(&left) && !is_open(&right) {
            return !self.is_same_type(&left, &right);
        }
        for (open, exact) in [(&left, &right), (&right, &left)] {
            if let Some(wildcard) = self.as_wildcard(open)
                && !is_open(exact)
                && !wildcard.parts().iter().any(is_open)
            {
                return !self.is_contained(exact, &wildcard);
            }
        }
        let [left, right] = [left, right].map(|argument| match &argument {
            Type::Wildcard(wildcard) if let Wildcard::Extends(bound) = &**wildcard => self.symbols.erasure(bound),
            _ => self.symbols.erasure(&argument),
        });
        match (left.as_class(), right.as_class()) {
            (Some(left), Some(right)) => !self.can_share_instance(left, right),
            _ => false,
        }
    }

    /// The wildcard that `argument` is, or is the capture of.
    fn as_wildcard(&self, argument: &Type) -> Option<Type> {
        match argument {
            Type::Wildcard(_) => Some(argument.clone()),
            Type::Variable(variable) => self.symbols[*variable].captured.clone(),
            _ => None,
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
