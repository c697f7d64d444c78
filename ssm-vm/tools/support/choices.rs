//! Options whose values belong to crates that do not know clap.

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use ssm_assembly::MachineKind;

use crate::Engine;

/// Reads one of `choices`, each a name, its value and its line of help.
pub fn one_of<T>(choices: &'static [(&'static str, T, &'static str)]) -> impl TypedValueParser<Value = T>
where
    T: Copy + Send + Sync,
{
    let names = choices.iter().map(|&(name, _, help)| PossibleValue::new(name).help(help));
    PossibleValuesParser::new(names).try_map(|given| {
        choices.iter().find(|(name, ..)| *name == given).map(|&(_, value, _)| value).ok_or("no such value")
    })
}

pub fn engine() -> impl TypedValueParser<Value = Engine> {
    one_of(&[
        ("native", Engine::Native, "Compiles the code that runs most to machine code, where it can"),
        ("fast", Engine::Fast, "Translates the code that runs often into larger steps"),
        ("step", Engine::Step, "One instruction at a time: the definition of the machine"),
    ])
}

pub fn machine_kind() -> impl TypedValueParser<Value = MachineKind> {
    use MachineKind::{Large, Radboud, Utrecht};
    const KINDS: &[(&str, MachineKind, &str)] = &[
        (Utrecht.name(), Utrecht, "The Utrecht jar: 5000 words, and no extension traps"),
        (Radboud.name(), Radboud, "The Radboud jar: the same, but `trap 0` prints no newline"),
        (Large.name(), Large, "2^27 words, extension traps, and a fault when the stack and the heap collide"),
    ];
    one_of(KINDS)
}
