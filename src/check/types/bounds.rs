//! Types that the checker makes up: captures of wildcards, and least upper and greatest lower bounds.

use super::Types;
use crate::symbols::{ClassId, ClassType, Type, TypeVariable, TypeVariableId, Wildcard};

/// The least upper bound of `Integer` and `String` is an infinite type. It is cut off with `?` at this depth.
const DEEPEST_UPPER_BOUND: u32 = 2;

impl Types<'_> {
    /// Gives each wildcard argument of `ty` a name: a fresh type variable with its bounds (JLS 5.1.10).
    pub fn capture(&mut self, ty: &Type) -> Type {
        match self.symbols().follow(ty).clone() {
            Type::Class(ty) => Type::Class(self.capture_class(&ty)),
            other => other,
        }
    }

    pub fn capture_class(&mut self, ty: &ClassType) -> ClassType {
        if !ty.has_wildcards() {
            return ty.clone();
        }
        self.names.complete_header(ty.class);
        let parameters = self.symbols()[ty.class].type_parameters.clone();
        let pairs = || parameters.iter().zip(ty.arguments());
        let arguments: Vec<Type> =
            pairs().map(|(&parameter, argument)| self.name_wildcard(parameter, argument)).collect();
        for ((&parameter, written), captured) in pairs().zip(&arguments) {
            if let (Type::Wildcard(_), &Type::Variable(variable)) = (written, captured) {
                let declared = self.symbols()[parameter].upper.substitute(&parameters, &arguments);
                let bounds = [self.symbols()[variable].upper.clone(), declared];
                self.names.symbols[variable].upper = self.greatest_lower_bound(&bounds);
            }
        }
        ClassType::new(ty.class, arguments)
    }

    fn name_wildcard(&mut self, parameter: TypeVariableId, argument: &Type) -> Type {
        let Type::Wildcard(wildcard) = argument else { return argument.clone() };
        let (upper, lower) = match &**wildcard {
            Wildcard::Unbounded => (Type::OBJECT, None),
            Wildcard::Extends(bound) => (bound.clone(), None),
            Wildcard::Super(bound) => (Type::OBJECT, Some(bound.clone())),
        };
        let (name, span) = (self.symbols()[parameter].name.clone(), self.symbols()[parameter].span);
        Type::Variable(self.names.symbols.add(TypeVariable {
            name,
            span,
            upper,
            lower,
            captured: Some(argument.clone()),
        }))
    }

    /// The intersection of `types`, less each one that another implies.
    pub fn greatest_lower_bound(&mut self, types: &[Type]) -> Type {
        let mut kept: Vec<Type> = Vec::new();
        for ty in types {
            let ty = self.symbols().follow(ty).clone();
            let parts = if let Type::Intersection(parts) = &ty { parts } else { std::slice::from_ref(&ty) };
            for part in parts {
                if !kept.iter().any(|other| self.implies(other, part)) {
                    kept.retain(|other| !self.implies(part, other));
                    kept.push(part.clone());
                }
            }
        }
        self.intersection(kept)
    }

    /// Judged on erasures, so that it adds no bound to an inference variable.
    fn implies(&mut self, narrow: &Type, wide: &Type) -> bool {
        match (narrow, wide) {
            _ if narrow == wide || *wide == Type::OBJECT => true,
            (Type::Inference(_), _) | (_, Type::Inference(_)) => false,
            (Type::Variable(variable), Type::Variable(_)) => {
                self.implies(&self.symbols()[*variable].upper.clone(), wide)
            }
            (_, Type::Variable(_)) => false,
            _ => self.is_erased_subtype(narrow, wide),
        }
    }

    fn intersection(&self, mut parts: Vec<Type>) -> Type {
        parts.sort_by_key(|part| part.as_class().is_some_and(|class| self.symbols()[class].is_interface()));
        match parts.as_slice() {
            [] => Type::OBJECT,
            [only] => only.clone(),
            _ => Type::Intersection(parts.into()),
        }
    }

    /// The most specific common supertype of some reference types (JLS 4.10.4).
    pub fn least_upper_bound(&mut self, types: &[Type]) -> Type {
        self.upper_bound_at(types, 0)
    }

    fn upper_bound_at(&mut self, types: &[Type], depth: u32) -> Type {
        let types: Vec<Type> =
            types.iter().map(|ty| self.symbols().resolved(ty)).filter(|ty| *ty != Type::Null).collect();
        if types.is_empty() {
            return Type::Null;
        }
        if let Some(widest) = types.iter().find(|wide| types.iter().all(|ty| self.is_subtype(ty, wide))) {
            return widest.clone();
        }
        let elements = types.iter().map(|ty| ty.element().filter(|element| element.is_reference()).cloned());
        if let Some(elements) = elements.collect::<Option<Vec<Type>>>() {
            return Type::array_of(self.upper_bound_at(&elements, depth));
        }
        let types: Vec<Type> = types.into_iter().map(|ty| self.as_class_types(ty)).collect();
        let nearest = self.nearest_common_classes(&types);
        let parts = nearest.into_iter().map(|class| self.common_parameterization(&types, class, depth)).collect();
        self.intersection(parts)
    }

    /// Beside other types, an array counts as the interfaces that every array has.
    fn as_class_types(&mut self, ty: Type) -> Type {
        if ty.element().is_none() {
            return ty;
        }
        Type::Intersection(
            ["java.io.Serializable", "java.lang.Cloneable"]
                .map(|name| Type::raw(self.names.library_class(name)))
                .into(),
        )
    }

    fn nearest_common_classes(&mut self, types: &[Type]) -> Vec<ClassId> {
        let mut common = Vec::new();
        for bound in self.class_bounds(&types[0]) {
            let ancestors = self.names.ancestors(bound.class);
            common.extend(ancestors.iter().filter(|&&class| types.iter().all(|ty| self.as_super(ty, class).is_some())));
        }
        self.lowest_classes(common)
    }

    /// Those of `classes` that have no subclass among them, each once.
    pub fn lowest_classes(&mut self, classes: Vec<ClassId>) -> Vec<ClassId> {
        let mut lowest: Vec<ClassId> = Vec::new();
        for class in classes {
            if !lowest.iter().any(|&other| self.names.is_subclass(other, class)) {
                lowest.retain(|&other| !self.names.is_subclass(class, other));
                lowest.push(class);
            }
        }
        lowest
    }

    fn common_parameterization(&mut self, types: &[Type], class: ClassId, depth: u32) -> Type {
        let views: Vec<ClassType> = types.iter().filter_map(|ty| self.as_super(ty, class)).collect();
        let count = views.iter().map(|view| view.arguments().len()).min().unwrap_or(0);
        let arguments = (0..count).map(|index| {
            let column: Vec<Type> = views.iter().map(|view| view.arguments()[index].clone()).collect();
            if column.iter().all(|argument| *argument == column[0]) {
                column[0].clone()
            } else if depth < DEEPEST_UPPER_BOUND {
                Type::wildcard(Wildcard::Extends(self.upper_bound_at(&column, depth + 1)))
            } else {
                Type::wildcard(Wildcard::Unbounded)
            }
        });
        Type::generic(class, arguments.collect())
    }
}
