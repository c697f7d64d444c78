//! Subtyping (JLS 4.10). The same questions drive inference: where one side is an unsolved inference
//! variable, the answer is a new bound on it, and "yes" unless that bound contradicts the others.

use mjc_base::stack::with_room;

use super::Types;
use crate::symbols::{ClassId, ClassType, Type, Wildcard};

/// Subtyping with wildcards is undecidable. A proof this deep is beyond any type that the nesting limit lets through.
const DEEPEST_PROOF: u32 = 4000;

impl Types<'_> {
    pub fn is_subtype(&mut self, sub: &Type, sup: &Type) -> bool {
        let (sub, sup) = (self.symbols().follow(sub).clone(), self.symbols().follow(sup).clone());
        sub == sup || sub.is_error() || sup.is_error() || self.prove(|types| types.is_proper_subtype(&sub, &sup))
    }

    fn prove(&mut self, step: impl FnOnce(&mut Self) -> bool) -> bool {
        self.proof_depth += 1;
        let holds = self.proof_depth < DEEPEST_PROOF && with_room(|| step(self));
        self.proof_depth -= 1;
        holds
    }

    fn is_proper_subtype(&mut self, sub: &Type, sup: &Type) -> bool {
        match (sub, sup) {
            (Type::Primitive(sub), Type::Primitive(sup)) => sub.widens_to(*sup),
            _ if !sub.is_reference() || !sup.is_reference() => false,
            (Type::Null, _) => true,
            _ if sup.as_class() == Some(ClassId::OBJECT) => true,
            (Type::Inference(_), _) | (_, Type::Inference(_)) => self.add_subtype_bound(sub, sup),
            (_, Type::Intersection(parts)) => parts.iter().all(|part| self.is_subtype(sub, part)),
            (_, Type::Variable(variable))
                if let Some(lower) = self.symbols()[*variable].lower.clone()
                    && self.attempt(|types| types.is_subtype(sub, &lower)) =>
            {
                true
            }
            (Type::Variable(variable), _) => self.is_subtype(&self.symbols()[*variable].upper.clone(), sup),
            (Type::Intersection(parts), _) => {
                parts.iter().any(|part| self.attempt(|types| types.is_subtype(part, sup)))
            }
            (Type::Array(sub), Type::Array(sup)) => sub.is_reference() && self.is_subtype(sub, sup),
            (Type::Array(_), Type::Class(_)) => self.symbols().is_array_interface(sup),
            (Type::Class(sub), Type::Class(sup)) => self.is_class_subtype(sub, sup),
            _ => false,
        }
    }

    fn is_class_subtype(&mut self, sub: &ClassType, sup: &ClassType) -> bool {
        if sup.arguments().is_empty() {
            return self.names.is_subclass(sub.class, sup.class);
        }
        let captured = self.capture_class(sub);
        self.names.class_as_super(&captured, sup.class).is_some_and(|view| {
            view.arguments().len() == sup.arguments().len()
                && view.arguments().iter().zip(sup.arguments()).all(|(inner, outer)| self.is_contained(inner, outer))
        })
    }

    /// Whether the type argument `outer` admits the type argument `inner`, which is no wildcard (JLS 4.5.1).
    fn is_contained(&mut self, inner: &Type, outer: &Type) -> bool {
        let Type::Wildcard(wildcard) = outer else { return self.is_same_type(inner, outer) };
        match &**wildcard {
            Wildcard::Unbounded => true,
            Wildcard::Extends(bound) => self.is_subtype(inner, bound),
            Wildcard::Super(bound) => self.is_subtype(bound, inner),
        }
    }

    pub fn is_same_type(&mut self, left: &Type, right: &Type) -> bool {
        let (left, right) = (self.symbols().follow(left).clone(), self.symbols().follow(right).clone());
        let same_shape = match (&left, &right) {
            _ if left == right || left.is_error() || right.is_error() => return true,
            (Type::Inference(variable), other) | (other, Type::Inference(variable)) => {
                return self.prove(|types| types.bind(*variable, other));
            }
            (Type::Class(left), Type::Class(right)) => left.class == right.class,
            (Type::Wildcard(left), Type::Wildcard(right)) => {
                std::mem::discriminant(&**left) == std::mem::discriminant(&**right)
            }
            (Type::Array(_), Type::Array(_)) | (Type::Intersection(_), Type::Intersection(_)) => true,
            _ => false,
        };
        same_shape && self.are_same_types(left.parts(), right.parts())
    }

    pub fn are_same_types(&mut self, left: &[Type], right: &[Type]) -> bool {
        left.len() == right.len() && left.iter().zip(right).all(|(left, right)| self.is_same_type(left, right))
    }

    /// Subtyping, or the unchecked conversion from a raw type to any parameterisation of it (JLS 5.1.9).
    pub fn is_subtype_unchecked(&mut self, sub: &Type, sup: &Type) -> bool {
        let (sub, sup) = (self.symbols().follow(sub).clone(), self.symbols().follow(sup).clone());
        match (&sub, &sup) {
            (Type::Array(sub), Type::Array(sup)) if sub.is_reference() => self.is_subtype_unchecked(sub, sup),
            (_, Type::Intersection(parts)) => parts.iter().all(|part| self.is_subtype_unchecked(&sub, part)),
            _ => self.is_raw_form(&sub, &sup) || self.is_subtype(&sub, &sup),
        }
    }

    /// Whether `sub` is a `sup` only in the raw form of that generic class.
    pub fn is_raw_form(&mut self, sub: &Type, sup: &Type) -> bool {
        matches!(sup, Type::Class(target) if !target.arguments().is_empty()
            && self.as_super(sub, target.class).is_some_and(|view| view.arguments().is_empty()))
    }

    pub fn is_erased_subtype(&mut self, sub: &Type, sup: &Type) -> bool {
        self.is_subtype(&self.symbols().erasure(sub), &self.symbols().erasure(sup))
    }

    /// `ty` seen as its ancestor `class`: `ArrayList<String>` as a `List` is `List<String>`.
    pub fn as_super(&mut self, ty: &Type, class: ClassId) -> Option<ClassType> {
        self.class_bounds(ty).iter().find_map(|bound| self.names.class_as_super(bound, class))
    }

    /// The classes whose members a value of type `ty` has.
    pub fn class_bounds(&mut self, ty: &Type) -> Vec<ClassType> {
        match self.symbols().follow(ty).clone() {
            Type::Class(ty) => vec![self.capture_class(&ty)],
            Type::Variable(variable) => self.class_bounds(&self.symbols()[variable].upper.clone()),
            Type::Intersection(parts) => parts.iter().flat_map(|part| self.class_bounds(part)).collect(),
            Type::Array(_) => vec![ClassType::new(ClassId::OBJECT, Vec::new())],
            _ => Vec::new(),
        }
    }
}
