//! The lexical grammar. It is generous (`0x1.2.3` is one number), so that a mistake stays in one piece and can be named.

use std::ops::Range;

use chumsky::prelude::*;

use super::characters::{is_identifier_part, is_identifier_start};

#[derive(Clone, Copy)]
pub enum Lexeme {
    /// White space or a comment.
    Blank,
    Word,
    /// One or more operators or separators.
    Symbols,
    Number,
    Character,
    String,
    TextBlock,
    /// What this quote or `/*` opens is never closed.
    Unclosed(&'static str),
    /// A character that Java has no use for, or text in curly quotes.
    Foreign,
}

trait Lex<'a, T>: Parser<'a, &'a str, T> + Copy {}
impl<'a, T, P: Parser<'a, &'a str, T> + Copy> Lex<'a, T> for P {}

/// Gives each lexeme of `text` to `accept`, until that returns false.
pub fn for_each(text: &str, accept: &mut dyn FnMut(Lexeme, Range<usize>) -> bool) {
    let accept = std::cell::RefCell::new(accept);
    let accepted = lexeme().try_map(|lexeme, span: SimpleSpan| {
        if accept.borrow_mut()(lexeme, span.into_range()) { Ok(()) } else { Err(EmptyErr::default()) }
    });
    // The grammar takes any text, so this fails only when `accept` has returned false.
    let _ = accepted.repeated().parse(text);
}

fn lexeme<'a>() -> impl Lex<'a, Lexeme> {
    choice((white_space(), word(), separator(), number(), comment(), operators(), quoted(), foreign()))
}

fn character<'a>(is_wanted: impl Fn(char) -> bool + Copy) -> impl Lex<'a, ()> {
    select! { character if is_wanted(character) => () }
}

fn is_line_end(character: char) -> bool {
    matches!(character, '\n' | '\r')
}

/// WhiteSpace = (space | tab | form feed | line end)+
fn white_space<'a>() -> impl Lex<'a, Lexeme> {
    character(|character| character.is_ascii_whitespace()).repeated().at_least(1).to(Lexeme::Blank)
}

/// Comment = "//" rest of the line | "/*" anything "*/"
fn comment<'a>() -> impl Lex<'a, Lexeme> {
    let line = just("//").then(character(|character| !is_line_end(character)).repeated()).to(Lexeme::Blank);
    let inside = character(|character| character != '*').or(just('*').then(just('/').not()).ignored());
    line.or(enclosed("/*", inside, "*/", Lexeme::Blank))
}

/// Word = JavaLetter JavaLetterOrDigit*
fn word<'a>() -> impl Lex<'a, Lexeme> {
    character(is_identifier_start).then(character(is_identifier_part).repeated()).to(Lexeme::Word)
}

/// Separator = "(" | ")" | "{" | "}" | "[" | "]" | ";" | "," | "@"
fn separator<'a>() -> impl Lex<'a, Lexeme> {
    character(|character| matches!(character, '(' | ')' | '{' | '}' | '[' | ']' | ';' | ',' | '@')).to(Lexeme::Symbols)
}

/// Operators = "..." | "." | "/"? OperatorCharacter*, where a later "/" is left out because it may begin a comment
fn operators<'a>() -> impl Lex<'a, Lexeme> {
    let part = character(|character| {
        matches!(character, '=' | '<' | '>' | '!' | '~' | '?' | ':' | '&' | '|' | '+' | '-' | '*' | '^' | '%')
    });
    let run = part.or(just('/').ignored()).then(part.repeated()).ignored();
    run.or(just('.').then(just("..").or_not()).ignored()).to(Lexeme::Symbols)
}

/// Number = "."? digit (letter | digit | "_" | "." | a sign after the exponent's letter)*
fn number<'a>() -> impl Lex<'a, Lexeme> {
    let tail = |exponent: &'static str| {
        let part = character(|character| character.is_ascii_alphanumeric() || matches!(character, '_' | '.'));
        one_of(exponent).then(one_of("+-")).ignored().or(part).repeated()
    };
    let hexadecimal = just('0').then(one_of("xX")).ignore_then(tail("pP"));
    let decimal = just('.').or_not().then(character(|character| character.is_ascii_digit())).ignore_then(tail("eE"));
    hexadecimal.or(decimal).to(Lexeme::Number)
}

/// Quoted = TextBlock | String | Character, in each of which a backslash hides the next character
fn quoted<'a>() -> impl Lex<'a, Lexeme> {
    let on_one_line = |quote: char| {
        let escape = just('\\').then(character(|character| !is_line_end(character))).ignored();
        escape.or(character(move |character| character != quote && !is_line_end(character)))
    };
    let in_text_block = just('\\').then(any()).ignored().or(just("\"\"\"").not().then(any()).ignored());
    choice((
        enclosed("\"\"\"", in_text_block, "\"\"\"", Lexeme::TextBlock),
        enclosed("\"", on_one_line('"'), "\"", Lexeme::String),
        just("'''").to(Lexeme::Character),
        enclosed("'", on_one_line('\''), "'", Lexeme::Character),
    ))
}

fn enclosed<'a>(
    open: &'static str,
    inside: impl Lex<'a, ()>,
    close: &'static str,
    whole: Lexeme,
) -> impl Lex<'a, Lexeme> {
    just(open).then(inside.repeated()).ignore_then(just(close).to(whole).or(empty().to(Lexeme::Unclosed(open))))
}

/// Foreign = a curly quote, up to the next quote on its line | any other character
fn foreign<'a>() -> impl Lex<'a, Lexeme> {
    let in_quotes = |openers: &'static str, closers: &'static str| {
        let inside = character(move |character| !closers.contains(character) && !is_line_end(character));
        one_of(openers).then(inside.repeated()).then(one_of(closers).or_not()).ignored()
    };
    choice((in_quotes("“”„", "“”\""), in_quotes("‘’‚", "‘’'"), any().ignored())).to(Lexeme::Foreign)
}
