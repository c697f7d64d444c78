//! Sealed classes and the subclasses that they permit (JLS 8.1.1.2, 8.1.6).

use mjc_syntax::ast::Modifier;
use ssm_source::Diagnostic;

use crate::names::{Frame, Names};
use crate::symbols::{ClassId, Nesting};

pub fn check_sealing(names: &mut Names, class: ClassId) {
    check_permits_clause(names, class);
    let supertypes = names.supertypes(class);
    let mut sealed = supertypes.iter().map(|supertype| supertype.class).collect::<Vec<ClassId>>();
    sealed.retain(|&supertype| names.symbols[supertype].modifiers.has(Modifier::Sealed));
    let (name, span) = (names.symbols.show_class(class), names.symbols[class].declaration.name.span);
    let modifiers = names.symbols[class].modifiers;
    if sealed.is_empty() && modifiers.has(Modifier::NonSealed) {
        names.diagnostics.error(span, format!("`{name}` cannot be `non-sealed`: it has no sealed supertype"));
    }
    let says_how_open =
        [Modifier::Final, Modifier::Sealed, Modifier::NonSealed].into_iter().any(|one| modifiers.has(one))
            || !names.symbols[class].declaration.enum_constants.is_empty();
    for supertype in sealed {
        let is_named = matches!(names.symbols[class].nesting, Nesting::TopLevel | Nesting::Member);
        let message = if !is_named || !names.permitted_subclasses(supertype).contains(&class) {
            format!("the sealed `{}` does not permit `{name}` as a subclass", names.symbols.show_class(supertype))
        } else if !says_how_open {
            format!("`{name}` must be `final`, `sealed` or `non-sealed`, since its supertype is sealed")
        } else {
            continue;
        };
        let declared = names.symbols[supertype].declaration.name.span;
        return names.diagnostics.report(names.symbols.with_declaration(
            Diagnostic::error(span, message),
            supertype,
            declared,
            "sealed here",
        ));
    }
}

fn check_permits_clause(names: &mut Names, class: ClassId) {
    let declaration = names.symbols[class].declaration.clone();
    let name = &declaration.name;
    if !names.symbols[class].modifiers.has(Modifier::Sealed) {
        if let Some(first) = declaration.permits.first() {
            names.diagnostics.error(first.span, format!("`{}` is not sealed, so it cannot have `permits`", name.name));
        }
        return;
    }
    let permitted = names.permitted_subclasses(class);
    if permitted.is_empty() && declaration.permits.is_empty() {
        names.diagnostics.error(name.span, format!("`{}` is sealed, but has no subclasses", name.name));
    }
    let mut listed = Vec::new();
    for written in &declaration.permits {
        let ty = names.within(Frame::new(class, false), |names| names.resolve_type(written));
        let is_repeated = ty.as_class().is_some_and(|subclass| listed.contains(&subclass));
        listed.extend(ty.as_class());
        if is_repeated {
            names.diagnostics.error(written.span, format!("`{}` is already in this list", names.symbols.show(&ty)));
        } else if !ty.is_error() && !ty.as_class().is_some_and(|subclass| permitted.contains(&subclass)) {
            names.diagnostics.error(
                written.span,
                format!("`{}` is not a direct subclass of `{}`", names.symbols.show(&ty), name.name),
            );
        }
    }
}
