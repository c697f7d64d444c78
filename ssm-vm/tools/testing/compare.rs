//! Compares what a program did with what it expects.

use std::fmt::{self, Write};
use std::time::Duration;

use similar::TextDiff;

use super::Expectation;

/// After this long, a diff is no longer the shortest.
const DIFF_PATIENCE: Duration = Duration::from_millis(200);

/// What a program did.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    pub output: String,
    pub errors: String,
    pub exit_code: i32,
}

/// Why a case failed.
#[derive(Clone, Debug)]
pub struct Mismatch {
    /// One line.
    pub reason: String,
    /// Whole lines: a diff, or messages.
    pub details: String,
}

impl Mismatch {
    pub(super) fn new(reason: impl Into<String>, details: impl Into<String>) -> Mismatch {
        Mismatch { reason: reason.into(), details: details.into() }
    }
}

impl fmt::Display for Mismatch {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}\n{}", self.reason, self.details)
    }
}

impl Expectation {
    pub fn check(&self, outcome: &Outcome) -> Result<(), Mismatch> {
        let differences = difference(&self.output, &outcome.output);
        let reason = if outcome.exit_code != i32::from(self.exit_code) {
            format!("exit code {}, expected {}", outcome.exit_code, self.exit_code)
        } else if differences.is_some() && self.says_nothing() {
            "it prints, but has no `expect:` comment or .out file".into()
        } else if differences.is_some() {
            "wrong output".into()
        } else if let Some(text) = self.error_output.iter().find(|text| !outcome.errors.contains(*text)) {
            format!("standard error lacks {text:?}")
        } else {
            return Ok(());
        };
        let line_end = if outcome.errors.is_empty() || outcome.errors.ends_with('\n') { "" } else { "\n" };
        Err(Mismatch::new(reason, format!("{}{line_end}{}", outcome.errors, differences.unwrap_or_default())))
    }

    fn says_nothing(&self) -> bool {
        !self.is_stated && self.output.is_empty()
    }
}

/// A unified diff, unless the two differ only in how their lines end or in having a final newline.
fn difference(expected: &str, actual: &str) -> Option<String> {
    let actual = actual.replace("\r\n", "\n").replace('\r', "\n");
    let (expected, actual): (Vec<&str>, Vec<&str>) = (expected.lines().collect(), actual.lines().collect());
    if expected == actual {
        return None;
    }
    let diff = TextDiff::configure().timeout(DIFF_PATIENCE).diff_slices(&expected, &actual);
    let mut text = String::from("--- expected\n+++ printed\n");
    for hunk in diff.unified_diff().context_radius(2).iter_hunks() {
        let _ = writeln!(text, "{}", hunk.header());
        for change in hunk.iter_changes() {
            let (line, visible) = (change.value(), change.value().trim_end_matches(' '));
            let _ = writeln!(text, "{}{visible}{}", change.tag(), "·".repeat(line.len() - visible.len()));
        }
    }
    Some(text)
}
