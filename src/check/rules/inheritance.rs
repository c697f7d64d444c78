//! The rules that tie a class to its ancestors (JLS 8.4.8, 9.4.1): an overriding method keeps the promises of
//! the overridden one, inherited methods agree with each other, and a concrete class leaves nothing abstract.

use mjc_base::name::Name;
use mjc_syntax::ast::{ClassKind, Modifier};
use ssm_source::{Diagnostic, Span};

use crate::diagnostics::with_article;
use crate::names::openness;
use crate::symbols::{ClassId, ClassType, Method, MethodId, MethodOrigin, Symbols, Type};
use crate::types::Types;

pub fn check_inheritance(types: &mut Types, class: ClassId) {
    if types.symbols()[class].kind == ClassKind::Record {
        super::records::check_record_state(types, class);
    }
    if types.names.has_unknown_ancestor(class) {
        return;
    }
    let reported = types.names.diagnostics.count();
    check_generic_ancestors(types, class);
    for method in types.names.methods(class) {
        if !types.symbols()[method].is_constructor() {
            check_overriding_method(types, method);
        }
    }
    if types.names.supertypes(class).len() > 1 {
        for name in types.inherited_names(class, Symbols::method_names) {
            check_inherited_methods_agree(types, class, &name);
        }
    }
    check_overloads_stay_apart(types, class);
    if types.names.diagnostics.count() == reported {
        check_nothing_is_abstract(types, class);
    }
}

fn check_generic_ancestors(types: &mut Types, class: ClassId) {
    let (name, span) = (types.symbols().show_class(class), types.symbols()[class].declaration.name.span);
    let supertypes = types.names.supertypes(class);
    for &ancestor in &types.names.ancestors(class)[1..] {
        if types.symbols()[ancestor].binary_name == "java.lang.Throwable"
            && !types.symbols()[class].type_parameters.is_empty()
        {
            return types.error(span, format!("`{name}` is generic, so it cannot be an exception"));
        }
        let views = supertypes.iter().filter_map(|supertype| types.names.class_as_super(supertype, ancestor));
        let views: Vec<Type> = views.map(Type::Class).collect();
        if let Some(other) = views.iter().find(|view| !types.is_same_type(view, &views[0])) {
            return types.error(
                span,
                format!(
                    "`{name}` cannot be both {} and {}",
                    with_article(&types.symbols().show(&views[0])),
                    with_article(&types.symbols().show(other))
                ),
            );
        }
    }
}

fn check_overriding_method(types: &mut Types, method: MethodId) {
    let (class, name, span) =
        (types.symbols()[method].class, types.symbols()[method].name.clone(), types.symbols()[method].span);
    let namesakes = types.inheritable_methods(class, &name);
    let mut overrides_any = false;
    for &inherited in &namesakes {
        if types.overrides(method, inherited, class) {
            overrides_any = true;
            if !check_can_override(types, method, inherited, class, span) {
                return;
            }
        }
    }
    let MethodOrigin::Written(declaration) = types.symbols()[method].origin.clone() else { return };
    let Some(annotation) = declaration.modifiers.annotation("Override").map(|found| found.span) else { return };
    let is_accessor = declaration.parameters.is_empty()
        && types.symbols()[class].declaration.record_components.iter().any(|component| component.name.name == name);
    if !is_accessor && (!overrides_any || types.symbols()[method].is_static()) {
        report_nothing_overridden(types, method, annotation, namesakes.first().copied());
    }
}

/// An anonymous class made with `<>` adds no methods, so that a wrongly inferred type argument shows (JLS 15.9.5).
pub fn check_only_overrides(types: &mut Types, class: ClassId) {
    for method in types.names.methods(class) {
        let (name, span) = (types.symbols()[method].name.clone(), types.symbols()[method].span);
        let is_exempt = types.symbols()[method].is_constructor() || types.symbols()[method].is_private();
        let inherited = types.inheritable_methods(class, &name);
        if !is_exempt && !inherited.into_iter().any(|other| types.overrides(method, other, class)) {
            let error = Diagnostic::error(
                span,
                format!("`{name}` overrides no method, which it must in a class made with `<>`"),
            );
            types.report(error.help("make it private, or write the type arguments"));
        }
    }
}

