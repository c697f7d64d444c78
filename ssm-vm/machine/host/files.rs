//! What the file traps ask of a host. The names are the host's own, and a relative one starts at the working folder.

use std::collections::BTreeMap;
use std::fmt;
use std::io::SeekFrom;

use ssm_assembly::instruction::Word;

const MOST_OPEN_FILES: usize = 4000;

pub type FileResult<T> = Result<T, FileError>;

/// A disk, or something that behaves like one.
pub trait FileSystem {
    /// Gives a handle, whose position is 0. Handles count up from 0 and are never used twice.
    fn open(&mut self, name: &str, mode: Mode) -> FileResult<Word>;

    /// At most `most` bytes, and none only at the end of the file.
    fn read(&mut self, handle: Word, most: usize) -> FileResult<Vec<u8>>;

    fn write(&mut self, handle: Word, bytes: &[u8]) -> FileResult<()>;

    /// Gives the new position, which may lie past the end.
    fn seek(&mut self, handle: Word, to: SeekFrom) -> FileResult<u64>;

    fn resize(&mut self, handle: Word, size: u64) -> FileResult<()>;

    fn close(&mut self, handle: Word) -> FileResult<()>;

    fn describe(&mut self, name: &str, follows_link: bool) -> FileResult<Entry>;

    /// The names in a folder, sorted.
    fn list(&mut self, name: &str) -> FileResult<Vec<String>>;

    /// The absolute name of something that exists, without links, `.` and `..`.
    fn real_name(&mut self, name: &str) -> FileResult<String>;

    fn create_folder(&mut self, name: &str) -> FileResult<()>;

    /// Deletes a file, a link or an empty folder.
    fn delete(&mut self, name: &str) -> FileResult<()>;

    /// Leaves `name` for [`FileSystem::finish`] to delete, the latest first.
    fn delete_at_end(&mut self, name: &str) -> FileResult<()>;

    /// Replaces a file that has the new name.
    fn rename(&mut self, name: &str, new_name: &str) -> FileResult<()>;

    fn change(&mut self, name: &str, change: Change) -> FileResult<()>;

    /// The absolute name of a folder that the program may use.
    fn folder(&mut self, folder: Folder) -> FileResult<String>;

    /// Tidies up what would outlast the run.
    fn finish(&mut self) {}
}

/// How a file is opened: a sum of the constants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mode(pub Word);

impl Mode {
    pub const READ: Word = 1;
    pub const WRITE: Word = 2;
    /// Every write goes to the end.
    pub const APPEND: Word = 4;
    pub const TRUNCATE: Word = 8;
    pub const CREATE: Word = 16;
    /// Creates the file, and fails if the name is taken.
    pub const CREATE_NEW: Word = 32;

    pub fn has(self, any_of: Word) -> bool {
        self.0 & any_of != 0
    }

    /// A file is read, written or both, and the other constants go with writing only.
    pub fn is_valid(self) -> bool {
        let contradicts = self.has(Mode::APPEND) && self.has(Mode::TRUNCATE);
        self.0 == Mode::READ || ((0..64).contains(&self.0) && self.has(Mode::WRITE) && !contradicts)
    }
}

/// What a name stands for. Times are in milliseconds since 1970.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Entry {
    pub kind: Kind,
    pub size: u64,
    pub modified: i64,
    pub created: i64,
    pub accessed: i64,
    pub is_read_only: bool,
    pub is_executable: bool,
    /// By an attribute, as on Windows, and not by its name.
    pub is_hidden: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    #[default]
    File = 0,
    Folder = 1,
    Link = 2,
    Other = 3,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    Modified(i64),
    ReadOnly(bool),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Folder {
    Working,
    Temporary,
}

/// Why an operation failed. A trap gives the number, which never changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileError {
    NoFiles = -1,
    Outside = -2,
    NotFound = -3,
    Exists = -4,
    Denied = -5,
    NotFolder = -6,
    IsFolder = -7,
    NotEmpty = -8,
    NotPlain = -9,
    TooManyOpen = -10,
    BadHandle = -11,
    Full = -12,
    NameTooLong = -13,
    LinkLoop = -14,
    OtherDevice = -15,
    Invalid = -16,
    Failed = -17,
}

impl fmt::Display for FileError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            FileError::NoFiles => "this run may not use files",
            FileError::Outside => "it is outside the working directory; --allow-dir DIR allows another",
            FileError::NotFound => "there is no such file or folder",
            FileError::Exists => "it exists already",
            FileError::Denied => "permission is denied",
            FileError::NotFolder => "a part of its name is not a folder",
            FileError::IsFolder => "it is a folder",
            FileError::NotEmpty => "the folder is not empty",
            FileError::NotPlain => "it is not a plain file",
            FileError::TooManyOpen => "too many files are open",
            FileError::BadHandle => "it is not open for that",
            FileError::Full => "there is no room left",
            FileError::NameTooLong => "its name is too long",
            FileError::LinkLoop => "its links go round in a circle",
            FileError::OtherDevice => "it would move to another device",
            FileError::Invalid => "the request makes no sense",
            FileError::Failed => "the system reports a failure",
        })
    }
}

/// The open files of a [`FileSystem`], by handle.
#[derive(Clone, Debug)]
pub struct Handles<T> {
    open: BTreeMap<Word, (T, Mode)>,
    next: Word,
}

impl<T> Default for Handles<T> {
    fn default() -> Handles<T> {
        Handles { open: BTreeMap::new(), next: 0 }
    }
}

impl<T> Handles<T> {
    /// Is asked first, so that a file is not created or emptied and then refused.
    pub fn check_room(&self) -> FileResult<()> {
        if self.open.len() == MOST_OPEN_FILES || self.next == Word::MAX { Err(FileError::TooManyOpen) } else { Ok(()) }
    }

    pub fn add(&mut self, file: T, mode: Mode) -> Word {
        self.open.insert(self.next, (file, mode));
        self.next += 1;
        self.next - 1
    }

    /// The file, if it was opened for any of `purposes`, which are constants of [`Mode`].
    pub fn get(&mut self, handle: Word, purposes: Word) -> FileResult<&mut T> {
        let suitable = self.open.get_mut(&handle).filter(|(_, mode)| mode.has(purposes));
        suitable.map(|(file, _)| file).ok_or(FileError::BadHandle)
    }

    pub fn remove(&mut self, handle: Word) -> FileResult<T> {
        self.open.remove(&handle).map(|(file, _)| file).ok_or(FileError::BadHandle)
    }
}
