//! Saved states of the machine: a bounded number, dense near the present step and sparse far from it.
//!
//! Only pages that the run has written are saved, and a page that did not change is shared with the snapshot before.

use std::rc::Rc;

use ssm_assembly::instruction::Word;
use ssm_machine::engine::PAGE_WORDS;
use ssm_machine::{Machine, State};

use super::captions::Captions;
use super::tape::Position;

const MOST_SNAPSHOTS: usize = 96;
/// 256 MiB. It is passed only if the first snapshot and the newest need more.
const MOST_PAGES: usize = 1 << 16;
const CLOSEST_SPACING: u64 = 1 << 16;

type Page = Rc<[Word]>;

struct Snapshot {
    state: State,
    /// In the order of [`Snapshots::touched`]. Those touched later were still zero.
    pages: Vec<Page>,
    tape: Position,
    captions: Captions,
}

pub(super) struct Snapshots {
    /// In order of time.
    saved: Vec<Snapshot>,
    touched: Vec<usize>,
    is_touched: Vec<bool>,
    distinct_pages: usize,
}

impl Snapshots {
    pub fn new(machine: &Machine) -> Snapshots {
        let is_touched = vec![false; machine.memory.len().div_ceil(PAGE_WORDS)];
        let mut snapshots = Snapshots { saved: Vec::new(), touched: Vec::new(), is_touched, distinct_pages: 0 };
        (0..machine.program.end()).step_by(PAGE_WORDS).for_each(|address| snapshots.touch(address));
        snapshots
    }

    #[inline]
    pub fn touch(&mut self, address: Word) {
        self.touch_page(address as usize / PAGE_WORDS);
    }

    #[inline]
    pub fn touch_page(&mut self, page: usize) {
        if !self.is_touched[page] {
            self.is_touched[page] = true;
            self.touched.push(page);
        }
    }

    pub fn is_touched(&self, address: Word) -> bool {
        self.is_touched.get(address as usize / PAGE_WORDS) == Some(&true)
    }

    /// The steps between two snapshots: enough for taking one to be a small part of the time.
    pub fn spacing(&self) -> u64 {
        CLOSEST_SPACING.max((self.touched.len() * PAGE_WORDS) as u64)
    }

    /// The step of the latest snapshot that is not after `step`.
    pub fn latest_step(&self, step: u64) -> u64 {
        self.saved[self.count_up_to(step) - 1].state.instructions
    }

    /// Saves the present, unless a snapshot lies close before it.
    pub fn take(&mut self, machine: &Machine, tape: &Position, captions: &Captions, frontier: u64) {
        let now = machine.state.instructions;
        let index = self.count_up_to(now);
        let previous = index.checked_sub(1).map(|index| &self.saved[index]);
        if previous.is_some_and(|previous| now - previous.state.instructions < self.spacing()) {
            return;
        }
        let mut pages = Vec::with_capacity(self.touched.len());
        for (order, &page) in self.touched.iter().enumerate() {
            let words = machine.memory.chunks(PAGE_WORDS).nth(page).unwrap_or_default();
            let shared = previous.and_then(|previous| previous.pages.get(order)).filter(|old| old[..] == *words);
            self.distinct_pages += usize::from(shared.is_none());
            pages.push(shared.map_or_else(|| Page::from(words), Page::clone));
        }
        let snapshot = Snapshot { state: machine.state.clone(), pages, tape: tape.clone(), captions: captions.clone() };
        self.saved.insert(index, snapshot);
        while self.saved.len() > MOST_SNAPSHOTS || self.distinct_pages > MOST_PAGES {
            let Some(index) = self.least_useful(now, frontier) else { break };
            self.forget(index);
        }
    }

    pub fn forget_after(&mut self, step: u64) {
        (self.count_up_to(step)..self.saved.len()).rev().for_each(|index| self.forget(index));
    }

    fn forget(&mut self, index: usize) {
        let dropped = self.saved.remove(index);
        self.distinct_pages -= dropped.pages.iter().filter(|page| Rc::strong_count(page) == 1).count();
    }

    /// Puts the machine back to the latest snapshot that is not after `step`, and gives the rest of that snapshot.
    pub fn restore(&self, step: u64, machine: &mut Machine) -> (Position, Captions) {
        let snapshot = &self.saved[self.count_up_to(step) - 1];
        for (order, &page) in self.touched.iter().enumerate() {
            let words = machine.memory.chunks_mut(PAGE_WORDS).nth(page).unwrap_or_default();
            match snapshot.pages.get(order) {
                Some(saved) => words.copy_from_slice(saved),
                None => words.fill(0),
            }
        }
        machine.state = snapshot.state.clone();
        (snapshot.tape.clone(), snapshot.captions.clone())
    }

    fn count_up_to(&self, step: u64) -> usize {
        self.saved.partition_point(|snapshot| snapshot.state.instructions <= step)
    }

    /// The snapshot that leaves the smallest gap for its distance from `now`. The first and the present one stay.
    fn least_useful(&self, now: u64, frontier: u64) -> Option<usize> {
        let step = |index: usize| self.saved.get(index).map_or(frontier, |snapshot| snapshot.state.instructions);
        let loss = |index: usize| (step(index + 1) - step(index - 1)) as f64 / step(index).abs_diff(now) as f64;
        let others = (1..self.saved.len()).filter(|&index| step(index) != now);
        others.min_by(|&left, &right| loss(left).total_cmp(&loss(right)))
    }

    pub fn footprint(&self) -> (usize, usize) {
        (self.saved.len(), self.distinct_pages * PAGE_WORDS * size_of::<Word>())
    }
}
