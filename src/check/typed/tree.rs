//! The nodes of the typed tree.

use std::rc::Rc;
use std::sync::Arc;

use mjc_syntax::ast::{BinaryOperator, StepOperator, UnaryOperator};
use ssm_source::Span;

use crate::symbols::{ClassId, Constant, FieldId, LambdaId, LocalId, MethodId, Primitive, Type};

/// A constructor's statements have one [`StatementKind::ConstructorCall`], except in `Object`. That of a
/// record's compact or implicit constructor ends with the assignments to the fields.
#[derive(Debug)]
pub struct Body {
    pub parameters: Vec<LocalId>,
    pub statements: Vec<Statement>,
    /// Takes in both braces.
    pub span: Span,
}

/// A class's field initialisers, enum constants and initialiser blocks, in the order written.
#[derive(Debug, Default)]
pub struct Initializers {
    pub of_class: Vec<Statement>,
    pub of_instance: Vec<Statement>,
}

/// Names the statement, or the switch expression, that a jump leaves or continues. Unique in the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TargetId(pub u32);

/// A way to leave a statement early, other than by an exception. `yield` is a `Break` of its switch.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Jump {
    Break(TargetId),
    Continue(TargetId),
    Return,
}

#[derive(Debug)]
pub struct Statement {
    pub kind: StatementKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum StatementKind {
    Empty,
    Block(Vec<Statement>),
    /// In scope to the end of the enclosing block, `for` or switch.
    Declare {
        local: LocalId,
        initializer: Option<Expression>,
    },
    /// Only among [`Initializers`]; constant fields too.
    InitializeField {
        field: FieldId,
        value: Expression,
    },
    LocalClass(ClassId),
    Expression(Expression),
    /// `this(...)` or `super(...)`, written or implied.
    ConstructorCall(Box<Construction>),
    If {
        condition: Expression,
        then: Box<Statement>,
        otherwise: Option<Box<Statement>>,
    },
    While {
        target: TargetId,
        condition: Expression,
        body: Box<Statement>,
    },
    DoWhile {
        target: TargetId,
        body: Box<Statement>,
        condition: Expression,
    },
    For(Box<For>),
    ForEach(Box<ForEach>),
    Switch(Box<Switch>),
    /// `break label` names this target; `continue label` names the loop's own.
    Labeled {
        target: TargetId,
        body: Box<Statement>,
    },
    Break(TargetId),
    Continue(TargetId),
    Yield {
        target: TargetId,
        value: Expression,
    },
    Return(Option<Expression>),
    Throw(Expression),
    Try(Box<Try>),
    Assert {
        condition: Expression,
        message: Option<Box<Expression>>,
    },
    Synchronized {
        lock: Expression,
        body: Box<Statement>,
    },
}

#[derive(Debug)]
pub struct For {
    pub target: TargetId,
    pub initializers: Vec<Statement>,
    pub condition: Option<Expression>,
    pub updates: Vec<Statement>,
    pub body: Statement,
}

#[derive(Debug)]
pub struct ForEach {
    pub target: TargetId,
    /// An array or an `Iterable`.
    pub source: Expression,
    /// A temporary for the array's element, or for the `Object` that `next()` returns.
    pub element: LocalId,
    pub variable: LocalId,
    /// `element`, converted to the type of `variable`.
    pub value: Expression,
    pub body: Statement,
}

/// A switch expression's cases end in `Yield`s.
#[derive(Debug)]
pub struct Switch {
    pub target: TargetId,
    /// An `int` (already unboxed and widened), a `String` or an enum; in an enhanced switch, any reference.
    pub selector: Expression,
    /// It has a pattern or `null`, or a selector of a type that only those allow. Then it covers every value.
    pub is_enhanced: bool,
    pub cases: Vec<SwitchCase>,
    pub span: Span,
}

#[derive(Debug)]
pub struct SwitchCase {
    pub labels: Vec<CaseLabel>,
    pub guard: Option<Expression>,
    /// An arrow's body does not fall through.
    pub is_arrow: bool,
    pub body: Vec<Statement>,
    pub span: Span,
}

#[derive(Debug)]
pub enum CaseLabel {
    Constant(CaseConstant),
    Pattern(Pattern),
    Default,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum CaseConstant {
    Int(i32),
    String(Arc<[u16]>),
    Enum { class: ClassId, ordinal: u32 },
    Null,
}

#[derive(Debug)]
pub struct Pattern {
    pub kind: PatternKind,
    pub ty: Type,
    /// Every value that it can be given matches. Inside a record pattern, that takes in null.
    pub is_total: bool,
    pub span: Span,
}

#[derive(Debug)]
pub enum PatternKind {
    /// With the variable that it binds, if any.
    Type(Option<LocalId>),
    /// The accessor of each component, and the pattern for it.
    Record(Vec<(MethodId, Pattern)>),
}

#[derive(Debug)]
pub struct Try {
    pub resources: Vec<Resource>,
    pub body: Statement,
    pub catches: Vec<Catch>,
    pub finally: Option<Statement>,
}

#[derive(Debug)]
pub struct Resource {
    /// A temporary where the resource names a variable that exists.
    pub local: LocalId,
    pub value: Expression,
    /// The call `local.close()`.
    pub close: Expression,
}

#[derive(Debug)]
pub struct Catch {
    pub classes: Vec<(ClassId, Span)>,
    pub parameter: LocalId,
    pub body: Statement,
}

#[derive(Debug)]
pub struct Expression {
    pub kind: ExpressionKind,
    pub ty: Type,
    /// The value of a constant expression. Operators on numbers stay in the tree too, for `-O0` to show.
    pub constant: Option<Constant>,
    pub span: Span,
}

#[derive(Debug)]
pub enum ExpressionKind {
    /// A literal or a constant string: see [`Expression::constant`].
    Literal,
    Null,
    ClassLiteral(Type),
    Local(LocalId),
    /// The instance of this class, or of a lexically enclosing one. Also `super`, with the superclass as its type.
    This(ClassId),
    /// A static field has a receiver only where one is written, to be evaluated and dropped.
    Field {
        receiver: Option<Box<Expression>>,
        field: FieldId,
    },
    Element {
        array: Box<Expression>,
        index: Box<Expression>,
    },
    Length(Box<Expression>),
    /// An array's `clone()` is a call of `Object.clone`.
    Call(Box<Call>),
    New(Box<Construction>),
    /// The lengths of the first dimensions of the expression's type.
    NewArray(Vec<Expression>),
    /// An array initialiser, or the packed arguments of a varargs call.
    ArrayOf(Vec<Expression>),
    /// The operand has the expression's type.
    Unary {
        operator: UnaryOperator,
        operand: Box<Expression>,
    },
    /// Both operands have one promoted primitive type, or are references. A shift's distance is an `int`.
    Binary {
        operator: BinaryOperator,
        left: Box<Expression>,
        right: Box<Expression>,
    },
    /// Two or more operands of any type, unconverted.
    Concatenate(Vec<Expression>),
    Conditional {
        condition: Box<Expression>,
        then: Box<Expression>,
        otherwise: Box<Expression>,
    },
    /// The target, here and below, is a `Local`, a `Field` or an `Element`.
    Assign {
        target: Box<Expression>,
        value: Box<Expression>,
    },
    Compound(Box<Compound>),
    /// The target may be of any numeric type, or of a box of one.
    Step {
        operator: StepOperator,
        is_prefix: bool,
        target: Box<Expression>,
    },
    /// From the operand's primitive type to the expression's.
    Convert(Box<Expression>),
    /// From a primitive to its own box.
    Box(Box<Expression>),
    /// From the box of the expression's primitive type.
    Unbox(Box<Expression>),
    /// Checks at run time that the operand is null or an instance of the expression's erased type. Not all
    /// can fail. Those that are not written are what erasure needs after a generic read.
    Cast {
        operand: Box<Expression>,
        is_written: bool,
    },
    InstanceOf {
        operand: Box<Expression>,
        pattern: Box<Pattern>,
    },
    /// A lambda or a method reference.
    Lambda(LambdaId),
    Switch(Box<Switch>),
    /// The lab dialect's `print`. Each operand is an `int`, a `char` or a `boolean`.
    Print(Vec<Expression>),
    Erroneous,
}

#[derive(Debug)]
pub struct Call {
    /// As for a field.
    pub receiver: Option<Expression>,
    pub method: MethodId,
    /// Through `super`, so not dispatched.
    pub is_super: bool,
    pub arguments: Vec<Expression>,
    pub throws: Vec<Type>,
    /// The method's name, whose line a backtrace shows.
    pub name_span: Span,
}

/// For an anonymous class, `constructor` is the class's own, which passes its arguments on to the superclass's.
#[derive(Debug)]
pub struct Construction {
    pub constructor: MethodId,
    /// The enclosing instance, when a `new` or `super(...)` is of an inner member class. It may be null.
    pub outer: Option<Expression>,
    pub arguments: Vec<Expression>,
    pub throws: Vec<Type>,
    /// The enum constant that this `new` makes.
    pub enum_constant: Option<FieldId>,
}

/// `target op= value`.
#[derive(Debug)]
pub struct Compound {
    /// May be boxed, or a generic field whose erased type is wider than the target's.
    pub target: Expression,
    pub operator: BinaryOperator,
    /// The promoted type of the operation, or `None` for concatenation.
    pub operation: Option<Primitive>,
    /// Already of the operation's type (`int` for a shift).
    pub value: Expression,
}

/// A method reference is the lambda that it abbreviates.
#[derive(Debug)]
pub struct Lambda {
    /// The functional interface, then any marker interfaces of a cast.
    pub interfaces: Vec<ClassId>,
    /// The abstract methods that the body implements: several where superinterfaces repeat one.
    pub methods: Vec<MethodId>,
    /// The receiver of `receiver::method`: evaluated, checked for null and kept when the lambda is made.
    pub bound: Option<Rc<(LocalId, Expression)>>,
    /// An expression body is a `Return` or an `Expression` statement. A parameter's type may be narrower than the
    /// erased one of the interface's method, and then needs a cast on entry.
    pub body: Rc<Body>,
    pub result: Type,
    pub throws: Vec<Type>,
    pub is_method_reference: bool,
}

impl Expression {
    pub fn new(kind: ExpressionKind, ty: Type, span: Span) -> Expression {
        Expression { kind, ty, constant: None, span }
    }

