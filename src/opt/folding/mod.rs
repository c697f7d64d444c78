//! Constant folding, as an algebra whose carriers are the tree itself.
//!
//! ```text
//! if (false && n > 0) f(); else g(1 * n + 2 * 3);    g(n + 6);
//! x = n /{zero} 4;                                   x = n / 4;
//! ```
//!
//! Each method builds its node anew from children that are folded already, or something simpler that means the same.
//! Branches that cannot run and values that nobody wants go too. Nothing moves, so the code keeps the source's shape.

pub mod constants;
mod effects;

use mjc_tree::*;

use effects::effects_of;

pub fn fold_in_place(program: &Program, body: &mut Body) {
    fold_with_natives(program, &[], body);
}

/// Also replaces each call of one of the `constant_natives` by its answer.
pub fn fold_with_natives(program: &Program, constant_natives: &[(&str, bool)], body: &mut Body) {
    let mut folding = Folding { program, constant_natives, is_left: vec![false; body.labels as usize] };
    body.statement = fold(&mut folding, &body.statement).statement;
}

struct Folding<'a> {
    program: &'a Program,
    constant_natives: &'a [(&'a str, bool)],
    /// For each label, whether a `Break` names it.
    is_left: Vec<bool>,
}

struct Folded {
    statement: Statement,
    /// False only if the statement after this one is never reached from it.
    completes: bool,
}

