//! The system's clocks.

use std::sync::OnceLock;
use std::time::{Instant, SystemTime};

use ssm_machine::host::{Clock, MemoryHost};

use super::computer::THIS_COMPUTER_WITHOUT_VARIABLES;

/// Since the first reading.
pub fn nano_time() -> i64 {
    static START: OnceLock<Instant> = OnceLock::new();
    START.get_or_init(Instant::now).elapsed().as_nanos() as i64
}

pub fn current_time_millis() -> i64 {
    SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| time.as_millis() as i64)
}

/// A host that keeps its input and output in memory, and tells the real time.
pub fn in_memory(input: &str) -> MemoryHost {
    let clock = Clock { nano_time, current_time_millis };
    MemoryHost { clock, computer: THIS_COMPUTER_WITHOUT_VARIABLES, ..MemoryHost::with_input(input) }
}
