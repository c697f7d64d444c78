//! Constant folding between a front end and the linker, so that what only a dead branch calls is never linked.

use mjc_tree::{Body, ClassId, FieldId, FrontEnd, MethodId, Program};

use crate::folding::simplify;

/// Answers as `inner` does, but folds each body that it hands on.
pub struct FoldingFrontEnd<'a> {
    pub inner: &'a mut dyn FrontEnd,
    /// The library's code is folded in any case.
    pub folds_users_code: bool,
}

impl FrontEnd for FoldingFrontEnd<'_> {
    fn define(&mut self, program: &mut Program, method: MethodId) -> Option<Body> {
        let body = self.inner.define(program, method)?;
        let is_folded = self.folds_users_code || program.is_library(method);
        Some(if is_folded { simplify(program, body) } else { body })
    }

    fn implementation(&mut self, program: &mut Program, class: ClassId, method: MethodId) -> Option<MethodId> {
        self.inner.implementation(program, class, method)
    }

    fn find_class(&mut self, program: &mut Program, qualified_name: &str) -> Option<ClassId> {
        self.inner.find_class(program, qualified_name)
    }

    fn find_method(&mut self, program: &mut Program, class: ClassId, name: &str) -> Option<MethodId> {
        self.inner.find_method(program, class, name)
    }

    fn find_field(&mut self, program: &mut Program, class: ClassId, name: &str) -> Option<FieldId> {
        self.inner.find_field(program, class, name)
    }
}
