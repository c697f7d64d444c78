//! The tests that go through the `mjc` binary, in one crate so that they are linked once.

mod command_line;
mod common;
mod debugger;
mod errors;
mod files;
mod generated;
mod generator;
mod grading;
mod jdk;
mod lab_grammar;
mod layouts;
mod library;
mod listings;
mod memory;
mod mutants;
mod passes;
mod programs;
mod saved_forms;
mod stock;
mod workbench;
