//! Printing goes to static methods, so that a program that only prints links no streams. In a program that replaces a
//! standard stream, it goes through the variables of `Redirection` instead.
//!
//! ```text
//! System.out.println(x)      StandardOut.println(x)
//! print(a, b)                a; trap 0; b; trap 0       (the lab dialect)
//! ```

use mjc_check::symbols::{ClassId, FieldId, MethodId};
use mjc_check::typed::{self, ExpressionKind as Typed};
use mjc_tree::{self as tree, Callee, Checks, Expression, Statement, Type};

use super::builder::{Builder, block};

const STANDARD_STREAMS: &str = "java.lang.StandardStreams";
const STANDARD_OUT: &str = "mjc.runtime.StandardOut";
const STANDARD_ERR: &str = "mjc.runtime.StandardErr";
const REDIRECTION: &str = "mjc.runtime.Redirection";

impl Builder<'_> {
    /// The static method to call instead, if `call` prints on the console and there is one.
    pub fn console_method(&mut self, call: &typed::Call) -> Option<MethodId> {
        let class = if self.context.tables.usage.replaces_streams {
            self.redirection_of(self.symbols()[call.method].class, STANDARD_OUT)?
        } else {
            self.shortcuts_for(call.receiver.as_ref()?)?
        };
        let method = &self.symbols()[call.method];
        let (name, parameters) = (method.name.clone(), method.parameters.clone());
        self.context.method_with(class, &name, &parameters)
    }

    /// The class with the static methods for `stream`, if that is `System.out` or `System.err`.
    fn shortcuts_for(&mut self, stream: &typed::Expression) -> Option<ClassId> {
        let Typed::Field { receiver: None, field } = stream.kind else { return None };
        let field = &self.symbols()[field];
        let shortcuts = match &*field.name {
            _ if !self.symbols()[field.class].is_library_class(STANDARD_STREAMS) => return None,
            "out" => STANDARD_OUT,
            "err" => STANDARD_ERR,
            _ => return None,
        };
        Some(self.context.checked.library_class(shortcuts))
    }

    /// The field that a read of `field` reads.
    pub fn redirected_field(&mut self, field: FieldId) -> tree::FieldId {
        let (owner, name) = (self.symbols()[field].class, self.symbols()[field].name.clone());
        match self.redirection_of(owner, STANDARD_STREAMS) {
            Some(redirection) => self.context.required_field(redirection, &name),
            None => self.context.field(field),
        }
    }

    /// `Redirection`, if the program replaces a stream and `owner` is the library class `name`. Only `Redirection` itself
    /// still uses that class then.
    fn redirection_of(&mut self, owner: ClassId, name: &str) -> Option<ClassId> {
        let is_bypassed = self.context.tables.usage.replaces_streams
            && self.symbols()[owner].is_library_class(name)
            && !self.symbols()[self.class].is_library_class(REDIRECTION);
        is_bypassed.then(|| self.context.checked.library_class(REDIRECTION))
    }

    pub fn lab_print(&mut self, operands: &[typed::Expression]) -> Statement {
        let print_line = Callee::Native("printLine");
        let print = |value| Statement::evaluate(Expression::call(print_line, vec![value], Checks::NONE, Type::Void));
        block(Vec::new(), self.expressions(operands).into_iter().map(print).collect())
    }
}
