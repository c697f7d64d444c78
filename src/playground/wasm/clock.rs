//! The time and its zones, which a WebAssembly module must ask of its page.

#[cfg(target_family = "wasm")]
pub use crate::boundary::{ask_of_zones, now};

/// How long a run may go on before the page gets a turn. Each slice starts the fast engine afresh.
pub const SLICE_MILLISECONDS: f64 = 100.0;

/// Milliseconds since 1970.
#[cfg(not(target_family = "wasm"))]
pub fn now() -> f64 {
    std::time::UNIX_EPOCH.elapsed().map_or(0.0, |time| time.as_secs_f64() * 1e3)
}

/// Outside a page there is nobody to ask.
#[cfg(not(target_family = "wasm"))]
pub fn ask_of_zones(_question: &serde_json::Value) -> serde_json::Value {
    serde_json::Value::Null
}

pub fn milliseconds() -> i64 {
    now() as i64
}

pub fn nanoseconds() -> i64 {
    (now() * 1e6) as i64
}
