//! A compiler from Java to the Simple Stack Machine (SSM).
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

pub use ssm_vm::{Run, execute};

pub use api::{Error, Level, compile};
