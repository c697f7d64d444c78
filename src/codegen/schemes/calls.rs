//! Calls. The caller pushes the arguments, a receiver first, and pops them afterwards.

use mjc_tree::{Callee, Checks, Type};

use super::carriers::{Assigned, Expression, Held};
use crate::code::{Note, Opcode};
use crate::generator::Generator;
use crate::symbols::Symbol;

impl Generator<'_> {
    pub fn call(&mut self, callee: Callee, arguments: Vec<Expression>, checks: Checks, result: Type, is_wanted: bool) {
        let depth = self.code.depth;
        let (method, target) = match callee {
            Callee::Direct(method) => (method, Some(method)),
            Callee::Virtual(method) => (method, self.layout.only_target(method)),
            Callee::Native(name) => {
                self.native(name, arguments);
                return self.code.pop(if is_wanted { 0 } else { result.words() });
            }
        };
        let deferred = arguments.first().and_then(|first| first.deferred(Assigned::of_expressions(&arguments)));
        let receiver = deferred.unwrap_or(Held::Stack(depth + 1));
        self.push_all(arguments);
        self.check_null(receiver, checks);
        if let Callee::Direct(_) = callee {
            self.check_initialized(self.program[method].class, checks);
        }
        if let Some(target) = target {
            self.emit_with_symbol(Opcode::Bsr, Symbol::Method(target));
        } else {
            self.push_descriptor_of(receiver);
            self.code.with(Opcode::Lda, self.layout.method_offset(method)).noted(Note::Method(method));
            self.code.plain(Opcode::Jsr);
        }
        self.take_result(self.code.depth - depth, result, is_wanted);
    }

    pub fn push_all(&mut self, values: Vec<Expression>) {
        for value in values {
            value.push(self);
        }
    }
}
