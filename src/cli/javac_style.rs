//! The two habits of `javac`'s command line that clap does not have: `@FILE`, and long options with one dash.

use std::ffi::OsString;
use std::path::Path;

use ssm_tools::run::Failure;
use ssm_tools::support;

const COMMANDS: [&str; 4] = ["run", "compile", "check", "debug"];
const SOURCE_PATH: [&str; 3] = ["-cp", "-classpath", "-sourcepath"];

/// The command line as clap can read it. What follows `--` belongs to the program, and stays as it is.
pub fn translate(mut words: Vec<OsString>) -> Result<Vec<OsString>, Failure> {
    if !words.get(1).is_some_and(|command| COMMANDS.iter().any(|known| command == known)) {
        return Ok(words);
    }
    let rest = words.split_off(words.iter().position(|word| word == "--").unwrap_or(words.len()));
    let mut translated = Vec::new();
    for word in words {
        match word.to_str().and_then(|word| word.strip_prefix('@')).map(Path::new) {
            Some(file) if file.is_file() && !Path::new(&word).exists() => {
                translated.extend(split(&support::read_text(file)?))
            }
            _ => translated.push(word),
        }
    }
    for word in translated.iter_mut().filter(|word| SOURCE_PATH.iter().any(|option| *word == option)) {
        *word = "--source-path".into();
    }
    Ok([translated, rest].concat())
}

/// Words are parted by white space, except inside quotes, where `\\` is one backslash. A `#` starts a comment.
fn split(text: &str) -> Vec<OsString> {
    let mut words = Vec::new();
    for line in text.lines() {
        let (mut word, mut quote, mut letters) = (None::<String>, None, line.chars().peekable());
        while let Some(letter) = letters.next() {
            match (letter, quote) {
                ('#', None) if word.is_none() => break,
                (_, None) if letter.is_whitespace() => words.extend(word.take()),
                ('"' | '\'', None) => (quote, word) = (Some(letter), Some(word.unwrap_or_default())),
                (_, Some(opener)) if letter == opener => quote = None,
                ('\\', Some(_)) => word.get_or_insert_default().push(letters.next_if_eq(&'\\').unwrap_or(letter)),
                _ => word.get_or_insert_default().push(letter),
            }
        }
        words.extend(word);
    }
    words.into_iter().map(OsString::from).collect()
}
