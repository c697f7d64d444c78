//! A file system in memory, of limited size. It behaves like a Unix one without links, and starts with two empty
//! folders: `/work`, which is the working folder, and `/tmp`.

use std::collections::BTreeMap;
use std::io::SeekFrom;

use ssm_assembly::instruction::Word;

use super::files::{Change, Entry, FileError, FileResult, FileSystem, Folder, Handles, Kind, Mode};

const WORKING: &str = "/work";
const TEMPORARY: &str = "/tmp";
/// What a file or folder costs even when it is empty. It covers the longest name.
const ENTRY_BYTES: u64 = 1024;

#[derive(Clone, Debug)]
pub struct MemoryFiles {
    /// The node of each absolute name. The root's name is empty, so a child's is always its parent's, `/` and its own.
    names: BTreeMap<String, u64>,
    nodes: BTreeMap<u64, Node>,
    next_node: u64,
    handles: Handles<Cursor>,
    free_bytes: u64,
    now: fn() -> i64,
}

#[derive(Clone, Debug)]
struct Node {
    entry: Entry,
    bytes: Vec<u8>,
    /// Its name and its handles. A deleted file takes room until it is closed.
    users: usize,
}

#[derive(Clone, Copy, Debug)]
struct Cursor {
    node: u64,
    position: u64,
    appends: bool,
}

impl MemoryFiles {
    /// `now` gives the milliseconds since 1970.
    pub fn new(most_bytes: u64, now: fn() -> i64) -> MemoryFiles {
        let (names, nodes, handles) = Default::default();
        let mut files = MemoryFiles { names, nodes, next_node: 0, handles, free_bytes: most_bytes, now };
        for name in ["", WORKING, TEMPORARY] {
            files.insert(name.into(), Kind::Folder);
        }
        files
    }

    /// Creates a file that holds `bytes`.
    pub fn add(&mut self, name: &str, bytes: &[u8]) -> FileResult<()> {
        let node = self.create(self.absolute(name)?, Kind::File)?;
        self.set_size(node, bytes.len() as u64)?.copy_from_slice(bytes);
        Ok(())
    }

    /// Every part of the name but the last must be a folder.
    fn absolute(&self, name: &str) -> FileResult<String> {
        if name.is_empty() {
            return Err(FileError::NotFound);
        }
        let mut path = String::from(if name.starts_with('/') { "" } else { WORKING });
        for part in name.split('/').filter(|part| !part.is_empty()) {
            if self.kind(&path)? != Kind::Folder {
                return Err(FileError::NotFolder);
            }
            match part {
                "." => {}
                ".." => path.truncate(path.rfind('/').unwrap_or(0)),
                _ => path.extend(["/", part]),
            }
        }
        check_length(path.len()).map(|()| path)
    }

    fn find(&self, path: &str) -> FileResult<u64> {
        self.names.get(path).copied().ok_or(FileError::NotFound)
    }

    fn kind(&self, path: &str) -> FileResult<Kind> {
        Ok(self.nodes[&self.find(path)?].entry.kind)
    }

    fn node(&mut self, node: u64) -> &mut Node {
        self.nodes.get_mut(&node).expect("a node lives as long as a name or a handle leads to it")
    }

    /// The names of everything below a folder, at any depth, without the folder's own and its slash.
    fn below(&self, path: &str) -> impl Iterator<Item = &str> {
        let prefix = format!("{path}/");
        self.names.range(prefix.clone()..).map_while(move |(name, _)| name.strip_prefix(&prefix))
    }

    fn create(&mut self, path: String, kind: Kind) -> FileResult<u64> {
        if self.names.contains_key(&path) {
            return Err(FileError::Exists);
        }
        self.free_bytes = self.free_bytes.checked_sub(ENTRY_BYTES).ok_or(FileError::Full)?;
        Ok(self.insert(path, kind))
    }

    fn insert(&mut self, path: String, kind: Kind) -> u64 {
        let (now, is_executable) = ((self.now)(), kind == Kind::Folder);
        let entry = Entry { kind, modified: now, created: now, accessed: now, is_executable, ..Entry::default() };
        self.next_node += 1;
        self.nodes.insert(self.next_node, Node { entry, bytes: Vec::new(), users: 1 });
        self.names.insert(path, self.next_node);
        self.next_node
    }

    fn release(&mut self, node: u64) {
        self.node(node).users -= 1;
        if self.node(node).users == 0 {
            self.free_bytes = self.free_bytes.saturating_add(ENTRY_BYTES + self.nodes[&node].entry.size);
            self.nodes.remove(&node);
        }
    }

    /// Gives the bytes, to be changed.
    fn set_size(&mut self, node: u64, size: u64) -> FileResult<&mut [u8]> {
        let room = self.free_bytes.saturating_add(self.nodes[&node].entry.size);
        let length = usize::try_from(size).map_err(|_| FileError::Full)?;
        self.free_bytes = room.checked_sub(size).ok_or(FileError::Full)?;
        let now = (self.now)();
        let node = self.node(node);
        (node.entry.size, node.entry.modified) = (size, now);
        node.bytes.resize(length, 0);
        node.bytes.shrink_to(length.saturating_mul(2));
        Ok(&mut node.bytes)
    }

    fn check_removable(&self, path: &str) -> FileResult<()> {
        if ["", WORKING, TEMPORARY].contains(&path) { Err(FileError::Denied) } else { self.find(path).map(drop) }
    }
}

fn check_length(name_bytes: usize) -> FileResult<()> {
    if name_bytes as u64 > ENTRY_BYTES { Err(FileError::NameTooLong) } else { Ok(()) }
}

