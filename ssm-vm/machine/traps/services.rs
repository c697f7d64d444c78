//! Traps 230 and up, which ask the host for more than a word. They leave their operands on the stack and replace the
//! default on top, so a stock machine, which skips them, carries on with that.
//!
//! A text is an address and a length, with a UTF-16 unit in each word.

use ssm_assembly::instruction::Word;
use ssm_assembly::trap::Trap;

use crate::arithmetic::{self, Bits};
use crate::host::Fact;
use crate::step::Execution;
use crate::{Fault, Observer, Stop};

/// No name of a file or a time zone has more UTF-16 units.
const LONGEST_NAME: Word = 4096;
const LONGEST_ABBREVIATION: usize = 16;

impl<O: Observer> Execution<'_, O> {
    pub(super) fn service_trap(&mut self, trap: Trap) -> Result<(), Stop> {
        let count = trap.words().map_or(0, |(popped, _)| popped);
        let operands = (0..count).rev().map(|depth| self.peek(depth)).collect::<Result<Vec<Word>, _>>()?;
        let result = match (trap, &operands[..]) {
            (Trap::Sleep, &[low, high]) => return self.host.sleep(arithmetic::join(low, high).max(0)),
            (Trap::CloseStream, _) => {
                self.machine.state.is_closed[self.machine.state.stream as usize] = true;
                return Ok(());
            }
            (Trap::PrintByte, &[byte, _]) => self.machine.print_byte(self.host, byte as u8).map(|()| 1)?,
            (Trap::HostFact, &[fact, buffer, room, _]) => {
                let text = Fact::from_word(fact).and_then(self.host.computer().fact);
                text.map_or(Ok(-1), |text| self.offer_text(&text, buffer, room))?
            }
            (Trap::ZoneTime, &[name, length, low, high, buffer, _]) => {
                let zone = self.read_name(name, length)?.unwrap_or_default();
                self.store_zone_time(&zone, arithmetic::join(low, high), buffer)?
            }
            _ => self.file_trap(trap, &operands)?,
        };
        Ok(self.replace(if trap == Trap::FileSeek { 2 } else { 1 }, result)?)
    }

    fn store_zone_time(&mut self, zone: &str, second: i64, buffer: Word) -> Result<Bits, Fault> {
        let Some(time) = (self.host.computer().zone_time)(zone, second) else { return Ok(-1) };
        let letters: Vec<Word> = time.abbreviation.encode_utf16().take(LONGEST_ABBREVIATION).map(Word::from).collect();
        let length = letters.len() as Bits;
        self.write_all(buffer, [time.offset, time.is_daylight_saving.into()].into_iter().chain(letters))?;
        Ok(length)
    }

    /// `None` if it is too long to be a name.
    pub(super) fn read_name(&mut self, address: Word, length: Word) -> Result<Option<String>, Fault> {
        if length > LONGEST_NAME {
            return Ok(None);
        }
        let units = (0..length).map(|index| self.read(address.wrapping_add(index)).map(|unit| unit as u16));
        Ok(Some(String::from_utf16_lossy(&units.collect::<Result<Vec<_>, _>>()?)))
    }

    /// Stores as much of `text` as fits, and gives its whole length, so that the program can ask again with more room.
    pub(super) fn offer_text(&mut self, text: &str, buffer: Word, room: Word) -> Result<Bits, Fault> {
        self.write_all(buffer, text.encode_utf16().take(room.max(0) as usize).map(Word::from))?;
        Ok(text.encode_utf16().count() as Bits)
    }
}
