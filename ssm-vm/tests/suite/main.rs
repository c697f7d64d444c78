//! The tests that go through the `ssm` binary, in one crate so that they are linked once.

mod check;
mod common;
mod profile;
mod test_runner;
