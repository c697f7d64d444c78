//! From bytes as people's editors and shells save them, to text whose lines end in `\n`.
//!
//! A byte-order mark decides the encoding. Without one, zeros in every other byte mean UTF-16; anything else is UTF-8
//! if it can be, and Windows-1252 if not. CRLF and CR become `\n`, and a final Ctrl-Z is dropped.

pub const MAX_SOURCE_BYTES: usize = 64 << 20;
pub(super) const CONTROL_Z: char = '\x1a';
/// How much of a file is looked at to tell what it is.
const SAMPLE_BYTES: usize = 1024;

/// Windows-1252 is Latin-1, but for the bytes from 0x80 to 0x9f.
pub(super) const WINDOWS_PUNCTUATION: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', '\u{90}', '‘', '’',
    '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Encoding {
    /// UTF-8 or Windows-1252.
    Narrow,
    Utf16 {
        is_big_endian: bool,
    },
}

impl Encoding {
    pub fn decode(self, bytes: Vec<u8>) -> String {
        let Encoding::Utf16 { is_big_endian } = self else { return decode_narrow(bytes) };
        let (whole, unfinished) = bytes.split_at(bytes.len() - self.unfinished_length(&bytes));
        let units: Vec<u16> = whole.as_chunks().0.iter().map(|&pair| utf16_unit(pair, is_big_endian)).collect();
        String::from_utf16_lossy(&units) + if unfinished.is_empty() { "" } else { "\u{fffd}" }
    }

    /// How many of the last bytes begin a character whose rest has yet to come.
    pub fn unfinished_length(self, bytes: &[u8]) -> usize {
        let Encoding::Utf16 { is_big_endian } = self else { return unfinished_length(bytes) };
        let (pairs, odd_byte) = bytes.as_chunks();
        let is_high_surrogate = |&pair: &[u8; 2]| (0xd800..0xdc00).contains(&utf16_unit(pair, is_big_endian));
        odd_byte.len() + if pairs.last().is_some_and(is_high_surrogate) { 2 } else { 0 }
    }
}

/// How many of the last bytes begin a UTF-8 character whose rest has yet to come.
pub fn unfinished_length(bytes: &[u8]) -> usize {
    let is_unfinished = |tail| str::from_utf8(tail).is_err_and(|error| error.error_len().is_none());
    (1..=bytes.len().min(3)).find(|length| is_unfinished(&bytes[bytes.len() - length..])).unwrap_or(0)
}

fn utf16_unit(pair: [u8; 2], is_big_endian: bool) -> u16 {
    if is_big_endian { u16::from_be_bytes(pair) } else { u16::from_le_bytes(pair) }
}

/// The text that `bytes` stand for.
pub fn decode(mut bytes: Vec<u8>) -> String {
    let (encoding, mark) = announced_encoding(&bytes).unwrap_or((Encoding::Narrow, 0));
    bytes.drain(..mark);
    let mut text = encoding.decode(bytes);
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    let before_blank_end = text.trim_end_matches('\n');
    if before_blank_end.ends_with(CONTROL_Z) {
        text.truncate(before_blank_end.trim_end_matches(CONTROL_Z).len());
    }
    text
}

/// Judges line by line, since one line pasted from elsewhere should not spoil the others.
fn decode_narrow(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap_or_else(|error| {
        let windows = |&byte: &u8| match byte {
            0x80..0xa0 => WINDOWS_PUNCTUATION[usize::from(byte - 0x80)],
            _ => char::from(byte),
        };
        let lines = error.as_bytes().split_inclusive(|&byte| byte == b'\n');
        lines
            .map(|line| str::from_utf8(line).map_or_else(|_| line.iter().map(windows).collect(), str::to_owned))
            .collect()
    })
}

/// The encoding that the first bytes give away, and the length of its byte-order mark.
pub(super) fn announced_encoding(bytes: &[u8]) -> Option<(Encoding, usize)> {
    let pairs = || bytes.chunks_exact(2).take(SAMPLE_BYTES / 2);
    let is_mostly_zero = |side: usize| {
        let zeros = pairs().filter(|pair| pair[side] == 0).count();
        2 * zeros > pairs().count() && pairs().all(|pair| pair != [0, 0])
    };
    let utf16 = |is_big_endian| Encoding::Utf16 { is_big_endian };
    match bytes {
        [0xef, 0xbb, 0xbf, ..] => Some((Encoding::Narrow, 3)),
        [0xff, 0xfe, ..] => Some((utf16(false), 2)),
        [0xfe, 0xff, ..] => Some((utf16(true), 2)),
        _ if is_mostly_zero(1) => Some((utf16(false), 0)),
        _ if is_mostly_zero(0) => Some((utf16(true), 0)),
        _ => None,
    }
}

/// What `bytes` are if they are no text, such as "a PDF, not plain text".
pub fn binary_kind(bytes: &[u8]) -> Option<&'static str> {
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    // A stray zero in a comment or a string does not make a file binary.
    let controls = sample.iter().filter(|&&byte| byte < b'\t' || (0x0e..0x1a).contains(&byte)).count();
    match sample {
        [0xca, 0xfe, 0xba, 0xbe, ..] => Some("a compiled .class file; give the .java file instead"),
        [b'P', b'K', 3, 4, ..] => Some("an archive (.jar, .zip or .docx), not plain text"),
        [b'%', b'P', b'D', b'F', b'-', ..] => Some("a PDF, not plain text"),
        _ if 20 * controls > sample.len() && announced_encoding(sample).is_none() => Some("a binary file, not text"),
        _ => None,
    }
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;

    pub const CLEAN: &str = "café “x”\n\tb\n";

    /// [`CLEAN`] as it may be saved.
    pub fn saved_forms() -> Vec<Vec<u8>> {
        let windows = CLEAN.replace('\n', "\r\n");
        let marked = format!("\u{feff}{windows}");
        let mut forms = vec![b"caf\xe9 \x93x\x94\r\n\tb\r\n".to_vec()];
        for text in [CLEAN, &windows, &marked, &CLEAN.replace('\n', "\r"), &format!("{windows}\x1a")] {
            forms.push(text.into());
            forms.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
            forms.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
        }
        forms
    }

    #[test]
    fn every_saved_form_reads_as_the_clean_text() {
        for form in saved_forms() {
            assert_eq!(binary_kind(&form), None, "{form:?}");
            assert_eq!(decode(form.clone()), CLEAN, "{form:?}");
        }
    }
}
