//! The kinds of operand, as types, so that each handler is compiled for its own. A step's field says which one.
//!
//! # Safety
//!
//! Each unsafe method here needs the [invariants](super#invariants) to hold for `cpu`, and `field` to be a field of its
//! step that was encoded for this kind.

use ssm_assembly::instruction::Word;

use super::dispatch::Cpu;
use crate::arithmetic::Bits;

pub(super) struct Constant;
pub(super) struct InSlot;
pub(super) struct InRegister;
pub(super) struct InAccumulator;
/// An operand that is not there, and counts as 0.
pub(super) struct Absent;
/// The address of a slot.
pub(super) struct SlotAddress;

pub(super) trait Source: 'static {
    unsafe fn read(cpu: &Cpu, field: Word) -> Word;
}

pub(super) trait Destination: Source {
    unsafe fn pointer(cpu: &Cpu, field: Word) -> *mut Word;
}

/// An operand of an arithmetic trap.
pub(super) trait WideSource: 'static {
    unsafe fn read_bits(cpu: &Cpu, field: Word, words: Word) -> Bits;
}

impl Destination for InSlot {
    #[inline(always)]
    unsafe fn pointer(cpu: &Cpu, field: Word) -> *mut Word {
        // SAFETY: *Steps* makes `field` a slot of the running trace, and *Slots* puts that in memory.
        unsafe {
            let slot = cpu.frame.offset(field as isize);
            debug_assert!((*cpu.context).memory.add((*cpu.context).code_end as usize) <= slot && slot < cpu.heap);
            slot
        }
    }
}

impl Destination for InRegister {
    #[inline(always)]
    unsafe fn pointer(cpu: &Cpu, field: Word) -> *mut Word {
        // SAFETY: *Context*, and *Steps*: `Field::of` made `field` from a `Register`, so it is below 8.
        unsafe { (&raw mut (*cpu.context).registers.0).cast::<Word>().offset(field as isize) }
    }
}

impl Source for InSlot {
    #[inline(always)]
    unsafe fn read(cpu: &Cpu, field: Word) -> Word {
        // SAFETY: `pointer` needs what the caller upholds, and gives a word of the machine's memory.
        unsafe { *Self::pointer(cpu, field) }
    }
}

impl Source for InRegister {
    #[inline(always)]
    unsafe fn read(cpu: &Cpu, field: Word) -> Word {
        // SAFETY: `pointer` needs what the caller upholds, and gives one of the context's registers.
        unsafe { *Self::pointer(cpu, field) }
    }
}

impl Source for Constant {
    #[inline(always)]
    unsafe fn read(_: &Cpu, field: Word) -> Word {
        field
    }
}

impl Source for Absent {
    #[inline(always)]
    unsafe fn read(_: &Cpu, _: Word) -> Word {
        0
    }
}

impl Source for InAccumulator {
    #[inline(always)]
    unsafe fn read(cpu: &Cpu, _: Word) -> Word {
        cpu.accumulator
    }
}

impl Source for SlotAddress {
    #[inline(always)]
    unsafe fn read(cpu: &Cpu, field: Word) -> Word {
        // SAFETY: *Context*, which the caller upholds.
        unsafe { cpu.origin() }.wrapping_add(field)
    }
}

impl WideSource for InSlot {
    #[inline(always)]
    unsafe fn read_bits(cpu: &Cpu, field: Word, words: Word) -> Bits {
        // SAFETY: *Slots*: `Builder::slots` declared all the words of the operand.
        unsafe { if words == 2 { read_pair(Self::pointer(cpu, field)) } else { Self::read(cpu, field).into() } }
    }
}

impl WideSource for Constant {
    #[inline(always)]
    unsafe fn read_bits(cpu: &Cpu, _: Word, _: Word) -> Bits {
        // SAFETY: *Steps*: `cpu.step` points at a step.
        unsafe { (*cpu.step).wide }
    }
}

impl WideSource for InAccumulator {
    #[inline(always)]
    unsafe fn read_bits(cpu: &Cpu, _: Word, words: Word) -> Bits {
        if words == 2 { cpu.wide_accumulator.to_bits() as Bits } else { cpu.accumulator.into() }
    }
}

/// The machine has the low word first, whatever the host has.
#[inline(always)]
fn in_host_order(bits: Bits) -> Bits {
    if cfg!(target_endian = "big") { bits.rotate_left(32) } else { bits }
}

/// # Safety
///
/// `low` points at two words of the machine's memory.
#[inline(always)]
pub(super) unsafe fn read_pair(low: *const Word) -> Bits {
    // SAFETY: the caller has both words in memory, by *Slots* or *Zones*.
    in_host_order(unsafe { low.cast::<Bits>().read_unaligned() })
}

/// # Safety
///
/// `low` points at two words of the machine's memory.
#[inline(always)]
pub(super) unsafe fn write_pair(low: *mut Word, bits: Bits) {
    // SAFETY: the caller has both words in memory, by *Slots* or *Zones*.
    unsafe { low.cast::<Bits>().write_unaligned(in_host_order(bits)) }
}

impl Cpu {
    /// The address of slot 0.
    #[inline(always)]
    pub(super) unsafe fn origin(&self) -> Word {
        // SAFETY: *Context*, which the caller upholds.
        ((self.frame.addr() - unsafe { (*self.context).memory }.addr()) / size_of::<Word>()) as Word
    }

    /// Writes a result of one word or two to the slots from `field` on, and to its accumulator.
    #[inline(always)]
    pub(super) unsafe fn set_result(&mut self, field: Word, words: Word, bits: Bits) {
        // SAFETY: *Slots*: `Builder::slots` declared all the words of the result.
        unsafe {
            if words == 2 {
                write_pair(InSlot::pointer(self, field), bits);
                self.wide_accumulator = f64::from_bits(bits as u64);
            } else {
                *InSlot::pointer(self, field) = bits as Word;
                self.accumulator = bits as Word;
            }
        }
    }
}
