//! What the stepper has seen each instruction do. Traces do not count, so the numbers of visits are only rough.

use std::ops::Range;

use ssm_assembly::instruction::Register::{MP, PC, SP};
use ssm_assembly::instruction::{Instruction, Opcode, Register, Word};
use ssm_machine::Machine;
use ssm_machine::engine::{Bounds, MOST_WORDS_MOVED};

/// A pointer counts as in the heap if so many words from it are. One check then serves for all the fields of an object.
pub const HEAP_MARGIN: Word = MOST_WORDS_MOVED;
const MOST_TARGETS: usize = 256;

pub struct Profile {
    /// For each address of the code, its place in `sites`. Place 0 is for those that have not run.
    places: Vec<u32>,
    sites: Vec<Site>,
    /// Counts the changes to the facts of all sites.
    pub time: u64,
}

#[derive(Default)]
pub struct Site {
    pub visits: u32,
    pub is_called: bool,
    pub facts: Facts,
    /// Where it has jumped or called, if that was computed.
    pub targets: Vec<Word>,
    /// When its facts or targets last changed.
    pub changed: u64,
}

#[derive(Clone, Default, PartialEq, Eq)]
pub struct Facts {
    /// MP minus SP.
    pub mark: Distance,
    /// The word that it puts in SP, minus SP.
    pub new_top: Distance,
    /// Where its pointer has pointed. For a branch, the word that it tests counts as one.
    pub in_code: bool,
    pub in_heap: bool,
    /// The addresses outside both, minus SP.
    pub elsewhere: Option<Range<Word>>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Distance {
    #[default]
    Unseen,
    Always(Word),
    Varies,
}

impl Distance {
    fn see(&mut self, distance: Word) {
        let is_as_before = *self == Distance::Unseen || *self == Distance::Always(distance);
        *self = if is_as_before { Distance::Always(distance) } else { Distance::Varies };
    }
}

impl Profile {
    pub fn new(machine: &Machine) -> Profile {
        Profile { places: vec![0; machine.program.code.len()], sites: vec![Site::default()], time: 0 }
    }

    pub fn site(&self, address: Word) -> &Site {
        &self.sites[self.places.get(address as usize).map_or(0, |&place| place as usize)]
    }

    fn site_mut(&mut self, address: Word) -> Option<&mut Site> {
        let place = self.places.get_mut(address as usize)?;
        if *place == 0 {
            *place = self.sites.len() as u32;
            self.sites.push(Site::default());
        }
        self.sites.get_mut(*place as usize)
    }

    /// Notes the instruction that the machine is about to run.
    pub fn see(&mut self, machine: &Machine) {
        let (address, top_word) = (machine.register(PC), machine.word(machine.register(SP)).unwrap_or(0));
        let Some(instruction) = machine.next_instruction() else { return };
        let callee = match instruction.opcode {
            Opcode::Bsr => instruction.branch_target(address),
            opcode => (opcode == Opcode::Jsr).then_some(top_word),
        };
        if let Some(site) = callee.and_then(|callee| self.site_mut(callee)) {
            site.is_called = true;
        }
        let now = self.time + 1;
        let Some(site) = self.site_mut(address) else { return };
        let before = site.facts.clone();
        site.visits = site.visits.saturating_add(1);
        site.facts.see(instruction, top_word, machine);
        let has_new_target =
            is_computed_jump(instruction) && site.targets.len() < MOST_TARGETS && !site.targets.contains(&top_word);
        if has_new_target {
            site.targets.push(top_word);
        }
        if has_new_target || site.facts != before {
            site.changed = now;
            self.time = now;
        }
    }
}

impl Facts {
    fn see(&mut self, instruction: Instruction, top_word: Word, machine: &Machine) {
        use Opcode::*;
        let (top, [first, second]) = (machine.register(SP), instruction.operands);
        self.mark.see(machine.register(MP).wrapping_sub(top));
        match instruction.opcode {
            Brf | Brt => self.see_access(top_word, 0..1, machine),
            Lda | Ldh | Sta | Ldma | Ldmh | Stma => self.see_access(top_word, accessed(instruction), machine),
            Str if first == SP as Word => self.new_top.see(top_word.wrapping_sub(top)),
            Ldrr if first == SP as Word => {
                self.new_top.see(Register::from_word(second).map_or(0, |from| machine.register(from)).wrapping_sub(top))
            }
            _ => {}
        }
    }

    fn see_access(&mut self, pointer: Word, words: Range<Word>, machine: &Machine) {
        let (bounds, start) = (Bounds::of(machine), pointer.wrapping_add(words.start));
        let end = start.saturating_add(words.end.wrapping_sub(words.start));
        if heap_pointers(bounds).contains(&pointer.wrapping_add(anchor(&words))) {
            self.in_heap = true;
        } else if start >= 0 && end <= bounds.code_end {
            self.in_code = true;
        } else {
            let [start, end] = [start, end].map(|address| address.saturating_sub(machine.register(SP)));
            let seen = self.elsewhere.get_or_insert(start..end);
            *seen = seen.start.min(start)..seen.end.max(end);
        }
    }
}

fn is_computed_jump(instruction: Instruction) -> bool {
    instruction.opcode == Opcode::Jsr || (instruction.opcode, instruction.operands[0]) == (Opcode::Str, PC as Word)
}

/// The words that a load or a store reaches, counted from its base.
pub fn accessed(instruction: Instruction) -> Range<Word> {
    use Opcode::*;
    let [distance, count] = instruction.operands;
    let (start, words) = match instruction.opcode {
        Ldmh => ((1 as Word).wrapping_sub(count).wrapping_sub(distance), count),
        Ldml | Ldms | Ldma | Stml | Stms | Stma => (distance, count),
        _ => (distance, 1),
    };
    start..start.wrapping_add(words)
}

pub fn heap_pointers(bounds: Bounds) -> Range<Word> {
    bounds.heap_start..(bounds.memory_end - HEAP_MARGIN + 1).max(bounds.heap_start)
}

/// The offset from a pointer that is checked to be in the heap: 0 if the margin covers the words, or else the first.
pub fn anchor(words: &Range<Word>) -> Word {
    if (0..=words.end).contains(&words.start) && words.end <= HEAP_MARGIN { 0 } else { words.start }
}
