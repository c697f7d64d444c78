//! The native methods of `mjc.runtime.Machine`, each as instructions in line. That class says what they mean.

use mjc_tree::Constant;
use ssm_assembly::MachineKind;
use ssm_assembly::trap::Trap;

use super::carriers::{Assigned, Expression};
use crate::code::{Note, Opcode, Register};
use crate::generator::{Generator, RUN_END};
use crate::layout::Column;
use crate::link::Support;
use crate::options::STOCK_MEMORY;
use crate::symbols::{Global, Symbol};

/// More words than the collector's deepest chain of calls takes.
const PROBE_DEPTH: i32 = 200;

/// The natives that are one trap, each with the default that it replaces, which a stock machine leaves in place.
const TRAPS: &[(&str, Trap, &[i32])] = &[
    ("putChar", Trap::PrintCharacter, &[]),
    ("selectError", Trap::SelectErrorOutput, &[]),
    ("selectOutput", Trap::SelectStandardOutput, &[]),
    ("closeStream", Trap::CloseStream, &[]),
    ("readByte", Trap::ReadByte, &[-1]),
    ("availableBytes", Trap::InputAvailable, &[0]),
    ("memorySize", Trap::MemorySize, &[STOCK_MEMORY as i32]),
    ("nanoTime", Trap::NanoTime, &[0, 0]),
    ("currentTimeMillis", Trap::CurrentTimeMillis, &[0, 0]),
    ("argumentCount", Trap::ArgumentCount, &[0]),
    ("argumentCharacter", Trap::ArgumentCharacter, &[]),
    ("printBacktrace", Trap::PrintBacktrace, &[]),
    ("frameCharacter", Trap::FrameCharacter, &[]),
    ("noteCharacter", Trap::NoteCharacter, &[]),
    ("doubleToText", Trap::DoubleToText, &[]),
    ("floatToText", Trap::FloatToText, &[]),
    ("textToDouble", Trap::TextToDouble, &[]),
    ("textToFloat", Trap::TextToFloat, &[]),
    ("sqrt", Trap::Sqrt, &[]),
    ("cbrt", Trap::Cbrt, &[]),
    ("sin", Trap::Sin, &[]),
    ("cos", Trap::Cos, &[]),
    ("tan", Trap::Tan, &[]),
    ("asin", Trap::Asin, &[]),
    ("acos", Trap::Acos, &[]),
    ("atan", Trap::Atan, &[]),
    ("atan2", Trap::Atan2, &[]),
    ("sinh", Trap::Sinh, &[]),
    ("cosh", Trap::Cosh, &[]),
    ("tanh", Trap::Tanh, &[]),
    ("exp", Trap::Exp, &[]),
    ("expm1", Trap::Expm1, &[]),
    ("log", Trap::Log, &[]),
    ("log10", Trap::Log10, &[]),
    ("log1p", Trap::Log1p, &[]),
    ("pow", Trap::Pow, &[]),
    ("hypot", Trap::Hypot, &[]),
    ("floor", Trap::Floor, &[]),
    ("ceil", Trap::Ceil, &[]),
    ("rint", Trap::Rint, &[]),
    ("ieeeRemainder", Trap::IeeeRemainder, &[]),
    ("strictSin", Trap::StrictSin, &[]),
    ("strictCos", Trap::StrictCos, &[]),
    ("strictTan", Trap::StrictTan, &[]),
    ("strictExp", Trap::StrictExp, &[]),
    ("strictLog", Trap::StrictLog, &[]),
    ("strictLog10", Trap::StrictLog10, &[]),
    ("strictPow", Trap::StrictPow, &[]),
];

/// The natives whose trap leaves the arguments on the stack, below the default. They are dropped afterwards.
const TRAPS_THAT_KEEP_ARGUMENTS: &[(&str, Trap, &[i32])] = &[
    ("captureBacktrace", Trap::CaptureBacktrace, &[0]),
    ("sleepNanoseconds", Trap::Sleep, &[]),
    ("hostFact", Trap::HostFact, &[-1]),
    ("zoneTime", Trap::ZoneTime, &[-1]),
    ("putByte", Trap::PrintByte, &[0]),
    ("fileOpen", Trap::FileOpen, &[-1]),
    ("fileRead", Trap::FileRead, &[-1]),
    ("fileWrite", Trap::FileWrite, &[-1]),
    ("fileSeek", Trap::FileSeek, &[-1, -1]),
    ("fileResize", Trap::FileResize, &[-1]),
    ("fileClose", Trap::FileClose, &[-1]),
    ("fileDescribe", Trap::FileDescribe, &[-1]),
    ("fileList", Trap::FileList, &[-1]),
    ("fileRealName", Trap::FileRealName, &[-1]),
    ("fileCreateFolder", Trap::FileCreateFolder, &[-1]),
    ("fileDelete", Trap::FileDelete, &[-1]),
    ("fileRename", Trap::FileRename, &[-1]),
    ("fileChange", Trap::FileChange, &[-1]),
    ("fileFolder", Trap::FileFolder, &[-1]),
];

