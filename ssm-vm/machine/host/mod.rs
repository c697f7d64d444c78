//! The world outside the machine: standard input and output, clocks and files.

mod computer;
mod files;
mod memory;
mod memory_files;

pub use self::computer::{Computer, Fact, ZoneTime};
pub use self::files::{Change, Entry, FileError, FileResult, FileSystem, Folder, Handles, Kind, Mode};
pub use self::memory::{Clock, MemoryHost};
pub use self::memory_files::MemoryFiles;
use crate::{Fault, Stop};

/// A longer line of input is a fault, so that an endless one cannot exhaust the host.
const LONGEST_LINE: usize = 16 << 20;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Stream {
    #[default]
    Output,
    Error,
}

/// What traps ask of the outside. An error stops the machine before the trap, which can then be tried again.
pub trait Host {
    fn write(&mut self, stream: Stream, text: &str) -> Result<(), Stop>;

    /// Writes a byte that need not be, or be part of, any character.
    fn write_byte(&mut self, stream: Stream, byte: u8) -> Result<(), Stop>;

    /// The next byte of UTF-8 input, whose lines end in `\n`; `None` at its end.
    fn read_byte(&mut self) -> Result<Option<u8>, Stop>;

    /// How many bytes can be read without waiting.
    fn available(&mut self) -> Result<usize, Stop>;

    /// Shows `text` if somebody is typing the input.
    fn prompt(&mut self, _text: &str) -> Result<(), Stop> {
        Ok(())
    }

    /// The next line without its newline; `None` at the end of the input.
    fn read_line(&mut self, prompt: &str) -> Result<Option<String>, Stop> {
        self.prompt(prompt)?;
        let mut line = Vec::new();
        while line.len() < LONGEST_LINE {
            match self.read_byte()? {
                None if line.is_empty() => return Ok(None),
                None | Some(b'\n') => return Ok(Some(String::from_utf8_lossy(&line).into_owned())),
                Some(byte) => line.push(byte),
            }
        }
        Err(Fault::File(format!("a line of input is longer than {} MiB", LONGEST_LINE >> 20)).into())
    }

    /// A remark of the machine's own, in one line.
    fn warn(&mut self, _message: &str) {}

    /// Nanoseconds since any fixed moment.
    fn nano_time(&mut self) -> i64;

    /// Milliseconds since the start of 1970.
    fn current_time_millis(&mut self) -> i64;

    /// Lets this much time pass on both clocks, by waiting or by moving them on.
    fn sleep(&mut self, nanoseconds: i64) -> Result<(), Stop>;

    fn computer(&self) -> Computer;

    /// `None` if the run may not use files.
    fn files(&mut self) -> Option<&mut dyn FileSystem>;

    /// Whether the user has asked the run to stop. The engines ask every few thousand instructions.
    fn is_interrupted(&mut self) -> bool {
        false
    }
}
