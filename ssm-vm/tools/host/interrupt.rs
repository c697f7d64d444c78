//! Ctrl-C, as a flag that long work looks at now and then.

use std::process;
use std::sync::atomic::{AtomicBool, Ordering};

const INTERRUPTED_EXIT_CODE: i32 = 130;

static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// From now on Ctrl-C sets the flag, and only a second one ends the process.
pub fn catch_interrupts() {
    // Without a handler, Ctrl-C still ends the process.
    let _ = ctrlc::set_handler(|| {
        if IS_INTERRUPTED.swap(true, Ordering::Relaxed) {
            process::exit(INTERRUPTED_EXIT_CODE);
        }
    });
}

pub fn is_interrupted() -> bool {
    IS_INTERRUPTED.load(Ordering::Relaxed)
}
