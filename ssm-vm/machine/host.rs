//! The world outside the machine: standard input and output, clocks and files.

use ssm_assembly::instruction::Word;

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

    /// Nanoseconds since any fixed moment.
    fn nano_time(&mut self) -> i64;

    /// Milliseconds since the start of 1970.
    fn current_time_millis(&mut self) -> i64;

    fn files(&mut self) -> Result<&mut dyn FileSystem, Fault> {
        Err(Fault::no_files())
    }

    /// Whether the user has asked the run to stop. The engines ask every few thousand instructions.
    fn is_interrupted(&mut self) -> bool {
        false
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    Read,
    Write,
}

/// What the file traps ask for.
pub trait FileSystem {
    /// Gives a handle.
    fn open(&mut self, name: &str, access: Access) -> Result<Word, Fault>;

    /// The next code point, or -1 at the end.
    fn read(&mut self, handle: Word) -> Result<Word, Fault>;

    fn write(&mut self, handle: Word, character: char) -> Result<(), Fault>;

    fn close(&mut self, handle: Word) -> Result<(), Fault>;

    /// Closes what the program left open, so that nothing it wrote is lost.
    fn close_all(&mut self) -> Result<(), Fault>;
}

/// Where a [`MemoryHost`] gets the time. This crate reads no clock itself, so the default one stands still at 0.
#[derive(Clone, Copy, Debug)]
pub struct Clock {
    pub nano_time: fn() -> i64,
    pub current_time_millis: fn() -> i64,
}

impl Default for Clock {
    fn default() -> Clock {
        Clock { nano_time: || 0, current_time_millis: || 0 }
    }
}

/// A host with its input and output in memory, and no files.
#[derive(Clone, Debug, Default)]
pub struct MemoryHost {
    pub input: Vec<u8>,
    /// How much of the input has been read.
    pub consumed: usize,
    pub output: String,
    pub error_output: String,
    pub warnings: Vec<String>,
    pub clock: Clock,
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

    fn nano_time(&mut self) -> i64 {
        (self.clock.nano_time)()
    }

    fn current_time_millis(&mut self) -> i64 {
        (self.clock.current_time_millis)()
    }
}
