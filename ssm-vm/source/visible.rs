//! The characters that cannot be seen, which a message must name or escape.

/// Whether the character leaves a mark on the screen.
pub fn is_visible(character: char) -> bool {
    let is_format = matches!(character, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}')
        || matches!(character, '\u{2060}'..='\u{206f}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}');
    !(character.is_control() || character.is_whitespace() || is_format)
}
