//! The class of a lab program, whose members may all be made static.

use mjc_syntax::Dialect;
use mjc_syntax::ast::{ClassKind, Member, MethodKind};

use crate::names::Names;
use crate::symbols::ClassId;

impl Names<'_> {
    /// A lab program's class is only a frame around functions and globals, unless the program treats it as a
    /// class. Then its members can all be static, which gives the listing that the course expects.
    pub fn find_static_entry_class(&self) -> Option<ClassId> {
        if self.scopes.dialect() != Dialect::Lab {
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
            Member::Initializer(_) | Member::Class(_) => false,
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
}
