//! The algebra of the core tree, and its fold.
//!
//! An [`Algebra`] has a carrier type for each sort of node and a method for each constructor, which receives the
//! results for the node's children. [`fold`] owns the recursion, and visits children in the order of evaluation.

use mjc_base::stack::with_room;

use super::*;

/// What every expression has besides its constructor.
#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub ty: Type,
    pub position: Position,
}

#[rustfmt::skip]
pub trait Algebra {
    type Expression;
    type Place;
    type Statement;

    fn constant(&mut self, node: Node, constant: &Constant) -> Self::Expression;
    fn read(&mut self, node: Node, place: Self::Place) -> Self::Expression;
    fn assign(&mut self, node: Node, place: Self::Place, value: Self::Expression) -> Self::Expression;
    fn update(&mut self, node: Node, place: Self::Place, update: Update, operand: Self::Expression) -> Self::Expression;
    fn length(&mut self, node: Node, array: Self::Expression, checks: Checks) -> Self::Expression;
    fn unary(&mut self, node: Node, operator: UnaryOperator, operand: Self::Expression) -> Self::Expression;
    fn binary(&mut self, node: Node, operator: BinaryOperator, operands: [Self::Expression; 2], checks: Checks)
        -> Self::Expression;
    fn convert(&mut self, node: Node, operand: Self::Expression) -> Self::Expression;
    fn logical(&mut self, node: Node, operator: LogicalOperator, operands: [Self::Expression; 2]) -> Self::Expression;
    fn conditional(&mut self, node: Node, condition: Self::Expression, branches: [Self::Expression; 2])
        -> Self::Expression;
    fn call(&mut self, node: Node, callee: Callee, arguments: Vec<Self::Expression>, checks: Checks)
        -> Self::Expression;
    fn new_object(&mut self, node: Node, class: ClassId, checks: Checks) -> Self::Expression;
    fn new_array(&mut self, node: Node, class: ClassId, lengths: Vec<Self::Expression>) -> Self::Expression;
    fn array_of(&mut self, node: Node, class: ClassId, elements: Vec<Self::Expression>) -> Self::Expression;
    fn instance_of(&mut self, node: Node, value: Self::Expression, class: ClassId) -> Self::Expression;
    fn cast(&mut self, node: Node, value: Self::Expression, class: ClassId) -> Self::Expression;
    fn non_null(&mut self, node: Node, value: Self::Expression) -> Self::Expression;
    fn block_expression(&mut self, node: Node, block: Block<'_, Self::Statement>, value: Self::Expression)
        -> Self::Expression;

    fn local(&mut self, local: LocalId) -> Self::Place;
    fn static_field(&mut self, field: FieldId, checks: Checks) -> Self::Place;
    fn field(&mut self, object: Self::Expression, field: FieldId, checks: Checks) -> Self::Place;
    fn element(&mut self, array: Self::Expression, index: Self::Expression, checks: Checks) -> Self::Place;

    fn evaluate(&mut self, at: Position, expression: Self::Expression) -> Self::Statement;
    fn block(&mut self, at: Position, block: Block<'_, Self::Statement>) -> Self::Statement;
    fn if_else(&mut self, at: Position, condition: Self::Expression, then: Self::Statement,
        otherwise: Option<Self::Statement>) -> Self::Statement;
    fn repeat(&mut self, at: Position, parts: Loop<Self::Expression, Self::Statement>) -> Self::Statement;
    fn labeled(&mut self, at: Position, label: LabelId, body: Self::Statement) -> Self::Statement;
    fn break_out(&mut self, at: Position, label: LabelId) -> Self::Statement;
    fn continue_loop(&mut self, at: Position, label: LabelId) -> Self::Statement;
    fn switch(&mut self, at: Position, label: LabelId, value: Self::Expression, cases: Vec<Case<Self::Statement>>)
        -> Self::Statement;
    fn return_value(&mut self, at: Position, value: Option<Self::Expression>) -> Self::Statement;
    fn throw(&mut self, at: Position, exception: Self::Expression) -> Self::Statement;
    fn try_catch(&mut self, at: Position, body: Self::Statement, exception: LocalId, handler: Self::Statement)
        -> Self::Statement;
    fn initialize(&mut self, at: Position, class: ClassId) -> Self::Statement;
}

/// The parts of a block statement or block expression.
pub struct Block<'tree, S> {
    pub locals: &'tree [LocalId],
    pub statements: Vec<S>,
}

/// The parts of a [`StatementKind::Loop`].
pub struct Loop<E, S> {
    pub label: LabelId,
    pub tests_first: bool,
    pub condition: E,
    pub body: S,
    pub update: Vec<S>,
}

/// Replaces each constructor in `statement` by the algebra's method for it.
pub fn fold<A: Algebra>(algebra: &mut A, statement: &Statement) -> A::Statement {
    Fold(algebra).statement(statement)
}

struct Fold<'a, A>(&'a mut A);

