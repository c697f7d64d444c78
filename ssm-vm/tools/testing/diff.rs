//! Shows how the printed lines differ from the expected ones, as a unified diff in which every character can be seen.

use std::fmt::Write;
use std::time::{Duration, Instant};

use similar::algorithms::{Capture, Replace, myers};
use similar::udiff::UnifiedHunkHeader;
use similar::{DiffOp, DiffTag, group_diff_ops};

use super::compare::Line;
use super::verdict::LONGEST_DETAIL_LINE;

/// After this long, a diff is no longer the shortest.
const MOST_TIME: Duration = Duration::from_millis(100);
const CONTEXT_LINES: usize = 2;
/// Of a flood, only this many lines more than were expected are compared.
const MOST_EXTRA_LINES: usize = 200;
/// How much of a long line is shown before its first difference.
const CONTEXT_CHARACTERS: usize = 40;

pub(super) fn unified(expected: &[Line], printed: &[Line]) -> String {
    let mut text = String::from("--- expected\n+++ printed");
    let compared = &printed[..printed.len().min(expected.len() + MOST_EXTRA_LINES)];
    if compared.len() < printed.len() {
        let _ = write!(text, " (the first {} of {} lines)", compared.len(), printed.len());
    }
    text.push('\n');
    for hunk in group_diff_ops(changes(expected, compared), CONTEXT_LINES) {
        let _ = writeln!(text, "{}", UnifiedHunkHeader::new(&hunk));
        for (tag, old, new) in hunk.iter().map(DiffOp::as_tag_tuple) {
            match tag {
                DiffTag::Equal => text.extend(compared[new].iter().map(|line| shown(' ', line.text, 0))),
                _ => text.push_str(&replacement(&expected[old], &compared[new])),
            }
        }
    }
    text
}

/// For a run that printed the right thing, and failed all the same.
pub(super) fn without_changes(printed: &str) -> String {
    let lines: String = printed.lines().map(|line| shown(' ', line, 0)).collect();
    if lines.is_empty() { lines } else { format!("it had printed all that was expected:\n{lines}") }
}

fn changes(old: &[Line], new: &[Line]) -> Vec<DiffOp> {
    let mut changes = Replace::new(Capture::new());
    let deadline = Some(Instant::now() + MOST_TIME);
    let Ok(()) = myers::diff_deadline(&mut changes, old, 0..old.len(), new, 0..new.len(), deadline);
    changes.into_inner().into_ops()
}

fn replacement(old: &[Line], new: &[Line]) -> String {
    let side = |sign: char, lines: &[Line], others: &[Line]| -> String {
        let start =
            |index: usize| others.get(index).map_or(0, |other| start_of_interest(lines[index].text, other.text));
        lines.iter().enumerate().map(|(index, line)| shown(sign, line.text, start(index))).collect()
    };
    side('-', old, new) + &side('+', new, old)
}

/// A long line is cut later, so it is shown from shortly before the place where it differs from `other`.
fn start_of_interest(line: &str, other: &str) -> usize {
    let same = line.chars().zip(other.chars()).take_while(|(one, other)| one == other).count();
    if same + CONTEXT_CHARACTERS > LONGEST_DETAIL_LINE { same - CONTEXT_CHARACTERS } else { 0 }
}

/// A whole line of the diff, without the first `skipped` characters of `line`.
fn shown(sign: char, line: &str, skipped: usize) -> String {
    let mut text = format!("{sign}{}", if skipped > 0 { "..." } else { "" });
    let before_last_spaces = line.trim_end_matches(' ').len();
    for (offset, character) in line.char_indices().skip(skipped).take(LONGEST_DETAIL_LINE) {
        match character {
            ' ' => text.push(if offset < before_last_spaces { ' ' } else { '·' }),
            '\t' => text.push('→'),
            _ if is_invisible(character) => text.push_str(&format!("<U+{:04X}>", u32::from(character))),
            _ => text.push(character),
        }
    }
    text + "\n"
}

/// Also a combining accent, with which `e` looks just like `é`, and a selector of an emoji's style.
fn is_invisible(character: char) -> bool {
    !ssm_source::is_visible(character) || matches!(character, '\u{300}'..='\u{36f}' | '\u{fe00}'..='\u{fe0f}')
}

#[cfg(test)]
mod tests {
    use crate::testing::{Expectation, Outcome};

    fn diff(expected: &str, printed: &str) -> String {
        let outcome = Outcome { output: printed.into(), errors: String::new(), exit_code: 0 };
        Expectation { output: expected.into(), ..Expectation::default() }.check(&outcome).unwrap_err().details
    }

    #[test]
    fn invisible_characters_are_marked() {
        let diff = diff("a b é", "a\u{a0}b\te\u{301}\u{200b}\0  ");
        assert!(diff.ends_with("-a b é\n+a<U+00A0>b→e<U+0301><U+200B><U+0000>··\n"), "{diff}");
    }

    #[test]
    fn a_difference_late_in_a_long_line_is_shown() {
        let (start, shown) = ("é".repeat(1000), "é".repeat(40));
        assert!(diff(&format!("{start}1"), &format!("{start}2")).ends_with(&format!("-...{shown}1\n+...{shown}2\n")));
    }

    #[test]
    fn a_flood_is_counted() {
        assert!(diff("a", &"b\n".repeat(5000)).contains("+++ printed (the first 201 of 5000 lines)\n"));
    }
}
