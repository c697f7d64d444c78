//! The machine's memory. It is asked for zeroed, so the system provides a page only when it is first touched.

use std::alloc::{Layout, alloc_zeroed};

use ssm_assembly::instruction::Word;

/// `words` zeros, or `None` if the system refuses, where `vec!` would abort.
pub(super) fn zeroed(words: usize) -> Option<Vec<Word>> {
    let layout = Layout::array::<Word>(words).ok().filter(|layout| layout.size() > 0)?;
    // SAFETY: the layout's size is not zero.
    let start = unsafe { alloc_zeroed(layout) }.cast::<Word>();
    // SAFETY: the global allocator gave exactly `words` words, and zero is a valid word.
    (!start.is_null()).then(|| unsafe { Vec::from_raw_parts(start, words, words) })
}
