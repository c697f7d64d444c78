//! Ctrl-C, as a flag that long work looks at now and then.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock, Once};
use std::time::Duration;

use ssm_inspect::ending::EXIT_INTERRUPTED;

/// How long to wait for something before looking at the flag again.
pub(super) const POLL_INTERVAL: Duration = Duration::from_millis(50);

static IS_INTERRUPTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// From now on Ctrl-C sets the flag, and only a second one ends the process.
pub fn catch_interrupts() {
    static REGISTRATION: Once = Once::new();
    // If this fails, Ctrl-C still ends the process.
    REGISTRATION.call_once(|| drop(register()));
}

#[cfg(unix)]
fn register() -> std::io::Result<()> {
    use signal_hook::consts::SIGINT;
    use signal_hook::flag;
    // The handlers run in this order.
    flag::register_conditional_shutdown(SIGINT, EXIT_INTERRUPTED.into(), IS_INTERRUPTED.clone())?;
    flag::register(SIGINT, IS_INTERRUPTED.clone()).map(drop)
}

/// Asks the console itself: the C library only imitates signals, and under Wine that crashes.
#[cfg(windows)]
fn register() -> Result<(), ctrlc::Error> {
    ctrlc::set_handler(|| {
        if IS_INTERRUPTED.swap(true, Ordering::Relaxed) {
            std::process::exit(EXIT_INTERRUPTED.into());
        }
    })
}

pub fn is_interrupted() -> bool {
    IS_INTERRUPTED.load(Ordering::Relaxed)
}
