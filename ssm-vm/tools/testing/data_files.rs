//! A case's files. It gets a private folder in memory, which starts as a copy of the folder `NAME.files` beside it.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use ssm_machine::host::{FileError, FileSystem, MemoryFiles};

use super::has_extension;
use crate::host;

const EXTENSION: &str = "files";
/// For the data files and all that the case writes, together.
const MOST_BYTES: u64 = 64 << 20;

/// A link does not count: a submission could otherwise point at any folder of whoever runs it.
pub(super) fn folder_of(case: &Path) -> Option<PathBuf> {
    Some(case.with_extension(EXTENSION)).filter(|folder| fs::symlink_metadata(folder).is_ok_and(|found| found.is_dir()))
}

/// What such a folder holds is data, even if it looks like a case.
pub(super) fn is_data_folder(folder: &Path) -> bool {
    has_extension(folder, EXTENSION)
}

/// An error is one line.
pub(super) fn private_folder(data: Option<&Path>) -> Result<MemoryFiles, String> {
    let mut files = MemoryFiles::new(MOST_BYTES, host::current_time_millis);
    if let Some(data) = data {
        copy_folder(data, ".", &mut files).map_err(|error| format!("cannot copy {}: {error}", data.display()))?;
    }
    Ok(files)
}

/// Links are left out.
fn copy_folder(folder: &Path, name: &str, files: &mut MemoryFiles) -> io::Result<()> {
    let refused = |error| match error {
        FileError::Full => io::Error::other(format!("it holds more than {} MiB", MOST_BYTES >> 20)),
        _ => io::Error::other(error.to_string()),
    };
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let (kind, name) = (entry.file_type()?, format!("{name}/{}", entry.file_name().display()));
        if kind.is_dir() {
            files.create_folder(&name).map_err(refused)?;
            copy_folder(&entry.path(), &name, files)?;
        } else if kind.is_file() {
            let mut bytes = Vec::new();
            File::open(entry.path())?.take(MOST_BYTES).read_to_end(&mut bytes)?;
            files.add(&name, &bytes).map_err(refused)?;
        }
    }
    Ok(())
}
