//! Decides what runs, and what is compiled.
//!
//! After each slice of the fast engine, the stepper takes a *look*: it goes on to the next few calls and loops. One that
//! has a region runs natively. One that has none gets warmer, until it is compiled. So code is compiled only where the
//! interpreter spends its time, and a look lasts as long as native code makes it pay.

use std::cell::RefCell;
use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use ssm_assembly::instruction::Register::PC;
use ssm_assembly::instruction::{Opcode, Word};
use ssm_machine::Stop;
use ssm_machine::engine::Interpreter;

use crate::compiler::{self, Compiler};
use crate::plan::plan;
use crate::profile::Profile;
use crate::run::{Premises, Runner};
use crate::{Outcome, Tuning, emit};

/// A look has credit for a step of the stepper for so many instructions of the slice, and can earn this much more.
const INSTRUCTIONS_FOR_FIRST_STEP: u64 = 512;
const FEWEST_STEPS: u64 = 50;
const MOST_EARNED: i64 = 2048;
/// While looks find nothing to compile, slices and looks grow up to so many times, until one reaches an outer loop.
const LARGEST_SCALE: u32 = 64;
/// Native code earns a step for so many instructions, and entering it costs a few.
const INSTRUCTIONS_FOR_A_STEP: u64 = 16;
const ENTRY_COST: i64 = 8;
/// A longer queue would only hold plans that the profile has overtaken.
const MOST_REQUESTS: usize = 2;

pub struct Driver<'a, 'm> {
    interpreter: &'a mut Interpreter<'m>,
    profile: &'a RefCell<Profile>,
    tuning: Tuning,
    runner: Runner,
    compiler: Compiler,
    /// The regions that the compiler has, oldest first.
    requests: VecDeque<(Word, Premises)>,
    starts: FxHashMap<Word, Start>,
    /// Counts the looks, and the runs of native code within them.
    round: u64,
    scale: u32,
    native_instructions: u64,
}

/// An address at which a region starts, or may come to.
#[derive(Default)]
struct Start {
    /// The looks that found no region here, or since there is one, its wrong guesses.
    heat: u32,
    last_round: u64,
    /// How often it has been planned, and the profile's time at the last.
    plans: u32,
    planned: u64,
}

impl<'a, 'm> Driver<'a, 'm> {
    /// `None` if this host cannot run native code.
    pub fn new(interpreter: &'a mut Interpreter<'m>, profile: &'a RefCell<Profile>, tuning: Tuning) -> Option<Self> {
        let processor = compiler::host_processor()?;
        let gate = emit::gate(processor.default_call_conv());
        let gate = compiler::machine_code(&mut cranelift_codegen::Context::new(), gate, &*processor)?;
        let runner = Runner::new(&gate, interpreter.machine().program.code.len())?;
        let compiler = Compiler::start(processor, runner.addresses())?;
        let (requests, starts) = (VecDeque::new(), FxHashMap::default());
        Some(Driver {
            interpreter,
            profile,
            tuning,
            runner,
            compiler,
            requests,
            starts,
            round: 0,
            scale: 1,
            native_instructions: 0,
        })
    }

    pub fn run(mut self) -> Outcome {
        loop {
            if let Err(stop) = self.slice_and_look() {
                return Outcome { stop, native_instructions: self.native_instructions };
            }
        }
    }

    fn slice_and_look(&mut self) -> Result<(), Stop> {
        let (slice, native_before) = (self.tuning.slice * u64::from(self.scale), self.native_instructions);
        self.interpreter.run_slice(slice)?;
        self.look((slice / INSTRUCTIONS_FOR_FIRST_STEP).max(FEWEST_STEPS) as i64)?;
        let is_fruitful = !self.requests.is_empty() || self.native_instructions - native_before > slice;
        self.scale = if is_fruitful { 1 } else { (self.scale + self.scale / 4 + 1).min(LARGEST_SCALE) };
        Ok(())
    }

