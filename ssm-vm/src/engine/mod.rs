//! Runs a machine until it stops, on either engine. The two agree in everything but speed.

use crate::host::Host;
use crate::machine::{Machine, Stop};

/// How often an engine asks the host about Ctrl-C.
const INSTRUCTIONS_BETWEEN_POLLS: u64 = 4096;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Engine {
    /// Translates the code that runs often into larger steps
    #[default]
    Fast,
    /// One instruction at a time: the definition of the machine
    Step,
}

impl Engine {
    pub fn run(self, machine: &mut Machine, host: &mut dyn Host) -> Stop {
        run_with(machine, host, |machine, host| machine.step(host, &mut ()))
    }
}

/// Calls `step`, which runs one instruction, until the machine stops or the user interrupts it.
pub fn run_with(
    machine: &mut Machine,
    host: &mut dyn Host,
    mut step: impl FnMut(&mut Machine, &mut dyn Host) -> Result<(), Stop>,
) -> Stop {
    while !host.is_interrupted() {
        if let Err(stop) = (0..INSTRUCTIONS_BETWEEN_POLLS).try_for_each(|_| step(machine, host)) {
            return stop;
        }
    }
    Stop::Interrupted
}