impl FileSystem for MemoryFiles {
    fn open(&mut self, name: &str, mode: Mode) -> FileResult<Word> {
        let path = self.absolute(name)?;
        self.handles.check_room()?;
        let is_new = mode.has(Mode::CREATE_NEW) || (mode.has(Mode::CREATE) && !self.names.contains_key(&path));
        let node = if is_new { self.create(path, Kind::File)? } else { self.find(&path)? };
        match self.nodes[&node].entry {
            Entry { kind: Kind::Folder, .. } => return Err(FileError::IsFolder),
            Entry { is_read_only: true, .. } if mode.has(Mode::WRITE) => return Err(FileError::Denied),
            _ if mode.has(Mode::TRUNCATE) => self.set_size(node, 0).map(drop)?,
            _ => {}
        }
        self.node(node).users += 1;
        Ok(self.handles.add(Cursor { node, position: 0, appends: mode.has(Mode::APPEND) }, mode))
    }

    fn read(&mut self, handle: Word, most: usize) -> FileResult<Vec<u8>> {
        let cursor = self.handles.get(handle, Mode::READ)?;
        let bytes = &self.nodes[&cursor.node].bytes;
        let rest = &bytes[cursor.position.min(bytes.len() as u64) as usize..];
        let taken = &rest[..most.min(rest.len())];
        cursor.position += taken.len() as u64;
        Ok(taken.to_vec())
    }

    fn write(&mut self, handle: Word, bytes: &[u8]) -> FileResult<()> {
        let cursor = *self.handles.get(handle, Mode::WRITE)?;
        let size = self.nodes[&cursor.node].entry.size;
        let start = if cursor.appends { size } else { cursor.position };
        let end = start.saturating_add(bytes.len() as u64);
        self.set_size(cursor.node, size.max(end))?[start as usize..end as usize].copy_from_slice(bytes);
        self.handles.get(handle, Mode::WRITE)?.position = end;
        Ok(())
    }

    fn seek(&mut self, handle: Word, to: SeekFrom) -> FileResult<u64> {
        let cursor = self.handles.get(handle, Mode::READ | Mode::WRITE)?;
        let position = match to {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::Current(offset) => cursor.position.checked_add_signed(offset),
            SeekFrom::End(offset) => self.nodes[&cursor.node].entry.size.checked_add_signed(offset),
        };
        cursor.position = position.filter(|&position| position <= i64::MAX as u64).ok_or(FileError::Invalid)?;
        Ok(cursor.position)
    }

    fn resize(&mut self, handle: Word, size: u64) -> FileResult<()> {
        let node = self.handles.get(handle, Mode::WRITE)?.node;
        self.set_size(node, size).map(drop)
    }

    fn close(&mut self, handle: Word) -> FileResult<()> {
        self.handles.remove(handle).map(|cursor| self.release(cursor.node))
    }

    fn describe(&mut self, name: &str, _follows_link: bool) -> FileResult<Entry> {
        Ok(self.nodes[&self.find(&self.absolute(name)?)?].entry)
    }

    fn list(&mut self, name: &str) -> FileResult<Vec<String>> {
        let path = self.absolute(name)?;
        if self.kind(&path)? != Kind::Folder {
            return Err(FileError::NotFolder);
        }
        Ok(self.below(&path).filter(|name| !name.contains('/')).map(String::from).collect())
    }

    fn real_name(&mut self, name: &str) -> FileResult<String> {
        let path = self.absolute(name)?;
        self.find(&path).map(|_| if path.is_empty() { "/".into() } else { path })
    }

    fn create_folder(&mut self, name: &str) -> FileResult<()> {
        self.create(self.absolute(name)?, Kind::Folder).map(drop)
    }

    fn delete(&mut self, name: &str) -> FileResult<()> {
        let path = self.absolute(name)?;
        self.check_removable(&path)?;
        if self.below(&path).next().is_some() {
            return Err(FileError::NotEmpty);
        }
        self.names.remove(&path).map(|node| self.release(node)).ok_or(FileError::NotFound)
    }

    /// Nothing here outlasts the run.
    fn delete_at_end(&mut self, _name: &str) -> FileResult<()> {
        Ok(())
    }

    fn rename(&mut self, name: &str, new_name: &str) -> FileResult<()> {
        let (from, to) = (self.absolute(name)?, self.absolute(new_name)?);
        self.check_removable(&from)?;
        if let Some(rest) = to.strip_prefix(&from).filter(|rest| rest.is_empty() || rest.starts_with('/')) {
            return if rest.is_empty() { Ok(()) } else { Err(FileError::Invalid) };
        }
        let endings: Vec<String> = self.below(&from).map(|rest| format!("/{rest}")).chain([String::new()]).collect();
        endings.iter().try_for_each(|ending| check_length(to.len() + ending.len()))?;
        match (self.kind(&from)?, self.kind(&to)) {
            (_, Err(_)) => {}
            (Kind::File, Ok(Kind::Folder)) => return Err(FileError::IsFolder),
            (Kind::Folder, Ok(Kind::File)) => return Err(FileError::NotFolder),
            _ => self.delete(new_name)?,
        }
        for ending in endings {
            let node = self.names.remove(&format!("{from}{ending}"));
            self.names.extend(node.map(|node| (format!("{to}{ending}"), node)));
        }
        Ok(())
    }

    fn change(&mut self, name: &str, change: Change) -> FileResult<()> {
        let entry = &mut self.node(self.find(&self.absolute(name)?)?).entry;
        match change {
            Change::Modified(time) => entry.modified = time,
            Change::ReadOnly(is_read_only) => entry.is_read_only = is_read_only,
        }
        Ok(())
    }

    fn folder(&mut self, folder: Folder) -> FileResult<String> {
        Ok(String::from(if folder == Folder::Working { WORKING } else { TEMPORARY }))
    }
}
