//! Calls: direct wherever the declaration shows that nothing overrides the method, else virtual.
//!
//! ```text
//! Math.abs(x)         direct:  Math.abs(x)
//! text.length()       direct:  String.length(text), since String is final
//! shape.area()        virtual: the method `area` of the class that `shape` has
//! ```

use mjc_check::symbols::MethodId;
use mjc_check::typed;
use mjc_syntax::ast::Modifier;
use mjc_tree::{Callee, Checks, Expression, Position};

use super::builder::Builder;
use super::declarations::value_type;
use super::library::object;
use super::null_messages::Action;
use super::places::null_check;

impl Builder<'_> {
    pub fn written_call(&mut self, call: &typed::Call) -> Expression {
        let lowered = self.call_at(call, self.position(call.name_span));
        self.mark_line(call.name_span);
        lowered
    }

    fn call_at(&mut self, call: &typed::Call, position: Position) -> Expression {
        if let Some(method) = self.console_method(call) {
            let arguments = self.expressions(&call.arguments);
            return self.call(method, arguments).at(position);
        }
        let method = self.context.cheaper_method(call).unwrap_or(call.method);
        match &call.receiver {
            Some(array) if self.is_array_clone(call.method, array) => {
                let array = self.expression(array).non_null().at(self.null_check_at(array, Action::Clone, position));
                let copy = self.context.library_method("mjc.runtime.Machine", "copyOf", &[object()]);
                self.call(copy, vec![array]).at(position)
            }
            Some(receiver) if !self.symbols()[call.method].is_static() => {
                let position = self.null_check_at(receiver, Action::Invoke(call.method), position);
                let operands = std::iter::once(receiver).chain(&call.arguments);
                let arguments = operands.map(|operand| self.expression(operand)).collect();
                self.instance_call(method, arguments, null_check(receiver), call.is_super).at(position)
            }
            receiver => self.scoped_value(|this, before| {
                this.drop_receiver(receiver.as_ref(), false, before);
                let arguments = this.expressions(&call.arguments);
                this.call(method, arguments).at(position)
            }),
        }
    }

    /// Calls any method, with all of Java's checks.
    pub fn call(&mut self, method: MethodId, arguments: Vec<Expression>) -> Expression {
        let symbol = &self.symbols()[method];
        if !symbol.is_static() {
            return self.instance_call(method, arguments, Checks::NULL, false);
        }
        if symbol.modifiers.has(Modifier::Native)
            && let Some(name) = self.context.library_spelling(method)
        {
            return match self.context.tables.usage.answer_to(name) {
                Some(answer) => Expression::boolean(answer),
                None => Expression::call(Callee::Native(name), arguments, Checks::NONE, value_type(&symbol.result)),
            };
        }
        self.direct_call(method, arguments, Checks::INITIALIZED)
    }

    pub fn direct_call(&mut self, method: MethodId, arguments: Vec<Expression>, checks: Checks) -> Expression {
        let method = self.context.method(method);
        Expression::call(Callee::Direct(method), arguments, checks, self.context.program[method].result)
    }

    pub fn instance_call(
        &mut self,
        method: MethodId,
        arguments: Vec<Expression>,
        checks: Checks,
        is_super: bool,
    ) -> Expression {
        let symbol = &self.symbols()[method];
        let is_final = (symbol.modifiers | self.symbols()[symbol.class].modifiers).has(Modifier::Final);
        if is_super || symbol.is_private() || (is_final && !symbol.is_abstract()) {
            return self.direct_call(method, arguments, checks);
        }
        let method = self.context.method(method);
        Expression::call(Callee::Virtual(method), arguments, checks, self.context.program[method].result)
    }

    fn is_array_clone(&self, method: MethodId, receiver: &typed::Expression) -> bool {
        self.symbols()[method].name == "clone" && self.symbols().erasure(&receiver.ty).element().is_some()
    }
}
