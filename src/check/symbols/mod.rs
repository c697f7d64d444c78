//! What declarations declare: classes, methods, fields, locals and type variables, each in one table
//! and named by its index there. `symbols[id]` looks any of them up.

mod class;
mod member;

use std::ops::{Index, IndexMut};

use mjc_base::name::Name;
use ssm_source::Span;

use super::typed::Lambda;
use super::types::Type;
pub use class::{Class, Nesting, Progress, Unit};
pub use member::{Field, FieldOrigin, FieldValue, Local, LocalKind, Method, MethodOrigin};

macro_rules! tables {
    ($($table:ident: $entry:ident by $id:ident,)*) => {
        #[derive(Default)]
        pub struct Symbols {
            $(pub(super) $table: Vec<$entry>,)*
        }

        $(
            #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
            pub struct $id(pub(super) u32);

            impl Entry for $entry {
                type Id = $id;

                fn add_to(self, symbols: &mut Symbols) -> $id {
                    symbols.$table.push(self);
                    $id(symbols.$table.len() as u32 - 1)
                }
            }

            impl Index<$id> for Symbols {
                type Output = $entry;

                fn index(&self, id: $id) -> &$entry {
                    &self.$table[id.0 as usize]
                }
            }

            impl IndexMut<$id> for Symbols {
                fn index_mut(&mut self, id: $id) -> &mut $entry {
                    &mut self.$table[id.0 as usize]
                }
            }
        )*
    };
}

tables! {
    classes: Class by ClassId,
    methods: Method by MethodId,
    fields: Field by FieldId,
    locals: Local by LocalId,
    lambdas: Lambda by LambdaId,
    type_variables: TypeVariable by TypeVariableId,
    inference_variables: InferenceVariable by InferenceId,
}

pub trait Entry {
    type Id;

    fn add_to(self, symbols: &mut Symbols) -> Self::Id;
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

/// An unknown type argument of one call.
#[derive(Clone)]
pub struct InferenceVariable {
    pub parameter: TypeVariableId,
    pub value: Option<Type>,
    pub lower: Vec<Type>,
    pub upper: Vec<Type>,
    /// Named in a `throws` clause, which makes `RuntimeException` its default.
    pub is_thrown: bool,
}

impl Symbols {
    pub fn add<E: Entry>(&mut self, entry: E) -> E::Id {
        entry.add_to(self)
    }

    /// `ty`, or if it is an inference variable that has been bound, its value.
    pub fn follow<'a>(&'a self, mut ty: &'a Type) -> &'a Type {
        while let Type::Inference(variable) = ty
            && let Some(value) = &self[*variable].value
        {
            ty = value;
        }
        ty
    }

    pub fn is_capture(&self, ty: &Type) -> bool {
        matches!(ty, Type::Variable(variable) if self[*variable].captured.is_some())
    }

    /// Whether `ty` is a variable that the program declares, as opposed to the capture of a wildcard.
    pub fn is_type_parameter(&self, ty: &Type) -> bool {
        matches!(ty, Type::Variable(variable) if self[*variable].captured.is_none())
    }

    /// What is left of `ty` at run time: a primitive, `Void`, `Null`, a raw class, or an array of those.
    pub fn erasure(&self, ty: &Type) -> Type {
        match self.follow(ty) {
            Type::Class(ty) => Type::raw(ty.class),
            Type::Array(element) => Type::array_of(self.erasure(element)),
            Type::Variable(variable) => self.erasure(&self[*variable].upper),
            Type::Intersection(parts) => self.erasure(&parts[0]),
            Type::Inference(variable) => self.erasure(&Type::Variable(self[*variable].parameter)),
            Type::Wildcard(_) => Type::raw(ClassId::OBJECT),
            other => other.clone(),
        }
    }
}

impl ClassId {
    /// The checker loads `java.lang.Object` before any other class.
    pub const OBJECT: ClassId = ClassId(0);
}
