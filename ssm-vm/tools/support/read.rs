//! The one reader of files. It refuses what is no text, and [`decode`]s the rest.

use std::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use ssm_source::{MAX_SOURCE_BYTES, binary_kind, decode, is_guessed, printable};

use super::encoding::Encoding;

/// Why a file could not be read or written, in one line that names it.
#[derive(Debug)]
pub struct FileError {
    message: String,
    is_about_content: bool,
}

impl FileError {
    pub(super) fn access(message: String) -> FileError {
        FileError { message, is_about_content: false }
    }

    pub fn unreadable(path: &Path, error: &io::Error) -> FileError {
        FileError::access(format!("cannot read {}: {}", path.display(), reason(error)))
    }

    fn content(message: String) -> FileError {
        FileError { message, is_about_content: true }
    }

    /// 1 for a file that was read but is no source, 2 for one that cannot be read or written.
    pub fn exit_code(&self) -> u8 {
        if self.is_about_content { 1 } else { 2 }
    }
}

impl fmt::Display for FileError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&printable(&self.message))
    }
}

impl std::error::Error for FileError {}

/// What messages about places in standard input call it.
pub const STANDARD_INPUT: &str = "<stdin>";

/// Reads in one encoding, or by default in the one that the bytes show.
#[derive(Clone, Copy, Debug, Default)]
pub struct Reader(pub Option<Encoding>);

pub struct Decoded {
    pub text: String,
    /// Whether some of it was taken for Windows-1252.
    pub is_guess: bool,
}

impl Reader {
    pub fn file(self, path: &Path) -> Result<Decoded, FileError> {
        let file = if path.is_dir() { Err(io::ErrorKind::IsADirectory.into()) } else { File::open(path) };
        self.stream(file.map_err(|error| FileError::unreadable(path, &error))?, &path.display().to_string())
    }

    /// As [`Reader::file`], but the file must hold something.
    pub fn source(self, path: &Path) -> Result<String, FileError> {
        let Decoded { text, .. } = self.file(path)?;
        if text.trim().is_empty() {
            return Err(FileError::content(format!("{} is empty; has it been saved?", path.display())));
        }
        Ok(text)
    }

    pub fn standard_input(self) -> Result<Decoded, FileError> {
        self.stream(io::stdin().lock(), "standard input")
    }

    /// Messages call the stream `name`.
    pub fn stream(self, stream: impl Read, name: &str) -> Result<Decoded, FileError> {
        let mut bytes = Vec::new();
        let read = stream.take(MAX_SOURCE_BYTES as u64 + 1).read_to_end(&mut bytes);
        read.map_err(|error| FileError::unreadable(Path::new(name), &error))?;
        if bytes.len() > MAX_SOURCE_BYTES {
            let limit = MAX_SOURCE_BYTES >> 20;
            return Err(FileError::content(format!("{name} is too large: the limit is {limit} MiB")));
        }
        if let Some(kind) = binary_kind(&bytes) {
            return Err(FileError::access(format!("cannot read {name}: it is {kind}")));
        }
        match self.0.map(|encoding| encoding.decode(&bytes)) {
            Some(Ok(text)) => Ok(Decoded { text, is_guess: false }),
            Some(Err(why)) => Err(FileError::content(format!("cannot read {name}: {why}"))),
            None => Ok(Decoded { is_guess: is_guessed(&bytes), text: decode(bytes) }),
        }
    }
}

/// Reads a text file. An empty one is no error here: it may be a program's input or expected output.
pub fn read_text(path: &Path) -> Result<String, FileError> {
    Ok(Reader::default().file(path)?.text)
}

/// Reads a listing or a grammar, which must hold something.
pub fn read_source(path: &Path) -> Result<String, FileError> {
    Reader::default().source(path)
}

pub fn read_standard_input() -> Result<String, FileError> {
    Ok(Reader::default().standard_input()?.text)
}

/// An operating system's error in the same words on every system, where it is a common one.
pub(super) fn reason(error: &io::Error) -> String {
    match error.kind() {
        io::ErrorKind::NotFound => "no such file or folder".to_owned(),
        io::ErrorKind::PermissionDenied => "permission denied".to_owned(),
        io::ErrorKind::IsADirectory => "it is a folder, not a file".to_owned(),
        io::ErrorKind::StorageFull => "the disk is full".to_owned(),
        _ => error.to_string(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_no_source_is_named() {
        let refusal = |reader: &mut dyn Read| Reader::default().stream(reader, "f").err().unwrap().to_string();
        assert!(refusal(&mut &b"\xca\xfe\xba\xbe\0\0"[..]).contains(".class file"));
        assert!(refusal(&mut &b"\x7fELF\x02\x01\x01\0\0\0\0\0"[..]).contains("binary"));
        assert_eq!(refusal(&mut io::repeat(b' ')), "f is too large: the limit is 64 MiB");
    }
}
