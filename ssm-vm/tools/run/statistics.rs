//! The figures of a run, for people and for scripts.

use std::time::Duration;

use ssm_inspect::ending::exit_code;
use ssm_machine::{Machine, Stop};

pub(super) fn text(machine: &Machine, time: Duration) -> String {
    let (instructions, cycles) = (machine.state.instructions, machine.state.cycles);
    let (code_words, seconds) = (machine.program.end(), time.as_secs_f64());
    format!(
        "instructions  {instructions}\ncycles        {cycles}\ncode words    {code_words}\nseconds       {seconds:.3}\n"
    )
}

/// The time is left out, so that the same run gives the same file.
pub(super) fn json(machine: &Machine, stop: &Stop) -> String {
    let figures = serde_json::json!({
        "instructions": machine.state.instructions,
        "cycles": machine.state.cycles,
        "code_words": machine.program.end(),
        "heap_words": machine.state.heap.len(),
        "output_bytes": machine.state.output_bytes,
        "machine": machine.settings.kind.name(),
        "outcome": stop.outcome(),
        "message": stop.to_string(),
        "exit_code": exit_code(machine, stop),
    });
    format!("{figures:#}\n")
}
