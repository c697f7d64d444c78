//! The end of a listing: the source map's records of the classes that have instances, from which a debugger shows
//! objects. `spec/machine.md` gives their format.

use mjc_tree::{ClassId, OrderedSet, Program};
use ssm_assembly::source_map::{Array, Field, Writer};

use crate::layout::{ELEMENTS, LENGTH, Layout};
use crate::link::Linked;
use crate::symbols::{Symbol, Symbols};

pub fn write(text: &mut String, program: &Program, linked: &Linked, layout: &Layout, symbols: &Symbols) {
    let label_of = |class| symbols.label_of(&Symbol::Descriptor(class));
    // A superclass that adds nothing, as `Object` does, needs no record.
    let adds_something = |class: &ClassId| !layout.own_fields(*class).is_empty() || program[*class].shown_as.is_some();
    let superclass_of = |class| program.superclasses(class).skip(1).find(adds_something);

    let mut superclasses_first = OrderedSet::default();
    for &class in linked.reachable.instantiated.iter().filter(|&&class| label_of(class).is_some()) {
        let lineage = std::iter::successors(Some(class), |&class| superclass_of(class));
        let unrecorded: Vec<ClassId> = lineage.take_while(|class| !superclasses_first.contains(class)).collect();
        superclasses_first.extend(unrecorded.into_iter().rev());
    }

    let mut map = Writer::default();
    for class in superclasses_first {
        let declaration = &program[class];
        let superclass = superclass_of(class).map(|superclass| &*program[superclass].name);
        map.class(text, &declaration.name, label_of(class), superclass, short_name(program, class));
        if let Some(element) = program.element_class(class) {
            let element_type = program.value_type(element).name().to_owned();
            map.array(text, &Array { element_type, length: LENGTH, elements: ELEMENTS });
        }
        let mut fields = layout.own_fields(class).to_vec();
        fields.sort_by_key(|&field| program[field].rank);
        for field in fields {
            let (name, type_name) = (program[field].name.to_string(), program[field].ty.name().to_owned());
            map.field(text, &Field { name, type_name, offset: layout.field_offset(field) });
        }
        if let Some(shape) = &declaration.shown_as {
            map.shows(text, shape);
        }
    }
}

/// An anonymous class has no simple name, and goes by `Main$1`.
fn short_name(program: &Program, class: ClassId) -> &str {
    match &*program[class].simple_name {
        "" => program[class].name.rsplit('.').next().unwrap_or_default(),
        name => name,
    }
}
