//! What the program as a whole does that changes how each part of it is lowered. Other programs pay nothing for it.

use mjc_check::Checked;
use mjc_check::symbols::{Constant, Symbols};
use mjc_check::typed::{Expression, ExpressionKind, Statement, StatementKind, Visitor};

use super::library::{SYSTEM, THROWABLE};

#[derive(Default)]
pub struct Usage {
    /// It calls `System.setIn`, `setOut` or `setErr`, or asks a PrintStream whether any printing has failed.
    pub replaces_streams: bool,
    /// It calls `wait`, `notify` or another method that asks whether a lock is held.
    pub tests_locks: bool,
    /// It may go on after an `Error`, such as that of a failed static initialiser.
    pub survives_errors: bool,
    /// Its checks for null get messages. They are wanted, and it has a reference that may be null: any but a text, or a
    /// constant of the library such as `System.out`.
    pub explains_null: bool,
    /// It has a text such as `"%tY"` or `"{0,date}"`, which shows a `long` as a date and so needs a calendar.
    formats_times: bool,
}

impl Usage {
    /// Must be asked before any of the library's code is checked.
    pub fn of(checked: &Checked, wants_null_messages: bool) -> Usage {
        let mut survey = Survey { symbols: checked.symbols(), usage: Usage::default() };
        checked.bodies().statements().for_each(|statement| survey.statement(statement));
        Usage { explains_null: survey.usage.explains_null && wants_null_messages, ..survey.usage }
    }

    /// The library asks about the program through natives of `Machine`, as in `if (Machine.formatsTimes())`. Each
    /// becomes a constant, so what only the other branch needs is never linked.
    pub fn answer_to(&self, native: &str) -> Option<bool> {
        match native {
            "explainsNull" => Some(self.explains_null),
            "formatsTimes" => Some(self.formats_times),
            _ => None,
        }
    }
}

struct Survey<'a> {
    symbols: &'a Symbols,
    usage: Usage,
}

impl Visitor for Survey<'_> {
    fn statement(&mut self, statement: &Statement) {
        if let StatementKind::Try(attempt) = &statement.kind {
            let mut caught =
                attempt.catches.iter().flat_map(|catch| &catch.classes).map(|&(class, _)| &self.symbols[class]);
            self.usage.survives_errors |= attempt.finally.is_some()
                || caught.any(|class| {
                    class.is_library_class(THROWABLE) || (class.is_library() && class.name.ends_with("Error"))
                });
        }
        self.children(statement.into());
    }

    fn expression(&mut self, expression: &Expression) {
        let is_never_null = match expression.kind {
            ExpressionKind::Field { field, .. } => {
                self.symbols[field].is_final() && self.symbols[self.symbols[field].class].is_library()
            }
            ExpressionKind::Literal | ExpressionKind::Concatenate(_) => true,
            _ => !expression.ty.is_reference(),
        };
        self.usage.explains_null |= !is_never_null;
        if let (ExpressionKind::Literal, Some(Constant::String(text))) = (&expression.kind, &expression.constant) {
            self.usage.formats_times |= shows_time(&String::from_utf16_lossy(text));
        }
        if let ExpressionKind::Call(call) = &expression.kind {
            let method = &self.symbols[call.method];
            let is_of = |class: &str| self.symbols[method.class].is_library_class(class);
            match &*method.name {
                "setIn" | "setOut" | "setErr" => self.usage.replaces_streams |= is_of(SYSTEM),
                "checkError" => self.usage.replaces_streams |= is_of("java.io.PrintStream"),
                "wait" | "notify" | "notifyAll" => self.usage.tests_locks |= is_of("java.lang.Object"),
                "holdsLock" => self.usage.tests_locks |= is_of("java.lang.Thread"),
                _ => {}
            }
        }
        self.children(expression.into());
    }
}

/// Whether `text` could be, or be a piece of, a format of `printf` or of MessageFormat that shows a time.
fn shows_time(text: &str) -> bool {
    let mut specifiers = text.split('%').skip(1).map(|rest| rest.trim_start_matches(|c| "0123456789$<-".contains(c)));
    let mut gap_types = text.split(',').skip(1).map(str::trim_start);
    specifiers.any(|rest| rest.starts_with(['t', 'T']))
        || (text.contains('{') && gap_types.any(|rest| rest.starts_with("date") || rest.starts_with("time")))
}
