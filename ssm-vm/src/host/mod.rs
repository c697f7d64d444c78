//! The world outside the machine: standard input and output, clocks and files.

mod files;
mod interrupt;
mod terminal;

use std::time::{Instant, SystemTime};

pub use self::files::{Access, FileSystem, Files};
pub use self::interrupt::{catch_interrupts, is_interrupted};
pub use self::terminal::TerminalHost;
use crate::machine::{Fault, Stop};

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

    /// The next byte of UTF-8 input, whose lines end in `\n`; `None` at its end.
    fn read_byte(&mut self) -> Result<Option<u8>, Stop>;

    /// How many bytes can be read without waiting.
    fn available(&self) -> usize;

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

    fn nano_time(&mut self) -> i64 {
        static START: std::sync::OnceLock<Instant> = std::sync::OnceLock::new();
        START.get_or_init(Instant::now).elapsed().as_nanos() as i64
    }

    fn current_time_millis(&mut self) -> i64 {
        SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| time.as_millis() as i64)
    }

    fn files(&mut self) -> Result<&mut dyn FileSystem, Fault> {
        Err(Fault::File("this run may not use files".into()))
    }

    /// Whether the user has asked the run to stop. The engines ask every few thousand instructions.
    fn is_interrupted(&mut self) -> bool {
        false
    }
}

/// A host with its input and output in memory, and no files.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct MemoryHost {
    pub input: Vec<u8>,
    /// How much of the input has been read.
    pub consumed: usize,
    pub output: String,
    pub error_output: String,
    pub warnings: Vec<String>,
}

impl MemoryHost {
    pub fn with_input(input: &str) -> MemoryHost {
        MemoryHost { input: input.into(), ..MemoryHost::default() }
    }
}

impl Host for MemoryHost {
    fn write(&mut self, stream: Stream, text: &str) -> Result<(), Stop> {
        match stream {
            Stream::Output => self.output.push_str(text),
            Stream::Error => self.error_output.push_str(text),
        }
        Ok(())
    }

    fn read_byte(&mut self) -> Result<Option<u8>, Stop> {
        Ok(self.input.get(self.consumed).copied().inspect(|_| self.consumed += 1))
    }

    fn available(&self) -> usize {
        self.input.len() - self.consumed
    }

    fn warn(&mut self, message: &str) {
        self.warnings.push(message.to_owned());
    }
}
