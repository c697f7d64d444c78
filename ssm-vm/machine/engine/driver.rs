//! The fast engine's outer loop: it steps through cold code, records hot code, and runs traces in bursts.

use std::ops::Range;

use ssm_assembly::instruction::Register::{PC, SP};
use ssm_assembly::instruction::{Opcode, Word};
use ssm_assembly::trap::Trap;

use super::cache::Cache;
use super::decode::{self, Bounds, MOST_WORDS_MOVED, Observed, Point};
use super::execute::{Burst, Pause, Printed};
use crate::host::Host;
use crate::{Machine, Stop};

/// How often an engine asks the host about Ctrl-C.
pub(super) const INSTRUCTIONS_BETWEEN_POLLS: u64 = 4096;

/// A build that does not optimise uses stack for every step of a burst, and one for WebAssembly for most steps.
const LONGEST_BURST: u32 = if cfg!(any(debug_assertions, target_family = "wasm")) { 512 } else { 8192 };

/// How many words one burst may print, and the most bytes that one of them can take.
const PRINTING_ROOM: usize = 1024;
const LONGEST_PRINT: u64 = "\u{fffd}-2147483648\n".len() as u64;

/// When to translate. Results never depend on it, so tests vary it.
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    /// How often the stepper jumps to an address before a trace is made there.
    pub hot_address: u8,
    /// How often an exit is taken before a trace is made for it.
    pub hot_exit: u32,
    /// A path ends at the first jump after this many instructions, and at twice as many in any case.
    pub path_length: u32,
}

impl Tuning {
    pub const USUAL: Tuning = Tuning { hot_address: 50, hot_exit: 20, path_length: 96 };
}

/// Looks at the machine before an instruction, and gives whether to pause there.
pub type Monitor<'a> = &'a mut dyn FnMut(&Machine) -> bool;

/// The fast engine at work on one machine. The native engine runs it a slice at a time, between runs of its own code.
pub struct Interpreter<'a> {
    machine: &'a mut Machine,
    host: &'a mut dyn Host,
    /// Sees every instruction that the stepper runs. Each runs there at least once before a trace holds it.
    monitor: Option<Monitor<'a>>,
    tuning: Tuning,
    pub(super) cache: Cache,
    /// For each address, how often the stepper has started there.
    heat: Vec<u8>,
    /// The most cycles that one instruction of a trace can cost.
    highest_cost: u64,
    next_poll: u64,
    /// The count of instructions at which the slice ends.
    slice_end: u64,
    printed: Vec<Printed>,
    text: String,
}

