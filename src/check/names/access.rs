//! Who may use what (JLS 6.6).

use mjc_syntax::ast::{Identifier, Modifier, ModifierSet};
use ssm_source::{Diagnostic, Span};

use super::Names;
use crate::symbols::{ClassId, Symbols, Unit};

impl Names<'_> {
    /// Whether the code being checked may use a member of `owner`. `site` is the class of the object that it is
    /// reached through, or `None` where that does not matter: for a static member, and through `super`.
    pub fn is_accessible(&mut self, owner: ClassId, modifiers: ModifierSet, site: Option<ClassId>) -> bool {
        if modifiers.has(Modifier::Public) {
            return true;
        }
        let here = self.scopes.frame().class;
        if modifiers.has(Modifier::Private) {
            // A private member is not inherited, even by a class that can see it.
            let is_inherited = site.is_some_and(|site| site != owner);
            return !is_inherited
                && self.symbols.enclosing_classes(owner).last() == self.symbols.enclosing_classes(here).last();
        }
        if self.symbols[owner].unit.package == self.scopes.unit().package {
            return true;
        }
        let around: Vec<ClassId> = self.symbols.enclosing_classes(here).collect();
        let site = site.filter(|_| !modifiers.has(Modifier::Static));
        modifiers.has(Modifier::Protected)
            && around
                .into_iter()
                .any(|class| self.is_subclass(class, owner) && site.is_none_or(|site| self.is_subclass(site, class)))
    }

    pub fn is_class_accessible(&mut self, class: ClassId) -> bool {
        let declared = &self.symbols[class];
        match declared.outer {
            Some(outer) => self.is_accessible(outer, declared.modifiers, None),
            None => self.is_importable(class, self.scopes.unit()),
        }
    }

    pub fn is_importable(&self, class: ClassId, unit: &Unit) -> bool {
        let class = &self.symbols[class];
        class.modifiers.has(Modifier::Public)
            || class.unit.package == unit.package && !(class.outer.is_some() && class.modifiers.has(Modifier::Private))
    }

    pub(super) fn report_inaccessible_class(&mut self, class: ClassId, name: &Identifier) {
        let declared = &self.symbols[class];
        let (owner, place) = (declared.outer.unwrap_or(class), declared.declaration.name.span);
        self.diagnostics.report(inaccessible(self.symbols, name.span, &name.name, owner, declared.modifiers, place));
    }

    /// What the library keeps to itself does not exist, as far as a user's program can tell.
    pub fn is_internal_to_library(&self, owner: ClassId, modifiers: ModifierSet) -> bool {
        self.symbols[owner].is_library()
            && !self.scopes.unit().is_library
            && !modifiers.has(Modifier::Public)
            && !modifiers.has(Modifier::Protected)
    }
}

/// The error for using a member of `owner`, which a message calls `shown`.
pub fn inaccessible(
    symbols: &Symbols,
    span: Span,
    shown: &str,
    owner: ClassId,
    modifiers: ModifierSet,
    declared: Span,
) -> Diagnostic {
    let owner_name = symbols.show_class(owner);
    let message = if modifiers.has(Modifier::Private) {
        format!("`{shown}` is private to `{owner_name}`")
    } else if modifiers.has(Modifier::Protected) {
        format!("`{shown}` is protected in `{owner_name}`, and cannot be used here")
    } else {
        format!("`{shown}` is not public, so it can be used only in its own package")
    };
    symbols.with_declaration(Diagnostic::error(span, message), owner, declared, "declared here")
}
