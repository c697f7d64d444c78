//! Decides what runs, and what is compiled.
//!
//! After each slice of the fast engine, the stepper takes a *look*: it goes on to the next few calls and loops. One that
//! has a region runs natively. One that has none gets warmer, until it is compiled. So code is compiled only where the
//! interpreter spends its time, and a look lasts as long as native code makes it pay.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::sync::mpsc::TryRecvError;

use ssm_assembly::instruction::Register::{PC, SP};
use ssm_assembly::instruction::{Opcode, Word};
use ssm_machine::Stop;
use ssm_machine::engine::Interpreter;

use crate::compiler::Compiler;
use crate::heat::Heat;
use crate::plan::plan;
use crate::profile::Profile;
use crate::run::{Premises, Runner};
use crate::{Outcome, Tuning};

/// A look has credit for steps of the stepper, and can earn this much more than it starts with.
const MOST_EARNED: i64 = 512;
/// It overdraws to end at a call or a loop, since the fast engine is likely to have a trace there.
const MOST_OVERDRAFT: i64 = 512;
/// While looks find nothing to compile, slices and looks grow up to so many times, until one reaches an outer loop.
const LARGEST_SCALE: u32 = 64;
/// Native code earns a step for so many instructions, and entering it costs a few.
const INSTRUCTIONS_FOR_A_STEP: u64 = 32;
const ENTRY_COST: i64 = 4;
/// A longer queue would only hold plans that the profile has overtaken.
const MOST_REQUESTS: usize = 2;
/// A loop must be so many times as hot as a function. If it is short, the region of its function will soon serve.
const LOOP_HEAT_FACTOR: u32 = 3;
/// Slices of one length could end at the same point of a loop for ever, so each is up to a quarter longer: by the count
/// of instructions modulo this prime, in 4096ths.
const SLICE_VARIATIONS: u64 = 1021;

pub struct Driver<'a, 'm> {
    interpreter: &'a mut Interpreter<'m>,
    profile: &'a RefCell<Profile>,
    tuning: Tuning,
    runner: Runner,
    compiler: Compiler,
    /// The regions that the compiler has, oldest first.
    requests: VecDeque<(Word, Premises)>,
    heat: Heat,
    /// How many times their usual length slices and looks now have.
    scale: u32,
    native_instructions: u64,
    /// The host has no compiler or no executable memory for us.
    is_refused: bool,
    has_failed_region: bool,
}

/// How the machine has come to an address at which a region may start.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Arrival {
    Call,
    JumpBack,
}

/// The start of a round of a loop, during a look.
struct Round {
    head: Word,
    top: Word,
    native_instructions: u64,
}

impl<'a, 'm> Driver<'a, 'm> {
    pub fn new(interpreter: &'a mut Interpreter<'m>, profile: &'a RefCell<Profile>, tuning: Tuning) -> Driver<'a, 'm> {
        #[cfg(target_os = "linux")]
        crate::run::pages::prefer_large_pages(&interpreter.machine().memory);
        let runner = Runner::new(interpreter.machine().program.code.len());
        Driver {
            compiler: Compiler::start(runner.addresses(), tuning.verifies),
            requests: VecDeque::new(),
            heat: Heat::default(),
            scale: 1,
            native_instructions: 0,
            is_refused: false,
            has_failed_region: false,
            interpreter,
            profile,
            tuning,
            runner,
        }
    }

    pub fn run(mut self) -> Outcome {
        let stop = loop {
            match self.slice_and_look() {
                Err(stop) => break stop,
                Ok(()) if self.is_refused => break self.interpreter.run(),
                Ok(()) => {}
            }
        };
        Outcome {
            stop,
            native_instructions: self.native_instructions,
            fell_back: self.is_refused || self.has_failed_region,
        }
    }

    fn slice_and_look(&mut self) -> Result<(), Stop> {
        let (slice, native_before) = (self.tuning.slice * u64::from(self.scale), self.native_instructions);
        let variation = self.interpreter.machine().state.instructions % SLICE_VARIATIONS;
        self.interpreter.run_slice(slice + variation * slice / 4096)?;
        self.look(i64::from(self.tuning.look * self.scale))?;
        let is_fruitful = !self.requests.is_empty() || self.native_instructions - native_before > slice;
        self.scale = if is_fruitful { 1 } else { (self.scale + self.scale / 4 + 1).min(LARGEST_SCALE) };
        Ok(())
    }

