//! What a lambda or a local class uses of the code around it.
//!
//! Closures are flat: each holds its own copy of every local and every enclosing instance that it needs, including
//! those that it only hands on to the closures it creates.
//!
//! ```text
//! (a) -> (b) -> a + b + n + size      the inner lambda captures a, n and this; the outer one n and this
//! ```

use std::rc::Rc;

use mjc_check::symbols::{ClassId, LambdaId, LocalId, Nesting};
use mjc_check::typed::{Body, Construction, Expression, ExpressionKind, Node, Statement, StatementKind, SwitchCase};
use mjc_tree::OrderedSet;
use rustc_hash::FxHashSet;

use super::Context;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Capture {
    Local(LocalId),
    This(ClassId),
}

pub type Captures = OrderedSet<Capture>;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Closure {
    Class(ClassId),
    /// With the class in whose text it stands.
    Lambda(LambdaId, ClassId),
}

impl Context<'_> {
    /// In the order of first use.
    pub fn captures(&mut self, closure: Closure) -> Rc<Captures> {
        if let Some(known) = self.tables.captures.get(&closure) {
            return known.clone();
        }
        let (Closure::Class(class) | Closure::Lambda(_, class)) = closure;
        let mut uses = Uses::new(self, class);
        match closure {
            Closure::Class(class) => uses.class_body(class),
            Closure::Lambda(lambda, _) => uses.body(&uses.context.checked.bodies()[lambda].body.clone()),
        }
        let captures = Rc::new(uses.free());
        self.tables.captures.insert(closure, Rc::clone(&captures));
        captures
    }

    /// What statements in the text of `class` use without declaring it.
    pub fn free_in(&mut self, statements: &[Statement], class: ClassId) -> Captures {
        let mut uses = Uses::new(self, class);
        statements.iter().for_each(|statement| uses.node(statement.into()));
        uses.free()
    }

    pub fn is_closure(&self, class: ClassId) -> bool {
        matches!(self.checked.symbols()[class].nesting, Nesting::Local | Nesting::Anonymous)
    }

    /// Whether the text of `class` is that of `outer`, or lies within it.
    pub fn is_within(&self, class: ClassId, outer: ClassId) -> bool {
        std::iter::successors(Some(class), |&class| self.checked.symbols()[class].outer).any(|class| class == outer)
    }
}

struct Uses<'a, 'b> {
    context: &'a mut Context<'b>,
    /// The class in whose text the walk is.
    class: ClassId,
    used: Captures,
    /// What the closure declares itself.
    own: FxHashSet<Capture>,
}

impl<'a, 'b> Uses<'a, 'b> {
    fn new(context: &'a mut Context<'b>, class: ClassId) -> Uses<'a, 'b> {
        Uses { context, class, used: Captures::default(), own: FxHashSet::default() }
    }

    fn free(self) -> Captures {
        self.used.into_iter().filter(|capture| !self.own.contains(capture)).collect()
    }

    fn class_body(&mut self, class: ClassId) {
        self.class = class;
        self.own.insert(Capture::This(class));
        let initializers = self.context.checked.initializers(class);
        initializers.of_instance.iter().for_each(|statement| self.node(statement.into()));
        for (_, body) in self.context.checked.bodies().of_class(class) {
            self.body(&body);
        }
        for member in self.context.checked.symbols().member_classes(class) {
            self.class_body(member);
        }
    }

    fn body(&mut self, body: &Body) {
        self.declare(body.parameters.iter().copied());
        body.statements.iter().for_each(|statement| self.node(statement.into()));
    }

    fn node(&mut self, node: Node) {
        match node {
            Node::Statement(statement) => self.statement(statement),
            Node::Expression(expression) => self.expression(expression),
        }
        node.for_each_child(|child| self.node(child));
    }

    fn statement(&mut self, statement: &Statement) {
        self.declare(statement.declared_locals());
        if let StatementKind::ConstructorCall(construction) = &statement.kind {
            self.construction(construction);
        }
    }

    fn expression(&mut self, expression: &Expression) {
        match &expression.kind {
            ExpressionKind::Local(local) if expression.constant.is_none() => self.used.extend([Capture::Local(*local)]),
            ExpressionKind::This(class) => self.used.extend([Capture::This(*class)]),
            ExpressionKind::InstanceOf { pattern, .. } => self.declare(pattern.bindings()),
            ExpressionKind::Switch(switch) => self.declare(switch.cases.iter().flat_map(SwitchCase::bindings)),
            ExpressionKind::New(construction) => self.construction(construction),
            ExpressionKind::Lambda(lambda) => {
                if let Some((local, receiver)) = self.context.checked.bodies()[*lambda].bound.clone().as_deref() {
                    self.declare([*local]);
                    self.node(receiver.into());
                }
                self.used.extend(self.context.captures(Closure::Lambda(*lambda, self.class)).iter());
            }
            _ => {}
        }
    }

    /// Within a local class, its captures are not known yet; there a new instance copies those of the enclosing one.
    fn construction(&mut self, construction: &Construction) {
        let class = self.context.checked.symbols()[construction.constructor].class;
        if !self.context.is_closure(class) {
            return;
        }
        if self.context.is_within(self.class, class) {
            self.used.insert(Capture::This(class));
        } else {
            self.used.extend(self.context.captures(Closure::Class(class)).iter());
        }
    }

    fn declare(&mut self, locals: impl IntoIterator<Item = LocalId>) {
        self.own.extend(locals.into_iter().map(Capture::Local));
    }
}
