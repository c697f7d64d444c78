//! What traps 0 and 1 print, on every engine.
//!
//! The jars print Java's UTF-16, so a program may give trap 1 a character in two halves: 55357 and then 56832 print
//! one U+1F600. A half without its partner prints as `?`, as it does there.

use std::fmt::Write;

use ssm_assembly::instruction::Word;
use ssm_assembly::trap::Trap;

use crate::host::{Host, Stream};
use crate::{Limit, Machine, MachineKind, Stop};

impl Machine {
    /// Does trap 0 or trap 1 for `word`. `text` is a buffer, which the caller may use again.
    pub(crate) fn print_word(
        &mut self,
        host: &mut dyn Host,
        trap: Trap,
        word: Word,
        text: &mut String,
    ) -> Result<(), Stop> {
        text.clear();
        let (stream, mut held) = (self.state.stream, None);
        match (trap, self.state.high_surrogates[stream as usize], word) {
            (Trap::PrintCharacter, Some(high), 0xdc00..=0xdfff) => {
                text.extend(char::decode_utf16([high, word as u16]).flatten());
            }
            (_, high, _) => {
                text.extend(high.map(|_| '?'));
                match (trap, word) {
                    (Trap::PrintCharacter, 0xd800..=0xdbff) => held = Some(word as u16),
                    (Trap::PrintCharacter, 0xdc00..=0xdfff) => text.push('?'),
                    (Trap::PrintCharacter, _) => text.push(character(word)),
                    _ => {
                        let ending = if self.settings.kind == MachineKind::Radboud { "" } else { "\n" };
                        let _ = write!(text, "{word}{ending}");
                    }
                }
            }
        }
        self.print(host, stream, text)?;
        self.state.high_surrogates[stream as usize] = held;
        Ok(())
    }

    pub(crate) fn print_byte(&mut self, host: &mut dyn Host, byte: u8) -> Result<(), Stop> {
        let stream = self.state.stream;
        self.emit(stream, 1, || host.write_byte(stream, byte))
    }

    pub(crate) fn print(&mut self, host: &mut dyn Host, stream: Stream, text: &str) -> Result<(), Stop> {
        self.emit(stream, text.len(), || host.write(stream, text))
    }

    /// Writes all of the bytes, or none if that would pass the limit.
    fn emit(&mut self, stream: Stream, bytes: usize, write: impl FnOnce() -> Result<(), Stop>) -> Result<(), Stop> {
        if self.state.is_closed[stream as usize] {
            return Ok(());
        }
        let total = self.state.output_bytes + bytes as u64;
        if total > self.settings.limits.output_bytes {
            return Err(Stop::Limit(Limit::Output));
        }
        write()?;
        self.state.output_bytes = total;
        Ok(())
    }
}

pub(crate) fn character(code: Word) -> char {
    char::from_u32(code as u32).unwrap_or(char::REPLACEMENT_CHARACTER)
}
