//! The one reader of files. It refuses what is no text, and [`decode`]s the rest.

use std::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use ssm_source::{MAX_SOURCE_BYTES, binary_kind, decode, printable};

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

/// Reads a text file. An empty one is no error here: it may be a program's input or expected output.
pub fn read_text(path: &Path) -> Result<String, FileError> {
    let name = path.display().to_string();
    if path.is_dir() {
        return Err(FileError::access(format!("cannot read {name}: it is a folder, not a file")));
    }
    read_text_from(File::open(path).map_err(|error| cannot_read(&name, &error))?, &name)
}

/// Reads a program or a grammar: as [`read_text`], but the file must hold something.
pub fn read_source(path: &Path) -> Result<String, FileError> {
    let text = read_text(path)?;
    if text.trim().is_empty() {
        return Err(FileError::content(format!("{} is empty; has it been saved?", path.display())));
    }
    Ok(text)
}

/// Reads all of a stream, such as a program given on standard input. Messages call it `name`.
pub fn read_text_from(reader: impl Read, name: &str) -> Result<String, FileError> {
    let mut bytes = Vec::new();
    reader.take(MAX_SOURCE_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(|error| cannot_read(name, &error))?;
    if bytes.len() > MAX_SOURCE_BYTES {
        return Err(FileError::content(format!("{name} is too large: the limit is {} MiB", MAX_SOURCE_BYTES >> 20)));
    }
    match binary_kind(&bytes) {
        Some(kind) => Err(FileError::access(format!("cannot read {name}: it is {kind}"))),
        None => Ok(decode(bytes)),
    }
}

fn cannot_read(name: &str, error: &io::Error) -> FileError {
    FileError::access(format!("cannot read {name}: {}", reason(error)))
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
        let refusal = |reader: &mut dyn Read| read_text_from(reader, "f").unwrap_err().to_string();
        assert!(refusal(&mut &b"\xca\xfe\xba\xbe\0\0"[..]).contains(".class file"));
        assert!(refusal(&mut &b"\x7fELF\x02\x01\x01\0\0\0\0\0"[..]).contains("binary"));
        assert_eq!(refusal(&mut io::repeat(b' ')), "f is too large: the limit is 64 MiB");
    }
}
