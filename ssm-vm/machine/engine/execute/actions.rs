//! The actions that move, compute and compare. Their type parameters are the kinds of their operands.

use std::marker::PhantomData;

use ssm_assembly::instruction::{Opcode, Word};
use ssm_assembly::trap::Trap;

use super::dispatch::{Action, Cpu, Flow};
use super::operands::{Destination, InSlot, SlotAddress, Source, WideSource, write_pair};
use crate::arithmetic::{self, Widths};

/// Declares an action. In its body, `$step` is the step and `$cpu` the handler's arguments.
macro_rules! action {
    ($(#[$doc:meta])* $name:ident<$($kind:ident: $bound:path),* $(; $($constant:ident: $type:ty),+)?>
        |$cpu:ident, $step:ident| $body:block) => {
        $(#[$doc])*
        pub(super) struct $name<$($kind,)* $($(const $constant: $type,)+)?>(PhantomData<($($kind,)*)>);

        impl<$($kind: $bound,)* $($(const $constant: $type,)+)?> Action for $name<$($kind,)* $($($constant,)+)?> {
            #[inline(always)]
            unsafe fn perform($cpu: &mut Cpu) -> Flow {
                // SAFETY: the caller of `perform` upholds the invariants. By *Steps* each field is of the kind that the
                // body reads it as, and by *Slots* a slot is in memory. The body itself upholds *Zones*.
                unsafe {
                    let $step = &*$cpu.step;
                    $body
                }
            }
        }
    };
}
pub(super) use action;

action! {
    /// Leaves the accumulator alone: most copies are of words that nobody will read.
    Move<To: Destination, From: Source> |cpu, step| {
        *To::pointer(cpu, step.to) = From::read(cpu, step.left);
        Flow::Next
    }
}

action! {
    /// One store, so that a two-word load can follow without waiting for memory.
    MovePair<Low: Source, High: Source> |cpu, step| {
        let bits = arithmetic::join(Low::read(cpu, step.left), High::read(cpu, step.right));
        write_pair(InSlot::pointer(cpu, step.to), bits);
        Flow::Next
    }
}

action! {
    Swap<First: Destination, Second: Destination> |cpu, step| {
        First::pointer(cpu, step.left).swap(Second::pointer(cpu, step.right));
        Flow::Next
    }
}

action! {
    Binary<To: Destination, Left: Source, Right: Source; OPCODE: u8> |cpu, step| {
        let opcode = const { Opcode::from_word(OPCODE as Word).unwrap() };
        let result = arithmetic::binary(opcode, Left::read(cpu, step.left), Right::read(cpu, step.right));
        let Some(result) = result else { return Flow::Exit };
        cpu.accumulator = result;
        *To::pointer(cpu, step.to) = result;
        Flow::Next
    }
}

action! {
    /// Any binary instruction, with the opcode in `extra`: for those too rare to deserve handlers of their own.
    AnyBinary<To: Destination, Left: Source, Right: Source> |cpu, step| {
        let (left, right) = (Left::read(cpu, step.left), Right::read(cpu, step.right));
        let result = Opcode::from_word(step.extra).and_then(|opcode| arithmetic::binary(opcode, left, right));
        let Some(result) = result else { return Flow::Exit };
        cpu.accumulator = result;
        *To::pointer(cpu, step.to) = result;
        Flow::Next
    }
}

action! {
    /// Divides by the constant `right` through its reciprocal `wide`, which is scaled by 2 to the `extra`.
    DivideByConstant<Left: Source; REMAINDER: bool> |cpu, step| {
        let dividend = Left::read(cpu, step.left);
        let quotient = ((i64::from(dividend) * step.wide) >> step.extra) as Word - (dividend >> 31);
        cpu.set_result(step.to, 1, (if REMAINDER { dividend - quotient * step.right } else { quotient }).into());
        Flow::Next
    }
}

action! {
    /// Divides by 2 to the `extra`; `right` is one less than that.
    DivideByPowerOfTwo<Left: Source; REMAINDER: bool> |cpu, step| {
        let dividend = Left::read(cpu, step.left);
        let bias = (dividend >> 31) & step.right;
        let result = if REMAINDER { ((dividend + bias) & step.right) - bias } else { (dividend + bias) >> step.extra };
        cpu.set_result(step.to, 1, result.into());
        Flow::Next
    }
}

action! {
    Calculate<Left: WideSource, Right: WideSource; TRAP: u8> |cpu, _step| {
        let trap = const { Trap::from_word(TRAP as Word).unwrap() };
        calculate::<Left, Right>(cpu, trap, const { arithmetic::widths(Trap::from_word(TRAP as Word).unwrap()).unwrap() })
    }
}

action! {
    /// Any arithmetic trap, with its number in `extra`.
    AnyCalculation<Left: WideSource, Right: WideSource> |cpu, step| {
        match Trap::from_word(step.extra).and_then(|trap| Some((trap, arithmetic::widths(trap)?))) {
            Some((trap, widths)) => calculate::<Left, Right>(cpu, trap, widths),
            None => unreachable!("only arithmetic traps are decoded"),
        }
    }
}

/// # Safety
///
/// As for [`Action::perform`], with a step that was encoded for `trap`.
#[inline(always)]
unsafe fn calculate<Left: WideSource, Right: WideSource>(cpu: &mut Cpu, trap: Trap, widths: Widths) -> Flow {
    // SAFETY: *Steps* and *Slots*: `Encoder::calculate` made the fields for these kinds and these widths.
    unsafe {
        let step = &*cpu.step;
        let left = Left::read_bits(cpu, step.left, widths.left);
        let right = Right::read_bits(cpu, step.right, widths.right);
        let Some(result) = arithmetic::evaluate(trap, left, right) else { return Flow::Exit };
        cpu.set_result(step.to, widths.result, result);
    }
    Flow::Next
}

action! {
    /// Every comparison with a constant asks whether `left` is in a range, which may wrap round: here, from `right` to
    /// `extra` past it.
    CompareWithConstant<Left: Source> |cpu, step| {
        if Left::read(cpu, step.left).wrapping_sub(step.right) as u32 <= step.extra as u32 { Flow::Exit } else { Flow::Next }
    }
}

action! {
    /// Likewise for the exact difference of two words. The range starts at `wide`, and `to` and `offset` are the low and
    /// the high half of how far it goes on. So `a < b` asks whether `a - b` is from far below 0 up to -1.
    Compare<Left: Source, Right: Source> |cpu, step| {
        let difference = i64::from(Left::read(cpu, step.left)) - i64::from(Right::read(cpu, step.right));
        let extent = arithmetic::join(step.to, step.offset);
        if difference.wrapping_sub(step.wide) as u64 <= extent as u64 { Flow::Exit } else { Flow::Next }
    }
}

action! {
    TestBits<Left: Source, Right: Source; IF_SHARED: bool> |cpu, step| {
        let are_shared = Left::read(cpu, step.left) & Right::read(cpu, step.right) != 0;
        if are_shared == IF_SHARED { Flow::Exit } else { Flow::Next }
    }
}

action! {
    ExpectAddress<Pointer: Source> |cpu, step| {
        if Pointer::read(cpu, step.left) == SlotAddress::read(cpu, step.right) { Flow::Next } else { Flow::Exit }
    }
}

action! {
    /// Leaves when there is no more room for what is printed.
    Print<From: Source; IS_INTEGER: bool> |cpu, step| {
        let word = From::read(cpu, step.left);
        let room = &mut (*cpu.context).printed;
        if room.is_empty() {
            return Flow::Exit;
        }
        *room.start = (if IS_INTEGER { Trap::PrintInteger } else { Trap::PrintCharacter }, word);
        room.start = room.start.add(1);
        Flow::Next
    }
}
