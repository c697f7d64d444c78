//! The stack, top first, as frames. Only as much is unwound as is asked for, so deep recursion costs nothing.

use rustc_hash::FxHashMap;
use ssm_assembly::instruction::Register::SP;
use ssm_assembly::instruction::Word;
use ssm_assembly::source_map::words_of_type;
use ssm_machine::Machine;
use ssm_machine::backtrace::Frame;

use super::Session;
use super::scope::Scope;
use super::values::Value;

pub enum Entry {
    /// The start of a call's words, and how many calls lie within it.
    Heading(usize, Frame),
    Word(Word, Option<Role>),
}

/// What a word of a frame is for.
pub enum Role {
    /// Such as `n = 3`.
    Variable(String),
    ReturnAddress,
    SavedMarkPointer,
}

impl Role {
    pub fn text(&self) -> &str {
        match self {
            Role::Variable(text) => text,
            Role::ReturnAddress => "return address",
            Role::SavedMarkPointer => "saved MP",
        }
    }
}

/// The address of the highest word that is shown.
pub fn top(machine: &Machine) -> Word {
    machine.register(SP).min(machine.size() - 1)
}

/// Such as `Stack, 12 words`.
pub fn title(machine: &Machine) -> String {
    match i64::from(top(machine)) - i64::from(machine.stack_start()) + 1 {
        1 => "Stack, 1 word".into(),
        words @ 0.. => format!("Stack, {words} words"),
        words => format!("Stack, popped {} too far", -words),
    }
}

/// At least `wanted` entries from the picked call on, if the stack has as many. The calls within it are only named.
pub fn entries(session: &Session, wanted: usize) -> Vec<Entry> {
    let (machine, picked) = (session.machine(), session.picked_frame().map_or(0, |(index, _)| index));
    let (mut entries, mut next, bottom, wanted) = (Vec::new(), top(machine), machine.stack_start(), picked + wanted);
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
    entries
}

/// Such as `Fib.fib, line 4`.
pub fn heading(machine: &Machine, frame: Frame) -> String {
    let line = machine.program.source_map.frames_at(frame.address).last().map(|at| at.1).filter(|&line| line > 0);
    let place = line.map_or(String::new(), |line| format!(", line {line}"));
    format!("{}{place}", machine.function_name(frame.address))
}

fn roles(machine: &Machine, frame: Frame) -> FxHashMap<Word, Role> {
    let (mut roles, scope) = (FxHashMap::default(), Scope { machine, frame: Some(frame) });
    let mut add = |(name, value): (&str, Value)| {
        let (Value::Stored(place) | Value::Unset(place)) = value else { return };
        roles.insert(place.address, Role::Variable(format!("{name} = {}", value.show(machine))));
        if words_of_type(place.type_name) == 2 {
            roles.insert(place.address.wrapping_add(1), Role::Variable(format!("{name}, high word")));
        }
    };
    scope.locals().into_iter().for_each(&mut add);
    match frame.return_slot {
        Some(slot) => drop(roles.insert(slot, Role::ReturnAddress)),
        None => scope.globals().for_each(add),
    }
    if frame.is_linked {
        roles.insert(frame.base, Role::SavedMarkPointer);
    }
    roles
}
