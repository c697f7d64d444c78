//! What can be told of a class and its methods from the tables alone.

use std::borrow::Cow;

use mjc_base::name::Name;
use mjc_syntax::ast::{self, ClassKind, MethodDeclaration, MethodKind};

use super::{ClassId, Method, MethodId, Symbols, Type};

impl Symbols {
    /// `class`, then each class whose text holds it.
    pub fn enclosing_classes(&self, class: ClassId) -> impl Iterator<Item = ClassId> + '_ {
        std::iter::successors(Some(class), |&inner| self[inner].outer)
    }

    pub fn member_classes(&self, class: ClassId) -> Vec<ClassId> {
        self[class].member_classes.values().copied().collect()
    }

    pub fn method_names(&self, class: ClassId) -> Vec<Name> {
        let class = &self[class];
        let implicit: &[&str] = match class.kind {
            ClassKind::Enum => &[Method::CONSTRUCTOR, "values", "valueOf"],
            ClassKind::Record => &[Method::CONSTRUCTOR, "equals", "hashCode", "toString"],
            _ => &[Method::CONSTRUCTOR],
        };
        let accessors = class.declaration.record_components.iter().map(|component| component.name.name.clone());
        let implicit = implicit.iter().map(|name| Name::new(name)).chain(accessors);
        let implicit = implicit.filter(|name| !class.written_methods.contains_key(name));
        class.written_methods.keys().cloned().chain(implicit).collect()
    }

    /// The names of the methods that `class` declares without a body.
    pub fn bodiless_method_names(&self, class: ClassId) -> Vec<Name> {
        let written = self[class].written_methods.iter();
        written
            .filter(|(_, methods)| methods.iter().any(|method| !method.has_body()))
            .map(|(name, _)| name.clone())
            .collect()
    }

    pub fn have_same_erasure(&self, left: MethodId, right: MethodId) -> bool {
        let (left, right) = (&self[left].parameters, &self[right].parameters);
        let erase = |ty: &Type| self.erasure(ty);
        left.len() == right.len() && left.iter().zip(right.iter()).all(|(a, b)| !a.is_error() && erase(a) == erase(b))
    }

    /// A compact constructor's parameters are its record's components.
    pub fn written_parameters<'a>(&self, class: ClassId, method: &'a MethodDeclaration) -> Cow<'a, [ast::Parameter]> {
        match method.kind {
            MethodKind::CompactConstructor => self[class].declaration.record_components.clone().into(),
            _ => Cow::Borrowed(&method.parameters),
        }
    }

    pub fn user_method_names(&self, class: ClassId) -> Vec<Name> {
        let mut names = if self[class].is_library() { Vec::new() } else { self.method_names(class) };
        names.retain(|name| name != Method::CONSTRUCTOR);
        names
    }
}
