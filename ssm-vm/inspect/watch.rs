//! A run that `--trace`, `--check` or the profiler watches, in any combination. It takes the stepper.

use ssm_assembly::instruction::Register::PC;
use ssm_machine::engine::run_with;
use ssm_machine::host::{Host, Stream};
use ssm_machine::{Machine, Stop};

use crate::check::Checker;
use crate::profile::Recorder;
use crate::trace;

#[derive(Default)]
pub struct Watchers {
    pub traces: bool,
    pub checker: Option<Checker>,
    /// Whether the checker's warnings are in colour.
    pub uses_color: bool,
    pub recorder: Option<Recorder>,
}

impl Watchers {
    pub fn is_empty(&self) -> bool {
        !self.traces && self.checker.is_none() && self.recorder.is_none()
    }

    pub fn run(&mut self, machine: &mut Machine, host: &mut dyn Host) -> Stop {
        run_with(machine, host, |machine, host| {
            let (address, instruction) = (machine.register(PC), machine.next_instruction());
            let result = self.step(machine, host);
            if let (Some(instruction), Ok(()) | Err(Stop::Halted)) = (instruction, &result) {
                if let Some(recorder) = &mut self.recorder {
                    recorder.follow(machine, address, instruction);
                }
                if self.traces {
                    host.write(Stream::Error, &trace::line(machine, address, instruction))?;
                }
            }
            result
        })
    }

    fn step(&mut self, machine: &mut Machine, host: &mut dyn Host) -> Result<(), Stop> {
        let Some(checker) = &mut self.checker else { return machine.step(host, &mut ()) };
        let known = checker.warnings().len();
        let result = checker.step(machine, host);
        if let new @ [_, ..] = &checker.warnings()[known..] {
            host.write(Stream::Error, &ssm_source::render(&machine.program.sources, new, self.uses_color))?;
        }
        result
    }
}
