//! What `--emit tokens` and `--emit ast` show.
//!
//! The tree is an outline: a line for each declaration and statement, indented under its parent. Expressions stand in
//! prefix form, `(+ a (* b c))`, so that their grouping shows.

mod expressions;
mod statements;

use std::fmt::Write;

use ssm_source::{Diagnostic, FileId, Span, printable};

use super::ast::*;
use super::lexer;
use super::token::Kind;

/// A line for each token: its place, its sort and its text.
pub fn tokens(file: FileId, text: &str) -> (String, Vec<Diagnostic>) {
    let lexed = lexer::lex(text, Span::new(file, 0..text.len()));
    let (mut listing, mut offset, mut line, mut column) = (String::new(), 0, 1, 1);
    let mut index = 0;
    while lexed.tokens.kind(index) != Kind::End {
        let kind = lexed.tokens.kind(index);
        let range = lexed
            .tokens
            .span(index)
            .to(lexed.tokens.span((index + kind.width()).min(lexed.tokens.list.len()) - 1))
            .range();
        for character in text[offset..range.start].chars() {
            (line, column) = if character == '\n' { (line + 1, 1) } else { (line, column + 1) };
        }
        offset = range.start;
        let sort = match kind {
            Kind::Identifier if &text[range.clone()] == "_" => "keyword",
            Kind::Identifier => "name",
            Kind::Literal | Kind::LimitLiteral | Kind::True | Kind::False | Kind::Null => "literal",
            _ if kind.is_keyword() => "keyword",
            _ => "symbol",
        };
        let _ = writeln!(
            listing,
            "{:<8} {sort:<8} {}",
            format!("{line}:{column}"),
            printable(&text[range].replace('\n', "\\n"))
        );
        index += kind.width();
    }
    (listing, lexed.diagnostics)
}

pub fn tree(unit: &CompilationUnit) -> String {
    let mut printer = Printer { text: String::new(), depth: 0 };
    if !unit.package.is_empty() {
        printer.line(&format!("package {}", path(&unit.package)));
    }
    for import in &unit.imports {
        let (keyword, star) = (if import.is_static { "static " } else { "" }, if import.on_demand { ".*" } else { "" });
        printer.line(&format!("import {keyword}{}{star}", path(&import.path)));
    }
    unit.module_imports.iter().for_each(|module| printer.line(&format!("import module {}", path(module))));
    unit.classes.iter().for_each(|class| printer.class(class));
    printer.text + "\n"
}

struct Printer {
    text: String,
    depth: usize,
}

impl Printer {
    /// Starts a line.
    fn line(&mut self, words: &str) {
        if !self.text.is_empty() {
            self.text.push('\n');
        }
        self.text.extend(std::iter::repeat_n("  ", self.depth));
        self.text += words;
    }

    fn indented(&mut self, print: impl FnOnce(&mut Printer)) {
        self.depth += 1;
        mjc_base::stack::with_room(|| print(self));
        self.depth -= 1;
    }

    fn class(&mut self, class: &ClassDeclaration) {
        let keyword = match class.kind {
            ClassKind::Class if class.is_implicit => "implicit class",
            ClassKind::Class => "class",
            ClassKind::Interface => "interface",
            ClassKind::Enum => "enum",
            ClassKind::Record => "record",
            ClassKind::Annotation => "@interface",
        };
        let header = format!(
            "{}{keyword} {}{}",
            modifiers(&class.modifiers),
            class.name.name,
            type_parameters(&class.type_parameters)
        );
        self.line(header.trim_end());
        if class.kind == ClassKind::Record {
            self.text += &parameters(&class.record_components);
        }
        self.text += &clause("extends", class.superclass.as_slice());
        self.text +=
            &clause(if class.kind == ClassKind::Interface { "extends" } else { "implements" }, &class.interfaces);
        self.text += &clause("permits", &class.permits);
        self.indented(|printer| {
            class.enum_constants.iter().for_each(|constant| printer.enum_constant(constant));
            class.members.iter().for_each(|member| printer.member(member));
        });
    }

    fn enum_constant(&mut self, constant: &EnumConstant) {
        self.line(&format!("constant {}{}", modifiers(&constant.modifiers), constant.name.name));
        self.operands(&constant.arguments);
        self.indented(|printer| constant.body.iter().for_each(|body| printer.class(body)));
    }

    fn member(&mut self, member: &Member) {
        match member {
            Member::Field(field) => {
                field.declarators.iter().for_each(|declarator| self.variable("field", &field.modifiers, declarator));
            }
            Member::Method(method) => self.method(method),
            Member::DeferredMethod(method) => self.line(&format!("deferred method {}", method.name)),
            Member::Initializer(block) => {
                self.block(if block.is_static { "static initializer" } else { "initializer" }, &block.body)
            }
            Member::Class(class) => self.class(class),
        }
    }

