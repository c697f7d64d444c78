//! Java's types, generics included.
//!
//! An inner class of a generic class takes the outer class's type arguments before its own, so
//! `Tree<T>.Node` is simply `Node` with the arguments `[T]`, and substitution needs no second mechanism.

use std::rc::Rc;

pub use mjc_syntax::ast::Primitive;

use super::ids::{ClassId, InferenceId, TypeVariableId};

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    Primitive(Primitive),
    Void,
    Null,
    Class(ClassType),
    Array(Rc<Type>),
    /// A type parameter, or a captured wildcard.
    Variable(TypeVariableId),
    /// Only as a type argument.
    Wildcard(Rc<Wildcard>),
    /// Erases to its first part.
    Intersection(Rc<[Type]>),
    /// Stands for whatever inference binds it to: see [`super::Symbols::follow`].
    Inference(InferenceId),
    /// The type of what was already reported. It fits everywhere, so that one mistake gives one error.
    Error,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ClassType {
    pub class: ClassId,
    /// `None` for a class that is not generic, and for a raw type.
    arguments: Option<Rc<[Type]>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Wildcard {
    Unbounded,
    Extends(Type),
    Super(Type),
}

impl Type {
    pub const BOOLEAN: Type = Type::Primitive(Primitive::Boolean);
    pub const INT: Type = Type::Primitive(Primitive::Int);
    pub const OBJECT: Type = Type::Class(ClassType { class: ClassId::OBJECT, arguments: None });

    /// The class without type arguments.
    pub fn raw(class: ClassId) -> Type {
        Type::Class(ClassType { class, arguments: None })
    }

    pub fn generic(class: ClassId, arguments: Vec<Type>) -> Type {
        Type::Class(ClassType::new(class, arguments))
    }

    pub fn array_of(element: Type) -> Type {
        Type::Array(Rc::new(element))
    }

    pub fn wildcard(wildcard: Wildcard) -> Type {
        Type::Wildcard(Rc::new(if wildcard == Wildcard::Extends(Type::OBJECT) {
            Wildcard::Unbounded
        } else {
            wildcard
        }))
    }

    pub fn as_primitive(&self) -> Option<Primitive> {
        match self {
            Type::Primitive(primitive) => Some(*primitive),
            _ => None,
        }
    }

    pub fn as_class(&self) -> Option<ClassId> {
        match self {
            Type::Class(ty) => Some(ty.class),
            _ => None,
        }
    }

    pub fn element(&self) -> Option<&Type> {
        match self {
            Type::Array(element) => Some(element),
            _ => None,
        }
    }

    /// What an array of any rank holds in the end; any other type as it is.
    pub fn innermost_element(&self) -> &Type {
        self.element().map_or(self, Type::innermost_element)
    }

    pub fn is_reference(&self) -> bool {
        !matches!(self, Type::Primitive(_) | Type::Void)
    }

    pub fn is_error(&self) -> bool {
        matches!(self, Type::Error)
    }

    /// The types that this one is built from.
    pub fn parts(&self) -> &[Type] {
        match self {
            Type::Class(ty) => ty.arguments(),
            Type::Array(element) => std::slice::from_ref(element),
            Type::Wildcard(wildcard) => match &**wildcard {
                Wildcard::Unbounded => &[],
                Wildcard::Extends(bound) | Wildcard::Super(bound) => std::slice::from_ref(bound),
            },
            Type::Intersection(parts) => parts,
            _ => &[],
        }
    }

    /// The same shape, with `change` applied to each of its [`Type::parts`].
    pub fn map_parts(&self, mut change: impl FnMut(&Type) -> Type) -> Type {
        match self {
            Type::Class(ty) => Type::generic(ty.class, ty.arguments().iter().map(change).collect()),
            Type::Array(element) => Type::array_of(change(element)),
            Type::Wildcard(wildcard) => match &**wildcard {
                Wildcard::Unbounded => self.clone(),
                Wildcard::Extends(bound) => Type::wildcard(Wildcard::Extends(change(bound))),
                Wildcard::Super(bound) => Type::wildcard(Wildcard::Super(change(bound))),
            },
            Type::Intersection(parts) => Type::Intersection(parts.iter().map(change).collect()),
            _ => self.clone(),
        }
    }

    /// How many types this one is built from at any depth, itself included.
    pub fn part_count(&self) -> usize {
        1 + self.parts().iter().map(Type::part_count).sum::<usize>()
    }

    /// Whether `test` holds of this type or of any type inside it.
    pub fn mentions(&self, test: &impl Fn(&Type) -> bool) -> bool {
        test(self) || self.parts().iter().any(|part| part.mentions(test))
    }

    pub fn substitute(&self, parameters: &[TypeVariableId], arguments: &[Type]) -> Type {
        if parameters.is_empty() {
            return self.clone();
        }
        if let Type::Variable(variable) = self {
            let position = parameters.iter().position(|parameter| parameter == variable);
            return position.and_then(|index| arguments.get(index)).unwrap_or(self).clone();
        }
        self.map_parts(|part| part.substitute(parameters, arguments)).with_flat_wildcard()
    }

    /// Substituting a wildcard into a wildcard's bound gives `? extends ? extends T`, which is `? extends T`.
    fn with_flat_wildcard(self) -> Type {
        let (Type::Wildcard(outer), [inner @ Type::Wildcard(inner_wildcard)]) = (&self, self.parts()) else {
            return self;
        };
        match (&**outer, &**inner_wildcard) {
            (Wildcard::Extends(_), Wildcard::Extends(_)) | (Wildcard::Super(_), Wildcard::Super(_)) => inner.clone(),
            _ => Type::wildcard(Wildcard::Unbounded),
        }
    }
}

impl ClassType {
    pub fn new(class: ClassId, arguments: Vec<Type>) -> ClassType {
        ClassType { class, arguments: (!arguments.is_empty()).then(|| arguments.into()) }
    }

    pub fn arguments(&self) -> &[Type] {
        self.arguments.as_deref().unwrap_or_default()
    }

    pub fn has_wildcards(&self) -> bool {
        self.arguments().iter().any(|argument| matches!(argument, Type::Wildcard(_)))
    }
}
