//! The time, which is the page's.

pub use crate::boundary::now;

/// How long a run may go on before the page gets a turn. Each slice starts the fast engine afresh.
pub const SLICE_MILLISECONDS: f64 = 100.0;

pub fn milliseconds() -> i64 {
    now() as i64
}

pub fn nanoseconds() -> i64 {
    (now() * 1e6) as i64
}
