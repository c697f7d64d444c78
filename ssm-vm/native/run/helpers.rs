//! The functions that native code calls, and the state of the burst that they serve.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};

use ssm_assembly::instruction::Register::{PC, SP};
use ssm_assembly::instruction::Word;
use ssm_assembly::trap::Trap;
use ssm_machine::Stop;
use ssm_machine::arithmetic::{self, Bits};
use ssm_machine::engine::Interpreter;

use super::{Context, Premises};

/// Fuel of this amount makes every function return.
const NO_FUEL: i64 = -1;
/// Printing can be slow, so Ctrl-C is asked about by the word.
const PRINTS_BETWEEN_POLLS: u32 = 256;

/// One run of native code.
pub struct Burst<'a, 'm> {
    pub interpreter: &'a mut Interpreter<'m>,
    /// The most instructions in it, and by how many the code can overrun its fuel.
    pub length: u64,
    pub overrun: u64,
    /// The high half of the fuel when the counts were last brought up to date.
    pub granted: i64,
    pub prints: u32,
    pub stop: Option<Stop>,
    /// A host's panic cannot unwind through native code, so it waits here.
    pub panic: Option<Box<dyn Any + Send>>,
}

impl Burst<'_, '_> {
    /// Puts the machine in the context, with as much fuel as the limits allow if it `goes_on`.
    pub fn lend(&mut self, context: &mut Context, goes_on: bool) {
        let allowed = self.interpreter.affordable(self.length + self.overrun).checked_sub(self.overrun);
        self.granted = allowed.filter(|_| goes_on).map_or(NO_FUEL, |allowed| allowed as i64);
        context.claimed = self.interpreter.claimed().as_ptr();
        // SAFETY: only a pointer is taken, and native code writes nothing but words through it.
        let machine = unsafe { self.interpreter.machine_mut() };
        context.registers = machine.state.registers.0;
        context.stack_pointer = machine.register(SP).into();
        context.allocated_end = machine.state.heap.end;
        context.memory = machine.memory.as_mut_ptr();
        context.fuel = self.granted << 32;
    }

    /// The reverse, which also counts what has run.
    pub fn take_back(&mut self, context: &Context) {
        // SAFETY: only the registers, the counts and the end of the heap are changed.
        let state = unsafe { &mut self.interpreter.machine_mut().state };
        state.registers.0 = context.registers;
        state.registers[SP] = context.stack_pointer as Word;
        state.heap.end = context.allocated_end;
        state.instructions += (self.granted - (context.fuel >> 32)) as u64;
        state.cycles += u64::from(context.fuel as u32);
    }

    /// Says whether the work succeeded.
    fn attempt(&mut self, work: impl FnOnce(&mut Interpreter) -> Result<(), Stop>) -> bool {
        match catch_unwind(AssertUnwindSafe(|| work(self.interpreter))) {
            Ok(Ok(())) => return true,
            Ok(Err(stop)) => self.stop = Some(stop),
            Err(panic) => self.panic = Some(panic),
        }
        false
    }
}

/// # Safety
///
/// `context` is that of a burst in progress, whose native code waits for this call.
unsafe fn parts<'a>(context: *mut Context) -> (&'a mut Context, &'a mut Burst<'a, 'a>) {
    // SAFETY: `Runner::run` keeps both alive, and uses neither, until the native code returns to it. The pointer to the
    // burst is read before the context is borrowed, so nothing else touches that while the borrow lasts.
    unsafe {
        let burst = (*context).burst;
        (&mut *context, &mut *burst.cast())
    }
}

/// Has the stepper run one instruction. If that stops the machine or changes the premises, there is no fuel afterwards.
///
/// # Safety
///
/// As for [`parts`].
pub unsafe extern "C" fn step(context: *mut Context, address: Word, stack_pointer: i64, fuel: i64) {
    // SAFETY: the caller's promise is the one that `parts` needs.
    let (context, burst) = unsafe { parts(context) };
    (context.registers[PC as usize], context.stack_pointer, context.fuel) = (address, stack_pointer, fuel);
    burst.take_back(context);
    let before = Premises::of(burst.interpreter);
    let has_stepped = burst.attempt(|interpreter| interpreter.poll_if_due().and_then(|()| interpreter.step()));
    burst.lend(context, has_stepped && Premises::of(burst.interpreter) == before);
}

/// Does trap 0 or 1, and says whether it could.
///
/// # Safety
///
/// As for [`parts`].
pub unsafe extern "C" fn print(context: *mut Context, trap: Word, word: Word) -> bool {
    // SAFETY: the caller's promise is the one that `parts` needs.
    let (_, burst) = unsafe { parts(context) };
    let trap = if trap == Trap::PrintInteger as Word { Trap::PrintInteger } else { Trap::PrintCharacter };
    burst.prints += 1;
    let polls = burst.prints.is_multiple_of(PRINTS_BETWEEN_POLLS);
    burst.attempt(|interpreter| {
        if polls {
            interpreter.poll()?;
        }
        interpreter.print(trap, word)
    })
}

/// An arithmetic trap that cannot fail.
pub extern "C" fn calculate(trap: Word, a: Bits, b: Bits) -> Bits {
    Trap::from_word(trap).and_then(|trap| arithmetic::evaluate(trap, a, b)).expect("the emitter divides longs itself")
}
