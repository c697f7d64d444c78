//! Standard output and standard error: when to colour them, and writing that a closed pipe does not turn into a panic.

use std::env;
use std::io::{self, IsTerminal, Write};

use super::read::{FileError, reason};

/// Whether what goes to `stream` is coloured: only on a terminal that can show it, and never under `NO_COLOR`.
pub fn use_color(stream: &impl IsTerminal) -> bool {
    stream.is_terminal()
        && env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
        && env::var_os("TERM").is_none_or(|name| name != "dumb")
        && understands_escapes()
}

/// Windows' older console has to be asked to.
#[cfg(windows)]
fn understands_escapes() -> bool {
    crossterm::ansi_support::supports_ansi()
}

#[cfg(not(windows))]
fn understands_escapes() -> bool {
    true
}

/// Writes a result to standard output. A reader that has left, as `head` does, is no error; a full disk is.
pub fn write_stdout(text: &str) -> Result<(), FileError> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(FileError::access(format!("cannot write to standard output: {}", reason(&error))))
        }
        _ => Ok(()),
    }
}

/// Writes to standard error. If that fails there is nobody left to tell.
pub fn write_stderr(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}