impl<'a> Interpreter<'a> {
    /// # Panics
    ///
    /// Unless the code, the start of the heap and the end of memory come in that order, as [`Machine::new`] and every
    /// instruction leave them.
    pub fn new(
        machine: &'a mut Machine,
        host: &'a mut dyn Host,
        tuning: Tuning,
        monitor: Option<Monitor<'a>>,
    ) -> Interpreter<'a> {
        let cache = Cache::new(vec![false; machine.program.code.len()], Vec::new());
        Interpreter::with_cache(machine, host, tuning, monitor, cache)
    }

    /// A machine's fields are public, so this checks what the unchecked accesses of the engines rely on.
    pub(super) fn with_cache(
        machine: &'a mut Machine,
        host: &'a mut dyn Host,
        tuning: Tuning,
        monitor: Option<Monitor<'a>>,
        cache: Cache,
    ) -> Interpreter<'a> {
        let (code_words, heap_start) = (machine.program.code.len(), machine.state.heap.start);
        assert_eq!(cache.writes.translated.len(), code_words, "the traces are of another program");
        assert!((machine.program.end()..=machine.size()).contains(&heap_start), "the code or the heap is out of place");
        Interpreter {
            cache,
            heat: vec![0; code_words],
            highest_cost: machine.settings.costs.highest() + MOST_WORDS_MOVED as u64,
            next_poll: 0,
            slice_end: 0,
            printed: vec![(Trap::PrintInteger, 0); PRINTING_ROOM],
            text: String::new(),
            machine,
            host,
            monitor,
            tuning,
        }
    }

    pub fn run(&mut self) -> Stop {
        loop {
            if let Err(stop) = self.run_slice(u64::MAX) {
                return stop;
            }
        }
    }

    /// Runs at least this many instructions, and at most a few traces more.
    pub fn run_slice(&mut self, instructions: u64) -> Result<(), Stop> {
        self.slice_end = self.machine.state.instructions.saturating_add(instructions);
        while self.machine.state.instructions < self.slice_end {
            self.advance()?;
        }
        Ok(())
    }

    pub fn machine(&self) -> &Machine {
        self.machine
    }

    /// # Safety
    ///
    /// The caller leaves the program, the size of the memory and the start of the heap as they are: the engines check
    /// them only when the interpreter is made.
    pub unsafe fn machine_mut(&mut self) -> &mut Machine {
        self.machine
    }

    /// Asks to be told, by a new [`Self::generation`], if one of these words of code is written. Refuses words that
    /// were written before, or are not code.
    pub fn claim(&mut self, words: Range<usize>) -> bool {
        let writes = &mut self.cache.writes;
        let is_stable = writes.volatile.get(words.clone()).is_some_and(|words| !words.contains(&true));
        if is_stable {
            writes.translated[words].fill(true);
        }
        is_stable
    }

    /// For each word of code, whether it is claimed. Only the stepper may write those that are.
    pub fn claimed(&self) -> &[bool] {
        &self.cache.writes.translated
    }

    /// Changes whenever all claims lapse.
    pub fn generation(&self) -> u64 {
        self.cache.generation + u64::from(self.cache.writes.is_stale)
    }

    /// Forgets the traces and claims if they have lapsed.
    pub fn refresh(&mut self) {
        self.cache.refresh();
    }

    /// How many instructions surely stay within the limits, if none moves more than [`MOST_WORDS_MOVED`] words. Their
    /// cycles fit in 32 bits.
    pub fn affordable(&self, wanted: u64) -> u64 {
        let (limits, state) = (self.machine.settings.limits, &self.machine.state);
        let cycles = limits.cycles.saturating_sub(state.cycles).min(u32::MAX.into());
        let affordable = if cycles >= wanted * self.highest_cost { wanted } else { cycles / self.highest_cost };
        affordable.min(limits.instructions.saturating_sub(state.instructions))
    }

    /// Does the output of trap 0 or 1.
    pub fn print(&mut self, trap: Trap, word: Word) -> Result<(), Stop> {
        self.machine.print_word(self.host, trap, word, &mut self.text)
    }

    /// Asks the host about Ctrl-C.
    pub fn poll(&mut self) -> Result<(), Stop> {
        if self.host.is_interrupted() {
            return Err(Stop::Interrupted);
        }
        self.next_poll = self.machine.state.instructions + INSTRUCTIONS_BETWEEN_POLLS;
        Ok(())
    }

    #[inline]
    pub fn poll_if_due(&mut self) -> Result<(), Stop> {
        if self.machine.state.instructions < self.next_poll { Ok(()) } else { self.poll() }
    }

    /// Runs the trace at PC, or makes one if PC is hot, or else steps.
    fn advance(&mut self) -> Result<(), Stop> {
        self.poll_if_due()?;
        self.cache.refresh();
        let (address, origin) = (self.machine.register(PC), self.machine.register(SP));
        if let Some(trace) = self.cache.code.entry(address) {
            if self.cache.code.fits(trace, origin, Bounds::of(self.machine)) && !self.machine.state.is_halted {
                return self.run_traces(Burst { step: trace, origin });
            }
        } else if let Some(heat) = self.heat.get_mut(address as usize) {
            *heat += 1;
            if *heat >= self.tuning.hot_address {
                *heat = 0;
                return self.add_trace(&Point { address, ..Point::default() }).map(drop);
            }
        }
        self.step_to_next_start()
    }

    #[inline]
    pub fn step(&mut self) -> Result<(), Stop> {
        if self.monitor.as_mut().is_some_and(|monitor| monitor(self.machine)) {
            return Err(Stop::Interrupted);
        }
        self.machine.step(self.host, &mut self.cache.writes)
    }

    /// Steps to where a trace might start: past a jump, or past an instruction that no trace can hold.
    fn step_to_next_start(&mut self) -> Result<(), Stop> {
        for _ in 0..self.tuning.path_length {
            let address = self.machine.register(PC);
            let opcode = self.machine.word(address).and_then(Opcode::from_word);
            self.step()?;
            let goes_on =
                |opcode: Opcode| opcode != Opcode::Trap && self.machine.register(PC) == address + opcode.size();
            if !opcode.is_some_and(goes_on) {
                break;
            }
        }
        Ok(())
    }

    /// How many instructions a burst may count, so that even with the trace that it ends in, it stays within limits.
    fn fuel(&self) -> Option<u32> {
        let longest_trace = u64::from(2 * self.tuning.path_length);
        let rest_of_slice = self.slice_end.saturating_sub(self.machine.state.instructions);
        let allowed = self.affordable(rest_of_slice.min(LONGEST_BURST.into()).max(longest_trace) + longest_trace);
        (allowed >= 2 * longest_trace).then(|| (allowed - longest_trace) as u32)
    }

    /// `burst` starts a trace that fits.
    fn run_traces(&mut self, mut burst: Burst) -> Result<(), Stop> {
        let Some(mut fuel) = self.fuel() else { return self.step_to_next_start() };
        loop {
            let bytes_left = self.machine.settings.limits.output_bytes.saturating_sub(self.machine.state.output_bytes);
            let room = &mut self.printed[..(bytes_left / LONGEST_PRINT).min(PRINTING_ROOM as u64) as usize];
            let Cache { code, writes, .. } = &mut self.cache;
            // SAFETY: *Slots*: `advance` has checked with `Code::fits` that the first burst's trace fits, and each later
            // burst resumes the pause before it. `with_cache` has checked the cache's size and the machine's bounds.
            let pause = unsafe { burst.run(code, &writes.translated, &mut writes.pages, self.machine, fuel, room) };
            if let Err(stop) = self.print_all(pause.printed) {
                self.rebuild(&pause);
                return Err(stop);
            }
            let goes_on = pause.is_out_of_fuel && self.machine.state.instructions < self.slice_end;
            match self.fuel() {
                Some(more) if goes_on && self.poll_if_due().is_ok() => (burst, fuel) = (pause.at, more),
                _ => return self.leave(&pause),
            }
        }
    }

    /// The host sees one write for each trap, as it does from the stepper.
    fn print_all(&mut self, count: usize) -> Result<(), Stop> {
        (0..count).try_for_each(|index| self.print(self.printed[index].0, self.printed[index].1))
    }

    /// Makes the machine exactly as the stepper would have left it at an exit.
    fn rebuild(&mut self, pause: &Pause) {
        let exit = &self.cache.exits[pause.exit].exit;
        let top = pause.at.origin + exit.top;
        exit.point.deferred.apply(self.machine, top);
        let state = &mut self.machine.state;
        (state.registers[PC], state.registers[SP]) = (exit.point.address, top);
        state.instructions += u64::from(exit.instructions);
        state.cycles += u64::from(exit.cycles);
    }

    /// Goes on from an exit that was not followed, and gives it a trace if it has become hot.
    fn leave(&mut self, pause: &Pause) -> Result<(), Stop> {
        self.rebuild(pause);
        let cached = &mut self.cache.exits[pause.exit];
        if cached.exit.needs_stepper {
            return self.step();
        }
        cached.heat = cached.heat.wrapping_add(1);
        // An exit for which no trace could be made is tried again ever more rarely.
        let rounds = cached.heat / self.tuning.hot_exit;
        if cached.is_linked || !cached.heat.is_multiple_of(self.tuning.hot_exit) || !rounds.is_power_of_two() {
            return self.step_to_next_start();
        }
        let bounds = Bounds::of(self.machine);
        let has_target = match self.cache.wanted_for(pause.exit) {
            Some(point) => self.add_trace(&point)?,
            None => true,
        };
        if has_target {
            self.cache.link(pause.exit, bounds);
        }
        Ok(())
    }

    /// Steps along a path from `entry`, where the machine is, and translates it. Says whether that gave a trace.
    fn add_trace(&mut self, entry: &Point) -> Result<bool, Stop> {
        let bounds = Bounds::of(self.machine);
        let path = self.record()?;
        if path.is_empty() {
            self.step()?;
        }
        Ok(!self.cache.writes.is_stale && self.cache.add(entry, &path, bounds))
    }

    /// Steps until the path closes a loop, is long enough, or comes to what no trace can hold.
    fn record(&mut self) -> Result<Vec<Observed>, Stop> {
        let mut path = Vec::new();
        while let Some(instruction) = self.machine.next_instruction() {
            let (registers, cycles) = (self.machine.state.registers, self.machine.settings.costs.of(instruction));
            let words = registers[PC] as usize..(registers[PC] + instruction.opcode.size()) as usize;
            if !decode::is_translatable(instruction, self.machine) || !self.claim(words) {
                break;
            }
            let top_word = self.machine.word(registers[SP]).unwrap_or(0);
            self.step()?;
            let observed = Observed { instruction, registers, top_word, next: self.machine.register(PC), cycles };
            path.push(observed);
            let longest = self.tuning.path_length * if observed.next == observed.end() { 2 } else { 1 };
            if observed.closes_loop() || path.len() >= longest as usize {
                break;
            }
        }
        Ok(path)
    }
}
