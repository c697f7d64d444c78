//! The core tree: the small typed language between the front ends and the code generator.
//!
//! A front end declares classes, methods and fields in a [`Program`] as it meets them, and gives the body of a method
//! only when the linker asks for it ([`FrontEnd`]). Whatever reads a body is an [`Algebra`], run by [`fold`].

mod algebra;
mod constructors;
mod front_end;
mod identifiers;
mod node;
mod ordered;
mod print;
mod program;
mod reachable;

pub use algebra::*;
pub use front_end::*;
pub use identifiers::*;
pub use node::*;
pub use ordered::*;
pub use print::print;
pub use program::*;
pub use reachable::*;
