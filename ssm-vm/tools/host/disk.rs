//! The real files. Every operation on a name goes through the [`Sandbox`], and then uses the path that it resolved.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};
use std::{env, mem};

use indexmap::IndexSet;
use ssm_assembly::instruction::Word;
use ssm_machine::host::{Change, Entry, FileError, FileResult, FileSystem, Folder, Handles, Kind, Mode};

use super::sandbox::{Sandbox, plain};

pub struct Disk {
    sandbox: Sandbox,
    handles: Handles<File>,
    /// The run's own folder within the system's temporary one, once the program has asked for it.
    temporary: Option<PathBuf>,
    to_delete: IndexSet<String>,
}

impl Disk {
    /// The files below the process's working folder, and below `also_allowed`.
    pub fn here(also_allowed: &[PathBuf]) -> Disk {
        Disk::at(env::current_dir().unwrap_or_default(), also_allowed)
    }

    pub fn at(working: PathBuf, also_allowed: &[PathBuf]) -> Disk {
        let (handles, to_delete) = Default::default();
        Disk { sandbox: Sandbox::new(working, also_allowed), handles, temporary: None, to_delete }
    }

    fn temporary_folder(&mut self) -> io::Result<&Path> {
        let folder = match self.temporary.take() {
            Some(folder) => folder,
            None => {
                let folder = system::private_folder().prefix("ssm-").tempdir()?.keep();
                self.sandbox.allow(&folder);
                folder
            }
        };
        Ok(self.temporary.insert(folder))
    }
}

impl FileSystem for Disk {
    fn open(&mut self, name: &str, mode: Mode) -> FileResult<Word> {
        let is_new = mode.has(Mode::CREATE_NEW);
        let path = if is_new { self.sandbox.entry(name)? } else { self.sandbox.target(name)? };
        match fs::symlink_metadata(&path) {
            Ok(_) if is_new => return Err(FileError::Exists),
            Ok(found) if found.is_dir() => return Err(FileError::IsFolder),
            // Opening a pipe or a device could wait for ever.
            Ok(found) if !found.is_file() => return Err(FileError::NotPlain),
            _ => self.handles.check_room()?,
        }
        let mut options = File::options();
        options.read(mode.has(Mode::READ)).write(mode.has(Mode::WRITE)).append(mode.has(Mode::APPEND));
        options.truncate(mode.has(Mode::TRUNCATE)).create(mode.has(Mode::CREATE)).create_new(is_new);
        Ok(self.handles.add(options.open(path).map_err(file_error)?, mode))
    }

    fn read(&mut self, handle: Word, most: usize) -> FileResult<Vec<u8>> {
        let mut bytes = vec![0; most];
        let length = self.handles.get(handle, Mode::READ)?.read(&mut bytes).map_err(file_error)?;
        bytes.truncate(length);
        Ok(bytes)
    }

    fn write(&mut self, handle: Word, bytes: &[u8]) -> FileResult<()> {
        self.handles.get(handle, Mode::WRITE)?.write_all(bytes).map_err(file_error)
    }

    fn seek(&mut self, handle: Word, to: SeekFrom) -> FileResult<u64> {
        self.handles.get(handle, Mode::READ | Mode::WRITE)?.seek(to).map_err(file_error)
    }

    fn resize(&mut self, handle: Word, size: u64) -> FileResult<()> {
        self.handles.get(handle, Mode::WRITE)?.set_len(size).map_err(file_error)
    }

    fn close(&mut self, handle: Word) -> FileResult<()> {
        self.handles.remove(handle).map(drop)
    }

    fn describe(&mut self, name: &str, follows_link: bool) -> FileResult<Entry> {
        let path = if follows_link { self.sandbox.target(name)? } else { self.sandbox.entry(name)? };
        fs::symlink_metadata(path).map(|found| entry_of(&found)).map_err(file_error)
    }

