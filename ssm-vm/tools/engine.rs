//! The choice of an engine. All three agree in everything but speed.

use ssm_machine::engine::{run_fast, run_steps};
use ssm_machine::host::Host;
use ssm_machine::{Machine, Stop};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Engine {
    /// The fast engine serves for it in a build, or on a processor, that has no native one.
    #[default]
    Native,
    Fast,
    Step,
}

impl Engine {
    pub fn run(self, machine: &mut Machine, host: &mut dyn Host) -> Stop {
        match self {
            #[cfg(all(feature = "native", target_arch = "x86_64"))]
            Engine::Native => ssm_native::run(machine, host, ssm_native::Tuning::USUAL).stop,
            Engine::Step => run_steps(machine, host),
            _ => run_fast(machine, host),
        }
    }
}
