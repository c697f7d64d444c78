//! The stack, top first, drawn as frames. Only as much is unwound as is shown, so deep recursion costs nothing.

use ratatui::style::Stylize;
use ratatui::text::{Line, Span};
use rustc_hash::FxHashMap;
use ssm_assembly::instruction::Register::SP;
use ssm_assembly::instruction::Word;
use ssm_assembly::listing::for_display;
use ssm_assembly::source_map::Variable;
use ssm_inspect::debugger::moves::Navigator;
use ssm_inspect::debugger::values::{self, DescribeObject};
use ssm_machine::Machine;
use ssm_machine::backtrace::Frame;

use super::memory::word_row;
use super::{Content, Row};

/// What each word of a frame is for.
type Roles = FxHashMap<Word, Span<'static>>;

enum Entry {
    Heading(Frame),
    Word(Word, Option<Span<'static>>),
}

/// At least `wanted` rows, if the stack has as many.
pub(super) fn content(navigator: &Navigator, wanted: usize, describe: DescribeObject) -> Content<'_> {
    let machine = &navigator.timeline.machine;
    let (top, bottom) = (machine.register(SP).min(machine.size() - 1), machine.stack_start());
    let (mut entries, mut next) = (Vec::new(), top);
    for frame in machine.frames() {
        let mut roles = roles(machine, frame, describe);
        // A frame reaches down to its parameters.
        let lowest = frame.return_slot.and_then(|_| roles.keys().copied().min()).unwrap_or(bottom).max(bottom);
        entries.push(Entry::Heading(frame));
        while next >= lowest && entries.len() < wanted {
            entries.push(Entry::Word(next, roles.remove(&next)));
            next -= 1;
        }
        if entries.len() >= wanted {
            break;
        }
    }
    let title = match i64::from(top) - i64::from(bottom) + 1 {
        1 => "Stack, 1 word".into(),
        words @ 0.. => format!("Stack, {words} words"),
        words => format!("Stack, popped {} too far", -words),
    };
    let (length, width) = (entries.len(), top.to_string().len());
    let row = move |index: usize| match &entries[index] {
        Entry::Heading(frame) => Row { line: heading(machine, *frame), subject: None },
        Entry::Word(address, role) => word_row(navigator, *address, width, role.clone()),
    };
    Content { title, length, anchor: usize::from(length > 1), row: Box::new(row) }
}

fn heading(machine: &Machine, frame: Frame) -> Line<'static> {
    let line = machine.program.source_map.frames_at(frame.address).last().map(|at| at.1).filter(|&line| line > 0);
    let place = line.map_or(String::new(), |line| format!(", line {line}"));
    Line::from(for_display(&format!("{}{place}", machine.function_name(frame.address)))).cyan().bold()
}

fn roles(machine: &Machine, frame: Frame, describe: DescribeObject) -> Roles {
    let mut roles = Roles::default();
    let mut add = |(variable, address): (&Variable, Word)| {
        let value = values::show(machine, frame.address, variable, address, describe);
        roles.insert(address, for_display(&format!("{} = {value}", variable.name)).into());
        if values::words(variable) == 2 {
            roles.insert(address.wrapping_add(1), for_display(&format!("{}, high word", variable.name)).into());
        }
    };
    values::locals(&machine.program, frame).for_each(&mut add);
    match frame.return_slot {
        Some(slot) => drop(roles.insert(slot, "return address".magenta())),
        None => values::globals(&machine.program).for_each(add),
    }
    if frame.is_linked {
        roles.insert(frame.base, "saved MP".blue());
    }
    roles
}
