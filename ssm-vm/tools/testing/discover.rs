//! Finds the cases that the paths on a command line stand for.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use indexmap::IndexSet;

use super::Compiler;
use super::data_files::is_data_folder;
use crate::run::{EXIT_USAGE, Failure};

/// A file is a case whatever its name; in a folder, `compiler` picks them.
pub(super) fn cases(paths: &[PathBuf], compiler: &dyn Compiler) -> Result<Vec<PathBuf>, Failure> {
    let mut cases = IndexSet::new();
    for path in paths {
        let unreadable = |error| Failure::new(&format!("cannot read {}: {error}", path.display()), EXIT_USAGE);
        if !fs::metadata(path).map_err(unreadable)?.is_dir() {
            cases.insert(path.clone());
            continue;
        }
        let found = compiler.select(files_below(path).map_err(unreadable)?);
        if found.is_empty() {
            return Err(Failure::new(&format!("{} holds no test cases", path.display()), EXIT_USAGE));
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
            if entry.file_name().as_encoded_bytes().starts_with(b".") {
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
