//! Reads a program's files, and warns of those whose encoding was probably guessed wrong.

use std::cell::RefCell;
use std::collections::HashSet;
use std::path::Path;
use std::rc::Rc;

use mjc_driver::SourceFile;
use ssm_source::{Diagnostic, FileId, Sources, Span, doubtful_characters};
use ssm_tools::support::{Decoded, FileError, Reader, STANDARD_INPUT};

/// As a file's name, standard input or standard output.
pub const STANDARD_STREAM: &str = "-";

/// Its clones share what they note, since the source path reads on while the compiler works.
#[derive(Clone)]
pub struct SourceReader {
    reader: Reader,
    guessed_files: Rc<RefCell<HashSet<String>>>,
}

impl SourceReader {
    pub fn new(reader: Reader) -> SourceReader {
        SourceReader { reader, guessed_files: Rc::default() }
    }

    /// What messages call the file, and its text.
    pub fn read(&self, path: &Path) -> Result<(String, String), FileError> {
        let (name, Decoded { text, is_guess }) = match path == Path::new(STANDARD_STREAM) {
            true => (STANDARD_INPUT.to_owned(), self.reader.standard_input()?),
            false => (path.display().to_string(), self.reader.file(path)?),
        };
        self.guessed_files.borrow_mut().extend(is_guess.then(|| name.clone()));
        Ok((name, text))
    }

    /// For a file that the program may not need, so that a failure is for the compiler to report.
    pub fn offer(&self, path: &Path) -> SourceFile {
        let text = self.read(path).map(|(_, text)| text).map_err(|error| error.to_string());
        SourceFile { name: path.display().to_string(), text }
    }

    pub fn warnings(&self, sources: &Sources) -> Vec<Diagnostic> {
        let guessed = sources.files().filter(|&file| self.guessed_files.borrow().contains(sources.name(file)));
        let warning = |span| {
            Diagnostic::warning(span, "this file is not UTF-8, and read as Windows-1252 it does not look right")
                .help("save it as UTF-8, or name its code page, as in `--encoding windows-1253` or `--encoding GBK`")
        };
        guessed.filter_map(|file| first_doubt(file, sources.text(file))).map(warning).collect()
    }
}

/// Comments do not count: they change nothing in the program.
fn first_doubt(file: FileId, text: &str) -> Option<Span> {
    let mut doubts = doubtful_characters(text).into_iter().map(|range| Span::new(file, range)).peekable();
    doubts.peek()?;
    mjc_syntax::token_spans(file, text).find_map(|token| {
        while doubts.next_if(|doubt| doubt.end <= token.start).is_some() {}
        doubts.next_if(|doubt| doubt.start < token.end)
    })
}
