//! The three sorts of node: expressions, places and statements, each with its exact meaning.
//!
//! Operands are evaluated from left to right, in the order of their fields. The [`Checks`] of a node come after all of
//! its operands, as in Java; one that fails throws Java's exception. A check that is not asked for must be unable to
//! fail. Nothing converts by itself, except that `boolean`, `byte`, `short` and `char` values are words like an `int`,
//! and may stand wherever one is wanted.

use std::ops::BitOr;
use std::sync::Arc;

use super::{ClassId, FieldId, LabelId, LocalId, MethodId, Position};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Void,
    /// True is -1 and false is 0.
    Boolean,
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
    Reference,
}

#[derive(Clone, Debug)]
pub struct Expression {
    pub kind: ExpressionKind,
    /// The type of the result: `Boolean` for a comparison, `Void` for a call that yields nothing.
    pub ty: Type,
    pub position: Position,
}

#[derive(Clone, Debug)]
pub enum ExpressionKind {
    Constant(Constant),
    Read(Place),
    /// Evaluates the operands of `place`, then `value`; makes the place's checks; stores, and yields the value.
    Assign {
        place: Place,
        value: Box<Expression>,
    },
    /// Evaluates the operands of `place`, makes its checks and reads it; then evaluates `operand`, and stores
    /// `(ty) ((update.operation_type) old OPERATOR operand)`. The place is primitive.
    Update {
        place: Place,
        update: Update,
        operand: Box<Expression>,
    },
    /// The length of an array. Checks `NULL`.
    Length {
        array: Box<Expression>,
        checks: Checks,
    },
    Unary {
        operator: UnaryOperator,
        operand: Box<Expression>,
    },
    /// Both operands have the same type, but the count of a shift is always an `int`. Checks `ZERO`.
    Binary {
        operator: BinaryOperator,
        left: Box<Expression>,
        right: Box<Expression>,
        checks: Checks,
    },
    /// Java's conversion from one numeric type to another, the type of this node.
    Convert(Box<Expression>),
    /// `&&` and `||`, which evaluate `right` only if `left` does not decide.
    Logical {
        operator: LogicalOperator,
        left: Box<Expression>,
        right: Box<Expression>,
    },
    Conditional {
        condition: Box<Expression>,
        then: Box<Expression>,
        otherwise: Box<Expression>,
    },
    /// A receiver is the first argument. Checks `NULL` on it, or `INITIALIZED` on the class of a static method.
    Call {
        callee: Callee,
        arguments: Vec<Expression>,
        checks: Checks,
    },
    /// A fresh object with every field zero. Its constructor is an ordinary call. Checks `INITIALIZED`.
    New {
        class: ClassId,
        checks: Checks,
    },
    /// `new int[a][b][]`: `class` is that of the result, with a length for each of its first dimensions.
    /// Throws if one is negative.
    NewArray {
        class: ClassId,
        lengths: Vec<Expression>,
    },
    /// A fresh array of `class` that holds `elements`.
    ArrayOf {
        class: ClassId,
        elements: Vec<Expression>,
    },
    /// False for null.
    InstanceOf {
        value: Box<Expression>,
        class: ClassId,
    },
    /// Yields `value`, or throws if it is neither null nor an instance of `class`.
    Cast {
        value: Box<Expression>,
        class: ClassId,
    },
    /// Yields `value`, or throws if it is null.
    NonNull(Box<Expression>),
    /// Runs `statements`, then yields `value`, with `locals` in scope in both. The statements may loop, throw and
    /// catch, but no `Break`, `Continue` or `Return` leaves them.
    Block {
        locals: Vec<LocalId>,
        statements: Vec<Statement>,
        value: Box<Expression>,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub enum Constant {
    /// Also a `boolean`, `byte`, `short` or `char`.
    Int(i32),
    Long(i64),
    Float(f32),
    Double(f64),
    Null,
    /// UTF-16 code units. Equal constants are the same object.
    String(Arc<[u16]>),
    /// The `java.lang.Class` object.
    Class(ClassId),
}

/// A variable. Its type is that of the expression that reads or writes it.
#[derive(Clone, Debug)]
pub enum Place {
    Local(LocalId),
    /// Checks `INITIALIZED`, on the class that declares the field.
    Static {
        field: FieldId,
        checks: Checks,
    },
    /// Checks `NULL`.
    Field {
        object: Box<Expression>,
        field: FieldId,
        checks: Checks,
    },
    /// Checks `NULL`, then `BOUNDS`, then, when a reference is stored, `STORE`.
    Element {
        array: Box<Expression>,
        index: Box<Expression>,
        checks: Checks,
    },
}

/// How `+=`, `++` and their kin compute.
#[derive(Clone, Copy, Debug)]
pub struct Update {
    /// Not a comparison.
    pub operator: BinaryOperator,
    /// The type in which the operator works; the operand has it already, unless it is the count of a shift.
    pub operation_type: Type,
    /// Whether the result is the value before the store, as for `i++`, or after it.
    pub yields_old: bool,
    /// `ZERO`, for a division.
    pub checks: Checks,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Callee {
    Direct(MethodId),
    /// Whichever method implements this one, which may be abstract or an interface's, in the receiver's class.
    Virtual(MethodId),
    /// The `native` method of `mjc.runtime.Machine` with this name.
    Native(&'static str),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOperator {
    Negate,
    /// Flips every bit: both `~` and `!`.
    Not,
}

/// Java's operators. `And`, `Or` and `Xor` also take booleans; `Equal` and `NotEqual` take any type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BinaryOperator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
    ShiftRightUnsigned,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LogicalOperator {
    And,
    Or,
}

/// A set of run-time checks. A node ignores those that do not concern it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Checks(u8);

#[derive(Clone, Debug)]
pub struct Statement {
    pub kind: StatementKind,
    pub position: Position,
}

#[derive(Clone, Debug)]
pub enum StatementKind {
    /// Evaluates the expression for its effect.
    Evaluate(Expression),
    /// Every local but a parameter is listed by exactly one block, which encloses all its uses. It holds no
    /// particular value until it is assigned.
    Block {
        locals: Vec<LocalId>,
        statements: Vec<Statement>,
    },
    If {
        condition: Expression,
        then: Box<Statement>,
        otherwise: Option<Box<Statement>>,
    },
    /// Repeats `body` and `update` while `condition` holds, which is tested before the first round if `tests_first`.
    /// `Break(label)` leaves the loop and `Continue(label)` goes to `update`.
    Loop {
        label: LabelId,
        tests_first: bool,
        condition: Expression,
        body: Box<Statement>,
        update: Vec<Statement>,
    },
    /// `Break(label)` leaves it.
    Labeled {
        label: LabelId,
        body: Box<Statement>,
    },
    Break(LabelId),
    Continue(LabelId),
    /// Enters the case that lists the `int` value, or else the default case if there is one, and falls through from
    /// each case into the next. `Break(label)` leaves it.
    Switch {
        label: LabelId,
        value: Expression,
        cases: Vec<Case<Statement>>,
    },
    Return(Option<Expression>),
    /// Throws a `Throwable`, which must not be null.
    Throw(Expression),
    /// If `body` throws anything, stores it in `exception`, a local of an enclosing block, and runs `handler`.
    /// Jumps may leave either part.
    Try {
        body: Box<Statement>,
        exception: LocalId,
        handler: Box<Statement>,
    },
    /// Initialises the class: see [`super::Class::initializer`].
    Initialize(ClassId),
}

#[derive(Clone, Debug)]
pub struct Case<Body> {
    /// No value is listed twice in a switch.
    pub values: Vec<i32>,
    pub is_default: bool,
    pub body: Body,
}

impl Type {
    pub fn name(self) -> &'static str {
        match self {
            Type::Void => "void",
            Type::Boolean => "boolean",
            Type::Byte => "byte",
            Type::Short => "short",
            Type::Char => "char",
            Type::Int => "int",
            Type::Long => "long",
            Type::Float => "float",
            Type::Double => "double",
            Type::Reference => "reference",
        }
    }

    /// How many machine words a value takes.
    pub fn words(self) -> i32 {
        match self {
            Type::Void => 0,
            Type::Long | Type::Double => 2,
            _ => 1,
        }
    }

    pub fn is_floating(self) -> bool {
        matches!(self, Type::Float | Type::Double)
    }
}

impl BinaryOperator {
    pub fn is_comparison(self) -> bool {
        use BinaryOperator::*;
        matches!(self, Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual)
    }

    /// Whether the operator, applied to operands of type `ty`, throws when the right one is zero.
    pub fn can_divide_by_zero(self, ty: Type) -> bool {
        matches!(self, BinaryOperator::Divide | BinaryOperator::Remainder) && !ty.is_floating()
    }
}

impl Checks {
    pub const NONE: Checks = Checks(0);
    /// The object, array or receiver is not null.
    pub const NULL: Checks = Checks(1);
    /// The index is not negative.
    pub const LOWER_BOUND: Checks = Checks(2);
    /// The index is below the array's length.
    pub const UPPER_BOUND: Checks = Checks(32);
    pub const BOUNDS: Checks = Checks(Checks::LOWER_BOUND.0 | Checks::UPPER_BOUND.0);
    /// The value stored fits the array's element class.
    pub const STORE: Checks = Checks(4);
    /// An integer divisor is not zero.
    pub const ZERO: Checks = Checks(8);
    /// The class is initialised first.
    pub const INITIALIZED: Checks = Checks(16);

    pub fn contains(self, checks: Checks) -> bool {
        self.0 & checks.0 == checks.0
    }

    pub fn intersects(self, checks: Checks) -> bool {
        self.0 & checks.0 != 0
    }

    pub fn without(self, checks: Checks) -> Checks {
        Checks(self.0 & !checks.0)
    }
}

impl BitOr for Checks {
    type Output = Checks;

    fn bitor(self, other: Checks) -> Checks {
        Checks(self.0 | other.0)
    }
}
