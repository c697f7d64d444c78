//! The rules that tie a class to its ancestors (JLS 8.4.8, 9.4.1): an overriding method keeps the promises of
//! the overridden one, inherited methods agree with each other, and a concrete class leaves nothing abstract.

use indexmap::IndexSet;
use mjc_base::name::Name;
use mjc_syntax::ast::{ClassKind, Modifier};
use ssm_source::{Diagnostic, Span};

use super::annotations::find_annotation;
use super::modifiers::openness;
use crate::Checker;
use crate::symbols::{ClassId, Method, MethodId, MethodOrigin};
use crate::types::{ClassType, Type};

impl Checker {
    pub(super) fn check_inheritance(&mut self, class: ClassId) {
        if self.symbols[class].kind == ClassKind::Record {
            self.check_record_state(class);
        }
        if self.has_unknown_ancestor(class) {
            return;
        }
        let reported = self.diagnostics.len();
        self.check_generic_ancestors(class);
        for method in self.methods(class) {
            if !self.symbols[method].is_constructor() {
                self.check_overriding_method(method);
            }
        }
        if self.supertypes(class).len() > 1 {
            for name in self.inherited_names(class, Checker::method_names) {
                self.check_inherited_methods_agree(class, name);
            }
        }
        self.check_overloads_stay_apart(class);
        if self.diagnostics.len() == reported {
            self.check_nothing_is_abstract(class);
        }
    }

    pub(super) fn inherited_names(
        &mut self,
        class: ClassId,
        names_of: fn(&Checker, ClassId) -> Vec<Name>,
    ) -> IndexSet<Name> {
        self.ancestors(class).iter().flat_map(|&ancestor| names_of(self, ancestor)).collect()
    }

    fn check_generic_ancestors(&mut self, class: ClassId) {
        let (name, span) = (self.show_class(class), self.symbols[class].declaration.name.span);
        let supertypes = self.supertypes(class);
        for &ancestor in &self.ancestors(class)[1..] {
            if self.symbols[ancestor].binary_name == "java.lang.Throwable"
                && !self.symbols[class].type_parameters.is_empty()
            {
                return self.error(span, format!("`{name}` is generic, so it cannot be an exception"));
            }
            let views = supertypes.iter().filter_map(|supertype| self.class_as_super(supertype, ancestor));
            let views: Vec<Type> = views.map(Type::Class).collect();
            if let Some(other) = views.iter().find(|view| !self.is_same_type(view, &views[0])) {
                return self.error(
                    span,
                    format!("`{name}` cannot be both a `{}` and a `{}`", self.show(&views[0]), self.show(other)),
                );
            }
        }
    }

    fn check_overriding_method(&mut self, method: MethodId) {
        let (class, name, span) = (self.symbols[method].class, self.symbols[method].name, self.symbols[method].span);
        let namesakes = self.inheritable_methods(class, name);
        let mut overrides_any = false;
        for &inherited in &namesakes {
            if self.overrides(method, inherited, class) {
                overrides_any = true;
                if !self.keeps_promises(method, inherited, class, span) {
                    return;
                }
            }
        }
        let MethodOrigin::Written(declaration) = self.symbols[method].origin.clone() else { return };
        let Some(annotation) = find_annotation(&declaration.modifiers, "Override") else { return };
        let is_accessor = declaration.parameters.is_empty()
            && self.symbols[class].declaration.record_components.iter().any(|component| component.name.name == name);
        if !is_accessor && (!overrides_any || self.symbols[method].is_static()) {
            self.report_nothing_overridden(method, annotation, namesakes.first().copied());
        }
    }

    /// An anonymous class made with `<>` adds no methods, so that a wrongly inferred type argument shows (JLS 15.9.5).
    pub(crate) fn check_only_overrides(&mut self, class: ClassId) {
        for method in self.methods(class) {
            let Method { name, span, .. } = self.symbols[method];
            let is_exempt = self.symbols[method].is_constructor() || self.symbols[method].is_private();
            let inherited = self.inheritable_methods(class, name);
            if !is_exempt && !inherited.into_iter().any(|other| self.overrides(method, other, class)) {
                let error = Diagnostic::error(
                    span,
                    format!("`{name}` overrides no method, which it must in a class made with `<>`"),
                );
                self.report(error.help("make it private, or write the type arguments"));
            }
        }
    }

