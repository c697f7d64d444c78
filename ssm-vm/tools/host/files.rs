//! The files that a program opens with traps 20 to 24. It reaches only those below the allowed folders.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};
use std::path::{Path, PathBuf};

use ssm_assembly::instruction::Word;
use ssm_machine::Fault;
use ssm_machine::host::{Access, FileSystem};

const MOST_OPEN_FILES: usize = 200;

enum OpenFile {
    Reading(BufReader<File>),
    Writing(BufWriter<File>),
}

pub struct Files {
    folders: Vec<PathBuf>,
    open: BTreeMap<Word, OpenFile>,
    /// Handles are never used twice.
    next_handle: Word,
}

impl Files {
    pub fn below(folders: Vec<PathBuf>) -> Files {
        Files { folders, open: BTreeMap::new(), next_handle: 0 }
    }

    fn open_file(&self, path: &Path, access: Access) -> io::Result<OpenFile> {
        let real = resolve(path)?;
        if !self.folders.iter().any(|folder| fs::canonicalize(folder).is_ok_and(|folder| real.starts_with(folder))) {
            return Err(io::Error::other("it is outside the working directory; --allow-dir DIR allows another"));
        }
        let exists = fs::symlink_metadata(&real).is_ok();
        if exists && !real.is_file() {
            return Err(io::Error::other("it is not a plain file"));
        }
        if self.open.len() == MOST_OPEN_FILES {
            return Err(io::Error::other(format!("{MOST_OPEN_FILES} files are open already")));
        }
        Ok(match access {
            Access::Read => OpenFile::Reading(BufReader::new(File::open(real)?)),
            Access::Write if exists => OpenFile::Writing(BufWriter::new(File::create(real)?)),
            Access::Write => OpenFile::Writing(BufWriter::new(File::create_new(real)?)),
        })
    }
}

impl FileSystem for Files {
    fn open(&mut self, name: &str, access: Access) -> Result<Word, Fault> {
        let file = self.open_file(Path::new(name), access);
        let handle = self.next_handle;
        self.open.insert(handle, file.map_err(|error| Fault::File(format!("cannot open {name:?}: {error}")))?);
        self.next_handle = handle.wrapping_add(1);
        Ok(handle)
    }

    fn read(&mut self, handle: Word) -> Result<Word, Fault> {
        let Some(OpenFile::Reading(file)) = self.open.get_mut(&handle) else {
            return Err(Fault::File(format!("file {handle} is not open for reading")));
        };
        let character = read_character(file).map_err(|error| failed("read", handle, &error))?;
        Ok(character.map_or(-1, |character| character as Word))
    }

    fn write(&mut self, handle: Word, character: char) -> Result<(), Fault> {
        let Some(OpenFile::Writing(file)) = self.open.get_mut(&handle) else {
            return Err(Fault::File(format!("file {handle} is not open for writing")));
        };
        write!(file, "{character}").map_err(|error| failed("write", handle, &error))
    }

    fn close(&mut self, handle: Word) -> Result<(), Fault> {
        match self.open.remove(&handle) {
            Some(OpenFile::Writing(mut file)) => file.flush().map_err(|error| failed("write", handle, &error)),
            Some(OpenFile::Reading(_)) => Ok(()),
            None => Err(Fault::File(format!("file {handle} is not open"))),
        }
    }

    fn close_all(&mut self) -> Result<(), Fault> {
        let handles: Vec<Word> = self.open.keys().copied().collect();
        handles.into_iter().try_for_each(|handle| self.close(handle))
    }
}

/// The path with every link and `..` followed. Its last part need not exist.
fn resolve(path: &Path) -> io::Result<PathBuf> {
    fs::canonicalize(path).or_else(|error| {
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        Ok(fs::canonicalize(folder)?.join(path.file_name().ok_or(error)?))
    })
}

fn read_character(file: &mut impl BufRead) -> io::Result<Option<char>> {
    let Some(&first) = file.fill_buf()?.first() else { return Ok(None) };
    let mut bytes = vec![first];
    file.consume(1);
    let is_continuation = |byte: &u8| byte.leading_ones() == 1;
    while bytes.len() < first.leading_ones() as usize && file.fill_buf()?.first().is_some_and(is_continuation) {
        file.take(1).read_to_end(&mut bytes)?;
    }
    Ok(String::from_utf8_lossy(&bytes).chars().next())
}

fn failed(verb: &str, handle: Word, error: &io::Error) -> Fault {
    Fault::File(format!("cannot {verb} file {handle}: {error}"))
}