    fn look(&mut self, first_credit: i64) -> Result<(), Stop> {
        self.round += 1;
        let (mut credit, mut is_at_start) = (first_credit, false);
        // It ends at a start if it can, since the fast engine is likely to have a trace there.
        while credit > if is_at_start { 0 } else { -(FEWEST_STEPS as i64) } {
            let address = self.address();
            if is_at_start {
                self.update();
                if self.runner.has_region(address) {
                    let instructions = self.run_native()?;
                    credit = (credit + (instructions / INSTRUCTIONS_FOR_A_STEP) as i64 - ENTRY_COST)
                        .min(first_credit + MOST_EARNED);
                    is_at_start = instructions > 0 && self.profile.borrow().site(self.address()).is_called;
                    continue;
                }
                if !self.warm(address) {
                    break;
                }
            }
            is_at_start = self.step()?;
            credit -= 1;
        }
        Ok(())
    }

    fn address(&self) -> Word {
        self.interpreter.machine().register(PC)
    }

    /// Says whether the instruction has called a function, or gone back to the start of a loop.
    fn step(&mut self) -> Result<bool, Stop> {
        let address = self.address();
        let opcode = self.interpreter.machine().word(address).and_then(Opcode::from_word);
        self.interpreter.step()?;
        Ok(match opcode {
            Some(Opcode::Bsr | Opcode::Jsr) => true,
            Some(Opcode::Ret) => false,
            _ => self.address() <= address,
        })
    }

    /// Gives how many instructions it ran.
    fn run_native(&mut self) -> Result<u64, Stop> {
        let before = self.interpreter.machine().state.instructions;
        let exited = self.interpreter.poll_if_due().and_then(|()| self.runner.run(self.interpreter, self.tuning.burst));
        let instructions = self.interpreter.machine().state.instructions - before;
        self.native_instructions += instructions;
        self.round += 1;
        let address = self.address();
        if let Some(entry) = exited? {
            self.interpreter.step()?;
            self.note_miss(entry, address);
        }
        Ok(instructions)
    }

    /// Says whether the address is new to this round. If not, the machine is in a loop that has no region.
    fn warm(&mut self, address: Word) -> bool {
        let start = self.starts.entry(address).or_default();
        let is_new = std::mem::replace(&mut start.last_round, self.round) != self.round;
        if is_new {
            self.heat(address, self.scale.isqrt(), self.tuning.hot_address);
        }
        is_new
    }

    /// A new plan is worth making only if the profile has learnt something about the instruction.
    fn note_miss(&mut self, entry: Word, address: Word) {
        if self.profile.borrow().site(address).changed > self.starts.entry(entry).or_default().planned {
            self.heat(entry, 1, self.tuning.hot_exit);
        }
    }

    fn heat(&mut self, entry: Word, amount: u32, threshold: u32) {
        let start = self.starts.entry(entry).or_default();
        start.heat = start.heat.saturating_add(amount);
        let is_hot = start.heat >> start.plans.saturating_sub(1).min(31) >= threshold;
        if !is_hot || self.requests.len() >= MOST_REQUESTS || self.requests.iter().any(|request| request.0 == entry) {
            return;
        }
        let profile = self.profile.borrow();
        (start.heat, start.plans, start.planned) = (0, start.plans + 1, profile.time);
        self.interpreter.refresh();
        if plan(self.interpreter, &profile, entry, self.tuning).is_some_and(|region| self.compiler.request(region)) {
            self.requests.push_back((entry, Premises::of(self.interpreter)));
        }
    }

    /// Forgets the code that is out of date, and installs what is new.
    fn update(&mut self) {
        if self.runner.is_outdated(self.interpreter) || self.runner.code_bytes > self.tuning.most_code {
            self.runner.forget_all();
        }
        while let Some(&(_, premises)) = self.requests.front() {
            let Some(compiled) = self.compiler.finished(self.tuning.waits) else { return };
            self.requests.pop_front();
            if let Some(compiled) = compiled.filter(|_| premises.hold_for(self.interpreter)) {
                self.runner.install(compiled, premises);
            }
        }
    }
}
