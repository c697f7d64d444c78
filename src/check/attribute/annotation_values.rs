//! The elements that an annotation interface declares, and the values given for them (JLS 9.6.1, 9.7.1).

use mjc_base::stack::with_room;
use mjc_syntax::ast::{self, Annotation, AnnotationValue, ClassKind, TypeKind, TypeSegment};
use ssm_source::Span;

use super::Checker;
use crate::diagnostics::with_article;
use crate::symbols::{ClassId, FieldOrigin, MethodId, MethodOrigin, Type};
use crate::typed::ExpressionKind;

impl Checker {
    pub(super) fn check_annotation_elements(&mut self, class: ClassId) {
        let is_annotation = self.symbols[class].kind == ClassKind::Annotation;
        for method in self.names().methods(class) {
            let element = &self.symbols[method];
            let (span, ty) = (element.span, element.result.clone());
            let is_plain =
                element.parameters.is_empty() && element.throws.is_empty() && element.type_parameters.is_empty();
            match self.default_value(method) {
                Some(_) if !is_annotation => {
                    self.diagnostics.error(span, "only an annotation's element can have a `default` value")
                }
                _ if !is_annotation => {}
                _ if !is_plain => {
                    self.diagnostics.error(span, "an annotation's element takes no parameters and throws nothing")
                }
                _ if !self.is_element_type(ty.element().unwrap_or(&ty)) => self.diagnostics.error(
                    span,
                    format!("an annotation's element cannot be {}", with_article(&self.symbols.show(&ty))),
                ),
                Some(value) => self.check_annotation_value(&value, &ty, span),
                None => {}
            }
        }
    }

    fn default_value(&self, method: MethodId) -> Option<AnnotationValue> {
        let MethodOrigin::Written(declaration) = &self.symbols[method].origin else { return None };
        declaration.default_value.clone()
    }

    fn is_element_type(&self, ty: &Type) -> bool {
        let kind = ty.as_class().map(|class| self.symbols[class].kind);
        ty.is_error()
            || self.symbols.can_be_constant(ty)
            || self.symbols.is_class_named(ty, "java.lang.Class")
            || matches!(kind, Some(ClassKind::Enum | ClassKind::Annotation))
    }

    /// Resolves the name of `annotation` and checks its arguments.
    pub(super) fn annotation_class(&mut self, annotation: &Annotation) -> Option<ClassId> {
        let segments = annotation.path.iter().map(|name| TypeSegment { name: name.clone(), arguments: None }).collect();
        let class = self
            .names()
            .resolve_type(&ast::Type { kind: TypeKind::Named(segments), span: annotation.span })
            .as_class()?;
        let class_name = self.symbols[class].name.clone();
        if self.symbols[class].kind != ClassKind::Annotation {
            self.diagnostics.error(annotation.span, format!("`{class_name}` is not an annotation"));
            return None;
        }
        let mut unset = self.names().methods(class);
        for ast::AnnotationArgument { name, value } in &annotation.arguments {
            let Some(position) = unset.iter().position(|&element| self.symbols[element].name == name.name) else {
                self.diagnostics.error(
                    name.span,
                    format!("`@{class_name}` has no element `{}` that is still to be given", name.name),
                );
                return Some(class);
            };
            self.check_annotation_value(value, &self.symbols[unset.remove(position)].result.clone(), name.span);
        }
        if let Some(&missing) = unset.iter().find(|&&element| self.default_value(element).is_none()) {
            self.diagnostics
                .error(annotation.span, format!("`@{class_name}` needs a value for `{}`", self.symbols[missing].name));
        }
        Some(class)
    }

    /// An array's one element may stand without braces. `place` is the name of the annotation's element.
    fn check_annotation_value(&mut self, value: &AnnotationValue, ty: &Type, place: Span) {
        match ty.element() {
            Some(element) => elements(value).iter().for_each(|value| self.check_single_value(value, element, place)),
            None => self.check_single_value(value, ty, place),
        }
    }

    fn check_single_value(&mut self, value: &AnnotationValue, ty: &Type, place: Span) {
        let (is_fit, span) = match value {
            AnnotationValue::Array(_) => (false, place),
            AnnotationValue::Annotation(inner) => (
                with_room(|| self.annotation_class(inner)).is_none_or(|class| Some(class) == ty.as_class()),
                inner.span,
            ),
            AnnotationValue::Expression(written) => {
                let value = self.check(written, ty);
                let is_constant = match value.kind {
                    ExpressionKind::Erroneous | ExpressionKind::ClassLiteral(_) => true,
                    ExpressionKind::Field { field, .. }
                        if matches!(self.symbols[field].origin, FieldOrigin::EnumConstant { .. }) =>
                    {
                        true
                    }
                    _ => value.constant.is_some(),
                };
                (is_constant, written.span)
            }
        };
        if !is_fit && !ty.is_error() {
            self.diagnostics.error(span, format!("this must be a constant of type `{}`", self.symbols.show(ty)));
        }
    }
}

pub(super) fn elements(value: &AnnotationValue) -> &[AnnotationValue] {
    match value {
        AnnotationValue::Array(elements) => elements,
        single => std::slice::from_ref(single),
    }
}
