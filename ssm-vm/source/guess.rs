//! Whether reading a file as Windows-1252 was a good guess.
//!
//! In Western text the letters beyond ASCII stand alone, or beside others of the same language: `Größe`, `ação`. Text in
//! another script comes out as rows that no language has: `Γειά` reads as `ÃåéÜ`, and `你好` as `ÄãºÃ`.

use std::ops::Range;

use super::decode::{Encoding, WINDOWS_PUNCTUATION, announced_encoding};

/// German and Nordic, French and Dutch, Spanish and Catalan, Portuguese, Italian, Icelandic, and the usual signs.
const ALPHABETS: [&str; 7] =
    ["äöüßåæøéšž", "àâæçéèêëîïôœùûüÿ", "áéíóúüñàèòïç", "áàâãçéêíóôõú", "àèéìòù", "áéíóúýþðæö", "€£¥¢§°©®²³×÷±¼½¾µ"];
const PUNCTUATION: &str = "«»“”„‘’–—…¿¡\u{a0}";
/// What Windows-1252 leaves unassigned, and the `ƒ` with which Shift JIS starts every katakana.
const NEVER_WESTERN: &str = "\u{81}\u{8d}\u{8f}\u{90}\u{9d}ƒ";

/// Whether [`super::decode`] reads some of `bytes` as Windows-1252.
pub fn is_guessed(bytes: &[u8]) -> bool {
    str::from_utf8(bytes).is_err() && !matches!(announced_encoding(bytes), Some((Encoding::Utf16 { .. }, _)))
}

/// The rows of guessed characters in `text`, unless on the whole they look Western.
pub fn doubtful_characters(text: &str) -> Vec<Range<usize>> {
    let is_from_guess = |letter: char| ('\u{80}'..='\u{ff}').contains(&letter) || WINDOWS_PUNCTUATION.contains(&letter);
    let mut rows: Vec<Range<usize>> = Vec::new();
    for (start, letter) in text.match_indices(is_from_guess) {
        match rows.last_mut() {
            Some(row) if row.end == start => row.end += letter.len(),
            _ => rows.push(start..start + letter.len()),
        }
    }
    let foreign = rows.iter().filter(|&row| !looks_western(&text[row.clone()]));
    if 3 * foreign.map(Range::len).sum::<usize>() > rows.iter().map(Range::len).sum() { rows } else { Vec::new() }
}

fn looks_western(row: &str) -> bool {
    let is_one_character = row.trim_start_matches(|letter| row.starts_with(letter)).is_empty();
    let is_in = |alphabet: &&str| {
        row.to_lowercase().chars().all(|letter| alphabet.contains(letter) || PUNCTUATION.contains(letter))
    };
    !row.contains(|letter| NEVER_WESTERN.contains(letter)) && (is_one_character || ALPHABETS.iter().any(is_in))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn western_text_raises_no_doubt() {
        for text in ["Größe: ÄÖÜäöüß", "ação, «été»", "¿áéíóú?", "þýðing", "pääsy 20°C ···· £¥€", "µs", "é and Γειά"]
        {
            assert_eq!(doubtful_characters(text), [], "{text}");
        }
    }

    #[test]
    fn other_scripts_do() {
        // Greek, Russian, Chinese, Japanese katakana and Korean, each in its code page.
        let texts: [&[u8]; 5] = [
            b"\xc3\xe5\xe9\xdc",
            b"\xcf\xf0\xe8\xe2\xe5\xf2",
            b"\xc4\xe3\xba\xc3",
            b"\x83e\x83X\x83g",
            b"\xbe\xc8\xb3\xe7",
        ];
        for bytes in texts {
            assert!(is_guessed(bytes) && !doubtful_characters(&crate::decode(bytes.into())).is_empty(), "{bytes:?}");
        }
    }
}
