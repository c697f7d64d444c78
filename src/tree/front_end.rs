//! What the linker asks of a front end. Each question may declare more classes, methods and fields in the program.

use super::{Body, ClassId, FieldId, MethodId, Program};

pub trait FrontEnd {
    /// The body of a method that is neither abstract nor native. Asked at most once for each.
    /// `None` if it has errors, which the front end reports itself.
    fn define(&mut self, program: &mut Program, method: MethodId) -> Option<Body>;

    /// The method that a virtual call of `method` runs on an instance of exactly `class`, which is an ordinary class
    /// and a subtype of the one that declares `method`. For arrays the linker asks about `Object`.
    fn implementation(&mut self, program: &mut Program, class: ClassId, method: MethodId) -> Option<MethodId>;

    /// The top-level library class with this qualified name.
    fn find_class(&mut self, program: &mut Program, qualified_name: &str) -> Option<ClassId>;

    /// The first method with this name that the library class `class` itself declares.
    fn find_method(&mut self, program: &mut Program, class: ClassId, name: &str) -> Option<MethodId>;

    /// The field with this name that the library class `class` itself declares.
    fn find_field(&mut self, program: &mut Program, class: ClassId, name: &str) -> Option<FieldId>;
}
