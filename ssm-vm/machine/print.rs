//! What traps 0 and 1 print, for both engines.
//!
//! The jars print Java's UTF-16, so a program may give trap 1 a character in two halves: 55357 and then 56832 print
//! one U+1F600. A half without its partner prints as U+FFFD.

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
        let mut held = None;
        match (trap, self.state.high_surrogate, word) {
            (Trap::PrintCharacter, Some(high), 0xdc00..=0xdfff) => {
                text.extend(char::decode_utf16([high, word as u16]).flatten());
            }
            (_, high, _) => {
                text.extend(high.map(|_| char::REPLACEMENT_CHARACTER));
                match (trap, word) {
                    (Trap::PrintCharacter, 0xd800..=0xdbff) => held = Some(word as u16),
                    (Trap::PrintCharacter, _) => text.push(character(word)),
                    _ => {
                        let ending = if self.settings.kind == MachineKind::Radboud { "" } else { "\n" };
                        let _ = write!(text, "{word}{ending}");
                    }
                }
            }
        }
        self.print(host, self.state.stream, text)?;
        self.state.high_surrogate = held;
        Ok(())
    }

    /// Stops waiting for the second half of a character.
    pub(crate) fn print_lone_surrogate(&mut self, host: &mut dyn Host) -> Result<(), Stop> {
        if self.state.high_surrogate.is_some() {
            self.print(host, self.state.stream, "\u{fffd}")?;
            self.state.high_surrogate = None;
        }
        Ok(())
    }

    pub(crate) fn select_stream(&mut self, host: &mut dyn Host, stream: Stream) -> Result<(), Stop> {
        if stream != self.state.stream {
            self.print_lone_surrogate(host)?;
            self.state.stream = stream;
        }
        Ok(())
    }

    /// Prints all of `text`, or none if that would pass the limit.
    pub(crate) fn print(&mut self, host: &mut dyn Host, stream: Stream, text: &str) -> Result<(), Stop> {
        let total = self.state.output_bytes + text.len() as u64;
        if total > self.settings.limits.output_bytes {
            return Err(Stop::Limit(Limit::Output));
        }
        host.write(stream, text)?;
        self.state.output_bytes = total;
        Ok(())
    }
}

pub(crate) fn character(code: Word) -> char {
    char::from_u32(code as u32).unwrap_or(char::REPLACEMENT_CHARACTER)
}
