//! What the `ssm` and `mjc` command lines share. All their files, streams, clocks and signals are handled here.

pub mod debugger;
mod engine;
pub mod host;
pub mod run;
pub mod support;
pub mod testing;

pub use self::engine::Engine;
