//! Compares what a program did with what it expects.

use std::iter;

use clap::Args;

use super::verdict::readable;
use super::{Expectation, Kind, Mismatch, diff};

/// Standard error stands before the diff, and must leave room for it.
const MOST_ERROR_LINES: usize = 40;
/// Lets 3.15 be within 0.01 of 3.14, which in binary it just is not.
const ROUNDING_SLACK: f64 = 1.0 + 1e-9;

/// What a program did.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    pub output: String,
    pub errors: String,
    pub exit_code: i32,
}

/// Which differences in the output do not count. The kind of line end and a final newline never do.
#[derive(Args, Clone, Copy, Debug, Default)]
#[command(next_help_heading = "Comparing")]
pub struct Comparison {
    /// Ignore blank lines, and spaces unless they part two words or numbers
    #[arg(long)]
    pub ignore_spacing: bool,
    /// Take capital and small letters for the same
    #[arg(long)]
    pub ignore_case: bool,
    /// Accept a number that is at most X from the expected one
    #[arg(long, value_name = "X", value_parser = parse_amount)]
    pub tolerance: Option<f64>,
}

/// A tolerance or a weight.
pub(super) fn parse_amount(text: &str) -> Result<f64, &'static str> {
    let amount = text.trim().parse().ok().filter(|amount: &f64| amount.is_finite() && amount.is_sign_positive());
    amount.ok_or("expected a number that is not negative, such as 2 or 0.5")
}

impl Expectation {
    /// Compares exactly.
    pub fn check(&self, outcome: &Outcome) -> Result<(), Mismatch> {
        Comparison::default().check(self, outcome)
    }
}

impl Comparison {
    pub(super) fn check(&self, expected: &Expectation, outcome: &Outcome) -> Result<(), Mismatch> {
        let differences = self.difference(&expected.output, &outcome.output);
        let (kind, reason) = if outcome.exit_code != i32::from(expected.exit_code) {
            (Kind::Crash, format!("exit code {}, expected {}", outcome.exit_code, expected.exit_code))
        } else if differences.is_some() && !expected.is_stated && expected.output.is_empty() {
            (Kind::Wrong, "it prints, but has no `expect:` comment or .out file".into())
        } else if differences.is_some() {
            (Kind::Wrong, "wrong output".into())
        } else if let Some(text) = expected.error_output.iter().find(|text| !outcome.errors.contains(*text)) {
            (Kind::Wrong, format!("standard error lacks {text:?}"))
        } else {
            return Ok(());
        };
        Err(Mismatch::new(reason, details(outcome, &differences.unwrap_or_default())).of_kind(kind))
    }

    /// The details of a run that was stopped, with what it had printed by then.
    pub(super) fn describe_unfinished(&self, expected: &Expectation, outcome: &Outcome) -> String {
        let differences = self.difference(&expected.output, &outcome.output);
        details(outcome, &differences.unwrap_or_else(|| diff::without_changes(&outcome.output)))
    }

    fn difference(&self, expected: &str, printed: &str) -> Option<String> {
        let printed = printed.replace("\r\n", "\n").replace('\r', "\n");
        let (expected, printed) = (self.lines(expected), self.lines(&printed));
        (expected != printed).then(|| diff::unified(&expected, &printed))
    }

    fn lines<'a>(&'a self, text: &'a str) -> Vec<Line<'a>> {
        let counts = |line: &&str| !(self.ignore_spacing && line.trim().is_empty());
        text.lines().filter(counts).map(|text| Line { text, comparison: self }).collect()
    }

    fn is_same_line(&self, expected: &str, printed: &str) -> bool {
        if expected == printed {
            return true;
        }
        let counts = |token: &&str| !(self.ignore_spacing && token.trim().is_empty());
        let mut printed = tokens(printed).filter(counts);
        let is_next = |token: &str| printed.next().is_some_and(|other| self.is_same_token(token, other));
        tokens(expected).filter(counts).all(is_next) && printed.next().is_none()
    }

    fn is_same_token(&self, expected: &str, printed: &str) -> bool {
        let is_near = |tolerance| distance(expected, printed).is_some_and(|found| found <= tolerance * ROUNDING_SLACK);
        expected == printed
            || self.ignore_case && expected.to_lowercase() == printed.to_lowercase()
            || self.tolerance.is_some_and(is_near)
    }
}

