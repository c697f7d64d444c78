//! The test runner: runs programs against the results that their comments or sibling files expect.
//!
//! A case is one file. A [`Compiler`] turns it into a listing, which runs in memory and under limits, so a case can
//! only fail itself. [`Runner`] does no printing; the `test` commands and the project's own tests share it. `grading`
//! uses it to run the same cases for each student of a class.

mod case;
mod case_host;
mod command;
mod compare;
mod data_files;
mod diff;
mod discover;
mod expectation;
mod external;
mod formats;
mod grading;
mod options;
mod parallel;
mod process;
mod summary;
mod verdict;

use std::io;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::thread;
use std::time::Duration;

use ssm_machine::{Limits, Settings};
use ssm_source::{Diagnostic, Sources};

pub use self::command::run_tests;
pub use self::compare::{Comparison, Outcome};
pub use self::discover::{files_below, has_extension, without_compiled_listings};
pub use self::expectation::Expectation;
pub use self::options::TestOptions;
pub use self::verdict::{Counts, Kind, Mismatch, Verdict};
use crate::Engine;
use crate::support::Reader;

const DEFAULT_CYCLES: u64 = 500_000_000;
const DEFAULT_OUTPUT_BYTES: u64 = 1 << 20;
const DEFAULT_TIMEOUT_SECONDS: u64 = 60;

/// Turns a case into a listing.
pub trait Compiler: Sync {
    /// Picks the cases from the files found in a folder.
    fn select(&self, files: Vec<PathBuf>) -> Vec<PathBuf>;

    /// How the cases are decoded.
    fn reader(&self) -> Reader {
        Reader::default()
    }

    /// `text` is what the file at `path` holds.
    fn compile(&self, path: &Path, text: String) -> Result<String, Refusal>;

    /// A command that prints the listing of a student's program, the file or folder at `submission`. In a process of
    /// its own, a compilation can be stopped, and can crash alone.
    fn submission_command(&self, _submission: &Path) -> io::Result<Command> {
        Err(io::Error::other("only a listing can be handed in"))
    }
}

/// Why there is no listing.
#[derive(Clone, Debug)]
pub enum Refusal {
    /// The compiler found errors: its messages, and their lines if it tells them.
    Errors { report: String, lines: Option<Vec<u32>> },
    /// The compiler itself failed, which no case can expect.
    Broken(String),
    /// The compiler was stopped after this long.
    TooSlow(Duration),
}

impl Refusal {
    pub fn from_diagnostics(sources: &Sources, diagnostics: &[Diagnostic]) -> Refusal {
        let lines = diagnostics.iter().filter(|found| found.is_error()).map(|error| sources.line(error.span));
        Refusal::Errors { report: ssm_source::render(sources, diagnostics, false), lines: Some(lines.collect()) }
    }
}

/// The compiler of cases that are listings already.
pub struct Listings;

impl Compiler for Listings {
    fn select(&self, files: Vec<PathBuf>) -> Vec<PathBuf> {
        files.into_iter().filter(|file| has_extension(file, "ssm")).collect()
    }

    fn compile(&self, _path: &Path, text: String) -> Result<String, Refusal> {
        Ok(text)
    }
}

/// How cases are run.
#[derive(Clone)]
pub struct Runner<'a> {
    pub compiler: &'a dyn Compiler,
    /// The output limit is on top of the output that a case expects.
    pub settings: Settings,
    pub engine: Engine,
    pub comparison: Comparison,
    /// Whether a case fails if `--check` finds a mistake in it.
    pub check: bool,
    /// Stops the rare program that spends much time on few cycles.
    pub timeout: Duration,
    pub jobs: usize,
}

impl<'a> Runner<'a> {
    /// A runner with the default limits.
    pub fn new(compiler: &'a dyn Compiler) -> Runner<'a> {
        let limits = Limits { cycles: DEFAULT_CYCLES, output_bytes: DEFAULT_OUTPUT_BYTES, ..Limits::default() };
        Runner {
            compiler,
            settings: Settings { limits, ..Settings::default() },
            engine: Engine::default(),
            comparison: Comparison::default(),
            check: false,
            timeout: Duration::from_secs(DEFAULT_TIMEOUT_SECONDS),
            jobs: thread::available_parallelism().map_or(1, usize::from),
        }
    }
}
