//! The values of character literals, strings and text blocks. Each function is given the literal with its quotes.

use super::Flaw;
use super::unicode::escaped_unit;
use crate::ast::Literal;

pub fn character(literal: &str) -> Result<Literal, Flaw> {
    let units = unescape(literal, 1)?;
    match units[..] {
        _ if literal == "'''" => Err(Flaw::new("a quote inside quotes needs a backslash").help("write `'\\''`")),
        [unit] => Ok(Literal::Char(unit)),
        [] => Err(Flaw::new("a character literal cannot be empty").help("the empty string is `\"\"`")),
        _ => Err(Flaw::new("single quotes hold exactly one `char`").help("a string stands in double quotes")),
    }
}

pub fn string(literal: &str) -> Result<Literal, Flaw> {
    Ok(Literal::String(unescape(literal, 1)?.into()))
}

/// The indentation that all lines share goes, and so do blanks at a line's end; only then are escapes decoded.
pub fn text_block(literal: &str) -> Result<Literal, Flaw> {
    const QUOTES: usize = 3;
    let inside = &literal[QUOTES..literal.len() - QUOTES];
    let Some(content) = inside.trim_start_matches([' ', '\t', '\x0c']).strip_prefix('\n') else {
        let flaw = Flaw::new("the text of a text block starts on the line after its `\"\"\"`");
        return Err(Flaw { part: Some(0..QUOTES), ..flaw });
    };
    // Decoding the text as written places a bad escape where it stands.
    unescape(literal, QUOTES)?;
    let lines: Vec<&str> = content.split('\n').collect();
    let counted =
        lines.iter().enumerate().filter(|&(index, line)| index + 1 == lines.len() || !line.chars().all(is_blank));
    let indentation =
        counted.map(|(_, line)| line.chars().take_while(|&first| is_blank(first)).count()).min().unwrap_or(0);
    let stripped = lines.iter().map(|line| line.trim_end_matches(is_blank).chars().skip(indentation).collect());
    Ok(Literal::String(unescape(&stripped.collect::<Vec<String>>().join("\n"), 0)?.into()))
}

/// `Character.isWhitespace`.
fn is_blank(character: char) -> bool {
    let does_not_break = matches!(character, '\u{85}' | '\u{a0}' | '\u{2007}' | '\u{202f}');
    character.is_whitespace() && !does_not_break || matches!(character, '\x1c'..='\x1f')
}

pub fn unclosed(opener: &str) -> Flaw {
    match opener {
        "/*" => Flaw::new("this comment is never closed").help("end it with `*/`"),
        "'" => {
            Flaw::new("this character literal is not closed").help("end it with `'`; a backslash is written `'\\\\'`")
        }
        "\"" => Flaw::new("this string is not closed").help("end it with `\"` on the same line"),
        _ => Flaw::new("this text block is never closed").help("end it with `\"\"\"`"),
    }
}

/// The UTF-16 of `literal` without the `quotes` bytes at each end.
fn unescape(literal: &str, quotes: usize) -> Result<Vec<u16>, Flaw> {
    let mut rest = &literal[quotes..literal.len() - quotes];
    let mut units = Vec::with_capacity(rest.len());
    while let Some(backslash) = rest.find('\\') {
        units.extend(rest[..backslash].encode_utf16());
        rest = &rest[backslash..];
        let Some((unit, length)) = escape(rest) else {
            let (start, written) = (literal.len() - quotes - rest.len(), &rest[..rest.ceil_char_boundary(2)]);
            let flaw = Flaw::new(format!("`{written}` is not an escape sequence"))
                .help("for a backslash itself, write `\\\\`");
            return Err(Flaw { part: Some(start..start + written.len()), ..flaw });
        };
        units.extend(unit);
        rest = &rest[length..];
    }
    units.extend(rest.encode_utf16());
    Ok(units)
}

/// What the escape at the start of `text` stands for (nothing, if it joins two lines), and its length.
fn escape(text: &str) -> Option<(Option<u16>, usize)> {
    let byte = match *text.as_bytes().get(1)? {
        b'b' => 8,
        b't' => b'\t',
        b'n' => b'\n',
        b'f' => 12,
        b'r' => b'\r',
        b's' => b' ',
        itself @ (b'"' | b'\'' | b'\\') => itself,
        b'\n' => return Some((None, 2)),
        b'u' => {
            let (unit, length) = escaped_unit(text).filter(|&(unit, _)| char::from_u32(unit.into()).is_none())?;
            return Some((Some(unit), length));
        }
        first @ b'0'..=b'7' => {
            let most = if first <= b'3' { 3 } else { 2 };
            let digits = text.bytes().skip(1).take(most).take_while(|digit| (b'0'..=b'7').contains(digit)).count();
            return Some((u16::from_str_radix(&text[1..=digits], 8).ok(), 1 + digits));
        }
        _ => return None,
    };
    Some((Some(byte.into()), 2))
}
