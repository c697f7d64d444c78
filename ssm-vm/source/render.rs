//! Diagnostics as text for people, and as JSON for editors.
//!
//! Only the marked lines are shown, cut short where they are long and with control characters replaced, so a huge or
//! hostile file can neither slow a message nor steer the terminal.

use std::collections::BTreeMap;
use std::ops::Range;

use serde_json::{Value, json};

use crate::diagnostic::{Diagnostic, Severity};
use crate::source::{FileId, Sources, Span};
use crate::underline::{self, Underline};

/// Diagnostics past this many are only counted.
pub const MAX_SHOWN: usize = 100;
/// How many bytes of a long line are shown on each side of a mark's start.
const CONTEXT: usize = 120;
const LONGEST_MESSAGE: usize = 1000;

// The numbers in a terminal's escapes.
const BOLD: &str = "1";
const RED: &str = "31";
const YELLOW: &str = "33";
const CYAN: &str = "36";

/// The diagnostics in the order given, each headed `file:line:column: error: message`.
pub fn render(sources: &Sources, diagnostics: &[Diagnostic], color: bool) -> String {
    let mut text: String = shown(diagnostics).map(|diagnostic| render_one(sources, diagnostic, color)).collect();
    if diagnostics.len() > MAX_SHOWN {
        text += &format!("stopped at the limit of {MAX_SHOWN} messages shown; there are more\n");
    }
    text
}

/// One JSON object on a line for each diagnostic.
pub fn render_json(sources: &Sources, diagnostics: &[Diagnostic]) -> String {
    shown(diagnostics).map(|diagnostic| format!("{}\n", diagnostic_json(sources, diagnostic))).collect()
}

/// `text` with each character that could steer a terminal replaced by a visible one.
pub fn printable(text: &str) -> String {
    text.chars().map(printable_character).collect()
}

fn printable_character(character: char) -> char {
    match character {
        '\t' => '\t',
        '\x0c' => ' ',
        '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER,
        _ if character.is_control() => char::REPLACEMENT_CHARACTER,
        _ => character,
    }
}

/// At most [`MAX_SHOWN`], and no warning takes the place of an error.
fn shown(diagnostics: &[Diagnostic]) -> impl Iterator<Item = &Diagnostic> {
    let errors = diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).count();
    let room_for_warnings = MAX_SHOWN.saturating_sub(errors);
    let mut warnings = 0;
    let fits = move |diagnostic: &&Diagnostic| {
        warnings += usize::from(!diagnostic.is_error());
        diagnostic.is_error() || warnings <= room_for_warnings
    };
    diagnostics.iter().filter(fits).take(MAX_SHOWN)
}

fn severity_name(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
    }
}

fn diagnostic_json(sources: &Sources, diagnostic: &Diagnostic) -> Value {
    let mut object = message_json(sources, diagnostic.span, &diagnostic.message);
    object["severity"] = json!(severity_name(diagnostic.severity));
    object["label"] = json!(diagnostic.label);
    object["help"] = json!(diagnostic.help);
    object["related"] = diagnostic.related.iter().map(|(span, text)| message_json(sources, *span, text)).collect();
    object
}

fn message_json(sources: &Sources, span: Span, message: &str) -> Value {
    let (start, end) = (sources.location(span), sources.location(Span { start: span.end, ..span }));
    json!({
        "file": sources.name(span.file),
        "line": start.line,
        "column": start.column,
        "end_line": end.line,
        "end_column": end.column,
        "message": message,
    })
}

fn render_one(sources: &Sources, diagnostic: &Diagnostic, color: bool) -> String {
    let tint = if diagnostic.is_error() { RED } else { YELLOW };
    let paint = |escape: &str, text: &str| underline::paint(color.then_some(escape), text);
    let mut text = format!(
        "{}: {}: {}\n",
        printable(&sources.place(diagnostic.span)),
        paint(&format!("{BOLD};{tint}"), severity_name(diagnostic.severity)),
        paint(BOLD, &shortened(&diagnostic.message)),
    );
    if sources.text(diagnostic.span.file).trim().is_empty() && diagnostic.help.is_none() {
        return text;
    }
    let main = Mark { span: diagnostic.span, text: diagnostic.label.as_deref().unwrap_or("here"), tint };
    let related = diagnostic.related.iter().map(|(span, text)| Mark { span: *span, text, tint: CYAN });
    let (near, far): (Vec<Mark>, Vec<Mark>) = related.partition(|mark| mark.span.file == main.span.file);
    text += &draw(sources, main.span.file, std::iter::once(main).chain(near).collect(), color);
    for mark in far {
        text += &format!("  in {}:\n", printable(&sources.place(mark.span)));
        text += &draw(sources, mark.span.file, vec![mark], color);
    }
    if let Some(help) = &diagnostic.help {
        text += &format!("  {}: {}\n", paint(&format!("{BOLD};{CYAN}"), "help"), shortened(help));
    }
    text + "\n"
}

fn shortened(message: &str) -> String {
    let kept = &message[..message.floor_char_boundary(LONGEST_MESSAGE)];
    printable(kept) + if kept.len() < message.len() { "…" } else { "" }
}

