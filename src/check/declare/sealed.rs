//! Sealed classes and the subclasses that they permit (JLS 8.1.1.2, 8.1.6).

use mjc_syntax::ast::Modifier;
use ssm_source::Diagnostic;

use crate::Checker;
use crate::names::Frame;
use crate::symbols::{ClassId, Nesting};

impl Checker {
    /// Those after `permits`, or without that clause those in the same file.
    pub(crate) fn permitted_subclasses(&mut self, sealed: ClassId) -> Vec<ClassId> {
        let declaration = self.symbols[sealed].declaration.clone();
        let mut candidates: Vec<ClassId> = self.within(Frame::new(sealed, false), |checker| {
            declaration.permits.iter().filter_map(|written| checker.resolve_type(written).as_class()).collect()
        });
        if declaration.permits.is_empty() {
            let (file, classes) = (self.symbols[sealed].unit.file, (0..).map(ClassId).zip(&self.symbols.classes));
            let named = classes.filter(|(_, class)| class.unit.file == file && class.frame_depth == 0);
            candidates = named.map(|(id, _)| id).collect();
        }
        candidates.retain(|&class| self.supertypes(class).iter().any(|supertype| supertype.class == sealed));
        candidates
    }

    pub(super) fn check_sealing(&mut self, class: ClassId) {
        self.check_permits_clause(class);
        let supertypes = self.supertypes(class);
        let mut sealed = supertypes.iter().map(|supertype| supertype.class).collect::<Vec<ClassId>>();
        sealed.retain(|&supertype| self.symbols[supertype].modifiers.has(Modifier::Sealed));
        let (name, span) = (self.show_class(class), self.symbols[class].declaration.name.span);
        let modifiers = self.symbols[class].modifiers;
        if sealed.is_empty() && modifiers.has(Modifier::NonSealed) {
            self.error(span, format!("`{name}` cannot be `non-sealed`: it has no sealed supertype"));
        }
        let says_how_open =
            [Modifier::Final, Modifier::Sealed, Modifier::NonSealed].into_iter().any(|one| modifiers.has(one))
                || !self.symbols[class].declaration.enum_constants.is_empty();
        for supertype in sealed {
            let is_named = matches!(self.symbols[class].nesting, Nesting::TopLevel | Nesting::Member);
            let message = if !is_named || !self.permitted_subclasses(supertype).contains(&class) {
                format!("the sealed `{}` does not permit `{name}` as a subclass", self.show_class(supertype))
            } else if !says_how_open {
                format!("`{name}` must be `final`, `sealed` or `non-sealed`, since its supertype is sealed")
            } else {
                continue;
            };
            let declared = self.symbols[supertype].declaration.name.span;
            return self.report(self.with_declaration(
                Diagnostic::error(span, message),
                supertype,
                declared,
                "sealed here",
            ));
        }
    }

    fn check_permits_clause(&mut self, class: ClassId) {
        let declaration = self.symbols[class].declaration.clone();
        let name = declaration.name;
        if !self.symbols[class].modifiers.has(Modifier::Sealed) {
            if let Some(first) = declaration.permits.first() {
                self.error(first.span, format!("`{}` is not sealed, so it cannot have `permits`", name.name));
            }
            return;
        }
        let permitted = self.permitted_subclasses(class);
        if permitted.is_empty() && declaration.permits.is_empty() {
            self.error(name.span, format!("`{}` is sealed, but has no subclasses", name.name));
        }
        let mut listed = Vec::new();
        for written in &declaration.permits {
            let ty = self.within(Frame::new(class, false), |checker| checker.resolve_type(written));
            let is_repeated = ty.as_class().is_some_and(|subclass| listed.contains(&subclass));
            listed.extend(ty.as_class());
            if is_repeated {
                self.error(written.span, format!("`{}` is already in this list", self.show(&ty)));
            } else if !ty.is_error() && !ty.as_class().is_some_and(|subclass| permitted.contains(&subclass)) {
                self.error(written.span, format!("`{}` is not a direct subclass of `{}`", self.show(&ty), name.name));
            }
        }
    }
}
