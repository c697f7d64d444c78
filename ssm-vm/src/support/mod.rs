//! What `ssm` and `mjc` share: source files, diagnostics, and careful reading and writing.

mod diagnostic;
mod render;
mod source;

pub use diagnostic::{Diagnostic, Severity, has_errors, nearest};
pub use render::{MAX_SHOWN, printable, render, render_json};
pub use source::{FileId, Location, Sources, Span};

pub mod float_text;
