//! From a recorded path of instructions to a [`Trace`] of three-address operations. Nothing here runs them.
//!
//! The decoder executes the path symbolically. SP becomes a distance from where the trace started, so each stack word
//! is a *slot* at a fixed offset, and MP is checked once to be a slot's address too. A push writes nothing: its value is
//! *deferred*, and most are overwritten by a later push before anything needs them in memory. Those that remain, above
//! SP or below, are part of each [`Exit`], so the exact machine can always be rebuilt, and the next trace inherits them.

mod access;
mod builder;
mod control;
mod deferred;
mod page_marks;
mod path;
mod shortcut;
mod trace;
mod translate;

pub use self::deferred::{Atom, Deferred, Place, Value};
pub use self::page_marks::PAGE_WORDS;
pub(super) use self::page_marks::add_page_marks;
pub(super) use self::path::Observed;
pub use self::path::{MOST_WORDS_MOVED, is_translatable};
pub use self::trace::Bounds;
pub(super) use self::trace::{Address, Condition, Element, Exit, Operand, Operation, Point, Trace, Zone};
pub(super) use self::translate::{settle, translate};