    pub fn literal(constant: Constant, ty: Type, span: Span) -> Expression {
        Expression { kind: ExpressionKind::Literal, ty, constant: Some(constant), span }
    }

    pub fn erroneous(span: Span) -> Expression {
        Expression::new(ExpressionKind::Erroneous, Type::Error, span)
    }
}

impl Body {
    /// The place of a constructor's `this(...)` or `super(...)` among its statements, and that call.
    pub fn constructor_call(&self) -> Option<(usize, &Construction)> {
        self.statements.iter().enumerate().find_map(|(index, statement)| match &statement.kind {
            StatementKind::ConstructorCall(call) => Some((index, &**call)),
            _ => None,
        })
    }
}

impl Switch {
    /// Whether a switch statement surely enters one of its cases.
    pub fn is_exhaustive(&self) -> bool {
        self.is_enhanced || self.cases.iter().any(SwitchCase::is_default)
    }
}

impl SwitchCase {
    pub fn is_default(&self) -> bool {
        self.labels.iter().any(|label| matches!(label, CaseLabel::Default))
    }

    pub fn patterns(&self) -> impl Iterator<Item = &Pattern> {
        self.labels
            .iter()
            .filter_map(|label| if let CaseLabel::Pattern(pattern) = label { Some(pattern) } else { None })
    }

    pub fn bindings(&self) -> Vec<LocalId> {
        self.patterns().flat_map(Pattern::bindings).collect()
    }

    /// Whether it has a `when` that can be false.
    pub fn is_guarded(&self) -> bool {
        self.guard.as_ref().is_some_and(|guard| guard.constant != Some(Constant::Boolean(true)))
    }
}

impl Pattern {
    pub fn bindings(&self) -> Vec<LocalId> {
        match &self.kind {
            PatternKind::Type(binding) => Vec::from_iter(*binding),
            PatternKind::Record(components) => components.iter().flat_map(|(_, pattern)| pattern.bindings()).collect(),
        }
    }
}
