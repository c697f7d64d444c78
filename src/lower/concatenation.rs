//! String concatenation, as calls that turn each operand into text before the next is evaluated.
//!
//! ```text
//! "n = " + n      new Concatenation().add("n = ").add(n).finish()
//! ```

use mjc_check::symbols::{Method, Primitive, Type};
use mjc_check::typed;
use mjc_tree::{Checks, Constant, Expression, ExpressionKind};

use super::builder::Builder;
use super::library::{STRING, object};

const CONCATENATION: &str = "mjc.runtime.Concatenation";

impl Builder<'_> {
    pub fn concatenate(&mut self, operands: &[typed::Expression]) -> Expression {
        let start = self.start_text();
        let text = self.add_operands(start, operands);
        self.finish_text(text).at(self.line)
    }

    pub fn add_operands(&mut self, text: Expression, operands: &[typed::Expression]) -> Expression {
        operands.iter().fold(text, |text, operand| {
            let value = self.expression(operand);
            self.add_text(text, value, &operand.ty)
        })
    }

    pub fn start_text(&mut self) -> Expression {
        let constructor = self.context.library_method(CONCATENATION, Method::CONSTRUCTOR, &[]);
        self.instantiate(constructor)
    }

    pub fn add_text(&mut self, text: Expression, value: Expression, ty: &Type) -> Expression {
        if matches!(&value.kind, ExpressionKind::Constant(Constant::String(literal)) if literal.is_empty()) {
            return text;
        }
        let parameter = match ty.as_primitive() {
            Some(Primitive::Byte | Primitive::Short) => Type::INT,
            Some(_) => ty.clone(),
            None if self.context.is_library_type(ty, STRING) => ty.clone(),
            None => object(),
        };
        let add = self.context.library_method(CONCATENATION, "add", &[parameter]);
        self.direct_call(add, vec![text, value], Checks::NONE)
    }

    pub fn finish_text(&mut self, text: Expression) -> Expression {
        let finish = self.context.library_method(CONCATENATION, "finish", &[]);
        self.direct_call(finish, vec![text], Checks::NONE)
    }
}
