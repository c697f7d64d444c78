//! The state of the one method that is being written: its locals, their scopes, and the line that it has reached.

use std::rc::Rc;

use mjc_base::name::Name;
use mjc_check::symbols::{ClassId, LocalId, LocalKind, Symbols};
use mjc_tree::{self as tree, Expression, Local, Place, Position, Statement, StatementKind, Type};
use rustc_hash::FxHashMap;
use ssm_source::Span;

use super::captures::Capture;
use super::declarations::value_type;
use super::finally::Jumps;
use super::lambdas::LambdaClass;
use super::null_messages::Provenance;
use super::{Context, Origin};

pub struct Builder<'a> {
    pub context: Context<'a>,
    pub method: tree::MethodId,
    /// The class in whose text the code stands.
    pub class: ClassId,
    pub receiver: Receiver,
    pub body: tree::Body,
    /// The line of the code last written: see [`Builder::mark_line`].
    pub line: Position,
    pub locals: FxHashMap<LocalId, tree::LocalId>,
    /// For a temporary of the checker's that is read exactly once, the expression to put in its place.
    pub substitutes: FxHashMap<LocalId, Expression>,
    /// The locals of the open scopes, the innermost last.
    scopes: Vec<tree::LocalId>,
    /// Locals whose scope is no block, so that they live as long as the method.
    pattern_bindings: Vec<tree::LocalId>,
    pub jumps: Jumps,
    /// For the element of each open for-each, what a NullPointerException says of where it came from.
    pub element_provenances: FxHashMap<LocalId, Provenance>,
}

/// What the method's first parameter is.
#[derive(Clone)]
pub enum Receiver {
    None,
    Instance,
    UnderConstruction,
    Lambda(Rc<LambdaClass>),
}

impl<'a> Builder<'a> {
    pub fn new(context: Context<'a>, method: tree::MethodId) -> Builder<'a> {
        let header = &context.program[method];
        let Origin::Class(class) = context.tables.origins[&header.class] else {
            unreachable!("a lambda's method belongs to the class around it")
        };
        let locals = header.parameters.iter().map(|&ty| Local { name: None, ty }).collect();
        Builder {
            context,
            method,
            class,
            receiver: Receiver::None,
            line: Position::NONE,
            body: tree::Body { locals, labels: 0, statement: nothing() },
            locals: FxHashMap::default(),
            substitutes: FxHashMap::default(),
            scopes: Vec::new(),
            pattern_bindings: Vec::new(),
            jumps: Jumps::default(),
            element_provenances: FxHashMap::default(),
        }
    }

    pub fn finish(mut self, statement: Statement) -> tree::Body {
        self.pattern_bindings.append(&mut self.scopes);
        tree::Body { statement: block(self.pattern_bindings, vec![statement]), ..self.body }
    }

    /// Writes statements in a scope of their own.
    pub fn scoped(&mut self, write: impl FnOnce(&mut Self) -> Vec<Statement>) -> Statement {
        let mark = self.scopes.len();
        let statements = write(self);
        block(self.scopes.split_off(mark), statements)
    }

    /// Writes an expression, and the statements that precede it, in a scope of their own.
    pub fn scoped_value(&mut self, write: impl FnOnce(&mut Self, &mut Vec<Statement>) -> Expression) -> Expression {
        let (mark, mut statements) = (self.scopes.len(), Vec::new());
        let value = write(self, &mut statements);
        let locals = self.scopes.split_off(mark);
        if locals.is_empty() && statements.is_empty() { value } else { Expression::block(locals, statements, value) }
    }

    /// Declares a local of the source in the innermost scope.
    pub fn declare(&mut self, local: LocalId) -> tree::LocalId {
        let declared = self.add_local(local);
        self.scopes.push(declared);
        declared
    }

    /// Declares the variable of a pattern.
    pub fn declare_binding(&mut self, local: LocalId) -> tree::LocalId {
        let declared = self.add_local(local);
        self.pattern_bindings.push(declared);
        declared
    }

    /// Puts in the innermost scope temporaries that were made while a deeper one was open.
    pub fn adopt(&mut self, temporaries: impl IntoIterator<Item = tree::LocalId>) {
        self.scopes.extend(temporaries);
    }

    fn add_local(&mut self, local: LocalId) -> tree::LocalId {
        let ty = value_type(&self.symbols()[local].ty);
        let added = self.body.add_local(Local { name: self.name_of(local), ty });
        self.locals.insert(local, added);
        added
    }

    pub fn name_of(&self, local: LocalId) -> Option<Name> {
        let local = &self.symbols()[local];
        (local.kind != LocalKind::Temporary).then_some(local.name.clone())
    }

    /// A nameless local in the innermost scope.
    pub fn temporary(&mut self, ty: Type) -> tree::LocalId {
        let temporary = self.body.add_temporary(ty);
        self.scopes.push(temporary);
        temporary
    }

    /// Adds to `statements` the assignment of `value` to a new temporary, and returns an expression that reads it.
    pub fn keep(&mut self, value: Expression, statements: &mut Vec<Statement>) -> Expression {
        let temporary = self.temporary(value.ty);
        statements.push(set(temporary, value));
        self.read(temporary)
    }

    pub fn read(&self, local: tree::LocalId) -> Expression {
        Expression::local(local, self.body[local].ty)
    }

    /// Counts the receiver too.
    pub fn parameter(&self, index: usize) -> Expression {
        self.read(tree::LocalId(index as u32))
    }

    /// Reads a local of the source, which may belong to the code around a lambda or a local class.
    pub fn variable(&mut self, local: LocalId) -> Expression {
        match self.locals.get(&local) {
            Some(&own) => self.read(own),
            None => self.substitutes.remove(&local).unwrap_or_else(|| self.captured(Capture::Local(local))),
        }
    }

    pub fn position(&self, span: Span) -> Position {
        Position::line(self.context.checked.sources().line(span))
    }

    /// As in `javac`, only statements, calls and the parts of `?:` start a line. All else, such as `new` or `a / b`, counts
    /// as part of the line that was started last, and a backtrace says so.
    pub fn mark_line(&mut self, span: Span) -> Position {
        self.line = self.position(span);
        self.line
    }

    pub fn symbols(&self) -> &Symbols {
        self.context.checked.symbols()
    }
}

pub fn nothing() -> Statement {
    Statement::sequence(Vec::new())
}

pub fn is_nothing(statement: &Statement) -> bool {
    matches!(&statement.kind, StatementKind::Block { locals, statements } if locals.is_empty() && statements.is_empty())
}

/// A block, unless a single statement will do.
pub fn block(locals: Vec<tree::LocalId>, mut statements: Vec<Statement>) -> Statement {
    if locals.is_empty() && statements.len() == 1 { statements.remove(0) } else { Statement::block(locals, statements) }
}

pub fn set(local: tree::LocalId, value: Expression) -> Statement {
    Statement::assign(Place::Local(local), value)
}
