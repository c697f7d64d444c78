//! Annotations have no effect at run time. Their names must resolve, and those of the language are checked.

use ssm_vm::support::{Diagnostic, Span};

use crate::check::Checker;
use crate::check::names::Frame;
use crate::check::symbols::ClassId;
use crate::syntax::ast::{self, Annotation, ClassKind, Member, MethodKind, Modifiers, TypeKind, TypeSegment};

impl Checker {
    pub(super) fn check_annotations_in(&mut self, class: ClassId) {
        let declaration = self.symbols[class].declaration.clone();
        self.within(Frame::new(class, true), |checker| {
            checker.check_annotations(&declaration.modifiers, false);
            for member in &declaration.members {
                match member {
                    Member::Field(field) => checker.check_annotations(&field.modifiers, false),
                    Member::Method(method) => {
                        checker.check_annotations(&method.modifiers, method.kind == MethodKind::Method)
                    }
                    Member::Initializer(_) | Member::Class(_) => {}
                }
            }
        });
        if let Some(span) = find_annotation(&declaration.modifiers, "FunctionalInterface")
            && self.functional_interface(class).is_none()
        {
            let error = Diagnostic::error(span, format!("`{}` is not a functional interface", declaration.name.name));
            self.report(error.help("a functional interface has exactly one abstract method"));
        }
    }

    pub(super) fn check_annotations(&mut self, modifiers: &Modifiers, is_on_method: bool) {
        for annotation in &modifiers.annotations {
            let Some(class) = self.resolve_annotation(annotation) else { continue };
            let class = &self.symbols[class];
            if class.kind != ClassKind::Annotation {
                self.error(annotation.span, format!("`{}` is not an annotation", class.name));
            } else if class.binary_name == "java.lang.Override" && !is_on_method {
                self.error(annotation.span, "`@Override` belongs on a method");
            }
        }
    }

    fn resolve_annotation(&mut self, annotation: &Annotation) -> Option<ClassId> {
        let segments = annotation.path.iter().map(|&name| TypeSegment { name, arguments: None }).collect();
        self.resolve_type(&ast::Type { kind: TypeKind::Named(segments), span: annotation.span }).as_class()
    }
}

pub(super) fn find_annotation(modifiers: &Modifiers, name: &str) -> Option<Span> {
    let mut annotations = modifiers.annotations.iter();
    annotations.find(|annotation| annotation.path.last().is_some_and(|last| last.name == name)).map(|found| found.span)
}
