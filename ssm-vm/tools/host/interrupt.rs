//! Ctrl-C, as a flag that long work looks at now and then.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock, Once};
use std::time::Duration;

use signal_hook::consts::SIGINT;
use signal_hook::flag;
use ssm_inspect::ending::EXIT_INTERRUPTED;

/// How long to wait for something before looking at the flag again.
pub(super) const POLL_INTERVAL: Duration = Duration::from_millis(50);

static IS_INTERRUPTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// From now on Ctrl-C sets the flag, and only a second one ends the process.
pub fn catch_interrupts() {
    static REGISTRATION: Once = Once::new();
    REGISTRATION.call_once(|| {
        // The handlers run in this order. Without them, Ctrl-C still ends the process.
        let _ = flag::register_conditional_shutdown(SIGINT, EXIT_INTERRUPTED.into(), IS_INTERRUPTED.clone())
            .and_then(|_| flag::register(SIGINT, IS_INTERRUPTED.clone()));
    });
}

pub fn is_interrupted() -> bool {
    IS_INTERRUPTED.load(Ordering::Relaxed)
}
