//! `--compiler 'CMD {}'`: somebody else's compiler, run by the shell. Its standard output is the listing.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use ssm_source::MAX_SOURCE_BYTES;

use super::discover::SIBLINGS;
use super::process::{self, Ended};
use super::{Compiler, Expectation, Refusal, has_extension, without_compiled_listings};
use crate::host;
use crate::support::{self, Reader};

/// From here up, an exit code is the shell's: the command was not found, or a signal ended it.
const FIRST_SHELL_EXIT_CODE: i32 = 126;
const CASE_VARIABLE: &str = "SSM_CASE";

pub(super) struct ExternalCompiler {
    pub command: String,
    pub timeout: Duration,
}

impl Compiler for ExternalCompiler {
    fn select(&self, files: Vec<PathBuf>) -> Vec<PathBuf> {
        select_cases(files)
    }

    fn compile(&self, path: &Path, _text: String) -> Result<String, Refusal> {
        run_compiler(command_for(&self.command, path), self.timeout)
    }
}

/// The language is unknown, so a case is a file that expects something.
pub(super) fn select_cases(mut files: Vec<PathBuf>) -> Vec<PathBuf> {
    let is_no_program = |file: &Path| SIBLINGS.iter().chain(&["md"]).any(|other| has_extension(file, other));
    let expects = |file: &Path| {
        let read = support::read_text(file).map(|text| Expectation::read(file, &text));
        read.is_ok_and(|expectation| expectation.map_or(true, |expectation| expectation.is_stated))
    };
    files.retain(|file| !is_no_program(file) && expects(file));
    without_compiled_listings(files)
}

/// Puts `case` where `command` has `{}`, quoted or not, or else at its end. The path travels in a variable, so the
/// shell never reads a file's name as a command.
pub(super) fn command_for(command: &str, case: &Path) -> Command {
    let (command, variable) = (command.replace("'{}'", "{}").replace("\"{}\"", "{}"), process::variable(CASE_VARIABLE));
    let command =
        if command.contains("{}") { command.replace("{}", &variable) } else { format!("{command} {variable}") };
    let mut shell = process::shell(&command);
    shell.env(CASE_VARIABLE, case);
    shell
}

/// The listing that `command` prints.
pub(super) fn run_compiler(command: Command, timeout: Duration) -> Result<String, Refusal> {
    let ended = process::run(command, timeout);
    let ended = ended.map_err(|error| Refusal::Broken(format!("cannot run the compiler: {error}")))?;
    let stopped =
        || if host::is_interrupted() { Refusal::Broken("interrupted".into()) } else { Refusal::TooSlow(timeout) };
    let Ended { status, output, messages } = ended.ok_or_else(stopped)?;
    if output.len() > MAX_SOURCE_BYTES {
        return Err(Refusal::Broken(format!("the compiler printed more than {} MiB", MAX_SOURCE_BYTES >> 20)));
    }
    match status.code() {
        Some(0) => match Reader::default().stream(output.as_slice(), "the compiler's output").map(|read| read.text) {
            Ok(listing) if listing.trim().is_empty() => {
                Err(Refusal::Broken(format!("the compiler wrote no listing to its standard output\n{messages}")))
            }
            result => result.map_err(|error| Refusal::Broken(error.to_string())),
        },
        Some(1..FIRST_SHELL_EXIT_CODE) => {
            Err(Refusal::Errors { report: messages + &ssm_source::decode(output), lines: None })
        }
        _ => Err(Refusal::Broken(format!("the compiler failed ({status})\n{messages}"))),
    }
}
