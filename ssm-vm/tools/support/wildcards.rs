//! The shells of Windows leave `*.java` to the program.

use std::path::{Path, PathBuf};

/// The wanted paths that `name` matches. A name that matches nothing stays, to be refused as missing.
pub fn expand_wildcards(name: &Path, is_wanted: fn(&Path) -> bool) -> Vec<PathBuf> {
    let pattern = name.to_str().filter(|pattern| pattern.contains(['*', '?']) && !name.exists());
    let options = glob::MatchOptions { case_sensitive: !cfg!(windows), ..glob::MatchOptions::default() };
    let matches = pattern.and_then(|pattern| glob::glob_with(&pattern.replace('[', "[[]"), options).ok());
    let is_hidden = |path: &Path| path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."));
    let paths: Vec<PathBuf> =
        matches.into_iter().flatten().flatten().filter(|path| is_wanted(path) && !is_hidden(path)).collect();
    if paths.is_empty() { vec![name.to_owned()] } else { paths }
}
