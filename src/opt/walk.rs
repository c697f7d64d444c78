//! Walking a body in order to change it in place, for the passes that care about a few kinds of node only.
//!
//! What those passes need to know of all the other kinds is asked here, by matches that list every kind. So a new kind
//! of node does not compile until it has been given its children, its place, its label and its branches.

use std::mem;

use mjc_base::stack::with_room;
use mjc_tree::*;

/// An expression or a statement, with all that is below it.
pub enum Subtree<'a> {
    Expression(&'a mut Expression),
    Statement(&'a mut Statement),
}

pub enum LabelUse<'a> {
    Declaration(&'a mut LabelId),
    Jump(&'a mut LabelId),
}

impl Subtree<'_> {
    pub fn of(body: &mut Body) -> Subtree<'_> {
        Subtree::Statement(&mut body.statement)
    }

    /// Visits every node, each before its children.
    pub fn for_each(mut self, visit: &mut impl FnMut(&mut Subtree<'_>)) {
        visit(&mut self);
        self.children(|child| child.for_each(visit));
    }

    /// Whether `test` holds for some node.
    pub fn any(self, test: impl Fn(&mut Subtree<'_>) -> bool) -> bool {
        let mut is_found = false;
        self.for_each(&mut |node| is_found |= test(node));
        is_found
    }

    pub fn has_loop(self) -> bool {
        self.any(|node| matches!(node.statement(), Some(StatementKind::Loop { .. })))
    }

    pub fn has_try(self) -> bool {
        self.any(|node| matches!(node.statement(), Some(StatementKind::Try { .. })))
    }

    /// The number of nodes that take code.
    pub fn size(self) -> usize {
        let mut size = 0;
        self.for_each(&mut |node| {
            let is_free = node.declared().is_some() || matches!(node.statement(), Some(StatementKind::Evaluate(_)));
            size += usize::from(!is_free);
        });
        size
    }

    /// Visits the children in the order of evaluation.
    pub fn children(&mut self, mut visit: impl FnMut(Subtree<'_>)) {
        use ExpressionKind::{Constant, Read};
        match self {
            // Half of all nodes are these leaves.
            Subtree::Expression(Expression { kind: Constant(_) | Read(Place::Local(_)), .. }) => {}
            Subtree::Expression(expression) => with_room(|| children_of_expression(expression, &mut visit)),
            Subtree::Statement(statement) => with_room(|| children_of_statement(statement, &mut visit)),
        }
    }

    pub fn expression(&mut self) -> Option<&mut ExpressionKind> {
        match self {
            Subtree::Expression(expression) => Some(&mut expression.kind),
            Subtree::Statement(_) => None,
        }
    }

    pub fn statement(&mut self) -> Option<&mut StatementKind> {
        match self {
            Subtree::Expression(_) => None,
            Subtree::Statement(statement) => Some(&mut statement.kind),
        }
    }

    pub fn position(&mut self) -> &mut Position {
        match self {
            Subtree::Expression(expression) => &mut expression.position,
            Subtree::Statement(statement) => &mut statement.position,
        }
    }

    /// The variable that this node reads or writes.
    pub fn place(&mut self) -> Option<&mut Place> {
        use ExpressionKind::*;
        match self.expression()? {
            Read(place) | Assign { place, .. } | Update { place, .. } => Some(place),
            Constant(_) | Length { .. } | Unary { .. } | Binary { .. } | Convert(_) | Logical { .. } => None,
            Conditional { .. } | Call { .. } | New { .. } | NewArray { .. } | ArrayOf { .. } => None,
            InstanceOf { .. } | Cast { .. } | NonNull(_) | Block { .. } => None,
        }
    }

    /// The locals of a block of either sort.
    pub fn declared(&mut self) -> Option<&mut Vec<LocalId>> {
        match self {
            Subtree::Expression(Expression { kind: ExpressionKind::Block { locals, .. }, .. })
            | Subtree::Statement(Statement { kind: StatementKind::Block { locals, .. }, .. }) => Some(locals),
            _ => None,
        }
    }

    /// The label that this node declares or jumps to.
    pub fn label(&mut self) -> Option<LabelUse<'_>> {
        use StatementKind::*;
        match self.statement()? {
            Loop { label, .. } | Labeled { label, .. } | Switch { label, .. } => Some(LabelUse::Declaration(label)),
            Break(label) | Continue(label) => Some(LabelUse::Jump(label)),
            Evaluate(_) | Block { .. } | If { .. } | Return(_) | Throw(_) | Try { .. } | Initialize(_) => None,
        }
    }

    /// Whether only the first child is sure to run once this node does.
    pub fn branches(&mut self) -> bool {
        match self {
            Subtree::Expression(expression) => {
                use ExpressionKind::*;
                match expression.kind {
                    Logical { .. } | Conditional { .. } => true,
                    Constant(_) | Read(_) | Assign { .. } | Update { .. } | Length { .. } | Unary { .. } => false,
                    Binary { .. } | Convert(_) | Call { .. } | New { .. } | NewArray { .. } | ArrayOf { .. } => false,
                    InstanceOf { .. } | Cast { .. } | NonNull(_) | Block { .. } => false,
                }
            }
            Subtree::Statement(statement) => {
                use StatementKind::*;
                match statement.kind {
                    If { .. } | Loop { .. } | Switch { .. } | Try { .. } => true,
                    Evaluate(_) | Block { .. } | Labeled { .. } | Break(_) | Continue(_) => false,
                    Return(_) | Throw(_) | Initialize(_) => false,
                }
            }
        }
    }

    /// The class that this node makes sure is initialised.
    pub fn initialized_class(&mut self, program: &Program) -> Option<ClassId> {
        match self.statement() {
            Some(StatementKind::Initialize(class)) => Some(*class),
            _ => self.initialization_check(program).map(|(class, _)| class),
        }
    }

    /// The class and the checks of an expression that checks `INITIALIZED`.
    pub fn initialization_check(&mut self, program: &Program) -> Option<(ClassId, &mut Checks)> {
        use ExpressionKind::*;
        let (class, checks) = match self.expression()? {
            New { class, checks } => (*class, checks),
            Call { callee: Callee::Direct(method), checks, .. } => (program[*method].class, checks),
            Read(place) | Assign { place, .. } | Update { place, .. } => match place {
                Place::Static { field, checks } => (program[*field].class, checks),
                Place::Local(_) | Place::Field { .. } | Place::Element { .. } => return None,
            },
            Constant(_) | Length { .. } | Unary { .. } | Binary { .. } | Convert(_) | Logical { .. } => return None,
            Conditional { .. } | Call { .. } | NewArray { .. } | ArrayOf { .. } => return None,
            InstanceOf { .. } | Cast { .. } | NonNull(_) | Block { .. } => return None,
        };
        checks.contains(Checks::INITIALIZED).then_some((class, checks))
    }
}

/// Replaces an expression by one that is made from it, at the same position unless it is given another.
pub fn rewrite(expression: &mut Expression, make: impl FnOnce(Expression) -> Expression) {
    let position = expression.position;
    let made = make(mem::replace(expression, Expression::zero(Type::Void)));
    *expression = if made.position == Position::NONE { made.at(position) } else { made };
}

pub fn take(statement: &mut Statement) -> Statement {
    mem::replace(statement, Statement::sequence(Vec::new()))
}

/// Whether the local is `this`, which is never null and never assigned.
pub fn is_receiver(locals: &[Local], local: LocalId) -> bool {
    local.0 == 0 && matches!(&locals[0], Local { name: Some(name), ty: Type::Reference } if name == "this")
}

/// Gives every node the position that it would inherit, so that it means the same wherever it is moved.
pub fn fill_in_positions(mut node: Subtree<'_>, outer: Position) {
    if node.position().line == 0 {
        *node.position() = outer;
    }
    let position = *node.position();
    node.children(|child| fill_in_positions(child, position));
}

fn children_of_expression(expression: &mut Expression, visit: &mut impl FnMut(Subtree<'_>)) {
    use ExpressionKind::*;
    let mut operand = |operand: &mut Expression| visit(Subtree::Expression(operand));
    match &mut expression.kind {
        Constant(_) | New { .. } => {}
        Read(place) => operands_of(place, operand),
        Assign { place, value } | Update { place, operand: value, .. } => {
            operands_of(place, &mut operand);
            operand(value);
        }
        Length { array: only, .. } | Unary { operand: only, .. } | Convert(only) => operand(only),
        InstanceOf { value, .. } | Cast { value, .. } | NonNull(value) => operand(value),
        Binary { left, right, .. } | Logical { left, right, .. } => {
            operand(left);
            operand(right);
        }
        Conditional { condition, then, otherwise } => {
            operand(condition);
            operand(then);
            operand(otherwise);
        }
        Call { arguments: all, .. } | NewArray { lengths: all, .. } | ArrayOf { elements: all, .. } => {
            all.iter_mut().for_each(operand);
        }
        Block { statements, value, .. } => {
            statements.iter_mut().for_each(|statement| visit(Subtree::Statement(statement)));
            visit(Subtree::Expression(value));
        }
    }
}

fn operands_of(place: &mut Place, mut visit: impl FnMut(&mut Expression)) {
    match place {
        Place::Local(_) | Place::Static { .. } => {}
        Place::Field { object, .. } => visit(object),
        Place::Element { array, index, .. } => {
            visit(array);
            visit(index);
        }
    }
}

fn children_of_statement(statement: &mut Statement, visit: &mut impl FnMut(Subtree<'_>)) {
    use StatementKind::*;
    match &mut statement.kind {
        Break(_) | Continue(_) | Return(None) | Initialize(_) => {}
        Evaluate(value) | Return(Some(value)) | Throw(value) => visit(Subtree::Expression(value)),
        Block { statements, .. } => statements.iter_mut().map(Subtree::Statement).for_each(visit),
        If { condition, then, otherwise } => {
            visit(Subtree::Expression(condition));
            visit(Subtree::Statement(then));
            otherwise.iter_mut().for_each(|otherwise| visit(Subtree::Statement(otherwise)));
        }
        Loop { condition, body, update, .. } => {
            visit(Subtree::Expression(condition));
            visit(Subtree::Statement(body));
            update.iter_mut().map(Subtree::Statement).for_each(visit);
        }
        Labeled { body, .. } => visit(Subtree::Statement(body)),
        Switch { value, cases, .. } => {
            visit(Subtree::Expression(value));
            cases.iter_mut().for_each(|case| visit(Subtree::Statement(&mut case.body)));
        }
        Try { body, handler, .. } => {
            visit(Subtree::Statement(body));
            visit(Subtree::Statement(handler));
        }
    }
}
