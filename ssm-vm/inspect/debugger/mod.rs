//! The debugger's model: a run that can be looked at and moved through in both directions.
//!
//! A view, on a terminal or a page, gives commands to a [`Session`] and draws what that holds. Below it, `history` makes
//! any step of the run reachable, and `moves` finds the step that a command asks for. The others read the machine as it
//! is at one step: `scope` finds the variables, `expression` computes with them, and `values`, `tree` and `stack`
//! show them.

pub mod explain;
pub mod expression;
pub mod history;
pub mod moves;
mod places;
pub mod scope;
mod session;
pub mod stack;
mod stubs;
pub mod throws;
pub mod tree;
pub mod values;

pub use self::session::{Notice, Session};
