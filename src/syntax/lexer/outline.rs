//! Lexes a library file but for its methods, most of which a program never needs.
//!
//! A [`super::skim`] finds the next brace or semicolon; the text before it tells whether that is a method's header.
//! Where it leaves any doubt, as an annotation does, the member is lexed whole, which costs only time.

use super::Lexer;
use super::skim::{end_of_group, next_boundary, past_blanks};
use crate::token::{Kind, NO_LINK, Tokens};

pub fn scan(lexer: &mut Lexer) {
    let text: &str = &lexer.translation.text;
    let bytes = text.as_bytes();
    let mut classes: Vec<String> = Vec::new();
    let mut start = past_blanks(bytes, 0);
    while let Some(boundary) = next_boundary(bytes, start) {
        let mut end = boundary + 1;
        if let Some(name) = method_name(&text[start..boundary], &classes).filter(|_| bytes[boundary] != b'}') {
            lexer.push_named(Kind::SkippedHeader, start..boundary, name);
            let has_body = bytes[boundary] == b'{';
            end = if has_body { end_of_group(bytes, boundary) } else { end };
            lexer.push(if has_body { Kind::SkippedBody } else { Kind::Semicolon }, boundary..end, NO_LINK);
        } else {
            let first = lexer.lexed.tokens.list.len();
            lexer.scan(start..end);
            match declared_class(&lexer.lexed.tokens, first) {
                Some(name) => classes.push(name.to_owned()),
                None if bytes[boundary] == b'{' => {
                    end = end_of_group(bytes, boundary);
                    lexer.scan(boundary + 1..end);
                }
                None => {}
            }
        }
        start = past_blanks(bytes, end);
    }
    lexer.scan(start..text.len());
}

/// The name of the class that the tokens from `first` on declare.
fn declared_class(tokens: &Tokens, first: usize) -> Option<&str> {
    let is_keyword = |&index: &usize| {
        matches!(tokens.kind(index), Kind::Class | Kind::Interface | Kind::Enum)
            || tokens.name(index).is_some_and(|name| name == "record")
    };
    (first..tokens.list.len()).filter(is_keyword).find_map(|index| Some(tokens.name(index + 1)?.as_str()))
}

/// `put` for `public V put(K key, V value)`, and likewise for a constructor of one of the `classes`. Nothing for a
/// record's header or an enum's constants, which look alike.
fn method_name<'a>(header: &'a str, classes: &[String]) -> Option<&'a str> {
    let is_letter = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
    // An annotation, a field's initialiser or a comment.
    let has_more = memchr::memchr3(b'@', b'=', b'/', header.as_bytes()).is_some();
    let (front, rest) = header.split_once('(').filter(|_| !has_more)?;
    let (result, name) = front.rsplit_once(' ').unwrap_or(("", front));
    let is_declared = match result.bytes().last() {
        Some(last) => (is_letter(last) || matches!(last, b'>' | b']')) && !result.ends_with("record"),
        None => classes.iter().any(|class| class == name),
    };
    let has_default_value = rest.split_once(')')?.1.trim_start().starts_with("default");
    (is_declared && !has_default_value && !name.is_empty() && name.bytes().all(is_letter)).then_some(name)
}
