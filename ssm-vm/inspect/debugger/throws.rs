//! Tells what is being thrown, when the next instruction has a `throw` or an `uncaught` record in the source map.

use ssm_assembly::instruction::Register::{PC, SP};
use ssm_assembly::instruction::Word;
use ssm_assembly::source_map::{Throw, ThrownValue, ValueAt};
use ssm_machine::Machine;

use super::scope::users_frame;
use super::values::{Plain, Value, objects};

#[inline]
pub fn next_throw(machine: &Machine) -> Option<&Throw> {
    machine.program.source_map.throw_at(machine.register(PC))
}

/// The address of the object that is thrown, if there is one.
pub fn exception(machine: &Machine) -> Option<Word> {
    let exception = next_throw(machine)?.values.iter().find(|value| value.name == Throw::EXCEPTION)?;
    Some(word(machine, exception.at, 0))
}

/// One line, such as `ArrayIndexOutOfBoundsException: index = 3, length = 3`.
pub fn describe(machine: &Machine) -> Option<String> {
    let throw = next_throw(machine)?;
    let thrown = Value::Plain(Plain::Address(exception(machine).unwrap_or(0)));
    let title = thrown.object(machine).map_or(&throw.text, |object| &objects(machine).class(object).name);
    let message = match thrown.field(machine, "message").and_then(|message| message.plain(machine)) {
        Some(Plain::Text(message)) => Some(message),
        _ => note(machine).filter(|_| throw.is_noted).map(str::to_owned),
    };
    let shown = |ThrownValue { name, type_name, at }: &ThrownValue| {
        let value = Plain::from_words(type_name, word(machine, *at, 0), word(machine, *at, 1));
        format!("{name} = {}", Value::Plain(value).show(machine))
    };
    let values = throw.values.iter().filter(|value| value.name != Throw::EXCEPTION).map(shown);
    let details: Vec<String> = message.into_iter().chain(values).collect();
    Some(if details.is_empty() { title.clone() } else { format!("{title}: {}", details.join(", ")) })
}

/// Of the calls between the user's code and here, the innermost that has one.
fn note(machine: &Machine) -> Option<&str> {
    let mut calls = machine.frames().take(users_frame(machine)?.0 + 1).skip(1);
    calls.find_map(|frame| machine.program.source_map.note_at(frame.address))
}

fn word(machine: &Machine, at: ValueAt, index: Word) -> Word {
    match at {
        ValueAt::Stack(offset) => {
            machine.word(machine.register(SP).wrapping_add(offset).wrapping_add(index)).unwrap_or(0)
        }
        ValueAt::Register(register) => machine.register(register),
    }
}
