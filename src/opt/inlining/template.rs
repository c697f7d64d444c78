//! A method's body as one expression, ready to be copied to where it is called.
//!
//! ```text
//! if (n < 0) return -1; return 1;           n < 0 ? -1 : 1
//! while (c) if (d) return n; return 0;      { L: { while (c) if (d) { r = n; break L; } r = 0; } yield r; }
//! ```
//!
//! A `return` at the end becomes the value, and one in a branch becomes a conditional, so that most results stay on
//! the stack. Any other stores the result and breaks out.

use mjc_tree::*;

use crate::walk::{Subtree, take};

pub struct Template {
    pub locals: Vec<Local>,
    pub value: Expression,
    /// In nodes.
    pub size: usize,
    pub work: Work,
}

/// What a method spends its time on, as far as that bears on the gain from inlining it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Work {
    /// Mostly the growing of a buffer: seldom run, and slow anyway.
    MakesArray,
    /// The call is a small part of its cost.
    Loops,
    /// In the caller, the object may turn out not to be needed.
    MakesObject,
    Other,
}

impl Template {
    pub fn new(mut body: Body, method: &Method) -> Template {
        let (work, statement) = (Work::of(&mut body, method), take(&mut body.statement));
        let mut value = Conversion { body: &mut body, result: method.result }.value_of(statement);
        Template { locals: body.locals, size: Subtree::Expression(&mut value).size(), value, work }
    }
}

impl Work {
    fn of(body: &mut Body, method: &Method) -> Work {
        let mut has = |test: fn(&mut Subtree<'_>) -> bool| Subtree::of(body).any(test);
        if has(|node| matches!(node.expression(), Some(ExpressionKind::NewArray { .. }))) {
            return Work::MakesArray;
        }
        let makes_object = has(|node| matches!(node.expression(), Some(ExpressionKind::New { .. })));
        if (makes_object || method.name == "<init>") && !has(|node| node.branches()) {
            return Work::MakesObject;
        }
        if Subtree::of(body).has_loop() { Work::Loops } else { Work::Other }
    }
}

struct Conversion<'a> {
    body: &'a mut Body,
    result: Type,
}

impl Conversion<'_> {
    /// What the method yields if `statement` is the last that it runs.
    fn value_of(&mut self, mut statement: Statement) -> Expression {
        let at = statement.position;
        if !has_return(&mut statement) {
            return Expression::block(Vec::new(), vec![statement], Expression::zero(self.result));
        }
        let value = match statement.kind {
            StatementKind::Return(Some(value)) => return value,
            StatementKind::Return(None) => Expression::zero(Type::Void),
            StatementKind::If { condition, then, otherwise } => {
                let otherwise = otherwise.map_or_else(|| Statement::sequence(Vec::new()), |otherwise| *otherwise);
                Expression::conditional(condition, self.value_of(*then), self.value_of(otherwise))
            }
            StatementKind::Block { locals, mut statements } => {
                let first_return = statements.iter_mut().position(has_return).unwrap_or(0);
                let mut rest = statements.split_off(first_return);
                let value = self.value_of_sequence(rest.remove(0), rest);
                Expression::block(locals, statements, value)
            }
            _ => self.through_label(statement),
        };
        Expression { ty: self.result, ..value.at(at) }
    }

    /// `first` has a `return`. If it is an `if` of which one branch surely leaves, `rest` moves into the other.
    fn value_of_sequence(&mut self, mut first: Statement, rest: Vec<Statement>) -> Expression {
        if rest.is_empty() {
            return self.value_of(first);
        }
        let completing = match &mut first.kind {
            StatementKind::If { then, otherwise, .. } if leaves(then) => {
                otherwise.get_or_insert_with(|| Statement::sequence(Vec::new()).into())
            }
            StatementKind::If { then, otherwise: Some(otherwise), .. } if leaves(otherwise) => then,
            _ => return self.through_label(Statement::sequence([first].into_iter().chain(rest).collect())),
        };
        **completing = Statement::sequence([take(completing)].into_iter().chain(rest).collect());
        self.value_of(first)
    }

    /// Turns each `return` into a store of the result and a `break`.
    fn through_label(&mut self, mut statement: Statement) -> Expression {
        let (label, ty) = (self.body.add_label(), self.result);
        let result = (ty != Type::Void).then(|| self.body.add_temporary(ty));
        Subtree::Statement(&mut statement).for_each(&mut |node| {
            let Some(kind @ StatementKind::Return(_)) = node.statement() else { return };
            let StatementKind::Return(value) = std::mem::replace(kind, StatementKind::Break(label)) else { return };
            if let Some(value) = value {
                let keep = match result {
                    Some(result) => Statement::assign(Place::Local(result), value),
                    None => Statement::evaluate(value),
                };
                *kind = Statement::sequence(vec![keep, Statement::new(StatementKind::Break(label))]).kind;
            }
        });
        let value = result.map_or(Expression::zero(Type::Void), |result| Expression::local(result, ty));
        Expression::block(Vec::from_iter(result), vec![Statement::labeled(label, statement)], value)
    }
}

fn has_return(statement: &mut Statement) -> bool {
    Subtree::Statement(statement).any(|node| matches!(node.statement(), Some(StatementKind::Return(_))))
}

/// Whether it is plain that the statement leaves the method.
fn leaves(statement: &Statement) -> bool {
    match &statement.kind {
        StatementKind::Return(_) | StatementKind::Throw(_) => true,
        StatementKind::Block { statements, .. } => statements.last().is_some_and(leaves),
        StatementKind::If { then, otherwise: Some(otherwise), .. } => leaves(then) && leaves(otherwise),
        _ => false,
    }
}
