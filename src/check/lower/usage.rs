//! What the program as a whole does that changes how each part of it is lowered. Other programs pay nothing for it.

use rustc_hash::FxHashSet;

use crate::check::Checker;
use crate::check::symbols::{ClassId, LocalId, LocalKind, Symbols};
use crate::check::typed::{ExpressionKind, StatementKind};
use crate::check::walk::Node;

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
        statements.for_each(|statement| survey.node(statement.into()));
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

impl Survey<'_> {
    fn node(&mut self, node: Node) {
        match node {
            Node::Statement(statement) => self.statement(&statement.kind),
            Node::Expression(expression) => self.expression(&expression.kind),
        }
        node.for_each_child(|child| self.node(child));
    }

    fn statement(&mut self, statement: &StatementKind) {
        let StatementKind::Try(attempt) = statement else { return };
        for catch in &attempt.catches {
            if catch.classes.iter().any(|&(class, _)| self.is_among(class, &NULL_POINTER_AND_SUPERCLASSES)) {
                self.catchers.push(catch.parameter);
            }
        }
    }

    fn expression(&mut self, expression: &ExpressionKind) {
        match expression {
            ExpressionKind::Local(local) if self.symbols[*local].kind == LocalKind::CatchParameter => {
                self.used.insert(*local);
            }
            ExpressionKind::Call(call) => {
                let method = &self.symbols[call.method];
                self.replaces_streams |= matches!(&*method.name, "setIn" | "setOut" | "setErr")
                    && self.is_among(method.class, &["java.lang.System"]);
            }
            _ => {}
        }
    }

    fn is_among(&self, class: ClassId, names: &[&str]) -> bool {
        self.symbols[class].is_library() && names.contains(&&*self.symbols[class].binary_name)
    }
}
