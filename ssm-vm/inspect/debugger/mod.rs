//! The debugger's model: a run that can be looked at and moved through in both directions.
//!
//! `history` makes any step of the run reachable, and `moves` finds the step that a command asks for. The others read
//! the machine as it is at one step.

pub mod explain;
pub mod history;
pub mod moves;
pub mod places;
pub mod values;
