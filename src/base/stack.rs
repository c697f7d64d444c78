//! Room on the stack for recursion over trees as deep as the input is long.

/// More than the frames between two calls of [`with_room`] ever take, even unoptimised.
const RED_ZONE: usize = 256 * 1024;
const NEW_SEGMENT: usize = 16 * 1024 * 1024;

/// Runs `work`, on a new stack segment if the present one is nearly full.
#[inline]
pub fn with_room<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(RED_ZONE, NEW_SEGMENT, work)
}

/// Runs `work` on a stack that can drop the deepest tree the parser allows, which no [`with_room`] can help with.
/// Only the part that is used takes memory.
pub fn with_large_stack<T>(work: impl FnOnce() -> T) -> T {
    stacker::grow(256 * 1024 * 1024, work)
}
