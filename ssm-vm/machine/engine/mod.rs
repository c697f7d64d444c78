//! Runs a machine until it stops, on either engine. The two agree in everything but speed.
//!
//! The fast engine is an interpreter of *traces*. The stepper runs code until it is hot, and then records the path that
//! it takes. `decode` turns that path into a few three-address operations, `execute` carries those out, `cache` ties the
//! traces together, and `driver` moves between them and the stepper. Whatever is rare, every fault included, leaves the
//! trace before the instruction in question, so the stepper alone defines what happens there.

mod cache;
mod decode;
mod driver;
mod execute;

pub use self::decode::PAGE_WORDS;
use self::driver::INSTRUCTIONS_BETWEEN_POLLS;
pub use self::driver::{Monitor, MonitoredEngine, Tuning, run_fast};
use crate::host::Host;
use crate::{Machine, Stop};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Engine {
    /// Translates the code that runs often into larger steps
    #[default]
    Fast,
    /// One instruction at a time: the definition of the machine
    Step,
}

impl Engine {
    pub fn run(self, machine: &mut Machine, host: &mut dyn Host) -> Stop {
        match self {
            Engine::Fast => run_fast(machine, host, Tuning::USUAL),
            Engine::Step => run_with(machine, host, |machine, host| machine.step(host, &mut ())),
        }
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
