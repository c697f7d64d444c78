//! Which characters make a name, and what to say of one that has no place in Java.

use std::borrow::Cow;

use chumsky::text::Char;

use super::Flaw;

#[inline]
pub fn is_identifier_start(character: char) -> bool {
    if character.is_ascii() {
        return character.is_ascii_alphabetic() || matches!(character, '_' | '$');
    }
    let is_currency = matches!(character, '¢'..='¥' | '\u{20a0}'..='\u{20bf}');
    let is_connector = matches!(character, '‿' | '⁀' | '＿');
    character.is_ident_start() || is_currency || is_connector
}

/// Asked of most characters of every file, so the common answer comes first.
#[inline]
pub fn is_identifier_part(character: char) -> bool {
    match character {
        ' '..='~' => character.is_ascii_alphanumeric() || matches!(character, '_' | '$'),
        _ => is_rarer_identifier_part(character),
    }
}

fn is_rarer_identifier_part(character: char) -> bool {
    let continues = !character.is_ascii() && character != '·' && character.is_ident_continue();
    is_identifier_start(character) || continues || is_ignorable(character)
}

/// Java lets these stand inside a name, where they do not count.
fn is_ignorable(character: char) -> bool {
    matches!(character, '\0'..='\x08' | '\x0e'..='\x1b' | '\x7f'..='\u{9f}' | '\u{ad}' | '\u{feff}')
        || matches!(character, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2064}')
}

pub fn without_ignorable(word: &str) -> Cow<'_, str> {
    if word.bytes().all(|byte| byte.is_ascii_graphic()) { word.into() } else { word.replace(is_ignorable, "").into() }
}

pub fn looks_blank(character: char) -> bool {
    character.is_whitespace() || is_ignorable(character)
}

pub fn foreign(character: char) -> Flaw {
    let code = format!("U+{:04X}", u32::from(character));
    let pasted = |name: &str, plain: &str| {
        let shown = if looks_blank(character) { String::new() } else { format!(" `{character}`") };
        Flaw::new(format!("{name}{shown} ({code}) is not allowed here"))
            .help(format!("it may have been pasted from a PDF or a web page; type {plain} instead"))
    };
    match character {
        '“' | '”' | '„' => pasted("the curly quote", "a straight `\"`"),
        '‘' | '’' | '‚' => pasted("the curly quote", "a straight `'`"),
        '\u{a0}' | '\u{202f}' | '\u{2007}' => pasted("a non-breaking space", "an ordinary space"),
        '\u{200b}' => pasted("a zero-width space", "nothing"),
        '\u{feff}' => pasted("a byte-order mark", "nothing"),
        '–' => pasted("the en dash", "`-`"),
        '—' => pasted("the em dash", "`-`"),
        '−' | '‐' | '‑' => pasted("the typographic minus sign", "`-`"),
        '×' | '∗' => pasted("the multiplication sign", "`*`"),
        '÷' => pasted("the division sign", "`/`"),
        '≤' => pasted("the sign", "`<=`"),
        '≥' => pasted("the sign", "`>=`"),
        '≠' => pasted("the sign", "`!=`"),
        '…' => pasted("the ellipsis", "`...`"),
        '\u{37e}' | '；' => pasted("the look-alike of a semicolon", "`;`"),
        _ if character.is_whitespace() => pasted("an unusual space", "an ordinary space"),
        _ if looks_blank(character) || character.is_control() => pasted("an invisible character", "nothing"),
        '#' => Flaw::new("the character `#` is not allowed here").help("a comment starts with `//`"),
        _ => Flaw::new(format!("the character `{character}` ({code}) is not allowed here")),
    }
}