#[derive(Clone, Copy)]
struct Mark<'a> {
    span: Span,
    text: &'a str,
    tint: &'static str,
}

/// The marked lines of one file, from the top down.
fn draw(sources: &Sources, file: FileId, marks: Vec<Mark>, color: bool) -> String {
    let mut by_line: BTreeMap<u32, Vec<Mark>> = BTreeMap::new();
    for mark in marks {
        by_line.entry(sources.line(on_text(sources, mark.span))).or_default().push(mark);
    }
    let width = by_line.keys().last().map_or(0, |line| line.to_string().len());
    let mut drawing = String::new();
    for (line, marks) in by_line {
        for (index, row) in draw_line(sources, file, line, &marks, color).iter().enumerate() {
            let number = if index == 0 { line.to_string() } else { String::new() };
            drawing += format!("  {number:>width$} │ {row}").trim_end();
            drawing.push('\n');
        }
    }
    drawing
}

/// A place after the file's last newline is shown at the end of the line before.
fn on_text(sources: &Sources, span: Span) -> Span {
    let end_of_text = sources.text(span.file).trim_end_matches('\n').len() as u32;
    Span { start: span.start.min(end_of_text), ..span }
}

fn draw_line(sources: &Sources, file: FileId, line: u32, marks: &[Mark], color: bool) -> Vec<String> {
    let excerpt = Excerpt::new(sources.text(file), sources.line_range(file, line), marks[0].span.start as usize);
    let underline = |mark: &Mark| Underline {
        characters: excerpt.characters(mark.span),
        message: shortened(mark.text),
        color: color.then_some(mark.tint),
    };
    underline::rows(&excerpt.shown(), marks.iter().map(underline).collect())
}

/// The part of one line that is shown.
struct Excerpt<'a> {
    text: &'a str,
    start: usize,
    is_cut_before: bool,
    is_cut_after: bool,
}

impl<'a> Excerpt<'a> {
    fn new(text: &'a str, line: Range<usize>, focus: usize) -> Excerpt<'a> {
        let focus = focus.clamp(line.start, line.end);
        let start = text.floor_char_boundary(focus.saturating_sub(CONTEXT).max(line.start));
        let end = text.floor_char_boundary((focus + CONTEXT).min(line.end));
        Excerpt { text: &text[start..end], start, is_cut_before: start > line.start, is_cut_after: end < line.end }
    }

    fn shown(&self) -> String {
        let ellipsis = |is_cut| if is_cut { "…" } else { "" };
        format!("{}{}{}", ellipsis(self.is_cut_before), printable(self.text), ellipsis(self.is_cut_after))
    }

    /// The characters of [`Self::shown`] that `span` covers: at least one.
    fn characters(&self, span: Span) -> Range<usize> {
        let column = |offset: u32| {
            let before = self.text.floor_char_boundary((offset as usize).saturating_sub(self.start));
            usize::from(self.is_cut_before) + self.text[..before].chars().count()
        };
        let start = column(span.start);
        start..column(span.end).max(start + 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rendered(text: String, range: Range<usize>) -> String {
        let mut sources = Sources::new();
        let file = sources.add("a.txt", text);
        render(&sources, &[Diagnostic::error(Span::new(file, range), "wrong")], false)
    }

    #[test]
    fn shows_the_place_the_related_places_and_the_help() {
        let mut sources = Sources::new();
        let file = sources.add("a.txt", format!("int é;{}\tint é;\n", "\n".repeat(10)));
        let other = sources.add("b.txt", "class B");
        let diagnostic = Diagnostic::error(Span::new(file, 22..24), "declared twice")
            .label("again")
            .related(Span::new(file, 4..6), "first")
            .related(Span::new(other, 6..7), "elsewhere")
            .help("rename one");
        let diagnostics = [diagnostic];
        insta::assert_snapshot!(render(&sources, &diagnostics, false) + &render_json(&sources, &diagnostics));
    }

    #[test]
    fn any_span_can_be_shown() {
        for text in ["x", "\nx\n", "é\x0c\u{85}\n\n€"] {
            for (start, end) in (0..12).flat_map(|start| (0..12).map(move |end| (start, end))) {
                assert!(rendered(text.to_owned(), start..end).contains("here"), "{text:?} {start}..{end}");
            }
        }
    }

    #[test]
    fn long_lines_are_cut_and_escapes_defused() {
        let shown = rendered("\x1b[2J".repeat(100_000), 200_000..300_000);
        assert!(shown.starts_with("a.txt:1:200001: error: wrong") && shown.len() < 3000 && !shown.contains('\x1b'));
    }

    #[test]
    fn warnings_never_crowd_out_an_error() {
        let mut sources = Sources::new();
        let span = Span::new(sources.add("a.txt", "x"), 0..1);
        let mut diagnostics = vec![Diagnostic::warning(span, "odd"); 2 * MAX_SHOWN];
        diagnostics.push(Diagnostic::error(span, "wrong"));
        let shown = render(&sources, &diagnostics, false);
        assert_eq!((shown.matches("warning: odd").count(), shown.matches("error: wrong").count()), (MAX_SHOWN - 1, 1));
        assert!(shown.contains("limit of 100"));
    }
}