    fn report_nothing_overridden(&mut self, method: MethodId, annotation: Span, namesake: Option<MethodId>) {
        let (class, name) = (self.symbols[method].class, self.symbols[method].name);
        if let Some(error) = self.unsupported_member(class, &name, annotation) {
            return self.report(error);
        }
        let error = Diagnostic::error(annotation, format!("`{}` overrides no method", self.show_method(method)));
        let error = match namesake {
            _ if self.symbols[method].is_static() => error.help("a static method cannot override"),
            Some(other) => error.help(format!("the inherited method is `{}`", self.show_method(other))),
            None => {
                let inherited = self.ancestors(class)[1..]
                    .iter()
                    .flat_map(|&ancestor| self.method_names(ancestor))
                    .collect::<Vec<Name>>();
                error.suggest(&name, inherited.iter().map(|name| name.as_str()))
            }
        };
        self.report(error);
    }

    /// Reports at `span` if, as a member of `class`, `method` cannot stand for `inherited`.
    fn keeps_promises(&mut self, method: MethodId, inherited: MethodId, class: ClassId, span: Span) -> bool {
        let Some(reason) = self.broken_promise(method, inherited, &self.this_type(class)) else { return true };
        let (owner, declared) = (self.symbols[inherited].class, self.symbols[inherited].span);
        let message = format!(
            "`{}` cannot override the method of `{}`: {reason}",
            self.show_method(method),
            self.show_class(owner)
        );
        self.report(self.with_declaration(Diagnostic::error(span, message), owner, declared, "the inherited method"));
        false
    }

    fn broken_promise(&mut self, method: MethodId, inherited: MethodId, site: &ClassType) -> Option<String> {
        let (new, old) = (&self.symbols[method], &self.symbols[inherited]);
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
            (self.signature_types(method, method, site), self.signature_types(inherited, method, site));
        let count = self.symbols[method].parameters.len();
        let is_erased = !self.have_same_signature(method, inherited, site);
        if is_erased && !self.has_erased_signature(method, inherited, site) {
            return Some("their parameters differ, yet cannot be told apart at run time".to_owned());
        }
        if !self.may_return(&new_types[count], &old_types[count], is_erased) {
            return Some(format!(
                "it returns `{}` in place of `{}`",
                self.show(&new_types[count]),
                self.show(&old_types[count])
            ));
        }
        let mut allowed = old_types[count + 1..].to_vec();
        let thrown = &new_types[count + 1..];
        if !thrown.is_empty() {
            allowed.extend(
                ["java.lang.RuntimeException", "java.lang.Error"].map(|name| Type::raw(self.library_class(name))),
            );
        }
        let extra =
            thrown.iter().find(|thrown| !allowed.iter().any(|allowed| self.is_erased_subtype(thrown, allowed)))?;
        Some(format!("that method does not throw `{}`", self.show(extra)))
    }

    pub(super) fn may_return(&mut self, new: &Type, old: &Type, is_erased: bool) -> bool {
        if !new.is_reference() || !old.is_reference() {
            return self.is_same_type(new, old);
        }
        self.is_subtype_unchecked(new, old) || is_erased && self.is_erased_subtype(new, old)
    }

    /// Methods of one signature that reach `class` by different ways, and that it does not override itself.
    fn check_inherited_methods_agree(&mut self, class: ClassId, name: Name) {
        if name == Method::CONSTRUCTOR {
            return;
        }
        let mut nearest: Vec<MethodId> = self.methods_named(class, name).to_vec();
        for method in self.inheritable_methods(class, name) {
            let owner = self.symbols[method].class;
            let rivals: Vec<MethodId> =
                nearest.iter().copied().filter(|&rival| self.overrides(rival, method, class)).collect();
            if rivals.iter().any(|&rival| self.is_subclass(self.symbols[rival].class, owner)) {
                continue;
            }
            if rivals.first().is_some_and(|&rival| !self.can_both_be_inherited(rival, method, class)) {
                return;
            }
            nearest.push(method);
        }
    }

    /// A type argument can give two overloads of a superclass the same parameters.
    fn check_overloads_stay_apart(&mut self, class: ClassId) {
        let Some(superclass) = self.supertypes(class).first().filter(|ty| !ty.arguments().is_empty()).cloned() else {
            return;
        };
        for name in self.inherited_names(superclass.class, Checker::user_method_names) {
            let mut concrete = self.nearest_methods(superclass.class, name);
            concrete.retain(|&method| {
                let symbol = &self.symbols[method];
                let is_concrete = !symbol.is_abstract() && !self.symbols[symbol.class].is_interface();
                is_concrete
                    && !symbol.is_private()
                    && !self.methods_named(class, name).iter().any(|&own| self.overrides(own, method, class))
            });
            let mut pairs = (0..concrete.len()).flat_map(|second| (0..second).map(move |first| [first, second]));
            if let Some(pair) =
                pairs.find(|&[first, second]| self.have_same_signature(concrete[first], concrete[second], &superclass))
            {
                let [one, other] = pair.map(|index| self.show_method(concrete[index]));
                let message = format!(
                    "in a `{}`, `{one}` and `{other}` have the same parameters",
                    self.show(&Type::Class(superclass))
                );
                return self.error(self.symbols[class].declaration.name.span, message);
            }
        }
    }

