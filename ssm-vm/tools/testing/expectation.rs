//! What a case expects, as its comments and its siblings `.in`, `.args`, `.out`, `.exit` and `.files` say.

use std::path::{Path, PathBuf};

use ssm_inspect::arguments::split_arguments;

use super::data_files;
use super::discover::{has_extension, sibling};
use crate::support;

/// What starts a comment in a listing, and in the languages that students compile.
const LISTING_COMMENTS: &[&str] = &[";", "//"];
const SOURCE_COMMENTS: &[&str] = &["//", "--", "#"];

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Expectation {
    pub input: String,
    pub arguments: Vec<String>,
    /// The files that the case starts with.
    pub data_folder: Option<PathBuf>,
    pub output: String,
    pub exit_code: u8,
    /// Texts that standard error must hold.
    pub error_output: Vec<String>,
    /// The lines on which the compiler must report an error. If there are any, the program does not run.
    pub error_lines: Vec<u32>,
    /// Whether the case says anything about its result. If not, it must end well and print nothing.
    pub is_stated: bool,
}

impl Expectation {
    /// `text` is what the file at `path` holds. An error is one line.
    pub fn read(path: &Path, text: &str) -> Result<Expectation, String> {
        let comments = if has_extension(path, "ssm") { LISTING_COMMENTS } else { SOURCE_COMMENTS };
        let mut expectation = Expectation::from_comments(text, comments)?;
        expectation.data_folder = data_files::folder_of(path);
        expectation.arguments = split_arguments(&read_sibling(path, "args")?.unwrap_or_default())
            .ok_or_else(|| format!("{} has a quote that is not closed", path.with_extension("args").display()))?;
        if let Some(code) = read_sibling(path, "exit")? {
            let name = path.with_extension("exit");
            let why = |_| format!("{} must hold a number from 0 to 255", name.display());
            (expectation.exit_code, expectation.is_stated) = (code.trim().parse().map_err(why)?, true);
        }
        if let Some(output) = read_sibling(path, "out")? {
            expectation = Expectation { output, error_lines: Vec::new(), is_stated: true, ..expectation };
        }
        Ok(Expectation { input: read_sibling(path, "in")?.unwrap_or(expectation.input), ..expectation })
    }

    /// What the comments of a source file say.
    pub fn of(source: &str) -> Result<Expectation, String> {
        Expectation::from_comments(source, SOURCE_COMMENTS)
    }

    fn from_comments(text: &str, comments: &[&str]) -> Result<Expectation, String> {
        let mut expectation = Expectation::default();
        for (line, number) in text.lines().zip(1..) {
            if let Some((keyword, value)) = directive(line, comments) {
                expectation.add(keyword, value, number).map_err(|why| format!("line {number}: {why}"))?;
            }
        }
        Ok(expectation)
    }

    fn add(&mut self, keyword: Keyword, value: &str, line: u32) -> Result<(), String> {
        match keyword {
            Keyword::Input => self.input.extend([value, "\n"]),
            Keyword::Output => self.output.extend([value, "\n"]),
            Keyword::ErrorOutput => self.error_output.push(value.trim().to_owned()),
            Keyword::Error => self.error_lines.push(line),
            Keyword::Exit => {
                self.exit_code = value.trim().parse().map_err(|_| "`expect exit:` takes a number from 0 to 255")?;
            }
        }
        self.is_stated |= keyword != Keyword::Input;
        Ok(())
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Keyword {
    Input,
    Output,
    Exit,
    ErrorOutput,
    Error,
}

/// The first comment on the line that starts with a keyword, and the text after the colon and one space.
fn directive<'a>(line: &'a str, comments: &[&str]) -> Option<(Keyword, &'a str)> {
    if !line.contains("expect") && !line.contains("stdin") {
        return None;
    }
    line.char_indices().find_map(|(start, _)| {
        let comment = comments.iter().find_map(|opening| line[start..].strip_prefix(opening))?.trim_start();
        let valued = |name: &str, keyword| {
            let value = comment.strip_prefix(name)?;
            Some((keyword, value.strip_prefix(' ').unwrap_or(value)))
        };
        let is_whole_word = |(_, rest): &(Keyword, &str)| !rest.starts_with('s');
        valued("expect:", Keyword::Output)
            .or_else(|| valued("stdin:", Keyword::Input))
            .or_else(|| valued("expect exit:", Keyword::Exit))
            .or_else(|| valued("expect stderr:", Keyword::ErrorOutput))
            .or_else(|| Some((Keyword::Error, comment.strip_prefix("expect error")?)).filter(is_whole_word))
    })
}

pub(super) fn read_sibling(path: &Path, extension: &str) -> Result<Option<String>, String> {
    sibling(path, extension).map(|file| support::read_text(&file).map_err(|error| error.to_string())).transpose()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_keeps_its_spaces_and_its_comment_marks() {
        let text = "f(); // expect:  a // expect: b\n//expect:\n// stdin: 7\n// expect errors here\nx; // expect error";
        let expectation = Expectation::read(Path::new("None.java"), text).unwrap();
        assert_eq!(expectation.output, " a // expect: b\n\n");
        assert_eq!(expectation.input, "7\n");
        assert_eq!(expectation.error_lines, [5]);
    }

    #[test]
    fn quotes_keep_an_argument_together() {
        let arguments = split_arguments("a  \"it's b\"\n'' --c='d e' C:\\f\n").unwrap();
        assert_eq!(arguments, ["a", "it's b", "", "--c=d e", "C:\\f"]);
        assert_eq!(split_arguments("it's"), None);
    }

    #[test]
    fn a_semicolon_starts_a_comment_only_in_a_listing() {
        let read = |name| Expectation::read(Path::new(name), "halt ; expect exit: 3").unwrap().exit_code;
        assert_eq!((read("none.SSM"), read("None.java")), (3, 0));
    }
}