    fn variable(&mut self, sort: &str, written: &Modifiers, declarator: &Declarator) {
        self.line(&format!("{sort} {}{} {}", modifiers(written), ty(&declarator.ty), declarator.name.name));
        if let Some(value) = &declarator.initializer {
            self.text += " =";
            self.operands([value]);
        }
    }

    fn method(&mut self, method: &MethodDeclaration) {
        let (sort, result) = match method.kind {
            MethodKind::Method => ("method", ty(&method.result) + " "),
            MethodKind::Constructor => ("constructor", String::new()),
            MethodKind::CompactConstructor => ("compact constructor", String::new()),
        };
        let header = format!(
            "{sort} {}{result}{}{}{}{}",
            modifiers(&method.modifiers),
            method.name.name,
            type_parameters(&method.type_parameters),
            parameters(&method.parameters),
            clause("throws", &method.throws),
        );
        match &method.body {
            Some(Body::Parsed(body)) => self.block(&header, body),
            Some(Body::Deferred(_)) | None => self.line(&header),
        }
    }
}

fn joined<T>(items: &[T], separator: &str, show: impl Fn(&T) -> String) -> String {
    items.iter().map(show).collect::<Vec<String>>().join(separator)
}

fn path(names: &[Identifier]) -> String {
    joined(names, ".", |part| part.name.to_string())
}

/// Each followed by a space.
fn modifiers(modifiers: &Modifiers) -> String {
    joined(&modifiers.annotations, "", |written| annotation(written) + " ")
        + &joined(&modifiers.written, "", |(modifier, _)| format!("{} ", modifier.keyword()))
}

fn annotation(written: &Annotation) -> String {
    let show =
        |argument: &AnnotationArgument| format!("{} = {}", argument.name.name, annotation_value(&argument.value));
    match &written.arguments[..] {
        [] => format!("@{}", path(&written.path)),
        arguments => format!("@{}({})", path(&written.path), joined(arguments, ", ", show)),
    }
}

fn annotation_value(value: &AnnotationValue) -> String {
    match value {
        AnnotationValue::Annotation(inner) => annotation(inner),
        AnnotationValue::Array(values) => format!("{{{}}}", joined(values, ", ", annotation_value)),
        AnnotationValue::Expression(expression) => {
            let mut printer = Printer { text: String::new(), depth: 0 };
            printer.operands([expression]);
            printer.text.trim_start().to_owned()
        }
    }
}

fn clause(keyword: &str, types: &[Type]) -> String {
    if types.is_empty() { String::new() } else { format!(" {keyword} {}", joined(types, ", ", ty)) }
}

fn in_angles<T>(items: &[T], show: impl Fn(&T) -> String) -> String {
    if items.is_empty() { String::new() } else { format!("<{}>", joined(items, ", ", show)) }
}

fn type_parameters(parameters: &[TypeParameter]) -> String {
    in_angles(parameters, |parameter| match &parameter.bounds[..] {
        [] => parameter.name.name.to_string(),
        bounds => format!("{} extends {}", parameter.name.name, joined(bounds, " & ", ty)),
    })
}

fn parameters(parameters: &[Parameter]) -> String {
    let show = |parameter: &Parameter| {
        let written = match &parameter.ty.kind {
            TypeKind::Array(element) if parameter.is_varargs => ty(element) + "...",
            _ => ty(&parameter.ty),
        };
        format!("{}{written} {}", modifiers(&parameter.modifiers), parameter.name.name)
    };
    format!("({})", joined(parameters, ", ", show))
}

fn pattern(written: &Pattern) -> String {
    match &written.kind {
        PatternKind::Type { ty: tested, name: None, .. } => ty(tested),
        PatternKind::Type { ty: tested, name: Some(name), .. } => format!("{} {}", ty(tested), name.name),
        PatternKind::Record { ty: record, components } => {
            format!("{}({})", ty(record), mjc_base::stack::with_room(|| joined(components, ", ", pattern)))
        }
    }
}

fn ty(written: &Type) -> String {
    let segment = |segment: &TypeSegment| match &segment.arguments {
        Some(arguments) => format!("{}<{}>", segment.name.name, joined(arguments, ", ", ty)),
        None => segment.name.name.to_string(),
    };
    mjc_base::stack::with_room(|| match &written.kind {
        TypeKind::Primitive(primitive) => primitive.keyword().to_owned(),
        TypeKind::Void => "void".to_owned(),
        TypeKind::Var => "var".to_owned(),
        TypeKind::Named(segments) => joined(segments, ".", segment),
        TypeKind::Array(element) => ty(element) + "[]",
        TypeKind::Wildcard(WildcardBound::None) => "?".to_owned(),
        TypeKind::Wildcard(WildcardBound::Extends(bound)) => format!("? extends {}", ty(bound)),
        TypeKind::Wildcard(WildcardBound::Super(bound)) => format!("? super {}", ty(bound)),
    })
}