    fn user_method_names(&self, class: ClassId) -> Vec<Name> {
        let mut names = if self.symbols[class].is_library() { Vec::new() } else { self.method_names(class) };
        names.retain(|&name| name != Method::CONSTRUCTOR);
        names
    }

    fn can_both_be_inherited(&mut self, nearer: MethodId, other: MethodId, class: ClassId) -> bool {
        let span = self.symbols[class].declaration.name.span;
        let (first, second) = (&self.symbols[nearer], &self.symbols[other]);
        let is_from_class = !self.symbols[first.class].is_interface();
        if is_from_class && !first.is_abstract() {
            return self.keeps_promises(nearer, other, class, span);
        }
        let owners = format!("`{}` and `{}`", self.show_class(first.class), self.show_class(second.class));
        let are_abstract = first.is_abstract() && second.is_abstract();
        let problem = if !is_from_class && !are_abstract {
            "so it must override it"
        } else {
            let (site, count) = (self.this_type(class), first.parameters.len());
            let [one, two] =
                [nearer, other].map(|method| self.signature_types(method, nearer, &site).swap_remove(count));
            let is_same = self.have_same_signature(nearer, other, &site);
            if !is_same
                && !self.has_erased_signature(nearer, other, &site)
                && !self.has_erased_signature(other, nearer, &site)
            {
                "with parameters that differ only in type arguments"
            } else if self.may_return(&one, &two, !is_same) || self.may_return(&two, &one, !is_same) {
                return true;
            } else {
                "with different result types"
            }
        };
        self.error(
            span,
            format!(
                "`{}` inherits `{}` from both {owners}, {problem}",
                self.show_class(class),
                self.show_method(other)
            ),
        );
        false
    }

    fn check_nothing_is_abstract(&mut self, class: ClassId) {
        let constants = &self.symbols[class].declaration.enum_constants;
        let constants_implement = !constants.is_empty() && constants.iter().all(|constant| constant.body.is_some());
        if self.symbols[class].modifiers.has(Modifier::Abstract) || constants_implement {
            return;
        }
        let Some(missing) = self.unimplemented_methods(class).first().copied() else { return };
        let (name, span) = (self.show_class(class), self.symbols[class].declaration.name.span);
        let (owner, declared) = (self.symbols[missing].class, self.symbols[missing].span);
        let site = self.this_type(class);
        let parameters = self.signature_types(missing, missing, &site);
        let shown = self.show_method_with(missing, &parameters[..self.symbols[missing].parameters.len()]);
        let error = if owner == class {
            Diagnostic::error(span, format!("`{name}` is not abstract, but its method `{shown}` is"))
        } else {
            Diagnostic::error(span, format!("`{name}` does not implement `{shown}` of `{}`", self.show_class(owner)))
        };
        let error = error.help("write that method with a body, or declare the class `abstract`");
        self.report(self.with_declaration(error, owner, declared, "declared without a body here"));
    }

    /// The abstract methods that `class` declares or inherits, and has no body for.
    pub(crate) fn unimplemented_methods(&mut self, class: ClassId) -> Vec<MethodId> {
        let mut missing = Vec::new();
        for name in self.inherited_names(class, Checker::bodiless_method_names) {
            for &ancestor in self.ancestors(class).iter() {
                for &method in self.methods_named(ancestor, name).iter() {
                    if self.symbols[method].is_abstract() && !self.has_body_for(class, method) {
                        missing.push(method);
                    }
                }
            }
        }
        missing
    }

    fn has_body_for(&mut self, class: ClassId, method: MethodId) -> bool {
        self.implementation(class, method).is_some_and(|found| {
            let (provider, owner) = (self.symbols[found].class, self.symbols[method].class);
            if self.symbols[provider].is_interface() {
                // A subinterface may make a default method abstract again.
                !self.is_subclass(owner, provider)
            } else {
                openness(self.symbols[found].modifiers) >= openness(self.symbols[method].modifiers)
            }
        })
    }
}
