//! Dispatch: each handler does its action and ends by calling the next step's handler.
//!
//! An optimised build turns those calls into jumps, and the arguments stay in the processor's registers. Where it does
//! not, the stack still stays small, because a burst runs out of fuel and returns.

use std::ops::Range;

use ssm_assembly::instruction::Word;
use ssm_assembly::trap::Trap;

use crate::Registers;

/// A word given to trap 0 or 1. Steps cannot reach the host, so it waits for the end of the burst.
pub type Printed = (Trap, Word);

pub type StepIndex = u32;

/// An operation, ready to run. One layout serves all actions, so that the next step is always at the same distance.
/// Usually `left` and `right` are the operands and `to` is the result's slot: `Binary<InSlot, InSlot, Constant, ADD>`
/// sets slot `to` to slot `left` plus the constant `right`. Each action says what else it keeps in which field.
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

impl Step {
    pub const BLANK: Step =
        Step { handler: handler::<Unlinked>, left: 0, right: 0, to: 0, offset: 0, jump: 0, extra: 0, wide: 0 };
}

/// What handlers need less often than their arguments.
pub(super) struct Context {
    pub registers: Registers,
    pub code_end: u32,
    pub heap_start: u32,
    pub heap_words: u64,
    pub memory_end: u32,
    /// The range of the words that `sth` and `stmh` have written.
    pub allocated_start: u32,
    pub allocated_end: Word,
    pub memory: *mut Word,
    pub steps: *const Step,
    pub entries: *const StepIndex,
    pub translated: *const bool,
    pub written_pages: *mut [bool],
    /// The instructions left in the high half, and the cycles spent in the low half.
    pub fuel: i64,
    pub is_out_of_fuel: bool,
    /// Where the next thing printed goes, and the end of the room for that.
    pub printed: Range<*mut Printed>,
    /// Saved when a burst ends.
    pub frame: *mut Word,
}

/// The arguments of a handler.
pub(super) struct Cpu {
    pub step: *const Step,
    /// Slot 0.
    pub frame: *mut Word,
    /// The last one-word result. It is also in its place, so this only saves the wait for memory.
    pub accumulator: Word,
    /// The word at `heap_start`.
    pub heap: *mut Word,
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

pub(super) trait Action: 'static {
    /// # Safety
    ///
    /// The [invariants](super#invariants) hold for `cpu`, and `cpu.step` was encoded for this action.
    unsafe fn perform(cpu: &mut Cpu) -> Flow;
}

/// An exit that leads to no trace.
pub(super) struct Unlinked;

impl Action for Unlinked {
    unsafe fn perform(_: &mut Cpu) -> Flow {
        Flow::Pause
    }
}

/// Two steps in a row without a dispatch between them.
impl<First: Action, Second: Action> Action for (First, Second) {
    #[inline(always)]
    unsafe fn perform(cpu: &mut Cpu) -> Flow {
        // SAFETY: *Steps*: `Code::set` gives a step this pair's handler only while the next was encoded for `Second`.
        unsafe {
            match First::perform(cpu) {
                Flow::Next => cpu.step = cpu.step.add(1),
                other => return other,
            }
            Second::perform(cpu)
        }
    }
}

/// Defines the handlers with the calling convention `$abi`, which must pass all six arguments in registers.
macro_rules! handlers_with {
    ($abi:literal) => {
        pub(super) type Handler =
            unsafe extern $abi fn(*const Step, *mut Word, Word, *mut Word, *mut Context, f64) -> *const Step;

        /// # Safety
        ///
        /// As for [`Action::perform`].
        pub(super) unsafe extern $abi fn handler<A: Action>(
            step: *const Step,
            frame: *mut Word,
            accumulator: Word,
            heap: *mut Word,
            context: *mut Context,
            wide_accumulator: f64,
        ) -> *const Step {
            // SAFETY: the caller upholds the same.
            unsafe { perform_and_go_on::<A>(Cpu { step, frame, accumulator, heap, context, wide_accumulator }) }
        }
    };
}

// The convention of Windows has registers for only four arguments, so there the handlers use that of Linux.
#[cfg(all(windows, target_arch = "x86_64"))]
handlers_with!("sysv64");
#[cfg(not(all(windows, target_arch = "x86_64")))]
handlers_with!("Rust");

/// # Safety
///
/// As for [`Action::perform`].
#[inline(always)]
unsafe fn perform_and_go_on<A: Action>(mut cpu: Cpu) -> *const Step {
    // SAFETY: *Steps*: `Code::add` ends a trace with a step that never gives `Flow::Next`, and it and `Code::link`
    // point every `jump` at a step. *Context* covers the write to `context`.
    unsafe {
        match A::perform(&mut cpu) {
            Flow::Next => dispatch(cpu.step.add(1), &cpu),
            Flow::Jumped => dispatch(cpu.step, &cpu),
            Flow::Exit => {
                std::hint::cold_path();
                let exit = cpu.step.byte_offset((*cpu.step).jump as isize);
                // A volatile read keeps the compiler from merging this path into the usual one, which would slow that.
                call((&raw const (*exit).handler).read_volatile(), exit, &cpu)
            }
            Flow::Pause => {
                std::hint::cold_path();
                (*cpu.context).frame = cpu.frame;
                cpu.step
            }
        }
    }
}

/// # Safety
///
/// The [invariants](super#invariants) hold for `cpu` with `step` as its step.
#[inline(always)]
pub(super) unsafe fn dispatch(step: *const Step, cpu: &Cpu) -> *const Step {
    // SAFETY: *Steps*, upheld by the caller: `step` points at a step.
    unsafe { call((*step).handler, step, cpu) }
}

/// # Safety
///
/// As for [`dispatch`], and `handler` is that of `step`.
#[inline(always)]
unsafe fn call(handler: Handler, step: *const Step, cpu: &Cpu) -> *const Step {
    // SAFETY: a handler needs the invariants and its own step, and the caller upholds both.
    unsafe { handler(step, cpu.frame, cpu.accumulator, cpu.heap, cpu.context, cpu.wide_accumulator) }
}
