//! The passes that run between a front end and the linker, so that what they make needless is never linked.

use mjc_tree::{Body, ClassId, FieldId, FrontEnd, MethodId, Program};

use crate::direct_printing::print_directly;
use crate::folding::fold_with_natives;

/// Answers as `inner` does, but simplifies each body that it hands on.
pub struct SimplifyingFrontEnd<'a> {
    pub inner: &'a mut dyn FrontEnd,
    /// The library's code is folded in any case.
    pub folds_users_code: bool,
    /// The natives whose answer is known by now, such as `Machine.isStock()`.
    pub constant_natives: &'a [(&'static str, bool)],
    /// Whether printing is to make no strings.
    pub prints_directly: bool,
}

impl FrontEnd for SimplifyingFrontEnd<'_> {
    fn define(&mut self, program: &mut Program, method: MethodId) -> Option<Body> {
        let mut body = self.inner.define(program, method)?;
        if self.prints_directly {
            print_directly(program, self.inner, &mut body);
        }
        if self.folds_users_code || program.is_library(method) {
            fold_with_natives(program, self.constant_natives, &mut body);
        }
        Some(body)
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
