//! Java's table of precedence, and the shunting yard that groups a flat row of operands and operators by it.
//!
//! It does not recurse, so a row may be as long as it likes.

use ssm_source::Span;

use crate::ast::*;
use crate::token::Kind;

#[derive(Clone)]
pub enum Infix {
    Binary(BinaryOperator, Span),
    Assign(Option<BinaryOperator>, Span),
    /// `? then :`
    Conditional(Box<Expression>),
}

/// What may follow an operand.
#[derive(Clone)]
pub enum Continuation {
    Infix(Infix, Expression),
    InstanceOf(Box<Pattern>),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Precedence {
    Assignment,
    Conditional,
    Or,
    And,
    BitOr,
    BitXor,
    BitAnd,
    Equality,
    Relation,
    Shift,
    Sum,
    Product,
}

impl Infix {
    /// The operator that a token of this kind spells.
    pub fn of(kind: Kind, span: Span) -> Option<Infix> {
        use BinaryOperator::*;
        let (binary, assign) =
            (|operator| Infix::Binary(operator, span), |operator| Infix::Assign(Some(operator), span));
        Some(match kind {
            Kind::Star => binary(Multiply),
            Kind::Slash => binary(Divide),
            Kind::Percent => binary(Remainder),
            Kind::Plus => binary(Add),
            Kind::Minus => binary(Subtract),
            Kind::ShiftLeft => binary(ShiftLeft),
            Kind::ShiftRight => binary(ShiftRight),
            Kind::UnsignedShift => binary(UnsignedShiftRight),
            Kind::Less => binary(Less),
            Kind::LessEqual => binary(LessOrEqual),
            Kind::Greater => binary(Greater),
            Kind::GreaterEqual => binary(GreaterOrEqual),
            Kind::Equal => binary(Equal),
            Kind::NotEqual => binary(NotEqual),
            Kind::Ampersand => binary(BitAnd),
            Kind::Caret => binary(BitXor),
            Kind::Bar => binary(BitOr),
            Kind::AndAnd => binary(And),
            Kind::OrOr => binary(Or),
            Kind::Assign => Infix::Assign(None, span),
            Kind::StarAssign => assign(Multiply),
            Kind::SlashAssign => assign(Divide),
            Kind::PercentAssign => assign(Remainder),
            Kind::PlusAssign => assign(Add),
            Kind::MinusAssign => assign(Subtract),
            Kind::ShiftLeftAssign => assign(ShiftLeft),
            Kind::ShiftRightAssign => assign(ShiftRight),
            Kind::UnsignedShiftAssign => assign(UnsignedShiftRight),
            Kind::AmpersandAssign => assign(BitAnd),
            Kind::CaretAssign => assign(BitXor),
            Kind::BarAssign => assign(BitOr),
            _ => return None,
        })
    }

    fn precedence(&self) -> Precedence {
        use BinaryOperator::*;
        match self {
            Infix::Binary(Multiply | Divide | Remainder, _) => Precedence::Product,
            Infix::Binary(Add | Subtract, _) => Precedence::Sum,
            Infix::Binary(ShiftLeft | ShiftRight | UnsignedShiftRight, _) => Precedence::Shift,
            Infix::Binary(Less | LessOrEqual | Greater | GreaterOrEqual, _) => Precedence::Relation,
            Infix::Binary(Equal | NotEqual, _) => Precedence::Equality,
            Infix::Binary(BitAnd, _) => Precedence::BitAnd,
            Infix::Binary(BitXor, _) => Precedence::BitXor,
            Infix::Binary(BitOr, _) => Precedence::BitOr,
            Infix::Binary(And, _) => Precedence::And,
            Infix::Binary(Or, _) => Precedence::Or,
            Infix::Conditional(_) => Precedence::Conditional,
            Infix::Assign(..) => Precedence::Assignment,
        }
    }

    fn apply(self, left: Expression, right: Expression) -> Expression {
        let span = left.span.to(right.span);
        let (left, right) = (Box::new(left), Box::new(right));
        let kind = match self {
            Infix::Binary(operator, operator_span) => ExpressionKind::Binary { operator, operator_span, left, right },
            Infix::Assign(operator, operator_span) => {
                ExpressionKind::Assign { operator, operator_span, target: left, value: right }
            }
            Infix::Conditional(then) => ExpressionKind::Conditional { condition: left, then, otherwise: right },
        };
        Expression { kind, span }
    }
}

/// A row read so far: the operators that still wait for their right operand to end, and the last operand.
#[derive(Clone)]
pub struct Row {
    waiting: Vec<(Expression, Infix)>,
    last: Expression,
}

impl Row {
    pub fn new(first: Expression) -> Row {
        Row { waiting: Vec::new(), last: first }
    }

    pub fn extend(self, continuation: Continuation) -> Row {
        match continuation {
            Continuation::Infix(operator, operand) => {
                let Row { mut waiting, last } = self.apply_before(operator.precedence());
                waiting.push((last, operator));
                Row { waiting, last: operand }
            }
            Continuation::InstanceOf(pattern) => {
                let Row { waiting, last: operand } = self.apply_before(Precedence::Relation);
                let span = operand.span.to(pattern.span);
                let kind = ExpressionKind::InstanceOf(Box::new(InstanceOf { operand, pattern: *pattern }));
                Row { waiting, last: Expression { kind, span } }
            }
        }
    }

    pub fn finish(self) -> Expression {
        self.waiting.into_iter().rfold(self.last, |right, (left, operator)| operator.apply(left, right))
    }

    /// Applies the operators that bind before one of the precedence `next`. Only `?:` and `=` group to the right.
    fn apply_before(self, next: Precedence) -> Row {
        let Row { mut waiting, mut last } = self;
        let binds_first = |earlier: Precedence| earlier > next || earlier == next && next > Precedence::Conditional;
        while let Some((left, operator)) = waiting.pop_if(|(_, operator)| binds_first(operator.precedence())) {
            last = operator.apply(left, last);
        }
        Row { waiting, last }
    }
}
