//! `--trace`: a line on standard error for each instruction, with the state that it leaves.

use crate::engine::run_with;
use crate::host::{Host, Stream};
use crate::instruction::Register::{HP, MP, PC, RR, SP};
use crate::machine::{Machine, Stop};

const WORDS_SHOWN: i32 = 4;

pub(super) fn run(machine: &mut Machine, host: &mut dyn Host) -> Stop {
    run_with(machine, host, |machine, host| {
        let (address, instruction) = (machine.register(PC), machine.next_instruction());
        let result = machine.step(host, &mut ());
        if let (Some(instruction), Ok(()) | Err(Stop::Halted)) = (instruction, &result) {
            host.write(Stream::Error, &format!("{address:>6}  {:<16} {}\n", instruction.to_string(), state(machine)))?;
        }
        result
    })
}

fn state(machine: &Machine) -> String {
    let registers = [SP, MP, HP, RR].map(|register| format!("{}={}", register.name(), machine.register(register)));
    let top = machine.register(SP);
    let lowest = top.saturating_sub(WORDS_SHOWN - 1).max(machine.stack_start());
    let words: Vec<_> = (lowest..=top).filter_map(|address| Some(machine.word(address)?.to_string())).collect();
    let more = if lowest > machine.stack_start() { "... " } else { "" };
    format!("{}  [{more}{}]", registers.join(" "), words.join(" "))
}
