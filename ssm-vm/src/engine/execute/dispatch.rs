//! Dispatch: each handler does its action and ends by calling the next step's handler.
//!
//! An optimised build turns those calls into jumps, and the arguments stay in the processor's registers. Where it does
//! not, the stack still stays small, because a burst runs out of fuel and returns.

use super::Code;
use super::code::StepIndex;
use crate::engine::decode::Bounds;
use crate::instruction::Word;
use crate::machine::{Machine, Registers};

pub(super) type Handler = unsafe fn(*const Step, *mut Word, Word, *mut Word, i64, *mut Context, f64) -> *const Step;

/// What the fields mean is up to each action; the names give the usual meaning.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Step {
    pub handler: Handler,
    pub left: Word,
    pub right: Word,
    pub to: Word,
    pub offset: Word,
    /// The distance in bytes to the step that this one may go to.
    pub jump: i32,
    pub extra: Word,
    pub wide: i64,
}

/// What handlers need less often than their arguments.
pub(super) struct Context {
    pub registers: Registers,
    pub code_end: u32,
    pub heap_start: u32,
    pub heap_words: u32,
    pub memory_end: u32,
    /// The words that `sth` and `stmh` have written.
    pub allocated_start: u32,
    pub allocated_end: Word,
    /// The host's address of `heap_start`.
    pub frame_limit: usize,
    pub steps: *const Step,
    pub entries: *const StepIndex,
    pub translated: *const bool,
    /// Saved when a burst ends.
    frame: *mut Word,
    fuel: i64,
    pub is_out_of_fuel: bool,
}

/// The arguments of a handler.
pub(super) struct Cpu {
    pub step: *const Step,
    /// Slot 0.
    pub frame: *mut Word,
    /// The last one-word result. It is also in its place, so this only saves the wait for memory.
    pub accumulator: Word,
    pub memory: *mut Word,
    /// The instructions left in the high half, and the cycles spent in the low half.
    pub fuel: i64,
    pub context: *mut Context,
    /// The bits of the last two-word result.
    pub wide_accumulator: f64,
}

pub(super) enum Flow {
    Next,
    /// To the step that `jump` names.
    Exit,
    /// To `Cpu::step`, which the action has set.
    Jumped,
    /// Back to the driver.
    Pause,
}

pub(super) trait Action {
    /// # Safety
    ///
    /// `cpu.step` was encoded for this action, and its trace was entered by the contract of this module.
    unsafe fn perform(cpu: &mut Cpu) -> Flow;
}

/// Two steps in a row without a dispatch between them.
impl<First: Action, Second: Action> Action for (First, Second) {
    #[inline(always)]
    unsafe fn perform(cpu: &mut Cpu) -> Flow {
        // SAFETY: this pair is chosen only where the next step was encoded for `Second`.
        unsafe {
            match First::perform(cpu) {
                Flow::Next => cpu.step = cpu.step.add(1),
                other => return other,
            }
            Second::perform(cpu)
        }
    }
}

/// # Safety
///
/// As for [`Action::perform`].
pub(super) unsafe fn handler<A: Action>(
    step: *const Step,
    frame: *mut Word,
    accumulator: Word,
    memory: *mut Word,
    fuel: i64,
    context: *mut Context,
    wide_accumulator: f64,
) -> *const Step {
    let mut cpu = Cpu { step, frame, accumulator, memory, fuel, context, wide_accumulator };
    // SAFETY: a trace ends in a step that never goes on to the next, and every `jump` names a step.
    unsafe {
        match A::perform(&mut cpu) {
            Flow::Next => dispatch(cpu.step.add(1), &cpu),
            Flow::Jumped => dispatch(cpu.step, &cpu),
            Flow::Exit => {
                std::hint::cold_path();
                dispatch(cpu.step.byte_offset((*cpu.step).jump as isize), &cpu)
            }
            Flow::Pause => {
                std::hint::cold_path();
                ((*context).frame, (*context).fuel) = (cpu.frame, cpu.fuel);
                cpu.step
            }
        }
    }
}

#[inline(always)]
unsafe fn dispatch(step: *const Step, cpu: &Cpu) -> *const Step {
    // SAFETY: the caller passes a step that may run now.
    unsafe {
        ((*step).handler)(step, cpu.frame, cpu.accumulator, cpu.memory, cpu.fuel, cpu.context, cpu.wide_accumulator)
    }
}

/// Where a burst starts.
#[derive(Clone, Copy)]
pub struct Burst {
    pub step: StepIndex,
    /// The address of slot 0.
    pub origin: Word,
}

/// Where a burst ended: at an exit, whose own instructions are not yet counted.
pub struct Pause {
    pub exit: usize,
    /// Starting this tries the exit again.
    pub at: Burst,
    pub is_out_of_fuel: bool,
}

impl Burst {
    /// Runs steps until an exit cannot be followed, or following it would make more than `instructions` in all.
    ///
    /// # Safety
    ///
    /// `step` starts a trace of `code` that fits at `origin`, or it is that of the last pause and the machine has not
    /// run since. `code` is for this machine, and `translated` has an element for each word of the program.
    pub unsafe fn run(self, code: &Code, translated: &[bool], machine: &mut Machine, instructions: u32) -> Pause {
        let (bounds, memory) = (Bounds::of(machine), machine.memory.as_mut_ptr());
        let frame = memory.wrapping_offset(self.origin as isize);
        let fuel = i64::from(instructions) << 32;
        let mut context = Context {
            registers: machine.state.registers,
            code_end: bounds.code_end as u32,
            heap_start: bounds.heap_start as u32,
            heap_words: (bounds.memory_end - bounds.heap_start) as u32,
            memory_end: bounds.memory_end as u32,
            allocated_start: machine.state.heap.start as u32,
            allocated_end: machine.state.heap.end,
            frame_limit: memory.wrapping_offset(bounds.heap_start as isize).addr(),
            steps: code.steps.as_ptr(),
            entries: code.entries.as_ptr(),
            translated: translated.as_ptr(),
            frame,
            fuel,
            is_out_of_fuel: false,
        };
        let first = context.steps.wrapping_add(self.step as usize);
        let cpu =
            Cpu { step: first, frame, accumulator: 0, memory, fuel, context: &raw mut context, wide_accumulator: 0.0 };
        // SAFETY: the caller's promise. A burst ends at one of the code's steps, with its frame in memory.
        let (step, origin) = unsafe {
            let last = dispatch(first, &cpu);
            (last.offset_from(context.steps) as StepIndex, context.frame.offset_from(memory) as Word)
        };
        machine.state.registers = context.registers;
        machine.state.heap.end = context.allocated_end;
        machine.state.instructions += u64::from(instructions) - (context.fuel >> 32) as u64;
        machine.state.cycles += u64::from(context.fuel as u32);
        let exit = code.steps[step as usize].extra as usize;
        Pause { exit, at: Burst { step, origin }, is_out_of_fuel: context.is_out_of_fuel }
    }
}