fn report_nothing_overridden(types: &mut Types, method: MethodId, annotation: Span, namesake: Option<MethodId>) {
    let (class, name) = (types.symbols()[method].class, types.symbols()[method].name.clone());
    if let Some(error) = types.names.unsupported_member(class, &name, annotation) {
        return types.report(error);
    }
    let error = Diagnostic::error(annotation, format!("`{}` overrides no method", types.symbols().show_method(method)));
    let error = match namesake {
        _ if types.symbols()[method].is_static() => error.help("a static method cannot override"),
        Some(other) => error.help(format!("the inherited method is `{}`", types.symbols().show_method(other))),
        None => {
            let inherited = types.names.ancestors(class)[1..]
                .iter()
                .flat_map(|&ancestor| types.symbols().method_names(ancestor))
                .collect::<Vec<Name>>();
            error.suggest(&name, inherited)
        }
    };
    types.report(error);
}

/// Reports at `span` if, as a member of `class`, `method` cannot stand for `inherited`.
fn check_can_override(types: &mut Types, method: MethodId, inherited: MethodId, class: ClassId, span: Span) -> bool {
    let Some(reason) = why_cannot_override(types, method, inherited, &types.symbols().this_type(class)) else {
        return true;
    };
    if types.names.is_method_after_17(class, inherited) {
        types.keep_apart(method, inherited);
        return true;
    }
    let (owner, declared) = (types.symbols()[inherited].class, types.symbols()[inherited].span);
    let message = format!(
        "`{}` cannot override the method of `{}`: {reason}",
        types.symbols().show_method(method),
        types.symbols().show_class(owner)
    );
    types.report(types.symbols().with_declaration(
        Diagnostic::error(span, message),
        owner,
        declared,
        "the inherited method",
    ));
    false
}

fn why_cannot_override(types: &mut Types, method: MethodId, inherited: MethodId, site: &ClassType) -> Option<String> {
    let (new, old) = (&types.symbols()[method], &types.symbols()[inherited]);
    if old.modifiers.has(Modifier::Final) {
        return Some("that method is final".to_owned());
    }
    if old.class == ClassId::OBJECT && new.modifiers.has(Modifier::Default) {
        return Some("a default method can never take the place of a class's".to_owned());
    }
    if new.is_static() != old.is_static() {
        return Some(format!(
            "{} method is static and the other is not",
            if new.is_static() { "this" } else { "that" }
        ));
    }
    if openness(new.modifiers) < openness(old.modifiers) {
        let access =
            ["private", "accessible in its package", "protected", "public"][usize::from(openness(old.modifiers))];
        return Some(format!("that method is {access}, and this one is less accessible"));
    }
    let (new_types, old_types) =
        (types.signature_types(method, method, site), types.signature_types(inherited, method, site));
    let count = types.symbols()[method].parameters.len();
    let is_erased = !types.have_same_signature(method, inherited, site);
    if is_erased && !types.has_erased_signature(method, inherited, site) {
        return Some("their parameters differ, yet cannot be told apart at run time".to_owned());
    }
    if !may_return(types, &new_types[count], &old_types[count], is_erased) {
        return Some(format!(
            "it returns `{}` in place of `{}`",
            types.symbols().show(&new_types[count]),
            types.symbols().show(&old_types[count])
        ));
    }
    let mut allowed = old_types[count + 1..].to_vec();
    let thrown = &new_types[count + 1..];
    if !thrown.is_empty() {
        allowed.extend(
            ["java.lang.RuntimeException", "java.lang.Error"].map(|name| Type::raw(types.names.library_class(name))),
        );
    }
    let extra = thrown.iter().find(|thrown| !allowed.iter().any(|allowed| types.is_erased_subtype(thrown, allowed)))?;
    Some(format!("that method does not throw `{}`", types.symbols().show(extra)))
}

pub fn may_return(types: &mut Types, new: &Type, old: &Type, is_erased: bool) -> bool {
    if !new.is_reference() || !old.is_reference() {
        return types.is_same_type(new, old);
    }
    types.is_subtype_unchecked(new, old) || is_erased && types.is_erased_subtype(new, old)
}

/// Methods of one signature that reach `class` by different ways, and that it does not override itself.
fn check_inherited_methods_agree(types: &mut Types, class: ClassId, name: &str) {
    if name == Method::CONSTRUCTOR {
        return;
    }
    let mut nearest: Vec<MethodId> = types.names.methods_named(class, name).to_vec();
    for method in types.inheritable_methods(class, name) {
        let owner = types.symbols()[method].class;
        let rivals: Vec<MethodId> =
            nearest.iter().copied().filter(|&rival| types.overrides(rival, method, class)).collect();
        if rivals.iter().any(|&rival| types.names.is_subclass(types.symbols()[rival].class, owner)) {
            continue;
        }
        if rivals.first().is_some_and(|&rival| !can_both_be_inherited(types, rival, method, class)) {
            return;
        }
        nearest.push(method);
    }
}

