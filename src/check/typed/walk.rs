//! The children of a node of the typed tree, for the passes that treat most kinds of node alike.
//!
//! No `match` here has a `_` arm, so the compiler points at this file when a kind is added.

use mjc_base::stack::with_room;

use super::{Construction, Expression, ExpressionKind, Statement, StatementKind, Switch, SwitchCase};
use crate::symbols::LocalId;

#[derive(Clone, Copy)]
pub enum Node<'a> {
    Statement(&'a Statement),
    Expression(&'a Expression),
}

impl<'a> From<&'a Statement> for Node<'a> {
    fn from(statement: &'a Statement) -> Node<'a> {
        Node::Statement(statement)
    }
}

impl<'a> From<&'a Expression> for Node<'a> {
    fn from(expression: &'a Expression) -> Node<'a> {
        Node::Expression(expression)
    }
}

impl<'a> Node<'a> {
    /// Visits the children in the order of evaluation. Lambdas and classes are symbols, so their bodies are not
    /// children.
    #[inline]
    pub fn for_each_child(self, visit: impl FnMut(Node<'a>)) {
        let mut children = Children(visit);
        use ExpressionKind::{Literal, Local, This};
        match self {
            // Half of all nodes are these leaves.
            Node::Expression(Expression { kind: Literal | Local(_) | This(_), .. }) => {}
            Node::Expression(expression) => with_room(|| children.of_expression(expression)),
            Node::Statement(statement) => with_room(|| children.of_statement(statement)),
        }
    }
}

impl Statement {
    /// The locals that the statement itself declares.
    pub fn declared_locals(&self) -> Vec<LocalId> {
        use StatementKind::*;
        match &self.kind {
            Declare { local, .. } => vec![*local],
            ForEach(each) => vec![each.element, each.variable],
            Switch(switch) => switch.cases.iter().flat_map(SwitchCase::bindings).collect(),
            Try(attempt) => {
                let resources = attempt.resources.iter().map(|resource| resource.local);
                resources.chain(attempt.catches.iter().map(|catch| catch.parameter)).collect()
            }
            Empty | Block(_) | InitializeField { .. } | LocalClass(_) | Expression(_) | ConstructorCall(_) => {
                Vec::new()
            }
            If { .. } | While { .. } | DoWhile { .. } | For(_) | Labeled { .. } => Vec::new(),
            Break(_) | Continue(_) | Yield { .. } | Return(_) | Throw(_) | Assert { .. } | Synchronized { .. } => {
                Vec::new()
            }
        }
    }

    /// Adds the operands of the `yield`s in this statement to `operands`, in the order written. Those of inner switches
    /// stand inside expressions, and are not reached.
    pub(crate) fn collect_yields<'a>(&'a mut self, operands: &mut Vec<&'a mut Expression>) {
        use StatementKind::*;
        let inner: Vec<&mut Statement> = match &mut self.kind {
            Yield { value, .. } => return operands.push(value),
            Empty | Declare { .. } | InitializeField { .. } | LocalClass(_) | Expression(_) | ConstructorCall(_) => {
                return;
            }
            Break(_) | Continue(_) | Return(_) | Throw(_) | Assert { .. } => return,
            Block(statements) => statements.iter_mut().collect(),
            If { then, otherwise, .. } => [&mut **then].into_iter().chain(otherwise.as_deref_mut()).collect(),
            While { body, .. } | DoWhile { body, .. } | Labeled { body, .. } | Synchronized { body, .. } => vec![body],
            For(header) => vec![&mut header.body],
            ForEach(header) => vec![&mut header.body],
            Switch(switch) => switch.cases.iter_mut().flat_map(|case| &mut case.body).collect(),
            Try(attempt) => {
                let handlers = attempt.catches.iter_mut().map(|catch| &mut catch.body);
                [&mut attempt.body].into_iter().chain(handlers).chain(&mut attempt.finally).collect()
            }
        };
        inner.into_iter().for_each(|statement| with_room(|| statement.collect_yields(operands)));
    }
}

/// A pass with a step for each sort of node.
pub trait Visitor {
    fn statement(&mut self, statement: &Statement);

    fn expression(&mut self, expression: &Expression);

    fn children(&mut self, node: Node) {
        node.for_each_child(|child| match child {
            Node::Statement(statement) => self.statement(statement),
            Node::Expression(expression) => self.expression(expression),
        });
    }
}

struct Children<Visit>(Visit);

impl<'a, Visit: FnMut(Node<'a>)> Children<Visit> {
    fn expression(&mut self, expression: &'a Expression) {
        self.0(Node::Expression(expression));
    }

