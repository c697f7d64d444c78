//! What the stepper has seen each instruction do. Traces do not count, so the numbers of visits are only rough.

use std::mem::replace;
use std::ops::Range;

use ssm_assembly::instruction::Register::{MP, PC, SP};
use ssm_assembly::instruction::{Instruction, Opcode, Register, Word};
use ssm_machine::Machine;
use ssm_machine::engine::{Bounds, MOST_WORDS_MOVED};

/// A pointer counts as in the heap if so many words from it are. One check then serves for all the fields of an object.
pub const HEAP_MARGIN: Word = MOST_WORDS_MOVED;
/// What has run less often, such as a check that something is initialised, is left to the stepper.
const FEWEST_VISITS: u32 = 2;
const MOST_TARGETS: usize = 256;

pub struct Profile {
    /// For each address of the code, its index in `sites`. Index 0 is for those that have not run.
    indices: Vec<u32>,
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

#[derive(Default)]
pub struct Facts {
    /// MP minus SP.
    pub mark: Distance,
    /// The word that it puts in SP, minus SP.
    pub new_top: Distance,
    /// Where its pointer has pointed. The word that a branch tests counts as a pointer, since it may be a test for null.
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
    #[inline]
    fn see(&mut self, distance: Word) -> bool {
        let is_news = *self != Distance::Always(distance) && *self != Distance::Varies;
        if is_news {
            *self = if *self == Distance::Unseen { Distance::Always(distance) } else { Distance::Varies };
        }
        is_news
    }
}

impl Profile {
    pub fn new(machine: &Machine) -> Profile {
        Profile { indices: vec![0; machine.program.code.len()], sites: vec![Site::default()], time: 0 }
    }

    pub fn site(&self, address: Word) -> &Site {
        &self.sites[self.indices.get(address as usize).map_or(0, |&index| index as usize)]
    }

    #[inline]
    fn site_mut(&mut self, address: Word) -> Option<&mut Site> {
        let index = self.indices.get_mut(address as usize)?;
        if *index == 0 {
            *index = self.sites.len() as u32;
            self.sites.push(Site::default());
        }
        self.sites.get_mut(*index as usize)
    }

    /// Notes the instruction that the machine is about to run. Most instructions need little.
    #[inline]
    pub fn see(&mut self, machine: &Machine) {
        use Opcode::*;
        let (address, now) = (machine.register(PC), self.time + 1);
        let Some(site) = self.site_mut(address) else { return };
        site.visits = site.visits.saturating_add(1);
        let mut is_news = site.facts.mark.see(machine.register(MP).wrapping_sub(machine.register(SP)));
        is_news |= site.visits == FEWEST_VISITS;
        let mut callee = None;
        if let Some(Brf | Brt | Lda | Ldh | Sta | Ldma | Ldmh | Stma | Str | Ldrr | Bsr | Jsr) =
            machine.word(address).and_then(Opcode::from_word)
            && let Some(instruction) = machine.next_instruction()
        {
            let top_word = machine.word(machine.register(SP)).unwrap_or(0);
            is_news |= site.see(instruction, top_word, machine);
            callee = match instruction.opcode {
                Bsr => instruction.branch_target(address),
                opcode => (opcode == Jsr).then_some(top_word),
            };
        }
        if is_news {
            site.changed = now;
            self.time = now;
        }
        if let Some(site) = callee.and_then(|callee| self.site_mut(callee)) {
            site.is_called = true;
        }
    }
}

impl Site {
    pub fn is_usual(&self) -> bool {
        self.visits >= FEWEST_VISITS
    }

    /// Says whether it has learnt something, as do the other functions that see.
    fn see(&mut self, instruction: Instruction, top_word: Word, machine: &Machine) -> bool {
        use Opcode::*;
        let (top, [first, second]) = (machine.register(SP), instruction.operands);
        match (instruction.opcode, Register::from_word(first)) {
            (Brf | Brt, _) if self.facts.elsewhere.is_none() && !self.facts.in_code => {
                self.facts.see_access(top_word, 0..1, machine)
            }
            (Lda | Ldh | Sta | Ldma | Ldmh | Stma, _) => {
                self.facts.see_access(top_word, accessed(instruction), machine)
            }
            (Str, Some(SP)) => self.facts.new_top.see(top_word.wrapping_sub(top)),
            (Ldrr, Some(SP)) => self
                .facts
                .new_top
                .see(Register::from_word(second).map_or(0, |from| machine.register(from)).wrapping_sub(top)),
            (Jsr, _) | (Str, Some(PC)) if self.targets.len() < MOST_TARGETS && !self.targets.contains(&top_word) => {
                self.targets.push(top_word);
                true
            }
            _ => false,
        }
    }
}

impl Facts {
    fn see_access(&mut self, pointer: Word, words: Range<Word>, machine: &Machine) -> bool {
        let (bounds, start) = (Bounds::of(machine), pointer.wrapping_add(words.start));
        let end = start.saturating_add(words.end.wrapping_sub(words.start));
        if heap_pointers(bounds).contains(&pointer.wrapping_add(anchor(&words))) {
            return !replace(&mut self.in_heap, true);
        }
        if start >= 0 && end <= bounds.code_end {
            return !replace(&mut self.in_code, true);
        }
        let [start, end] = [start, end].map(|address| address.saturating_sub(machine.register(SP)));
        let seen = self.elsewhere.as_ref().map_or(start..end, |seen| seen.start.min(start)..seen.end.max(end));
        self.elsewhere.replace(seen.clone()) != Some(seen)
    }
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

/// The addresses from which [`HEAP_MARGIN`] words lie in the heap.
pub fn heap_pointers(bounds: Bounds) -> Range<Word> {
    bounds.heap_start..(bounds.memory_end - HEAP_MARGIN + 1).max(bounds.heap_start)
}

/// The offset from a pointer that is checked to be in the heap: 0 if the margin covers the words, or else the first.
pub fn anchor(words: &Range<Word>) -> Word {
    if (0..=words.end).contains(&words.start) && words.end <= HEAP_MARGIN { 0 } else { words.start }
}
