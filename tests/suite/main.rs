//! The tests that go through the `mjc` binary, in one crate so that they are linked once.

mod command_line;
mod common;
mod debugger;
mod errors;
mod files;
mod generated;
mod generator;
mod grading;
mod java_25;
mod jdk;
mod lab_grammar;
mod layouts;
mod library;
mod limits;
mod listings;
mod memory;
mod mutants;
mod passes;
mod programs;
mod projects;
mod saved_forms;
mod stock;
mod tour;
mod workbench;
