//! The stepper: one instruction at a time, written to be read beside the instruction table.

use ssm_assembly::instruction::Register::{HP, MP, PC, SP};
use ssm_assembly::instruction::{Instruction, Opcode, Register, Word};

use crate::host::Host;
use crate::{Fault, Limit, Machine, MachineKind, Observer, Overrun, Stop, arithmetic};

impl Machine {
    /// Runs one instruction. A `halt` is counted and then stops the machine; any other stop leaves the registers and
    /// the counts as they were.
    #[inline]
    pub fn step(&mut self, host: &mut dyn Host, observer: &mut impl Observer) -> Result<(), Stop> {
        if self.state.is_halted {
            return Err(Stop::Halted);
        }
        if self.state.instructions >= self.settings.limits.instructions {
            return Err(Stop::Limit(Limit::Instructions));
        }
        let (address, stack_pointer) = (self.register(PC), self.register(SP));
        let instruction = self.next_instruction().ok_or_else(|| self.fetch_fault())?;
        let cycles = self.state.cycles + self.settings.costs.of(instruction);
        // A move of more words than there are is a fault, however few cycles are left.
        if cycles > self.settings.limits.cycles && instruction.words_moved() <= self.size() {
            return Err(Stop::Limit(Limit::Cycles));
        }
        self.state.registers[PC] += instruction.opcode.size();
        let mut execution = Execution { machine: self, host, observer, address };
        if let Err(stop) = execution.run(instruction) {
            // No instruction changes any other register before it is sure to succeed.
            (self.state.registers[PC], self.state.registers[SP]) = (address, stack_pointer);
            return Err(stop);
        }
        self.state.instructions += 1;
        self.state.cycles = cycles;
        if self.state.is_halted { Err(Stop::Halted) } else { Ok(()) }
    }

    #[cold]
    fn fetch_fault(&self) -> Fault {
        match self.word(self.register(PC)) {
            None => Fault::BadJump(self.register(PC)),
            Some(word) if Opcode::from_word(word).is_none() => Fault::IllegalInstruction(word),
            Some(_) => Fault::BadAddress(self.size()),
        }
    }
}

/// One instruction in progress.
pub(super) struct Execution<'a, O> {
    pub machine: &'a mut Machine,
    pub host: &'a mut dyn Host,
    pub observer: &'a mut O,
    /// Where the instruction starts.
    pub address: Word,
}