    fn list(&mut self, name: &str) -> FileResult<Vec<String>> {
        let entries = fs::read_dir(self.sandbox.target(name)?).map_err(file_error)?;
        let names = entries.map(|entry| Ok(entry?.file_name().to_string_lossy().into_owned()));
        let mut names = names.collect::<io::Result<Vec<_>>>().map_err(file_error)?;
        names.sort();
        Ok(names)
    }

    fn real_name(&mut self, name: &str) -> FileResult<String> {
        let path = self.sandbox.target(name)?;
        fs::symlink_metadata(&path).map(|_| name_of(&path)).map_err(file_error)
    }

    fn create_folder(&mut self, name: &str) -> FileResult<()> {
        fs::create_dir(self.sandbox.entry(name)?).map_err(file_error)
    }

    fn delete(&mut self, name: &str) -> FileResult<()> {
        let path = self.sandbox.removable(name)?;
        let is_folder = system::is_removed_as_folder(&fs::symlink_metadata(&path).map_err(file_error)?);
        if is_folder { fs::remove_dir(path) } else { fs::remove_file(path) }.map_err(file_error)
    }

    fn delete_at_end(&mut self, name: &str) -> FileResult<()> {
        if self.sandbox.removable(name) == Err(FileError::Outside) {
            return Err(FileError::Outside);
        }
        self.to_delete.insert(name.into());
        Ok(())
    }

    fn rename(&mut self, name: &str, new_name: &str) -> FileResult<()> {
        fs::rename(self.sandbox.removable(name)?, self.sandbox.removable(new_name)?).map_err(file_error)
    }

    fn change(&mut self, name: &str, change: Change) -> FileResult<()> {
        let path = self.sandbox.target(name)?;
        let found = fs::symlink_metadata(&path).map_err(file_error)?;
        let changed = match change {
            _ if !found.is_file() && !found.is_dir() => return Err(FileError::NotPlain),
            Change::ReadOnly(is_read_only) => fs::set_permissions(path, system::permissions(&found, is_read_only)),
            Change::Modified(millis) => {
                let time = time_of(millis).ok_or(FileError::Invalid)?;
                system::open_for_times(&path).and_then(|file| file.set_modified(time))
            }
        };
        changed.map_err(file_error)
    }

    fn folder(&mut self, folder: Folder) -> FileResult<String> {
        match folder {
            Folder::Working => Ok(name_of(&self.sandbox.working)),
            Folder::Temporary => self.temporary_folder().map(name_of).map_err(file_error),
        }
    }

    /// What cannot be deleted stays, without a word. So does the temporary folder, unless it is empty.
    fn finish(&mut self) {
        self.handles = Handles::default();
        for name in mem::take(&mut self.to_delete).iter().rev() {
            let _ = self.delete(name);
        }
        if let Some(folder) = self.temporary.take() {
            let _ = fs::remove_dir(folder);
        }
    }
}

pub(super) fn file_error(error: io::Error) -> FileError {
    match error.kind() {
        ErrorKind::NotFound => FileError::NotFound,
        ErrorKind::AlreadyExists => FileError::Exists,
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => FileError::Denied,
        ErrorKind::NotADirectory => FileError::NotFolder,
        ErrorKind::IsADirectory => FileError::IsFolder,
        ErrorKind::DirectoryNotEmpty => FileError::NotEmpty,
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => FileError::Full,
        ErrorKind::CrossesDevices => FileError::OtherDevice,
        ErrorKind::InvalidFilename if cfg!(unix) => FileError::NameTooLong,
        ErrorKind::InvalidFilename | ErrorKind::InvalidInput => FileError::Invalid,
        _ if error.raw_os_error() == Some(system::TOO_MANY_OPEN_FILES) => FileError::TooManyOpen,
        _ => FileError::Failed,
    }
}

fn name_of(path: &Path) -> String {
    plain(path).to_string_lossy().into_owned()
}

