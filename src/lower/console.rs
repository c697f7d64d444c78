//! Printing goes to static methods, so that a program that only prints links no streams. In a program that replaces a
//! standard stream, it goes through the variables of `Redirection` instead.
//!
//! ```text
//! System.out.println(x)      StandardOut.println(x)
//! print(a, b)                a; trap 0; b; trap 0       (the lab dialect)
//! ```

use mjc_check::symbols::{ClassId, Constant, FieldId, MethodId};
use mjc_check::typed::{self, ExpressionKind as Typed};
use mjc_tree::{self as tree, Callee, Checks, Expression, Statement, Type};

use super::builder::{Builder, block};

const STANDARD_STREAMS: &str = "java.lang.StandardStreams";
const STANDARD_OUT: &str = "mjc.runtime.StandardOut";
const STANDARD_ERR: &str = "mjc.runtime.StandardErr";
const REDIRECTION: &str = "mjc.runtime.Redirection";
/// How the keys start that `java.lang.SystemProperties` asks the host about.
const HOST_PROPERTIES: [&str; 3] = ["os.", "user.", "java.io."];

impl Builder<'_> {
    /// The static method to call instead, if `call` prints on the console and there is one.
    pub fn console_method(&mut self, call: &typed::Call) -> Option<MethodId> {
        if self.context.tables.usage.replaces_streams {
            let method = &self.symbols()[call.method];
            let (name, parameters) = (method.name.clone(), method.parameters.clone());
            let redirection = self.redirection_of(method.class, STANDARD_OUT)?;
            return self.context.method_with(redirection, &name, &parameters);
        }
        let Typed::Field { receiver: None, field } = call.receiver.as_ref()?.kind else { return None };
        let (field, method) = (&self.symbols()[field], &self.symbols()[call.method]);
        let shortcuts = match &*field.name {
            _ if !self.symbols()[field.class].is_library_class(STANDARD_STREAMS) => return None,
            "out" => STANDARD_OUT,
            "err" => STANDARD_ERR,
            _ => return None,
        };
        let (name, parameters) = (method.name.clone(), method.parameters.clone());
        let console = self.context.checked.library_class(shortcuts);
        self.context.method_with(console, &name, &parameters)
    }

    /// `System.getProperty("line.separator")` links neither a check of its key nor the questions to the host.
    pub fn constant_property_method(&mut self, call: &typed::Call) -> Option<MethodId> {
        let method = &self.symbols()[call.method];
        let class = method.class;
        let is_get = method.name == "getProperty" && self.symbols()[class].is_library_class("java.lang.System");
        let Constant::String(key) = call.arguments.first().filter(|_| is_get)?.constant.as_ref()? else { return None };
        let key = String::from_utf16_lossy(key);
        let is_plain = !key.is_empty() && !HOST_PROPERTIES.iter().any(|start| key.starts_with(start));
        let parameters = is_plain.then(|| method.parameters.clone())?;
        Some(self.context.required_method(class, "getPlainProperty", &parameters))
    }

    /// The field that a read of `field` reads.
    pub fn redirected_field(&mut self, field: FieldId) -> tree::FieldId {
        let (owner, name) = (self.symbols()[field].class, self.symbols()[field].name.clone());
        match self.redirection_of(owner, STANDARD_STREAMS) {
            Some(redirection) => self.context.required_field(redirection, &name),
            None => self.context.field(field),
        }
    }

    /// `Redirection`, if `owner` is the class of that name and is bypassed here.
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
