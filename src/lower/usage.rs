//! What the program as a whole does that changes how each part of it is lowered. Other programs pay nothing for it.

use mjc_check::Checked;
use mjc_check::symbols::Symbols;
use mjc_check::typed::{Expression, ExpressionKind, Statement, Visitor};

#[derive(Default)]
pub struct Usage {
    /// It calls `System.setIn`, `setOut` or `setErr`.
    pub replaces_streams: bool,
}

impl Usage {
    /// Must be asked before any of the library's code is checked.
    pub fn of(checked: &Checked) -> Usage {
        let mut survey = Survey { symbols: checked.symbols(), usage: Usage::default() };
        checked.bodies().statements().for_each(|statement| survey.statement(statement));
        survey.usage
    }
}

struct Survey<'a> {
    symbols: &'a Symbols,
    usage: Usage,
}

impl Visitor for Survey<'_> {
    fn statement(&mut self, statement: &Statement) {
        self.children(statement.into());
    }

    fn expression(&mut self, expression: &Expression) {
        if let ExpressionKind::Call(call) = &expression.kind {
            let method = &self.symbols[call.method];
            self.usage.replaces_streams |= matches!(&*method.name, "setIn" | "setOut" | "setErr")
                && self.symbols[method.class].is_library_class("java.lang.System");
        }
        self.children(expression.into());
    }
}
