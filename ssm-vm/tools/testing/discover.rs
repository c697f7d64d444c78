//! Finds the cases that the paths on a command line stand for.

use std::ffi::OsStr;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use indexmap::IndexSet;

use super::data_files::is_data_folder;
use crate::run::{EXIT_USAGE, Failure};
use crate::support::{FileError, expand_wildcards};

/// The extensions of the files that say more about the case of the same name.
pub(super) const SIBLINGS: [&str; 5] = ["in", "args", "out", "exit", "weight"];
/// What archivers and file managers leave behind, besides hidden files.
const CLUTTER: [&str; 3] = ["__MACOSX", "Thumbs.db", "desktop.ini"];

/// A file is a case whatever its name; in a folder, `select` picks them.
pub(super) fn cases(paths: &[PathBuf], select: impl Fn(Vec<PathBuf>) -> Vec<PathBuf>) -> Result<Vec<PathBuf>, Failure> {
    let mut cases = IndexSet::new();
    for path in &paths.iter().flat_map(|path| expand_wildcards(path, Path::exists)).collect::<Vec<PathBuf>>() {
        let unreadable = |error| FileError::unreadable(path, &error);
        if !fs::metadata(path).map_err(unreadable)?.is_dir() {
            cases.insert(path.clone());
            continue;
        }
        let files = files_below(path).map_err(unreadable)?;
        let has_outputs = files.iter().any(|file| has_extension(file, "out"));
        let found = select(files);
        if found.is_empty() {
            let advice = if has_outputs { "; to try programs on its .out files, add --submissions" } else { "" };
            return Err(Failure::new(&format!("{} holds no test cases{advice}", path.display()), EXIT_USAGE));
        }
        cases.extend(found);
    }
    Ok(cases.into_iter().collect())
}

/// The plain files in `folder` and below, sorted. Hidden names, links to folders and cases' data are passed over.
pub fn files_below(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let (mut files, mut waiting) = (Vec::new(), vec![folder.to_owned()]);
    while let Some(folder) = waiting.pop() {
        for entry in fs::read_dir(folder)? {
            let entry = entry?;
            if is_hidden(&entry.file_name()) {
                continue;
            }
            if entry.file_type()?.is_dir() {
                waiting.extend(Some(entry.path()).filter(|folder| !is_data_folder(folder)));
            } else if entry.path().is_file() {
                files.push(entry.path());
            }
        }
    }
    files.sort();
    Ok(files)
}

pub(super) fn is_hidden(name: &OsStr) -> bool {
    name.as_encoded_bytes().starts_with(b".") || CLUTTER.iter().any(|clutter| name.eq_ignore_ascii_case(clutter))
}

/// The case at `path`, and the files that say more about it.
pub(super) fn with_siblings(path: &Path) -> impl Iterator<Item = PathBuf> {
    SIBLINGS.iter().filter_map(|extension| sibling(path, extension)).chain([path.to_owned()])
}

/// Drops each listing that has the name of a source file, from which it will have been compiled.
pub fn without_compiled_listings(mut files: Vec<PathBuf>) -> Vec<PathBuf> {
    let sources = files.iter().filter(|file| !has_extension(file, "ssm"));
    let compiled: IndexSet<PathBuf> = sources.map(|source| source.with_extension("ssm")).collect();
    files.retain(|file| !compiled.contains(file));
    files
}

/// In either case, since Windows does not tell them apart.
pub fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

/// The file beside `path` that differs from it only in having `extension`.
pub(super) fn sibling(path: &Path, extension: &str) -> Option<PathBuf> {
    let spellings = [extension.to_owned(), extension.to_uppercase()];
    spellings.into_iter().map(|spelling| path.with_extension(spelling)).find(|sibling| sibling.is_file())
}
