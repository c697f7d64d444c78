//! The host of a run from the command line: the process's own streams, and Ctrl-C.

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;
use std::time::{Duration, Instant};
use std::{mem, thread};

use ssm_machine::Stop;
use ssm_machine::host::{Computer, FileSystem, Host, Stream};
use ssm_source::{printable, unfinished_length};

use super::input::Input;
use super::interrupt::POLL_INTERVAL;
use super::{Disk, THIS_COMPUTER, clock, is_interrupted};
use crate::support::write_stderr;

const BUFFER_BYTES: usize = 32 << 10;
/// Buffered output goes out after this long, even if no more follows. The engines differ too much in how often they
/// poll for a count to do.
const LONGEST_DELAY: Duration = Duration::from_millis(50);

pub struct TerminalHost {
    /// Not yet written. It is all for one stream, so that the two keep their order.
    buffer: Vec<u8>,
    buffered_stream: Stream,
    output_is_terminal: bool,
    last_flush: Instant,
    /// A poll could not flush, so the next write must, and meets the failure.
    is_overdue: bool,
    input: Input,
    files: Disk,
}

impl TerminalHost {
    /// The program may use the files below the working directory and below `allowed_folders`.
    pub fn new(allowed_folders: &[PathBuf]) -> TerminalHost {
        TerminalHost {
            buffer: Vec::new(),
            buffered_stream: Stream::Output,
            output_is_terminal: io::stdout().is_terminal(),
            last_flush: Instant::now(),
            is_overdue: false,
            input: Input::default(),
            files: Disk::here(allowed_folders),
        }
    }

    /// Writes out everything that the program has printed, and tidies up its files.
    pub fn finish(&mut self) -> Result<(), Stop> {
        self.files.finish();
        self.flush()
    }

    fn print(&mut self, stream: Stream, bytes: &[u8]) -> Result<(), Stop> {
        if stream != self.buffered_stream {
            self.flush()?;
            self.buffered_stream = stream;
        }
        self.buffer.extend_from_slice(bytes);
        let is_due =
            self.buffer.len() >= BUFFER_BYTES || self.is_overdue || (self.output_is_terminal && bytes.contains(&b'\n'));
        if is_due && unfinished_length(&self.buffer) == 0 || self.buffer.len() >= 2 * BUFFER_BYTES {
            self.flush()?;
        }
        Ok(())
    }

    fn flush(&mut self) -> Result<(), Stop> {
        (self.last_flush, self.is_overdue) = (Instant::now(), false);
        let bytes = mem::take(&mut self.buffer);
        let written = match self.buffered_stream {
            _ if bytes.is_empty() => Ok(()),
            Stream::Output => write_out(io::stdout(), &bytes),
            Stream::Error => write_out(io::stderr(), &bytes),
        };
        written.map_err(|error| match error.kind() {
            io::ErrorKind::BrokenPipe => Stop::OutputClosed,
            _ => Stop::HostFailed(format!("cannot write the program's output: {error}")),
        })
    }
}

fn write_out(mut stream: impl Write + IsTerminal, bytes: &[u8]) -> io::Result<()> {
    // The console of Windows takes only whole characters.
    if cfg!(windows) && stream.is_terminal() {
        stream.write_all(String::from_utf8_lossy(bytes).as_bytes())?;
    } else {
        stream.write_all(bytes)?;
    }
    stream.flush()
}

impl Host for TerminalHost {
    fn write(&mut self, stream: Stream, text: &str) -> Result<(), Stop> {
        self.print(stream, text.as_bytes())
    }

    fn write_byte(&mut self, stream: Stream, byte: u8) -> Result<(), Stop> {
        self.print(stream, &[byte])
    }

    fn read_byte(&mut self) -> Result<Option<u8>, Stop> {
        if self.input.is_empty() {
            self.flush()?;
        }
        self.input.read_byte()
    }

    fn available(&mut self) -> Result<usize, Stop> {
        self.input.available()
    }

    fn prompt(&mut self, text: &str) -> Result<(), Stop> {
        if self.input.is_empty() && io::stdin().is_terminal() { self.write(Stream::Error, text) } else { Ok(()) }
    }

    fn warn(&mut self, message: &str) {
        // A failure to write shows again at the program's next output.
        let _ = self.flush();
        write_stderr(&format!("{}\n", printable(message)));
    }

    fn computer(&self) -> Computer {
        THIS_COMPUTER
    }

    fn files(&mut self) -> Option<&mut dyn FileSystem> {
        Some(&mut self.files)
    }

    fn nano_time(&mut self) -> i64 {
        clock::nano_time()
    }

    fn current_time_millis(&mut self) -> i64 {
        clock::current_time_millis()
    }

    fn sleep(&mut self, nanoseconds: i64) -> Result<(), Stop> {
        self.flush()?;
        let (started, wanted) = (Instant::now(), Duration::from_nanos(nanoseconds.unsigned_abs()));
        while let Some(rest) = wanted.checked_sub(started.elapsed()) {
            if is_interrupted() {
                return Err(Stop::Interrupted);
            }
            thread::sleep(rest.min(POLL_INTERVAL));
        }
        Ok(())
    }

    fn is_interrupted(&mut self) -> bool {
        let is_waiting = !self.buffer.is_empty() && !self.is_overdue;
        if is_waiting && self.last_flush.elapsed() >= LONGEST_DELAY && unfinished_length(&self.buffer) == 0 {
            let bytes = self.buffer.clone();
            if self.flush().is_err() {
                (self.buffer, self.is_overdue) = (bytes, true);
            }
        }
        is_interrupted()
    }
}