    fn statement(&mut self, statement: &'a Statement) {
        self.0(Node::Statement(statement));
    }

    fn all(&mut self, nodes: impl IntoIterator<Item: Into<Node<'a>>>) {
        nodes.into_iter().for_each(|node| self.0(node.into()));
    }

    fn of_statement(&mut self, statement: &'a Statement) {
        use StatementKind::*;
        match &statement.kind {
            Empty | LocalClass(_) | Break(_) | Continue(_) => {}
            Block(statements) => self.all(statements),
            Declare { initializer: value, .. } | Return(value) => self.all(value),
            InitializeField { value, .. } | Expression(value) | Yield { value, .. } | Throw(value) => {
                self.expression(value);
            }
            ConstructorCall(construction) => self.of_construction(construction),
            If { condition, then, otherwise } => {
                self.expression(condition);
                self.statement(then);
                self.all(otherwise.as_deref());
            }
            While { condition: head, body, .. } | Synchronized { lock: head, body } => {
                self.expression(head);
                self.statement(body);
            }
            DoWhile { body, condition, .. } => {
                self.statement(body);
                self.expression(condition);
            }
            For(header) => {
                self.all(&header.initializers);
                self.all(&header.condition);
                self.statement(&header.body);
                self.all(&header.updates);
            }
            ForEach(each) => {
                self.all([&each.source, &each.value]);
                self.statement(&each.body);
            }
            Switch(switch) => self.of_switch(switch),
            Labeled { body, .. } => self.statement(body),
            Try(attempt) => {
                self.all(attempt.resources.iter().map(|resource| &resource.value));
                self.statement(&attempt.body);
                self.all(attempt.resources.iter().rev().map(|resource| &resource.close));
                self.all(attempt.catches.iter().map(|catch| &catch.body));
                self.all(&attempt.finally);
            }
            Assert { condition, message } => {
                self.expression(condition);
                self.all(message.as_deref());
            }
        }
    }

    fn of_expression(&mut self, expression: &'a Expression) {
        use ExpressionKind::*;
        match &expression.kind {
            Literal | Null | ClassLiteral(_) | Local(_) | This(_) | Lambda(_) | Erroneous => {}
            Field { receiver, .. } => self.all(receiver.as_deref()),
            Length(operand) | Convert(operand) | Box(operand) | Unbox(operand) => self.expression(operand),
            Unary { operand, .. } | Cast { operand, .. } | InstanceOf { operand, .. } => self.expression(operand),
            Step { target, .. } => self.expression(target),
            Element { array: left, index: right } | Binary { left, right, .. } => self.all([&**left, right]),
            Assign { target, value } => self.all([&**target, value]),
            Compound(compound) => self.all([&compound.target, &compound.value]),
            Conditional { condition, then, otherwise } => self.all([&**condition, then, otherwise]),
            NewArray(operands) | ArrayOf(operands) | Concatenate(operands) | Print(operands) => self.all(operands),
            Call(call) => self.all(call.receiver.iter().chain(&call.arguments)),
            New(construction) => self.of_construction(construction),
            Switch(switch) => self.of_switch(switch),
        }
    }

    fn of_construction(&mut self, construction: &'a Construction) {
        self.all(construction.outer.iter().chain(&construction.arguments));
    }

    fn of_switch(&mut self, switch: &'a Switch) {
        self.expression(&switch.selector);
        for case in &switch.cases {
            self.all(&case.guard);
            self.all(&case.body);
        }
    }
}
