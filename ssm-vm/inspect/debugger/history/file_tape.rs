//! Files for a run that goes back and forth. An operation is done the first time that its step is taken, and after
//! that only its result is given again.

use std::any::Any;
use std::io::SeekFrom;

use ssm_assembly::instruction::Word;
use ssm_machine::host::{Change, Entry, FileError, FileResult, FileSystem, Folder, Mode};

use super::Tape;

pub(super) struct FileTape {
    pub files: Option<Box<dyn FileSystem>>,
    /// Each is the `FileResult` of its operation's own type.
    pub results: Vec<Box<dyn Any>>,
}

impl Tape {
    pub(super) fn has_file_operations_ahead(&self) -> bool {
        self.position.file_operations < self.file_tape.results.len()
    }

    fn once<T: Clone + 'static>(
        &mut self,
        operation: impl FnOnce(&mut dyn FileSystem) -> FileResult<T>,
    ) -> FileResult<T> {
        let FileTape { files, results } = &mut self.file_tape;
        let index = self.position.file_operations;
        if index == results.len() {
            results.push(Box::new(operation(files.as_deref_mut().ok_or(FileError::NoFiles)?)));
        }
        self.position.file_operations += 1;
        results[index].downcast_ref().cloned().unwrap_or(Err(FileError::Failed))
    }
}

impl FileSystem for Tape {
    fn open(&mut self, name: &str, mode: Mode) -> FileResult<Word> {
        self.once(|files| files.open(name, mode))
    }

    fn read(&mut self, handle: Word, most: usize) -> FileResult<Vec<u8>> {
        self.once(|files| files.read(handle, most).map(|bytes| bytes.into_boxed_slice())).map(Vec::from)
    }

    fn write(&mut self, handle: Word, bytes: &[u8]) -> FileResult<()> {
        self.once(|files| files.write(handle, bytes))
    }

    fn seek(&mut self, handle: Word, to: SeekFrom) -> FileResult<u64> {
        self.once(|files| files.seek(handle, to))
    }

    fn resize(&mut self, handle: Word, size: u64) -> FileResult<()> {
        self.once(|files| files.resize(handle, size))
    }

    fn close(&mut self, handle: Word) -> FileResult<()> {
        self.once(|files| files.close(handle))
    }

    fn describe(&mut self, name: &str, follows_link: bool) -> FileResult<Entry> {
        self.once(|files| files.describe(name, follows_link))
    }

    fn list(&mut self, name: &str) -> FileResult<Vec<String>> {
        self.once(|files| files.list(name))
    }

    fn real_name(&mut self, name: &str) -> FileResult<String> {
        self.once(|files| files.real_name(name))
    }

    fn create_folder(&mut self, name: &str) -> FileResult<()> {
        self.once(|files| files.create_folder(name))
    }

    fn delete(&mut self, name: &str) -> FileResult<()> {
        self.once(|files| files.delete(name))
    }

    fn delete_at_end(&mut self, name: &str) -> FileResult<()> {
        self.once(|files| files.delete_at_end(name))
    }

    fn rename(&mut self, name: &str, new_name: &str) -> FileResult<()> {
        self.once(|files| files.rename(name, new_name))
    }

    fn change(&mut self, name: &str, change: Change) -> FileResult<()> {
        self.once(|files| files.change(name, change))
    }

    fn folder(&mut self, folder: Folder) -> FileResult<String> {
        self.once(|files| files.folder(folder))
    }

    fn finish(&mut self) {
        if let Some(files) = &mut self.file_tape.files {
            files.finish();
        }
    }
}
