//! Attribution: from the AST of a body to its typed tree.
//!
//! An expression is asked for in one of four ways: as a `value` by itself, for its `effect`, to `check` against a
//! target type, or as an `argument` whose target is not yet known. After an error it has the type `Error`.

mod arrays;
mod assignments;
mod bodies;
mod branches;
mod calls;
mod conditions;
mod constructors;
mod conversions;
mod creation;
mod exceptions;
mod expressions;
mod initializers;
mod instances;
mod jumps;
mod loops;
mod operators;
mod statements;
mod switches;
mod variables;

pub use calls::Receiver;
pub use variables::Qualifier;
