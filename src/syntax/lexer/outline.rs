//! Lexes a library file but for its methods' bodies, most of which a program never needs.
//!
//! A skim over the bytes finds the next brace; the tokens before it tell what it opens. Where they leave any doubt, the
//! braces are lexed like the rest, which costs only time.

use super::Lexer;
use crate::token::{Kind, NO_LINK, Tokens};

pub fn scan(lexer: &mut Lexer) {
    let text = lexer.translation.text.as_bytes();
    let mut done = 0;
    while let Some(brace) = next_brace(text, done) {
        lexer.scan(done..brace);
        let tokens = &lexer.lexed.tokens;
        let is_code = text[brace] == b'{' && !header(tokens).any(|index| declares_class(tokens, index));
        done = if is_code { end_of_group(text, brace) } else { brace + 1 };
        if is_code && ends_in_method_header(tokens) {
            lexer.push(Kind::SkippedBody, brace..done, NO_LINK);
        } else {
            lexer.scan(brace..done);
        }
    }
    lexer.scan(done..text.len());
}

/// The places of the tokens since the last member, from the last back.
fn header(tokens: &Tokens) -> impl Iterator<Item = usize> {
    use Kind::*;
    let is_boundary = |index| matches!(tokens.kind(index), Semicolon | OpenBrace | CloseBrace | SkippedBody);
    (0..tokens.list.len()).rev().take_while(move |&index| !is_boundary(index))
}

fn declares_class(tokens: &Tokens, index: usize) -> bool {
    let is_keyword = matches!(tokens.kind(index), Kind::Class | Kind::Interface | Kind::Enum);
    (is_keyword || tokens.name(index).is_some_and(|name| name == "record"))
        && tokens.kind(index + 1) == Kind::Identifier
}

/// Whether the tokens end in a type or an access modifier, a name, parentheses, and perhaps a `throws` clause.
fn ends_in_method_header(tokens: &Tokens) -> bool {
    use Kind::*;
    let close = header(tokens).find(|&index| !matches!(tokens.kind(index), Identifier | Dot | Comma | Throws));
    let open = close.filter(|&index| tokens.kind(index) == CloseParen).and_then(|index| tokens.partner(index));
    let Some(open @ 3..) = open else { return false };
    let is_after_parameters = close.is_some_and(|close| matches!(tokens.kind(close + 1), End | Throws));
    let precedes_name = match tokens.kind(open - 2) {
        Identifier => tokens.kind(open - 3) != At,
        Void | CloseBracket | Greater | Public | Protected | Private => true,
        other => other.primitive().is_some(),
    };
    is_after_parameters && tokens.kind(open - 1) == Identifier && precedes_name
}

/// The offset after the brace that closes the one at `open`.
fn end_of_group(text: &[u8], open: usize) -> usize {
    let (mut depth, mut next) = (1, open + 1);
    while depth > 0 {
        let Some(brace) = next_brace(text, next) else { return text.len() };
        depth += if text[brace] == b'{' { 1 } else { -1 };
        next = brace + 1;
    }
    next
}

/// The first brace from `at` on that is in no comment and no literal.
fn next_brace(text: &[u8], mut at: usize) -> Option<usize> {
    while at < text.len() {
        at = match text[at] {
            b'{' | b'}' => return Some(at),
            b'/' if text[at..].starts_with(b"//") => past(text, at + 2, b"\n", false),
            b'/' if text[at..].starts_with(b"/*") => past(text, at + 2, b"*/", false),
            b'"' if text[at..].starts_with(b"\"\"\"") => past(text, at + 3, b"\"\"\"", true),
            quote @ (b'"' | b'\'') => past(text, at + 1, &[quote], true),
            _ => at + 1,
        };
    }
    None
}

fn past(text: &[u8], mut at: usize, closer: &[u8], has_escapes: bool) -> usize {
    while at < text.len() && !(text[at] == closer[0] && text[at..].starts_with(closer)) {
        at += if has_escapes && text[at] == b'\\' { 2 } else { 1 };
    }
    at + closer.len()
}
