//! Which region to compile next.

use rustc_hash::FxHashMap;
use ssm_assembly::instruction::Word;

#[derive(Default)]
pub struct Heat {
    entries: FxHashMap<Word, Entry>,
    /// Those that are hot enough, and wait for the compiler.
    waiting: Vec<Word>,
}

/// An address at which a region starts, or may come to.
#[derive(Default)]
struct Entry {
    heat: u32,
    /// The heat that it needs. It doubles with each plan after the first, so that no program is compiled without end.
    threshold: u32,
    plans: u32,
    /// The profile's time at the last plan.
    planned: u64,
}

impl Heat {
    pub fn add(&mut self, address: Word, amount: u32, threshold: u32) {
        let entry = self.entries.entry(address).or_default();
        entry.heat = entry.heat.saturating_add(amount);
        entry.threshold = threshold.saturating_mul(2u32.saturating_pow(entry.plans.saturating_sub(1)));
        if entry.heat >= entry.threshold && !self.waiting.contains(&address) {
            self.waiting.push(address);
        }
    }

    pub fn planned(&self, address: Word) -> u64 {
        self.entries.get(&address).map_or(0, |entry| entry.planned)
    }

    /// The hottest, which is about to be planned at `time`. The others cool, since its region may well cover them.
    pub fn take_hottest(&mut self, time: u64) -> Option<Word> {
        let hottest = *self.waiting.iter().max_by_key(|address| self.entries[address].heat)?;
        self.waiting.retain(|address| {
            let entry = self.entries.entry(*address).or_default();
            if *address == hottest {
                (entry.heat, entry.plans, entry.planned) = (0, entry.plans + 1, time);
            }
            entry.heat /= 2;
            entry.heat >= entry.threshold
        });
        Some(hottest)
    }
}
