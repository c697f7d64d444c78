//! Two jobs at once. They share nothing that changes, so the result is the same with one core as with two.

use std::{panic, thread};

use crate::stack::can_reserve;

/// A thread takes address space for a stack and a heap of its own, which a limit on memory may leave no room for.
const AMPLE_ADDRESS_SPACE: usize = 768 * 1024 * 1024;

/// False in WebAssembly, and under a tight limit on memory.
pub fn can_use_thread() -> bool {
    !cfg!(target_family = "wasm") && can_reserve(AMPLE_ADDRESS_SPACE)
}

/// Does `first` here and `second` on another thread; or, where there is none to be had, one after the other.
///
/// A thread costs about a tenth of a millisecond, so this is for jobs that take longer.
pub fn join<A, B: Send>(first: impl FnOnce() -> A, mut second: impl FnMut() -> B + Send) -> (A, B) {
    if !can_use_thread() {
        return (first(), second());
    }
    let (first_result, second_result) = thread::scope(|scope| {
        let other = thread::Builder::new().spawn_scoped(scope, &mut second).ok();
        (first(), other.map(|other| other.join().unwrap_or_else(|panic| panic::resume_unwind(panic))))
    });
    (first_result, second_result.unwrap_or_else(second))
}
