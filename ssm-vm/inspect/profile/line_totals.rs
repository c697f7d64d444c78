//! The cycles of each source line together with all that it calls.
//!
//! A line is charged while one of its instructions runs, and while a call that it made is in progress. In a recursion
//! both hold at once, or several times over, and the cycle still counts once.

use indexmap::IndexMap;
use ssm_assembly::instruction::Word;
use ssm_assembly::program::Program;
use ssm_assembly::source_map::Function;

/// By file and line.
pub type LineTotals = IndexMap<(String, u32), u64>;

/// The calls in progress of one function, or from one line.
#[derive(Clone, Copy, Default)]
pub(super) struct OpenCalls {
    count: usize,
    since: u64,
}

impl OpenCalls {
    /// `now` is the run's cycle count.
    pub fn open(&mut self, now: u64) {
        if self.count == 0 {
            self.since = now;
        }
        self.count += 1;
    }

    /// Gives the cycles to charge: none until the outermost call ends.
    pub fn close(&mut self, now: u64) -> u64 {
        self.count -= 1;
        if self.count == 0 { now - self.since } else { 0 }
    }
}

pub(super) struct LineRecorder {
    /// For each address, the indices of its line and of the lines into which that was inlined.
    lines_at: Vec<Vec<usize>>,
    open_calls: Vec<OpenCalls>,
    pub totals: LineTotals,
}

impl LineRecorder {
    /// As in a profile, the address after the code stands for all that are outside it.
    pub fn new(program: &Program) -> LineRecorder {
        let mut totals = LineTotals::new();
        let mut lines_at = vec![Vec::new(); program.code.len() + 1];
        for &(address, _) in &program.instructions {
            lines_at[address as usize] = line_indices(program, address, &mut totals);
        }
        LineRecorder { lines_at, open_calls: vec![OpenCalls::default(); totals.len()], totals }
    }

    #[inline]
    pub fn charge(&mut self, address: usize, cycles: u64) {
        for &line in self.lines_at[address].iter().filter(|&&line| self.open_calls[line].count == 0) {
            self.totals[line] += cycles;
        }
    }

    pub fn call_from(&mut self, address: usize, now: u64) {
        self.lines_at[address].iter().for_each(|&line| self.open_calls[line].open(now));
    }

    /// Ends the call that the instruction at `address` made.
    pub fn return_to(&mut self, address: usize, now: u64) {
        self.lines_at[address].iter().for_each(|&line| self.totals[line] += self.open_calls[line].close(now));
    }
}

fn line_indices(program: &Program, address: Word, totals: &mut LineTotals) -> Vec<usize> {
    let index = |(function, line): (&Function, u32)| totals.insert_full((function.file.clone(), line), 0).0;
    let mut indices: Vec<usize> = program.source_map.frames_at(address).map(index).collect();
    indices.sort_unstable();
    indices.dedup();
    indices
}
