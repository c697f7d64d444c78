//! Source files, places in them, and messages about those places. The compiler, the assembler and the workbench all
//! report through this crate, which does no input or output itself.

mod decode;
mod diagnostic;
mod guess;
mod markup;
mod render;
mod source;
mod stream;
mod underline;
mod visible;

pub use decode::{MAX_SOURCE_BYTES, binary_kind, decode, unfinished_length};
pub use diagnostic::{Diagnostic, Severity, has_errors, nearest};
pub use guess::{doubtful_characters, is_guessed};
pub use markup::escape_markup;
pub use render::{MAX_SHOWN, printable, render, render_json};
pub use source::{FileId, Location, Sources, Span};
pub use stream::TextStream;
pub use visible::is_visible;
