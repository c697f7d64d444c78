//! The options of `ssm test` and `mjc test`.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::Args;

use super::{Comparison, Compiler, DEFAULT_CYCLES, DEFAULT_OUTPUT_BYTES, DEFAULT_TIMEOUT_SECONDS, Runner};
use crate::Engine;
use crate::run::{Failure, MachineOptions};
use crate::support;

#[derive(Args, Clone, Debug)]
#[command(mut_arg("max_cycles", |limit| {
    limit.help(format!("Fail a case that needs more than N cycles [default: {DEFAULT_CYCLES}]"))
}))]
pub struct TestOptions {
    /// Cases, or folders that hold them
    #[arg(required = true, value_name = "PATH")]
    pub(super) paths: Vec<PathBuf>,
    /// Compile each case with this shell command, in which {} is its path; it prints the listing
    #[arg(long, value_name = "CMD")]
    pub(super) compiler: Option<String>,
    /// Also fail a case in which `run --check` finds a mistake
    #[arg(long)]
    check: bool,
    /// Write the results to FILE as JUnit XML
    #[arg(long, value_name = "FILE")]
    pub(super) junit: Option<PathBuf>,
    /// Write the results to FILE as JSON
    #[arg(long, value_name = "FILE")]
    pub(super) json: Option<PathBuf>,
    /// Write the results to FILE for a spreadsheet
    #[arg(long, value_name = "FILE")]
    pub(super) csv: Option<PathBuf>,
    /// How many cases run at once [default: one for each core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    #[command(flatten)]
    pub(super) grading: GradingOptions,
    #[command(flatten)]
    comparison: Comparison,
    #[command(flatten)]
    pub machine: MachineOptions,
    /// Fail a case that prints N bytes more than it should
    #[arg(long, value_name = "N", default_value_t = DEFAULT_OUTPUT_BYTES)]
    max_output: u64,
    /// Fail a case whose --compiler or whose run takes longer than this [default: 60; 20 to compile when grading]
    #[arg(long, value_name = "SECONDS")]
    pub(super) timeout: Option<u64>,
    /// How instructions are carried out; the results are the same
    #[arg(long, value_parser = support::engine(), default_value = "native")]
    engine: Engine,
}

#[derive(Args, Clone, Debug)]
#[command(next_help_heading = "Grading")]
pub(super) struct GradingOptions {
    /// Grade each file or folder in DIR on the cases: a student's program or, with --compiler, a student's compiler
    #[arg(long, value_name = "DIR")]
    pub submissions: Option<PathBuf>,
    /// Write a file into DIR for each student, which explains every failure
    #[arg(long, value_name = "DIR", requires = "submissions")]
    pub feedback: Option<PathBuf>,
    /// Run this shell command once in each student's folder, before --compiler
    #[arg(long, value_name = "CMD", requires_all = ["submissions", "compiler"])]
    pub build: Option<String>,
    /// Fail a student whose --build takes longer than this [default: ten times --timeout]
    #[arg(long, value_name = "SECONDS", requires = "build")]
    pub build_timeout: Option<u64>,
}

impl TestOptions {
    pub(super) fn run_timeout(&self) -> Duration {
        Duration::from_secs(self.timeout.unwrap_or(DEFAULT_TIMEOUT_SECONDS))
    }

    pub(super) fn runner<'a>(&self, compiler: &'a dyn Compiler) -> Result<Runner<'a>, Failure> {
        let mut settings = self.machine.settings(&[])?;
        settings.limits.cycles = self.machine.max_cycles.unwrap_or(DEFAULT_CYCLES);
        settings.limits.output_bytes = self.max_output;
        let jobs = self.jobs.map_or(Runner::new(compiler).jobs, usize::from);
        let (engine, comparison, check) = (self.engine, self.comparison, self.check);
        Ok(Runner { compiler, settings, engine, comparison, check, timeout: self.run_timeout(), jobs })
    }
}
