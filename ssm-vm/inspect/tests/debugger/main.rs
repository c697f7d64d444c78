//! The tests of the debugger's model, in one crate so that they are linked once.

mod edits;
mod history;
mod moves;
