//! Keeps endless submissions from taking the class's time.
//!
//! An endless program reaches the cycle limit on every case, and twenty of them on twenty cases would take minutes.
//! A low limit for all would fail a slow right answer. So a student has the full limits until the failed runs have
//! together wasted half of one. The remaining cases then wait for the rest of the class, whose passing runs show what
//! each case takes, and get a generous multiple of that.
//!
//! Cycles do not depend on the computer or on the order of the runs, so neither does a limit on them.

use std::time::Duration;

use super::Grade;
use crate::testing::{Kind, Verdict};

/// A waiting case gets this many times what the median passing run of it took.
const TIMES_THE_MEDIAN: u32 = 10;
/// It gets no less than its share of this many full cycle limits, so that in a small class nothing is lowered.
const SHARED_FULL_RUNS: u64 = 20;
/// Nor less than the full cycle limit divided by this.
const LARGEST_DIVISOR: u64 = 50;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Allowance {
    pub cycles: u64,
    pub compile_time: Duration,
}

pub(super) struct Ration {
    pub full: Allowance,
    /// A limit that the user has set is never lowered.
    pub lowers_cycles: bool,
    pub lowers_compile_time: bool,
}

impl Ration {
    /// Whether the cases after these must wait.
    pub fn is_used_up(&self, verdicts: &[Verdict]) -> bool {
        self.has_used_up_cycles(verdicts) || self.has_used_up_compile_time(verdicts)
    }

    /// For the case numbered `case`, of a student whose cases so far gave `verdicts`. In all, `waiting` cases wait.
    pub fn lowered(&self, verdicts: &[Verdict], case: usize, class: &[&Grade], waiting: usize) -> Allowance {
        let passed = || class.iter().filter_map(|grade| grade.verdicts.get(case)).filter(|run| run.has_passed());
        let mut allowance = self.full;
        if self.has_used_up_cycles(verdicts) {
            let usual = median(passed().filter_map(Verdict::cycles)).unwrap_or(0) * u64::from(TIMES_THE_MEDIAN);
            let share = self.full.cycles * SHARED_FULL_RUNS / waiting as u64;
            allowance.cycles = usual.max(share).clamp(self.full.cycles / LARGEST_DIVISOR, self.full.cycles);
        }
        if self.has_used_up_compile_time(verdicts)
            && let Some(usual) = median(passed().map(|run| run.time))
        {
            let rounded_up = Duration::from_secs((usual * TIMES_THE_MEDIAN).as_secs() + 1);
            allowance.compile_time = rounded_up.min(self.full.compile_time);
        }
        allowance
    }

    fn has_used_up_cycles(&self, verdicts: &[Verdict]) -> bool {
        let wasted: u64 = verdicts.iter().filter(|run| !run.has_passed()).filter_map(Verdict::cycles).sum();
        self.lowers_cycles && wasted > self.full.cycles / 2
    }

    fn has_used_up_compile_time(&self, verdicts: &[Verdict]) -> bool {
        let is_at_limit = |run: &Verdict| run.failure.as_ref().is_some_and(|failure| failure.kind == Kind::Limit);
        self.lowers_compile_time && verdicts.iter().any(|run| is_at_limit(run) && run.counts.is_none())
    }
}

fn median<T: Ord + Copy>(values: impl Iterator<Item = T>) -> Option<T> {
    let mut values: Vec<T> = values.collect();
    values.sort_unstable();
    values.get(values.len() / 2).copied()
}
