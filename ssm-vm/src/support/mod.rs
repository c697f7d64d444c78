//! What `ssm` and `mjc` share: source files, diagnostics, and careful reading and writing.

mod diagnostic;
pub mod float_text;
mod markup;
mod read;
mod render;
mod source;
mod stream;
mod terminal;
mod write;

pub use diagnostic::{Diagnostic, Severity, has_errors, nearest};
pub use markup::escape_markup;
pub use read::{FileError, MAX_SOURCE_BYTES, decode, read_source, read_text, read_text_from};
pub use render::{MAX_SHOWN, printable, render, render_json};
pub use source::{FileId, Location, Sources, Span};
pub use stream::TextStream;
pub use terminal::{use_color, write_stderr, write_stdout};
pub use write::{check_output, write_file};
