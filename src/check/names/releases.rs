//! Under `--release 17`, what the library has gained since then is refused.

use mjc_runtime::unsupported::{is_class_after_17, is_member_after_17};
use mjc_syntax::Release;
use ssm_source::Span;

use super::Names;
use crate::symbols::{ClassId, Field, FieldId, MethodId, Type};

impl Names<'_> {
    pub fn check_class_exists_in_release(&mut self, class: ClassId, span: Span) {
        if self.library_name(class).is_some_and(|name| is_class_after_17(&name)) {
            self.report_too_new(&self.symbols.show_class(class), span);
        }
    }

    pub fn check_field_exists_in_release(&mut self, field: FieldId, span: Span) {
        let Field { name, class, .. } = &self.symbols[field];
        if self.library_name(*class).is_some_and(|class| is_member_after_17(&class, name, &[])) {
            self.report_too_new(&format!("{}.{name}", self.symbols.show_class(*class)), span);
        }
    }

    /// It depends on the class that the method is called on: `getFirst` is new in `List`, and old in `LinkedList`.
    pub fn check_method_exists_in_release(&mut self, site: ClassId, method: MethodId, span: Span) {
        let owner = self.symbols[method].class;
        if self.library_name(owner).is_none() {
            return;
        }
        let ancestors = self.ancestors(site);
        let nearest =
            ancestors.iter().copied().find(|&class| self.symbols[class].is_library() && self.is_subclass(class, owner));
        let Some(class) = self.library_name(nearest.unwrap_or(owner)) else { return };
        let parameters: Vec<String> = self.symbols[method].parameters.iter().map(|ty| self.erased_name(ty)).collect();
        let parameters: Vec<&str> = parameters.iter().map(String::as_str).collect();
        if is_member_after_17(&class, &self.symbols[method].name, &parameters) {
            self.report_too_new(&self.symbols.show_method(method), span);
        }
    }

    /// The dotted name of a class of the library, if the release makes it worth asking about.
    fn library_name(&self, class: ClassId) -> Option<String> {
        let class = &self.symbols[class];
        (self.scopes.language().release == Release::Java17 && class.is_library())
            .then(|| class.binary_name.replace('$', "."))
    }

    fn erased_name(&self, ty: &Type) -> String {
        match self.symbols.erasure(ty) {
            Type::Array(element) => self.erased_name(&element) + "[]",
            Type::Class(ty) => self.symbols[ty.class].binary_name.replace('$', "."),
            primitive => self.symbols.show(&primitive),
        }
    }

    fn report_too_new(&mut self, shown: &str, span: Span) {
        self.diagnostics.extend(self.scopes.language().too_new(&format!("`{shown}`"), span));
    }
}
