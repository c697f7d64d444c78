//! The reader in streaming form, for a running program's standard input.
//!
//! It hands on each line as soon as that has arrived, so a dialogue at the terminal works.

use std::io::{self, BufRead, Read};

use encoding_rs::{Decoder, UTF_8};

use super::decode::{CONTROL_Z, announced_encoding, decode_narrow};

/// Yields the bytes of `source` as UTF-8 with `\n` line ends, by the rules of [`super::decode`].
pub struct TextStream<R> {
    source: R,
    form: Form,
    /// Read from the source and not yet decoded: the first bytes, or the start of a character.
    raw: Vec<u8>,
    ready: Vec<u8>,
    taken: usize,
    previous: char,
    has_ended: bool,
}

enum Form {
    Unknown,
    Narrow,
    Wide(Decoder),
}

impl<R: Read> TextStream<R> {
    pub fn new(source: R) -> TextStream<R> {
        let (raw, ready) = (Vec::new(), Vec::new());
        TextStream { source, form: Form::Unknown, raw, ready, taken: 0, previous: '\n', has_ended: false }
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
        match &mut self.form {
            Form::Unknown => {
                let may_tell_more =
                    matches!(self.raw[..], [0xef, 0xbb]) || matches!(self.raw[..], [one] if one != b'\n');
                if may_tell_more && !self.has_ended {
                    return String::new();
                }
                let (encoding, mark) = announced_encoding(&self.raw).unwrap_or((UTF_8, 0));
                self.raw.drain(..mark);
                self.form = if encoding == UTF_8 {
                    Form::Narrow
                } else {
                    Form::Wide(encoding.new_decoder_without_bom_handling())
                };
                self.decode_raw()
            }
            Form::Narrow => {
                let whole = self.raw.len() - if self.has_ended { 0 } else { unfinished_length(&self.raw) };
                decode_narrow(self.raw.drain(..whole).collect())
            }
            Form::Wide(decoder) => {
                let mut text = String::with_capacity(2 * self.raw.len() + 16);
                let (_, read, _) = decoder.decode_to_string(&self.raw, &mut text, self.has_ended);
                self.raw.drain(..read);
                text
            }
        }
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

/// How many of the last bytes begin a UTF-8 character whose rest has yet to come.
fn unfinished_length(bytes: &[u8]) -> usize {
    let is_unfinished = |tail| str::from_utf8(tail).is_err_and(|error| error.error_len().is_none());
    (1..=bytes.len().min(3)).find(|length| is_unfinished(&bytes[bytes.len() - length..])).unwrap_or(0)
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
    fn a_line_is_handed_on_without_waiting_for_more() {
        let mut source = b"\n".chain(&b"later"[..]);
        assert_eq!(TextStream::new(&mut source).fill_buf().unwrap(), b"\n");
        assert_eq!(io::read_to_string(source).unwrap(), "later");
    }
}
