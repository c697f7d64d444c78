//! The two habits of `javac`'s command line that clap does not have: `@FILE`, and long options with one dash.

use std::ffi::OsString;
use std::path::Path;

use ssm_inspect::arguments::split_argument_file;
use ssm_tools::run::Failure;
use ssm_tools::support;

const COMMANDS: [&str; 5] = ["run", "compile", "check", "debug", "test"];
const OPTIONS: [(&str, &str); 4] = [
    ("-cp", "--source-path"),
    ("-classpath", "--source-path"),
    ("-sourcepath", "--source-path"),
    ("-encoding", "--encoding"),
];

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
                translated.extend(split_argument_file(&support::read_text(file)?).into_iter().map(OsString::from))
            }
            _ => translated.push(word),
        }
    }
    for word in &mut translated {
        if let Some((_, ours)) = OPTIONS.iter().find(|(theirs, _)| word == theirs) {
            *word = ours.into();
        }
    }
    Ok([translated, rest].concat())
}
