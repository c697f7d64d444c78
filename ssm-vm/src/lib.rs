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

mod api;

pub use api::{Error, Run, execute};
