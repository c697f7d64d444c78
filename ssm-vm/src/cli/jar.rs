//! `ssm --cli` and `ssm FILE`: the flags and the output of the course's jars, so that a script can use us in their place.

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use clap::Args;
use ssm_inspect::ending;
use ssm_machine::{Limit, Limits, MachineKind, Settings, Stop};
use ssm_tools::Engine;
use ssm_tools::debugger::{self, DebugOptions};
use ssm_tools::run::{self, EXIT_USAGE, Failure, MachineOptions, RunOptions};
use ssm_tools::support;

#[derive(Args, Debug)]
#[command(next_help_heading = "In place of the jar")]
pub(super) struct JarOptions {
    /// Run as `java -jar ssm.jar --cli` does
    #[arg(long)]
    cli: bool,
    /// Read the listing from FILE. Without --cli, debug it on a terminal and run it elsewhere, as `ssm FILE` does
    #[arg(long, value_name = "FILE", conflicts_with = "stdin")]
    file: Option<PathBuf>,
    /// Read the listing from standard input
    #[arg(long, requires = "cli")]
    stdin: bool,
    /// Stop quietly after N instructions; -1 for no limit
    #[arg(long, value_name = "N", requires = "cli", allow_negative_numbers = true)]
    clisteps: Option<i64>,
    /// A flag of the Radboud jar, so it selects that machine. We always halt on an error
    #[arg(long)]
    haltonerror: bool,
    /// The jar to imitate [default: utrecht with --cli, else large]
    #[arg(long, value_parser = support::machine_kind(), value_name = "M")]
    machine: Option<MachineKind>,
    #[arg(long, hide = true)]
    guidelay: Option<u32>,
}

pub(super) fn run(options: &JarOptions) -> Result<u8, Failure> {
    if options.cli { run_as_jar(options) } else { open(options) }
}

/// Where the jar opens its window.
fn open(options: &JarOptions) -> Result<u8, Failure> {
    let path = options.file.as_ref().ok_or_else(|| Failure::new("give a listing: `ssm FILE`", EXIT_USAGE))?;
    let kind = options.machine.or(options.haltonerror.then_some(MachineKind::Radboud));
    let machine = MachineOptions { machine: kind, ..MachineOptions::default() };
    if io::stdout().is_terminal() {
        debugger::debug_file(path, &DebugOptions { machine, ..DebugOptions::default() })
    } else {
        run::run_file(path, &RunOptions { machine, ..RunOptions::default() })
    }
}

fn run_as_jar(options: &JarOptions) -> Result<u8, Failure> {
    let (name, listing) = match &options.file {
        Some(path) => (path.display().to_string(), support::read_text(path)?),
        None if options.stdin => (support::STANDARD_INPUT.to_owned(), support::read_standard_input()?),
        None => return Err(Failure::new("--cli needs --file FILE or --stdin", EXIT_USAGE)),
    };
    let implied = if options.haltonerror { MachineKind::Radboud } else { MachineKind::Utrecht };
    let kind = options.machine.unwrap_or(implied);
    let instructions = options.clisteps.and_then(|steps| steps.try_into().ok()).unwrap_or(u64::MAX);
    let settings = Settings { kind, limits: Limits { instructions, ..Limits::default() }, ..Settings::default() };

    let mut machine = run::load(&name, listing, settings)?;
    let stop = run::on_terminal(&mut machine, &[], |machine, host| Engine::default().run(machine, host));
    match stop {
        Stop::Limit(Limit::Instructions) => return Ok(0),
        Stop::Halted if kind == MachineKind::Radboud => support::write_stdout("\nmachine halted\n")?,
        Stop::Halted => support::write_stdout("machine halted\n")?,
        _ => support::write_stderr(&ending::describe_stop(&machine, &stop, support::use_color(&io::stderr()))),
    }
    Ok(ending::exit_code(&machine, &stop))
}