fn details(outcome: &Outcome, differences: &str) -> String {
    let errors = readable(&outcome.errors, MOST_ERROR_LINES);
    if errors.is_empty() { differences.to_owned() } else { format!("{errors}\n{differences}") }
}

/// A line of output. It equals those that the comparison takes for the same, so a diff shows only what counts.
pub(super) struct Line<'a> {
    pub text: &'a str,
    comparison: &'a Comparison,
}

impl PartialEq for Line<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.comparison.is_same_line(self.text, other.text)
    }
}

/// Words, numbers and single other characters: `x1 =-2.5` is `x1`, a space, `=` and `-2.5`.
fn tokens(mut rest: &str) -> impl Iterator<Item = &str> {
    let mut follows_operand = false;
    iter::from_fn(move || {
        let first = rest.chars().next()?;
        let length = match number_length(rest) {
            // In `3-2` the minus is no sign.
            Some(length) if !(first == '-' && follows_operand) => length,
            _ if first.is_alphanumeric() => rest.find(|next: char| !next.is_alphanumeric()).unwrap_or(rest.len()),
            _ => first.len_utf8(),
        };
        let token;
        (token, rest) = rest.split_at(length);
        follows_operand = token.ends_with(|last: char| last.is_alphanumeric() || last == ')');
        Some(token)
    })
}

/// The length of the number that starts `text`, such as `-1.5E-3`.
fn number_length(text: &str) -> Option<usize> {
    // Where a part ends that has one of `marks` at `start`, and then digits.
    let part = |start: usize, marks: &[&str]| {
        marks.iter().find_map(|mark| {
            let digits = text[start..].strip_prefix(mark)?.bytes().take_while(u8::is_ascii_digit).count();
            (digits > 0).then_some(start + mark.len() + digits)
        })
    };
    let whole = part(0, &["", "-"])?;
    let fraction = part(whole, &["."]).unwrap_or(whole);
    Some(part(fraction, &["e", "e-", "e+", "E", "E-", "E+"]).unwrap_or(fraction))
}

/// How far apart two tokens are, if both are numbers.
fn distance(first: &str, second: &str) -> Option<f64> {
    number_length(first).and(number_length(second))?;
    if [first, second].iter().any(|number| number.contains(['.', 'e', 'E'])) {
        return Some((first.parse::<f64>().ok()? - second.parse::<f64>().ok()?).abs());
    }
    // As doubles, large integers that differ could be equal.
    Some(first.parse::<i128>().ok()?.abs_diff(second.parse().ok()?) as f64)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn accepted<'a>(comparison: Comparison, expected: &str, printed: &[&'a str]) -> Vec<&'a str> {
        printed.iter().copied().filter(|printed| comparison.difference(expected, printed).is_none()).collect()
    }

    #[test]
    fn spacing_can_be_ignored_but_still_parts_words() {
        let comparison = Comparison { ignore_spacing: true, ..Comparison::default() };
        let printed = ["\n sum:1\t 2-3 \n\n", "sum: 12 - 3", "sum:\n1 2 - 3", "Sum: 1 2 - 3", "sum: 1 2"];
        assert_eq!(accepted(comparison, "sum: 1 2 - 3", &printed), printed[..1]);
    }

    #[test]
    fn case_can_be_ignored_beyond_ascii() {
        let comparison = Comparison { ignore_case: true, ..Comparison::default() };
        assert_eq!(accepted(comparison, "Één 1e3", &["éÉN 1E3", "een 1e3", "één  1e3"]), ["éÉN 1E3"]);
    }

    #[test]
    fn a_tolerance_is_for_numbers_only() {
        let comparison = Comparison { tolerance: Some(0.01), ..Comparison::default() };
        let printed = ["r=3.15m, 0.", "r=314E-2m, -0.001.", "r=3.16m, 0.", "r=-3.14m, 0.", "r=NaNm, 0.", "R=3.14m, 0."];
        assert_eq!(accepted(comparison, "r=3.14m, 0.", &printed), printed[..2]);
        assert!(accepted(comparison, "9007199254740993", &["9007199254740992"]).is_empty());
    }

    #[test]
    fn a_diff_shows_only_what_counts() {
        let comparison = Comparison { ignore_case: true, ..Comparison::default() };
        assert!(comparison.difference("a\nb", "A\nc").unwrap().ends_with("@@\n A\n-b\n+c\n"));
    }
}