impl Generator<'_> {
    pub fn native(&mut self, name: &str, arguments: Vec<Expression>) {
        let generated = match name {
            "text" => self.text_literal(&arguments),
            "move" => self.move_block(arguments),
            "poke" => self.poke(arguments),
            _ => {
                self.push_all(arguments);
                self.memory_native(name).or_else(|| self.host_native(name)).or_else(|| self.object_native(name))
            }
        };
        if generated.is_none() {
            self.fault = Some(format!("the built-in library calls `Machine.{name}` in a way that has no code"));
        }
    }

    fn text_literal(&mut self, arguments: &[Expression]) -> Option<()> {
        let Constant::String(units) = arguments.first()?.as_constant()? else { return None };
        self.push_address(Symbol::Text(units.clone()));
        Some(())
    }

    fn move_block(&mut self, arguments: Vec<Expression>) -> Option<()> {
        let [from, to, words] = arguments.try_into().ok()?;
        let (depth, words) = (self.code.depth, words.as_int()?);
        let from = self.hold(from, to.assigned);
        let to = self.hold(to, Assigned::NONE);
        self.push_held(from);
        self.code.transfer(Opcode::Lda, 0, words);
        self.push_held(to);
        self.code.transfer(Opcode::Sta, 0, words);
        self.code.pop_beneath(depth, 0);
        Some(())
    }

    fn poke(&mut self, arguments: Vec<Expression>) -> Option<()> {
        let [address, value] = arguments.try_into().ok()?;
        let depth = self.code.depth;
        let address = self.hold(address, value.assigned);
        value.push(self);
        self.push_held(address);
        self.code.with(Opcode::Sta, 0);
        self.code.pop_beneath(depth, 0);
        Some(())
    }

    fn memory_native(&mut self, name: &str) -> Option<()> {
        match name {
            "addressOf" | "objectAt" | "doubleToBits" | "bitsToDouble" | "floatToBits" | "bitsToFloat" => {
                return Some(());
            }
            "peek" => self.code.with(Opcode::Lda, 0),
            "stackBase" => self.access_global(Opcode::Lda, Global::StackBase),
            "stackPointer" => self.code.load_register(Register::SP),
            "framePointer" => self.code.load_register(Register::MP),
            "returnSlot" => self.code.with(Opcode::Ldla, -1),
            "heapPointer" => self.code.load_register(Register::HP),
            "setHeapPointer" => self.code.store_register(Register::HP),
            "runEnd" => self.code.load_register(RUN_END),
            "setRunEnd" => self.code.store_register(RUN_END),
            "pushOnHeap" => self.code.plain(Opcode::Sth),
            "classObject" => self.code.with(Opcode::Ldaa, 1),
            _ => self.code.with(Opcode::Lda, self.layout.column_offset(Column::read_by_native(name)?)),
        };
        Some(())
    }

    fn host_native(&mut self, name: &str) -> Option<()> {
        match name {
            "printLine" => {
                self.code.with(Opcode::Trap, Trap::PrintInteger as i32);
                if self.options.machine == MachineKind::Radboud {
                    self.code.constant('\n' as i32).noted(Note::Character('\n' as u16));
                    self.trap(Trap::PrintCharacter);
                }
            }
            "putErrorChar" => {
                for trap in [Trap::SelectErrorOutput, Trap::PrintCharacter, Trap::SelectStandardOutput] {
                    self.trap(trap);
                }
            }
            "halt" => drop(self.code.plain(Opcode::Halt)),
            "globals" => self.push_first_root(),
            "markFrames" if !self.has_exact_roots() => {}
            "makeSpareError" if !self.linked.catches => {}
            "exit" => {
                self.trap(Trap::ExitStatus);
                self.code.plain(Opcode::Halt);
                self.code.depth -= 1;
            }
            "limitStack" if self.options.is_for_size() => drop(self.access_global(Opcode::Sta, Global::StackLimit)),
            "limitStack" => {
                self.push_address(Symbol::Method(self.linked.support[&Support::StackOverflow]));
                self.trap(Trap::StackLimit);
                self.code.pop(2);
            }
            "probeStack" if self.linked.support.contains_key(&Support::GuardStack) && !self.options.is_for_size() => {
                self.code.with(Opcode::Ajs, PROBE_DEPTH);
                self.emit_with_symbol(Opcode::Bsr, Symbol::Probe);
                self.code.pop(PROBE_DEPTH);
            }
            "probeStack" => {}
            _ => {
                let mut traps = TRAPS.iter().chain(TRAPS_THAT_KEEP_ARGUMENTS);
                let &(_, trap, default) = traps.find(|&&(native, ..)| native == name)?;
                for &word in default {
                    self.code.constant(word);
                }
                self.trap(trap);
                if TRAPS_THAT_KEEP_ARGUMENTS.iter().any(|&(native, ..)| native == name) {
                    let (_, left) = trap.words()?;
                    self.code.pop_beneath(self.code.depth - left, default.len() as i32);
                }
            }
        }
        Some(())
    }

    fn object_native(&mut self, name: &str) -> Option<()> {
        match (name, self.linked.strings) {
            ("call", _) => {
                self.code.plain(Opcode::Jsr);
                self.code.load_register(Register::RR);
            }
            ("charactersOf", Some(strings)) => {
                self.code.with(Opcode::Lda, self.layout.field_offset(strings.value)).noted(Note::Field(strings.value));
            }
            ("stringOf", Some(strings)) => {
                self.allocate(strings.class);
                self.code.plain(Opcode::Swp);
                self.code.with(Opcode::Lds, -1);
                self.code.with(Opcode::Sta, self.layout.field_offset(strings.value)).noted(Note::Field(strings.value));
            }
            ("stringLiterals", Some(strings)) => {
                self.symbols.name(self.program, Symbol::Descriptor(strings.array_class));
                self.access_global(Opcode::Lda, Global::Literals);
            }
            _ => self.call_support(Support::called_by_native(name)?),
        }
        Some(())
    }
}
