//! From bytes as people's editors and shells save them, to text whose lines end in `\n`.
//!
//! A byte-order mark decides the encoding. Without one, zeros in every other byte mean UTF-16; anything else is UTF-8
//! if it can be, and Windows-1252 if not. CRLF and CR become `\n`, and a final Ctrl-Z is dropped.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

pub const MAX_SOURCE_BYTES: usize = 64 << 20;
pub(super) const CONTROL_Z: char = '\x1a';
/// How much of a file is looked at to tell what it is.
const SAMPLE_BYTES: usize = 1024;

/// The text that `bytes` stand for.
pub fn decode(bytes: Vec<u8>) -> String {
    let mut text = match announced_encoding(&bytes) {
        Some((encoding, mark)) if encoding != UTF_8 => encoding.decode_without_bom_handling(&bytes[mark..]).0.into(),
        Some((_, mark)) => decode_narrow(bytes[mark..].to_vec()),
        None => decode_narrow(bytes),
    };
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
pub(super) fn decode_narrow(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap_or_else(|error| {
        let lines = error.as_bytes().split_inclusive(|&byte| byte == b'\n');
        lines
            .map(|line| {
                str::from_utf8(line).map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(line).0, Into::into)
            })
            .collect()
    })
}

/// The encoding that the first bytes give away, and the length of its byte-order mark.
pub(super) fn announced_encoding(bytes: &[u8]) -> Option<(&'static Encoding, usize)> {
    Encoding::for_bom(bytes).or_else(|| {
        let pairs = || bytes.chunks_exact(2).take(SAMPLE_BYTES / 2);
        let is_high_byte = |side: usize| {
            let latin = pairs().filter(|pair| pair[side] == 0).count();
            2 * latin > pairs().count() && pairs().all(|pair| pair != [0, 0])
        };
        [(UTF_16LE, 1), (UTF_16BE, 0)].into_iter().find(|&(_, side)| is_high_byte(side)).map(|(found, _)| (found, 0))
    })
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
        let mut forms = vec![WINDOWS_1252.encode(&windows).0.into_owned()];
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
