//! Keeps a user's text from being read as HTML or XML.

use super::printable;

/// One line of text, safe between tags and in a quoted attribute.
pub fn escape_markup(line: &str) -> String {
    let mut escaped = String::with_capacity(line.len());
    for character in printable(line).chars() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\'' => escaped.push_str("&#39;"),
            // XML has no way to write these.
            '\u{fffe}' | '\u{ffff}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(character),
        }
    }
    escaped
}
