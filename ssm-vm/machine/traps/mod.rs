//! What each trap does to the machine. Anything beyond the machine is asked of the host.

mod files;
mod services;

use ssm_assembly::float_text;
use ssm_assembly::instruction::{Register, Word};
use ssm_assembly::trap::Trap;

use crate::arithmetic::{self, Bits};
use crate::host::Stream;
use crate::print::character;
use crate::step::Execution;
use crate::{Fault, MachineKind, Observer, Stop, float_literal};

/// A printed backtrace has at most this many lines, like Java's.
const MOST_PRINTED_FRAMES: usize = 1024;
/// No trap looks at more calls than this, so that its time stays in proportion to its cost.
const MOST_CALLS: usize = 4096;
/// How much of a bad line of input a message repeats.
const LONGEST_QUOTATION: usize = 60;

impl<O: Observer> Execution<'_, O> {
    #[inline(never)]
    pub fn trap(&mut self, number: Word) -> Result<(), Stop> {
        let has_extensions = self.machine.settings.kind == MachineKind::Large;
        let Some(trap) = Trap::from_word(number).filter(|trap| has_extensions || !trap.is_extension()) else {
            return Ok(());
        };
        let Some(widths) = arithmetic::widths(trap) else {
            return if trap.is_extension() { self.extension_trap(trap) } else { self.stock_trap(trap) };
        };
        let (b, a) = (self.pop_bits(widths.right)?, self.pop_bits(widths.left)?);
        let result = arithmetic::evaluate(trap, a, b).ok_or(Fault::DivisionByZero)?;
        Ok(self.push_bits(result, widths.result)?)
    }

    fn stock_trap(&mut self, trap: Trap) -> Result<(), Stop> {
        match trap {
            Trap::PrintInteger | Trap::PrintCharacter => {
                let word = self.pop()?;
                self.machine.print_word(self.host, trap, word, &mut String::new())?;
            }
            Trap::ReadInteger => {
                let line = self.read_line("Please enter an integer: ")?;
                self.push(line.trim().parse().map_err(|_| bad_input(&line, "an integer"))?)?;
            }
            Trap::ReadCharacter => {
                let line = self.read_line("Please enter a character: ")?;
                self.push(line.chars().next().ok_or_else(|| bad_input(&line, "a character"))? as Word)?;
            }
            Trap::ReadLine => {
                let line = self.read_line("Please enter a string: ")?;
                self.push(0)?;
                line.chars().rev().try_for_each(|character| self.push(character as Word))?;
            }
            _ => self.stock_file_trap(trap)?,
        }
        Ok(())
    }

    fn extension_trap(&mut self, trap: Trap) -> Result<(), Stop> {
        match trap {
            Trap::MemorySize => self.replace(1, self.machine.size().into())?,
            Trap::StackLimit => {
                let (limit, handler) = (self.peek(1)?, self.peek(0)?);
                (self.machine.state.stack_limit, self.machine.state.stack_handler) = (limit, handler);
            }
            Trap::ExitStatus => self.machine.state.exit_status = self.peek(0)?,
            Trap::SelectErrorOutput => self.machine.state.stream = Stream::Error,
            Trap::SelectStandardOutput => self.machine.state.stream = Stream::Output,
            Trap::ReadByte => self.host.read_byte().and_then(|byte| Ok(self.replace(1, or_end(byte))?))?,
            Trap::InputAvailable => {
                let count = self.host.available()?;
                self.replace(1, count.min(Word::MAX as usize) as Bits)?;
            }
            Trap::ArgumentCount => self.replace(1, self.machine.settings.arguments.len() as Bits)?,
            Trap::ArgumentCharacter => {
                let argument =
                    self.peek(1).map(|index| self.machine.settings.arguments.get(index as usize).cloned())?;
                self.replace_by_unit(&argument.unwrap_or_default())?;
            }
            Trap::NanoTime | Trap::CurrentTimeMillis => {
                let time = if trap == Trap::NanoTime { self.host.nano_time() } else { self.host.current_time_millis() };
                self.replace(2, time)?;
            }
            Trap::PrintBacktrace => self.print_backtrace()?,
            Trap::CaptureBacktrace => self.capture_backtrace()?,
            Trap::FrameCharacter => {
                let address = self.peek(1)?;
                let lines = self.machine.program.source_map.visible_frames_at(address).map(|frame| frame + "\n");
                self.replace_by_unit(&lines.collect::<String>())?;
            }
            Trap::NoteCharacter => {
                let address = self.peek(1)?;
                let note = self.machine.program.source_map.note_at(address).unwrap_or_default().to_owned();
                self.replace_by_unit(&note)?;
            }
            Trap::FloatToText | Trap::DoubleToText | Trap::TextToFloat | Trap::TextToDouble => self.text_trap(trap)?,
            _ => self.service_trap(trap)?,
        }
        Ok(())
    }

    fn text_trap(&mut self, trap: Trap) -> Result<(), Fault> {
        if matches!(trap, Trap::TextToFloat | Trap::TextToDouble) {
            let (length, buffer) = (self.pop()?, self.pop()?);
            let addresses = buffer..buffer.saturating_add(length);
            let text: String = addresses.map(|address| self.read(address).map(character)).collect::<Result<_, _>>()?;
            return match trap {
                Trap::TextToFloat => self.push_bits(arithmetic::float_bits(float_literal::parse_float(&text)), 1),
                _ => self.push_bits(arithmetic::double_bits(float_literal::parse_double(&text)), 2),
            };
        }
        let buffer = self.pop()?;
        let text = match trap {
            Trap::FloatToText => float_text::float_to_string(arithmetic::float(self.pop_bits(1)?)),
            _ => float_text::double_to_string(arithmetic::double(self.pop_bits(2)?)),
        };
        self.write_all(buffer, text.bytes().map(Word::from))?;
        self.push(text.len() as Word)
    }

    /// The address of this trap, then that of each call that led here.
    fn call_addresses(&self) -> impl Iterator<Item = Word> {
        let mut registers = self.machine.state.registers;
        registers[Register::PC] = self.address;
        self.machine.unwinder.frames(&self.machine.memory, registers).take(MOST_CALLS).map(|frame| frame.address)
    }

    fn print_backtrace(&mut self) -> Result<(), Stop> {
        let frames = self.call_addresses().flat_map(|at| self.machine.program.source_map.visible_frames_at(at));
        let text: String = frames.take(MOST_PRINTED_FRAMES).map(|frame| format!("\tat {frame}\n")).collect();
        self.machine.print(self.host, Stream::Error, &text)
    }

    fn capture_backtrace(&mut self) -> Result<(), Fault> {
        let (buffer, room) = (self.peek(2)?, self.peek(1)?);
        let addresses: Vec<Word> = self.call_addresses().take(room.max(0) as usize).collect();
        if buffer != 0 {
            self.write_all(buffer, addresses.iter().copied())?;
        }
        self.replace(1, addresses.len() as Bits)
    }

    fn read_line(&mut self, prompt: &str) -> Result<String, Stop> {
        self.host.read_line(prompt)?.ok_or(Stop::Fault(Fault::EndOfInput))
    }

    fn write_all(&mut self, buffer: Word, words: impl Iterator<Item = Word>) -> Result<(), Fault> {
        words.zip(0..).try_for_each(|(word, index)| self.write(buffer.wrapping_add(index), word))
    }

    fn peek(&mut self, depth: Word) -> Result<Word, Fault> {
        self.read(self.get(Register::SP).wrapping_sub(depth))
    }

    fn replace(&mut self, words: Word, value: Bits) -> Result<(), Fault> {
        self.pop_bits(words).and_then(|_| self.push_bits(value, words))
    }

    /// Pops a position and the word below it; pushes that UTF-16 unit of `text`.
    fn replace_by_unit(&mut self, text: &str) -> Result<(), Fault> {
        let (position, _) = (self.pop()?, self.pop()?);
        self.push_bits(or_end(text.encode_utf16().nth(position as usize)), 1)
    }

    fn pop_bits(&mut self, words: Word) -> Result<Bits, Fault> {
        (0..words).try_fold(0, |higher: Bits, _| Ok(arithmetic::join(self.pop()?, higher as Word)))
    }

    fn push_bits(&mut self, value: Bits, words: Word) -> Result<(), Fault> {
        (0..words).try_for_each(|index| self.push((value >> (32 * index)) as Word))
    }
}

fn or_end(unit: Option<impl Into<Bits>>) -> Bits {
    unit.map_or(-1, Into::into)
}

fn bad_input(line: &str, wanted: &'static str) -> Fault {
    Fault::BadInput(line.chars().take(LONGEST_QUOTATION).collect(), wanted)
}
