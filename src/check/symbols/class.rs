//! A class, and the file that it stands in.

use std::rc::Rc;
use std::sync::Arc;

use indexmap::IndexMap;
use mjc_base::name::Name;
use mjc_syntax::ast::{self, ClassKind, Modifier, ModifierSet};
use rustc_hash::{FxBuildHasher, FxHashMap};
use ssm_source::FileId;

use super::{ClassId, ClassType, FieldId, MethodId, TypeVariableId};

/// A class is filled in by stages, each when first needed. So read its header and members through the functions
/// `supertypes`, `fields`, `methods` and their kin, which complete them.
pub struct Class {
    /// Empty for an anonymous class.
    pub name: Name,
    /// As `getName()` gives it: `shapes.Outer$Inner`, `Main$1`.
    pub binary_name: Name,
    pub kind: ClassKind,
    /// With the implicit ones: a nested enum is `static`, an interface `abstract`.
    pub modifiers: ModifierSet,
    pub nesting: Nesting,
    /// The class in whose text this one is declared.
    pub outer: Option<ClassId>,
    pub unit: Rc<Unit>,
    pub declaration: Arc<ast::ClassDeclaration>,
    /// Those of the enclosing instance first, then its own.
    pub type_parameters: Rc<[TypeVariableId]>,
    pub(crate) member_classes: IndexMap<Name, ClassId, FxBuildHasher>,
    /// How many bodies were open around the declaration: the locals that the class can see.
    pub(crate) frame_depth: usize,
    pub(crate) header: Progress,
    /// The superclass first (`Object` for an interface), then the interfaces.
    pub(crate) supertypes: Rc<[ClassType]>,
    /// A written supertype was refused, and is not among `supertypes`.
    pub(crate) lacks_supertype: bool,
    pub(crate) ancestors: Option<Rc<[ClassId]>>,
    pub(crate) fields: Option<IndexMap<Name, FieldId, FxBuildHasher>>,
    /// The methods as written. Those of one name enter `methods` when someone asks for that name.
    pub(crate) written_methods: IndexMap<Name, Vec<WrittenMethod>, FxBuildHasher>,
    pub(crate) methods: FxHashMap<Name, Rc<[MethodId]>>,
}

#[derive(Clone)]
pub(crate) enum WrittenMethod {
    Parsed(Arc<ast::MethodDeclaration>),
    Deferred(ast::DeferredMethod),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Nesting {
    TopLevel,
    Member,
    Local,
    /// Also the body of an enum constant.
    Anonymous,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    NotStarted,
    Started,
    Done,
}

pub struct Unit {
    pub file: FileId,
    /// Dotted; empty for the unnamed package.
    pub package: Name,
    pub imports: Vec<ast::Import>,
    /// Those of `import module`, and `java.base` in a compact source file.
    pub modules: Vec<Name>,
    pub is_library: bool,
    /// Nobody named the file: it was found on the source path.
    pub is_found: bool,
}

impl WrittenMethod {
    pub fn has_body(&self) -> bool {
        match self {
            WrittenMethod::Parsed(method) => method.body.is_some(),
            WrittenMethod::Deferred(method) => method.has_body,
        }
    }
}

impl Class {
    pub fn is_library(&self) -> bool {
        self.unit.is_library
    }

    /// Whether this is the library's class of that name, and not a program's own.
    pub fn is_library_class(&self, binary_name: &str) -> bool {
        self.is_library() && self.binary_name == binary_name
    }

    /// As a program writes it in full: `java.util.Map.Entry`.
    pub fn dotted_name(&self) -> String {
        self.binary_name.replace('$', ".")
    }

    /// The type parameters that the declaration itself lists.
    pub fn own_type_parameters(&self) -> &[TypeVariableId] {
        &self.type_parameters[self.type_parameters.len() - self.declaration.type_parameters.len()..]
    }

    /// The fields in the order written, once they have been declared.
    pub(crate) fn declared_fields(&self) -> Vec<FieldId> {
        self.fields.iter().flat_map(IndexMap::values).copied().collect()
    }

    pub fn is_interface(&self) -> bool {
        matches!(self.kind, ClassKind::Interface | ClassKind::Annotation)
    }

    /// Whether each instance belongs to an instance of [`Class::outer`], which `new` and `super(...)` supply.
    /// Local and anonymous classes do not count: they capture enclosing instances as they capture variables.
    pub fn is_inner_member(&self) -> bool {
        self.nesting == Nesting::Member && !self.modifiers.has(Modifier::Static)
    }
}
