//! Room on the stack for recursion over trees as deep as the input is long.

/// More than the frames between two calls of [`with_room`] ever take, even unoptimised.
const RED_ZONE: usize = 256 * 1024;
const NEW_SEGMENT: usize = 16 * 1024 * 1024;
const BYTES_FOR_A_LEVEL: usize = 1024;
/// Enough for the deepest tree that the parser allows.
const LARGEST_STACK: usize = 256 * 1024 * 1024;

/// Runs `work`, on a new stack segment if the present one is nearly full.
#[inline]
pub fn with_room<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(RED_ZONE, NEW_SEGMENT, work)
}

/// Runs `work` on a stack that can drop or clone a tree of `depth` levels, which no [`with_room`] can help with.
///
/// Under a limit on memory the stack is smaller, since `depth` is a bound that few trees come near.
pub fn with_stack_for<T>(depth: usize, work: impl FnOnce() -> T) -> T {
    let mut size = depth.saturating_mul(BYTES_FOR_A_LEVEL).clamp(NEW_SEGMENT, LARGEST_STACK);
    while size > NEW_SEGMENT && !can_reserve(2 * size) {
        size /= 2;
    }
    stacker::grow(size, work)
}

pub(crate) fn can_reserve(bytes: usize) -> bool {
    let mut probe = Vec::<u8>::new();
    let is_reserved = probe.try_reserve_exact(bytes).is_ok();
    // An allocation that nothing looks at would be optimised away.
    std::hint::black_box(probe);
    is_reserved
}
