//! The tree of a `.fun` program, without its sugar, and how `--emit ast` shows it.

use std::fmt::Write;

use mjc_base::name::Name;
use mjc_base::stack::with_room;
use ssm_source::Span;

/// Statements are terms too, since each has a value.
pub struct Term {
    pub kind: TermKind,
    /// Where an error in it is reported: for an operator, the operator.
    pub span: Span,
}

pub enum TermKind {
    Number(i32),
    Variable(Name),
    Define(Name, Box<Term>),
    Assign(Name, Box<Term>),
    Lambda(Vec<(Name, Span)>, Vec<Term>),
    Call(Box<Term>, Vec<Term>),
    Primitive(Primitive, Vec<Term>),
}

/// Evaluates all its operands, then calls the method of `mjc.runtime.Fun` that it names.
#[derive(Clone, Copy)]
pub struct Primitive {
    pub spelling: &'static str,
    pub method: &'static str,
}

impl Primitive {
    pub const ADD: Primitive = Primitive { spelling: "+", method: "add" };
    pub const SUBTRACT: Primitive = Primitive { spelling: "-", method: "subtract" };
    pub const MULTIPLY: Primitive = Primitive { spelling: "*", method: "multiply" };
    pub const LESS: Primitive = Primitive { spelling: "<", method: "less" };
    pub const COND: Primitive = Primitive { spelling: "cond", method: "choose" };
    pub const PRINT: Primitive = Primitive { spelling: "print", method: "print" };
    /// Yields the prelude's function that `while` calls.
    pub const WHILE: Primitive = Primitive { spelling: "prelude while", method: "loop" };
}

/// Deeper nodes are indented no further, which keeps the text of a long chain linear.
const DEEPEST_INDENT: usize = 40;

/// One node on each line, with its children indented below it.
pub fn print(program: &[Term]) -> String {
    let mut text = String::new();
    program.iter().for_each(|term| print_term(term, 0, &mut text));
    text
}

fn print_term(term: &Term, depth: usize, text: &mut String) {
    let (heading, children): (String, Vec<&Term>) = match &term.kind {
        TermKind::Number(value) => (value.to_string(), Vec::new()),
        TermKind::Variable(name) => (name.to_string(), Vec::new()),
        TermKind::Define(name, value) => (format!("def {name}"), vec![value]),
        TermKind::Assign(name, value) => (format!("assign {name}"), vec![value]),
        TermKind::Lambda(parameters, body) => {
            let names: Vec<&str> = parameters.iter().map(|(name, _)| name.as_str()).collect();
            (format!("lambda({})", names.join(", ")), body.iter().collect())
        }
        TermKind::Call(function, arguments) => {
            ("call".to_owned(), [&**function].into_iter().chain(arguments).collect())
        }
        TermKind::Primitive(primitive, operands) => (primitive.spelling.to_owned(), operands.iter().collect()),
    };
    let _ = writeln!(text, "{}{heading}", "  ".repeat(depth.min(DEEPEST_INDENT)));
    children.into_iter().for_each(|child| with_room(|| print_term(child, depth + 1, text)));
}
