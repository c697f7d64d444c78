//! The real world, as a machine's host: the process's streams, files, clocks, time zones and Ctrl-C.

mod clock;
mod computer;
mod disk;
mod input;
mod interrupt;
mod sandbox;
mod terminal;

pub use self::clock::{current_time_millis, in_memory, nano_time};
pub use self::computer::THIS_COMPUTER;
pub use self::disk::Disk;
pub use self::interrupt::{catch_interrupts, is_interrupted};
pub use self::terminal::TerminalHost;