/// A type argument can give two overloads of a superclass the same parameters.
fn check_overloads_stay_apart(types: &mut Types, class: ClassId) {
    let Some(superclass) = types.names.supertypes(class).first().filter(|ty| !ty.arguments().is_empty()).cloned()
    else {
        return;
    };
    for name in types.inherited_names(superclass.class, Symbols::user_method_names) {
        let mut concrete = types.nearest_methods(superclass.class, &name);
        concrete.retain(|&method| {
            let symbol = &types.symbols()[method];
            let is_concrete = !symbol.is_abstract() && !types.symbols()[symbol.class].is_interface();
            is_concrete
                && !symbol.is_private()
                && !types.names.methods_named(class, &name).iter().any(|&own| types.overrides(own, method, class))
        });
        let mut pairs = (0..concrete.len()).flat_map(|second| (0..second).map(move |first| [first, second]));
        if let Some(pair) =
            pairs.find(|&[first, second]| types.have_same_signature(concrete[first], concrete[second], &superclass))
        {
            let [one, other] = pair.map(|index| types.symbols().show_method(concrete[index]));
            let message = format!(
                "in {}, `{one}` and `{other}` have the same parameters",
                with_article(&types.symbols().show(&Type::Class(superclass)))
            );
            return types.error(types.symbols()[class].declaration.name.span, message);
        }
    }
}

fn can_both_be_inherited(types: &mut Types, nearer: MethodId, other: MethodId, class: ClassId) -> bool {
    let span = types.symbols()[class].declaration.name.span;
    let first = &types.symbols()[nearer];
    let is_from_class = !types.symbols()[first.class].is_interface();
    if is_from_class && !first.is_abstract() {
        return check_can_override(types, nearer, other, class, span);
    }
    if [nearer, other].iter().any(|&method| types.names.is_method_after_17(class, method)) {
        return true;
    }
    let (first, second) = (&types.symbols()[nearer], &types.symbols()[other]);
    let owners =
        format!("`{}` and `{}`", types.symbols().show_class(first.class), types.symbols().show_class(second.class));
    let are_abstract = first.is_abstract() && second.is_abstract();
    let problem = if !is_from_class && !are_abstract {
        "so it must override it"
    } else {
        let (site, count) = (types.symbols().this_type(class), first.parameters.len());
        let [one, two] = [nearer, other].map(|method| types.signature_types(method, nearer, &site).swap_remove(count));
        let is_same = types.have_same_signature(nearer, other, &site);
        if !is_same
            && !types.has_erased_signature(nearer, other, &site)
            && !types.has_erased_signature(other, nearer, &site)
        {
            "with parameters that differ only in type arguments"
        } else if may_return(types, &one, &two, !is_same) || may_return(types, &two, &one, !is_same) {
            return true;
        } else {
            "with different result types"
        }
    };
    types.error(
        span,
        format!(
            "`{}` inherits `{}` from both {owners}, {problem}",
            types.symbols().show_class(class),
            types.symbols().show_method(other)
        ),
    );
    false
}

fn check_nothing_is_abstract(types: &mut Types, class: ClassId) {
    let constants = &types.symbols()[class].declaration.enum_constants;
    let constants_implement = !constants.is_empty() && constants.iter().all(|constant| constant.body.is_some());
    if types.symbols()[class].modifiers.has(Modifier::Abstract) || constants_implement {
        return;
    }
    let Some(missing) = types.unimplemented_methods(class).first().copied() else { return };
    let (name, span) = (types.symbols().show_class(class), types.symbols()[class].declaration.name.span);
    let (owner, declared) = (types.symbols()[missing].class, types.symbols()[missing].span);
    let site = types.symbols().this_type(class);
    let parameters = types.signature_types(missing, missing, &site);
    let shown = types.symbols().show_method_with(missing, &parameters[..types.symbols()[missing].parameters.len()]);
    let error = if owner == class {
        Diagnostic::error(span, format!("`{name}` is not abstract, but its method `{shown}` is"))
    } else {
        Diagnostic::error(
            span,
            format!("`{name}` does not implement `{shown}` of `{}`", types.symbols().show_class(owner)),
        )
    };
    let error = error.help("write that method with a body, or declare the class `abstract`");
    types.report(types.symbols().with_declaration(error, owner, declared, "declared without a body here"));
}
