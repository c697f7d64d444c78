//! The lexical grammar. It is generous (`0x1.2.3` is one number), so that a mistake stays in one piece and can be named.

use std::cell::RefCell;
use std::ops::Range;

use chumsky::input::InputRef;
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

type Reader<'a, 'parse> = InputRef<'a, 'parse, &'a str, extra::Default>;

trait Lex<'a, T>: Parser<'a, &'a str, T> + Copy {}
impl<'a, T, P: Parser<'a, &'a str, T> + Copy> Lex<'a, T> for P {}

/// Gives each lexeme of `text` to `accept`, until that returns false.
///
/// Lexeme = WhiteSpace | Word | Separator | Number | Comment | Operators | Quoted | Foreign
/// WhiteSpace = (space | tab | form feed | line end)+
/// Word = JavaLetter JavaLetterOrDigit*
/// Separator = "(" | ")" | "{" | "}" | "[" | "]" | ";" | "," | "@"
///
/// Those three are most of any text, and their first character tells them, so no alternatives are tried for them.
pub fn for_each(text: &str, accept: impl FnMut(Lexeme, Range<usize>) -> bool) {
    let (accept, other) = (RefCell::new(accept), choice((number(), comment(), operators(), quoted(), foreign())));
    let lexemes = custom(|input: &mut Reader| {
        let mut accept = accept.borrow_mut();
        while let Some(first) = input.peek() {
            let start = input.cursor();
            let lexeme = match first {
                _ if first.is_ascii_whitespace() => {
                    skip_while(input, |next| next.is_ascii_whitespace());
                    Lexeme::Blank
                }
                '(' | ')' | '{' | '}' | '[' | ']' | ';' | ',' | '@' => {
                    input.skip();
                    Lexeme::Symbols
                }
                _ if is_identifier_start(first) => {
                    skip_while(input, is_identifier_part);
                    Lexeme::Word
                }
                _ => input.parse(other)?,
            };
            if !accept(lexeme, input.span_since(&start).into_range()) {
                break;
            }
        }
        Ok(())
    });
    // The grammar takes any text, so this fails only when `accept` has returned false.
    let _ = lexemes.parse(text);
}

fn character<'a>(is_wanted: impl Fn(char) -> bool + Copy) -> impl Lex<'a, ()> {
    select! { character if is_wanted(character) => () }
}

/// The same as `character(is_wanted).repeated()`, but quicker, since it keeps no place to go back to.
fn characters<'a>(is_wanted: impl Fn(char) -> bool + Copy) -> impl Lex<'a, ()> {
    custom(move |input| {
        skip_while(input, is_wanted);
        Ok(())
    })
}

fn skip_while(input: &mut Reader, is_wanted: impl Fn(char) -> bool) {
    while input.peek().is_some_and(&is_wanted) {
        input.skip();
    }
}

fn is_line_end(character: char) -> bool {
    matches!(character, '\n' | '\r')
}

/// Comment = "//" rest of the line | "/*" anything "*/"
fn comment<'a>() -> impl Lex<'a, Lexeme> {
    let line = just("//").then(characters(|character| !is_line_end(character))).to(Lexeme::Blank);
    let no_star = |character| character != '*';
    let inside = character(no_star).ignore_then(characters(no_star)).or(just('*').then(just('/').not()).ignored());
    line.or(enclosed("/*", inside, "*/", Lexeme::Blank))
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
