//! Expressions. Those that the core tree has too are translated here; the rest go to a file of their own.
//!
//! ```text
//! a + b * 2      (a + (b * 2))
//! SIZE * 2       20, if SIZE is the constant 10
//! ```

use mjc_base::stack::with_room;
use mjc_check::symbols::Constant;
use mjc_check::typed::{self, ExpressionKind as Typed};
use mjc_syntax::ast;
use mjc_tree::{self as tree, BinaryOperator, Expression, LogicalOperator, Statement, Type, UnaryOperator};

use super::builder::Builder;
use super::captures::Capture;
use super::declarations::value_type;
use super::null_messages::{Action, source_of};

impl Builder<'_> {
    pub fn expression(&mut self, expression: &typed::Expression) -> Expression {
        match &expression.constant {
            Some(value) if !self.shows_arithmetic(expression) => constant(value, value_type(&expression.ty)),
            _ => with_room(|| self.computation(expression)),
        }
    }

    pub fn expressions(&mut self, expressions: &[typed::Expression]) -> Vec<Expression> {
        expressions.iter().map(|expression| self.expression(expression)).collect()
    }

    /// An expression whose value nobody wants.
    pub fn effect(&mut self, expression: &typed::Expression) -> Statement {
        match &expression.kind {
            Typed::Step { operator, target, .. } => Statement::evaluate(self.step(*operator, target, false)),
            Typed::Print(operands) => self.lab_print(operands),
            _ => Statement::evaluate(self.expression(expression)),
        }
    }

    /// Operators that the user wrote stay in the tree, for the listing to show and for the optimiser to fold.
    fn shows_arithmetic(&self, expression: &typed::Expression) -> bool {
        let is_operator = match &expression.kind {
            Typed::Unary { operator: ast::UnaryOperator::Negate, operand } => !matches!(operand.kind, Typed::Literal),
            Typed::Unary { .. } | Typed::Binary { .. } | Typed::Conditional { .. } => true,
            _ => false,
        };
        is_operator && !expression.ty.is_reference() && !self.symbols()[self.class].is_library()
    }

    fn computation(&mut self, expression: &typed::Expression) -> Expression {
        let ty = value_type(&expression.ty);
        match &expression.kind {
            // A literal gets here only if it has no value, which is an error. A body with errors is thrown away.
            Typed::Null | Typed::Literal | Typed::Erroneous => Expression::zero(ty),
            Typed::ClassLiteral(ty) => Expression::class(self.context.class_of(ty)),
            Typed::Local(local) => self.variable(*local),
            Typed::This(class) => self.captured(Capture::This(*class)),
            Typed::Field { .. } | Typed::Element { .. } => self.read_place(expression),
            Typed::Length(array) => {
                Expression::length(self.expression(array)).at(self.null_check_at(array, Action::Length, self.line))
            }
            Typed::Call(call) => self.written_call(call),
            Typed::New(construction) => self.new_object(construction),
            Typed::NewArray(lengths) => {
                let class = self.context.class_of(&expression.ty);
                Expression::new_array(class, self.expressions(lengths)).at(self.line)
            }
            Typed::ArrayOf(elements) => {
                Expression::array_of(self.context.class_of(&expression.ty), self.expressions(elements))
            }
            Typed::Unary { operator, operand } => unary(*operator, self.expression(operand)),
            Typed::Binary { operator, left, right } => self.binary(*operator, left, right),
            Typed::Concatenate(operands) => self.concatenate(operands),
            Typed::Conditional { condition, then, otherwise } => {
                let [condition, then, otherwise] = [condition, then, otherwise].map(|part| {
                    self.mark_line(part.span);
                    self.expression(part)
                });
                Expression::conditional(condition, then, otherwise)
            }
            Typed::Assign { target, value } => self.assignment(target, value),
            Typed::Compound(compound) => self.compound(compound),
            Typed::Step { operator, is_prefix, target } => self.step(*operator, target, !is_prefix),
            Typed::Convert(operand) => self.expression(operand).convert(ty),
            Typed::Box(operand) => {
                let value = self.expression(operand);
                self.boxed(value, &operand.ty)
            }
            Typed::Unbox(operand) => {
                let value = self.expression(operand);
                if !matches!(source_of(operand).kind, Typed::Call(_)) {
                    self.mark_line(operand.span.last());
                }
                self.unboxed(value, &expression.ty).at(self.null_check_at(
                    operand,
                    Action::Unbox(&expression.ty),
                    self.line,
                ))
            }
            Typed::Cast { operand, .. } => {
                let value = self.expression(operand);
                match self.context.narrowing(&operand.ty, &expression.ty) {
                    Some(class) => value.cast(class).at(self.line),
                    None => value,
                }
            }
            Typed::InstanceOf { operand, pattern } => {
                let value = self.expression(operand);
                self.test(value, pattern)
            }
            Typed::Lambda(lambda) => self.new_lambda(*lambda),
            Typed::Switch(switch) => self.switch_expression(switch, ty),
            Typed::Print(operands) => {
                Expression::block(Vec::new(), vec![self.lab_print(operands)], Expression::zero(ty))
            }
        }
    }

    fn binary(
        &mut self,
        operator: ast::BinaryOperator,
        left: &typed::Expression,
        right: &typed::Expression,
    ) -> Expression {
        let (first, second) = (self.expression(left), self.expression(right));
        match operator {
            ast::BinaryOperator::And => and(first, second),
            ast::BinaryOperator::Or => or(first, second),
            ast::BinaryOperator::Divide | ast::BinaryOperator::Remainder => {
                Expression::binary(binary_operator(operator), first, second).at(self.line)
            }
            _ => Expression::binary(binary_operator(operator), first, second),
        }
    }
}

