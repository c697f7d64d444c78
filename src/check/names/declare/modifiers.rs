//! Which modifiers each kind of declaration may have, and which it has without saying so.

use mjc_syntax::ast::Modifier::{
    Abstract, Default, Final, Native, NonSealed, Private, Protected, Public, Sealed, Static, Strictfp, Synchronized,
    Transient, Volatile,
};
use mjc_syntax::ast::{ClassDeclaration, ClassKind, MethodDeclaration, MethodKind, Modifier, ModifierSet, Modifiers};
use ssm_source::Diagnostic;

use crate::names::Names;
use crate::symbols::{ClassId, Nesting};

const ACCESS: ModifierSet = ModifierSet::of(&[Public, Protected, Private]);

/// Pairs that no declaration may have.
const CONFLICTS: [(Modifier, Modifier); 9] = [
    (Public, Protected),
    (Public, Private),
    (Protected, Private),
    (Abstract, Final),
    (Final, Volatile),
    (Final, Sealed),
    (Final, NonSealed),
    (Sealed, NonSealed),
    (Native, Strictfp),
];

/// Further pairs that no method may have.
const METHOD_CONFLICTS: [(Modifier, Modifier); 8] = [
    (Abstract, Private),
    (Abstract, Static),
    (Abstract, Default),
    (Abstract, Native),
    (Abstract, Synchronized),
    (Abstract, Strictfp),
    (Default, Static),
    (Default, Private),
];

impl Names<'_> {
    pub fn class_modifiers(
        &mut self,
        class: &ClassDeclaration,
        nesting: Nesting,
        outer: Option<ClassId>,
    ) -> ModifierSet {
        let in_interface = nesting == Nesting::Member && outer.is_some_and(|outer| self.symbols[outer].is_interface());
        let (by_place, place): (&[Modifier], &str) = match nesting {
            Nesting::TopLevel => (&[Public], "a top-level"),
            Nesting::Member if in_interface => (&[Public, Static], "an interface's"),
            Nesting::Member => (&[Public, Protected, Private, Static], "a nested"),
            Nesting::Local | Nesting::Anonymous => (&[], "a local"),
        };
        let has_constant_bodies = class.enum_constants.iter().any(|constant| constant.body.is_some());
        let (by_kind, implied, kind): (&[Modifier], &[Modifier], &str) = match class.kind {
            ClassKind::Class if class.is_implicit => (&[], &[Final], "class"),
            ClassKind::Class => (&[Abstract, Final, Sealed, NonSealed, Strictfp], &[], "class"),
            ClassKind::Interface => (&[Abstract, Sealed, NonSealed, Strictfp], &[Abstract, Static], "interface"),
            ClassKind::Annotation => (&[Abstract, Strictfp], &[Abstract, Static], "annotation"),
            ClassKind::Enum if has_constant_bodies => (&[Strictfp], &[Static], "enum"),
            ClassKind::Enum => (&[Strictfp], &[Final, Static], "enum"),
            ClassKind::Record => (&[Final, Strictfp], &[Final, Static], "record"),
        };
        let allowed = ModifierSet::of(by_place) | ModifierSet::of(by_kind);
        let written = self.admit_modifiers(&class.modifiers, allowed, &[], &format!("{place} {kind}"));
        written | ModifierSet::of(implied) | ModifierSet::of(if in_interface { &[Public, Static] } else { &[] })
    }

    pub fn field_modifiers(&mut self, class: ClassId, modifiers: &Modifiers) -> ModifierSet {
        if self.symbols[class].is_interface() {
            let implied = ModifierSet::of(&[Public, Static, Final]);
            return self.admit_modifiers(modifiers, implied, &[], "an interface's field") | implied;
        }
        let allowed = ACCESS | ModifierSet::of(&[Static, Final, Transient, Volatile]);
        self.admit_modifiers(modifiers, allowed, &[], "a field") | self.lab_modifiers(class)
    }

    pub fn method_modifiers(&mut self, class: ClassId, method: &MethodDeclaration) -> ModifierSet {
        let modifiers = &method.modifiers;
        if method.kind != MethodKind::Method {
            if self.symbols[class].kind == ClassKind::Enum {
                let private = ModifierSet::of(&[Private]);
                return self.admit_modifiers(modifiers, private, &[], "an enum's constructor") | private;
            }
            return self.admit_modifiers(modifiers, ACCESS, &[], "a constructor");
        }
        if !self.symbols[class].is_interface() {
            let allowed = ACCESS | ModifierSet::of(&[Abstract, Static, Final, Synchronized, Native, Strictfp]);
            return self.admit_modifiers(modifiers, allowed, &METHOD_CONFLICTS, "a class's method")
                | self.lab_modifiers(class);
        }
        let allowed = ModifierSet::of(&[Public, Private, Abstract, Default, Static, Strictfp]);
        let set = self.admit_modifiers(modifiers, allowed, &METHOD_CONFLICTS, "an interface's method");
        match set {
            _ if set.has(Private) => set,
            _ if set.has(Default) || set.has(Static) => set.with(Public),
            _ => set.with(Public).with(Abstract),
        }
    }

    fn lab_modifiers(&self, class: ClassId) -> ModifierSet {
        ModifierSet::of(if self.classes.static_entry_class == Some(class) { &[Static] } else { &[] })
    }

    /// The written modifiers, less those that are refused.
    pub fn admit_modifiers(
        &mut self,
        modifiers: &Modifiers,
        allowed: ModifierSet,
        more_conflicts: &[(Modifier, Modifier)],
        what: &str,
    ) -> ModifierSet {
        let mut admitted = ModifierSet::default();
        for &(modifier, span) in &modifiers.written {
            let conflicts =
                CONFLICTS.iter().chain(more_conflicts).flat_map(|&(one, other)| [(one, other), (other, one)]);
            let rival =
                conflicts.filter(|&(one, _)| one == modifier).map(|pair| pair.1).find(|&other| admitted.has(other));
            let keyword = modifier.keyword();
            if !allowed.has(modifier) {
                self.diagnostics
                    .report(Diagnostic::error(span, format!("{what} cannot be `{keyword}`")).label("remove this"));
            } else if let Some(rival) = rival {
                self.diagnostics.error(span, format!("{what} cannot be both `{}` and `{keyword}`", rival.keyword()));
            } else {
                admitted = admitted.with(modifier);
            }
        }
        admitted
    }
}

/// Orders private, package, protected and public access.
pub fn openness(modifiers: ModifierSet) -> u8 {
    match modifiers {
        _ if modifiers.has(Public) => 3,
        _ if modifiers.has(Protected) => 2,
        _ if modifiers.has(Private) => 0,
        _ => 1,
    }
}

/// Only the access modifier of `modifiers`.
pub(super) fn access_of(modifiers: ModifierSet) -> ModifierSet {
    let access = [Public, Protected, Private].into_iter().filter(|&modifier| modifiers.has(modifier));
    access.fold(ModifierSet::default(), ModifierSet::with)
}
