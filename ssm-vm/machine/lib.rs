//! The machine: its state, the plain stepper that defines what every instruction does, and the fast [`engine`].
//!
//! All that changes in a run is the memory and one small [`State`]; input and output belong to a
//! [`host::Host`]. So a snapshot is a clone of the state and the words that an [`Observer`] saw written.

pub mod arithmetic;
pub mod backtrace;
mod costs;
#[allow(unsafe_code)]
pub mod engine;
pub mod float_literal;
pub mod host;
mod math;
#[allow(unsafe_code)]
mod memory;
mod print;
mod state;
mod step;
mod stop;
mod traps;

use std::sync::Arc;

pub use ssm_assembly::MachineKind;
use ssm_assembly::instruction::{Instruction, Register, Word};
use ssm_assembly::program::Program;

pub use self::costs::Costs;
pub use self::state::{Registers, State};
pub use self::stop::{Fault, Limit, Overrun, Stop};
use crate::backtrace::{Frames, Unwinder};

/// The memory of the course's jars, in words.
pub const STOCK_MEMORY: Word = 5000;
pub const STOCK_HEAP_START: Word = 2000;
pub const LARGE_MEMORY: Word = 1 << 27;
/// The unused words between the code and the first word of the stack.
const GAP_BELOW_STACK: Word = 16;

#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub kind: MachineKind,
    /// In words; by default the kind's.
    pub memory: Option<Word>,
    pub heap_start: Option<Word>,
    pub costs: Costs,
    pub limits: Limits,
    pub arguments: Vec<String>,
}

/// Totals that a run does not pass: it stops before the instruction that would. They may be raised to go on.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub cycles: u64,
    pub instructions: u64,
    /// On both streams together.
    pub output_bytes: u64,
}

impl Default for Limits {
    fn default() -> Limits {
        Limits { cycles: u64::MAX, instructions: u64::MAX, output_bytes: u64::MAX }
    }
}

/// Watches the stepper. Fetching an instruction does not count as reading.
pub trait Observer {
    fn read(&mut self, _address: Word) {}

    /// Called before the word changes.
    fn write(&mut self, _address: Word, _old: Word, _new: Word) {}
}

impl Observer for () {}

/// Two observers at once.
impl<First: Observer, Second: Observer> Observer for (&mut First, &mut Second) {
    #[inline]
    fn read(&mut self, address: Word) {
        self.0.read(address);
        self.1.read(address);
    }

    #[inline]
    fn write(&mut self, address: Word, old: Word, new: Word) {
        self.0.write(address, old, new);
        self.1.write(address, old, new);
    }
}

pub struct Machine {
    pub program: Arc<Program>,
    pub settings: Settings,
    pub state: State,
    pub memory: Vec<Word>,
    unwinder: Unwinder,
}

impl Machine {
    /// A machine about to run `program`, or the reason why there is none.
    pub fn new(program: Arc<Program>, settings: Settings) -> Result<Machine, String> {
        let is_large = settings.kind == MachineKind::Large;
        let size = settings.memory.unwrap_or(if is_large { LARGE_MEMORY } else { STOCK_MEMORY });
        let end = program.end();
        if end > size {
            let name = program.name();
            return Err(format!("{name} has {end} words of code, but the machine has only {size} words of memory"));
        }
        let mut memory = memory::zeroed(size as usize)
            .ok_or_else(|| format!("cannot reserve {size} words of memory; ask for fewer with --memory N"))?;
        memory[..end as usize].copy_from_slice(&program.code);

        let mut state = State { stack_limit: Word::MAX, heap: size..0, ..State::default() };
        let usual_heap_start = if is_large && end > STOCK_HEAP_START { size / 2 } else { STOCK_HEAP_START };
        state.registers[Register::SP] = end + GAP_BELOW_STACK - 1;
        state.registers[Register::MP] = end + GAP_BELOW_STACK - 1;
        state.registers[Register::HP] = settings.heap_start.unwrap_or(usual_heap_start);
        Ok(Machine { unwinder: Unwinder::new(program.clone()), program, settings, state, memory })
    }

    #[inline(always)]
    pub fn register(&self, register: Register) -> Word {
        self.state.registers[register]
    }

    #[inline(always)]
    pub fn size(&self) -> Word {
        self.memory.len() as Word
    }

    #[inline(always)]
    pub fn word(&self, address: Word) -> Option<Word> {
        self.memory.get(address as u32 as usize).copied()
    }

    /// The address of the first word pushed.
    pub fn stack_start(&self) -> Word {
        self.program.end() + GAP_BELOW_STACK
    }

    #[inline]
    pub fn next_instruction(&self) -> Option<Instruction> {
        Instruction::decode(&self.memory, self.register(Register::PC))
    }

    /// The calls in progress, innermost first.
    pub fn frames(&self) -> Frames<'_> {
        self.unwinder.frames(&self.memory, self.state.registers)
    }

    /// The name of the function that holds `address`: from the source map, or else its label.
    pub fn function_name(&self, address: Word) -> &str {
        self.unwinder.function_name(address)
    }
}
