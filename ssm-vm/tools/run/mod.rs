//! A run from the command line: assemble a listing, run it on the terminal, report, and give the exit code.

mod failure;
mod options;
mod statistics;

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Instant;

use ssm_assembly::assembler::assemble;
use ssm_assembly::program::Program;
use ssm_inspect::check::Checker;
pub use ssm_inspect::ending::{EXIT_FAULT, EXIT_INPUT_ERRORS, EXIT_INTERRUPTED, EXIT_LIMIT, EXIT_USAGE};
use ssm_inspect::ending::{describe_stop, exit_code};
use ssm_inspect::profile::{self, Profile, Recorder};
use ssm_inspect::watch::Watchers;
use ssm_machine::{Machine, Settings, Stop};

pub use self::failure::Failure;
use self::failure::rendered;
pub use self::options::{MachineOptions, RunOptions};
use crate::host::{self, TerminalHost};
use crate::support::{self, FileError, write_stderr};

/// Runs the listing in a file.
pub fn run_file(path: &Path, options: &RunOptions) -> Result<u8, Failure> {
    run_listing(&path.display().to_string(), support::read_source(path)?, options, &[path.to_owned()])
}

/// Runs `listing`, which messages call `name`, and gives the exit code. No file written may be one of `inputs`.
pub fn run_listing(name: &str, listing: String, options: &RunOptions, inputs: &[PathBuf]) -> Result<u8, Failure> {
    let inputs = [inputs, options.machine.costs.as_slice()].concat();
    for path in options.stats_json.iter().chain(&options.report) {
        support::check_output(path, &inputs)?;
    }
    check_folders(&options.allow_dir)?;
    let mut machine = load(name, listing, options.machine.settings(&options.arguments)?)?;

    let uses_color = support::use_color(&io::stderr());
    let mut watchers = Watchers {
        traces: options.trace,
        checker: options.check.then(|| Checker::new(&machine)),
        uses_color,
        recorder: (options.profile || options.report.is_some()).then(|| Recorder::new(&machine.program)),
    };
    let started = Instant::now();
    let stop = on_terminal(&mut machine, &options.allow_dir, |machine, host| {
        if watchers.is_empty() { options.engine.run(machine, host) } else { watchers.run(machine, host) }
    });
    let time = started.elapsed();

    write_stderr(&describe_stop(&machine, &stop, uses_color));
    if let Some(reason) = watchers.checker.and_then(|checker| checker.why_too_large(&machine)) {
        write_stderr(&format!("note: {reason}\n"));
    }
    if let Some(recorder) = watchers.recorder {
        show_profile(&recorder.finish(), &machine, &stop, options, &inputs)?;
    }
    if options.stats {
        write_stderr(&statistics::text(&machine, time));
    }
    if let Some(path) = &options.stats_json {
        support::write_file(path, statistics::json(&machine, &stop).as_bytes(), &inputs)?;
    }
    Ok(exit_code(&machine, &stop))
}

/// Refuses an `--allow-dir` that names no folder.
pub fn check_folders(folders: &[PathBuf]) -> Result<(), Failure> {
    match folders.iter().find(|folder| !folder.is_dir()) {
        Some(folder) => Err(Failure::new(&format!("--allow-dir {}: no such folder", folder.display()), EXIT_USAGE)),
        None => Ok(()),
    }
}

fn show_profile(
    profile: &Profile,
    machine: &Machine,
    stop: &Stop,
    options: &RunOptions,
    inputs: &[PathBuf],
) -> Result<(), FileError> {
    if options.profile {
        write_stderr(&profile::table(profile, &machine.program));
    }
    let Some(path) = &options.report else { return Ok(()) };
    let texts = support::source_texts(&machine.program.source_map, inputs, options.source_reader);
    let page = profile::page(profile, machine, stop, &texts);
    support::write_file(path, page.as_bytes(), inputs)
}

/// Assembles a listing, printing its warnings, and builds a machine for it.
pub fn load(name: &str, listing: String, settings: Settings) -> Result<Machine, Failure> {
    let program = assemble_and_warn(name, listing)?;
    Machine::new(Arc::new(program), settings).map_err(|why| Failure::new(&why, EXIT_INPUT_ERRORS))
}

fn assemble_and_warn(name: &str, listing: String) -> Result<Program, Failure> {
    let assembly = assemble(name, listing);
    let report = rendered(&assembly.program.sources, &assembly.diagnostics);
    if assembly.has_errors() {
        let advice = if name.ends_with(".java") { "note: `ssm` runs listings; for Java, use `mjc run`\n" } else { "" };
        return Err(Failure { report: report + advice, exit_code: EXIT_INPUT_ERRORS });
    }
    write_stderr(&report);
    Ok(assembly.program)
}

/// Calls `run` with the process's own streams as the host, and sees that all output gets out.
pub fn on_terminal(
    machine: &mut Machine,
    allowed_folders: &[PathBuf],
    run: impl FnOnce(&mut Machine, &mut TerminalHost) -> Stop,
) -> Stop {
    let mut host = TerminalHost::new(allowed_folders);
    host::catch_interrupts();
    let stop = run(machine, &mut host);
    match host.finish() {
        Err(failure @ Stop::HostFailed(_)) => failure,
        _ => stop,
    }
}
