//! Reads a `.fun` file, character by character, and removes its sugar.
//!
//! A newline ends a statement, except after an operator and within a list in parentheses.

use chumsky::prelude::*;
use mjc_base::name::Name;
use ssm_source::{Diagnostic, FileId, Span, printable};

use super::ast::{Primitive, Term, TermKind};

const KEYWORDS: [&str; 5] = ["def", "print", "while", "lambda", "cond"];
const MOST_BYTES: usize = 1 << 20;
const DEEPEST_NESTING: usize = 1000;

type Extra<'a> = extra::Err<Rich<'a, char>>;
type Rule<'a, T> = Boxed<'a, 'a, &'a str, T, Extra<'a>>;

pub fn parse(file: FileId, text: &str) -> Result<Vec<Term>, Vec<Diagnostic>> {
    if let Some(refusal) = check_limits(file, text) {
        return Err(vec![refusal]);
    }
    let errors = |errors: Vec<Rich<'_, char>>| errors.iter().map(|error| diagnostic(file, error)).collect();
    statements(file).parse(text).into_result().map_err(errors)
}

/// statements ::= (statement (newline | ";"))*
fn statements<'a>(file: FileId) -> Rule<'a, Vec<Term>> {
    let separator = one_of(";\n").labelled("the end of the statement").then(blanks()).ignored();
    let rule = recursive(|statements| {
        let block = statements.delimited_by(symbol('{'), symbol('}')).boxed();
        let list = statement(file, block).separated_by(separator.clone().repeated().at_least(1)).collect();
        list.padded_by(separator.repeated())
    });
    blanks().ignore_then(rule).boxed()
}

/// statement ::= "def" name "=" expression | "def" name parameters block | name "=" expression
///             | "print" expression | "while" "(" expression ")" block | expression
fn statement<'a>(file: FileId, block: Rule<'a, Vec<Term>>) -> Rule<'a, Term> {
    let function = function(file, block.clone());
    let expression = expression(file, function.clone());
    let assigned = symbol('=').ignore_then(newlines()).ignore_then(expression.clone());
    let definition = keyword(file, "def").ignore_then(name(file)).then(assigned.clone().or(function));
    let condition = expression.clone().delimited_by(symbol('('), symbol(')')).then_ignore(newlines());
    choice((
        definition.map(|((name, span), value)| Term { kind: TermKind::Define(name, Box::new(value)), span }),
        keyword(file, "print")
            .then(expression.clone())
            .map(|(span, value)| primitive(Primitive::PRINT, vec![value], span)),
        keyword(file, "while")
            .then(condition)
            .then(block)
            .map(|((span, condition), body)| while_loop(condition, body, span)),
        name(file)
            .then(assigned)
            .map(|((name, span), value)| Term { kind: TermKind::Assign(name, Box::new(value)), span }),
        expression,
    ))
    .labelled("a statement")
    .boxed()
}

/// `while (c) { b }` is `while(lambda() { c }, lambda() { b })`.
fn while_loop(condition: Term, body: Vec<Term>, span: Span) -> Term {
    let delayed = [vec![condition], body].map(|body| Term { kind: TermKind::Lambda(Vec::new(), body), span });
    Term { kind: TermKind::Call(Box::new(primitive(Primitive::WHILE, Vec::new(), span)), delayed.into()), span }
}

/// function ::= "(" name,* ")" block
fn function<'a>(file: FileId, block: Rule<'a, Vec<Term>>) -> Rule<'a, Term> {
    let parts = list(name(file)).then_ignore(newlines()).then(block);
    parts
        .map_with(move |(parameters, body), extra| Term {
            kind: TermKind::Lambda(parameters, body),
            span: span(file, extra.span()),
        })
        .boxed()
}

/// expression ::= sum ("<" sum)*;  sum ::= product (("+" | "-") product)*;  product ::= call ("*" call)*
/// call ::= atom ("(" expression,* ")")*
fn expression<'a>(file: FileId, function: Rule<'a, Term>) -> Rule<'a, Term> {
    recursive(|expression| {
        let expression = expression.boxed();
        let call =
            atom(file, expression.clone(), function).foldl(list(expression).repeated(), |function, arguments| Term {
                span: function.span,
                kind: TermKind::Call(Box::new(function), arguments),
            });
        let levels: [&[Primitive]; 3] =
            [&[Primitive::MULTIPLY], &[Primitive::ADD, Primitive::SUBTRACT], &[Primitive::LESS]];
        levels.into_iter().fold(call.boxed(), |operand, operators| left_associative(file, operand, operators))
    })
    .boxed()
}

fn left_associative<'a>(file: FileId, operand: Rule<'a, Term>, operators: &[Primitive]) -> Rule<'a, Term> {
    let operators: Vec<_> = operators.iter().map(|&operator| just(operator.spelling).to(operator)).collect();
    let operator =
        choice(operators).labelled("an operator").map_with(move |operator, extra| (operator, span(file, extra.span())));
    let rest = operator.then_ignore(newlines()).then(operand.clone()).repeated();
    operand.foldl(rest, |left, ((operator, span), right)| primitive(operator, vec![left, right], span)).boxed()
}

