//! The world of a run in the page. Where a terminal would wait, this ends the slice, and the trap is tried again.

use serde_json::{Value, json};
use ssm_machine::Stop;
use ssm_machine::host::{Clock, Computer, FileSystem, Host, MemoryFiles, MemoryHost, Stream};
use ssm_source::unfinished_length;

use crate::clock::{self, SLICE_MILLISECONDS};
use crate::computer::BROWSER;

/// A slice ends once it has printed this much, so a printer goes no faster than the page can follow.
const SLICE_BYTES: usize = 1 << 20;

pub struct PageHost {
    /// For the input, the clocks and the files.
    memory: MemoryHost,
    has_input_ended: bool,
    /// What has been printed in this slice, in order.
    pieces: Vec<(Stream, Vec<u8>)>,
    printed_bytes: usize,
    slice_end: f64,
    wakes_at: Option<f64>,
    /// What the trap that waits for a line would have asked on a terminal.
    pub prompt: String,
}

impl PageHost {
    /// Without `input`, the program waits for it to be typed.
    pub fn new(input: Option<&str>, files: MemoryFiles) -> PageHost {
        let clock = Clock { nano_time: clock::nanoseconds, current_time_millis: clock::milliseconds };
        PageHost {
            memory: MemoryHost { clock, files: Some(files), ..MemoryHost::with_input(input.unwrap_or_default()) },
            has_input_ended: input.is_some(),
            pieces: Vec::new(),
            printed_bytes: 0,
            slice_end: 0.0,
            wakes_at: None,
            prompt: String::new(),
        }
    }

    pub fn start_slice(&mut self, typed: &str, ends_input: bool) {
        self.memory.input.extend(typed.bytes());
        self.has_input_ended |= ends_input;
        (self.slice_end, self.printed_bytes) = (clock::now() + SLICE_MILLISECONDS, 0);
        self.prompt.clear();
    }

    pub fn milliseconds_to_sleep(&self) -> f64 {
        self.wakes_at.map_or(0.0, |time| (time - clock::now()).max(0.0))
    }

    pub fn print(&mut self, stream: Stream, bytes: &[u8]) {
        self.printed_bytes += bytes.len();
        match self.pieces.last_mut() {
            Some((last, text)) if *last == stream => text.extend(bytes),
            _ => self.pieces.push((stream, bytes.to_vec())),
        }
    }

    /// Unless the run has ended, the start of a character stays behind until its rest is there.
    pub fn take_output(&mut self, has_ended: bool) -> Value {
        let mut pieces = std::mem::take(&mut self.pieces);
        if let Some((stream, bytes)) = pieces.last_mut().filter(|_| !has_ended) {
            self.pieces.push((*stream, bytes.split_off(bytes.len() - unfinished_length(bytes))));
        }
        let piece = |(stream, bytes): &(Stream, Vec<u8>)| {
            let origin = if *stream == Stream::Output { "output" } else { "error" };
            json!({ "origin": origin, "text": String::from_utf8_lossy(bytes) })
        };
        pieces.iter().filter(|piece| !piece.1.is_empty()).map(piece).collect()
    }
}

impl Host for PageHost {
    fn write(&mut self, stream: Stream, text: &str) -> Result<(), Stop> {
        self.print(stream, text.as_bytes());
        Ok(())
    }

    fn write_byte(&mut self, stream: Stream, byte: u8) -> Result<(), Stop> {
        self.print(stream, &[byte]);
        Ok(())
    }

    fn read_byte(&mut self) -> Result<Option<u8>, Stop> {
        match self.memory.read_byte()? {
            None if !self.has_input_ended => Err(Stop::WaitingForInput),
            byte => Ok(byte),
        }
    }

    fn available(&mut self) -> Result<usize, Stop> {
        self.memory.available()
    }

    fn prompt(&mut self, text: &str) -> Result<(), Stop> {
        text.clone_into(&mut self.prompt);
        Ok(())
    }

    fn warn(&mut self, message: &str) {
        self.print(Stream::Error, format!("{message}\n").as_bytes());
    }

    fn nano_time(&mut self) -> i64 {
        self.memory.nano_time()
    }

    fn current_time_millis(&mut self) -> i64 {
        self.memory.current_time_millis()
    }

    fn sleep(&mut self, nanoseconds: i64) -> Result<(), Stop> {
        let wakes_at = self.wakes_at.unwrap_or_else(|| clock::now() + nanoseconds as f64 / 1e6);
        self.wakes_at = Some(wakes_at).filter(|&time| clock::now() < time);
        if self.wakes_at.is_some() { Err(Stop::Interrupted) } else { Ok(()) }
    }

    fn computer(&self) -> Computer {
        BROWSER
    }

    fn files(&mut self) -> Option<&mut dyn FileSystem> {
        self.memory.files()
    }

    fn is_interrupted(&mut self) -> bool {
        self.printed_bytes > SLICE_BYTES || clock::now() > self.slice_end
    }
}
