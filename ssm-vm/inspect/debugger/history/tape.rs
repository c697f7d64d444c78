//! The debugger's host. It gives the same answers each time a step is taken, so input and output go backward too.
//!
//! Input and the results of file operations are recorded once and read again. The clocks count how often they are read.

use ssm_assembly::instruction::Word;
use ssm_machine::host::{Access, FileSystem, Host, Stream};
use ssm_machine::{Fault, Stop};

/// The transcript keeps at least this many of its last bytes, and at most twice as many.
const KEPT_BYTES: usize = 32 << 10;
const NANOSECONDS_PER_READING: i64 = 1_000_000;

/// Where a byte of the transcript came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Voice {
    Output,
    Error,
    Input,
}

/// The part of the tape that belongs to a moment.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Position {
    /// The end of what has been printed and read.
    pub transcript: Vec<(Voice, u8)>,
    consumed: usize,
    file_operations: usize,
    clock_readings: i64,
}

/// Enough to take back a step that failed after reading.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    transcript: usize,
    consumed: usize,
}

pub struct Tape {
    pub position: Position,
    /// Whole lines, if they are typed.
    input: Vec<u8>,
    is_typed: bool,
    has_ended: bool,
    files: Option<Box<dyn FileSystem>>,
    file_results: Vec<Word>,
    started_millis: i64,
}

impl Tape {
    /// Without `input`, the program waits for it to be typed. Its calendar starts at `started_millis`.
    pub fn new(input: Option<String>, files: Option<Box<dyn FileSystem>>, started_millis: i64) -> Tape {
        let (is_typed, input) = (input.is_none(), input.unwrap_or_default().into_bytes());
        let (position, file_results) = Default::default();
        Tape { position, input, is_typed, has_ended: !is_typed, files, file_results, started_millis }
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
        Mark { transcript: self.position.transcript.len(), consumed: self.position.consumed }
    }

    pub(super) fn rewind(&mut self, mark: Mark) {
        self.position.transcript.truncate(mark.transcript);
        self.position.consumed = mark.consumed;
    }

    fn transcribe(&mut self, voice: Voice, bytes: &[u8]) {
        self.position.transcript.extend(bytes.iter().map(|&byte| (voice, byte)));
    }

    /// Only for an operation that cannot fail afterwards, since a [`Mark`] would not survive it.
    fn shorten_transcript(&mut self) {
        let transcript = &mut self.position.transcript;
        if transcript.len() > 2 * KEPT_BYTES {
            transcript.drain(..transcript.len() - KEPT_BYTES);
        }
    }

    /// Does `operation` the first time that this step is taken, and repeats its result after that.
    fn once(&mut self, operation: impl FnOnce(&mut dyn FileSystem) -> Result<Word, Fault>) -> Result<Word, Fault> {
        if self.position.file_operations == self.file_results.len() {
            self.file_results.push(operation(self.files.as_deref_mut().ok_or_else(Fault::no_files)?)?);
        }
        self.position.file_operations += 1;
        Ok(self.file_results[self.position.file_operations - 1])
    }
}

impl Host for Tape {
    fn write(&mut self, stream: Stream, text: &str) -> Result<(), Stop> {
        self.shorten_transcript();
        self.transcribe(if stream == Stream::Output { Voice::Output } else { Voice::Error }, text.as_bytes());
        Ok(())
    }

    fn read_byte(&mut self) -> Result<Option<u8>, Stop> {
        let Some(&byte) = self.input.get(self.position.consumed) else {
            return if self.has_ended { Ok(None) } else { Err(Stop::WaitingForInput) };
        };
        self.position.consumed += 1;
        if self.is_typed {
            self.transcribe(Voice::Input, &[byte]);
        }
        Ok(Some(byte))
    }

    /// Of typed input, only the rest of a line that has been begun: later lines were not there the first time.
    fn available(&self) -> usize {
        let (read, rest) = self.input.split_at(self.position.consumed);
        match read.last() {
            _ if !self.is_typed => rest.len(),
            None | Some(b'\n') => 0,
            Some(_) => rest.iter().position(|&byte| byte == b'\n').map_or(rest.len(), |end| end + 1),
        }
    }

    fn warn(&mut self, message: &str) {
        self.transcribe(Voice::Error, format!("{message}\n").as_bytes());
    }

    fn nano_time(&mut self) -> i64 {
        self.position.clock_readings += 1;
        self.position.clock_readings * NANOSECONDS_PER_READING
    }

    fn current_time_millis(&mut self) -> i64 {
        self.started_millis + self.nano_time() / 1_000_000
    }

    fn files(&mut self) -> Result<&mut dyn FileSystem, Fault> {
        Ok(self)
    }
}

impl FileSystem for Tape {
    fn open(&mut self, name: &str, access: Access) -> Result<Word, Fault> {
        self.once(|files| files.open(name, access))
    }

    fn read(&mut self, handle: Word) -> Result<Word, Fault> {
        self.once(|files| files.read(handle))
    }

    fn write(&mut self, handle: Word, character: char) -> Result<(), Fault> {
        self.once(|files| files.write(handle, character).map(|()| 0)).map(drop)
    }

    fn close(&mut self, handle: Word) -> Result<(), Fault> {
        self.once(|files| files.close(handle).map(|()| 0)).map(drop)
    }

    fn close_all(&mut self) -> Result<(), Fault> {
        self.files.as_mut().map_or(Ok(()), |files| files.close_all())
    }
}
