//! A host that does no input or output of its own, for tests and for programs that embed the machine.

use super::{Computer, FileSystem, Host, MemoryFiles, Stream};
use crate::Stop;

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

/// A host with its input, its output and any files in memory. It does not sleep, but moves its clocks on.
#[derive(Clone, Debug, Default)]
pub struct MemoryHost {
    pub input: Vec<u8>,
    /// How much of the input has been read.
    pub consumed: usize,
    pub output: String,
    pub error_output: String,
    pub warnings: Vec<String>,
    pub clock: Clock,
    pub slept_nanoseconds: i64,
    pub computer: Computer,
    pub files: Option<MemoryFiles>,
    /// For each stream, the bytes of a character that is not yet whole. The text ends in one U+FFFD for them.
    pub unfinished: [Vec<u8>; 2],
}

impl MemoryHost {
    pub fn with_input(input: &str) -> MemoryHost {
        MemoryHost { input: input.into(), ..MemoryHost::default() }
    }

    fn stream(&mut self, stream: Stream) -> (&mut String, &mut Vec<u8>) {
        let text = if stream == Stream::Output { &mut self.output } else { &mut self.error_output };
        (text, &mut self.unfinished[stream as usize])
    }
}

impl Host for MemoryHost {
    fn write(&mut self, stream: Stream, text: &str) -> Result<(), Stop> {
        let (written, unfinished) = self.stream(stream);
        written.push_str(text);
        unfinished.clear();
        Ok(())
    }

    fn write_byte(&mut self, stream: Stream, byte: u8) -> Result<(), Stop> {
        let (written, unfinished) = self.stream(stream);
        if !unfinished.is_empty() {
            written.pop();
        }
        unfinished.push(byte);
        written.push_str(&String::from_utf8_lossy(unfinished));
        unfinished.drain(..unfinished.len() - ssm_source::unfinished_length(unfinished));
        Ok(())
    }

    fn read_byte(&mut self) -> Result<Option<u8>, Stop> {
        Ok(self.input.get(self.consumed).copied().inspect(|_| self.consumed += 1))
    }

    fn available(&mut self) -> Result<usize, Stop> {
        Ok(self.input.len() - self.consumed)
    }

    fn warn(&mut self, message: &str) {
        self.warnings.push(message.to_owned());
    }

    fn nano_time(&mut self) -> i64 {
        (self.clock.nano_time)().saturating_add(self.slept_nanoseconds)
    }

    fn current_time_millis(&mut self) -> i64 {
        (self.clock.current_time_millis)() + self.slept_nanoseconds / 1_000_000
    }

    fn sleep(&mut self, nanoseconds: i64) -> Result<(), Stop> {
        self.slept_nanoseconds = self.slept_nanoseconds.saturating_add(nanoseconds);
        Ok(())
    }

    fn computer(&self) -> Computer {
        self.computer
    }

    fn files(&mut self) -> Option<&mut dyn FileSystem> {
        Some(self.files.as_mut()?)
    }
}