impl<O: Observer> Execution<'_, O> {
    #[inline(always)]
    fn run(&mut self, instruction: Instruction) -> Result<(), Stop> {
        use Opcode::*;
        let [d, n] = instruction.operands;
        match instruction.opcode {
            Add | Sub | Mul | Div | Mod | And | Or | Xor | Lsl | Lsr | Rol | Ror | Eq | Ne | Lt | Gt | Le | Ge => {
                let (b, a) = (self.pop()?, self.pop()?);
                let Some(result) = arithmetic::binary(instruction.opcode, a, b) else {
                    return Err(Fault::DivisionByZero.into());
                };
                self.push(result)?;
            }
            Neg => self.map_top(Word::wrapping_neg)?,
            Not => self.map_top(|a| !a)?,
            Ldaa => self.map_top(|a| a.wrapping_add(d))?,
            Ajs => self.set(SP, self.offset(SP, d)),

            Bra => self.jump(self.offset(PC, d))?,
            Brf | Brt => {
                if (self.pop()? != 0) == (instruction.opcode == Brt) {
                    self.jump(self.offset(PC, d))?;
                }
            }
            Bsr => self.call(self.offset(PC, d))?,
            Jsr => self.pop().and_then(|target| self.call(target))?,
            Ret => self.pop().and_then(|target| self.jump(target))?,
            Link => {
                self.push(self.get(MP))?;
                self.set(MP, self.get(SP));
                self.set(SP, self.offset(SP, d));
            }
            Unlink => {
                self.set(SP, self.get(MP));
                self.pop().map(|saved| self.set(MP, saved))?;
            }

            Ldc => self.push(d)?,
            Ldla => self.push(self.offset(MP, d))?,
            Ldsa => self.push(self.offset(SP, d))?,
            Ldl => self.load(self.offset(MP, d))?,
            Lds => self.load(self.offset(SP, d))?,
            Lda | Ldh => self.pop().and_then(|a| self.load(a.wrapping_add(d)))?,
            Stl => self.store(self.offset(MP, d))?,
            Sts => self.store(self.offset(SP, d))?,
            Sta => self.pop().and_then(|a| self.store(a.wrapping_add(d)))?,

            Ldml => self.load_many(self.offset(MP, d), n)?,
            Ldms => self.load_many(self.offset(SP, d), n)?,
            Ldma => self.pop().and_then(|a| self.load_many(a.wrapping_add(d), n))?,
            Ldmh => self.pop().and_then(|a| self.load_many(a.wrapping_sub(d).wrapping_sub(n).wrapping_add(1), n))?,
            Stml => self.store_many(self.offset(MP, d), n)?,
            Stms => self.store_many(self.offset(SP, d), n)?,
            Stma => self.pop().and_then(|a| self.store_many(a.wrapping_add(d), n))?,
            Sth => self.allocate(1)?,
            Stmh => self.allocate(d)?,

            Ldr => self.push(self.get(register(d)?))?,
            Str => self.pop().and_then(|value| self.assign(register(d)?, value))?,
            Ldrr => self.assign(register(d)?, self.get(register(n)?))?,
            Swp => {
                let (upper, lower) = (self.get(SP), self.offset(SP, -1));
                let (b, a) = (self.read(upper)?, self.read(lower)?);
                self.write(lower, b)?;
                self.write(upper, a)?;
            }
            Swpr => {
                let (top, register) = (self.get(SP), register(d)?);
                let (held, word) = (self.get(register), self.read(top)?);
                self.assign(register, word)?;
                self.write(top, held)?;
            }
            Swprr => {
                // PC, which may refuse its value, comes first.
                let (first, second) = (register(d.min(n))?, register(d.max(n))?);
                let held = self.get(first);
                self.assign(first, self.get(second))?;
                self.assign(second, held)?;
            }

            Nop => {}
            Halt => {
                self.machine.state.is_halted = true;
            }
            Trap => self.trap(d)?,
        }
        Ok(())
    }

    #[inline(always)]
    pub fn get(&self, register: Register) -> Word {
        self.machine.register(register)
    }

    #[inline(always)]
    fn offset(&self, register: Register, distance: Word) -> Word {
        self.get(register).wrapping_add(distance)
    }

    #[inline(always)]
    fn set(&mut self, register: Register, value: Word) {
        self.machine.state.registers[register] = value;
    }

    fn assign(&mut self, register: Register, value: Word) -> Result<(), Fault> {
        if register == PC {
            return self.jump(value);
        }
        self.set(register, value);
        Ok(())
    }

    /// A jump out of memory faults here, at the instruction to blame.
    #[inline(always)]
    fn jump(&mut self, target: Word) -> Result<(), Fault> {
        if self.machine.word(target).is_none() {
            return Err(Fault::BadJump(target));
        }
        self.set(PC, target);
        Ok(())
    }

    #[inline(always)]
    fn call(&mut self, target: Word) -> Result<(), Fault> {
        let (state, return_address) = (&self.machine.state, self.get(PC));
        self.jump(if self.get(SP) > state.stack_limit { state.stack_handler } else { target })?;
        self.push(return_address)
    }

    #[inline(always)]
    pub fn read(&mut self, address: Word) -> Result<Word, Fault> {
        let Some(word) = self.machine.word(address) else { return Err(Fault::BadAddress(address)) };
        self.observer.read(address);
        Ok(word)
    }

    #[inline(always)]
    pub fn write(&mut self, address: Word, value: Word) -> Result<(), Fault> {
        let Some(word) = self.machine.memory.get_mut(address as u32 as usize) else {
            return Err(Fault::BadAddress(address));
        };
        self.observer.write(address, *word, value);
        *word = value;
        Ok(())
    }

    #[inline(always)]
    pub fn pop(&mut self) -> Result<Word, Fault> {
        let value = self.read(self.get(SP))?;
        self.set(SP, self.get(SP) - 1);
        Ok(value)
    }

    #[inline(always)]
    pub fn push(&mut self, value: Word) -> Result<(), Fault> {
        let top = self.offset(SP, 1);
        self.check_push(top, top)?;
        self.set(SP, top);
        self.write(top, value)
    }

    #[inline(always)]
    fn map_top(&mut self, function: impl FnOnce(Word) -> Word) -> Result<(), Fault> {
        self.pop().and_then(|value| self.push(function(value)))
    }

    #[inline(always)]
    fn load(&mut self, address: Word) -> Result<(), Fault> {
        self.read(address).and_then(|value| self.push(value))
    }

    #[inline(always)]
    fn store(&mut self, address: Word) -> Result<(), Fault> {
        self.pop().and_then(|value| self.write(address, value))
    }

    fn load_many(&mut self, from: Word, count: Word) -> Result<(), Fault> {
        let to = self.offset(SP, 1);
        if count > 0 {
            self.check_range(to, count)?;
            self.check_push(to, to + count - 1)?;
        }
        self.set(SP, self.offset(SP, count));
        self.copy(from, to, count)
    }

    fn store_many(&mut self, to: Word, count: Word) -> Result<(), Fault> {
        self.set(SP, self.get(SP).wrapping_sub(count));
        self.copy(self.offset(SP, 1), to, count)
    }

    /// Pops `count` words onto the heap and pushes the address of the last.
    fn allocate(&mut self, count: Word) -> Result<(), Fault> {
        let (start, end) = (self.get(HP), self.offset(HP, count));
        if count > 0 {
            self.check_range(start, count)?;
            let is_above_stack_start = end > self.machine.stack_start();
            if start < self.machine.program.end() {
                self.overrun(Overrun::HeapIntoCode(start))?;
            } else if is_above_stack_start && start <= self.get(SP) {
                self.overrun(Overrun::HeapIntoStack(start))?;
            } else if is_above_stack_start {
                let heap = &mut self.machine.state.heap;
                *heap = heap.start.min(start)..heap.end.max(end);
            }
        }
        self.store_many(start, count)?;
        self.push(end.wrapping_sub(1)).map(|()| self.set(HP, end))
    }

    /// Like `memmove`. Nothing is written unless all can be.
    fn copy(&mut self, from: Word, to: Word, count: Word) -> Result<(), Fault> {
        if count <= 0 {
            return Ok(());
        }
        self.check_range(from, count)?;
        self.check_range(to, count)?;
        let (memory, source) = (&mut self.machine.memory, from as usize..(from + count) as usize);
        (from..from + count).for_each(|address| self.observer.read(address));
        for (address, (&old, &new)) in (to..).zip(memory[to as usize..].iter().zip(&memory[source.clone()])) {
            self.observer.write(address, old, new);
        }
        memory.copy_within(source, to as usize);
        Ok(())
    }

    pub fn check_range(&self, start: Word, count: Word) -> Result<(), Fault> {
        self.machine.word(start).ok_or(Fault::BadAddress(start))?;
        if count > self.machine.size() - start { Err(Fault::BadAddress(self.machine.size())) } else { Ok(()) }
    }

    /// The words `first..=last` are about to be pushed.
    #[inline(always)]
    fn check_push(&mut self, first: Word, last: Word) -> Result<(), Fault> {
        if first >= self.machine.program.end() && last < self.machine.state.heap.start {
            return Ok(());
        }
        self.check_range(first, 1)?;
        self.overrun(if first < self.machine.program.end() {
            Overrun::StackIntoCode(first)
        } else {
            Overrun::StackIntoHeap(first.max(self.machine.state.heap.start))
        })
    }

    #[cold]
    fn overrun(&mut self, overrun: Overrun) -> Result<(), Fault> {
        if self.machine.settings.kind == MachineKind::Large {
            return Err(Fault::Overrun(overrun));
        }
        if self.machine.state.overrun.is_none() {
            self.machine.state.overrun = Some((overrun, self.address));
            let place = self.machine.program.place(self.address);
            self.host.warn(&format!("{place}: warning: {overrun}; like the jar, the machine carries on"));
        }
        Ok(())
    }
}

fn register(number: Word) -> Result<Register, Fault> {
    Register::from_word(number).ok_or(Fault::BadRegister(number))
}
