//! Finds the students in a folder as it comes out of a course's download.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::{fs, io};

use super::{is_within, names, warn};
use crate::run::{EXIT_USAGE, Failure};
use crate::support::FileError;
use crate::testing::Compiler;
use crate::testing::discover::is_hidden;

#[derive(Clone, Debug)]
pub struct Submission {
    pub name: String,
    /// A file or a folder.
    pub path: PathBuf,
}

/// Whatever is in `folder` is somebody's, even if it is no program: a student who is left out gets no grade at all.
pub(super) fn find(folder: &Path, cases: &[PathBuf], compiler: &dyn Compiler) -> Result<Vec<Submission>, Failure> {
    if cases.iter().any(|case| is_within(case, folder) && is_within(folder, case)) {
        return Err(Failure::new("the cases and the submissions must be in different folders", EXIT_USAGE));
    }
    let mut paths = entries(folder).map_err(|error| FileError::unreadable(folder, &error))?;
    paths.retain(|path| !cases.iter().any(|case| is_within(case, path)));
    let paths = without_by_products(paths, compiler);
    if paths.is_empty() {
        return Err(Failure::new(&format!("{} holds no submissions", folder.display()), EXIT_USAGE));
    }
    let names = names::distinct(&paths.iter().map(|path| (short_name(path), full_name(path))).collect::<Vec<_>>());
    let mut submissions: Vec<_> = names.into_iter().zip(paths).map(|(name, path)| Submission { name, path }).collect();
    submissions.sort_by_cached_key(|submission| names::sort_key(&submission.name));
    Ok(submissions)
}

fn entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<PathBuf>>>()?;
    paths.retain(|path| !path.file_name().is_some_and(is_hidden));
    paths.sort();
    Ok(paths)
}

/// Drops `ada.zip` beside the folder `ada`, and `Ada.class`, `Ada$1.class` or `Ada.ssm` beside `Ada.java`.
fn without_by_products(paths: Vec<PathBuf>, compiler: &dyn Compiler) -> Vec<PathBuf> {
    let (folders, files): (Vec<PathBuf>, Vec<PathBuf>) = paths.iter().cloned().partition(|path| path.is_dir());
    let programs: HashSet<PathBuf> = compiler.select(files).into_iter().chain(folders).collect();
    let owners: HashSet<String> = programs.iter().map(|path| short_name(path)).collect();
    let has_owner = |path: &Path| short_name(path).split('$').next().is_some_and(|name| owners.contains(name));
    let (kept, dropped): (Vec<PathBuf>, Vec<PathBuf>) =
        paths.into_iter().partition(|path| programs.contains(path) || !has_owner(path));
    match &dropped[..] {
        [] => {}
        [only] => warn(&format!("{} is passed over, for the submission of the same name", only.display())),
        [first, rest @ ..] => warn(&format!(
            "{} and {} more are passed over, for the submissions of the same names",
            first.display(),
            rest.len()
        )),
    }
    kept
}

/// A file's name without its extension.
fn short_name(path: &Path) -> String {
    if path.is_dir() { full_name(path) } else { full_name(&path.with_extension("")) }
}

pub(super) fn full_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}
