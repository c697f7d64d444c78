//! A burst: the machine's registers go into a context, steps run until one pauses, and the results come back.

use ssm_assembly::instruction::Word;

use super::code::Code;
use super::dispatch::{Context, Cpu, Printed, StepIndex, dispatch};
use crate::Machine;
use crate::engine::decode::Bounds;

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
    /// How much of the room for printing was filled.
    pub printed: usize,
}

impl Burst {
    /// Runs steps until an exit cannot be followed, or following it would make more than `instructions` in all.
    ///
    /// # Safety
    ///
    /// `step` starts a trace of `code` that fits at `origin`, or it is that of the last pause and the machine has not
    /// run since. `code` and `translated` have an element for each word of the machine's program. Its code, the start of
    /// its heap and the end of its memory come in that order.
    pub unsafe fn run(
        self,
        code: &Code,
        translated: &[bool],
        written_pages: &mut [bool],
        machine: &mut Machine,
        instructions: u32,
        room: &mut [Printed],
    ) -> Pause {
        let (bounds, memory, room) = (Bounds::of(machine), machine.memory.as_mut_ptr(), room.as_mut_ptr_range());
        let (frame, heap) =
            (memory.wrapping_add(self.origin as usize), memory.wrapping_add(bounds.heap_start as usize));
        let mut context = Context {
            registers: machine.state.registers,
            code_end: bounds.code_end as u32,
            heap_start: bounds.heap_start as u32,
            heap_words: (bounds.memory_end - bounds.heap_start) as u64,
            memory_end: bounds.memory_end as u32,
            allocated_start: machine.state.heap.start as u32,
            allocated_end: machine.state.heap.end,
            memory,
            steps: code.steps.as_ptr(),
            entries: code.entries.as_ptr(),
            translated: translated.as_ptr(),
            written_pages,
            fuel: i64::from(instructions) << 32,
            is_out_of_fuel: false,
            printed: room.clone(),
            frame,
        };
        let step = context.steps.wrapping_add(self.step as usize);
        let cpu = Cpu { step, frame, accumulator: 0, heap, context: &raw mut context, wide_accumulator: 0.0 };
        // SAFETY: the borrows above give *Context*, `code` gives *Steps*, and the caller has checked *Slots*. They still
        // hold at the end, so each `offset_from` is within one allocation: the steps, the memory, the room.
        let (step, origin, printed) = unsafe {
            let step = dispatch(step, &cpu).offset_from(context.steps);
            (
                step as StepIndex,
                context.frame.offset_from(memory) as Word,
                context.printed.start.offset_from(room.start),
            )
        };
        machine.state.registers = context.registers;
        machine.state.heap.end = context.allocated_end;
        machine.state.instructions += u64::from(instructions) - (context.fuel >> 32) as u64;
        machine.state.cycles += u64::from(context.fuel as u32);
        let (exit, is_out_of_fuel) = (code.steps[step as usize].extra as usize, context.is_out_of_fuel);
        Pause { exit, at: Burst { step, origin }, is_out_of_fuel, printed: printed as usize }
    }
}
