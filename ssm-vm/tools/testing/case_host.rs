//! The world of one case: its input, output and files are in memory, and it has a deadline.

use std::time::{Duration, Instant};

use ssm_machine::Stop;
use ssm_machine::host::{Computer, FileSystem, Host, MemoryHost, Stream};

use super::{Expectation, data_files};
use crate::host;

pub(super) struct CaseHost {
    pub memory: MemoryHost,
    started: Instant,
    timeout: Duration,
}

impl CaseHost {
    pub fn new(case: &Expectation, timeout: Duration) -> Result<CaseHost, String> {
        let files = Some(data_files::private_folder(case.data_folder.as_deref())?);
        Ok(CaseHost { memory: MemoryHost { files, ..host::in_memory(&case.input) }, started: Instant::now(), timeout })
    }
}

impl Host for CaseHost {
    fn write(&mut self, stream: Stream, text: &str) -> Result<(), Stop> {
        self.memory.write(stream, text)
    }

    fn write_byte(&mut self, stream: Stream, byte: u8) -> Result<(), Stop> {
        self.memory.write_byte(stream, byte)
    }

    fn read_byte(&mut self) -> Result<Option<u8>, Stop> {
        self.memory.read_byte()
    }

    fn available(&mut self) -> Result<usize, Stop> {
        self.memory.available()
    }

    fn nano_time(&mut self) -> i64 {
        self.memory.nano_time()
    }

    fn current_time_millis(&mut self) -> i64 {
        self.memory.current_time_millis()
    }

    /// Takes no real time, but counts toward the deadline.
    fn sleep(&mut self, nanoseconds: i64) -> Result<(), Stop> {
        self.memory.sleep(nanoseconds)?;
        if self.is_interrupted() { Err(Stop::Interrupted) } else { Ok(()) }
    }

    fn computer(&self) -> Computer {
        self.memory.computer()
    }

    fn files(&mut self) -> Option<&mut dyn FileSystem> {
        self.memory.files()
    }

    fn is_interrupted(&mut self) -> bool {
        let slept = Duration::from_nanos(self.memory.slept_nanoseconds.unsigned_abs());
        host::is_interrupted() || self.started.elapsed() + slept > self.timeout
    }
}
