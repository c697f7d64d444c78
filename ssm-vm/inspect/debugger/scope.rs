//! The variables that one call in progress can see, and where they are.

use ssm_assembly::instruction::{Opcode, Word};
use ssm_assembly::program::Program;
use ssm_assembly::source_map::{Place, Slot, Variable};
use ssm_machine::Machine;
use ssm_machine::backtrace::Frame;

use super::stubs::branch_to_stub;
use super::values::Value;

/// How far out from library code the user's own call is looked for.
const MOST_LIBRARY_FRAMES: usize = 500;

/// The innermost call that is in the user's own code, and how many calls lie within it.
pub fn users_frame(machine: &Machine) -> Option<(usize, Frame)> {
    machine.frames().take(MOST_LIBRARY_FRAMES).enumerate().find(|(_, frame)| is_users(&machine.program, frame))
}

pub fn is_users(program: &Program, frame: &Frame) -> bool {
    program.source_map.frames_at(frame.address).any(|(function, _)| !function.library)
}

/// `area`, of `Shape.area`.
pub fn last_part(name: &str) -> &str {
    name.rsplit('.').next().unwrap_or(name)
}

#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub machine: &'a Machine,
    /// Without one, only the globals are seen.
    pub frame: Option<Frame>,
}

impl<'a> Scope<'a> {
    /// That of the user's innermost call.
    pub fn of_user(machine: &'a Machine) -> Scope<'a> {
        Scope { machine, frame: users_frame(machine).map(|(_, frame)| frame) }
    }

    /// The locals, then the globals.
    pub fn variables(self) -> impl Iterator<Item = (&'a str, Value<'a>)> {
        self.arguments().into_iter().chain(self.locals()).chain(self.globals())
    }

    /// A variable, or a field of `this`. A global may be named without its class.
    pub fn find(self, name: &str) -> Option<Value<'a>> {
        let locals = self.locals();
        let local = |name: &str| locals.iter().rfind(|local| local.0 == name).map(|local| local.1.clone());
        (local(name))
            .or_else(|| self.arguments().filter(|arguments| arguments.0 == name).map(|arguments| arguments.1))
            .or_else(|| local("this")?.field(self.machine, name))
            .or_else(|| self.find_global(name))
    }

    /// Of several `count`s, that of the running function's own class is the one meant.
    fn find_global(self, name: &str) -> Option<Value<'a>> {
        let function = self.frame.map_or("", |frame| self.machine.function_name(frame.address));
        let is_own = |global: &str| function.starts_with(&global[..global.len() - name.len()]);
        let is_named = |global: &str| {
            global.strip_suffix(name).is_some_and(|class| class.is_empty() || class.ends_with(['.', '$']))
        };
        self.globals().filter(|global| is_named(global.0)).min_by_key(|global| !is_own(global.0)).map(|global| global.1)
    }

    /// The parameters and the locals, in the order of their declaration.
    pub fn locals(self) -> Vec<(&'a str, Value<'a>)> {
        let (program, Some(frame)) = (&*self.machine.program, self.frame) else { return Vec::new() };
        let branch = branch_to_stub(program, frame.address);
        let local = |variable: &'a Variable| {
            let Slot::Frame(offset) = variable.slot else { return None };
            let place = Place { type_name: &variable.type_name, address: frame.base.wrapping_add(offset) };
            let is_unset = [frame.address].into_iter().chain(branch).any(|at| awaits_value(program, at, variable));
            Some((variable.name.as_str(), if is_unset { Value::Unset(place) } else { Value::Stored(place) }))
        };
        declared_at(program, frame.address).into_iter().filter_map(local).collect()
    }

    pub fn globals(self) -> impl Iterator<Item = (&'a str, Value<'a>)> {
        let program = &*self.machine.program;
        let mut last: Option<(&str, Option<Word>)> = None;
        program.source_map.variables.iter().filter_map(move |(_, variable)| {
            let Slot::Global { label, offset } = &variable.slot else { return None };
            // Finding a label takes a search, and most globals share one.
            last = last.filter(|last| last.0 == label).or_else(|| Some((label, program.address_of(label))));
            let place = Place { type_name: &variable.type_name, address: last?.1?.wrapping_add(*offset) };
            Some((variable.name.as_str(), Value::Stored(place)))
        })
    }

    /// The program's arguments, in a function that has a name for them but no word.
    fn arguments(self) -> Option<(&'a str, Value<'a>)> {
        let map = &self.machine.program.source_map;
        let (start, name) = map.arguments.as_ref()?;
        (map.body_at(self.frame?.address)?.addresses.start == *start).then_some((name, Value::Arguments))
    }
}

/// The locals of the code at `address`.
fn declared_at(program: &Program, address: Word) -> Vec<&Variable> {
    let map = &program.source_map;
    let locals_at = |address| map.variables_at(address).filter(|variable| matches!(variable.slot, Slot::Frame(_)));
    let mut locals: Vec<&Variable> = locals_at(address).collect();
    let more: Vec<&Variable> = match (map.body_at(address), program.instruction_at(address)) {
        // The parameters are declared after the instruction that makes the frame, but are there already.
        (Some(body), Some(first)) if body.addresses.start == address => locals_at(address + first.opcode.size())
            .filter(|variable| matches!(variable.slot, Slot::Frame(..0)))
            .collect(),
        _ => branch_to_stub(program, address).into_iter().flat_map(locals_at).collect(),
    };
    for variable in more {
        if !locals.iter().any(|known| known.slot == variable.slot) {
            locals.push(variable);
        }
    }
    locals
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
