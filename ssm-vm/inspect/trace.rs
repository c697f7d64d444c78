//! `--trace`: a line on standard error for each instruction, with the state that it leaves.

use ssm_assembly::instruction::Register::{HP, MP, RR, SP};
use ssm_assembly::instruction::{Instruction, Word};
use ssm_machine::Machine;

const WORDS_SHOWN: i32 = 4;

/// `instruction`, at `address`, has just run.
pub fn line(machine: &Machine, address: Word, instruction: Instruction) -> String {
    format!("{address:>6}  {:<16} {}\n", instruction.to_string(), state(machine))
}

fn state(machine: &Machine) -> String {
    let registers = [SP, MP, HP, RR].map(|register| format!("{}={}", register.name(), machine.register(register)));
    let top = machine.register(SP);
    let lowest = top.saturating_sub(WORDS_SHOWN - 1).max(machine.stack_start());
    let words: Vec<_> = (lowest..=top).filter_map(|address| Some(machine.word(address)?.to_string())).collect();
    let more = if lowest > machine.stack_start() { "... " } else { "" };
    format!("{}  [{more}{}]", registers.join(" "), words.join(" "))
}
