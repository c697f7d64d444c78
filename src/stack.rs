//! Room on the stack for recursion over trees as deep as the input is long.

/// More than the frames between two calls of [`with_room`] ever take, even unoptimised.
const RED_ZONE: usize = 256 * 1024;
const NEW_SEGMENT: usize = 16 * 1024 * 1024;

/// Runs `work`, on a new stack segment if the present one is nearly full.
#[inline]
pub fn with_room<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(RED_ZONE, NEW_SEGMENT, work)
}
