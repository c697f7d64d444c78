//! The actions that load and store through a pointer, and the checks of their zones.
//!
//! The address is `left + right + offset`, `to` is the slot loaded or the value stored, and `extra` counts the words.

use std::marker::PhantomData;

use ssm_assembly::instruction::Word;

use super::actions::action;
use super::dispatch::{Action, Context, Cpu, Flow, Step};
use super::operands::{Destination, InSlot, Source, read_pair, write_pair};
use crate::engine::decode::PAGE_WORDS;

/// As a number of words: however many `extra` says.
pub(super) const MANY: Word = 0;

pub(super) trait Zone: 'static {
    /// The first word, if the access may go ahead. All its words are then in memory.
    ///
    /// # Safety
    ///
    /// The [invariants](super#invariants) hold for `cpu`, and its step was encoded for this zone.
    unsafe fn admit(cpu: &Cpu, address: u32, words: u32, is_store: bool) -> Option<*mut Word>;
}

pub(super) struct Fixed;
pub(super) struct InCode;
pub(super) struct InHeap;
pub(super) struct Allocation;
/// The low half of `wide` is the first slot at which the access may not start; the high half counts such slots.
pub(super) struct Outside;
/// Likewise, for the slots at which it may.
pub(super) struct Within;

/// Implements a zone by the condition under which it admits an access.
macro_rules! zone {
    ($zone:ty: |$cpu:ident, $context:ident, $address:ident, $words:pat_param, $is_store:pat_param| $is_admitted:expr) => {
        impl Zone for $zone {
            #[inline(always)]
            unsafe fn admit($cpu: &Cpu, $address: u32, $words: u32, $is_store: bool) -> Option<*mut Word> {
                // SAFETY: *Context* makes the borrow exclusive. *Zones*: each use of this macro says why its condition
                // puts the address in memory.
                unsafe {
                    let $context = &mut *$cpu.context;
                    if $is_admitted { Some($context.memory.add($address as usize)) } else { None }
                }
            }
        }
    };
}

// The stepper has made this very access, so the address is not negative. `Builder::zone` keeps the trace's slots above
// it, and by *Slots* those are in memory.
zone!(Fixed: |cpu, context, address, _, _| true);

// The code is in memory, and `translated` is as long as it. `Builder::zone` allows a store here of only one word.
zone!(InCode: |cpu, context, address, words, is_store| {
    fits(address, words, context.code_end) && !(is_store && *context.translated.add(address as usize))
});

// `fits` compares with the end of memory.
zone!(Allocation: |cpu, context, address, words, _| {
    let is_admitted = address >= context.allocated_start && fits(address, words, context.memory_end);
    if is_admitted {
        context.allocated_end = context.allocated_end.max((address + words) as Word);
    }
    is_admitted
});

// The slots that the step names are the trace's own, which by *Slots* are in memory.
zone!(Within: |cpu, context, address, _, _| is_named(&*cpu.step, slot_at(cpu, context, address)));

// `fits` compares with the end of memory.
zone!(Outside: |cpu, context, address, words, is_store| {
    fits(address, words, context.memory_end)
        && !is_named(&*cpu.step, slot_at(cpu, context, address))
        && (!is_store || address >= context.code_end)
});

impl Zone for InHeap {
    #[inline(always)]
    unsafe fn admit(cpu: &Cpu, address: u32, words: u32, _: bool) -> Option<*mut Word> {
        // SAFETY: *Context* for the reads. *Zones*: `Burst::run` sets `heap_words` to the words from `cpu.heap` to the
        // end of memory, and `last` is compared with it.
        unsafe {
            let distance = address.wrapping_sub((*cpu.context).heap_start);
            let last = u64::from(distance) + u64::from(words - 1);
            (last < (*cpu.context).heap_words).then(|| cpu.heap.add(distance as usize))
        }
    }
}

/// Whether `words` words from `address` on lie below `end`.
#[inline(always)]
fn fits(address: u32, words: u32, end: u32) -> bool {
    if words == 1 { address < end } else { u64::from(address) + u64::from(words) <= u64::from(end) }
}

#[inline(always)]
fn slot_at(cpu: &Cpu, context: &Context, address: u32) -> u32 {
    address.wrapping_sub(((cpu.frame.addr() - context.memory.addr()) / size_of::<Word>()) as u32)
}

