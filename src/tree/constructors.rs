//! Constructors for nodes. They work out the type and ask for every check that Java makes.
//! A node starts without a position, which `at` gives it; one that calls or can throw needs one.

use super::*;

impl Expression {
    pub fn new(kind: ExpressionKind, ty: Type) -> Expression {
        Expression { kind, ty, position: Position::NONE }
    }

    pub fn at(self, position: Position) -> Expression {
        Expression { position, ..self }
    }

    pub fn constant(constant: Constant, ty: Type) -> Expression {
        Expression::new(ExpressionKind::Constant(constant), ty)
    }

    pub fn int(value: i32) -> Expression {
        Expression::constant(Constant::Int(value), Type::Int)
    }

    pub fn boolean(value: bool) -> Expression {
        Expression::constant(Constant::Int(-i32::from(value)), Type::Boolean)
    }

    pub fn string(text: &str) -> Expression {
        Expression::constant(Constant::String(text.encode_utf16().collect()), Type::Reference)
    }

    pub fn class(class: ClassId) -> Expression {
        Expression::constant(Constant::Class(class), Type::Reference)
    }

    /// The value that a field of type `ty` starts with. For `Void`, an expression that does nothing.
    pub fn zero(ty: Type) -> Expression {
        let constant = match ty {
            Type::Long => Constant::Long(0),
            Type::Float => Constant::Float(0.0),
            Type::Double => Constant::Double(0.0),
            Type::Reference => Constant::Null,
            _ => Constant::Int(0),
        };
        Expression::constant(constant, ty)
    }

    pub fn read(place: Place, ty: Type) -> Expression {
        Expression::new(ExpressionKind::Read(place), ty)
    }

    pub fn local(local: LocalId, ty: Type) -> Expression {
        Expression::read(Place::Local(local), ty)
    }

    pub fn assign(place: Place, value: Expression) -> Expression {
        let ty = value.ty;
        Expression::new(ExpressionKind::Assign { place, value: Box::new(value) }, ty)
    }

    /// `place OPERATOR= operand`, where the place has type `ty`.
    pub fn update(place: Place, ty: Type, update: Update, operand: Expression) -> Expression {
        Expression::new(ExpressionKind::Update { place, update, operand: Box::new(operand) }, ty)
    }

    pub fn length(array: Expression) -> Expression {
        Expression::new(ExpressionKind::Length { array: Box::new(array), checks: Checks::NULL }, Type::Int)
    }

    pub fn unary(operator: UnaryOperator, operand: Expression) -> Expression {
        let ty = promoted(operand.ty);
        Expression::new(ExpressionKind::Unary { operator, operand: Box::new(operand) }, ty)
    }

    pub fn binary(operator: BinaryOperator, left: Expression, right: Expression) -> Expression {
        let ty = if operator.is_comparison() { Type::Boolean } else { promoted(left.ty) };
        let checks = zero_check(operator, ty);
        Expression::new(ExpressionKind::Binary { operator, left: Box::new(left), right: Box::new(right), checks }, ty)
    }

    /// Converts between numeric types; leaves a value of type `ty` as it is.
    pub fn convert(self, ty: Type) -> Expression {
        if self.ty == ty { self } else { Expression::new(ExpressionKind::Convert(Box::new(self)), ty) }
    }

    pub fn logical(operator: LogicalOperator, left: Expression, right: Expression) -> Expression {
        let kind = ExpressionKind::Logical { operator, left: Box::new(left), right: Box::new(right) };
        Expression::new(kind, Type::Boolean)
    }

    pub fn conditional(condition: Expression, then: Expression, otherwise: Expression) -> Expression {
        let ty = then.ty;
        let [condition, then, otherwise] = [condition, then, otherwise].map(Box::new);
        Expression::new(ExpressionKind::Conditional { condition, then, otherwise }, ty)
    }

    pub fn call(callee: Callee, arguments: Vec<Expression>, checks: Checks, result: Type) -> Expression {
        Expression::new(ExpressionKind::Call { callee, arguments, checks }, result)
    }

    pub fn new_object(class: ClassId) -> Expression {
        Expression::new(ExpressionKind::New { class, checks: Checks::INITIALIZED }, Type::Reference)
    }

    pub fn new_array(class: ClassId, lengths: Vec<Expression>) -> Expression {
        Expression::new(ExpressionKind::NewArray { class, lengths }, Type::Reference)
    }

    pub fn array_of(class: ClassId, elements: Vec<Expression>) -> Expression {
        Expression::new(ExpressionKind::ArrayOf { class, elements }, Type::Reference)
    }

    pub fn instance_of(self, class: ClassId) -> Expression {
        Expression::new(ExpressionKind::InstanceOf { value: Box::new(self), class }, Type::Boolean)
    }

    pub fn cast(self, class: ClassId) -> Expression {
        Expression::new(ExpressionKind::Cast { value: Box::new(self), class }, Type::Reference)
    }

    pub fn non_null(self) -> Expression {
        Expression::new(ExpressionKind::NonNull(Box::new(self)), Type::Reference)
    }

    pub fn block(locals: Vec<LocalId>, statements: Vec<Statement>, value: Expression) -> Expression {
        let ty = value.ty;
        Expression::new(ExpressionKind::Block { locals, statements, value: Box::new(value) }, ty)
    }
}

impl Update {
    pub fn new(operator: BinaryOperator, operation_type: Type, yields_old: bool) -> Update {
        Update { operator, operation_type, yields_old, checks: zero_check(operator, operation_type) }
    }
}

impl Place {
    pub fn static_field(field: FieldId) -> Place {
        Place::Static { field, checks: Checks::INITIALIZED }
    }

    pub fn field(object: Expression, field: FieldId) -> Place {
        Place::Field { object: Box::new(object), field, checks: Checks::NULL }
    }
}

impl Statement {
    pub fn new(kind: StatementKind) -> Statement {
        Statement { kind, position: Position::NONE }
    }

    pub fn at(self, position: Position) -> Statement {
        Statement { position, ..self }
    }

    /// Stands where its expression does.
    pub fn evaluate(expression: Expression) -> Statement {
        Statement { position: expression.position, kind: StatementKind::Evaluate(expression) }
    }

    pub fn assign(place: Place, value: Expression) -> Statement {
        Statement::evaluate(Expression::assign(place, value))
    }

    pub fn block(locals: Vec<LocalId>, statements: Vec<Statement>) -> Statement {
        Statement::new(StatementKind::Block { locals, statements })
    }

    pub fn sequence(statements: Vec<Statement>) -> Statement {
        Statement::block(Vec::new(), statements)
    }

    pub fn if_else(condition: Expression, then: Statement, otherwise: Option<Statement>) -> Statement {
        Statement::new(StatementKind::If { condition, then: Box::new(then), otherwise: otherwise.map(Box::new) })
    }

    pub fn labeled(label: LabelId, body: Statement) -> Statement {
        Statement::new(StatementKind::Labeled { label, body: Box::new(body) })
    }

    pub fn try_catch(body: Statement, exception: LocalId, handler: Statement) -> Statement {
        Statement::new(StatementKind::Try { body: Box::new(body), exception, handler: Box::new(handler) })
    }
}

fn promoted(ty: Type) -> Type {
    if matches!(ty, Type::Byte | Type::Short | Type::Char) { Type::Int } else { ty }
}

fn zero_check(operator: BinaryOperator, ty: Type) -> Checks {
    if operator.can_divide_by_zero(ty) { Checks::ZERO } else { Checks::NONE }
}
