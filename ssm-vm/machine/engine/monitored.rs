//! The fast engine under a debugger.

use super::cache::Cache;
use super::decode::PAGE_WORDS;
use super::driver::{Interpreter, Monitor, Tuning};
use crate::host::Host;
use crate::{Machine, Stop};

/// The fast engine as a debugger needs it: it can pause at given addresses, and it tells which pages it wrote.
/// It keeps its traces from one `run` to the next, so nothing else may change the machine in between.
pub struct MonitoredEngine {
    cache: Cache,
    tuning: Tuning,
    memory_words: usize,
}

impl MonitoredEngine {
    /// `breakpoints` says for each address of the code whether the monitor must see the instruction there.
    pub fn new(machine: &Machine, mut breakpoints: Vec<bool>, tuning: Tuning) -> MonitoredEngine {
        breakpoints.resize(machine.program.code.len(), false);
        let pages = vec![false; machine.memory.len().div_ceil(PAGE_WORDS)];
        MonitoredEngine { cache: Cache::new(breakpoints, pages), tuning, memory_words: machine.memory.len() }
    }

    /// Runs until the machine stops, or `monitor` pauses it, which gives [`Stop::Interrupted`]. The monitor sees every
    /// instruction that the stepper runs: those at breakpoints, and all that are cold or take an unusual turn.
    ///
    /// # Panics
    ///
    /// If the engine was made for a machine with another amount of code or memory.
    pub fn run(&mut self, machine: &mut Machine, host: &mut dyn Host, monitor: Monitor) -> Stop {
        assert_eq!(self.memory_words, machine.memory.len(), "this is another machine");
        let cache = std::mem::take(&mut self.cache);
        let mut interpreter = Interpreter::with_cache(machine, host, self.tuning, Some(monitor), cache);
        let stop = interpreter.run();
        self.cache = interpreter.cache;
        stop
    }

    /// The numbers of the pages, of [`PAGE_WORDS`] each, that may have been written so far.
    pub fn written_pages(&self) -> impl Iterator<Item = usize> {
        self.cache.writes.pages.iter().enumerate().filter_map(|(page, &is_written)| is_written.then_some(page))
    }
}
