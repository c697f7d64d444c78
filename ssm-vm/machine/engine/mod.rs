//! Runs a machine until it stops, on the stepper or the fast engine. The two agree in everything but speed.
//!
//! The fast engine is an interpreter of *traces*. The stepper runs code until it is hot, and then records the path that
//! it takes. `decode` turns that path into a few three-address operations, `execute` carries those out, `cache` ties the
//! traces together, and `driver` moves between them and the stepper. Whatever is rare, every fault included, leaves the
//! trace before the instruction in question, so the stepper alone defines what happens there.

mod cache;
mod decode;
mod driver;
mod execute;
mod monitored;

pub use self::decode::{Atom, Bounds, Deferred, MOST_WORDS_MOVED, PAGE_WORDS, Place, Value, is_translatable};
use self::driver::INSTRUCTIONS_BETWEEN_POLLS;
pub use self::driver::{Interpreter, Monitor, Tuning};
pub use self::monitored::MonitoredEngine;
use crate::host::Host;
use crate::{Machine, Stop};

/// Runs the machine on the fast engine until it stops.
pub fn run_fast(machine: &mut Machine, host: &mut dyn Host) -> Stop {
    Interpreter::new(machine, host, Tuning::USUAL, None).run()
}

/// Runs it on the stepper alone.
pub fn run_steps(machine: &mut Machine, host: &mut dyn Host) -> Stop {
    run_with(machine, host, |machine, host| machine.step(host, &mut ()))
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
