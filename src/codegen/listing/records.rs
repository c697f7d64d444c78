//! What the source map says of functions, static fields and throws.

use mjc_tree::{MethodId, Program, RUNTIME_PACKAGE, Type};
use ssm_assembly::source_map::{Function, Slot, Throw, ThrownValue, ValueAt, Variable};

use crate::link::{Linked, Support};
use crate::symbols::{Global, Symbols};

/// The static fields that the user declared.
pub fn static_fields(program: &Program, symbols: &Symbols) -> impl Iterator<Item = Variable> {
    symbols.globals.iter().filter_map(|(global, &offset)| {
        let &Global::Field(field) = global else { return None };
        let (field, class) = (&program[field], &program[program[field].class].name);
        (!class.starts_with("java.") && !class.starts_with(RUNTIME_PACKAGE)).then(|| Variable {
            name: format!("{class}.{}", field.name),
            type_name: field.ty.name().to_owned(),
            slot: Slot::Global { label: "globals".to_owned(), offset },
        })
    })
}

pub fn function(program: &Program, method: MethodId) -> Function {
    let method = &program[method];
    let (class, file) = (&program[method.class].name, &program[method.file]);
    Function {
        name: format!("{class}.{}", method.name),
        file: file.name.rsplit(['/', '\\']).next().unwrap_or_default().to_owned(),
        library: file.is_library,
        hidden: method.is_hidden || class.starts_with(RUNTIME_PACKAGE),
    }
}

pub fn thrown_object(at: ValueAt, is_uncaught: bool) -> Throw {
    let exception = ThrownValue { name: Throw::EXCEPTION.to_owned(), type_name: Type::Reference.name().to_owned(), at };
    Throw { is_uncaught, text: Throw::EXCEPTION.to_owned(), is_noted: false, values: vec![exception] }
}

/// What a debugger is told on entering `method`, if that reports a failure and halts. The return address is on top.
pub fn uncaught_failure(program: &Program, linked: &Linked, method: MethodId) -> Option<Throw> {
    let (&support, _) = linked.support.iter().find(|&(_, &other)| other == method)?;
    if support == Support::Uncaught {
        return Some(thrown_object(ValueAt::Stack(-1), true));
    }
    let (text, names) = support.failure().filter(|_| !linked.catches)?;
    let parameters = &program[method].parameters;
    let values = names.iter().zip(parameters).zip(-(parameters.len() as i32)..).map(|((&name, ty), offset)| {
        ThrownValue { name: name.to_owned(), type_name: ty.name().to_owned(), at: ValueAt::Stack(offset) }
    });
    let is_noted = support == Support::NullPointer;
    Some(Throw { is_uncaught: true, text: text.to_owned(), is_noted, values: values.collect() })
}
