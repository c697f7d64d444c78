//! `ssm test` and `mjc test`: the options, the progress line and the files of results.

use std::io::{self, IsTerminal};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::Args;
use ssm_machine::engine::Engine;

use super::external::ExternalCompiler;
use super::{
    Compiler, DEFAULT_CYCLES, DEFAULT_OUTPUT_BYTES, DEFAULT_TIMEOUT_SECONDS, Runner, Verdict, discover, formats,
    summary,
};
use crate::host;
use crate::run::{EXIT_INPUT_ERRORS, EXIT_INTERRUPTED, Failure, MachineOptions};
use crate::support::{self, write_stderr};

const PROGRESS_BAR_WIDTH: usize = 30;

#[derive(Args, Clone, Debug)]
#[command(mut_arg("max_cycles", |limit| {
    limit.help(format!("Fail a case that needs more than N cycles [default: {DEFAULT_CYCLES}]"))
}))]
pub struct TestOptions {
    /// Cases, or folders that hold them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Compile each case with this shell command, in which {} is its path; it prints the listing
    #[arg(long, value_name = "CMD")]
    compiler: Option<String>,
    /// Also fail a case in which `run --check` finds a mistake
    #[arg(long)]
    check: bool,
    /// Write the results to FILE as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Write the results to FILE as JSON
    #[arg(long, value_name = "FILE")]
    json: Option<PathBuf>,
    /// How many cases run at once [default: one for each core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    #[command(flatten)]
    pub machine: MachineOptions,
    /// Fail a case that prints N bytes more than it should
    #[arg(long, value_name = "N", default_value_t = DEFAULT_OUTPUT_BYTES)]
    max_output: u64,
    /// Fail a case whose --compiler or whose run takes longer than this
    #[arg(long, value_name = "SECONDS", default_value_t = DEFAULT_TIMEOUT_SECONDS)]
    timeout: u64,
    /// How instructions are carried out; the results are the same
    #[arg(long, value_parser = support::engine(), default_value = "fast")]
    engine: Engine,
}

/// Runs the tests with `compiler`, unless the options name another, and gives the exit code.
pub fn run_tests(options: &TestOptions, compiler: &dyn Compiler) -> Result<u8, Failure> {
    let timeout = Duration::from_secs(options.timeout);
    let external = options.compiler.clone().map(|command| ExternalCompiler { command, timeout });
    let runner = runner(options, external.as_ref().map_or(compiler, |external| external), timeout)?;
    let cases = discover::cases(&options.paths, runner.compiler)?;
    let inputs = inputs(options, &cases);
    options.json.iter().chain(&options.junit).try_for_each(|path| support::check_output(path, &inputs))?;

    host::catch_interrupts();
    let verdicts = run_with_progress(&runner, &cases);
    support::write_stdout(&summary::text(&verdicts, support::use_color(&io::stdout())))?;
    if host::is_interrupted() {
        return Err(Failure::new(
            &format!("interrupted after {} of {} cases", verdicts.len(), cases.len()),
            EXIT_INTERRUPTED,
        ));
    }
    if let Some(path) = &options.json {
        support::write_file(path, formats::json(&verdicts).as_bytes(), &inputs)?;
    }
    if let Some(path) = &options.junit {
        support::write_file(path, formats::junit(&verdicts).as_bytes(), &inputs)?;
    }
    Ok(if summary::failures(&verdicts) == 0 { 0 } else { EXIT_INPUT_ERRORS })
}

fn runner<'a>(options: &TestOptions, compiler: &'a dyn Compiler, timeout: Duration) -> Result<Runner<'a>, Failure> {
    let mut settings = options.machine.settings(&[])?;
    settings.limits.cycles = options.machine.max_cycles.unwrap_or(DEFAULT_CYCLES);
    settings.limits.output_bytes = options.max_output;
    let jobs = options.jobs.map_or(Runner::new(compiler).jobs, usize::from);
    Ok(Runner { compiler, settings, engine: options.engine, check: options.check, timeout, jobs })
}

/// The files that no result may overwrite.
fn inputs(options: &TestOptions, cases: &[PathBuf]) -> Vec<PathBuf> {
    let siblings = cases.iter().flat_map(|case| ["in", "out"].map(|extension| discover::sibling(case, extension)));
    cases.iter().cloned().chain(siblings.flatten()).chain(options.machine.costs.clone()).collect()
}

fn run_with_progress(runner: &Runner, cases: &[PathBuf]) -> Vec<Verdict> {
    if !io::stderr().is_terminal() {
        return runner.run(cases, |_| {});
    }
    let line = |done: usize, failed: usize| {
        let bar = "#".repeat(done * PROGRESS_BAR_WIDTH / cases.len());
        format!("\r[{bar:PROGRESS_BAR_WIDTH$}] {done}/{}, {failed} failed", cases.len())
    };
    let (mut done, mut failed) = (0, 0);
    write_stderr(&line(done, failed));
    let verdicts = runner.run(cases, |verdict| {
        (done, failed) = (done + 1, failed + usize::from(verdict.failure.is_some()));
        write_stderr(&line(done, failed));
    });
    write_stderr(&format!("\r{}\r", " ".repeat(line(done, failed).len())));
    verdicts
}
