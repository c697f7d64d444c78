//! A tag for each word of memory, which says how it came by its value.

use ssm_assembly::instruction::Register::MP;
use ssm_assembly::instruction::{Instruction, Opcode, Word};
use ssm_machine::{Machine, Observer};

use super::mistake::Mistake;

// Plain bytes, because the system provides a zeroed vector a page at a time.
const UNTOUCHED: u8 = 0;
/// Made room for by `link`, and not written since.
const RESERVED: u8 = 1;
const DATA: u8 = 2;
/// Pushed by a call, or copied from such a word.
const RETURN_ADDRESS: u8 = 3;

/// Of a larger frame only this many locals are watched, so that a `link` takes bounded time.
const MOST_LOCALS: usize = 1 << 12;

pub(super) struct Tags {
    tags: Vec<u8>,
    /// For each address in the code, whether a call returns to it.
    follows_call: Vec<bool>,
    pub highest_written: Word,
    /// Whether the running instruction has a return address in hand.
    carries_return_address: bool,
    /// The first word without a value that it has read, and the first word of code that it has written.
    unwritten: Option<Word>,
    overwritten: Option<Word>,
}

impl Tags {
    pub fn new(machine: &Machine) -> Tags {
        let program = &machine.program;
        let mut tags = vec![UNTOUCHED; machine.memory.len()];
        tags[..program.code.len()].fill(DATA);
        let follows_call = (0..program.end()).map(|address| program.call_returning_to(address).is_some()).collect();
        Tags {
            tags,
            follows_call,
            highest_written: 0,
            carries_return_address: false,
            unwritten: None,
            overwritten: None,
        }
    }

    pub fn begin(&mut self, instruction: Instruction) {
        // Registers have no tags, so what comes from one gets the benefit of the doubt.
        self.carries_return_address =
            matches!(instruction.opcode, Opcode::Bsr | Opcode::Jsr | Opcode::Ldr | Opcode::Swpr);
        (self.unwritten, self.overwritten) = (None, None);
    }

    /// What `instruction`, at `address`, has just done wrong.
    pub fn mistake(&self, machine: &Machine, address: Word, instruction: Instruction) -> Option<Mistake> {
        if let Some(target) = self.overwritten {
            return Some(Mistake::StoreIntoCode { target });
        }
        let source = self.unwritten?;
        let is_mistake = match instruction.opcode {
            Opcode::Ldl | Opcode::Ldml => true,
            // A run-time system may scan the whole stack, as a garbage collector does.
            _ if machine.program.source_map.frames_at(address).any(|(function, _)| function.hidden) => false,
            _ => self.tags[source as usize] == RESERVED,
        };
        is_mistake.then(|| Mistake::UnwrittenLocal { offset: source.wrapping_sub(machine.register(MP)) })
    }

    pub fn is_return_address(&self, address: Word) -> bool {
        self.tags.get(address as usize) == Some(&RETURN_ADDRESS)
    }

    pub fn trust(&mut self, address: Word, value: Word) {
        self.carries_return_address = true;
        self.write(address, 0, value);
    }

    pub fn reserve(&mut self, first: Word, last: Word) {
        let count = usize::try_from(i64::from(last) - i64::from(first) + 1).unwrap_or(0).min(MOST_LOCALS);
        let from_first = self.tags.get_mut(first as usize..).unwrap_or_default();
        from_first.iter_mut().take(count).for_each(|tag| *tag = RESERVED);
    }
}

impl Observer for Tags {
    fn read(&mut self, address: Word) {
        match self.tags[address as usize] {
            UNTOUCHED | RESERVED => self.unwritten = self.unwritten.or(Some(address)),
            tag => self.carries_return_address |= tag == RETURN_ADDRESS,
        }
    }

    fn write(&mut self, address: Word, _old: Word, new: Word) {
        let is_return_address = self.carries_return_address && self.follows_call.get(new as usize) == Some(&true);
        self.tags[address as usize] = if is_return_address { RETURN_ADDRESS } else { DATA };
        self.highest_written = self.highest_written.max(address);
        if (address as usize) < self.follows_call.len() {
            self.overwritten = self.overwritten.or(Some(address));
        }
    }
}