/// Whether the slot is in the range that the step's `wide` names.
#[inline(always)]
fn is_named(step: &Step, slot: u32) -> bool {
    slot.wrapping_sub(step.wide as u32) < (step.wide >> 32) as u32
}

/// # Safety
///
/// As for [`Action::perform`], with a step that was encoded for these kinds and this zone.
#[inline(always)]
unsafe fn locate<Base: Source, Index: Source, Z: Zone>(
    cpu: &Cpu,
    step: &Step,
    words: Word,
    is_store: bool,
) -> Option<*mut Word> {
    // SAFETY: *Steps*: `Encoder::address` made `left` and `right` for these kinds. *Slots* covers reading them.
    unsafe {
        let address = Base::read(cpu, step.left).wrapping_add(Index::read(cpu, step.right)).wrapping_add(step.offset);
        Z::admit(cpu, address as u32, (if words == MANY { step.extra } else { words }) as u32, is_store)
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

action! {
    /// The address has not been checked, so it may lie in no page.
    MarkPages<Base: Source, Index: Source> |cpu, step| {
        let address = Base::read(cpu, step.left).wrapping_add(Index::read(cpu, step.right)).wrapping_add(step.offset);
        let [first, last] = [address, address.wrapping_add(step.extra - 1)].map(|end| end as u32 as usize / PAGE_WORDS);
        let pages = &mut *(*cpu.context).written_pages;
        if last < pages.len() {
            if first == last { pages[last] = true } else { mark_range(pages, first, last) }
        }
        Flow::Next
    }
}

/// Out of line, so that the usual path of the handler saves no registers.
#[cold]
#[inline(never)]
fn mark_range(pages: &mut [bool], first: usize, last: usize) {
    pages.get_mut(first..=last).unwrap_or_default().fill(true);
}

/// The checks of an indexed access: gives the array's length and the element's pointer if all pass.
///
/// The array is `left` and the index `right`. The length is `wide` words into the array, and goes to the slot `extra`;
/// element 0 is `offset` words further. Both are in the heap if the element is, as the index is not negative.
///
/// # Safety
///
/// As for [`Action::perform`], with a step that was encoded for these kinds.
#[inline(always)]
unsafe fn checked_element<Array: Source, Index: Source>(
    cpu: &Cpu,
    step: &Step,
    is_accessed: bool,
) -> Option<(Word, *mut Word)> {
    // SAFETY: *Steps* and *Slots* cover the operands, which `Encoder::index` made. *Zones*: `distance + beyond` is
    // compared with `heap_words` before either pointer is formed.
    unsafe {
        let (context, index) = (&*cpu.context, Index::read(cpu, step.right) as u32);
        let address = Array::read(cpu, step.left).wrapping_add(step.wide as Word) as u32;
        let distance = address.wrapping_sub(context.heap_start);
        let beyond = if is_accessed { u64::from(index) + u64::from(step.offset as u32) } else { 0 };
        if u64::from(distance) + beyond >= context.heap_words {
            return None;
        }
        let length = cpu.heap.add(distance as usize);
        (i64::from(index) < i64::from(*length)).then(|| (*length, length.add(beyond as usize)))
    }
}

action! {
    CheckIndex<Array: Source, Index: Source> |cpu, step| {
        let Some((length, _)) = checked_element::<Array, Index>(cpu, step, false) else { return Flow::Exit };
        cpu.set_result(step.extra, 1, length.into());
        Flow::Next
    }
}

action! {
    LoadElement<Array: Source, Index: Source> |cpu, step| {
        let Some((length, element)) = checked_element::<Array, Index>(cpu, step, true) else { return Flow::Exit };
        cpu.set_result(step.extra, 1, length.into());
        cpu.set_result(step.to, 1, (*element).into());
        Flow::Next
    }
}

action! {
    StoreElement<Array: Source, Index: Source, From: Source> |cpu, step| {
        let Some((length, element)) = checked_element::<Array, Index>(cpu, step, true) else { return Flow::Exit };
        cpu.set_result(step.extra, 1, length.into());
        *element = From::read(cpu, step.to);
        Flow::Next
    }
}
