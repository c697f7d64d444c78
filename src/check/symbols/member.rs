//! Methods, fields, local variables and type variables.

use std::rc::Rc;
use std::sync::Arc;

use mjc_base::name::Name;
use mjc_syntax::ast::{self, Modifier, ModifierSet};
use ssm_source::Span;

use super::{ClassId, Constant, FieldId, Type, TypeVariableId};

pub struct Method {
    /// [`Method::CONSTRUCTOR`] for a constructor.
    pub name: Name,
    pub class: ClassId,
    /// With the implicit ones: an interface's method is `public`, and `abstract` if it has no body.
    pub modifiers: ModifierSet,
    pub type_parameters: Rc<[TypeVariableId]>,
    pub parameters: Rc<[Type]>,
    pub is_varargs: bool,
    pub result: Type,
    pub throws: Rc<[Type]>,
    pub origin: MethodOrigin,
    /// The name in the declaration; for an implicit method, the class's name.
    pub span: Span,
}

#[derive(Clone)]
pub enum MethodOrigin {
    Written(Arc<ast::MethodDeclaration>),
    /// A default, anonymous or canonical constructor. The checker makes its body, as for a written one.
    ImplicitConstructor,
    // The rest have no typed body: lowering writes them.
    EnumValues,
    EnumValueOf,
    RecordAccessor(FieldId),
    RecordEquals,
    RecordHashCode,
    RecordToString,
}

impl Method {
    pub const CONSTRUCTOR: &str = "<init>";

    pub fn is_constructor(&self) -> bool {
        self.name == Method::CONSTRUCTOR
    }

    pub fn is_static(&self) -> bool {
        self.modifiers.has(Modifier::Static)
    }

    pub fn is_abstract(&self) -> bool {
        self.modifiers.has(Modifier::Abstract)
    }

    pub fn is_private(&self) -> bool {
        self.modifiers.has(Modifier::Private)
    }
}

pub struct Field {
    pub name: Name,
    pub class: ClassId,
    pub modifiers: ModifierSet,
    pub ty: Type,
    pub origin: FieldOrigin,
    pub span: Span,
    /// Read through the checker's `field_constant`.
    pub(crate) value: FieldValue,
}

#[derive(Clone)]
pub enum FieldOrigin {
    Written(Arc<ast::Declarator>),
    EnumConstant { ordinal: u32 },
    RecordComponent,
}

#[derive(Clone)]
pub enum FieldValue {
    Unknown,
    NotConstant,
    Constant(Constant),
}

impl Field {
    pub fn is_static(&self) -> bool {
        self.modifiers.has(Modifier::Static)
    }

    pub fn is_final(&self) -> bool {
        self.modifiers.has(Modifier::Final)
    }

    /// Whether the declaration itself gives the field its value.
    pub fn has_initializer(&self) -> bool {
        match &self.origin {
            FieldOrigin::Written(declarator) => declarator.initializer.is_some(),
            FieldOrigin::EnumConstant { .. } => true,
            FieldOrigin::RecordComponent => false,
        }
    }
}

/// A lambda or a local class that uses a local of the code around it uses the same id.
pub struct Local {
    pub name: Name,
    pub ty: Type,
    pub kind: LocalKind,
    /// Declared `final`, or implicitly so: a resource, the parameter of a multi-catch.
    pub is_final: bool,
    /// The value of a constant variable.
    pub constant: Option<Constant>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LocalKind {
    Variable,
    Parameter,
    CatchParameter,
    Resource,
    /// Bound by a pattern. No statement declares it, and it may outlive the statement that it stands in.
    PatternBinding,
    /// Made by the checker; it has no name in the source.
    Temporary,
}

pub struct TypeVariable {
    pub name: Name,
    pub span: Span,
    pub upper: Type,
    /// Only the capture of `? super T` has one.
    pub lower: Option<Type>,
    /// The wildcard that this variable is the capture of.
    pub captured: Option<Type>,
}