impl<A: Algebra> Fold<'_, A> {
    fn statement(&mut self, statement: &Statement) -> A::Statement {
        let at = statement.position;
        with_room(|| match statement.kind {
            StatementKind::Evaluate(ref expression) => {
                let expression = self.expression(expression);
                self.0.evaluate(at, expression)
            }
            StatementKind::Block { ref locals, ref statements } => {
                let statements = self.statements(statements);
                self.0.block(at, Block { locals, statements })
            }
            StatementKind::If { ref condition, ref then, ref otherwise } => {
                let (condition, then) = (self.expression(condition), self.statement(then));
                let otherwise = otherwise.as_ref().map(|otherwise| self.statement(otherwise));
                self.0.if_else(at, condition, then, otherwise)
            }
            StatementKind::Loop { label, tests_first, ref condition, ref body, ref update } => {
                let condition = self.expression(condition);
                let (body, update) = (self.statement(body), self.statements(update));
                self.0.repeat(at, Loop { label, tests_first, condition, body, update })
            }
            StatementKind::Labeled { label, ref body } => {
                let body = self.statement(body);
                self.0.labeled(at, label, body)
            }
            StatementKind::Break(label) => self.0.break_out(at, label),
            StatementKind::Continue(label) => self.0.continue_loop(at, label),
            StatementKind::Switch { label, ref value, ref cases } => {
                let value = self.expression(value);
                let cases = cases.iter().map(|case| self.case(case)).collect();
                self.0.switch(at, label, value, cases)
            }
            StatementKind::Return(ref value) => {
                let value = value.as_ref().map(|value| self.expression(value));
                self.0.return_value(at, value)
            }
            StatementKind::Throw(ref exception) => {
                let exception = self.expression(exception);
                self.0.throw(at, exception)
            }
            StatementKind::Try { ref body, exception, ref handler } => {
                let (body, handler) = (self.statement(body), self.statement(handler));
                self.0.try_catch(at, body, exception, handler)
            }
            StatementKind::Initialize(class) => self.0.initialize(at, class),
        })
    }

    fn expression(&mut self, expression: &Expression) -> A::Expression {
        let node = Node { ty: expression.ty, position: expression.position };
        with_room(|| match expression.kind {
            ExpressionKind::Constant(ref constant) => self.0.constant(node, constant),
            ExpressionKind::Read(ref place) => {
                let place = self.place(place);
                self.0.read(node, place)
            }
            ExpressionKind::Assign { ref place, ref value } => {
                let (place, value) = (self.place(place), self.expression(value));
                self.0.assign(node, place, value)
            }
            ExpressionKind::Update { ref place, update, ref operand } => {
                let (place, operand) = (self.place(place), self.expression(operand));
                self.0.update(node, place, update, operand)
            }
            ExpressionKind::Length { ref array, checks } => {
                let array = self.expression(array);
                self.0.length(node, array, checks)
            }
            ExpressionKind::Unary { operator, ref operand } => {
                let operand = self.expression(operand);
                self.0.unary(node, operator, operand)
            }
            ExpressionKind::Binary { operator, ref left, ref right, checks } => {
                let operands = [self.expression(left), self.expression(right)];
                self.0.binary(node, operator, operands, checks)
            }
            ExpressionKind::Convert(ref operand) => {
                let operand = self.expression(operand);
                self.0.convert(node, operand)
            }
            ExpressionKind::Logical { operator, ref left, ref right } => {
                let operands = [self.expression(left), self.expression(right)];
                self.0.logical(node, operator, operands)
            }
            ExpressionKind::Conditional { ref condition, ref then, ref otherwise } => {
                let condition = self.expression(condition);
                let branches = [self.expression(then), self.expression(otherwise)];
                self.0.conditional(node, condition, branches)
            }
            ExpressionKind::Call { callee, ref arguments, checks } => {
                let arguments = self.expressions(arguments);
                self.0.call(node, callee, arguments, checks)
            }
            ExpressionKind::New { class, checks } => self.0.new_object(node, class, checks),
            ExpressionKind::NewArray { class, ref lengths } => {
                let lengths = self.expressions(lengths);
                self.0.new_array(node, class, lengths)
            }
            ExpressionKind::ArrayOf { class, ref elements } => {
                let elements = self.expressions(elements);
                self.0.array_of(node, class, elements)
            }
            ExpressionKind::InstanceOf { ref value, class } => {
                let value = self.expression(value);
                self.0.instance_of(node, value, class)
            }
            ExpressionKind::Cast { ref value, class } => {
                let value = self.expression(value);
                self.0.cast(node, value, class)
            }
            ExpressionKind::NonNull(ref value) => {
                let value = self.expression(value);
                self.0.non_null(node, value)
            }
            ExpressionKind::Block { ref locals, ref statements, ref value } => {
                let (statements, value) = (self.statements(statements), self.expression(value));
                self.0.block_expression(node, Block { locals, statements }, value)
            }
        })
    }

    fn place(&mut self, place: &Place) -> A::Place {
        match *place {
            Place::Local(local) => self.0.local(local),
            Place::Static { field, checks } => self.0.static_field(field, checks),
            Place::Field { ref object, field, checks } => {
                let object = self.expression(object);
                self.0.field(object, field, checks)
            }
            Place::Element { ref array, ref index, checks } => {
                let (array, index) = (self.expression(array), self.expression(index));
                self.0.element(array, index, checks)
            }
        }
    }

    fn case(&mut self, case: &Case<Statement>) -> Case<A::Statement> {
        Case { values: case.values.clone(), is_default: case.is_default, body: self.statement(&case.body) }
    }

    fn statements(&mut self, statements: &[Statement]) -> Vec<A::Statement> {
        statements.iter().map(|statement| self.statement(statement)).collect()
    }

    fn expressions(&mut self, expressions: &[Expression]) -> Vec<A::Expression> {
        expressions.iter().map(|expression| self.expression(expression)).collect()
    }
}
