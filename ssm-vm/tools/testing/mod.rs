//! The test runner: runs programs against the results that their comments or sibling files expect.
//!
//! A case is one file. A [`Compiler`] turns it into a listing, which runs in memory, under limits and without files,
//! so a case can only fail itself. [`Runner`] does no printing; the `test` commands and the project's own tests share it.

mod case;
mod case_host;
mod command;
mod compare;
mod data_files;
mod discover;
mod expectation;
mod external;
mod formats;
mod summary;

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{OnceLock, mpsc};
use std::thread;
use std::time::Duration;

use ssm_machine::engine::Engine;
use ssm_machine::{Limits, Settings};
use ssm_source::{Diagnostic, Sources};

pub use self::command::{TestOptions, run_tests};
pub use self::compare::{Mismatch, Outcome};
pub use self::discover::{files_below, has_extension, without_compiled_listings};
pub use self::expectation::Expectation;

const DEFAULT_CYCLES: u64 = 500_000_000;
const DEFAULT_OUTPUT_BYTES: u64 = 1 << 20;
const DEFAULT_TIMEOUT_SECONDS: u64 = 60;

/// Turns a case into a listing.
pub trait Compiler: Sync {
    /// Picks the cases from the files found in a folder.
    fn select(&self, files: Vec<PathBuf>) -> Vec<PathBuf>;

    /// `text` is what the file at `path` holds.
    fn compile(&self, path: &Path, text: String) -> Result<String, Refusal>;
}

/// Why there is no listing.
#[derive(Clone, Debug)]
pub enum Refusal {
    /// The compiler found errors: its messages, and their lines if it tells them.
    Errors { report: String, lines: Option<Vec<u32>> },
    /// The compiler itself failed, which no case can expect.
    Broken(String),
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

/// How one case went.
#[derive(Clone, Debug)]
pub struct Verdict {
    pub path: PathBuf,
    pub failure: Option<Mismatch>,
    /// `None` if the program did not run.
    pub counts: Option<Counts>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Counts {
    pub instructions: u64,
    pub cycles: u64,
}

/// How cases are run.
#[derive(Clone)]
pub struct Runner<'a> {
    pub compiler: &'a dyn Compiler,
    /// The output limit is on top of the output that a case expects.
    pub settings: Settings,
    pub engine: Engine,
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
            engine: Engine::Fast,
            check: false,
            timeout: Duration::from_secs(DEFAULT_TIMEOUT_SECONDS),
            jobs: thread::available_parallelism().map_or(1, usize::from),
        }
    }

    /// Runs the cases in parallel and gives their verdicts in order. `progress` sees each as soon as it is known.
    /// After Ctrl-C, some are missing.
    pub fn run(&self, cases: &[PathBuf], mut progress: impl FnMut(&Verdict)) -> Vec<Verdict> {
        let verdicts: Vec<OnceLock<Verdict>> = cases.iter().map(|_| OnceLock::new()).collect();
        let next = AtomicUsize::new(0);
        let (finished, arrivals) = mpsc::channel();
        thread::scope(|scope| {
            for _ in 0..self.jobs.clamp(1, cases.len().max(1)) {
                let (finished, verdicts, next) = (finished.clone(), &verdicts, &next);
                scope.spawn(move || {
                    while !crate::host::is_interrupted() {
                        let index = next.fetch_add(1, Ordering::Relaxed);
                        let Some(case) = cases.get(index) else { break };
                        let _ = finished.send(verdicts[index].get_or_init(|| self.run_case(case)));
                    }
                });
            }
            drop(finished);
            arrivals.into_iter().for_each(&mut progress);
        });
        verdicts.iter().filter_map(|verdict| verdict.get().cloned()).collect()
    }
}
