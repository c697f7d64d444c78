//! The printer of the core tree, as an algebra: what `--emit core` shows.
//!
//! The notation is close to Java's. Every operator has its parentheses, and a node is followed by the checks that it
//! still makes, such as `{null, bounds}`. The carrier is a rope, so that deep trees print in linear time.

use std::fmt::Write;

use mjc_base::stack::with_room;

use super::*;

/// Lines are not indented further than this, which keeps the text of a long `else if` chain linear.
const DEEPEST_INDENT: usize = 40;

/// The reachable methods that the user wrote, in the order of the source.
pub fn print(program: &Program, reachable: &Reachable) -> String {
    let mut methods: Vec<&Method> = reachable.methods.iter().map(|&method| &program[method]).collect();
    methods.retain(|method| !program[method.file].is_library);
    methods.sort_by_key(|method| (method.file, method.line));
    let texts: Vec<String> = methods.into_iter().filter_map(|method| print_method(program, method)).collect();
    texts.join("\n")
}

fn print_method(program: &Program, method: &Method) -> Option<String> {
    let body = method.body.as_ref()?;
    let mut printer = Printer { program, names: local_names(body), body };
    let parameters = (0..method.parameters.len() as u32).map(|index| printer.declaration(LocalId(index)).into());
    let heading = format!("{} {}.{}", method.result.name(), program[method.class].name, method.name);
    let whole = row![heading, "(", separated(parameters.collect()), ") ", braced(fold(&mut printer, &body.statement))];
    let mut text = String::new();
    whole.write(&mut text, 0);
    Some(text + "\n")
}

/// A name that several locals share is numbered.
fn local_names(body: &Body) -> Vec<String> {
    let mut seen = rustc_hash::FxHashSet::default();
    let name = |(index, local): (usize, &Local)| match &local.name {
        Some(name) if seen.insert(name.clone()) => name.to_string(),
        name => format!("{}#{index}", name.as_deref().unwrap_or("t")),
    };
    body.locals.iter().enumerate().map(name).collect()
}

enum Text {
    Word(String),
    Row(Vec<Text>),
    /// Lines between braces.
    Lines(Vec<Text>),
}

impl<T: Into<String>> From<T> for Text {
    fn from(word: T) -> Text {
        Text::Word(word.into())
    }
}

macro_rules! row {
    ($($part:expr),*) => { Text::Row(vec![$(Text::from($part)),*]) };
}
use row;

impl Text {
    fn write(self, text: &mut String, depth: usize) {
        let new_line = |text: &mut String, depth: usize| write!(text, "\n{:1$}", "", 4 * depth.min(DEEPEST_INDENT));
        with_room(|| match self {
            Text::Word(word) => text.push_str(&word),
            Text::Row(parts) => parts.into_iter().for_each(|part| part.write(text, depth)),
            Text::Lines(lines) => {
                text.push('{');
                for line in lines {
                    let _ = new_line(text, depth + 1);
                    line.write(text, depth + 1);
                }
                let _ = new_line(text, depth);
                text.push('}');
            }
        });
    }
}

fn braced(statement: Text) -> Text {
    if matches!(statement, Text::Lines(_)) { statement } else { Text::Lines(vec![statement]) }
}

fn separated(items: Vec<Text>) -> Text {
    let separators = std::iter::once("").chain(std::iter::repeat(", "));
    Text::Row(separators.zip(items).flat_map(|(separator, item)| [separator.into(), item]).collect())
}

fn symbol(operator: BinaryOperator) -> &'static str {
    ["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", ">>>", "==", "!=", "<", "<=", ">", ">="][operator as usize]
}

fn checked(checks: Checks) -> String {
    let (bounds, bounds_name) = match (checks.contains(Checks::LOWER_BOUND), checks.contains(Checks::UPPER_BOUND)) {
        (true, false) => (Checks::LOWER_BOUND, "lower bound"),
        (false, true) => (Checks::UPPER_BOUND, "upper bound"),
        _ => (Checks::BOUNDS, "bounds"),
    };
    let all = [(Checks::NULL, "null"), (bounds, bounds_name), (Checks::STORE, "store"), (Checks::ZERO, "zero")];
    let names: Vec<&str> = all.iter().filter(|&&(check, _)| checks.contains(check)).map(|&(_, name)| name).collect();
    if names.is_empty() { String::new() } else { format!("{{{}}}", names.join(", ")) }
}

fn label(label: LabelId) -> String {
    format!("L{}", label.0)
}