impl Algebra for Folding<'_> {
    type Expression = Expression;
    type Place = Place;
    type Statement = Folded;

    fn constant(&mut self, node: Node, constant: &Constant) -> Expression {
        build(node, ExpressionKind::Constant(constant.clone()))
    }

    fn read(&mut self, node: Node, place: Place) -> Expression {
        build(node, ExpressionKind::Read(place))
    }

    fn assign(&mut self, node: Node, place: Place, value: Expression) -> Expression {
        build(node, ExpressionKind::Assign { place, value: value.into() })
    }

    fn update(&mut self, node: Node, place: Place, update: Update, operand: Expression) -> Expression {
        let update = Update { checks: divisor_checks(&operand, update.checks), ..update };
        build(node, ExpressionKind::Update { place, update, operand: operand.into() })
    }

    fn length(&mut self, node: Node, array: Expression, checks: Checks) -> Expression {
        build(node, ExpressionKind::Length { array: array.into(), checks })
    }

    fn unary(&mut self, node: Node, operator: UnaryOperator, operand: Expression) -> Expression {
        match as_constant(&operand).and_then(|operand| constants::unary(operator, operand)) {
            Some(result) => self.constant(node, &result),
            None => build(node, ExpressionKind::Unary { operator, operand: operand.into() }),
        }
    }

    fn binary(
        &mut self,
        node: Node,
        operator: BinaryOperator,
        operands: [Expression; 2],
        checks: Checks,
    ) -> Expression {
        let [left, right] = operands;
        let both = as_constant(&left).zip(as_constant(&right));
        if let Some(result) = both.and_then(|(left, right)| constants::binary(operator, left, right)) {
            return self.constant(node, &result);
        }
        if is_neutral(operator, &right) {
            return in_place_of(node, left);
        }
        if is_commutative(operator) && is_neutral(operator, &left) {
            return in_place_of(node, right);
        }
        let checks = divisor_checks(&right, checks);
        build(node, ExpressionKind::Binary { operator, left: left.into(), right: right.into(), checks })
    }

    fn convert(&mut self, node: Node, operand: Expression) -> Expression {
        match as_constant(&operand).and_then(|operand| constants::convert(operand, node.ty)) {
            Some(result) => self.constant(node, &result),
            None => build(node, ExpressionKind::Convert(operand.into())),
        }
    }

    fn logical(&mut self, node: Node, operator: LogicalOperator, [left, right]: [Expression; 2]) -> Expression {
        let deciding = operator == LogicalOperator::Or;
        match (truth(&left), truth(&right)) {
            (Some(truth), _) => in_place_of(node, if truth == deciding { left } else { right }),
            (_, Some(truth)) if truth != deciding => in_place_of(node, left),
            _ => build(node, ExpressionKind::Logical { operator, left: left.into(), right: right.into() }),
        }
    }

    fn conditional(&mut self, node: Node, condition: Expression, branches: [Expression; 2]) -> Expression {
        let [then, otherwise] = branches.map(Box::new);
        match truth(&condition) {
            Some(truth) => in_place_of(node, if truth { *then } else { *otherwise }),
            None => build(node, ExpressionKind::Conditional { condition: condition.into(), then, otherwise }),
        }
    }

    fn call(&mut self, node: Node, callee: Callee, arguments: Vec<Expression>, mut checks: Checks) -> Expression {
        if let Callee::Direct(method) = callee {
            checks = self.class_checks(self.program[method].class, checks);
        } else if let Callee::Native(name) = &callee
            && let Some(&(_, answer)) = self.constant_natives.iter().find(|&&(native, _)| *name == native)
        {
            return Expression::boolean(answer).at(node.position);
        }
        build(node, ExpressionKind::Call { callee, arguments, checks })
    }

    fn new_object(&mut self, node: Node, class: ClassId, checks: Checks) -> Expression {
        build(node, ExpressionKind::New { class, checks: self.class_checks(class, checks) })
    }

    fn new_array(&mut self, node: Node, class: ClassId, lengths: Vec<Expression>) -> Expression {
        build(node, ExpressionKind::NewArray { class, lengths })
    }

    fn array_of(&mut self, node: Node, class: ClassId, elements: Vec<Expression>) -> Expression {
        build(node, ExpressionKind::ArrayOf { class, elements })
    }

    fn instance_of(&mut self, node: Node, value: Expression, class: ClassId) -> Expression {
        build(node, ExpressionKind::InstanceOf { value: value.into(), class })
    }

    fn cast(&mut self, node: Node, value: Expression, class: ClassId) -> Expression {
        match as_constant(&value) {
            Some(Constant::Null) => value,
            _ => build(node, ExpressionKind::Cast { value: value.into(), class }),
        }
    }

    fn non_null(&mut self, node: Node, value: Expression) -> Expression {
        build(node, ExpressionKind::NonNull(value.into()))
    }

    fn block_expression(&mut self, node: Node, block: Block<'_, Folded>, value: Expression) -> Expression {
        let (statements, _) = sequence(block.statements);
        if statements.is_empty() && block.locals.is_empty() {
            return in_place_of(node, value);
        }
        build(node, ExpressionKind::Block { locals: block.locals.to_vec(), statements, value: value.into() })
    }

    fn local(&mut self, local: LocalId) -> Place {
        Place::Local(local)
    }

    fn static_field(&mut self, field: FieldId, checks: Checks) -> Place {
        Place::Static { field, checks: self.class_checks(self.program[field].class, checks) }
    }

    fn field(&mut self, object: Expression, field: FieldId, checks: Checks) -> Place {
        Place::Field { object: object.into(), field, checks }
    }

    fn element(&mut self, array: Expression, index: Expression, checks: Checks) -> Place {
        Place::Element { array: array.into(), index: index.into(), checks }
    }

    fn evaluate(&mut self, at: Position, expression: Expression) -> Folded {
        let statement = match <[Statement; 1]>::try_from(effects_of(expression, at)) {
            Ok([only]) => only,
            Err(statements) => Statement::sequence(statements),
        };
        Folded { statement, completes: true }
    }

    fn block(&mut self, at: Position, block: Block<'_, Folded>) -> Folded {
        let (statements, completes) = sequence(block.statements);
        Folded { statement: Statement::block(block.locals.to_vec(), statements).at(at), completes }
    }

    fn if_else(&mut self, at: Position, condition: Expression, then: Folded, otherwise: Option<Folded>) -> Folded {
        let otherwise = otherwise.filter(|otherwise| !otherwise.is_empty());
        match truth(&condition) {
            Some(true) => then.or_at(at),
            Some(false) => otherwise.map_or_else(Folded::empty, |otherwise| otherwise.or_at(at)),
            None if then.is_empty() && otherwise.is_none() => self.evaluate(at, condition),
            None => {
                let completes = then.completes || otherwise.as_ref().is_none_or(|otherwise| otherwise.completes);
                let otherwise = otherwise.map(|otherwise| otherwise.statement);
                Folded { statement: Statement::if_else(condition, then.statement, otherwise).at(at), completes }
            }
        }
    }

    fn repeat(&mut self, at: Position, parts: Loop<Expression, Folded>) -> Folded {
        let Loop { label, tests_first, condition, body, update } = parts;
        if tests_first && truth(&condition) == Some(false) {
            return Folded::empty();
        }
        let completes = truth(&condition) != Some(true) || self.is_left[label.0 as usize];
        let (body, (update, _)) = (body.statement.into(), sequence(update));
        Folded::new(at, StatementKind::Loop { label, tests_first, condition, body, update }, completes)
    }

    fn labeled(&mut self, at: Position, label: LabelId, body: Folded) -> Folded {
        if !self.is_left[label.0 as usize] {
            return body.or_at(at);
        }
        Folded::new(at, StatementKind::Labeled { label, body: body.statement.into() }, true)
    }

    fn break_out(&mut self, at: Position, label: LabelId) -> Folded {
        self.is_left[label.0 as usize] = true;
        Folded::new(at, StatementKind::Break(label), false)
    }

    fn continue_loop(&mut self, at: Position, label: LabelId) -> Folded {
        Folded::new(at, StatementKind::Continue(label), false)
    }

    fn switch(&mut self, at: Position, label: LabelId, value: Expression, cases: Vec<Case<Folded>>) -> Folded {
        if let Some(&Constant::Int(value)) = as_constant(&value) {
            let listed = cases.iter().position(|case| case.values.contains(&value));
            let entered = listed.or(cases.iter().position(|case| case.is_default)).unwrap_or(cases.len());
            let statements = cases.into_iter().skip(entered).map(|case| case.body).collect();
            let body = self.block(at, Block { locals: &[], statements });
            return self.labeled(at, label, body);
        }
        let case = |Case { values, is_default, body }: Case<Folded>| Case { values, is_default, body: body.statement };
        Folded::new(at, StatementKind::Switch { label, value, cases: cases.into_iter().map(case).collect() }, true)
    }

    fn return_value(&mut self, at: Position, value: Option<Expression>) -> Folded {
        Folded::new(at, StatementKind::Return(value), false)
    }

    fn throw(&mut self, at: Position, exception: Expression) -> Folded {
        Folded::new(at, StatementKind::Throw(exception), false)
    }

    fn try_catch(&mut self, at: Position, body: Folded, exception: LocalId, handler: Folded) -> Folded {
        if body.is_empty() {
            return body;
        }
        let completes = body.completes || handler.completes;
        Folded { statement: Statement::try_catch(body.statement, exception, handler.statement).at(at), completes }
    }

    fn initialize(&mut self, at: Position, class: ClassId) -> Folded {
        match self.program.class_to_initialize(class) {
            Some(_) => Folded::new(at, StatementKind::Initialize(class), true),
            None => Folded::empty(),
        }
    }
}

