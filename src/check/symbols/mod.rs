//! What declarations declare: classes, methods, fields, locals and type variables, each in one table
//! and named by its index there. `symbols[id]` looks any of them up.

mod class;
mod class_queries;
mod constant;
mod display;
mod ids;
mod member;
mod ty;
mod type_queries;
mod unknowns;

use std::ops::{Index, IndexMut};

pub(crate) use class::WrittenMethod;
pub use class::{Class, Nesting, Progress, Unit};
pub use constant::Constant;
pub use ids::{ClassId, FieldId, InferenceId, LambdaId, LocalId, MethodId, TypeVariableId};
pub use member::{Field, FieldOrigin, FieldValue, Local, LocalKind, Method, MethodOrigin, TypeVariable};
pub use ty::{ClassType, Primitive, Type, Wildcard};
pub(crate) use type_queries::BOXES;
pub(crate) use unknowns::{InferenceVariable, Unknowns, UnknownsMark};

macro_rules! tables {
    ($($table:ident: $entry:ident by $id:ident,)*) => {
        #[derive(Default)]
        pub struct Symbols {
            $($table: Vec<$entry>,)*
            pub(crate) unknowns: Unknowns,
        }

        $(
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
    type_variables: TypeVariable by TypeVariableId,
}

pub(crate) trait Entry {
    type Id;

    fn add_to(self, symbols: &mut Symbols) -> Self::Id;
}

impl Symbols {
    pub(crate) fn add<E: Entry>(&mut self, entry: E) -> E::Id {
        entry.add_to(self)
    }

    /// Every class that has been met so far.
    pub fn classes(&self) -> impl Iterator<Item = ClassId> + use<> {
        (0..self.classes.len() as u32).map(ClassId)
    }
}

/// An unknown can be read here, but changed only through [`Unknowns`].
impl Index<InferenceId> for Symbols {
    type Output = InferenceVariable;

    fn index(&self, variable: InferenceId) -> &InferenceVariable {
        self.unknowns.get(variable)
    }
}
