//! The abstract syntax tree: Java 25 without module declarations, and the lab dialect.
//!
//! The tree says what was written and resolves nothing: `a.b.c` is two field accesses whether `a` is a
//! variable, a class or a package. Every node has a span, or a name that has. What the checker comes back to later is
//! held in an `Arc`, since two threads may share the parsing. Chains (`a + b + c`, `else if`, `a.f().g()`) nest, so a
//! tree may be as deep as its file is long.

use std::sync::Arc;

use mjc_base::name::Name;
use ssm_source::{FileId, Span};

pub use super::modifiers::{Modifier, ModifierSet, Modifiers};
pub use super::operators::{BinaryOperator, StepOperator, UnaryOperator};
pub use super::primitive::Primitive;

#[derive(Clone, Debug)]
pub struct CompilationUnit {
    pub file: FileId,
    /// Empty for the unnamed package.
    pub package: Vec<Identifier>,
    pub imports: Vec<Import>,
    /// The names after `import module`.
    pub module_imports: Vec<Vec<Identifier>>,
    pub classes: Vec<Arc<ClassDeclaration>>,
    /// The places that only the lab dialect allows.
    pub lab_syntax: Vec<(LabSyntax, Span)>,
    /// The places that Java 17 does not allow, each with what stands there.
    pub newer_syntax: Vec<(&'static str, Span)>,
}

/// What only the lab dialect allows.
#[derive(Clone, Copy, Debug)]
pub enum LabSyntax {
    /// An expression without an effect as a statement.
    UnusedValue,
    /// The same, where `=` was probably meant.
    UnusedComparison,
    DeclarationAsBody,
    MixedForHeader,
}

impl CompilationUnit {
    pub fn empty(file: FileId) -> CompilationUnit {
        CompilationUnit {
            file,
            package: Vec::new(),
            imports: Vec::new(),
            module_imports: Vec::new(),
            classes: Vec::new(),
            lab_syntax: Vec::new(),
            newer_syntax: Vec::new(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Identifier {
    pub name: Name,
    pub span: Span,
}

impl Identifier {
    /// Whether this is `_`, which declares a variable that cannot be used.
    pub fn is_unnamed(&self) -> bool {
        self.name == "_"
    }
}

/// `java.util.List`, for those three identifiers.
pub fn dotted(path: &[Identifier]) -> String {
    path.iter().map(|part| part.name.as_str()).collect::<Vec<&str>>().join(".")
}

#[derive(Clone, Debug)]
pub struct Import {
    pub is_static: bool,
    /// Without the final `.*`.
    pub path: Vec<Identifier>,
    pub on_demand: bool,
    pub span: Span,
}

// Declarations

#[derive(Clone, Debug)]
pub struct ClassDeclaration {
    pub modifiers: Modifiers,
    pub kind: ClassKind,
    /// The class that nobody wrote around the members of a compact source file. It bears the name of the file.
    pub is_implicit: bool,
    /// An anonymous class has the empty name, placed at its opening brace.
    pub name: Identifier,
    pub type_parameters: Vec<TypeParameter>,
    /// A class's `extends`.
    pub superclass: Option<Type>,
    /// `implements`, or an interface's `extends`.
    pub interfaces: Vec<Type>,
    pub permits: Vec<Type>,
    pub record_components: Vec<Parameter>,
    pub enum_constants: Vec<Arc<EnumConstant>>,
    pub members: Vec<Member>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassKind {
    Class,
    Interface,
    Enum,
    Record,
    Annotation,
}

#[derive(Clone, Debug)]
pub struct EnumConstant {
    pub modifiers: Modifiers,
    pub name: Identifier,
    pub arguments: Vec<Expression>,
    pub body: Option<Arc<ClassDeclaration>>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Member {
    Field(FieldDeclaration),
    /// Constructors too.
    Method(Arc<MethodDeclaration>),
    /// Only in the library.
    DeferredMethod(DeferredMethod),
    Initializer(Arc<Initializer>),
    Class(Arc<ClassDeclaration>),
}

#[derive(Clone, Debug)]
pub struct FieldDeclaration {
    pub modifiers: Modifiers,
    pub declarators: Vec<Arc<Declarator>>,
    pub span: Span,
}

/// One variable of a field or local declaration. In `int a[], b`, `a` has the type `int[]` and `b` has `int`.
#[derive(Clone, Debug)]
pub struct Declarator {
    pub ty: Type,
    pub name: Identifier,
    /// May be an [`ExpressionKind::ArrayInitializer`].
    pub initializer: Option<Expression>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct MethodDeclaration {
    pub modifiers: Modifiers,
    pub kind: MethodKind,
    pub type_parameters: Vec<TypeParameter>,
    /// `void` for a constructor.
    pub result: Type,
    /// The parser has seen to it that a constructor bears its class's name.
    pub name: Identifier,
    pub parameters: Vec<Parameter>,
    pub throws: Vec<Type>,
    /// `None` where `;` stands for the body.
    pub body: Option<Body>,
    /// The `default` of an annotation's element.
    pub default_value: Option<AnnotationValue>,
}

/// A method or a constructor that [`super::parse_outline`] has skipped, for [`super::parse_method`].
#[derive(Clone, Debug)]
pub struct DeferredMethod {
    pub name: Name,
    pub header: Span,
    /// The body, or the `;`.
    pub rest: Span,
    pub has_body: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MethodKind {
    Method,
    Constructor,
    /// A record's `Point { ... }`.
    CompactConstructor,
}

#[derive(Clone, Debug)]
pub enum Body {
    Parsed(Block),
    /// Skipped by [`super::parse_method`]; the span takes in both braces and is for [`super::parse_body`].
    Deferred(Span),
}

#[derive(Clone, Debug)]
pub struct Initializer {
    pub is_static: bool,
    pub body: Block,
    pub span: Span,
}

/// A parameter of a method or a lambda, or a record's component.
#[derive(Clone, Debug)]
pub struct Parameter {
    pub modifiers: Modifiers,
    /// `int... xs` has the type `int[]`. A lambda's parameter without a type has [`TypeKind::Var`].
    pub ty: Type,
    pub is_varargs: bool,
    pub name: Identifier,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct TypeParameter {
    pub name: Identifier,
    pub bounds: Vec<Type>,
}

#[derive(Clone, Debug)]
pub struct Annotation {
    pub path: Vec<Identifier>,
    pub arguments: Vec<AnnotationArgument>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct AnnotationArgument {
    /// `value` where none was written.
    pub name: Identifier,
    pub value: AnnotationValue,
}

#[derive(Clone, Debug)]
pub enum AnnotationValue {
    Expression(Expression),
    Annotation(Annotation),
    Array(Vec<AnnotationValue>),
}

// Types

#[derive(Clone, Debug)]
pub struct Type {
    pub kind: TypeKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum TypeKind {
    Primitive(Primitive),
    /// Only as a method's result and in `void.class`.
    Void,
    /// Only for a local variable, a resource, a lambda's parameter or a pattern inside another.
    Var,
    /// `java.util.Map.Entry<K, V>`: never empty.
    Named(Vec<TypeSegment>),
    Array(Box<Type>),
    /// Only as a type argument.
    Wildcard(WildcardBound),
}

#[derive(Clone, Debug)]
pub struct TypeSegment {
    pub name: Identifier,
    /// `Some` of nothing is the diamond, which stands only at the end of the type after `new`.
    pub arguments: Option<Vec<Type>>,
}

#[derive(Clone, Debug)]
pub enum WildcardBound {
    None,
    Extends(Box<Type>),
    Super(Box<Type>),
}

// Statements

#[derive(Clone, Debug)]
pub struct Block {
    pub statements: Vec<Statement>,
    /// Takes in both braces.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Statement {
    pub kind: StatementKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum StatementKind {
    Empty,
    Block(Block),
    Local(Box<LocalDeclaration>),
    Class(Arc<ClassDeclaration>),
    Expression(Expression),
    If { condition: Expression, then: Box<Statement>, otherwise: Option<Box<Statement>> },
    While { condition: Expression, body: Box<Statement> },
    DoWhile { body: Box<Statement>, condition: Expression },
    For(Box<For>),
    ForEach(Box<ForEach>),
    Switch(Box<Switch>),
    Labeled { label: Identifier, body: Box<Statement> },
    Break(Option<Identifier>),
    Continue(Option<Identifier>),
    Yield(Expression),
    Return(Option<Expression>),
    Throw(Expression),
    Try(Box<Try>),
    Assert { condition: Expression, message: Option<Box<Expression>> },
    Synchronized { lock: Expression, body: Box<Block> },
}

#[derive(Clone, Debug)]
pub struct LocalDeclaration {
    pub modifiers: Modifiers,
    pub declarators: Vec<Declarator>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct For {
    /// `Local` and `Expression` statements; only the lab dialect mixes them.
    pub initializers: Vec<Statement>,
    pub condition: Option<Expression>,
    /// `Expression` statements; in the lab dialect also `Local` ones.
    pub updates: Vec<Statement>,
    pub body: Statement,
}

#[derive(Clone, Debug)]
pub struct ForEach {
    pub modifiers: Modifiers,
    pub ty: Type,
    pub name: Identifier,
    pub iterable: Expression,
    pub body: Statement,
}

/// A `switch` statement or expression.
#[derive(Clone, Debug)]
pub struct Switch {
    pub selector: Expression,
    /// All with arrows or all with colons.
    pub cases: Vec<SwitchCase>,
    pub span: Span,
}

/// One `case` or `default` and what follows it: `case 1: case 2: f();` is two, the first with no statements.
#[derive(Clone, Debug)]
pub struct SwitchCase {
    pub labels: Vec<CaseLabel>,
    /// What follows `when`.
    pub guard: Option<Expression>,
    /// From `case` or `default` to the colon or arrow.
    pub label_span: Span,
    pub is_arrow: bool,
    /// After an arrow, exactly one: a block, a `throw`, or for `-> e;` a `Yield` in a switch expression and an
    /// `Expression` in a switch statement.
    pub body: Vec<Statement>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum CaseLabel {
    Constant(Expression),
    /// Alone, or before `default`.
    Null(Span),
    /// Several in one case declare no variables.
    Pattern(Pattern),
    Default(Span),
}

#[derive(Clone, Debug)]
pub struct Pattern {
    pub kind: PatternKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum PatternKind {
    /// `String s`. A bare `_` is `var _`. The name is missing only in `x instanceof String`.
    Type { modifiers: Modifiers, ty: Type, name: Option<Identifier> },
    /// `Point(int x, int y)`.
    Record { ty: Type, components: Vec<Pattern> },
}

#[derive(Clone, Debug)]
pub struct Try {
    pub resources: Vec<Resource>,
    pub body: Block,
    pub catches: Vec<Catch>,
    pub finally: Option<Block>,
}

#[derive(Clone, Debug)]
pub enum Resource {
    /// One declarator, with an initialiser.
    Declaration(LocalDeclaration),
    /// A name or a field access.
    Variable(Expression),
}

#[derive(Clone, Debug)]
pub struct Catch {
    pub modifiers: Modifiers,
    /// The alternatives of `A | B`.
    pub types: Vec<Type>,
    pub name: Identifier,
    pub body: Block,
}

// Expressions

#[derive(Clone, Debug)]
pub struct Expression {
    pub kind: ExpressionKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExpressionKind {
    Literal(Literal),
    Name(Identifier),
    /// `this` or `Outer.this`.
    This(Option<Box<Type>>),
    /// `super` or `Outer.super`: only as the target of a field access, a call or a method reference.
    Super(Option<Box<Type>>),
    Parenthesized(Box<Expression>),
    Field {
        target: Box<Expression>,
        name: Identifier,
    },
    Index {
        array: Box<Expression>,
        index: Box<Expression>,
    },
    Call(Box<Call>),
    /// Parsed wherever a call may stand; the checker says whether it may stand there.
    ConstructorCall(Box<ConstructorCall>),
    New(Box<New>),
    NewArray(Box<NewArray>),
    /// `{1, 2}`: only as a declarator's initialiser, in a [`NewArray`], or in another one.
    ArrayInitializer(Vec<Expression>),
    ClassLiteral(Box<Type>),
    Unary {
        operator: UnaryOperator,
        operand: Box<Expression>,
    },
    /// `++` or `--`.
    Step {
        operator: StepOperator,
        is_prefix: bool,
        target: Box<Expression>,
    },
    Binary {
        operator: BinaryOperator,
        operator_span: Span,
        left: Box<Expression>,
        right: Box<Expression>,
    },
    /// `=`, or with an operator `+=` and its kin. The target may be any expression.
    Assign {
        operator: Option<BinaryOperator>,
        operator_span: Span,
        target: Box<Expression>,
        value: Box<Expression>,
    },
    Conditional {
        condition: Box<Expression>,
        then: Box<Expression>,
        otherwise: Box<Expression>,
    },
    /// Several types in `(A & B) e`.
    Cast {
        types: Vec<Type>,
        operand: Box<Expression>,
    },
    InstanceOf(Box<InstanceOf>),
    Lambda(Arc<Lambda>),
    MethodReference(Arc<MethodReference>),
    Switch(Box<Switch>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    /// Negative for `0xFFFFFFFF`, and for `-2147483648`, which is one literal.
    Int(i32),
    Long(i64),
    Float(f32),
    Double(f64),
    Boolean(bool),
    Char(u16),
    /// UTF-16, escapes decoded; text blocks too.
    String(Arc<[u16]>),
    Null,
}

#[derive(Clone, Debug)]
pub struct Call {
    pub target: Option<Expression>,
    pub type_arguments: Vec<Type>,
    pub name: Identifier,
    pub arguments: Vec<Expression>,
}

/// `this(...)`, `super(...)` or `outer.super(...)`.
#[derive(Clone, Debug)]
pub struct ConstructorCall {
    pub is_super: bool,
    pub outer: Option<Expression>,
    pub type_arguments: Vec<Type>,
    pub arguments: Vec<Expression>,
}

#[derive(Clone, Debug)]
pub struct New {
    /// `outer.new Inner()`.
    pub outer: Option<Expression>,
    /// The constructor's own, as in `new <T> C()`.
    pub type_arguments: Vec<Type>,
    pub ty: Type,
    pub arguments: Vec<Expression>,
    /// An anonymous class: of the kind `Class`, with neither name nor supertypes.
    pub body: Option<Arc<ClassDeclaration>>,
}

#[derive(Clone, Debug)]
pub struct NewArray {
    /// The whole type: `int[][]` for `new int[3][]`.
    pub ty: Type,
    /// Empty exactly when there is an initialiser.
    pub lengths: Vec<Expression>,
    /// An [`ExpressionKind::ArrayInitializer`].
    pub initializer: Option<Expression>,
}

#[derive(Clone, Debug)]
pub struct InstanceOf {
    pub operand: Expression,
    pub pattern: Pattern,
}

#[derive(Clone, Debug)]
pub struct Lambda {
    /// Either all have the type `Var` (written or left out) or none has.
    pub parameters: Vec<Parameter>,
    pub body: LambdaBody,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum LambdaBody {
    Expression(Expression),
    Block(Block),
}

#[derive(Clone, Debug)]
pub struct MethodReference {
    pub target: ReferenceTarget,
    pub type_arguments: Vec<Type>,
    /// `None` for `::new`.
    pub name: Option<Identifier>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ReferenceTarget {
    /// Also `super`, and a plain or dotted name, which may turn out to be a type.
    Expression(Expression),
    /// What can only be a type: `int[]`, `List<String>`, and whatever stands before `::new`.
    Type(Type),
}
