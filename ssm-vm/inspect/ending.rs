//! Tells how a run ended: the cause, the place, the registers and the calls in progress.

use std::fmt::Write;

use ssm_assembly::instruction::{Register, Word};
use ssm_machine::{Fault, Limit, Machine, MachineKind, Overrun, Stop};
use ssm_source::{Diagnostic, printable, render};

pub const EXIT_INPUT_ERRORS: u8 = 1;
pub const EXIT_USAGE: u8 = 2;
pub const EXIT_FAULT: u8 = 3;
pub const EXIT_LIMIT: u8 = 4;
pub const EXIT_INTERRUPTED: u8 = 130;

/// A backtrace shows this many different lines at each of its ends.
const LINES_AT_EACH_END: usize = 12;

pub fn exit_code(machine: &Machine, stop: &Stop) -> u8 {
    match stop {
        Stop::Halted => machine.state.exit_status as u8,
        Stop::OutputClosed => 0,
        Stop::HostFailed(_) => EXIT_USAGE,
        Stop::Fault(_) => EXIT_FAULT,
        Stop::Limit(_) => EXIT_LIMIT,
        Stop::Interrupted | Stop::WaitingForInput => EXIT_INTERRUPTED,
    }
}

/// Whole lines for standard error; none if the program ended by itself.
pub fn describe_stop(machine: &Machine, stop: &Stop, color: bool) -> String {
    let mut text = match stop {
        Stop::Halted | Stop::OutputClosed => return String::new(),
        Stop::HostFailed(why) => return format!("error: {}\n", printable(why)),
        _ => headline(machine, stop, color),
    };
    let registers = Register::ALL.map(|register| format!("{}={}", register.name(), machine.register(register)));
    let _ = writeln!(text, "registers: {}", registers.join(" "));
    let _ = writeln!(text, "after {} instructions, {} cycles", machine.state.instructions, machine.state.cycles);
    text.push_str("backtrace:\n");
    for line in backtrace_lines(machine) {
        let _ = writeln!(text, "  {}", printable(&line));
    }
    text
}

fn headline(machine: &Machine, stop: &Stop, color: bool) -> String {
    let message = match stop {
        Stop::Limit(Limit::Cycles) => format!("{stop} (--max-cycles {})", machine.settings.limits.cycles),
        _ => stop.to_string(),
    };
    let address = machine.register(Register::PC);
    let own_span = machine.program.span_at(address);
    let blamed = own_span.or_else(|| machine.program.span_at(last_call(machine)?));
    let span = blamed.unwrap_or_else(|| machine.program.instructions.last().map(|last| last.1).unwrap_or_default());
    let label = match (own_span, blamed) {
        (Some(_), _) => "the machine stopped here".to_owned(),
        (None, Some(_)) => format!("PC is {address}, outside the code; this is the last call found on the stack"),
        (None, None) => format!("PC is {address}, past this end of the code"),
    };
    let diagnostic = Diagnostic { help: advice(machine, stop), ..Diagnostic::error(span, message).label(label) };
    render(&machine.program.sources, &[diagnostic], color)
}

/// When PC has left the code: the call whose return address is on top, or just below MP.
fn last_call(machine: &Machine) -> Option<Word> {
    let slots = [machine.register(Register::SP), machine.register(Register::MP).wrapping_sub(1)];
    slots.into_iter().find_map(|slot| machine.program.call_returning_to(machine.word(slot)?).map(|call| call.0))
}

fn advice(machine: &Machine, stop: &Stop) -> Option<String> {
    let Stop::Fault(fault) = stop else { return None };
    let is_large = machine.settings.kind == MachineKind::Large;
    let (size, stack_pointer) = (machine.size(), machine.register(Register::SP));
    Some(match fault {
        Fault::Overrun(Overrun::StackIntoCode(_)) => {
            "more was popped than was pushed, so --heap-start N cannot help; --machine utrecht carries on".into()
        }
        Fault::Overrun(_) => format!("move the heap with --heap-start N, such as --heap-start {}", size / 2),
        Fault::BadAddress(_) if stack_pointer >= size - 1 => {
            format!("the stack has filled all {size} words of memory; is there an endless recursion?")
        }
        Fault::BadAddress(address) if *address >= size && !is_large => {
            format!("this machine has {size} words; --machine large has more")
        }
        Fault::BadJump(_) | Fault::IllegalInstruction(_) => {
            "a `ret` with something left on the stack is the usual cause; --check finds it".into()
        }
        _ => return None,
    })
}

/// One line for each call in progress, innermost first. Repeats are counted, and a long middle is left out.
pub fn backtrace_lines(machine: &Machine) -> Vec<String> {
    let mut runs: Vec<(Word, usize)> = Vec::new();
    let mut omitted = 0;
    for frame in machine.frames() {
        match runs.last_mut() {
            Some((address, count)) if *address == frame.address => *count += 1,
            _ => runs.push((frame.address, 1)),
        }
        if runs.len() > 2 * LINES_AT_EACH_END {
            omitted += runs.remove(LINES_AT_EACH_END).1;
        }
    }
    let mut lines = Vec::new();
    for (index, (address, count)) in runs.into_iter().enumerate() {
        if index == LINES_AT_EACH_END && omitted > 0 {
            lines.push(format!("... {omitted} more calls"));
        }
        lines.extend(frame_lines(machine, address));
        if count > 1 {
            lines.push(format!("... the same, {count} times in all"));
        }
    }
    lines
}

fn frame_lines(machine: &Machine, address: Word) -> Vec<String> {
    let mut lines: Vec<_> =
        machine.program.source_map.visible_frames_at(address).map(|at| format!("at {at}")).collect();
    if lines.is_empty() {
        lines.push(format!("at {} ({})", machine.function_name(address), machine.program.place(address)));
    }
    lines
}
