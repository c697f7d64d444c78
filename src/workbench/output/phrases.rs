//! Lists, sets and counts as text.

pub fn joined(parts: impl IntoIterator<Item = impl ToString>, separator: &str) -> String {
    parts.into_iter().map(|part| part.to_string()).collect::<Vec<_>>().join(separator)
}

/// `{a, b}`, or `∅`.
pub fn set_of(members: impl IntoIterator<Item = impl ToString>) -> String {
    let members = joined(members, ", ");
    if members.is_empty() { "∅".to_owned() } else { format!("{{{members}}}") }
}

/// The symbols apart by spaces, or `ε`.
pub fn string_of(symbols: impl IntoIterator<Item = impl ToString>) -> String {
    let symbols = joined(symbols, " ");
    if symbols.is_empty() { "ε".to_owned() } else { symbols }
}

/// `1 state`, `2 states`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
