//! The debugger's host. It gives the same answers each time a step is taken, so input and output go backward too.
//!
//! Input and the results of file operations are recorded once and read again. The clocks move on only when they
//! are read and when the program sleeps.

use ssm_machine::Stop;
use ssm_machine::host::{Computer, FileSystem, Host, Stream};

use super::file_tape::FileTape;

/// The transcript keeps at least this many of its last bytes, and at most twice as many.
const KEPT_BYTES: usize = 32 << 10;
const NANOSECONDS_PER_READING: i64 = 1_000_000;

/// Where a byte of the transcript came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Output,
    Error,
    Input,
}

/// The part of the tape that belongs to a moment.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Position {
    /// The end of what has been printed and read.
    pub transcript: Vec<(Origin, u8)>,
    consumed: usize,
    pub(super) file_operations: usize,
    nanoseconds: i64,
}

/// Enough to take back a step that failed after reading.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    transcript: usize,
    consumed: usize,
    file_operations: usize,
}

pub struct Tape {
    pub position: Position,
    pub computer: Computer,
    /// Whole lines, if they are typed.
    input: Vec<u8>,
    is_typed: bool,
    has_ended: bool,
    pub(super) file_tape: FileTape,
    started_millis: i64,
}

impl Tape {
    /// Without `input`, the program waits for it to be typed. Its calendar starts at `started_millis`.
    pub fn new(input: Option<String>, files: Option<Box<dyn FileSystem>>, started_millis: i64) -> Tape {
        let (is_typed, input) = (input.is_none(), input.unwrap_or_default().into_bytes());
        let (position, computer) = Default::default();
        let file_tape = FileTape { files, results: Vec::new() };
        Tape { position, computer, input, is_typed, has_ended: !is_typed, file_tape, started_millis }
    }

    pub fn type_line(&mut self, line: &str) {
        self.input.extend(line.bytes().chain([b'\n']));
    }

    pub fn end_input(&mut self) {
        self.has_ended = true;
    }

    /// Forgets the typed input that has not been read, and gives whether more can be typed in its place.
    pub fn take_back_input(&mut self) -> bool {
        if !self.has_ended {
            self.input.truncate(self.position.consumed);
        }
        !self.has_ended
    }

    #[inline]
    pub(super) fn mark(&self) -> Mark {
        let Position { ref transcript, consumed, file_operations, .. } = self.position;
        Mark { transcript: transcript.len(), consumed, file_operations }
    }

    pub(super) fn rewind(&mut self, mark: Mark) {
        self.position.transcript.truncate(mark.transcript);
        (self.position.consumed, self.position.file_operations) = (mark.consumed, mark.file_operations);
    }

    fn transcribe(&mut self, origin: Origin, bytes: &[u8]) {
        self.position.transcript.extend(bytes.iter().map(|&byte| (origin, byte)));
    }

    fn print(&mut self, stream: Stream, bytes: &[u8]) {
        self.shorten_transcript();
        self.transcribe(if stream == Stream::Output { Origin::Output } else { Origin::Error }, bytes);
    }

    /// Only for an operation that cannot fail afterwards, since a [`Mark`] would not survive it.
    fn shorten_transcript(&mut self) {
        let transcript = &mut self.position.transcript;
        if transcript.len() > 2 * KEPT_BYTES {
            transcript.drain(..transcript.len() - KEPT_BYTES);
        }
    }
}

impl Host for Tape {
    fn write(&mut self, stream: Stream, text: &str) -> Result<(), Stop> {
        self.print(stream, text.as_bytes());
        Ok(())
    }

    fn write_byte(&mut self, stream: Stream, byte: u8) -> Result<(), Stop> {
        self.print(stream, &[byte]);
        Ok(())
    }

    fn read_byte(&mut self) -> Result<Option<u8>, Stop> {
        let Some(&byte) = self.input.get(self.position.consumed) else {
            return if self.has_ended { Ok(None) } else { Err(Stop::WaitingForInput) };
        };
        self.position.consumed += 1;
        if self.is_typed {
            self.transcribe(Origin::Input, &[byte]);
        }
        Ok(Some(byte))
    }

    /// Of typed input, only the rest of a line that has been begun: later lines were not there the first time.
    fn available(&mut self) -> Result<usize, Stop> {
        let (read, rest) = self.input.split_at(self.position.consumed);
        Ok(match read.last() {
            _ if !self.is_typed => rest.len(),
            None | Some(b'\n') => 0,
            Some(_) => rest.iter().position(|&byte| byte == b'\n').map_or(rest.len(), |end| end + 1),
        })
    }

    fn warn(&mut self, message: &str) {
        self.transcribe(Origin::Error, format!("{message}\n").as_bytes());
    }

    fn nano_time(&mut self) -> i64 {
        self.position.nanoseconds = self.position.nanoseconds.saturating_add(NANOSECONDS_PER_READING);
        self.position.nanoseconds
    }

    fn current_time_millis(&mut self) -> i64 {
        self.started_millis + self.nano_time() / 1_000_000
    }

    fn sleep(&mut self, nanoseconds: i64) -> Result<(), Stop> {
        self.position.nanoseconds = self.position.nanoseconds.saturating_add(nanoseconds);
        Ok(())
    }

    fn computer(&self) -> Computer {
        self.computer
    }

    fn files(&mut self) -> Option<&mut dyn FileSystem> {
        Some(self)
    }
}