struct Printer<'a> {
    program: &'a Program,
    body: &'a Body,
    names: Vec<String>,
}

/// A place, with the checks that only a store of a reference makes.
struct PrintedPlace(Text, Checks);

impl PrintedPlace {
    fn shown(self, stored: Type) -> Text {
        row![self.0, checked(if stored == Type::Reference { self.1 } else { self.1.without(Checks::STORE) })]
    }
}

impl Printer<'_> {
    fn declaration(&self, local: LocalId) -> String {
        format!("{} {}", self.body[local].ty.name(), self.names[local.0 as usize])
    }

    fn class(&self, class: ClassId) -> String {
        match self.program.element_class(class) {
            Some(element) => self.class(element) + "[]",
            None => self.program[class].name.to_string(),
        }
    }

    /// The class, marked if this use may have to initialise it.
    fn used_class(&self, class: ClassId, checks: Checks) -> String {
        let initializes = checks.contains(Checks::INITIALIZED) && self.program.class_to_initialize(class).is_some();
        self.class(class) + if initializes { "{initialized}" } else { "" }
    }

    fn lines(&self, block: Block<'_, Text>) -> Vec<Text> {
        block.locals.iter().map(|&local| self.declaration(local).into()).chain(block.statements).collect()
    }
}

impl Algebra for Printer<'_> {
    type Expression = Text;
    type Place = PrintedPlace;
    type Statement = Text;

    fn constant(&mut self, node: Node, constant: &Constant) -> Text {
        Text::Word(match *constant {
            _ if node.ty == Type::Void => "nothing".to_owned(),
            Constant::Int(value) if node.ty == Type::Boolean => (value != 0).to_string(),
            Constant::Int(value) => value.to_string(),
            Constant::Long(value) => format!("{value}L"),
            Constant::Float(value) => format!("{value:?}f"),
            Constant::Double(value) => format!("{value:?}"),
            Constant::Null => "null".to_owned(),
            Constant::String(ref units) => format!("{:?}", String::from_utf16_lossy(units)),
            Constant::Class(class) => self.class(class) + ".class",
        })
    }

    fn read(&mut self, _: Node, place: PrintedPlace) -> Text {
        place.shown(Type::Void)
    }

    fn assign(&mut self, node: Node, place: PrintedPlace, value: Text) -> Text {
        row!["(", place.shown(node.ty), " = ", value, ")"]
    }

    fn update(&mut self, node: Node, place: PrintedPlace, update: Update, operand: Text) -> Text {
        let opening = if update.yields_old { "old(" } else { "(" };
        row![
            opening,
            place.shown(node.ty),
            " ",
            symbol(update.operator),
            "=",
            checked(update.checks),
            " ",
            operand,
            ")"
        ]
    }

    fn length(&mut self, _: Node, array: Text, checks: Checks) -> Text {
        row![array, ".length", checked(checks)]
    }

    fn unary(&mut self, node: Node, operator: UnaryOperator, operand: Text) -> Text {
        let symbol = match operator {
            UnaryOperator::Negate => "-",
            UnaryOperator::Not if node.ty == Type::Boolean => "!",
            UnaryOperator::Not => "~",
        };
        row![symbol, operand]
    }

    fn binary(&mut self, _: Node, operator: BinaryOperator, [left, right]: [Text; 2], checks: Checks) -> Text {
        row!["(", left, " ", symbol(operator), checked(checks), " ", right, ")"]
    }

    fn convert(&mut self, node: Node, operand: Text) -> Text {
        row![node.ty.name(), "(", operand, ")"]
    }

    fn logical(&mut self, _: Node, operator: LogicalOperator, [left, right]: [Text; 2]) -> Text {
        row!["(", left, if operator == LogicalOperator::And { " && " } else { " || " }, right, ")"]
    }

    fn conditional(&mut self, _: Node, condition: Text, [then, otherwise]: [Text; 2]) -> Text {
        row!["(", condition, " ? ", then, " : ", otherwise, ")"]
    }

    fn call(&mut self, _: Node, callee: Callee, arguments: Vec<Text>, checks: Checks) -> Text {
        let name = |method: MethodId| {
            format!("{}.{}", self.used_class(self.program[method].class, checks), self.program[method].name)
        };
        let callee = match callee {
            Callee::Direct(method) => name(method),
            Callee::Virtual(method) => format!("virtual {}", name(method)),
            Callee::Native(name) => format!("native {name}"),
        };
        row![callee, "(", separated(arguments), ")", checked(checks)]
    }

    fn new_object(&mut self, _: Node, class: ClassId, checks: Checks) -> Text {
        row!["new ", self.used_class(class, checks)]
    }

    fn new_array(&mut self, _: Node, class: ClassId, lengths: Vec<Text>) -> Text {
        row!["new ", self.class(class), "(", separated(lengths), ")"]
    }

    fn array_of(&mut self, _: Node, class: ClassId, elements: Vec<Text>) -> Text {
        row!["new ", self.class(class), " {", separated(elements), "}"]
    }

    fn instance_of(&mut self, _: Node, value: Text, class: ClassId) -> Text {
        row!["(", value, " instanceof ", self.class(class), ")"]
    }

    fn cast(&mut self, _: Node, value: Text, class: ClassId) -> Text {
        row!["(", value, " as ", self.class(class), ")"]
    }

    fn non_null(&mut self, _: Node, value: Text) -> Text {
        row![value, checked(Checks::NULL)]
    }

    fn block_expression(&mut self, _: Node, block: Block<'_, Text>, value: Text) -> Text {
        let mut lines = self.lines(block);
        lines.push(row!["yield ", value]);
        row![Text::Lines(lines)]
    }

    fn local(&mut self, local: LocalId) -> PrintedPlace {
        PrintedPlace(self.names[local.0 as usize].as_str().into(), Checks::NONE)
    }

    fn static_field(&mut self, field: FieldId, checks: Checks) -> PrintedPlace {
        let field = &self.program[field];
        PrintedPlace(row![self.used_class(field.class, checks), ".", field.name.as_str()], Checks::NONE)
    }

    fn field(&mut self, object: Text, field: FieldId, checks: Checks) -> PrintedPlace {
        PrintedPlace(row![object, ".", self.program[field].name.as_str()], checks)
    }

    fn element(&mut self, array: Text, index: Text, checks: Checks) -> PrintedPlace {
        PrintedPlace(row![array, "[", index, "]"], checks)
    }

    fn evaluate(&mut self, _: Position, expression: Text) -> Text {
        expression
    }

    fn block(&mut self, _: Position, block: Block<'_, Text>) -> Text {
        Text::Lines(self.lines(block))
    }

    fn if_else(&mut self, _: Position, condition: Text, then: Text, otherwise: Option<Text>) -> Text {
        let otherwise = otherwise.map_or(row![], |otherwise| row![" else ", braced(otherwise)]);
        row!["if ", condition, " ", braced(then), otherwise]
    }

    fn repeat(&mut self, _: Position, parts: Loop<Text, Text>) -> Text {
        let update = if parts.update.is_empty() { row![] } else { row![" then ", Text::Lines(parts.update)] };
        match parts.tests_first {
            true => row![label(parts.label), ": while ", parts.condition, " ", braced(parts.body), update],
            false => row![label(parts.label), ": do ", braced(parts.body), update, " while ", parts.condition],
        }
    }

    fn labeled(&mut self, _: Position, name: LabelId, body: Text) -> Text {
        row![label(name), ": ", braced(body)]
    }

    fn break_out(&mut self, _: Position, name: LabelId) -> Text {
        row!["break ", label(name)]
    }

    fn continue_loop(&mut self, _: Position, name: LabelId) -> Text {
        row!["continue ", label(name)]
    }

    fn switch(&mut self, _: Position, name: LabelId, value: Text, cases: Vec<Case<Text>>) -> Text {
        let case = |case: Case<Text>| {
            let values = case.values.iter().map(|value| value.to_string().into());
            let default = case.is_default.then(|| "default".into());
            row!["case ", separated(values.chain(default).collect()), ": ", braced(case.body)]
        };
        row![label(name), ": switch ", value, " ", Text::Lines(cases.into_iter().map(case).collect())]
    }

    fn return_value(&mut self, _: Position, value: Option<Text>) -> Text {
        value.map_or("return".into(), |value| row!["return ", value])
    }

    fn throw(&mut self, _: Position, exception: Text) -> Text {
        row!["throw ", exception]
    }

    fn try_catch(&mut self, _: Position, body: Text, exception: LocalId, handler: Text) -> Text {
        row!["try ", braced(body), " catch ", self.names[exception.0 as usize].as_str(), " ", braced(handler)]
    }

    fn initialize(&mut self, _: Position, class: ClassId) -> Text {
        row!["initialize ", self.class(class)]
    }
}