impl Folding<'_> {
    fn class_checks(&self, class: ClassId, checks: Checks) -> Checks {
        let is_needed = checks.contains(Checks::INITIALIZED) && self.program.class_to_initialize(class).is_some();
        if is_needed { checks } else { checks.without(Checks::INITIALIZED) }
    }
}

impl Folded {
    fn new(position: Position, kind: StatementKind, completes: bool) -> Folded {
        Folded { statement: Statement { kind, position }, completes }
    }

    fn empty() -> Folded {
        Folded { statement: Statement::sequence(Vec::new()), completes: true }
    }

    fn is_empty(&self) -> bool {
        matches!(&self.statement.kind, StatementKind::Block { statements, .. } if statements.is_empty())
    }

    /// A statement without a position inherits that of the parent it replaces.
    fn or_at(mut self, at: Position) -> Folded {
        if self.statement.position.line == 0 {
            self.statement.position = at;
        }
        self
    }
}

/// The statements that do something, up to the first that does not complete; and whether they all complete.
fn sequence(folded: Vec<Folded>) -> (Vec<Statement>, bool) {
    let mut statements = Vec::with_capacity(folded.len());
    for Folded { statement, completes } in folded.into_iter().filter(|folded| !folded.is_empty()) {
        statements.push(statement);
        if !completes {
            return (statements, false);
        }
    }
    (statements, true)
}

fn build(node: Node, kind: ExpressionKind) -> Expression {
    Expression { kind, ty: node.ty, position: node.position }
}

fn in_place_of(parent: Node, child: Expression) -> Expression {
    if child.position.line == 0 { child.at(parent.position) } else { child }
}

pub fn as_constant(expression: &Expression) -> Option<&Constant> {
    match &expression.kind {
        ExpressionKind::Constant(constant) => Some(constant),
        _ => None,
    }
}

fn as_integer(expression: &Expression) -> Option<i64> {
    match *as_constant(expression)? {
        Constant::Int(value) => Some(value.into()),
        Constant::Long(value) => Some(value),
        _ => None,
    }
}

fn truth(condition: &Expression) -> Option<bool> {
    as_integer(condition).map(|value| value != 0)
}

fn divisor_checks(divisor: &Expression, checks: Checks) -> Checks {
    if as_integer(divisor).is_some_and(|divisor| divisor != 0) { checks.without(Checks::ZERO) } else { checks }
}

/// Whether `x OPERATOR operand` is `x`. Never for floating point, where `-0.0 + 0.0` is not.
fn is_neutral(operator: BinaryOperator, operand: &Expression) -> bool {
    use BinaryOperator::*;
    matches!(
        (operator, as_integer(operand)),
        (Add | Subtract | Or | Xor | ShiftLeft | ShiftRight | ShiftRightUnsigned, Some(0))
            | (Multiply | Divide, Some(1))
            | (And, Some(-1))
    )
}

fn is_commutative(operator: BinaryOperator) -> bool {
    use BinaryOperator::*;
    matches!(operator, Add | Multiply | And | Or | Xor)
}
