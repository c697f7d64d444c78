//! Statements as lines of the outline.

use super::{Printer, joined, modifiers, pattern, ty};
use crate::ast::*;

impl Printer {
    pub(super) fn block(&mut self, heading: &str, block: &Block) {
        self.section(heading, None, &block.statements);
    }

    fn section<'a>(&mut self, heading: &str, operands: impl IntoIterator<Item = &'a Expression>, body: &[Statement]) {
        self.line(heading);
        self.operands(operands);
        self.statements(body);
    }

    pub(super) fn statements(&mut self, statements: &[Statement]) {
        self.indented(|printer| statements.iter().for_each(|statement| printer.statement(statement)));
    }

    fn statement(&mut self, statement: &Statement) {
        let one = std::slice::from_ref;
        let jump = |keyword: &str, label: &Option<Identifier>| {
            label.as_ref().map_or(keyword.to_owned(), |label| format!("{keyword} {}", label.name))
        };
        match &statement.kind {
            StatementKind::Empty => self.line("empty"),
            StatementKind::Block(block) => self.block("block", block),
            StatementKind::Local(declaration) => self.variables("local", declaration),
            StatementKind::Class(class) => self.class(class),
            StatementKind::Expression(expression) => self.section("evaluate", [expression], &[]),
            StatementKind::If { .. } => self.if_chain(statement),
            StatementKind::While { condition, body } => self.section("while", [condition], one(body)),
            StatementKind::DoWhile { body, condition } => self.section("do-while", [condition], one(body)),
            StatementKind::For(header) => self.for_loop(header),
            StatementKind::ForEach(each) => {
                let heading = format!("for-each {}{} {} in", modifiers(&each.modifiers), ty(&each.ty), each.name.name);
                self.section(&heading, [&each.iterable], one(&each.body));
            }
            StatementKind::Switch(switch) => {
                self.line("switch");
                self.switch(switch);
            }
            StatementKind::Labeled { label, body } => self.section(&format!("label {}", label.name), None, one(body)),
            StatementKind::Break(label) => self.line(&jump("break", label)),
            StatementKind::Continue(label) => self.line(&jump("continue", label)),
            StatementKind::Yield(value) => self.section("yield", [value], &[]),
            StatementKind::Return(value) => self.section("return", value, &[]),
            StatementKind::Throw(value) => self.section("throw", [value], &[]),
            StatementKind::Try(attempt) => self.try_statement(attempt),
            StatementKind::Assert { condition, message } => {
                self.section("assert", [condition].into_iter().chain(message.as_deref()), &[]);
            }
            StatementKind::Synchronized { lock, body } => self.section("synchronized", [lock], &body.statements),
        }
    }

    fn variables(&mut self, sort: &str, declaration: &LocalDeclaration) {
        declaration.declarators.iter().for_each(|declarator| self.variable(sort, &declaration.modifiers, declarator));
    }

    /// At one depth however long the chain, or the outline would grow with its square.
    fn if_chain(&mut self, first: &Statement) {
        let (mut heading, mut rest) = ("if", Some(first));
        while let Some(StatementKind::If { condition, then, otherwise }) = rest.map(|statement| &statement.kind) {
            self.section(heading, [condition], std::slice::from_ref(then));
            (heading, rest) = ("else if", otherwise.as_deref());
        }
        if let Some(last) = rest {
            self.section("else", None, std::slice::from_ref(last));
        }
    }

    fn for_loop(&mut self, header: &For) {
        self.line("for");
        self.indented(|printer| {
            printer.section("start", None, &header.initializers);
            printer.section("test", &header.condition, &[]);
            printer.section("update", None, &header.updates);
            printer.section("body", None, std::slice::from_ref(&header.body));
        });
    }

    /// What follows the word `switch`.
    pub(super) fn switch(&mut self, switch: &Switch) {
        self.operands([&switch.selector]);
        self.indented(|printer| {
            for case in &switch.cases {
                printer.labels(case);
                printer.text += if case.is_arrow { " ->" } else { "" };
                printer.statements(&case.body);
            }
        });
    }

    fn labels(&mut self, case: &SwitchCase) {
        if let [CaseLabel::Default(_)] = case.labels[..] {
            return self.line("default");
        }
        self.line("case");
        for label in &case.labels {
            match label {
                CaseLabel::Constant(constant) => self.operands([constant]),
                CaseLabel::Null(_) => self.text += " null",
                CaseLabel::Pattern(written) => self.text += &format!(" ({})", pattern(written)),
                CaseLabel::Default(_) => self.text += " default",
            }
        }
        self.text += if case.guard.is_some() { " when" } else { "" };
        self.operands(&case.guard);
    }

    fn try_statement(&mut self, attempt: &Try) {
        self.line("try");
        self.indented(|printer| {
            for resource in &attempt.resources {
                match resource {
                    Resource::Declaration(declaration) => printer.variables("resource", declaration),
                    Resource::Variable(variable) => printer.section("resource", [variable], &[]),
                }
            }
        });
        self.statements(&attempt.body.statements);
        for catch in &attempt.catches {
            self.block(&format!("catch {} {}", joined(&catch.types, " | ", ty), catch.name.name), &catch.body);
        }
        attempt.finally.iter().for_each(|block| self.block("finally", block));
    }
}
