//! What can be told of a type from the tables alone, without loading a class or asking about subtypes.

use super::{ClassId, ClassType, InferenceId, Primitive, Symbols, Type, Wildcard};

/// In the order of [`Primitive`].
pub const BOXES: [(Primitive, &str); 8] = [
    (Primitive::Boolean, "java.lang.Boolean"),
    (Primitive::Byte, "java.lang.Byte"),
    (Primitive::Short, "java.lang.Short"),
    (Primitive::Char, "java.lang.Character"),
    (Primitive::Int, "java.lang.Integer"),
    (Primitive::Long, "java.lang.Long"),
    (Primitive::Float, "java.lang.Float"),
    (Primitive::Double, "java.lang.Double"),
];

impl Symbols {
    /// `ty`, or if it is an inference variable that has been bound, its value.
    pub fn follow<'a>(&'a self, mut ty: &'a Type) -> &'a Type {
        while let Type::Inference(variable) = ty
            && let Some(value) = &self[*variable].value
        {
            ty = value;
        }
        ty
    }

    pub fn is_capture(&self, ty: &Type) -> bool {
        matches!(ty, Type::Variable(variable) if self[*variable].captured.is_some())
    }

    /// Whether `ty` is a variable that the program declares, as opposed to the capture of a wildcard.
    pub fn is_type_parameter(&self, ty: &Type) -> bool {
        matches!(ty, Type::Variable(variable) if self[*variable].captured.is_none())
    }

    /// What is left of `ty` at run time: a primitive, `Void`, `Null`, a raw class, or an array of those.
    pub fn erasure(&self, ty: &Type) -> Type {
        match self.follow(ty) {
            Type::Class(ty) => Type::raw(ty.class),
            Type::Array(element) => Type::array_of(self.erasure(element)),
            Type::Variable(variable) => self.erasure(&self[*variable].upper),
            Type::Intersection(parts) => self.erasure(&parts[0]),
            Type::Inference(variable) => self.erasure(&Type::Variable(self[*variable].parameter)),
            Type::Wildcard(_) => Type::raw(ClassId::OBJECT),
            other => other.clone(),
        }
    }

    /// The primitive that `ty` is, or is the box of.
    pub fn unboxed(&self, ty: &Type) -> Option<Primitive> {
        match self.follow(ty) {
            Type::Primitive(primitive) => Some(*primitive),
            Type::Class(ty) => {
                let name = &self[ty.class].binary_name;
                BOXES.iter().find(|(_, box_name)| name == *box_name).map(|&(primitive, _)| primitive)
            }
            Type::Variable(variable) => self.unboxed(&self[*variable].upper),
            Type::Intersection(parts) => self.unboxed(&parts[0]),
            _ => None,
        }
    }

    pub fn is_string(&self, ty: &Type) -> bool {
        self.is_class_named(&self.erasure(ty), "java.lang.String")
    }

    /// Asks by name, so that the class need not be loaded.
    pub fn is_class_named(&self, ty: &Type, binary_name: &str) -> bool {
        ty.as_class().is_some_and(|class| self[class].binary_name == binary_name)
    }

    pub fn can_be_constant(&self, ty: &Type) -> bool {
        ty.as_primitive().is_some() || self.is_class_named(ty, "java.lang.String")
    }

    /// Also of the capture of `? extends int[]`.
    pub fn element_type(&self, array: &Type) -> Option<Type> {
        match self.follow(array) {
            Type::Variable(variable) => self.element_type(&self[*variable].upper),
            other => other.element().map(|element| self.resolved(element)),
        }
    }

    pub fn is_array_interface(&self, ty: &Type) -> bool {
        self.is_class_named(ty, "java.lang.Cloneable") || self.is_class_named(ty, "java.io.Serializable")
    }

    /// `declared`, written inside `owner`'s class, as it reads for `owner`.
    pub fn member_type(&self, owner: &ClassType, declared: &Type) -> Type {
        if self.is_raw(owner) {
            return self.erasure(declared);
        }
        declared.substitute(&self[owner.class].type_parameters, owner.arguments())
    }

    pub fn is_raw(&self, ty: &ClassType) -> bool {
        ty.arguments().is_empty() && !self[ty.class].type_parameters.is_empty()
    }

    /// The type of `this` inside `class`.
    pub fn this_type(&self, class: ClassId) -> ClassType {
        ClassType::new(class, self[class].type_parameters.iter().copied().map(Type::Variable).collect())
    }

    /// Whether all of `ty` is there at run time (JLS 4.7).
    pub fn is_reifiable(&self, ty: &Type) -> bool {
        match ty.innermost_element() {
            Type::Class(ty) => ty.arguments().iter().all(|argument| *argument == Type::wildcard(Wildcard::Unbounded)),
            Type::Variable(_) => false,
            _ => true,
        }
    }

    /// The nearest supertype of `ty` that mentions no capture: the type that `var` takes (JLS 4.10.5).
    pub fn without_captures(&self, ty: &Type) -> Type {
        let ty = self.follow(ty);
        match ty {
            Type::Variable(variable) if self[*variable].captured.is_some() => {
                let upper = &self[*variable].upper;
                if upper == ty { Type::OBJECT } else { self.without_captures(upper) }
            }
            Type::Class(_) => ty.map_parts(|argument| match self.follow(argument) {
                Type::Variable(variable) if let Some(wildcard) = &self[*variable].captured => wildcard.clone(),
                other => other.clone(),
            }),
            _ => ty.map_parts(|part| self.without_captures(part)),
        }
    }

    /// `ty` with each bound inference variable replaced by its value.
    pub fn resolved(&self, ty: &Type) -> Type {
        if !ty.mentions(&|part| matches!(part, Type::Inference(_))) {
            return ty.clone();
        }
        self.follow(ty).map_parts(|part| self.resolved(part))
    }

    /// Adds to `found` the unsolved variables in `ty`.
    pub(super) fn collect_unsolved(&self, ty: &Type, found: &mut Vec<InferenceId>) {
        match self.follow(ty) {
            Type::Inference(variable) => found.push(*variable),
            other => other.parts().iter().for_each(|part| self.collect_unsolved(part, found)),
        }
    }

    pub fn unsolved_in<'a>(&self, types: impl IntoIterator<Item = &'a Type>) -> Vec<InferenceId> {
        let mut found = Vec::new();
        types.into_iter().for_each(|ty| self.collect_unsolved(ty, &mut found));
        found
    }

    pub fn is_solved(&self, ty: &Type) -> bool {
        match self.follow(ty) {
            Type::Inference(_) => false,
            other => other.parts().iter().all(|part| self.is_solved(part)),
        }
    }
}