    /// Steps from one arrival to the next. A function gets warmer at each call, and a loop once the look has seen a whole
    /// round of it. A round without native code ends the look, since the next would show nothing new.
    fn look(&mut self, first_credit: i64) -> Result<(), Stop> {
        // The loops that the machine has jumped back to and not returned from.
        let mut loops: Vec<Round> = Vec::new();
        let (mut credit, mut arrival) = (first_credit, None);
        while credit > -MOST_OVERDRAFT {
            let (address, top) = (self.address(), self.interpreter.machine().register(SP));
            while loops.pop_if(|round| round.top > top.saturating_add(1)).is_some() {}
            let Some(how) = arrival.take() else {
                (arrival, credit) = (self.step()?, credit - 1);
                continue;
            };
            self.update();
            if self.runner.has_region(address) {
                let instructions = self.run_native()?;
                credit += (instructions / INSTRUCTIONS_FOR_A_STEP) as i64 - ENTRY_COST;
                credit = credit.min(first_credit + MOST_EARNED);
                let is_at_callee = instructions > 0 && self.profile.borrow().site(self.address()).is_called;
                arrival = is_at_callee.then_some(Arrival::Call);
            } else if how == Arrival::Call {
                self.warm(address, self.tuning.hot_address);
            } else if let Some(round) = loops.iter_mut().find(|round| round.head == address) {
                let has_run_natively = std::mem::replace(&mut round.native_instructions, self.native_instructions)
                    < self.native_instructions;
                self.warm(address, LOOP_HEAT_FACTOR * self.tuning.hot_address);
                if !has_run_natively {
                    break;
                }
            } else {
                loops.push(Round { head: address, top, native_instructions: self.native_instructions });
                continue;
            }
            if credit <= 0 {
                break;
            }
        }
        Ok(())
    }

    fn address(&self) -> Word {
        self.interpreter.machine().register(PC)
    }

    fn step(&mut self) -> Result<Option<Arrival>, Stop> {
        let address = self.address();
        let opcode = self.interpreter.machine().word(address).and_then(Opcode::from_word);
        self.interpreter.step()?;
        Ok(match opcode {
            Some(Opcode::Bsr | Opcode::Jsr) => Some(Arrival::Call),
            Some(Opcode::Ret) => None,
            _ => (self.address() <= address).then_some(Arrival::JumpBack),
        })
    }

    /// Gives how many instructions it ran.
    fn run_native(&mut self) -> Result<u64, Stop> {
        let before = self.interpreter.machine().state.instructions;
        let exited = self.interpreter.poll_if_due().and_then(|()| self.runner.run(self.interpreter, self.tuning.burst));
        let instructions = self.interpreter.machine().state.instructions - before;
        self.native_instructions += instructions;
        let address = self.address();
        if let Some(entry) = exited? {
            self.interpreter.step()?;
            self.note_miss(entry, address);
        }
        Ok(instructions)
    }

    fn warm(&mut self, entry: Word, threshold: u32) {
        if self.requests.iter().all(|request| request.0 != entry) {
            self.heat.add(entry, self.scale.isqrt(), threshold);
        }
    }

    /// A new plan is worth making only if the profile has learnt something about the instruction.
    fn note_miss(&mut self, entry: Word, address: Word) {
        if self.profile.borrow().site(address).changed > self.heat.planned(entry) {
            self.warm(entry, self.tuning.hot_exit);
        }
    }

    /// Plans the hottest region that waits, if any does, and hands it to the compiler.
    fn request(&mut self) {
        let profile = self.profile.borrow();
        let Some(entry) = self.heat.take_hottest(profile.time) else { return };
        self.interpreter.refresh();
        if let Some(region) = plan(self.interpreter, &profile, entry, self.tuning) {
            self.compiler.request(region);
            self.requests.push_back((entry, Premises::of(self.interpreter)));
        }
    }

    /// Forgets the code that is out of date, keeps the compiler busy, and installs what it has made.
    fn update(&mut self) {
        if self.requests.len() < MOST_REQUESTS {
            self.request();
        }
        if self.runner.is_outdated(self.interpreter) || self.runner.code_bytes > self.tuning.most_code {
            self.runner.forget_all();
        }
        while let Some(&(_, premises)) = self.requests.front() {
            let finished = self.compiler.finished(self.tuning.waits);
            self.is_refused |= matches!(finished, Err(TryRecvError::Disconnected));
            let Ok(compiled) = finished else { return };
            self.requests.pop_front();
            self.has_failed_region |= compiled.is_none();
            if let Some(gate) = self.compiler.take_gate() {
                self.is_refused |= self.runner.install_gate(&gate).is_none();
            }
            if let Some(compiled) = compiled.filter(|_| premises.hold_for(self.interpreter)) {
                self.is_refused |= self.runner.install(compiled, premises).is_none();
            }
        }
    }
}
