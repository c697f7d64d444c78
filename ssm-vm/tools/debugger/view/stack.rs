//! The stack, top first, drawn as frames. Only as much is unwound as is shown, so deep recursion costs nothing.

use ratatui_core::style::Stylize;
use ratatui_core::text::{Line, Span};
use rustc_hash::FxHashMap;
use ssm_assembly::instruction::Register::SP;
use ssm_assembly::instruction::Word;
use ssm_assembly::listing::for_display;
use ssm_assembly::source_map::words_of_type;
use ssm_inspect::debugger::Session;
use ssm_inspect::debugger::scope::Scope;
use ssm_inspect::debugger::values::Value;
use ssm_machine::Machine;
use ssm_machine::backtrace::Frame;

use super::content::{Content, Row, Subject};
use super::memory::word_row;

/// What each word of a frame is for.
type Roles = FxHashMap<Word, Span<'static>>;

enum Entry {
    Heading(usize, Frame),
    Word(Word, Option<Span<'static>>),
}

/// At least `wanted` rows from the picked call on, if the stack has as many. The calls within that one are only named.
pub(super) fn content(session: &Session, wanted: usize) -> Content<'_> {
    let (machine, picked) = (session.machine(), session.picked_frame().map_or(0, |(index, _)| index));
    let (top, bottom) = (machine.register(SP).min(machine.size() - 1), machine.stack_start());
    let (mut entries, mut next, wanted) = (Vec::new(), top, picked + wanted);
    for (index, frame) in machine.frames().enumerate() {
        let mut roles = roles(machine, frame);
        // A frame reaches down to its parameters.
        let lowest = frame.return_slot.and_then(|_| roles.keys().copied().min()).unwrap_or(bottom).max(bottom);
        entries.push(Entry::Heading(index, frame));
        if index < picked {
            next = next.min(lowest - 1);
        }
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
        Entry::Heading(index, frame) => Row { line: heading(machine, *frame), subject: Some(Subject::Frame(*index)) },
        Entry::Word(address, role) => word_row(&session.navigator, *address, width, role.clone()),
    };
    Content { title, length, anchor: (picked + 1).min(length - 1), row: Box::new(row) }
}

fn heading(machine: &Machine, frame: Frame) -> Line<'static> {
    let line = machine.program.source_map.frames_at(frame.address).last().map(|at| at.1).filter(|&line| line > 0);
    let place = line.map_or(String::new(), |line| format!(", line {line}"));
    Line::from(for_display(&format!("{}{place}", machine.function_name(frame.address)))).cyan().bold()
}

fn roles(machine: &Machine, frame: Frame) -> Roles {
    let (mut roles, scope) = (Roles::default(), Scope { machine, frame: Some(frame) });
    let mut add = |(name, value): (&str, Value)| {
        let (Value::Stored(place) | Value::Unset(place)) = value else { return };
        roles.insert(place.address, for_display(&format!("{name} = {}", value.show(machine))).into());
        if words_of_type(place.type_name) == 2 {
            roles.insert(place.address.wrapping_add(1), for_display(&format!("{name}, high word")).into());
        }
    };
    scope.locals().into_iter().for_each(&mut add);
    match frame.return_slot {
        Some(slot) => drop(roles.insert(slot, "return address".magenta())),
        None => scope.globals().for_each(add),
    }
    if frame.is_linked {
        roles.insert(frame.base, "saved MP".blue());
    }
    roles
}
