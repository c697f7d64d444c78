//! A compiler from mini-Java to the Simple Stack Machine.

mod check;
#[doc(hidden)]
pub mod cli;
mod codegen;
mod name;
mod opt;
mod runtime;
mod stack;
mod syntax;
mod tree;
mod workbench;
