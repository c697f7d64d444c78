//! Overload resolution and type inference (JLS 15.12 and 18).
//!
//! An expression whose type depends on its context is first taken as far as it can go alone, as an [`Argument`]. A
//! generic call gets inference variables and stays open; a lambda is not looked into at all. Overloads are tried
//! against the arguments, and the bounds that a trial adds are rolled back. Once a target is accepted, the lambdas
//! are checked, each when its parameter types are known, and the remaining variables are solved. So each
//! expression is attributed once, however deeply calls and lambdas nest.

mod arguments;
mod deferred;
mod functional;
mod lambda_shapes;
mod lambdas;
mod method_references;
mod mismatch;
mod overloads;
mod specificity;

pub use arguments::{Argument, Arm, Branches, Chooser};
pub use deferred::{Deferred, Function, Task};
pub use overloads::{Application, Invocation};