/// atom ::= number | name | "(" expression ")" | "lambda" function | "cond" "(" expression "," expression "," expression ")"
fn atom<'a>(file: FileId, expression: Rule<'a, Term>, function: Rule<'a, Term>) -> Rule<'a, Term> {
    let number = just('-').or_not().then(text::digits(10)).to_slice().validate(move |digits: &str, extra, errors| {
        let value = digits.parse().unwrap_or_else(|_| {
            errors.emit(Rich::custom(extra.span(), "this number does not fit in 32 bits"));
            0
        });
        Term { kind: TermKind::Number(value), span: span(file, extra.span()) }
    });
    let cond = keyword(file, "cond").then(list(expression.clone())).validate(|(span, operands), extra, errors| {
        if operands.len() != 3 {
            errors
                .emit(Rich::custom(extra.span(), format!("`cond` takes 3 arguments, but is given {}", operands.len())));
        }
        primitive(Primitive::COND, operands, span)
    });
    choice((
        number.then_ignore(blanks()),
        cond,
        keyword(file, "lambda").ignore_then(function),
        name(file).map(|(name, span)| Term { kind: TermKind::Variable(name), span }),
        expression.padded_by(newlines()).delimited_by(symbol('('), symbol(')')),
    ))
    .labelled("an expression")
    .boxed()
}

fn list<'a, T: 'a>(item: Rule<'a, T>) -> Rule<'a, Vec<T>> {
    let items = item.then_ignore(newlines()).separated_by(symbol(',').then(newlines())).collect();
    items.delimited_by(symbol('(').then(newlines()), symbol(')')).boxed()
}

fn word<'a>(file: FileId, accepts: impl Fn(&str) -> bool + 'a) -> Rule<'a, (Name, Span)> {
    let word = text::ident().filter(move |word: &&str| accepts(word));
    word.map_with(move |word, extra| (Name::new(word), span(file, extra.span()))).then_ignore(blanks()).boxed()
}

fn name<'a>(file: FileId) -> Rule<'a, (Name, Span)> {
    word(file, |word| !KEYWORDS.contains(&word)).labelled("a name").boxed()
}

fn keyword<'a>(file: FileId, keyword: &'static str) -> Rule<'a, Span> {
    word(file, move |word| word == keyword).map(|(_, span)| span).boxed()
}

fn symbol<'a>(character: char) -> Rule<'a, ()> {
    just(character).ignore_then(blanks()).boxed()
}

/// Spaces and comments.
fn blanks<'a>() -> Rule<'a, ()> {
    let comment = just("//").then(none_of('\n').repeated()).ignored();
    one_of(" \t\x0c").ignored().or(comment).labelled("").repeated().boxed()
}

fn newlines<'a>() -> Rule<'a, ()> {
    blanks().then(just('\n').labelled("").then(blanks()).repeated()).ignored().boxed()
}

fn primitive(primitive: Primitive, operands: Vec<Term>, span: Span) -> Term {
    Term { kind: TermKind::Primitive(primitive, operands), span }
}

fn span(file: FileId, span: SimpleSpan) -> Span {
    Span::new(file, span.into_range())
}

fn diagnostic(file: FileId, error: &Rich<'_, char>) -> Diagnostic {
    use chumsky::error::{RichPattern, RichReason};
    let expected = error.expected().filter_map(|pattern| match pattern {
        RichPattern::Token(token) if token.is_ascii_graphic() && **token != '/' => Some(format!("`{}`", **token)),
        RichPattern::Label(label) if !label.is_empty() => Some(label.to_string()),
        _ => None,
    });
    let message = match (error.reason(), expected.collect::<Vec<String>>().join(" or "), error.found()) {
        (RichReason::Custom(message), ..) => message.clone(),
        // Only the second `/` of a comment has no name.
        (_, expected, _) if expected.is_empty() => "there is no division, and a comment starts with `//`".to_owned(),
        (_, expected, None) => format!("expected {expected}, but the file ends"),
        (_, expected, Some('\n')) => format!("expected {expected}, but the line ends"),
        (_, expected, Some(found)) => format!("expected {expected}, but found `{}`", printable(&found.to_string())),
    };
    Diagnostic::error(span(file, *error.span()), message)
}

fn check_limits(file: FileId, text: &str) -> Option<Diagnostic> {
    if text.len() > MOST_BYTES {
        return Some(Diagnostic::error(Span::new(file, 0..0), "this file is too large: the limit for `.fun` is 1 MiB"));
    }
    let (mut depth, mut line_start) = (0_usize, 0);
    for line in text.split_inclusive('\n') {
        let code = line.split("//").next().unwrap_or_default();
        for (column, bracket) in code.match_indices(['(', ')', '{', '}']) {
            depth = if "({".contains(bracket) { depth + 1 } else { depth.saturating_sub(1) };
            if depth > DEEPEST_NESTING {
                let at = line_start + column;
                return Some(Diagnostic::error(
                    Span::new(file, at..at + 1),
                    "this is nested too deeply: the limit is 1,000 levels",
                ));
            }
        }
        line_start += line.len();
    }
    None
}
