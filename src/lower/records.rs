//! The methods that a record has without declaring them. Each function here gives the result of one.
//!
//! ```text
//! record P(int x, int y)      x()            this.x
//!                             equals(other)  other instanceof P && x == other.x && y == other.y
//!                             hashCode()     x * 31 + y
//!                             toString()     "P[x=" + x + ", y=" + y + "]"
//! ```

use mjc_base::name::Name;
use mjc_check::symbols::{FieldId, FieldOrigin, Primitive, Type};
use mjc_tree::{BinaryOperator, Expression};

use super::builder::Builder;
use super::declarations::value_type;
use super::expressions::{and, is_number};
use super::library::{STRING, object};
use super::places::field_of;

const OBJECTS: &str = "java.util.Objects";

impl Builder<'_> {
    pub fn record_component(&mut self, record: Expression, field: FieldId) -> Expression {
        Expression::read(field_of(record, self.context.field(field)), value_type(&self.symbols()[field].ty))
    }

    /// `other instanceof R && x == other.x && ...`
    pub fn record_equals(&mut self) -> Expression {
        self.body.locals[1].name = Some(Name::new("other"));
        let mut result = self.parameter(1).instance_of(self.context.class(self.class));
        for (field, ty) in self.components() {
            let [ours, theirs] = [0, 1].map(|index| self.record_component(self.parameter(index), field));
            let is_equal = match ty.as_primitive() {
                Some(Primitive::Float | Primitive::Double) => {
                    let order = self.call_box_method("compare", &ty, vec![ours, theirs]);
                    is_number(order, 0)
                }
                Some(_) => Expression::binary(BinaryOperator::Equal, ours, theirs),
                None => {
                    let equals = self.context.library_method(OBJECTS, "equals", &[object(), object()]);
                    self.call(equals, vec![ours, theirs])
                }
            };
            result = and(result, is_equal);
        }
        result
    }

    /// `(hash(x) * 31 + hash(y)) * 31 + ...`, as `java` computes it; the order of hash maps shows it.
    pub fn record_hash_code(&mut self) -> Expression {
        let hashes = self.components().into_iter().map(|(field, ty)| {
            let value = self.record_component(self.parameter(0), field);
            if ty == Type::INT {
                value
            } else if ty.is_reference() {
                let hash_code = self.context.library_method(OBJECTS, "hashCode", &[object()]);
                self.call(hash_code, vec![value])
            } else {
                self.call_box_method("hashCode", &ty, vec![value])
            }
        });
        let combine = |so_far, next| {
            let shifted = Expression::binary(BinaryOperator::Multiply, so_far, Expression::int(31));
            Expression::binary(BinaryOperator::Add, shifted, next)
        };
        hashes.reduce(combine).unwrap_or(Expression::int(0))
    }

    /// `"R[x=" + x + ", y=" + y + "]"`
    pub fn record_to_string(&mut self) -> Expression {
        let (mut text, string) = (self.start_text(), self.context.library_type(STRING));
        let mut literal = format!("{}[", self.symbols()[self.class].name);
        for (index, (field, ty)) in self.components().into_iter().enumerate() {
            literal += &format!("{}{}=", if index == 0 { "" } else { ", " }, self.symbols()[field].name);
            text = self.add_text(text, Expression::string(&std::mem::take(&mut literal)), &string);
            let value = self.record_component(self.parameter(0), field);
            text = self.add_text(text, value, &ty);
        }
        text = self.add_text(text, Expression::string(&(literal + "]")), &string);
        self.finish_text(text)
    }

    fn components(&mut self) -> Vec<(FieldId, Type)> {
        let fields = self.context.checked.fields(self.class).into_iter();
        let symbols = self.symbols();
        let components = fields.filter(|&field| matches!(symbols[field].origin, FieldOrigin::RecordComponent));
        components.map(|field| (field, symbols[field].ty.clone())).collect()
    }
}
