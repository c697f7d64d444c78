//! Finds braces and semicolons without making tokens, which is many times quicker than lexing.

use memchr::{memchr, memmem};

/// The offset after the first `}` from `from` on that closes a `{` at the top level of `text`.
pub fn end_of_top_level_group(text: &str, from: usize) -> Option<usize> {
    let (text, mut end) = (text.as_bytes(), 0);
    while end < from {
        let found = next_boundary(text, end)?;
        end = if text[found] == b'{' { end_of_group(text, found) } else { found + 1 };
    }
    text[..end].ends_with(b"}").then_some(end)
}

/// The offset after the brace that closes the one at `open`.
pub fn end_of_group(text: &[u8], open: usize) -> usize {
    let (mut depth, mut next) = (1, open + 1);
    while depth > 0 {
        let Some(found) = next_boundary(text, next) else { return text.len() };
        depth += i32::from(text[found] == b'{') - i32::from(text[found] == b'}');
        next = found + 1;
    }
    next
}

/// The first brace or semicolon from `at` on that is in no comment and no literal.
pub fn next_boundary(text: &[u8], mut at: usize) -> Option<usize> {
    loop {
        at += text.get(at..)?.iter().position(|&byte| MATTERS[usize::from(byte)])?;
        at = match text[at] {
            b'/' => past_comment(text, at).unwrap_or(at + 1),
            b'"' if text[at..].starts_with(b"\"\"\"") => past_literal(text, at + 3, b"\"\"\""),
            quote @ (b'"' | b'\'') => past_literal(text, at + 1, &[quote]),
            _ => return Some(at),
        };
    }
}

/// For each byte, whether it is a boundary or may start a comment or a literal.
static MATTERS: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0);
    while byte < table.len() {
        table[byte] = matches!(byte as u8, b'{' | b'}' | b';' | b'/' | b'"' | b'\'');
        byte += 1;
    }
    table
};

/// The first offset from `at` on that is neither white space nor in a comment.
pub fn past_blanks(text: &[u8], mut at: usize) -> usize {
    loop {
        at = text.len() - text[at..].trim_ascii_start().len();
        let Some(end) = past_comment(text, at) else { return at };
        at = end;
    }
}

fn past_comment(text: &[u8], at: usize) -> Option<usize> {
    let length = match &text[at..] {
        [b'/', b'/', rest @ ..] => memchr(b'\n', rest).map(|length| length + "//".len()),
        [b'/', b'*', rest @ ..] => memmem::find(rest, b"*/").map(|length| length + "/**/".len()),
        _ => return None,
    };
    Some(length.map_or(text.len(), |length| at + length))
}

fn past_literal(text: &[u8], mut at: usize, closer: &[u8]) -> usize {
    while at < text.len() && !(text[at] == closer[0] && text[at..].starts_with(closer)) {
        at += if text[at] == b'\\' { 2 } else { 1 };
    }
    at + closer.len()
}
