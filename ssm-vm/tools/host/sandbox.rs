//! Which files a program may reach: those below the allowed folders, once every link and `..` has been followed.
//!
//! Outside them a name is refused in the same way whether it exists or not.

use std::path::{self, Component, Path, PathBuf};
use std::{fs, io};

use ssm_machine::host::{FileError, FileResult};

use super::disk::file_error;

/// More links than this in one name are taken for a circle.
const MOST_LINKS: usize = 40;

pub(super) struct Sandbox {
    pub working: PathBuf,
    /// Resolved once, before the program runs. Later it could have moved a link into the place of one.
    allowed: Vec<PathBuf>,
    /// The drives and network shares of Windows that the allowed folders are on, as given and as resolved.
    prefixes: Vec<PathBuf>,
}

/// A name could not be followed beyond `at`.
struct Stuck {
    at: PathBuf,
    error: FileError,
}

impl Sandbox {
    pub fn new(working: PathBuf, also_allowed: &[PathBuf]) -> Sandbox {
        let mut sandbox = Sandbox { working: working.clone(), allowed: Vec::new(), prefixes: Vec::new() };
        also_allowed.iter().chain([&working]).for_each(|folder| sandbox.allow(&working.join(folder)));
        sandbox
    }

    /// A folder that does not exist allows nothing.
    pub fn allow(&mut self, folder: &Path) {
        if let Ok(real) = fs::canonicalize(folder) {
            self.prefixes.extend([folder, &real, &plain(&real)].into_iter().filter_map(prefix));
            self.allowed.push(real);
        }
    }

    /// Where `name` leads. Its last part need not exist.
    pub fn target(&self, name: &str) -> FileResult<PathBuf> {
        self.admit(follow(&self.absolute(name)?, &mut 0))
    }

    /// As [`Sandbox::target`], but if the last part is a link, the link itself.
    pub fn entry(&self, name: &str) -> FileResult<PathBuf> {
        self.admit(follow_folders(&self.absolute(name)?, &mut 0))
    }

    /// An entry that may be deleted or renamed. That changes the folder around it, so an allowed folder is none.
    pub fn removable(&self, name: &str) -> FileResult<PathBuf> {
        Some(self.entry(name)?).filter(|path| path.parent().is_some_and(|up| self.holds(up))).ok_or(FileError::Outside)
    }

    fn absolute(&self, name: &str) -> FileResult<PathBuf> {
        if name.is_empty() {
            return Err(FileError::NotFound);
        }
        // On Windows this also settles `..`, and turns a name such as `NUL` into that of its device.
        let path = path::absolute(self.working.join(name)).map_err(file_error)?;
        // Merely looking at another computer's share or at a device could have an effect.
        let is_known =
            |start: PathBuf| self.prefixes.iter().any(|known| known.as_os_str().eq_ignore_ascii_case(&start));
        if prefix(&path).is_none_or(is_known) { Ok(path) } else { Err(FileError::Outside) }
    }

    fn admit(&self, followed: Result<PathBuf, Stuck>) -> FileResult<PathBuf> {
        match followed {
            Ok(path) if self.holds(&path) => Ok(path),
            Err(Stuck { at, error }) if self.holds(&at) => Err(error),
            _ => Err(FileError::Outside),
        }
    }

    fn holds(&self, real: &Path) -> bool {
        self.allowed.iter().any(|folder| real.starts_with(folder))
    }
}

/// The path without the `\\?\` that resolving puts before it on Windows.
pub(super) fn plain(real: &Path) -> PathBuf {
    match real.to_str().and_then(|text| text.strip_prefix(r"\\?\")) {
        Some(rest) => rest.strip_prefix(r"UNC\").map_or_else(|| rest.into(), |share| format!(r"\\{share}").into()),
        None => real.into(),
    }
}

fn prefix(path: &Path) -> Option<PathBuf> {
    path.components().next().filter(|first| matches!(first, Component::Prefix(_))).map(|first| first.as_os_str().into())
}

/// `links` counts those followed so far.
fn follow(path: &Path, links: &mut usize) -> Result<PathBuf, Stuck> {
    if let Ok(real) = fs::canonicalize(path) {
        return Ok(real);
    }
    // Something is missing, perhaps what a link points to. Creating a file would still go through that link.
    let entry = follow_folders(path, links)?;
    let Ok(target) = fs::read_link(&entry) else { return Ok(entry) };
    *links += 1;
    match entry.parent() {
        Some(folder) if *links <= MOST_LINKS => follow(&folder.join(target), links),
        _ => Err(Stuck { at: entry, error: FileError::LinkLoop }),
    }
}

/// Follows all of `path` but its last part.
fn follow_folders(path: &Path, links: &mut usize) -> Result<PathBuf, Stuck> {
    let stuck = |at: &Path, error: io::Error| Stuck { at: at.into(), error: file_error(error) };
    let parts: Vec<Component> = path.components().collect();
    let root_length = parts.iter().take_while(|part| matches!(part, Component::Prefix(_) | Component::RootDir)).count();
    let root: PathBuf = parts[..root_length].iter().collect();
    let mut real = fs::canonicalize(&root).map_err(|error| stuck(&root, error))?;
    for part in &parts[root_length..] {
        real = follow(&real, links)?;
        if !fs::metadata(&real).map_err(|error| stuck(&real, error))?.is_dir() {
            return Err(Stuck { at: real, error: FileError::NotFolder });
        }
        match part {
            Component::ParentDir => drop(real.pop()),
            Component::Normal(name) => real.push(name),
            _ => {}
        }
    }
    Ok(real)
}
