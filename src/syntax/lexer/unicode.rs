//! Unicode escapes. Java replaces each `\uXXXX` before it looks for tokens, so we do too, and remember the way back.

use std::borrow::Cow;
use std::ops::Range;

pub struct Translation<'a> {
    /// Half a surrogate pair is no `char`: it stays an escape, which the decoder of strings takes.
    pub text: Cow<'a, str>,
    /// Where in `text` a `\u` lacks its digits.
    pub malformed: Vec<Range<usize>>,
    /// The same places in `text` and in the file: the start, and the end of each escape.
    anchors: Vec<(usize, usize)>,
}

impl<'a> Translation<'a> {
    /// `source` starts at the offset `base` of its file.
    pub fn new(source: &'a str, base: usize) -> Translation<'a> {
        let (mut malformed, mut anchors) = (Vec::new(), vec![(0, base)]);
        let mut text = String::new();
        let (mut copied, mut next) = (0, 0);
        while let Some(start) = memchr::memchr(b'\\', &source.as_bytes()[next..]).map(|distance| next + distance) {
            let rest = &source[start..];
            next = start + if rest.starts_with("\\\\") { 2 } else { 1 };
            if let Some((character, length)) = escaped_character(rest) {
                text += &source[copied..start];
                text.push(character);
                (copied, next) = (start + length, start + length);
                anchors.push((text.len(), base + copied));
            } else if rest.starts_with("\\u") && escaped_unit(rest).is_none() {
                let place = text.len() + start - copied;
                malformed.push(place..place + 2);
            }
        }
        let text = if copied == 0 { source.into() } else { (text + &source[copied..]).into() };
        Translation { text, malformed, anchors }
    }

    pub fn in_file(&self, offset: usize) -> usize {
        let (in_text, in_file) = match self.anchors[..] {
            [start] => start,
            _ => self.anchors[self.anchors.partition_point(|&(in_text, _)| in_text <= offset) - 1],
        };
        in_file + (offset - in_text)
    }
}

/// The code unit of the escape that `text` starts with, and the escape's length.
pub fn escaped_unit(text: &str) -> Option<(u16, usize)> {
    let rest = text.strip_prefix("\\u")?.trim_start_matches('u');
    let digits = rest.get(..4).filter(|digits| digits.bytes().all(|digit| digit.is_ascii_hexdigit()))?;
    Some((u16::from_str_radix(digits, 16).ok()?, text.len() - rest.len() + 4))
}

fn escaped_character(text: &str) -> Option<(char, usize)> {
    let (first, length) = escaped_unit(text)?;
    if let Some(character) = char::from_u32(first.into()) {
        return Some((character, length));
    }
    let (second, more) = escaped_unit(&text[length..])?;
    Some((char::decode_utf16([first, second]).next()?.ok()?, length + more))
}
