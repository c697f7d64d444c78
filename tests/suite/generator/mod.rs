//! Makes a well-typed Java program from a seed: mixed-type arithmetic, side effects inside expressions, every kind of
//! jump, `finally`, and static, virtual and recursive calls.
//!
//! Every program ends, since loops count to a small bound and calls burn fuel. Every program is valid, since each
//! variable starts with a value and each jump stands under an `if`. It prints all its state after each call.

pub mod corners;
mod expressions;
pub mod patterns;
pub mod proofs;
mod statements;

use crate::common::Random;

const METHODS: usize = 6;
const ARRAY_LENGTH: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Type {
    Boolean,
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
}

impl Type {
    /// The common ones are in it more than once.
    const WEIGHTED: [Type; 12] = {
        use Type::*;
        [Boolean, Byte, Short, Char, Int, Long, Float, Double, Int, Int, Int, Long]
    };
    const ALL: &[Type] = Type::WEIGHTED.split_at(8).0;

    fn name(self) -> &'static str {
        ["boolean", "byte", "short", "char", "int", "long", "float", "double"][self as usize]
    }

    /// Whether a value of this type may be assigned to `other`.
    fn widens_to(self, other: Type) -> bool {
        self == other || self != Type::Boolean && other != Type::Char && (self as u8) < other as u8
    }
}

#[derive(Clone)]
struct Signature {
    name: String,
    result: Type,
    parameters: Vec<Type>,
}

struct Generator {
    random: Random,
    methods: Vec<Signature>,
    /// Of the method being written.
    result: Type,
    locals: Vec<(Type, String)>,
    /// The counters of the loops around this place, which are never assigned. Each is also its loop's label.
    counters: Vec<String>,
    names_used: usize,
}

pub fn program(seed: u64) -> String {
    let (methods, locals, counters) = (Vec::new(), Vec::new(), Vec::new());
    Generator { random: Random(seed), methods, result: Type::Int, locals, counters, names_used: 0 }.program()
}

impl Generator {
    fn program(&mut self) -> String {
        let step = Signature { name: "step".to_owned(), result: Type::Int, parameters: vec![Type::Int, Type::Long] };
        self.methods = (0..METHODS).map(|index| self.signature(format!("method{index}"))).collect();
        let methods: String = self.methods.clone().iter().map(|signature| self.method("static ", signature)).collect();
        let (step, overriding_step) = (self.method("", &step), self.method("@Override ", &step));
        let statics = self.for_each_type(|generator, ty, name| {
            let elements: Vec<String> = (0..ARRAY_LENGTH).map(|_| generator.literal(ty)).collect();
            let value = generator.literal(ty);
            format!("static {name} {name}Static = {value};\nstatic {name}[] {name}s = {{{}}};\n", elements.join(", "))
        });
        let fields =
            self.for_each_type(|generator, ty, name| format!("{name} {name}Field = {};\n", generator.literal(ty)));
        let state = self.for_each_type(|_, ty, name| {
            let shown = |value: String| format!(" + \" \" + {}{value}", if ty == Type::Char { "(int) " } else { "" });
            let elements = (0..ARRAY_LENGTH).map(|index| format!("{name}s[{index}]"));
            let values = [format!("{name}Static"), format!("first.{name}Field"), format!("second.{name}Field")];
            format!(
                "System.out.println(\"{name}\"{});\n",
                values.into_iter().chain(elements).map(shown).collect::<String>()
            )
        });
        let calls: String = (0..2 * METHODS).map(|index| self.reported_call(index % METHODS)).collect();
        indented(&format!(
            "class Generated {{\nstatic int fuel, trace;\nstatic Integer boxed = 1;\n\
             static Node first = new Node(), second = new Leaf(), nowhere;\n{statics}\
             static class Node {{\n{fields}{step}}}\nstatic class Leaf extends Node {{\n{overriding_step}}}\n\
             static int note(int value) {{\ntrace = 31 * trace + value;\nreturn value;\n}}\n{methods}\
             static void show() {{\nSystem.out.println(trace + \" \" + fuel + \" \" + boxed);\n{state}}}\n\
             public static void main(String[] args) {{\n{calls}}}\n}}\n"
        ))
    }

    fn for_each_type(&mut self, write: impl Fn(&mut Generator, Type, &str) -> String) -> String {
        Type::ALL.iter().map(|&ty| write(self, ty, ty.name())).collect()
    }

    fn signature(&mut self, name: String) -> Signature {
        Signature { name, result: self.any_type(), parameters: (0..self.below(4)).map(|_| self.any_type()).collect() }
    }

    fn method(&mut self, modifiers: &str, signature: &Signature) -> String {
        let Signature { name, result, parameters } = signature;
        self.result = *result;
        self.locals = parameters.iter().map(|&ty| (ty, self.fresh("parameter"))).collect();
        let parameters: Vec<String> = self.locals.iter().map(|(ty, name)| format!("{} {name}", ty.name())).collect();
        let when_empty = self.literal(*result);
        // Some methods are one small expression, which is what gets inlined.
        let body = if self.one_in(4) { String::new() } else { self.statements(6, 3) };
        let value = self.expression(*result, 3);
        self.locals.clear();
        let header = format!("{modifiers}{} {name}({})", result.name(), parameters.join(", "));
        format!("{header} {{\nif (--fuel < 0) return {when_empty};\n{body}return {value};\n}}\n")
    }

    fn reported_call(&mut self, index: usize) -> String {
        let method = self.methods[index].clone();
        let call = format!("{}{}", if method.result == Type::Char { "(int) " } else { "" }, self.call(&method, 1));
        format!(
            "try {{\nfuel = 30;\nSystem.out.println({call});\n}} catch (RuntimeException e) {{\n\
             System.out.println(e.getClass().getName());\n}}\nshow();\n"
        )
    }

    fn fresh(&mut self, stem: &str) -> String {
        self.names_used += 1;
        format!("{stem}{}", self.names_used)
    }

    fn any_type(&mut self) -> Type {
        self.pick(&Type::WEIGHTED)
    }

    fn type_where(&mut self, is_wanted: impl Fn(Type) -> bool) -> Type {
        self.pick(&Type::WEIGHTED.into_iter().filter(|&ty| is_wanted(ty)).collect::<Vec<Type>>())
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        self.random.pick(choices).clone()
    }

    fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    fn below(&mut self, bound: usize) -> usize {
        self.random.below(bound)
    }
}

/// For the one who has to read a program that failed.
fn indented(text: &str) -> String {
    let mut depth = 0;
    let indent = |line: &str| {
        depth -= usize::from(line.starts_with('}'));
        let margin = "    ".repeat(depth);
        depth += usize::from(line.ends_with('{'));
        format!("{margin}{line}\n")
    };
    text.lines().map(indent).collect()
}
