//! The tests that go through the `mjc` binary, in one crate so that they are linked once.

mod architecture;
mod command_line;
mod common;
mod errors;
mod generated;
mod generator;
mod jdk;
mod listings;
mod mutants;
mod programs;
mod saved_forms;
mod workbench;
