//! The host of a run from the command line: the process's own streams, and Ctrl-C.

use std::collections::VecDeque;
use std::io::{self, BufRead, IsTerminal, Write};
use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::Duration;
use std::{mem, thread};

use ssm_machine::host::{FileSystem, Host, Stream};
use ssm_machine::{Fault, Stop};
use ssm_source::{TextStream, printable};

use super::{Files, clock, is_interrupted};
use crate::support::write_stderr;

const BUFFER_BYTES: usize = 32 << 10;
/// Buffered output goes out after this many polls for Ctrl-C, some tens of milliseconds, even if no more follows.
const POLLS_BETWEEN_FLUSHES: u32 = 8192;

pub struct TerminalHost {
    /// Not yet written. It is all for one stream, so that the two keep their order.
    buffer: String,
    buffered_stream: Stream,
    output_is_terminal: bool,
    polls: u32,
    input: VecDeque<u8>,
    reader: Option<Reader>,
    files: Files,
}

impl TerminalHost {
    /// The program may use the files below the working directory and below `allowed_folders`.
    pub fn new(allowed_folders: &[PathBuf]) -> TerminalHost {
        TerminalHost {
            buffer: String::new(),
            buffered_stream: Stream::Output,
            output_is_terminal: io::stdout().is_terminal(),
            polls: 0,
            input: VecDeque::new(),
            reader: None,
            files: Files::below([allowed_folders, &[".".into()]].concat()),
        }
    }

    /// Writes out everything that the program has printed or left in an open file.
    pub fn finish(&mut self) -> Result<(), Stop> {
        let closed = self.files.close_all().map_err(|fault| Stop::HostFailed(fault.to_string()));
        self.flush().and(closed)
    }

    fn flush(&mut self) -> Result<(), Stop> {
        let text = mem::take(&mut self.buffer);
        let written = match self.buffered_stream {
            Stream::Output => io::stdout().write_all(text.as_bytes()).and_then(|()| io::stdout().flush()),
            Stream::Error => io::stderr().write_all(text.as_bytes()),
        };
        written.map_err(|error| match error.kind() {
            io::ErrorKind::BrokenPipe => Stop::OutputClosed,
            _ => Stop::HostFailed(format!("cannot write the program's output: {error}")),
        })
    }
}

impl Host for TerminalHost {
    fn write(&mut self, stream: Stream, text: &str) -> Result<(), Stop> {
        if stream != self.buffered_stream {
            self.flush()?;
            self.buffered_stream = stream;
        }
        self.buffer.push_str(text);
        let is_due = self.buffer.len() >= BUFFER_BYTES
            || self.polls >= POLLS_BETWEEN_FLUSHES
            || (self.output_is_terminal && text.contains('\n'));
        if is_due {
            self.polls = 0;
            self.flush()?;
        }
        Ok(())
    }

    fn read_byte(&mut self) -> Result<Option<u8>, Stop> {
        if self.input.is_empty() {
            self.flush()?;
            self.input = self.reader.get_or_insert_with(Reader::start).next_chunk()?.into();
        }
        Ok(self.input.pop_front())
    }

    fn available(&self) -> usize {
        self.input.len()
    }

    fn prompt(&mut self, text: &str) -> Result<(), Stop> {
        if self.input.is_empty() && io::stdin().is_terminal() { self.write(Stream::Error, text) } else { Ok(()) }
    }

    fn warn(&mut self, message: &str) {
        // A failure to write shows again at the program's next output.
        let _ = self.flush();
        write_stderr(&format!("{}\n", printable(message)));
    }

    fn files(&mut self) -> Result<&mut dyn FileSystem, Fault> {
        Ok(&mut self.files)
    }

    fn nano_time(&mut self) -> i64 {
        clock::nano_time()
    }

    fn current_time_millis(&mut self) -> i64 {
        clock::current_time_millis()
    }

    fn is_interrupted(&mut self) -> bool {
        self.polls = self.polls.saturating_add(1);
        if self.polls == POLLS_BETWEEN_FLUSHES && !self.buffer.is_empty() {
            let text = self.buffer.clone();
            match self.flush() {
                Ok(()) => self.polls = 0,
                // The next write, or the end of the run, meets the failure again and reports it.
                Err(_) => self.buffer = text,
            }
        }
        is_interrupted()
    }
}

/// Reads standard input on a thread of its own, so that Ctrl-C is noticed while the program waits.
struct Reader {
    requests: Sender<()>,
    chunks: Receiver<io::Result<Vec<u8>>>,
}

impl Reader {
    fn start() -> Reader {
        let ((requests, asked), (answers, chunks)) = (mpsc::channel(), mpsc::channel());
        // If the thread cannot start, the channel closes, which `next_chunk` reports.
        let _ = thread::Builder::new().spawn(move || {
            let mut stream = TextStream::new(io::stdin());
            for () in asked {
                let chunk = stream.fill_buf().map(<[u8]>::to_vec).inspect(|chunk| stream.consume(chunk.len()));
                let _ = answers.send(chunk);
            }
        });
        Reader { requests, chunks }
    }

    /// Empty at the end of the input.
    fn next_chunk(&mut self) -> Result<Vec<u8>, Stop> {
        let failed = |why: &dyn std::fmt::Display| Stop::HostFailed(format!("cannot read standard input: {why}"));
        self.requests.send(()).map_err(|error| failed(&error))?;
        while !is_interrupted() {
            match self.chunks.recv_timeout(Duration::from_millis(50)) {
                Ok(chunk) => return chunk.map_err(|error| failed(&error)),
                Err(RecvTimeoutError::Timeout) => {}
                Err(error) => return Err(failed(&error)),
            }
        }
        Err(Stop::Interrupted)
    }
}
