//! The tests of the debugger's model, in one crate so that they are linked once.

mod history;
mod moves;
