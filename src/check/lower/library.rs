//! Finding the members of the library that lowered code relies on. One that is missing is a fault of the compiler.

use mjc_base::name::Name;
use mjc_tree as tree;

use super::Context;
use crate::symbols::{ClassId, MethodId};
use crate::types::Type;

impl Context<'_> {
    /// The method that `class` declares with this name and, after erasure, these parameters.
    pub(super) fn method_with(&mut self, class: ClassId, name: &str, parameters: &[Type]) -> Option<MethodId> {
        let candidates = self.checker.methods_named(class, Name::new(name));
        let symbols = &self.checker.symbols;
        candidates.iter().copied().find(|&candidate| {
            let declared = symbols[candidate].parameters.iter().map(|ty| symbols.erasure(ty));
            declared.eq(parameters.iter().map(|ty| symbols.erasure(ty)))
        })
    }

    pub(super) fn field_named(&mut self, class: ClassId, name: &str) -> Option<tree::FieldId> {
        let field = self.checker.fields(class).into_iter().find(|&field| self.checker.symbols[field].name == name)?;
        Some(self.field(field))
    }

    pub(super) fn required_method(&mut self, class: ClassId, name: &str, parameters: &[Type]) -> MethodId {
        self.method_with(class, name, parameters).unwrap_or_else(|| self.missing(class, name))
    }

    pub(super) fn required_field(&mut self, class: ClassId, name: &str) -> tree::FieldId {
        self.field_named(class, name).unwrap_or_else(|| self.missing(class, name))
    }

    pub(super) fn library_method(&mut self, class: &str, name: &str, parameters: &[Type]) -> MethodId {
        let class = self.checker.library_class(class);
        self.required_method(class, name, parameters)
    }

    pub(super) fn library_type(&mut self, class: &str) -> Type {
        Type::raw(self.checker.library_class(class))
    }

    /// Whether the erasure of `ty` is the class with this name. Loads no class.
    pub(super) fn is_library_type(&self, ty: &Type, name: &str) -> bool {
        let symbols = &self.checker.symbols;
        symbols.erasure(ty).as_class().is_some_and(|class| symbols[class].is_library_class(name))
    }

    fn missing(&self, class: ClassId, member: &str) -> ! {
        panic!("the library lacks `{}.{member}`", self.checker.symbols[class].binary_name)
    }
}

pub(super) const STRING: &str = "java.lang.String";
pub(super) const THROWABLE: &str = "java.lang.Throwable";

pub(super) fn object() -> Type {
    Type::raw(ClassId::OBJECT)
}