fn entry_of(found: &Metadata) -> Entry {
    let kinds = [(found.is_file(), Kind::File), (found.is_dir(), Kind::Folder), (found.is_symlink(), Kind::Link)];
    let modified = found.modified().map_or(0, millis_of);
    Entry {
        kind: kinds.into_iter().find_map(|(is_so, kind)| is_so.then_some(kind)).unwrap_or(Kind::Other),
        size: found.len(),
        modified,
        created: found.created().map_or(modified, millis_of),
        accessed: found.accessed().map_or(modified, millis_of),
        is_read_only: found.permissions().readonly(),
        is_executable: system::is_executable(found),
        is_hidden: system::is_hidden(found),
    }
}

fn millis_of(time: SystemTime) -> i64 {
    match time.duration_since(SystemTime::UNIX_EPOCH) {
        Ok(after) => after.as_millis() as i64,
        Err(before) => -(before.duration().as_millis() as i64),
    }
}

fn time_of(millis: i64) -> Option<SystemTime> {
    let distance = Duration::from_millis(millis.unsigned_abs());
    if millis < 0 { SystemTime::UNIX_EPOCH.checked_sub(distance) } else { SystemTime::UNIX_EPOCH.checked_add(distance) }
}

#[cfg(unix)]
mod system {
    use std::fs::Permissions;
    use std::os::unix::fs::PermissionsExt;

    use super::{File, Metadata, Path, io};

    pub const TOO_MANY_OPEN_FILES: i32 = 24;

    pub fn private_folder() -> tempfile::Builder<'static, 'static> {
        let mut builder = tempfile::Builder::new();
        builder.permissions(Permissions::from_mode(0o700));
        builder
    }

    pub fn is_executable(found: &Metadata) -> bool {
        found.permissions().mode() & 0o111 != 0
    }

    pub fn is_hidden(_: &Metadata) -> bool {
        false
    }

    pub fn is_removed_as_folder(found: &Metadata) -> bool {
        found.is_dir()
    }

    /// Only the owner gets the right to write back.
    pub fn permissions(found: &Metadata, is_read_only: bool) -> Permissions {
        let mode = found.permissions().mode();
        Permissions::from_mode(if is_read_only { mode & !0o222 } else { mode | 0o200 })
    }

    pub fn open_for_times(path: &Path) -> io::Result<File> {
        File::open(path)
    }
}

#[cfg(windows)]
mod system {
    use std::fs::Permissions;
    use std::os::windows::fs::{MetadataExt, OpenOptionsExt};

    use super::{File, Metadata, Path, io};

    pub const TOO_MANY_OPEN_FILES: i32 = 4;
    const ATTRIBUTE_HIDDEN: u32 = 0x2;
    const ATTRIBUTE_DIRECTORY: u32 = 0x10;
    const WRITE_ATTRIBUTES: u32 = 0x100;
    /// Without it, a folder cannot be opened.
    const BACKUP_SEMANTICS: u32 = 0x0200_0000;

    /// Each user has a temporary folder of their own already.
    pub fn private_folder() -> tempfile::Builder<'static, 'static> {
        tempfile::Builder::new()
    }

    pub fn is_executable(_: &Metadata) -> bool {
        true
    }

    pub fn is_hidden(found: &Metadata) -> bool {
        found.file_attributes() & ATTRIBUTE_HIDDEN != 0
    }

    /// A link to a folder is too.
    pub fn is_removed_as_folder(found: &Metadata) -> bool {
        found.file_attributes() & ATTRIBUTE_DIRECTORY != 0
    }

    pub fn permissions(found: &Metadata, is_read_only: bool) -> Permissions {
        let mut permissions = found.permissions();
        permissions.set_readonly(is_read_only);
        permissions
    }

    pub fn open_for_times(path: &Path) -> io::Result<File> {
        File::options().access_mode(WRITE_ATTRIBUTES).custom_flags(BACKUP_SEMANTICS).open(path)
    }
}
