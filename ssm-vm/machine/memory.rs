//! The machine's memory. It is asked for zeroed, so the system provides a page only when it is first touched.

use std::alloc::{self, GlobalAlloc, Layout, System};
use std::ops::{Deref, DerefMut};
use std::ptr::{self, NonNull};

use ssm_assembly::instruction::Word;

/// Like a `Box<[Word]>`, but from the system where it can be. A program's own allocator may hand out the block of an
/// earlier machine, and would then write 512 MiB of zeros for each test case.
pub struct Memory {
    /// Initialised words that nothing else points to, allocated with `layout`.
    words: NonNull<[Word]>,
    layout: Layout,
    is_from_system: bool,
}

// SAFETY: a `Memory` alone owns its words, which are plain numbers, and changes them only through `&mut self`.
unsafe impl Send for Memory {}
// SAFETY: `&self` gives only `&[Word]`.
unsafe impl Sync for Memory {}

impl Memory {
    /// `words` zeros, or `None` if they are refused, where `vec!` would abort.
    pub(super) fn zeroed(words: usize) -> Option<Memory> {
        let layout = Layout::array::<Word>(words).ok().filter(|layout| layout.size() > 0)?;
        let from_system = match cfg!(target_family = "wasm") {
            // There the system writes the zeros, and the web page's allocator does not.
            true => ptr::null_mut(),
            // SAFETY: `alloc_zeroed` needs a size above zero, which the filter on `layout` upholds.
            false => unsafe { System.alloc_zeroed(layout) },
        };
        let is_from_system = !from_system.is_null();
        // Under a limit on address space, the program's allocator may hold the only room that is left.
        // SAFETY: this one too needs only a size above zero.
        let start = if is_from_system { from_system } else { unsafe { alloc::alloc_zeroed(layout) } };
        let words = NonNull::slice_from_raw_parts(NonNull::new(start.cast())?, words);
        Some(Memory { words, layout, is_from_system })
    }

    /// The address of word 0. Unlike a pointer from a slice, it stays good after the memory has been borrowed again.
    pub fn as_mut_ptr(&mut self) -> *mut Word {
        self.words.as_ptr().cast()
    }
}

impl Deref for Memory {
    type Target = [Word];

    #[inline]
    fn deref(&self) -> &[Word] {
        // SAFETY: the words began as zeros, and live until `drop`. While `self` is borrowed, nothing can write them.
        unsafe { self.words.as_ref() }
    }
}

impl DerefMut for Memory {
    #[inline]
    fn deref_mut(&mut self) -> &mut [Word] {
        // SAFETY: the words began as zeros, and live until `drop`. `&mut self` keeps out every other borrow of them.
        unsafe { self.words.as_mut() }
    }
}

impl PartialEq for Memory {
    fn eq(&self, other: &Memory) -> bool {
        **self == **other
    }
}

impl Drop for Memory {
    fn drop(&mut self) {
        let start = self.words.as_ptr().cast();
        // SAFETY: a block must go back to the allocator that gave it, with its layout. `zeroed` has noted both.
        unsafe {
            if self.is_from_system { System.dealloc(start, self.layout) } else { alloc::dealloc(start, self.layout) }
        }
    }
}
