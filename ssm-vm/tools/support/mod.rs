//! Careful reading and writing, which `ssm` and `mjc` share.

mod choices;
mod completions;
mod encoding;
mod read;
mod terminal;
mod texts;
mod wildcards;
mod write;

pub use choices::{engine, machine_kind, one_of};
pub use completions::{Shell, print_completions};
pub use encoding::Encoding;
pub use read::{Decoded, FileError, Reader, STANDARD_INPUT, read_source, read_standard_input, read_text};
pub use terminal::{use_color, write_stderr, write_stdout};
pub use texts::source_texts;
pub use wildcards::expand_wildcards;
pub use write::{check_output, write_file};
