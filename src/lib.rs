//! A compiler from mini-Java to the Simple Stack Machine (SSM).
//!
//! [`compile`] turns sources into a listing, and [`execute`] runs one:
//!
//! ```
//! let source = r#"
//!     class Hello {
//!         public static void main(String[] args) {
//!             System.out.println("6 * 7 = " + 6 * 7);
//!         }
//!     }"#;
//! let listing = mjc::compile(&[("Hello.java", source)], mjc::Level::O1)?;
//! let run = mjc::execute(&listing, "", 1_000_000)?;
//! assert_eq!(run.output, "6 * 7 = 42\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod api;
mod check;
#[doc(hidden)]
pub mod cli;
mod codegen;
mod driver;
mod fun;
#[cfg(test)]
mod lab_grammar_tests;
mod name;
mod opt;
mod runtime;
mod stack;
mod syntax;
mod tree;
mod workbench;

pub use api::{Error, Level, compile};
pub use ssm_vm::{Run, execute};
