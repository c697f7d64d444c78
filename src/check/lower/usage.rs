//! What the program as a whole does that changes how each part of it is lowered. Other programs pay nothing for it.

use rustc_hash::FxHashSet;

use crate::Checker;
use crate::symbols::{Class, LocalId, LocalKind, Symbols};
use crate::typed::{Expression, ExpressionKind, Statement, StatementKind};
use crate::walk::Visitor;

const NULL_POINTER_AND_SUPERCLASSES: [&str; 4] =
    ["java.lang.NullPointerException", "java.lang.RuntimeException", "java.lang.Exception", "java.lang.Throwable"];

#[derive(Default)]
pub(super) struct Usage {
    /// It calls `System.setIn`, `setOut` or `setErr`.
    pub replaces_streams: bool,
    /// It uses the parameter of a `catch` that a NullPointerException can reach.
    pub looks_at_null_pointers: bool,
}

impl Usage {
    /// Must be asked before any of the library's code is checked.
    pub fn of(checker: &Checker) -> Usage {
        let mut survey = Survey {
            symbols: &checker.symbols,
            replaces_streams: false,
            catchers: Vec::new(),
            used: FxHashSet::default(),
        };
        let bodies = checker.bodies.values().chain(checker.symbols.lambdas.iter().map(|lambda| &lambda.body));
        let initializers = checker.initializers.values().flat_map(|all| [&all.of_class, &all.of_instance]);
        let statements = bodies.map(|body| &body.statements).chain(initializers).flatten();
        statements.for_each(|statement| survey.statement(statement));
        let looks_at_null_pointers = survey.catchers.iter().any(|parameter| survey.used.contains(parameter));
        Usage { replaces_streams: survey.replaces_streams, looks_at_null_pointers }
    }
}

struct Survey<'a> {
    symbols: &'a Symbols,
    replaces_streams: bool,
    /// Among the parameters of `catch` clauses: those that may hold a NullPointerException, and those that are used.
    catchers: Vec<LocalId>,
    used: FxHashSet<LocalId>,
}

impl Visitor for Survey<'_> {
    fn statement(&mut self, statement: &Statement) {
        if let StatementKind::Try(attempt) = &statement.kind {
            for catch in &attempt.catches {
                if catch.classes.iter().any(|&(class, _)| catches_null_pointers(&self.symbols[class])) {
                    self.catchers.push(catch.parameter);
                }
            }
        }
        self.children(statement.into());
    }

    fn expression(&mut self, expression: &Expression) {
        match &expression.kind {
            ExpressionKind::Local(local) if self.symbols[*local].kind == LocalKind::CatchParameter => {
                self.used.insert(*local);
            }
            ExpressionKind::Call(call) => {
                let method = &self.symbols[call.method];
                self.replaces_streams |= matches!(&*method.name, "setIn" | "setOut" | "setErr")
                    && self.symbols[method.class].is_library_class("java.lang.System");
            }
            _ => {}
        }
        self.children(expression.into());
    }
}

fn catches_null_pointers(class: &Class) -> bool {
    NULL_POINTER_AND_SUPERCLASSES.iter().any(|name| class.is_library_class(name))
}
