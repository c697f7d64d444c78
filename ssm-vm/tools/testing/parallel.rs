//! Spreads work over the cores, and shows on a terminal how far it has come.

use std::io::{self, IsTerminal};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;

use crate::host;
use crate::support::write_stderr;

const BAR_WIDTH: usize = 30;

/// The results of `work` for all `items`, in their order. After Ctrl-C, the last ones are missing.
pub(super) fn map<T: Sync, R: Send>(
    items: &[T],
    jobs: usize,
    work: impl Fn(&T) -> R + Sync,
    has_failed: impl Fn(&R) -> bool,
) -> Vec<R> {
    let mut results: Vec<Option<R>> = items.iter().map(|_| None).collect();
    let next = AtomicUsize::new(0);
    let (finished, arrivals) = mpsc::channel();
    thread::scope(|scope| {
        for _ in 0..jobs.min(items.len()) {
            let (finished, next, work) = (finished.clone(), &next, &work);
            scope.spawn(move || {
                while !host::is_interrupted() {
                    let index = next.fetch_add(1, Ordering::Relaxed);
                    let Some(item) = items.get(index) else { break };
                    let _ = finished.send((index, work(item)));
                }
            });
        }
        drop(finished);
        let mut progress = Progress { total: items.len(), done: 0, failed: 0 };
        show(&progress.line());
        for (index, result) in arrivals {
            progress.done += 1;
            progress.failed += usize::from(has_failed(&result));
            show(&progress.line());
            results[index] = Some(result);
        }
        show(&format!("{}\r", " ".repeat(progress.line().len())));
    });
    results.into_iter().flatten().collect()
}

struct Progress {
    total: usize,
    done: usize,
    failed: usize,
}

impl Progress {
    fn line(&self) -> String {
        let bar = "#".repeat(self.done * BAR_WIDTH / self.total.max(1));
        format!("[{bar:BAR_WIDTH$}] {}/{}, {} failed", self.done, self.total, self.failed)
    }
}

/// Writes over the line shown before.
fn show(line: &str) {
    if io::stderr().is_terminal() {
        write_stderr(&format!("\r{line}"));
    }
}
