//! What the source map tells a debugger about objects and throws is true of the running program.

use std::fs;

use ssm_assembly::instruction::Register;
use ssm_assembly::source_map::{Contents, Items, Objects, Place, Slot, ValueAt};
use ssm_machine::Machine;
use ssm_machine::host::MemoryHost;
use ssm_tools::Engine;

use crate::common::root;

fn load(source: &str, level: mjc::Level) -> Machine {
    let listing = mjc::compile(&[("Example.java", source)], level).unwrap();
    assert!(ssm_assembly::assembler::assemble("Example.ssm", listing.clone()).diagnostics.is_empty());
    ssm_tools::run::load("Example.ssm", listing, Default::default()).unwrap()
}

fn objects(machine: &Machine) -> Objects<'_> {
    Objects { layouts: &machine.program.source_map.layouts, memory: &machine.memory }
}

/// Shows a value as Java's `toString` would, and an array as a list.
fn show(objects: Objects, place: Place) -> String {
    let word = objects.word(place);
    let Some(object) = objects.object(place) else {
        return match place.type_name {
            "char" => char::from_u32(word as u32).unwrap().to_string(),
            "boolean" => (word != 0).to_string(),
            "reference" if word == 0 => "null".to_owned(),
            _ => word.to_string(),
        };
    };
    let entry = |entry| ["key", "value"].map(|name| show(objects, objects.field(entry, name).unwrap())).join("=");
    let all = |items: Items| items.map(|item| show(objects, item)).collect::<Vec<_>>();
    match objects.contents(object) {
        Contents::Fields | Contents::Record => {
            let fields =
                objects.fields(object).into_iter().map(|(name, field)| format!("{name}={}", show(objects, field)));
            format!("{}[{}]", objects.class(object).name, fields.collect::<Vec<_>>().join(", "))
        }
        Contents::Entry => entry(object),
        Contents::Value(inner) | Contents::Name(inner) => show(objects, inner),
        Contents::Text(items) => all(items).concat(),
        Contents::Array(items) | Contents::List(items) => format!("[{}]", all(items).join(", ")),
        Contents::Map(items) => {
            format!("{{{}}}", items.map(|item| entry(objects.object(item).unwrap())).collect::<Vec<_>>().join(", "))
        }
    }
}

/// This fails when a field of the library is renamed, but not in the `@Shows` of its class.
#[test]
fn objects_read_as_they_print() {
    let source = fs::read_to_string(root().join("tests/listings/Shown.java")).unwrap();
    let mut machine = load(&source, mjc::Level::O1);
    Engine::Fast.run(&mut machine, &mut MemoryHost::default());
    let [shown, printed] = ["Shown.values", "Shown.printed"].map(|name| {
        let (_, variable) = machine.program.source_map.variables.iter().find(|(_, known)| known.name == name).unwrap();
        let Slot::Global { label, offset } = &variable.slot else { panic!("{name} is static") };
        let address = machine.program.address_of(label).unwrap() + offset;
        show(objects(&machine), Place { type_name: &variable.type_name, address })
    });
    assert!(printed.len() > 400, "{printed}");
    assert_eq!(shown, printed);
}

/// Each record that the run passes, with its values.
fn throws(body: &str, level: mjc::Level) -> Vec<String> {
    let source = format!("class Example {{ static int[] a; public static void main(String[] args) {{ {body} }} }}");
    let (mut machine, mut host, mut passed) = (load(&source, level), MemoryHost::default(), Vec::new());
    assert_eq!(machine.program.source_map.arguments.as_ref().unwrap().1, "args");
    while machine.step(&mut host, &mut ()).is_ok() {
        let Some(throw) = machine.program.source_map.throw_at(machine.state.registers[Register::PC]) else { continue };
        let values = throw.values.iter().map(|value| {
            let word = match value.at {
                ValueAt::Stack(offset) => machine.word(machine.state.registers[Register::SP] + offset).unwrap(),
                ValueAt::Register(register) => machine.state.registers[register],
            };
            let object = objects(&machine).object_at(word, "").filter(|_| value.type_name == "reference");
            object.map_or(format!(" {}={word}", value.name), |object| {
                format!(" {}", objects(&machine).class(object).name)
            })
        });
        let kind = if throw.is_uncaught { "uncaught" } else { "throw" };
        passed.push(format!("{kind} {}{}", throw.text, values.collect::<String>()));
    }
    passed
}

#[test]
fn a_failure_is_recorded_once_with_its_values() {
    for level in [mjc::Level::O0, mjc::Level::O2] {
        let index = "uncaught ArrayIndexOutOfBoundsException index=5 length=2";
        assert_eq!(throws("a = new int[2]; a[5] = 1;", level), [index]);
        assert_eq!(throws("a[5] = 1;", level), ["uncaught NullPointerException"]);
        let passing = throws("try { a[5] = 1; } catch (Error other) {} finally { a = null; }", level);
        assert_eq!(passing, ["throw exception NullPointerException", "uncaught exception NullPointerException"]);
    }
}
