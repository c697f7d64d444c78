//! The actions that go from one trace to the next. Only these count instructions and cycles.
//!
//! `wide` is what the trace has cost, `offset` is how far SP has moved, and `extra` is the exit's number. An edge that
//! cannot be followed changes nothing, so the driver may try it again or rebuild the machine from its exit.

use std::marker::PhantomData;

use super::actions::action;
use super::dispatch::{Action, Cpu, Flow, Step};
use super::operands::{Destination, InSlot, Source};

/// To be subtracted from the fuel.
pub(super) fn cost(instructions: u32, cycles: u32) -> i64 {
    (i64::from(instructions) << 32) - i64::from(cycles)
}

action! {
    /// Goes to the step at `jump`, within the same frame.
    Detour<> |cpu, step| {
        cpu.step = cpu.step.byte_offset(step.jump as isize);
        Flow::Jumped
    }
}

action! {
    /// Goes to the trace at `jump`. It is not `CHECKED` if that trace is sure to fit wherever this one did.
    Enter<; CHECKED: bool> |cpu, step| {
        enter(cpu, step, cpu.step.byte_offset(step.jump as isize), CHECKED)
    }
}

action! {
    /// Goes to the trace for the address in the slot `left`; a call leaves its return address, `right`, there.
    Dispatch<; IS_CALL: bool> |cpu, step| {
        let (context, slot) = (&*cpu.context, InSlot::pointer(cpu, step.left));
        let address = InSlot::read(cpu, step.left) as u32;
        let entry = if address < context.code_end { *context.entries.add(address as usize) } else { 0 };
        if entry == 0 {
            return Flow::Pause;
        }
        let flow = enter(cpu, step, context.steps.add(entry as usize), true);
        if IS_CALL && matches!(flow, Flow::Jumped) {
            *slot = step.right;
        }
        flow
    }
}

/// The step before a trace's first is its header: `left` is its lowest origin and `right` its highest slot.
///
/// # Safety
///
/// As for [`Action::perform`]. `trace` is a first step, which is sure to fit if it is not `is_checked`.
#[inline(always)]
unsafe fn enter(cpu: &mut Cpu, step: &Step, trace: *const Step, is_checked: bool) -> Flow {
    // SAFETY: *Steps*: `Code::add` put a header before `trace`. *Context* makes the borrow exclusive.
    let (header, context) = unsafe { (&*trace.sub(1), &mut *cpu.context) };
    let frame = cpu.frame.wrapping_offset(step.offset as isize);
    if is_checked
        && (frame < context.memory.wrapping_offset(header.left as isize)
            || frame.wrapping_offset(header.right as isize) >= cpu.heap)
    {
        return Flow::Pause;
    }
    let fuel = context.fuel - step.wide;
    if fuel < 0 {
        context.is_out_of_fuel = true;
        return Flow::Pause;
    }
    (cpu.step, cpu.frame, context.fuel) = (trace, frame, fuel);
    Flow::Jumped
}
