//! The Simple Stack Machine (SSM) of the Utrecht and Radboud compiler courses.
//!
//! [`execute`] assembles a listing and runs it:
//!
//! ```
//! let listing = "trap 10 \n ldc 6 \n mul \n trap 0";
//! let run = ssm_vm::execute(listing, "7\n", 1_000).expect("the listing is valid");
//! assert_eq!(run.output, "42\n");
//! assert_eq!((run.exit_code, run.instructions, run.cycles), (0, 5, 25));
//! ```
//!
//! The hidden modules are shared with the `mjc` compiler only, and may change in any release.

mod api;
#[doc(hidden)]
pub mod backtrace;
mod calls;
#[doc(hidden)]
pub mod check;
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod debugger;
#[doc(hidden)]
pub mod engine;
#[doc(hidden)]
pub mod host;
#[doc(hidden)]
pub mod machine;
mod profile;
#[doc(hidden)]
pub mod run;
#[doc(hidden)]
pub mod support;
#[doc(hidden)]
pub mod testing;
mod texts;

pub use api::{Error, Run, execute};
