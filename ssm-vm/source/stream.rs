//! The reader in streaming form, for a running program's standard input.
//!
//! It hands on each line as soon as that has arrived, so a dialogue at the terminal works.

use std::io::{self, BufRead, Read};

use super::decode::{CONTROL_Z, Encoding, announced_encoding};

/// Yields the bytes of `source` as UTF-8 with `\n` line ends, by the rules of [`super::decode`].
pub struct TextStream<R> {
    source: R,
    /// `None` until the first bytes have told.
    encoding: Option<Encoding>,
    /// Read from the source and not yet decoded: the first bytes, or the start of a character.
    raw: Vec<u8>,
    ready: Vec<u8>,
    taken: usize,
    previous: char,
    has_ended: bool,
}

impl<R: Read> TextStream<R> {
    pub fn new(source: R) -> TextStream<R> {
        let (raw, ready) = (Vec::new(), Vec::new());
        TextStream { source, encoding: None, raw, ready, taken: 0, previous: '\n', has_ended: false }
    }

    fn refill(&mut self) -> io::Result<()> {
        let mut chunk = [0; 8192];
        let length = match self.source.read(&mut chunk) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => return Ok(()),
            result => result?,
        };
        self.has_ended = length == 0;
        self.raw.extend(&chunk[..length]);
        self.ready.clear();
        self.taken = 0;
        let text = self.decode_raw();
        text.chars().for_each(|character| self.hand_on(character));
        Ok(())
    }

    fn decode_raw(&mut self) -> String {
        let may_tell_more = matches!(self.raw[..], [0xef, 0xbb]) || matches!(self.raw[..], [one] if one != b'\n');
        if self.encoding.is_none() && may_tell_more && !self.has_ended {
            return String::new();
        }
        let encoding = *self.encoding.get_or_insert_with(|| {
            let (encoding, mark) = announced_encoding(&self.raw).unwrap_or((Encoding::Narrow, 0));
            self.raw.drain(..mark);
            encoding
        });
        let whole = self.raw.len() - if self.has_ended { 0 } else { encoding.unfinished_length(&self.raw) };
        encoding.decode(self.raw.drain(..whole).collect())
    }

    /// A Ctrl-Z is held back until it proves not to be the last character.
    fn hand_on(&mut self, character: char) {
        if self.previous == CONTROL_Z {
            self.ready.push(CONTROL_Z as u8);
        }
        match character {
            CONTROL_Z => {}
            '\n' if self.previous == '\r' => {}
            '\r' => self.ready.push(b'\n'),
            _ => self.ready.extend(character.encode_utf8(&mut [0; 4]).bytes()),
        }
        self.previous = character;
    }
}

impl<R: Read> BufRead for TextStream<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        while self.taken == self.ready.len() && !self.has_ended {
            self.refill()?;
        }
        Ok(&self.ready[self.taken..])
    }

    fn consume(&mut self, amount: usize) {
        self.taken += amount;
    }
}

impl<R: Read> Read for TextStream<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.fill_buf()?.read(buffer)?;
        self.consume(length);
        Ok(length)
    }
}

#[cfg(test)]
mod tests {
    use super::super::decode::tests::{CLEAN, saved_forms};
    use super::*;

    #[test]
    fn every_saved_form_streams_as_the_clean_text_wherever_it_is_split() {
        for form in saved_forms() {
            for split in 0..form.len() {
                let (first, rest) = form.split_at(split);
                assert_eq!(io::read_to_string(TextStream::new(first.chain(rest))).unwrap(), CLEAN, "{form:?} {split}");
            }
        }
    }

    #[test]
    fn a_surrogate_pair_may_be_split() {
        let form: Vec<u8> = "\u{feff}a😀".encode_utf16().flat_map(u16::to_le_bytes).collect();
        for (first, rest) in (0..form.len()).map(|split| form.split_at(split)) {
            assert_eq!(io::read_to_string(TextStream::new(first.chain(rest))).unwrap(), "a😀");
        }
    }

    #[test]
    fn a_line_is_handed_on_without_waiting_for_more() {
        let mut source = b"\n".chain(&b"later"[..]);
        assert_eq!(TextStream::new(&mut source).fill_buf().unwrap(), b"\n");
        assert_eq!(io::read_to_string(source).unwrap(), "later");
    }
}
