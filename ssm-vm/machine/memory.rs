//! The machine's memory. It is asked for zeroed, so the system provides a page only when it is first touched.

use std::alloc::{Layout, alloc_zeroed};

use ssm_assembly::instruction::Word;

/// `words` zeros, or `None` if the system refuses, where `vec!` would abort.
pub(super) fn zeroed(words: usize) -> Option<Vec<Word>> {
    let layout = Layout::array::<Word>(words).ok().filter(|layout| layout.size() > 0)?;
    // SAFETY: `alloc_zeroed` needs a size above zero, which the filter on the line before upholds.
    let start = unsafe { alloc_zeroed(layout) }.cast::<Word>();
    // SAFETY: `from_raw_parts` needs initialised words from the global allocator, with the layout of its capacity.
    // `alloc_zeroed` has just given `words` of them with that layout, and zero is a valid word.
    (!start.is_null()).then(|| unsafe { Vec::from_raw_parts(start, words, words) })
}
