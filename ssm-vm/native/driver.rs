//! Decides what runs, and what is compiled.
//!
//! After each slice of the fast engine, the stepper takes a *look*: it goes on to the next few calls and loops. One that
//! has a region runs natively. One that has none gets warmer, until it is compiled. So code is compiled only where the
//! interpreter spends its time, and a look lasts as long as native code makes it pay.

use std::cell::RefCell;
use std::collections::VecDeque;

use ssm_assembly::instruction::Register::{PC, SP};
use ssm_assembly::instruction::{Opcode, Word};
use ssm_machine::Stop;
use ssm_machine::engine::Interpreter;

use crate::compiler::{self, Compiler};
use crate::heat::Heat;
use crate::plan::plan;
use crate::profile::Profile;
use crate::run::{Premises, Runner};
use crate::{Outcome, Tuning, emit};

/// A look has credit for steps of the stepper, and can earn this much more than it starts with.
const MOST_EARNED: i64 = 2048;
/// It overdraws to end at a call or a loop, since the fast engine is likely to have a trace there.
const MOST_OVERDRAFT: i64 = 512;
/// While looks find nothing to compile, slices and looks grow up to so many times, until one reaches an outer loop.
const LARGEST_SCALE: u32 = 64;
/// Native code earns a step for so many instructions, and entering it costs a few.
const INSTRUCTIONS_FOR_A_STEP: u64 = 16;
const ENTRY_COST: i64 = 8;
/// A longer queue would only hold plans that the profile has overtaken.
const MOST_REQUESTS: usize = 2;
/// A loop must be so many times as hot as a function. If it is short, the region of its function will soon serve.
const LOOP_PATIENCE: u32 = 3;

pub struct Driver<'a, 'm> {
    interpreter: &'a mut Interpreter<'m>,
    profile: &'a RefCell<Profile>,
    tuning: Tuning,
    runner: Runner,
    compiler: Compiler,
    /// The regions that the compiler has, oldest first.
    requests: VecDeque<(Word, Premises)>,
    heat: Heat,
    scale: u32,
    native_instructions: u64,
}

/// How the machine has come to an address at which a region may start.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Arrival {
    Call,
    JumpBack,
}

impl<'a, 'm> Driver<'a, 'm> {
    /// `None` if this host cannot run native code.
    pub fn new(interpreter: &'a mut Interpreter<'m>, profile: &'a RefCell<Profile>, tuning: Tuning) -> Option<Self> {
        let processor = compiler::host_processor()?;
        let gate = emit::gate(processor.default_call_conv());
        let gate = compiler::machine_code(&mut cranelift_codegen::Context::new(), gate, &*processor)?;
        let runner = Runner::new(&gate, interpreter.machine().program.code.len())?;
        let compiler = Compiler::start(processor, runner.addresses())?;
        let (requests, heat) = (VecDeque::new(), Heat::default());
        Some(Driver {
            interpreter,
            profile,
            tuning,
            runner,
            compiler,
            requests,
            heat,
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
        self.look(i64::from(self.tuning.look * self.scale))?;
        let is_fruitful = !self.requests.is_empty() || self.native_instructions - native_before > slice;
        self.scale = if is_fruitful { 1 } else { (self.scale + self.scale / 4 + 1).min(LARGEST_SCALE) };
        Ok(())
    }

    fn look(&mut self, first_credit: i64) -> Result<(), Stop> {
        // The loops that the machine has jumped back to and not returned from, each with its SP.
        let mut loops: Vec<(Word, Word)> = Vec::new();
        let (mut credit, mut arrival) = (first_credit, None);
        while credit > -MOST_OVERDRAFT {
            let (address, top) = (self.address(), self.interpreter.machine().register(SP));
            while loops.pop_if(|(_, head)| *head > top.saturating_add(1)).is_some() {}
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
            } else if loops.iter().any(|&(head, _)| head == address) {
                self.warm(address, LOOP_PATIENCE * self.tuning.hot_address);
                break;
            } else {
                loops.push((address, top));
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

    fn request(&mut self) {
        let profile = self.profile.borrow();
        let Some(entry) = self.heat.take_hottest(profile.time) else { return };
        self.interpreter.refresh();
        if plan(self.interpreter, &profile, entry, self.tuning).is_some_and(|region| self.compiler.request(region)) {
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
            let Some(compiled) = self.compiler.finished(self.tuning.waits) else { return };
            self.requests.pop_front();
            if let Some(compiled) = compiled.filter(|_| premises.hold_for(self.interpreter)) {
                self.runner.install(compiled, premises);
            }
        }
    }
}
