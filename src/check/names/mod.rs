//! What a name means where it stands (JLS 6): scopes, imports, type names, members and access.

mod access;
mod imports;
mod members;
mod scope;
mod type_names;
mod unknown;

use mjc_syntax::ast::Identifier;

pub use members::{FieldLookup, Member, MethodLookup};
pub use scope::{Frame, JumpKind, JumpTarget, Level, Returns, Routine, Scope};
pub use type_names::TypeOrPackage;

pub fn dotted(path: &[Identifier]) -> String {
    path.iter().map(|part| part.name.as_str()).collect::<Vec<&str>>().join(".")
}
