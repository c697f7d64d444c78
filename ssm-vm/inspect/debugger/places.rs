//! Reads what the user types to name a place in the code, a word or its value. An error is one line for the user.

use ssm_assembly::instruction::{Opcode, Register, Word};
use ssm_assembly::program::Program;

use super::expression::{self, unknown};
use super::history::Cell;
use super::scope::{Scope, last_part};
use super::values::{Plain, Value};

/// The addresses of a label, a function, `LINE` or `FILE:LINE`. A bare line is one of `file`, or else of the listing.
pub fn code(program: &Program, text: &str, file: Option<&str>) -> Result<Vec<Word>, String> {
    let (named_file, line) = text.rsplit_once(':').map_or((file, text), |(file, line)| (Some(file), line));
    let Ok(line) = line.parse() else { return named_code(program, text) };
    let in_listing = named_file.is_none_or(|file| program.name().ends_with(file));
    let addresses = match named_file {
        Some(file) if !in_listing => source_line(program, file, line),
        _ => listing_line(program, line).into_iter().collect(),
    };
    if addresses.is_empty() {
        return Err(format!("{} has no code on or after line {line}", named_file.unwrap_or(program.name())));
    }
    Ok(addresses)
}

/// Where the code of the first line from `line` on that has any starts. A loop's header starts in several places.
pub fn source_line(program: &Program, file: &str, line: u32) -> Vec<Word> {
    let map = &program.source_map;
    let starts = || {
        let positions = map.lines.iter().filter_map(|entry| Some((entry.start, map.frames_at(entry.start).next()?)));
        positions.filter(|(_, (function, _))| function.file == file).map(|(start, (_, line))| (start, line))
    };
    let nearest = starts().map(|start| start.1).filter(|&found| found >= line).min();
    starts().filter(|start| Some(start.1) == nearest).map(|start| start.0).collect()
}

fn listing_line(program: &Program, line: u32) -> Option<Word> {
    let index = program.instructions.partition_point(|&(_, span)| program.sources.line(span) < line);
    program.instructions.get(index).map(|instruction| instruction.0)
}

fn named_code(program: &Program, name: &str) -> Result<Vec<Word>, String> {
    let map = &program.source_map;
    let functions = map.bodies.iter().map(|body| (body.addresses.start, &map.functions[body.function]));
    let users = functions.clone().filter(|(_, function)| !function.library);
    let names = (program.named_labels())
        .chain(functions.map(|(start, function)| (start, function.name.as_str())))
        .chain(users.map(|(start, function)| (start, last_part(&function.name))));
    let names: Vec<(Word, &str)> = names.collect();
    let addresses: Vec<Word> = names.iter().filter(|found| found.1 == name).map(|found| found.0).collect();
    if addresses.is_empty() {
        return Err(unknown("label or function", name, names.iter().map(|found| found.1)));
    }
    Ok(addresses)
}

/// The address that a number, a register, a label or a variable stands for, with an optional `+N` or `-N`. A variable
/// may be a part of one, such as `p.x` or `a[i]`.
pub fn word(scope: Scope, text: &str) -> Result<Word, String> {
    let displaced =
        text.rfind(['+', '-']).and_then(|sign| Some((&text[..sign], text[sign..].replace(' ', "").parse().ok()?)));
    let address = match (base(scope, text), displaced) {
        (Err(_), Some((name, offset))) => base(scope, name.trim())?.wrapping_add(offset),
        (whole, _) => whole?,
    };
    scope.machine.word(address).map(|_| address).ok_or_else(|| format!("address {address} is outside memory"))
}

fn base(scope: Scope, text: &str) -> Result<Word, String> {
    let machine = scope.machine;
    let stored = evaluate(scope, text)
        .and_then(|value| value.address().ok_or_else(|| format!("`{text}` is not kept in memory")));
    stored.or_else(|why| {
        (text.trim_start_matches('@').parse().ok())
            .or_else(|| Register::from_name(&text.to_uppercase()).map(|register| machine.register(register)))
            .or_else(|| machine.program.address_of(text))
            .ok_or(why)
    })
}

/// As [`word`], but a register by itself is that register, and not the word that it points to.
pub fn cell(scope: Scope, text: &str) -> Result<Cell, String> {
    match (evaluate(scope, text), Register::from_name(&text.to_uppercase())) {
        (Ok(Value::Stored(place) | Value::Unset(place)), _) => match place.type_name {
            kind @ ("long" | "float" | "double") => {
                Err(format!("`{text}` is a {kind}: change its bits by their address, from {}", place.address))
            }
            _ => word(scope, text).map(Cell::Word),
        },
        (_, Some(register)) => Ok(Cell::Register(register)),
        _ => word(scope, text).map(Cell::Word),
    }
}

/// The word that stands for an expression's value, or for a mnemonic.
pub fn content(scope: Scope, text: &str) -> Result<Word, String> {
    let value = match evaluate(scope, text) {
        Ok(value) => value,
        Err(why) => return Opcode::from_mnemonic(text).map(|opcode| opcode as Word).ok_or(why),
    };
    let object = value.object(scope.machine).map(|object| Plain::Address(object.address));
    match object.or_else(|| value.plain(scope.machine)) {
        // The upper half is for `0xffffffff`.
        Some(Plain::Integer(number @ -0x8000_0000..=0xffff_ffff)) => Ok(number as Word),
        Some(Plain::Truth(truth)) => Ok(-Word::from(truth)),
        Some(Plain::Character(word) | Plain::Address(word)) => Ok(word),
        _ => Err(format!("a word cannot hold {}", value.show(scope.machine))),
    }
}

pub fn evaluate<'a>(scope: Scope<'a>, text: &str) -> Result<Value<'a>, String> {
    expression::evaluate(&expression::parse(text)?, scope)
}
