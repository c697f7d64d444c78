//! The tests of the machine and the `ssm` binary, in one crate so that they are linked once.

mod assembler;
mod check;
mod common;
mod files;
mod grading;
mod machine;
mod profile;
mod run;
mod test_runner;
