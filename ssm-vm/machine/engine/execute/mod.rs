//! Carries out traces. Each operation becomes a [`Step`]: its operands, and a handler made for their kinds.
//!
//! # Invariants
//!
//! Handlers use raw pointers and check as little as they can. These four facts hold whenever one runs, and each `SAFETY`
//! comment names those that it needs.
//!
//! - *Context*: `Cpu::context` and the pointers in it are valid, and nothing else uses what they point at.
//!   `Burst::run` upholds this: it owns the context, and borrows all that the context points at, until the last handler
//!   returns.
//! - *Steps*: `Cpu::step` points at a step whose fields are what its handler reads them as: a slot of its trace, the
//!   number of a register, or a constant. `Encoder::encode` picks handler and fields together. [`Code`] puts a header
//!   before each trace and an exit at its end, and points each `jump` at a step.
//! - *Slots*: every slot of the running trace lies in memory, between the code and the heap. `Builder::slot` records the
//!   lowest and the highest for the header. `Code::fits` checks them before the driver starts a trace, and `edges::enter`
//!   before another trace does, unless `Code::link` has shown that the check of the first trace covers the second.
//! - *Zones*: any other address is used only after `Zone::admit` or `checked_element` has found it to be in memory.
//!
//! The last two need the code and the start of the heap to be in memory. `Interpreter::with_cache` checks that, and only
//! the stepper moves the start of the heap: downwards, and never into the code.

mod actions;
mod burst;
mod code;
mod dispatch;
mod edges;
mod encode;
mod memory;
mod operands;
mod pairs;

pub(super) use self::burst::{Burst, Pause};
pub(super) use self::code::Code;
pub(super) use self::dispatch::{Printed, StepIndex};
