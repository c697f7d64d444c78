//! Each `measure` takes the options and an empty folder, and prints one table.

pub mod building;
pub mod compiler;
pub mod grading;
pub mod java;
pub mod last_bit;
pub mod machine;
