//! The verdicts for people: each failure with its diff, a table of cycles, and the count.

use std::fmt::Write;

use ssm_source::printable;

use super::verdict::failures;
use super::{Counts, Verdict};

pub(super) const RED: &str = "31";
pub(super) const GREEN: &str = "32";

pub(super) fn text(verdicts: &[Verdict], color: bool) -> String {
    let mut text = table(verdicts, color);
    text.extend(
        verdicts.iter().filter_map(|verdict| describe_failure(verdict, color)).map(|lines| format!("\n{lines}")),
    );
    let failed = failures(verdicts);
    let count = format!("{} passed, {failed} failed", verdicts.len() - failed);
    let _ = writeln!(text, "\n{}", paint(&count, if failed == 0 { GREEN } else { RED }, color));
    text
}

/// Whole lines that say why the case failed, if it did.
fn describe_failure(verdict: &Verdict, color: bool) -> Option<String> {
    let failure = verdict.failure.as_ref()?;
    let heading = printable(&format!("{}: {}", verdict.path.display(), failure.reason));
    let mut text = format!("{} {heading}\n", paint("FAIL", RED, color));
    for line in failure.details.lines() {
        let painted = match line.as_bytes().first() {
            Some(b'-') => paint(line, RED, color),
            Some(b'+') => paint(line, GREEN, color),
            _ => line.to_owned(),
        };
        let _ = writeln!(text, "    {painted}");
    }
    Some(text)
}

fn table(verdicts: &[Verdict], color: bool) -> String {
    let mut text = format!("{:6} {:>14} {:>14}  case\n", "result", "cycles", "instructions");
    let mut row = |result: &str, counts: Option<Counts>, name: &str| {
        let [cycles, instructions] = counts
            .map_or(["-".into(), "-".into()], |counts| [counts.cycles.to_string(), counts.instructions.to_string()]);
        let _ = writeln!(text, "{result}   {cycles:>14} {instructions:>14}  {}", printable(name));
    };
    for verdict in verdicts {
        let result = if verdict.failure.is_some() { paint("FAIL", RED, color) } else { paint("ok  ", GREEN, color) };
        row(&result, verdict.counts, &verdict.path.display().to_string());
    }
    let sum = |count: fn(Counts) -> u64| verdicts.iter().filter_map(|verdict| verdict.counts).map(count).sum();
    row("    ", Some(Counts { cycles: sum(|run| run.cycles), instructions: sum(|run| run.instructions) }), "in all");
    text
}

pub(super) fn paint(text: &str, code: &str, color: bool) -> String {
    if color { format!("\x1b[{code}m{text}\x1b[0m") } else { text.to_owned() }
}
