//! Standard input. It is read on a thread of its own, so that Ctrl-C is noticed while the program waits, and so that
//! the program can ask whether there is any without waiting.

use std::collections::VecDeque;
use std::fmt::Display;
use std::io::{self, BufRead, IsTerminal};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use ssm_machine::Stop;
use ssm_source::TextStream;

use super::interrupt::{POLL_INTERVAL, is_interrupted};

/// How long the thread gets to fetch what lies ready in a file or a pipe, before we say that there is nothing.
const TIME_TO_FETCH: Duration = Duration::from_millis(250);
/// On a terminal there is usually nothing, and a game that asks must not stall.
const TIME_TO_FETCH_TYPED: Duration = Duration::from_millis(2);

#[derive(Default)]
pub(super) struct Input {
    bytes: VecDeque<u8>,
    /// The end was met, and the program has not read it yet. On a terminal, more may follow it.
    is_at_end: bool,
    reader: Option<Reader>,
    /// The reader has been asked for a chunk, and has not answered.
    is_fetching: bool,
}

impl Input {
    pub fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }

    pub fn read_byte(&mut self) -> Result<Option<u8>, Stop> {
        while self.bytes.is_empty() && !self.is_at_end {
            if is_interrupted() {
                return Err(Stop::Interrupted);
            }
            self.fetch(POLL_INTERVAL)?;
        }
        self.is_at_end = false;
        Ok(self.bytes.pop_front())
    }

    pub fn available(&mut self) -> Result<usize, Stop> {
        if self.bytes.is_empty() && !self.is_at_end {
            self.fetch(match self.is_fetching {
                true => Duration::ZERO,
                false if io::stdin().is_terminal() => TIME_TO_FETCH_TYPED,
                false => TIME_TO_FETCH,
            })?;
        }
        Ok(self.bytes.len())
    }

    /// Takes the next chunk, if it comes within `time`.
    fn fetch(&mut self, time: Duration) -> Result<(), Stop> {
        let failed = |why: &dyn Display| Stop::HostFailed(format!("cannot read standard input: {why}"));
        let reader = self.reader.get_or_insert_with(Reader::start);
        if !self.is_fetching {
            reader.requests.send(()).map_err(|error| failed(&error))?;
            self.is_fetching = true;
        }
        match reader.chunks.recv_timeout(time) {
            Ok(chunk) => {
                self.is_fetching = false;
                self.bytes = chunk.map_err(|error| failed(&error))?.into();
                self.is_at_end = self.bytes.is_empty();
                Ok(())
            }
            Err(RecvTimeoutError::Timeout) => Ok(()),
            Err(error) => Err(failed(&error)),
        }
    }
}

/// Answers each request with one chunk, which is empty at the end of the input.
struct Reader {
    requests: Sender<()>,
    chunks: Receiver<io::Result<Vec<u8>>>,
}

impl Reader {
    fn start() -> Reader {
        let ((requests, asked), (answers, chunks)) = (mpsc::channel(), mpsc::channel());
        // If the thread cannot start, the channel closes, which `fetch` reports.
        let _ = thread::Builder::new().spawn(move || {
            let mut stream = TextStream::new(io::stdin());
            for () in asked {
                let chunk = stream.fill_buf().map(<[u8]>::to_vec).inspect(|chunk| stream.consume(chunk.len()));
                // Ctrl-D ends one read, and the user may go on typing.
                if chunk.as_ref().is_ok_and(Vec::is_empty) && io::stdin().is_terminal() {
                    stream = TextStream::new(io::stdin());
                }
                let _ = answers.send(chunk);
            }
        });
        Reader { requests, chunks }
    }
}
