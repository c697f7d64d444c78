//! What the library has gained since Java 17. Under `--release 17` it is refused.

use mjc_runtime::unsupported::{is_class_after_17, is_member_after_17};
use mjc_syntax::Release;
use ssm_source::Span;

use super::Names;
use crate::symbols::{ClassId, Field, FieldId, MethodId, Type};

impl Names<'_> {
    pub fn check_class_exists_in_release(&mut self, class: ClassId, span: Span) {
        if self.is_release_17() && self.is_class_after_17(class) {
            self.report_too_new(&self.symbols.show_class(class), span);
        }
    }

    pub fn check_field_exists_in_release(&mut self, field: FieldId, span: Span) {
        let Field { name, class, .. } = &self.symbols[field];
        if self.is_release_17() && self.library_name(*class).is_some_and(|class| is_member_after_17(&class, name, &[]))
        {
            self.report_too_new(&format!("{}.{name}", self.symbols.show_class(*class)), span);
        }
    }

    pub fn check_method_exists_in_release(&mut self, site: ClassId, method: MethodId, span: Span) {
        if self.is_release_17() && self.is_method_after_17(site, method) {
            self.report_too_new(&self.symbols.show_method(method), span);
        }
    }

    /// It depends on the class that has the method: `getFirst` is new in `List`, and old in `LinkedList`.
    pub fn is_method_after_17(&mut self, site: ClassId, method: MethodId) -> bool {
        let owner = self.symbols[method].class;
        let ancestors = self.ancestors(site);
        let nearest =
            ancestors.iter().copied().find(|&class| self.symbols[class].is_library() && self.is_subclass(class, owner));
        let Some(class) = self.library_name(nearest.unwrap_or(owner)) else { return false };
        let parameters: Vec<String> = self.symbols[method].parameters.iter().map(|ty| self.erased_name(ty)).collect();
        let parameters: Vec<&str> = parameters.iter().map(String::as_str).collect();
        is_member_after_17(&class, &self.symbols[method].name, &parameters)
    }

    pub fn is_class_after_17(&self, class: ClassId) -> bool {
        self.library_name(class).is_some_and(|name| is_class_after_17(&name))
    }

    fn is_release_17(&self) -> bool {
        self.scopes.language().release == Release::Java17
    }

    /// The dotted name of a class of the library.
    fn library_name(&self, class: ClassId) -> Option<String> {
        let class = &self.symbols[class];
        class.is_library().then(|| class.dotted_name())
    }

    fn erased_name(&self, ty: &Type) -> String {
        match self.symbols.erasure(ty) {
            Type::Array(element) => self.erased_name(&element) + "[]",
            Type::Class(ty) => self.symbols[ty.class].dotted_name(),
            primitive => self.symbols.show(&primitive),
        }
    }

    fn report_too_new(&mut self, shown: &str, span: Span) {
        self.diagnostics.extend(self.scopes.language().too_new(&format!("`{shown}`"), span));
    }
}
