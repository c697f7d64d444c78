//! Memory for machine code. It is written while it cannot be run, and then made executable and read-only for good.

use memmap2::{Mmap, MmapMut};

/// The smallest page of any system, and a line of the processor's caches.
const PAGE: usize = 4096;
const LINE: usize = 64;

pub struct Pages {
    map: Mmap,
    start: usize,
}

impl Pages {
    /// `None` if the host refuses. Functions with different `serial` numbers start at different places in their page, so
    /// that they do not all compete for the same lines of the cache.
    pub fn new(code: &[u8], serial: usize) -> Option<Pages> {
        let size = code.len().next_multiple_of(PAGE);
        let start = serial * 7 % ((size - code.len()) / LINE + 1) * LINE;
        let mut map = MmapMut::map_anon(size).ok()?;
        map[start..][..code.len()].copy_from_slice(code);
        Some(Pages { map: map.make_exec().ok()?, start })
    }

    pub fn start(&self) -> *const u8 {
        self.map[self.start..].as_ptr()
    }

    pub fn size(&self) -> usize {
        self.map.len()
    }
}

/// Asks Linux to back the machine's memory with large pages. A program that runs long enough to be compiled then takes far
/// fewer page faults. It is only advice, so a refusal does not matter.
#[cfg(target_os = "linux")]
pub fn prefer_large_pages(memory: &[ssm_assembly::instruction::Word]) {
    let bytes = memory.as_ptr_range();
    let start = bytes.start.map_addr(|address| address.next_multiple_of(PAGE));
    let length = bytes.end.addr().saturating_sub(start.addr()) / PAGE * PAGE;
    // SAFETY: these are the whole pages within `memory`, and the advice changes neither their contents nor their rights.
    unsafe { libc::madvise(start.cast_mut().cast(), length, libc::MADV_HUGEPAGE) };
}
