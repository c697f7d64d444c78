//! The folders in which a class is looked for by its name: `shapes.Circle` is `shapes/Circle.java` below one of them.

use std::fs;
use std::path::{Component, Path, PathBuf};

use mjc_driver::{SourceFile, SourcePath};

use super::source_reader::SourceReader;

pub struct FolderPath {
    /// Each folder with the package that it holds. A root holds the unnamed one, and the others in folders below it.
    folders: Vec<(PathBuf, String)>,
    /// The files that were named, without links or `..`, so that none is read again under another name.
    named: Vec<PathBuf>,
    reader: SourceReader,
}

impl FolderPath {
    /// After `roots` come those of the `files` that were named, whose `packages` are given by their names.
    pub fn new(roots: &[PathBuf], files: &[PathBuf], packages: &[(&str, String)], reader: SourceReader) -> FolderPath {
        let mut folders: Vec<_> = roots.iter().map(|root| (root.clone(), String::new())).collect();
        for (name, package) in packages {
            let Some(folder) = Some(Path::new(name)).filter(|file| file.is_file()).and_then(Path::parent) else {
                continue;
            };
            // A package need not lie where its name says. Then its other classes are still found beside the file.
            let entry =
                root_of(folder, package).map_or((folder.to_owned(), package.clone()), |root| (root, String::new()));
            if !folders.contains(&entry) {
                folders.push(entry);
            }
        }
        FolderPath { folders, named: files.iter().filter_map(|file| fs::canonicalize(file).ok()).collect(), reader }
    }

    fn folders_of(&self, package: &str) -> impl Iterator<Item = PathBuf> {
        self.folders.iter().filter_map(move |(folder, held)| match held.as_str() {
            "" => Some(package.split_terminator('.').fold(folder.clone(), |folder, part| folder.join(part))),
            held => (held == package).then(|| folder.clone()),
        })
    }
}

impl SourcePath for FolderPath {
    fn find_class(&self, qualified_name: &str) -> Option<SourceFile> {
        let (package, class) = qualified_name.rsplit_once('.').unwrap_or(("", qualified_name));
        let mut files = self.folders_of(package).map(|folder| folder.join(format!("{class}.java")));
        let file = files.find(|file| file.is_file() && is_spelled_as_stored(file))?;
        (!self.named.contains(&fs::canonicalize(&file).ok()?)).then(|| self.reader.offer(&file))
    }

    fn has_package(&self, package: &str) -> bool {
        self.folders_of(package).any(|folder| folder.is_dir())
    }
}

/// The folder below which `folder` lies as `package` says: `src` for `src/a/b` and `a.b`.
fn root_of(folder: &Path, package: &str) -> Option<PathBuf> {
    let parts: PathBuf = package.split_terminator('.').collect();
    let mut root = folder.to_owned();
    if !folder.ends_with(&parts) && !fs::canonicalize(folder.join(".")).ok()?.ends_with(&parts) {
        return None;
    }
    for _ in &parts {
        if matches!(root.components().next_back(), Some(Component::Normal(_))) {
            root.pop();
        } else {
            root.push("..");
        }
    }
    Some(root)
}

/// Windows and macOS would also open `List.java` for a name `list`.
fn is_spelled_as_stored(file: &Path) -> bool {
    let entries = file.parent().and_then(|folder| fs::read_dir(folder.join(".")).ok());
    entries.is_none_or(|entries| entries.flatten().any(|entry| Some(&*entry.file_name()) == file.file_name()))
}
