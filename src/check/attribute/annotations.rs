//! Annotations have no effect at run time. Each must stand where its `@Target` allows, and those of the language are
//! checked.

use mjc_base::name::Name;
use mjc_syntax::ast::{
    AnnotationValue, ClassKind, ExpressionKind, Member, MethodDeclaration, MethodKind, Modifier, ModifierSet, Modifiers,
};
use ssm_source::Diagnostic;

use super::Checker;
use crate::names::Frame;
use crate::symbols::ClassId;

/// The constants of `ElementType` that admit an annotation on some kind of declaration.
type Targets = &'static [&'static str];

const ON_CLASS: Targets = &["TYPE", "TYPE_USE"];
const ON_ANNOTATION: Targets = &["TYPE", "ANNOTATION_TYPE", "TYPE_USE"];
const ON_FIELD: Targets = &["FIELD", "TYPE_USE"];
const ON_METHOD: Targets = &["METHOD", "TYPE_USE"];
const ON_CONSTRUCTOR: Targets = &["CONSTRUCTOR", "TYPE_USE"];
pub(super) const ON_VARIABLE: Targets = &["LOCAL_VARIABLE", "PARAMETER", "TYPE_USE"];
const ON_COMPONENT: Targets = &["RECORD_COMPONENT", "FIELD", "METHOD", "PARAMETER", "TYPE_USE"];

impl Checker {
    pub(super) fn check_annotations_in(&mut self, class: ClassId) {
        let declaration = self.symbols[class].declaration.clone();
        let is_annotation = declaration.kind == ClassKind::Annotation;
        self.within(Frame::of_header(class), |checker| {
            checker.check_annotations(&declaration.modifiers, if is_annotation { ON_ANNOTATION } else { ON_CLASS });
        });
        self.within(Frame::new(class, false), |checker| {
            declaration
                .enum_constants
                .iter()
                .for_each(|constant| checker.check_annotations(&constant.modifiers, ON_FIELD));
            for member in &declaration.members {
                match member {
                    Member::Field(field) => checker.check_annotations(&field.modifiers, ON_FIELD),
                    Member::Method(method) => checker.check_method_annotations(method),
                    Member::DeferredMethod(_) | Member::Initializer(_) | Member::Class(_) => {}
                }
            }
            checker.check_annotation_elements(class);
        });
        if let Some(span) = declaration.modifiers.annotation("FunctionalInterface").map(|found| found.span)
            && self.types().functional_interface(class).is_none()
        {
            let error = Diagnostic::error(span, format!("`{}` is not a functional interface", declaration.name.name));
            self.diagnostics.report(error.help("a functional interface has exactly one abstract method"));
        }
    }

    fn check_method_annotations(&mut self, method: &MethodDeclaration) {
        let (modifiers, is_method) = (&method.modifiers, method.kind == MethodKind::Method);
        self.check_annotations(modifiers, if is_method { ON_METHOD } else { ON_CONSTRUCTOR });
        let is_varargs = method.kind == MethodKind::CompactConstructor
            || method.parameters.last().is_some_and(|last| last.is_varargs);
        let is_fixed = !is_method
            || [Modifier::Static, Modifier::Final, Modifier::Private].into_iter().any(|one| modifiers.has(one));
        if let Some(span) =
            modifiers.annotation("SafeVarargs").map(|found| found.span).filter(|_| !(is_varargs && is_fixed))
        {
            self.diagnostics.error(span, "`@SafeVarargs` needs a method with `...` that is static, final or private");
        }
    }

    /// The library's own annotations are trusted, so that using a class does not load them.
    pub(super) fn check_annotations(&mut self, modifiers: &Modifiers, place: Targets) {
        if self.scopes.unit().is_library {
            return;
        }
        let mut seen = Vec::new();
        for annotation in &modifiers.annotations {
            let Some(class) = self.annotation_class(annotation) else { continue };
            let (name, own) = (self.symbols[class].name.clone(), &self.symbols[class].declaration.modifiers);
            let is_component = self.symbols[self.scopes.frame().class]
                .declaration
                .record_components
                .iter()
                .any(|component| component.span.range().contains(&annotation.span.range().start));
            let place = if is_component { ON_COMPONENT } else { place };
            if targets(own).is_some_and(|targets| !targets.iter().any(|target| place.contains(&target.as_str()))) {
                self.diagnostics.error(annotation.span, format!("`@{name}` cannot stand on this kind of declaration"));
            } else if seen.contains(&class) && own.annotation("Repeatable").is_none() {
                self.diagnostics.error(annotation.span, format!("`@{name}` is already here"));
            }
            seen.push(class);
        }
    }

    /// Checks the modifiers of a local or a parameter, and says whether it is final.
    pub(super) fn variable_is_final(&mut self, modifiers: &Modifiers) -> bool {
        self.check_annotations(modifiers, ON_VARIABLE);
        self.names()
            .admit_modifiers(modifiers, ModifierSet::of(&[Modifier::Final]), &[], "a local variable")
            .has(Modifier::Final)
    }
}

/// What the `@Target` among `modifiers` lists, read by name.
fn targets(modifiers: &Modifiers) -> Option<Vec<Name>> {
    let value = &modifiers.annotation("Target")?.arguments.first()?.value;
    let name_of = |value: &AnnotationValue| match value {
        AnnotationValue::Expression(constant) => match &constant.kind {
            ExpressionKind::Name(name) | ExpressionKind::Field { name, .. } => Some(name.name.clone()),
            _ => None,
        },
        _ => None,
    };
    super::annotation_values::elements(value).iter().map(name_of).collect()
}
