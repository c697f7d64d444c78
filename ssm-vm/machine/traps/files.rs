//! The file traps. The stock ones, 20 to 24, move characters and fault when something fails. Ours, from 240, move
//! bytes, and give the number of a [`FileError`] instead.

use std::io::SeekFrom;

use ssm_assembly::instruction::Word;
use ssm_assembly::trap::Trap;

use crate::arithmetic::{self, Bits};
use crate::host::{Change, Entry, FileError, FileResult, FileSystem, Folder, Mode};
use crate::print::character;
use crate::step::Execution;
use crate::{Fault, Observer};

const LONGEST_STOCK_NAME: usize = 4096;
/// One trap moves no more bytes, so that its time stays in proportion to its cost.
const LONGEST_BLOCK: Word = 8192;

/// A bad address is the program's fault and stops it; a [`FileError`] is an answer.
enum Failure {
    Fault(Fault),
    File(FileError),
}

impl From<Fault> for Failure {
    fn from(fault: Fault) -> Failure {
        Failure::Fault(fault)
    }
}

impl From<FileError> for Failure {
    fn from(error: FileError) -> Failure {
        Failure::File(error)
    }
}

impl<O: Observer> Execution<'_, O> {
    pub(super) fn stock_file_trap(&mut self, trap: Trap) -> Result<(), Fault> {
        let result = match trap {
            Trap::OpenForReading | Trap::OpenForWriting => {
                let mode =
                    if trap == Trap::OpenForReading { Mode::READ } else { Mode::WRITE | Mode::CREATE | Mode::TRUNCATE };
                let name = self.pop_file_name()?;
                let opened = self.files().and_then(|files| files.open(&name, Mode(mode)));
                opened.map_err(|error| stock_fault(&format!("open {name:?}"), error))?
            }
            Trap::ReadFile => {
                let handle = self.pop()?;
                let read = self.files().and_then(|files| read_character(files, handle));
                read.map_err(|error| handle_fault("read", handle, " for reading", error))?
            }
            Trap::WriteFile => {
                let (text, handle) = (character(self.pop()?).to_string(), self.pop()?);
                let written = self.files().and_then(|files| files.write(handle, text.as_bytes()));
                written.map(|()| handle).map_err(|error| handle_fault("write", handle, " for writing", error))?
            }
            _ => {
                let handle = self.pop()?;
                let closed = self.files().and_then(|files| files.close(handle));
                return closed.map_err(|error| handle_fault("close", handle, "", error));
            }
        };
        self.push(result)
    }

    fn pop_file_name(&mut self) -> Result<String, Fault> {
        let mut name = String::new();
        while name.len() <= LONGEST_STOCK_NAME {
            match self.pop()? {
                0 => return Ok(name),
                code => name.push(character(code)),
            }
        }
        Err(Fault::File(format!("a file name is longer than {LONGEST_STOCK_NAME} bytes; is the 0 below it missing?")))
    }

    /// Gives what replaces the default, which is the last of the operands.
    pub(super) fn file_trap(&mut self, trap: Trap, operands: &[Word]) -> Result<Bits, Fault> {
        match self.try_file_trap(trap, operands) {
            Ok(result) => Ok(result),
            Err(Failure::File(error)) => Ok(error as Bits),
            Err(Failure::Fault(fault)) => Err(fault),
        }
    }

    fn try_file_trap(&mut self, trap: Trap, operands: &[Word]) -> Result<Bits, Failure> {
        let done = |()| 0;
        Ok(match (trap, operands) {
            (Trap::FileRead, &[handle, buffer, room, _]) => {
                let bytes = self.files()?.read(handle, room.clamp(0, LONGEST_BLOCK) as usize)?;
                self.write_all(buffer, bytes.iter().map(|&byte| Word::from(byte as i8)))?;
                bytes.len() as Bits
            }
            (Trap::FileWrite, &[handle, buffer, length, _]) => {
                let words = (0..length.min(LONGEST_BLOCK)).map(|index| self.read(buffer.wrapping_add(index)));
                let bytes = words.map(|word| word.map(|word| word as u8)).collect::<Result<Vec<u8>, _>>()?;
                self.files()?.write(handle, &bytes).map(|()| bytes.len() as Bits)?
            }
            (Trap::FileSeek, &[handle, origin, low, high, _, _]) => {
                let offset = arithmetic::join(low, high);
                let to = match origin {
                    0 => SeekFrom::Start(unsigned(offset)?),
                    1 => SeekFrom::Current(offset),
                    2 => SeekFrom::End(offset),
                    _ => Err(FileError::Invalid)?,
                };
                self.files()?.seek(handle, to)? as Bits
            }
            (Trap::FileResize, &[handle, low, high, _]) => {
                self.files()?.resize(handle, unsigned(arithmetic::join(low, high))?).map(done)?
            }
            (Trap::FileClose, &[handle, _]) => self.files()?.close(handle).map(done)?,
            (Trap::FileFolder, &[which @ (0 | 1), buffer, room, _]) => {
                let name = self.files()?.folder(if which == 0 { Folder::Working } else { Folder::Temporary })?;
                self.offer_text(&name, buffer, room)?
            }
            (Trap::FileFolder, _) => Err(FileError::Invalid)?,
            (_, &[name, length, ref rest @ .., _]) => {
                let name = self.file_name(name, length)?;
                self.named_file_trap(trap, &name, rest)?
            }
            _ => Err(FileError::Invalid)?,
        })
    }

    /// `operands` are those between the name and the default.
    fn named_file_trap(&mut self, trap: Trap, name: &str, operands: &[Word]) -> Result<Bits, Failure> {
        let done = |()| 0;
        Ok(match (trap, operands) {
            (Trap::FileOpen, &[mode]) if Mode(mode).is_valid() => self.files()?.open(name, Mode(mode))?.into(),
            (Trap::FileDescribe, &[follow, buffer]) => {
                let entry = self.files()?.describe(name, follow != 0)?;
                self.write_all(buffer, words_of(&entry))?;
                entry.kind as Bits
            }
            (Trap::FileList, &[buffer, room]) => {
                let names: String = self.files()?.list(name)?.iter().flat_map(|name| [name, "\0"]).collect();
                self.offer_text(&names, buffer, room)?
            }
            (Trap::FileRealName, &[buffer, room]) => {
                let real = self.files()?.real_name(name)?;
                self.offer_text(&real, buffer, room)?
            }
            (Trap::FileCreateFolder, _) => self.files()?.create_folder(name).map(done)?,
            (Trap::FileDelete, [0]) => self.files()?.delete(name).map(done)?,
            (Trap::FileDelete, _) => self.files()?.delete_at_end(name).map(done)?,
            (Trap::FileRename, &[new_name, length]) => {
                let new_name = self.file_name(new_name, length)?;
                self.files()?.rename(name, &new_name).map(done)?
            }
            (Trap::FileChange, &[what @ (0 | 1), low, high]) => {
                let value = arithmetic::join(low, high);
                let change = if what == 0 { Change::Modified(value) } else { Change::ReadOnly(value != 0) };
                self.files()?.change(name, change).map(done)?
            }
            _ => Err(FileError::Invalid)?,
        })
    }

    fn files(&mut self) -> FileResult<&mut dyn FileSystem> {
        self.host.files().ok_or(FileError::NoFiles)
    }

    fn file_name(&mut self, address: Word, length: Word) -> Result<String, Failure> {
        let name = self.read_name(address, length)?.ok_or(FileError::NameTooLong)?;
        if name.contains('\0') { Err(FileError::Invalid.into()) } else { Ok(name) }
    }
}

