//! Boxing is a call of `Integer.valueOf` or its kin; unboxing reads the box's field.
//!
//! ```text
//! Integer boxed = 3;      boxed = Integer.valueOf(3);
//! int n = boxed;          n = boxed.value;
//! ```

use mjc_check::symbols::{self, ClassId};
use mjc_tree::{Expression, Place};

use super::builder::Builder;
use super::declarations::value_type;

impl Builder<'_> {
    pub fn boxed(&mut self, value: Expression, primitive: &symbols::Type) -> Expression {
        self.call_box_method("valueOf", primitive, vec![value])
    }

    pub fn unboxed(&mut self, value: Expression, primitive: &symbols::Type) -> Expression {
        let class = self.box_of(primitive);
        Expression::read(Place::field(value, self.context.required_field(class, "value")), value_type(primitive))
    }

    /// Calls a static method of the box of `primitive`, whose parameters are all of that type.
    pub fn call_box_method(&mut self, name: &str, primitive: &symbols::Type, arguments: Vec<Expression>) -> Expression {
        let class = self.box_of(primitive);
        let method = self.context.required_method(class, name, &vec![primitive.clone(); arguments.len()]);
        self.call(method, arguments)
    }

    fn box_of(&mut self, primitive: &symbols::Type) -> ClassId {
        self.context.checked.box_class(primitive.as_primitive().expect("only a primitive has a box"))
    }
}
