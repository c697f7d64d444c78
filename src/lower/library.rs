//! Finding the members of the library that lowered code relies on. One that is missing is a fault of the compiler.

use mjc_check::symbols::{ClassId, MethodId, Type};
use mjc_tree as tree;

use super::Context;

impl Context<'_> {
    /// The method that `class` declares with this name and, after erasure, these parameters.
    pub fn method_with(&mut self, class: ClassId, name: &str, parameters: &[Type]) -> Option<MethodId> {
        let candidates = self.checked.methods_named(class, name);
        let symbols = self.checked.symbols();
        candidates.iter().copied().find(|&candidate| {
            let declared = symbols[candidate].parameters.iter().map(|ty| symbols.erasure(ty));
            declared.eq(parameters.iter().map(|ty| symbols.erasure(ty)))
        })
    }

    pub fn field_named(&mut self, class: ClassId, name: &str) -> Option<tree::FieldId> {
        let field = self.checked.fields(class).into_iter().find(|&field| self.checked.symbols()[field].name == name)?;
        Some(self.field(field))
    }

    pub fn required_method(&mut self, class: ClassId, name: &str, parameters: &[Type]) -> MethodId {
        self.method_with(class, name, parameters).unwrap_or_else(|| self.missing(class, name))
    }

    pub fn required_field(&mut self, class: ClassId, name: &str) -> tree::FieldId {
        self.field_named(class, name).unwrap_or_else(|| self.missing(class, name))
    }

    pub fn library_method(&mut self, class: &str, name: &str, parameters: &[Type]) -> MethodId {
        let class = self.checked.library_class(class);
        self.required_method(class, name, parameters)
    }

    pub fn library_type(&mut self, class: &str) -> Type {
        Type::raw(self.checked.library_class(class))
    }

    /// The name of a method of the library. It is a slice of the embedded source, so the core tree can keep it.
    pub fn library_spelling(&self, method: MethodId) -> Option<&'static str> {
        let method = &self.checked.symbols()[method];
        let class = Some(&self.checked.symbols()[method.class]).filter(|class| class.is_library())?;
        mjc_runtime::source(&class.binary_name)?.get(method.span.range())
    }

    /// Whether the erasure of `ty` is the class with this name. Loads no class.
    pub fn is_library_type(&self, ty: &Type, name: &str) -> bool {
        let symbols = self.checked.symbols();
        symbols.erasure(ty).as_class().is_some_and(|class| symbols[class].is_library_class(name))
    }

    fn missing(&self, class: ClassId, member: &str) -> ! {
        panic!("the library lacks `{}.{member}`", self.checked.symbols()[class].binary_name)
    }
}

pub const STRING: &str = "java.lang.String";
pub const SYSTEM: &str = "java.lang.System";
pub const THROWABLE: &str = "java.lang.Throwable";

pub fn object() -> Type {
    Type::raw(ClassId::OBJECT)
}
