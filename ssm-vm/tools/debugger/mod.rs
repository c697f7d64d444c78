//! The debugger on a terminal: a view of the model in `ssm_inspect::debugger`.
//!
//! `app` turns keys into commands; `view` draws into a buffer, which `screen` shows; `terminal` is the loop around them.

mod app;
mod mode;
mod screen;
mod terminal;
#[cfg(test)]
mod tests;
mod view;

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use clap::Args;
use ssm_inspect::debugger::history::{Tape, Timeline};

pub use self::app::App;
use crate::host::{self, Disk};
use crate::run::{self, EXIT_USAGE, Failure, MachineOptions};
use crate::support;

#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Debugging")]
pub struct DebugOptions {
    /// Take the program's input from FILE, instead of asking for it
    #[arg(long, value_name = "FILE")]
    pub input: Option<PathBuf>,
    /// Stop at each of the mistakes that `run --check` warns of
    #[arg(long)]
    pub check: bool,
    #[command(flatten)]
    pub machine: MachineOptions,
    /// Let the program open files below DIR, as well as below the working directory
    #[arg(long, value_name = "DIR")]
    pub allow_dir: Vec<PathBuf>,
    /// For the source files that are shown.
    #[arg(skip)]
    pub source_reader: support::Reader,
    /// The program's arguments
    #[arg(last = true, value_name = "ARGS", help_heading = "Arguments")]
    pub arguments: Vec<String>,
}

/// Debugs the listing in a file.
pub fn debug_file(path: &Path, options: &DebugOptions) -> Result<u8, Failure> {
    let listing = support::read_source(path)?;
    debug_listing(&path.display().to_string(), listing, options, &[path.to_owned()])
}

/// Debugs `listing`, which messages call `name`. Its source files are looked for among `inputs` and beside them.
pub fn debug_listing(name: &str, listing: String, options: &DebugOptions, inputs: &[PathBuf]) -> Result<u8, Failure> {
    run::check_folders(&options.allow_dir)?;
    let machine = run::load(name, listing, options.machine.settings(&options.arguments)?)?;
    if !io::stdout().is_terminal() {
        return Err(Failure::new("the debugger needs a terminal; `run --trace` prints the steps instead", EXIT_USAGE));
    }
    let input = match &options.input {
        Some(path) => Some(support::read_text(path)?),
        None if !io::stdin().is_terminal() => Some(support::read_standard_input()?),
        None => None,
    };
    let files = Disk::here(&options.allow_dir);
    let mut tape = Tape::new(input, Some(Box::new(files)), host::current_time_millis());
    tape.computer = host::THIS_COMPUTER;
    let texts = support::source_texts(&machine.program.source_map, inputs, options.source_reader);
    let timeline = if options.check { Timeline::checked(machine, tape) } else { Timeline::new(machine, tape) };
    terminal::run(App::new(timeline, texts))
        .map_err(|error| Failure::new(&format!("cannot use the terminal: {error}"), EXIT_USAGE))
}
