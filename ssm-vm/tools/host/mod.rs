//! The real world, as a machine's host: the process's streams, files, clocks and Ctrl-C.

mod clock;
mod files;
mod interrupt;
mod terminal;

pub use self::clock::{current_time_millis, in_memory, nano_time};
pub use self::files::Files;
pub use self::interrupt::{catch_interrupts, is_interrupted};
pub use self::terminal::TerminalHost;
