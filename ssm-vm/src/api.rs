//! The crate's public interface: one function that runs a listing in memory.

use std::fmt;
use std::sync::Arc;

use ssm_assembly::assembler::assemble;
use ssm_inspect::ending::{describe_stop, exit_code};
use ssm_machine::{Limits, Machine, Settings};
use ssm_source::{decode, render};
use ssm_tools::Engine;
use ssm_tools::host;

/// A run stops rather than print more than this.
const MOST_OUTPUT_BYTES: u64 = 256 << 20;

/// What a run printed and cost.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run {
    /// The program's standard output.
    pub output: String,
    /// Its standard error, followed by the report of a fault or a limit.
    pub error_output: String,
    /// As `ssm run` gives it: 0 or the program's own, 3 after a fault, 4 at a limit.
    pub exit_code: u8,
    /// The instructions completed, `halt` included.
    pub instructions: u64,
    /// Their total cost.
    pub cycles: u64,
}

/// Why a listing could not be run. It displays as `ssm run` would report it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(String);

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0.trim_end())
    }
}

impl std::error::Error for Error {}

/// Runs `listing` on the large machine for at most `max_cycles`, with `input` as its standard input and no files.
///
/// # Errors
///
/// If the listing has errors, or the machine's memory cannot be reserved.
pub fn execute(listing: &str, input: &str, max_cycles: u64) -> Result<Run, Error> {
    let assembly = assemble("listing.ssm", decode(listing.into()));
    if assembly.has_errors() {
        return Err(Error(render(&assembly.program.sources, &assembly.diagnostics, false)));
    }
    let limits = Limits { cycles: max_cycles, output_bytes: MOST_OUTPUT_BYTES, ..Limits::default() };
    let settings = Settings { limits, ..Settings::default() };
    let mut machine = Machine::new(Arc::new(assembly.program), settings).map_err(Error)?;
    let mut host = host::in_memory(&decode(input.into()));
    let stop = Engine::default().run(&mut machine, &mut host);
    Ok(Run {
        output: host.output,
        error_output: host.error_output + &describe_stop(&machine, &stop, false),
        exit_code: exit_code(&machine, &stop),
        instructions: machine.state.instructions,
        cycles: machine.state.cycles,
    })
}
