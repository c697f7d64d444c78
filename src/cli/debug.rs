//! `mjc debug`: the machine's debugger, told how this compiler lays out strings and arrays.

use std::path::PathBuf;

use clap::Args;
use mjc_codegen::{ELEMENTS, LENGTH};
use ssm_assembly::instruction::Word;
use ssm_inspect::debugger::values::show_primitive;
use ssm_machine::Machine;
use ssm_tools::debugger::{DebugOptions, debug_listing};
use ssm_tools::run::Failure;

use super::options::CompileOptions;
use super::program;

const MOST_ELEMENTS: Word = 12;
const MOST_CHARACTERS: Word = 60;

const EXAMPLES: &str = "\
Examples:
  mjc debug Fib.java                       then press ? for the keys
  mjc debug Sum.java --input numbers.txt
  mjc debug Fib.java -O0                   steps through the textbook's code";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct DebugArguments {
    /// The source files, or one .ssm listing
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    compile: CompileOptions,
    #[command(flatten)]
    debug: DebugOptions,
}

impl DebugArguments {
    pub fn run(self) -> Result<u8, Failure> {
        let listing = program::listing(&self.files, &self.compile, self.debug.machine.kind())?;
        debug_listing(&listing.name, listing.text, &self.debug, &self.files, describe_object)
    }
}

fn describe_object(machine: &Machine, object: Word) -> Option<String> {
    let class = class_of(machine, object)?;
    match class.strip_suffix("_array") {
        Some(element) => describe_array(machine, object, element),
        None => describe_string(machine, object).or_else(|| Some(format!("{class} @{object}"))),
    }
}

/// An object's header points at its class's descriptor, whose label names the class.
fn class_of(machine: &Machine, object: Word) -> Option<&str> {
    machine.program.label_at(machine.word(object)?)?.strip_prefix("class_")
}

fn describe_string(machine: &Machine, object: Word) -> Option<String> {
    class_of(machine, object).filter(|&class| class == "String")?;
    let mut fields = (1..=2).filter_map(|offset| machine.word(object + offset));
    let array = fields.find(|&field| class_of(machine, field) == Some("char_array"))?;
    let length = machine.word(array + LENGTH)?;
    let units = (0..length.min(MOST_CHARACTERS)).map(|index| Some(machine.word(array + ELEMENTS + index)? as u16));
    let text = String::from_utf16_lossy(&units.collect::<Option<Vec<_>>>()?);
    Some(format!("{text:?}{}", if length > MOST_CHARACTERS { "..." } else { "" }))
}

fn describe_array(machine: &Machine, array: Word, element: &str) -> Option<String> {
    let (length, words) = (machine.word(array + LENGTH)?, if matches!(element, "long" | "double") { 2 } else { 1 });
    let show = |index: Word| {
        let address = array + ELEMENTS + index * words;
        show_primitive(machine, element, address).or_else(|| match machine.word(address)? {
            0 => Some("null".into()),
            object => describe_string(machine, object).or_else(|| Some(format!("@{object}"))),
        })
    };
    let mut elements: Vec<String> = (0..length.min(MOST_ELEMENTS)).map(show).collect::<Option<_>>()?;
    elements.extend((length > MOST_ELEMENTS).then(|| format!("... {length} in all")));
    Some(format!("{{{}}}", elements.join(", ")))
}

#[cfg(test)]
mod tests {
    use ssm_assembly::source_map::Slot;
    use ssm_machine::engine::Engine;
    use ssm_machine::host::MemoryHost;

    use super::*;

    #[test]
    fn strings_and_arrays_read_as_in_java() {
        let source = r#"class Shapes {
            static Object a, b, c, d;
            public static void main(String[] args) {
                a = "x" + args.length; b = new double[] {1.5, 2}; c = new String[] {"y", null}; d = new Shapes();
                System.out.println(a == b || c == d);
            }
        }"#;
        let listing = crate::compile(&[("Shapes.java", source)], crate::Level::O0).unwrap();
        let mut machine = ssm_tools::run::load("Shapes.ssm", listing, Default::default()).unwrap();
        Engine::Fast.run(&mut machine, &mut MemoryHost::default());
        let globals = machine.program.source_map.variables.iter().filter_map(|(_, variable)| match &variable.slot {
            Slot::Global { label, offset } => machine.word(machine.program.address_of(label)? + offset),
            Slot::Frame(_) => None,
        });
        let shown: Vec<String> = globals.filter_map(|object| describe_object(&machine, object)).collect();
        assert_eq!(shown[..3], [r#""x0""#, "{1.5, 2.0}", r#"{"y", null}"#]);
        assert!(shown[3].starts_with("Shapes @"));
    }
}