fn unsigned(number: i64) -> FileResult<u64> {
    u64::try_from(number).map_err(|_| FileError::Invalid)
}

/// Five longs.
fn words_of(entry: &Entry) -> impl Iterator<Item = Word> {
    let flags = i64::from(entry.is_read_only) | i64::from(entry.is_executable) << 1 | i64::from(entry.is_hidden) << 2;
    let longs = [entry.size as i64, entry.modified, entry.created, entry.accessed, flags];
    longs.into_iter().flat_map(|long| [long as Word, (long >> 32) as Word])
}

/// The next code point, or -1 at the end. A byte that does not go on with its character is left for the next.
fn read_character(files: &mut dyn FileSystem, handle: Word) -> FileResult<Word> {
    let mut bytes = files.read(handle, 1)?;
    let Some(first) = bytes.first() else { return Ok(-1) };
    for _ in 1..first.leading_ones() {
        match files.read(handle, 1)?[..] {
            [byte] if byte.leading_ones() == 1 => bytes.push(byte),
            [_] => {
                files.seek(handle, SeekFrom::Current(-1))?;
                break;
            }
            _ => break,
        }
    }
    Ok(String::from_utf8_lossy(&bytes).chars().next().map_or(-1, |character| character as Word))
}

fn handle_fault(verb: &str, handle: Word, purpose: &str, error: FileError) -> Fault {
    match error {
        FileError::BadHandle => Fault::File(format!("file {handle} is not open{purpose}")),
        _ => stock_fault(&format!("{verb} file {handle}"), error),
    }
}

fn stock_fault(attempt: &str, error: FileError) -> Fault {
    Fault::File(if error == FileError::NoFiles { error.to_string() } else { format!("cannot {attempt}: {error}") })
}
