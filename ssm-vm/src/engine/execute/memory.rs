//! The actions that load and store through a pointer, and the checks of their zones.
//!
//! The address is `left + right + offset`, `to` is the slot loaded or the value stored, and `extra` counts the words.

use std::marker::PhantomData;

use super::actions::action;
use super::dispatch::{Action, Cpu, Flow, Step};
use super::operands::{Destination, InSlot, Source, read_pair, write_pair};
use crate::instruction::Word;

/// As a number of words: however many `extra` says.
pub(super) const MANY: Word = 0;

pub(super) trait Zone {
    /// Whether the access may go ahead. If so, all its words are in memory.
    unsafe fn admits(cpu: &Cpu, address: u32, words: u32, is_store: bool) -> bool;
}

pub(super) struct Fixed;
pub(super) struct InCode;
pub(super) struct InHeap;
pub(super) struct Allocation;
/// The low half of `wide` is the distance in bytes from slot 0 to the addresses to avoid; the high half, their extent.
pub(super) struct Outside;

impl Zone for Fixed {
    #[inline(always)]
    unsafe fn admits(_: &Cpu, _: u32, _: u32, _: bool) -> bool {
        true
    }
}

/// Whether `words` words from `distance` on lie within `length`.
#[inline(always)]
fn fits(distance: u32, words: u32, length: u32) -> bool {
    if words == 1 { distance < length } else { u64::from(distance) + u64::from(words) <= u64::from(length) }
}

impl Zone for InCode {
    #[inline(always)]
    unsafe fn admits(cpu: &Cpu, address: u32, words: u32, is_store: bool) -> bool {
        // SAFETY: the context outlives the burst, and `translated` is as long as the code. Such a store is of one word.
        unsafe {
            let context = &*cpu.context;
            fits(address, words, context.code_end) && !(is_store && *context.translated.add(address as usize))
        }
    }
}

impl Zone for InHeap {
    #[inline(always)]
    unsafe fn admits(cpu: &Cpu, address: u32, words: u32, _: bool) -> bool {
        // SAFETY: the context outlives the burst.
        let context = unsafe { &*cpu.context };
        fits(address.wrapping_sub(context.heap_start), words, context.heap_words)
    }
}

impl Zone for Allocation {
    #[inline(always)]
    unsafe fn admits(cpu: &Cpu, address: u32, words: u32, _: bool) -> bool {
        // SAFETY: the context outlives the burst, and nothing else refers to it during an action.
        let context = unsafe { &mut *cpu.context };
        let is_admitted = address >= context.allocated_start && fits(address, words, context.memory_end);
        if is_admitted {
            context.allocated_end = context.allocated_end.max((address + words) as Word);
        }
        is_admitted
    }
}

impl Zone for Outside {
    #[inline(always)]
    unsafe fn admits(cpu: &Cpu, address: u32, words: u32, is_store: bool) -> bool {
        // SAFETY: the context and the steps outlive the burst.
        let (context, avoided) = unsafe { (&*cpu.context, (*cpu.step).wide) };
        let from_frame = cpu.memory.wrapping_add(address as usize).addr().wrapping_sub(cpu.frame.addr()) as u32;
        fits(address, words, context.memory_end)
            && from_frame.wrapping_sub(avoided as u32) >= (avoided >> 32) as u32
            && (!is_store || address >= context.code_end)
    }
}

#[inline(always)]
unsafe fn locate<Base: Source, Index: Source, Z: Zone>(
    cpu: &Cpu,
    step: &Step,
    words: Word,
    is_store: bool,
) -> Option<*mut Word> {
    // SAFETY: as in any action; an address that its zone admits is in memory.
    unsafe {
        let address = Base::read(cpu, step.left).wrapping_add(Index::read(cpu, step.right)).wrapping_add(step.offset);
        let words = if words == MANY { step.extra } else { words };
        Z::admits(cpu, address as u32, words as u32, is_store).then(|| cpu.memory.add(address as u32 as usize))
    }
}

action! {
    Load<Base: Source, Index: Source, Z: Zone; WORDS: Word> |cpu, step| {
        let Some(from) = locate::<Base, Index, Z>(cpu, step, WORDS, false) else { return Flow::Exit };
        match WORDS {
            1 => cpu.set_result(step.to, 1, (*from).into()),
            2 => cpu.set_result(step.to, 2, read_pair(from)),
            _ => from.copy_to(InSlot::pointer(cpu, step.to), step.extra as usize),
        }
        Flow::Next
    }
}

action! {
    /// `From` matters only for one word: more always come from slots.
    Store<Base: Source, Index: Source, Z: Zone, From: Source; WORDS: Word> |cpu, step| {
        let Some(to) = locate::<Base, Index, Z>(cpu, step, WORDS, true) else { return Flow::Exit };
        match WORDS {
            1 => *to = From::read(cpu, step.to),
            2 => write_pair(to, read_pair(InSlot::pointer(cpu, step.to))),
            _ => to.copy_from(InSlot::pointer(cpu, step.to), step.extra as usize),
        }
        Flow::Next
    }
}
