//! The variables that the source map names: where they are, and how their values read.

use ssm_assembly::float_text;
use ssm_assembly::instruction::{Opcode, Word};
use ssm_assembly::program::Program;
use ssm_assembly::source_map::{Slot, Variable};
use ssm_machine::backtrace::Frame;
use ssm_machine::{Machine, arithmetic};

/// How far out from library code the user's own call is looked for.
const MOST_LIBRARY_FRAMES: usize = 500;

/// Says in a few words what the object at an address is. A compiler that knows its own layout can do so best.
pub type DescribeObject = fn(&Machine, Word) -> Option<String>;

/// The label that an object's first word points at, which in most layouts names its class.
pub fn describe_by_label(machine: &Machine, address: Word) -> Option<String> {
    machine.program.label_at(machine.word(address)?).map(|label| format!("{label} @{address}"))
}

/// The innermost call that is in the user's own code.
pub fn users_frame(machine: &Machine) -> Option<Frame> {
    let map = &machine.program.source_map;
    let is_users = |frame: &Frame| map.frames_at(frame.address).any(|(function, _)| !function.library);
    machine.frames().take(MOST_LIBRARY_FRAMES).find(is_users)
}

/// The locals and parameters of a call, with their addresses.
pub fn locals(program: &Program, frame: Frame) -> impl Iterator<Item = (&Variable, Word)> {
    program.source_map.variables_at(frame.address).filter_map(move |variable| match variable.slot {
        Slot::Frame(offset) => Some((variable, frame.base.wrapping_add(offset))),
        Slot::Global { .. } => None,
    })
}

pub fn globals(program: &Program) -> impl Iterator<Item = (&Variable, Word)> {
    let mut last: Option<(&str, Option<Word>)> = None;
    program.source_map.variables.iter().filter_map(move |(_, variable)| {
        let Slot::Global { label, offset } = &variable.slot else { return None };
        // Finding a label takes a search, and most globals share one.
        last = last.filter(|last| last.0 == label).or_else(|| Some((label, program.address_of(label))));
        Some((variable, last?.1?.wrapping_add(*offset)))
    })
}

/// The variables of the user's innermost call, then the globals.
pub fn visible_variables(machine: &Machine) -> Vec<(&Variable, Word)> {
    let locals = users_frame(machine).into_iter().flat_map(|frame| locals(&machine.program, frame));
    locals.chain(globals(&machine.program)).collect()
}

/// `area`, of `Shape.area`.
pub fn last_part(name: &str) -> &str {
    name.rsplit('.').next().unwrap_or(name)
}

pub fn words(variable: &Variable) -> Word {
    if matches!(variable.type_name.as_str(), "long" | "double") { 2 } else { 1 }
}

/// The value of `variable`, which is at `address`, as its language would write it. Its call has come to `at`.
pub fn show(machine: &Machine, at: Word, variable: &Variable, address: Word, describe: DescribeObject) -> String {
    if awaits_value(&machine.program, at, variable) {
        return "?".into();
    }
    let word = machine.word(address).unwrap_or(0);
    show_primitive(machine, &variable.type_name, address).unwrap_or_else(|| match word {
        0 => "null".into(),
        _ => describe(machine, word).unwrap_or_else(|| format!("@{word}")),
    })
}

/// Whether the first use of a local within its scope is a store that still lies ahead. Until then it holds rubbish.
fn awaits_value(program: &Program, at: Word, variable: &Variable) -> bool {
    let Slot::Frame(offset @ 1..) = variable.slot else { return false };
    let scope = program.source_map.variables.iter().find(|(scope, known)| scope.contains(&at) && known == variable);
    let Some((scope, _)) = scope else { return false };
    let in_scope = program.instructions[program.index_of(scope.start).unwrap_or(0)..].iter();
    let first_use =
        in_scope.take_while(|instruction| instruction.0 < scope.end).find_map(|&(address, _)| {
            match program.instruction_at(address).filter(|instruction| instruction.operands[0] == offset)?.opcode {
                Opcode::Stl | Opcode::Stml => Some(address >= at),
                Opcode::Ldl | Opcode::Ldml | Opcode::Ldla => Some(false),
                _ => None,
            }
        });
    first_use == Some(true)
}

/// `None` if `type_name` is that of an address.
pub fn show_primitive(machine: &Machine, type_name: &str, address: Word) -> Option<String> {
    let word = machine.word(address)?;
    let wide = || Some(arithmetic::join(word, machine.word(address + 1)?));
    Some(match type_name {
        "int" | "short" | "byte" => word.to_string(),
        "boolean" => (word != 0).to_string(),
        "char" => char::from_u32(word as u32).map_or_else(|| word.to_string(), |character| format!("{character:?}")),
        "long" => wide()?.to_string(),
        "float" => float_text::float_to_string(f32::from_bits(word as u32)),
        "double" => float_text::double_to_string(f64::from_bits(wide()? as u64)),
        _ => return None,
    })
}
