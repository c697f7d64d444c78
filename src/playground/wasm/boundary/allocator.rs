//! Gives the machine its 512 MiB without touching them.
//!
//! The usual allocator clears a zeroed block by writing to all of it. New pages of WebAssembly memory are zero already,
//! and take room only once they are used. They cannot be given back, so the page starts a new instance for each run.

use std::alloc::{GlobalAlloc, Layout, System};
use std::arch::wasm32::memory_grow;
use std::ptr::{self, null_mut};
use std::sync::atomic::AtomicPtr;
use std::sync::atomic::Ordering::Relaxed;

const PAGE_BYTES: usize = 1 << 16;
const HUGE_BYTES: usize = 64 << 20;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator { huge: [const { AtomicPtr::new(null_mut()) }; 2] };

struct Allocator {
    /// The blocks that are not the system's: the machine's memory, and the tags that `--check` keeps on it.
    huge: [AtomicPtr<u8>; 2],
}

impl Allocator {
    fn is_huge(&self, block: *mut u8, layout: Layout) -> bool {
        layout.size() >= HUGE_BYTES && self.huge.iter().any(|huge| huge.load(Relaxed) == block)
    }
}

// SAFETY: a block is either the system's, and then every call goes there unchanged, or whole new pages. Those are zero,
// aligned to a page and known to nobody else, and they are never handed to the system.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promises are those that the system needs.
        unsafe { System.alloc(layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        let suits = layout.size() >= HUGE_BYTES && layout.align() <= PAGE_BYTES;
        let Some(slot) = self.huge.iter().find(|slot| suits && slot.load(Relaxed).is_null()) else {
            // SAFETY: the caller's promises are those that the system needs.
            return unsafe { System.alloc_zeroed(layout) };
        };
        let block = match memory_grow(0, layout.size().div_ceil(PAGE_BYTES)) {
            usize::MAX => null_mut(),
            first_page => ptr::with_exposed_provenance_mut(first_page * PAGE_BYTES),
        };
        slot.store(block, Relaxed);
        block
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        if !self.is_huge(block, layout) {
            // SAFETY: a block that is not huge came from the system.
            unsafe { System.dealloc(block, layout) }
        }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // Null refuses, and leaves the block as it is. Neither huge block ever changes its size.
        // SAFETY: a block that is not huge came from the system.
        if self.is_huge(block, layout) { null_mut() } else { unsafe { System.realloc(block, layout, size) } }
    }
}
