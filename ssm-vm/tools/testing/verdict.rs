//! How a case went.

use std::fmt;
use std::panic::{self, AssertUnwindSafe};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use ssm_source::printable;

use super::Refusal;

const MOST_DETAIL_LINES: usize = 80;
pub(super) const LONGEST_DETAIL_LINE: usize = 300;

#[derive(Clone, Debug)]
pub struct Verdict {
    pub path: PathBuf,
    /// Its details are cut to size, and safe to print.
    pub failure: Option<Mismatch>,
    /// `None` if the program did not run.
    pub counts: Option<Counts>,
    pub time: Duration,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Counts {
    pub instructions: u64,
    pub cycles: u64,
}

/// Why a case failed.
#[derive(Clone, Debug)]
pub struct Mismatch {
    pub kind: Kind,
    /// One line.
    pub reason: String,
    /// Whole lines: a diff, or messages.
    pub details: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// There was nothing to run.
    Error,
    /// The result is not the expected one.
    Wrong,
    /// The program ended with a fault, an uncaught exception or another unexpected exit code.
    Crash,
    /// The program or its compiler had to be stopped.
    Limit,
}

impl Verdict {
    /// Times `judge`, which sets the counts if it runs a program. A panic in it fails only this case.
    pub(super) fn of(path: &Path, judge: impl FnOnce(&mut Option<Counts>) -> Result<(), Mismatch>) -> Verdict {
        let (started, mut counts) = (Instant::now(), None);
        let failure = contained(|| judge(&mut counts)).err();
        Verdict { path: path.to_owned(), failure, counts, time: started.elapsed() }
    }

    pub(super) fn not_run(path: &Path, failure: Mismatch) -> Verdict {
        Verdict { path: path.to_owned(), failure: Some(failure), counts: None, time: Duration::ZERO }
    }

    pub(super) fn has_passed(&self) -> bool {
        self.failure.is_none()
    }

    pub(super) fn cycles(&self) -> Option<u64> {
        self.counts.map(|counts| counts.cycles)
    }
}

/// Runs `work`, and turns whatever goes wrong in it into a mismatch that is fit to keep and show.
pub(super) fn contained<T>(work: impl FnOnce() -> Result<T, Mismatch>) -> Result<T, Mismatch> {
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    let result = result.unwrap_or_else(|_| Err(Mismatch::new("internal error", "")));
    result.map_err(|failure| Mismatch { details: readable(&failure.details, MOST_DETAIL_LINES), ..failure })
}

/// The first lines of `text`, each cut to size, with nothing in them that could steer a terminal.
pub(super) fn readable(text: &str, most_lines: usize) -> String {
    let shorten = |line: &str| match line.char_indices().nth(LONGEST_DETAIL_LINE) {
        Some((end, _)) => printable(&line[..end]) + "...",
        None => printable(line),
    };
    let mut rest = text.lines();
    let mut lines: Vec<String> = rest.by_ref().take(most_lines).map(shorten).collect();
    match rest.count() {
        0 => {}
        more => lines.push(format!("... {more} more lines")),
    }
    lines.join("\n")
}

pub(super) fn failures(verdicts: &[Verdict]) -> usize {
    verdicts.iter().filter(|verdict| !verdict.has_passed()).count()
}

impl Mismatch {
    pub(super) fn new(reason: impl Into<String>, details: impl Into<String>) -> Mismatch {
        Mismatch { kind: Kind::Error, reason: reason.into(), details: details.into() }
    }

    pub(super) fn of_kind(self, kind: Kind) -> Mismatch {
        Mismatch { kind, ..self }
    }
}

impl From<Refusal> for Mismatch {
    fn from(refusal: Refusal) -> Mismatch {
        match refusal {
            Refusal::Errors { report, .. } => Mismatch::new("has errors", report),
            Refusal::Broken(text) => {
                let (reason, details) = text.split_once('\n').unwrap_or((&text, ""));
                Mismatch::new(reason, details)
            }
            Refusal::TooSlow(time) => {
                let reason = format!("the compiler was still running after {} s (--timeout)", time.as_secs());
                Mismatch::new(reason, "").of_kind(Kind::Limit)
            }
        }
    }
}

impl fmt::Display for Mismatch {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}\n{}", self.reason, self.details)
    }
}

impl Kind {
    pub(super) fn word(self) -> &'static str {
        match self {
            Kind::Error => "error",
            Kind::Wrong => "wrong",
            Kind::Crash => "crash",
            Kind::Limit => "limit",
        }
    }
}