pub fn constant(value: &Constant, ty: Type) -> Expression {
    let value = match value {
        Constant::Boolean(value) => return Expression::boolean(*value),
        Constant::Int(value) => tree::Constant::Int(*value),
        Constant::Long(value) => tree::Constant::Long(*value),
        // As in a class file, there is only one NaN, whatever sign the host's division gave it.
        Constant::Float(value) if value.is_nan() => tree::Constant::Float(f32::from_bits(0x7FC0_0000)),
        Constant::Double(value) if value.is_nan() => tree::Constant::Double(f64::from_bits(0x7FF8 << 48)),
        Constant::Float(value) => tree::Constant::Float(*value),
        Constant::Double(value) => tree::Constant::Double(*value),
        Constant::String(text) => tree::Constant::String(text.clone()),
    };
    Expression::constant(value, ty)
}

fn unary(operator: ast::UnaryOperator, operand: Expression) -> Expression {
    match operator {
        ast::UnaryOperator::Plus => operand,
        ast::UnaryOperator::Negate => Expression::unary(UnaryOperator::Negate, operand),
        ast::UnaryOperator::Complement | ast::UnaryOperator::Not => Expression::unary(UnaryOperator::Not, operand),
    }
}

/// The operator that computes the same from two evaluated operands.
pub fn binary_operator(operator: ast::BinaryOperator) -> BinaryOperator {
    use ast::BinaryOperator as Written;
    match operator {
        Written::Multiply => BinaryOperator::Multiply,
        Written::Divide => BinaryOperator::Divide,
        Written::Remainder => BinaryOperator::Remainder,
        Written::Add => BinaryOperator::Add,
        Written::Subtract => BinaryOperator::Subtract,
        Written::ShiftLeft => BinaryOperator::ShiftLeft,
        Written::ShiftRight => BinaryOperator::ShiftRight,
        Written::UnsignedShiftRight => BinaryOperator::ShiftRightUnsigned,
        Written::Less => BinaryOperator::Less,
        Written::LessOrEqual => BinaryOperator::LessOrEqual,
        Written::Greater => BinaryOperator::Greater,
        Written::GreaterOrEqual => BinaryOperator::GreaterOrEqual,
        Written::Equal => BinaryOperator::Equal,
        Written::NotEqual => BinaryOperator::NotEqual,
        Written::BitAnd | Written::And => BinaryOperator::And,
        Written::BitOr | Written::Or => BinaryOperator::Or,
        Written::BitXor => BinaryOperator::Xor,
    }
}

pub fn and(left: Expression, right: Expression) -> Expression {
    Expression::logical(LogicalOperator::And, left, right)
}

pub fn or(left: Expression, right: Expression) -> Expression {
    Expression::logical(LogicalOperator::Or, left, right)
}

/// `value`, cast to `class` if there is one.
pub fn narrowed(value: Expression, class: Option<tree::ClassId>) -> Expression {
    class.into_iter().fold(value, Expression::cast)
}

pub fn is_number(value: Expression, number: i32) -> Expression {
    Expression::binary(BinaryOperator::Equal, value, Expression::int(number))
}

pub fn is_null(value: Expression) -> Expression {
    Expression::binary(BinaryOperator::Equal, value, Expression::zero(Type::Reference))
}

pub fn is_not_null(value: Expression) -> Expression {
    Expression::binary(BinaryOperator::NotEqual, value, Expression::zero(Type::Reference))
}
