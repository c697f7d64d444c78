//! The tests of the machine, in one crate so that they are linked once.

mod numbers;
