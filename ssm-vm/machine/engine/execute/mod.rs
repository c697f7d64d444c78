//! Carries out traces. Each operation becomes a [`Step`]: its operands, and a handler made for their kinds.
//!
//! This is the only unsafe code that runs a program, and it rests on one contract. Steps come from `encode` and are
//! linked by [`Code`]; a trace is entered only after a check that all its slots lie in memory; and every other access
//! is checked against its zone.

mod actions;
mod burst;
mod code;
mod dispatch;
mod edges;
mod encode;
mod memory;
mod operands;
mod pairs;

pub(super) use self::burst::{Burst, Pause, Printed};
pub(super) use self::code::{Code, StepIndex};
