//! Printing. `System.out.println(x)` becomes the static `StandardOut.println(x)`, so that a program that only prints
//! links no streams; the lab dialect's `print(a, b)` becomes one trap for each operand.

use super::builder::{Builder, block};
use crate::check::symbols::MethodId;
use crate::check::typed::{self, ExpressionKind as Typed};
use crate::name::Name;
use crate::tree::{Callee, Checks, Expression, Statement, Type};

impl Builder<'_> {
    /// The static method to call instead, if `call` is on `System.out` and there is one.
    pub(super) fn console_method(&mut self, call: &typed::Call) -> Option<MethodId> {
        let Typed::Field { receiver: None, field } = call.receiver.as_ref()?.kind else { return None };
        let (field, method) = (&self.symbols()[field], &self.symbols()[call.method]);
        let owner = &self.symbols()[field.class];
        if field.name != "out" || !owner.is_library() || owner.binary_name != "java.lang.StandardStreams" {
            return None;
        }
        let (name, parameters) = (method.name, method.parameters.clone());
        let console = self.context.checker.library_class("mjc.runtime.StandardOut");
        self.context.method_with(console, &name, &parameters)
    }

    pub(super) fn lab_print(&mut self, operands: &[typed::Expression]) -> Statement {
        let print_line = Callee::Native(Name::new("printLine"));
        let print = |value| Statement::evaluate(Expression::call(print_line, vec![value], Checks::NONE, Type::Void));
        block(Vec::new(), self.expressions(operands).into_iter().map(print).collect())
    }
}
