//! Careful reading and writing, which `ssm` and `mjc` share.

mod choices;
mod read;
mod terminal;
mod texts;
mod write;

pub use choices::{engine, machine_kind, one_of};
pub use read::{FileError, read_source, read_text, read_text_from};
pub use terminal::{use_color, write_stderr, write_stdout};
pub use texts::source_texts;
pub use write::{check_output, write_file};
