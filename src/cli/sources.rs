//! From the names on the command line to a program's sources: files, wildcards and folders.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use mjc_driver::{self as driver, FindSourcePath, Input, SourceFile};
use ssm_source::{MAX_SOURCE_BYTES, Sources};
use ssm_tools::run::{EXIT_INPUT_ERRORS, EXIT_USAGE, Failure};
use ssm_tools::support::{FileError, expand_wildcards};
use ssm_tools::testing::{files_below, has_extension};

use super::source_path::FolderPath;
use super::source_reader::SourceReader;

/// They describe a module or a package, and declare no class.
const DESCRIPTIONS: [&str; 2] = ["module-info.java", "package-info.java"];

/// The program that `names` stand for. Classes that its files do not declare are looked for in `source_path`, and then
/// around those files. A folder alone is a whole program, and nothing outside it is read.
pub fn read_program(names: &[PathBuf], source_path: &[PathBuf], reader: &SourceReader) -> Result<Input, Failure> {
    if let [folder] = names
        && folder.is_dir()
        && source_path.is_empty()
    {
        let files: Vec<SourceFile> = sources_in(folder)?.iter().map(|path| reader.offer(path)).collect();
        check_size(files.iter().flat_map(|file| &file.text).map(String::len).sum())?;
        return Ok(Input::Folder(files));
    }
    let mut files = Vec::new();
    for name in names {
        files.extend(if name.is_dir() { sources_in(name)? } else { expand_wildcards(name, Path::is_file) });
    }
    if !files.iter().all(|file| is_description(file)) {
        files.retain(|file| !is_description(file));
    }
    let sources = read_sources(&files, reader)?;
    let (roots, reader) = (source_path.to_vec(), reader.clone());
    let find: FindSourcePath =
        Rc::new(move |packages| Rc::new(FolderPath::new(&roots, &files, packages, reader.clone())));
    Ok(Input::Files(sources, Some(find)))
}

pub fn is_listing(path: &Path) -> bool {
    has_extension(path, "ssm")
}

fn is_description(path: &Path) -> bool {
    DESCRIPTIONS.iter().any(|name| path.ends_with(name))
}

/// Of a project laid out for Maven or Gradle only `src/main/java` counts, which leaves out its tests.
fn sources_in(folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    let main = ["src/main/java", "app/src/main/java", "main/java"]
        .iter()
        .map(|part| folder.join(part))
        .find(|main| main.is_dir());
    let unreadable = |error| FileError::unreadable(folder, &error);
    let files = files_below(main.as_deref().unwrap_or(folder)).map_err(unreadable)?;
    let with = |extension: &str| -> Vec<PathBuf> {
        let wanted = files.iter().filter(|file| has_extension(file, extension) && !is_description(file));
        wanted.map(|file| file.strip_prefix(".").unwrap_or(file).to_owned()).collect()
    };
    let sources = ["java", "cs"].into_iter().map(with).find(|sources| !sources.is_empty());
    sources.ok_or_else(|| Failure::new(&format!("{} is a folder without .java files", folder.display()), EXIT_USAGE))
}

/// A file named twice, as by `Main.java *.java`, is read once.
fn read_sources(files: &[PathBuf], reader: &SourceReader) -> Result<Sources, Failure> {
    let (mut sources, mut seen, mut size) = (Sources::new(), HashSet::new(), 0);
    for path in files.iter().filter(|&path| seen.insert(fs::canonicalize(path).unwrap_or_else(|_| path.clone()))) {
        if is_listing(path) {
            let name = path.display();
            let message = format!("{name} is a listing, not a source file; to run it, use `mjc run {name}`");
            return Err(Failure::new(&message, EXIT_USAGE));
        }
        let (name, text) = reader.read(path).map_err(|error| with_advice(error, path, sources.files().count()))?;
        let file = sources.add(name, text);
        size += sources.text(file).len();
        check_size(size)?;
    }
    Ok(sources)
}

/// For two habits from `java`: `mjc run Hello`, and `mjc run Hello.java one two`.
fn with_advice(error: FileError, path: &Path, files_before: usize) -> Failure {
    let source = path.with_extension("java");
    let advice = match path.exists() || has_extension(path, "java") {
        false if path.extension().is_none() && source.is_file() => format!("; did you mean {}?", source.display()),
        false if files_before > 0 => "; a program's own arguments follow `--`".to_owned(),
        _ => String::new(),
    };
    Failure::new(&format!("{error}{advice}"), error.exit_code())
}

fn check_size(bytes: usize) -> Result<(), Failure> {
    if bytes > MAX_SOURCE_BYTES { Err(Failure::new(&driver::too_large(), EXIT_INPUT_ERRORS)) } else { Ok(()) }
}
