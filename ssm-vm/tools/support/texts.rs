//! Finds the source files that a listing's source map names.

use std::path::{Path, PathBuf};

use ssm_assembly::source_map::SourceMap;
use ssm_inspect::texts::{self, SourceTexts};

use super::read::Reader;

/// Looks for each of the user's files among `inputs`, and beside them.
pub fn source_texts(map: &SourceMap, inputs: &[PathBuf], reader: Reader) -> SourceTexts {
    texts::source_texts(map, |name| {
        // Only the last part of the name counts, so that a listing cannot point at a file elsewhere.
        let name = Path::new(name).file_name().unwrap_or_default();
        let mut paths: Vec<PathBuf> = inputs.iter().map(|input| input.with_file_name(name)).collect();
        paths.dedup();
        paths.iter().filter(|path| path.is_file()).filter_map(|path| Some(reader.file(path).ok()?.text)).collect()
    })
}
