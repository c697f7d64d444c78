//! Enums: classes whose constants are static fields, each an object that is given its name and ordinal when made.
//!
//! ```text
//! enum Coin { HEADS, TAILS }      static Coin HEADS = a new Coin with name "HEADS" and ordinal 0; likewise TAILS
//!                                 static Coin[] values() { return new Coin[] {HEADS, TAILS}; }
//! ```

use mjc_base::name::Name;
use mjc_check::symbols::{self, FieldId, FieldOrigin};
use mjc_tree::{self as tree, Checks, Expression, Place, Type};

use super::builder::Builder;
use super::constructors::HiddenField;
use super::library::STRING;

const ENUM: &str = "java.lang.Enum";

impl Builder<'_> {
    pub fn enum_identity(&mut self, constant: FieldId) -> [HiddenField; 2] {
        let symbol = &self.symbols()[constant];
        let FieldOrigin::EnumConstant { ordinal } = symbol.origin else { unreachable!("the field is a constant") };
        let (name, ordinal) = (Expression::string(&symbol.name), Expression::int(ordinal as i32));
        [(self.enum_field("name"), name), (self.enum_field("ordinal"), ordinal)]
    }

    pub fn ordinal(&mut self, constant: Expression) -> Expression {
        Expression::read(Place::field(constant, self.enum_field("ordinal")), Type::Int)
    }

    /// The result of `values()`.
    pub fn enum_values(&mut self) -> Expression {
        let mut constants = Vec::new();
        for field in self.context.checked.fields(self.class) {
            if let FieldOrigin::EnumConstant { .. } = self.symbols()[field].origin {
                let place = Place::Static { field: self.context.field(field), checks: Checks::NONE };
                constants.push(Expression::read(place, Type::Reference));
            }
        }
        let array = self.context.class_of(&symbols::Type::array_of(symbols::Type::raw(self.class)));
        Expression::array_of(array, constants)
    }

    /// The result of `valueOf(name)`.
    pub fn enum_value_of(&mut self) -> Expression {
        self.body.locals[0].name = Some(Name::new("name"));
        let values = self.context.required_method(self.class, "values", &[]);
        let class_name = Expression::string(&self.symbols()[self.class].dotted_name());
        let arguments = vec![self.call(values, Vec::new()), class_name, self.parameter(0)];

        let (constant, string) = (self.context.library_type(ENUM), self.context.library_type(STRING));
        let parameters = [symbols::Type::array_of(constant), string.clone(), string];
        let search = self.context.library_method("mjc.runtime.Enums", "valueOf", &parameters);
        self.call(search, arguments)
    }

    fn enum_field(&mut self, name: &str) -> tree::FieldId {
        let class = self.context.checked.library_class(ENUM);
        self.context.required_field(class, name)
    }
}
