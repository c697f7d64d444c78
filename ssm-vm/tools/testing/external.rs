//! `--compiler 'CMD {}'`: somebody else's compiler, run by the shell. Its standard output is the listing.

use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use super::{Compiler, Expectation, Refusal, has_extension, without_compiled_listings};
use crate::{host, support};

const POLL_INTERVAL: Duration = Duration::from_millis(2);
const MOST_MESSAGE_BYTES: u64 = 64 << 10;
/// From here up, an exit code is the shell's: the command was not found, or a signal ended it.
const FIRST_SHELL_EXIT_CODE: i32 = 126;
/// Files that lie beside cases without being any.
const OTHER_EXTENSIONS: [&str; 3] = ["in", "out", "md"];

pub(super) struct ExternalCompiler {
    pub command: String,
    pub timeout: Duration,
}

impl Compiler for ExternalCompiler {
    /// The language is unknown, so a case is a file that expects something.
    fn select(&self, mut files: Vec<PathBuf>) -> Vec<PathBuf> {
        let expects = |file: &Path| {
            let read = support::read_text(file).map(|text| Expectation::read(file, &text));
            read.is_ok_and(|expectation| expectation.map_or(true, |expectation| expectation.is_stated))
        };
        files.retain(|file| !OTHER_EXTENSIONS.iter().any(|other| has_extension(file, other)) && expects(file));
        without_compiled_listings(files)
    }

    fn compile(&self, path: &Path, _text: String) -> Result<String, Refusal> {
        let broken = |error: io::Error| Refusal::Broken(format!("cannot run the compiler: {error}"));
        let mut shell = shell::command(&self.command, path);
        let mut child =
            shell.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().map_err(broken)?;
        let listing = collect(child.stdout.take(), ssm_source::MAX_SOURCE_BYTES as u64 + 1);
        let messages = collect(child.stderr.take(), MOST_MESSAGE_BYTES);
        let Some(status) = self.wait(&mut child, [&listing, &messages]).map_err(broken)? else {
            let seconds = self.timeout.as_secs();
            return Err(Refusal::Broken(format!("the compiler was still running after {seconds} s (--timeout)")));
        };
        let (listing, report) =
            (listing.join().unwrap_or_default(), ssm_source::decode(messages.join().unwrap_or_default()));
        match status.code() {
            Some(0) => match support::read_text_from(listing.as_slice(), "the compiler's output") {
                Ok(listing) if listing.trim().is_empty() => {
                    Err(Refusal::Broken(format!("the compiler wrote no listing to its standard output\n{report}")))
                }
                result => result.map_err(|error| Refusal::Broken(error.to_string())),
            },
            Some(1..FIRST_SHELL_EXIT_CODE) => {
                Err(Refusal::Errors { report: report + &ssm_source::decode(listing), lines: None })
            }
            _ => Err(Refusal::Broken(format!("the compiler failed ({status})\n{report}"))),
        }
    }
}

impl ExternalCompiler {
    /// `None` if the compiler had to be stopped.
    fn wait(&self, child: &mut Child, readers: [&JoinHandle<Vec<u8>>; 2]) -> io::Result<Option<ExitStatus>> {
        let started = Instant::now();
        while started.elapsed() < self.timeout && !host::is_interrupted() {
            // The child is reaped last, so that its number is still its own if it has to be stopped.
            if readers.iter().all(|reader| reader.is_finished())
                && let Some(status) = child.try_wait()?
            {
                return Ok(Some(status));
            }
            thread::sleep(POLL_INTERVAL);
        }
        let _ = shell::killer(child.id()).stdout(Stdio::null()).stderr(Stdio::null()).status();
        let _ = child.kill();
        child.wait().map(|_| None)
    }
}

/// Reads a pipe to its end, keeping the first `most` bytes.
fn collect(pipe: Option<impl Read + Send + 'static>, most: u64) -> JoinHandle<Vec<u8>> {
    thread::spawn(move || {
        let mut bytes = Vec::new();
        if let Some(mut pipe) = pipe {
            let _ = pipe.by_ref().take(most).read_to_end(&mut bytes);
            let _ = io::copy(&mut pipe, &mut io::sink());
        }
        bytes
    })
}

/// Puts `variable` where the command has `{}`, quoted or not, or else at its end. The path travels in that variable,
/// so the shell never reads a file's name as a command.
fn with_variable(command: &str, variable: &str) -> String {
    let command = command.replace("'{}'", "{}").replace("\"{}\"", "{}");
    if command.contains("{}") { command.replace("{}", variable) } else { format!("{command} {variable}") }
}

#[cfg(not(windows))]
mod shell {
    use super::{Command, Path, with_variable};

    pub fn command(command: &str, path: &Path) -> Command {
        let mut shell = Command::new("sh");
        shell.arg("-c").arg(with_variable(command, "\"$SSM_CASE\"")).env("SSM_CASE", path);
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut shell, 0);
        shell
    }

    /// Ends the shell and all that it started.
    pub fn killer(process: u32) -> Command {
        let mut shell = Command::new("sh");
        shell.arg("-c").arg(format!("kill -s KILL -- -{process}"));
        shell
    }
}

#[cfg(windows)]
mod shell {
    use std::os::windows::process::CommandExt;

    use super::{Command, Path, with_variable};

    pub fn command(command: &str, path: &Path) -> Command {
        let mut shell = Command::new("cmd");
        shell.raw_arg(format!("/S /C \"{}\"", with_variable(command, "\"%SSM_CASE%\""))).env("SSM_CASE", path);
        shell
    }

    /// Ends the shell and all that it started.
    pub fn killer(process: u32) -> Command {
        let mut killer = Command::new("taskkill");
        killer.args(["/T", "/F", "/PID", &process.to_string()]);
        killer
    }
}
