//! Output files, replaced whole or not at all: the bytes go to a new file beside the old, which then takes its name.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{self, Path, PathBuf};

use super::read::{FileError, reason};

/// Writes `path`, unless it is one of `inputs` under whatever name.
pub fn write_file(path: &Path, contents: &[u8], inputs: &[PathBuf]) -> Result<(), FileError> {
    check_output(path, inputs)?;
    replace(path, contents).map_err(|error| cannot_write(path, &reason(&error)))
}

/// Refuses an output that is an input, a folder, or in no folder. For use before a long run.
pub fn check_output(path: &Path, inputs: &[PathBuf]) -> Result<(), FileError> {
    match fs::canonicalize(path) {
        Ok(real) if real.is_dir() => Err(cannot_write(path, "it is a folder, not a file")),
        Ok(real) if inputs.iter().any(|input| fs::canonicalize(input).is_ok_and(|input| input == real)) => {
            Err(cannot_write(path, "that would overwrite an input"))
        }
        Err(_) if !folder_of(path).is_dir() => Err(cannot_write(path, "no such folder")),
        _ => Ok(()),
    }
}

fn cannot_write(path: &Path, why: &str) -> FileError {
    FileError::access(format!("cannot write {}: {why}", path.display()))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn replace(path: &Path, contents: &[u8]) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    // A device or a pipe is written to, never replaced. Windows knows `NUL` and its other devices by their names.
    if old.as_ref().is_some_and(|old| !old.is_file())
        || cfg!(windows) && path::absolute(path)?.as_os_str().as_encoded_bytes().starts_with(br"\\.\")
    {
        return File::options().write(true).open(path)?.write_all(contents);
    }
    if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(io::ErrorKind::PermissionDenied.into());
    }
    // A link stays a link: what it points to is replaced.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    // `create_new` gives the permissions of any new file, where a temporary one would be private.
    let mut new = tempfile::Builder::new().make_in(folder_of(&target), |path| File::create_new(path))?;
    new.as_file_mut().write_all(contents)?;
    if let Some(old) = old {
        where_possible(new.as_file().set_permissions(old.permissions()))?;
    }
    where_possible(new.as_file().sync_data())?;
    new.persist(target).map(drop).map_err(|failure| failure.error)
}

/// A shared folder or a memory stick may have no permissions, or no way to sync. A full or broken disk is still an error.
fn where_possible(result: io::Result<()>) -> io::Result<()> {
    use io::ErrorKind::{InvalidInput, PermissionDenied, ReadOnlyFilesystem, Unsupported};
    const WINDOWS_INVALID_FUNCTION: i32 = 1;
    const WINDOWS_NOT_SUPPORTED: i32 = 50;
    let is_refusal = |error: &io::Error| {
        matches!(error.kind(), Unsupported | InvalidInput | PermissionDenied | ReadOnlyFilesystem)
            || cfg!(windows) && matches!(error.raw_os_error(), Some(WINDOWS_INVALID_FUNCTION | WINDOWS_NOT_SUPPORTED))
    };
    result.or_else(|error| if is_refusal(&error) { Ok(()) } else { Err(error) })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_refusal_to_sync_is_no_failure_but_a_full_disk_is() {
        #[cfg(unix)]
        where_possible(File::open("/dev/null").unwrap().sync_data()).unwrap();
        where_possible(Err(io::ErrorKind::Unsupported.into())).unwrap();
        where_possible(Err(io::ErrorKind::StorageFull.into())).unwrap_err();
    }

    #[test]
    fn replaces_an_output_and_never_an_input() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.ssm");
        write_file(&path, b"old", &[]).unwrap();
        write_file(&path, b"new", &[]).unwrap();
        let refusal = write_file(&path, b"lost", &[folder.path().join("./a.ssm")]).unwrap_err();
        assert!(refusal.to_string().ends_with("that would overwrite an input"));
        assert_eq!(fs::read(&path).unwrap(), b"new");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
