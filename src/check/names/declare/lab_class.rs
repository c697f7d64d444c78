//! The class of a lab program, whose members may all be made static.

use mjc_syntax::Dialect;
use mjc_syntax::ast::{ClassKind, Identifier, Member, MethodKind, Modifier};
use ssm_source::{Diagnostic, Span};

use crate::names::Names;
use crate::symbols::ClassId;

impl Names<'_> {
    /// A lab program's class is only a frame around functions and globals, unless the program treats it as a
    /// class. Then its members can all be static, which gives the listing that the course expects.
    pub fn find_static_entry_class(&self) -> Option<ClassId> {
        if self.scopes.language().dialect != Dialect::Lab {
            return None;
        }

        let class = self
            .user_classes()
            .iter()
            .copied()
            .find(|&class| self.symbols[class].written_methods.contains_key("main"))?;
        let declaration = &self.symbols[class].declaration;
        let is_plain = |member: &Member| match member {
            Member::Field(_) => true,
            Member::Method(method) => {
                method.kind == MethodKind::Method
                    && !["toString", "equals", "hashCode", "clone"].contains(&method.name.name.as_str())
            }
            Member::DeferredMethod(_) | Member::Initializer(_) | Member::Class(_) => false,
        };
        let has_plain_shape = declaration.kind == ClassKind::Class
            && declaration.superclass.is_none()
            && declaration.interfaces.is_empty()
            && declaration.type_parameters.is_empty()
            && declaration.members.iter().all(is_plain);
        let mut files: Vec<_> = self.user_classes().iter().map(|&class| self.symbols[class].unit.file).collect();
        files.dedup();
        let mut words = files.into_iter().flat_map(|file| mjc_syntax::words(file, self.classes.sources.text(file)));
        let is_used_as_class = words.any(|(word, span)| {
            let is_inside =
                span.file == declaration.span.file && declaration.span.range().contains(&(span.start as usize));
            declaration.name.name == word && span != declaration.name.span
                || is_inside && (word == "this" || word == "super")
        });
        (has_plain_shape && !is_used_as_class).then_some(class)
    }

    /// In the class whose members were all made static, code that is written `static` can use those that are not. Java
    /// refuses that, so it may deserve a warning.
    pub fn note_lab_member(&mut self, owner: ClassId, declared: Span, used: &Identifier) {
        if self.classes.static_entry_class != Some(owner) || !self.scopes.language().is_guess {
            return;
        }
        let is_written_static = |place: Span| {
            let mut members = self.symbols[owner].declaration.members.iter().rev();
            members
                .find_map(|member| match member {
                    Member::Field(field) => (field.span.start <= place.start).then_some(&field.modifiers),
                    Member::Method(method) => (method.result.span.start <= place.start).then_some(&method.modifiers),
                    Member::DeferredMethod(_) | Member::Initializer(_) | Member::Class(_) => None,
                })
                .is_some_and(|modifiers| modifiers.has(Modifier::Static))
        };
        if is_written_static(used.span) && !is_written_static(declared) {
            let error =
                Diagnostic::error(used.span, format!("`{}` needs an object, but this code is static", used.name));
            self.diagnostics.extend(self.scopes.language().relaxed(error));
        }
    }
}
