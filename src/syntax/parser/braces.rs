//! Finds the place where a brace is missing.
//!
//! Counting shows only that one is, and shows it at the end of the file. The indentation tells what the writer meant:
//! the first `}` that is not under the start of what it closes is where the braces and the indentation disagree.

use ssm_source::{Diagnostic, Span};

use crate::token::{Kind, Tokens};

pub struct Imbalance {
    pub diagnostic: Diagnostic,
    /// The syntax errors from this offset on only follow from the missing brace.
    pub misleads_from: u32,
    pub lacks_opener: bool,
}

pub fn imbalance(text: &str, tokens: &Tokens) -> Option<Imbalance> {
    let of_kind = |kind| (0..tokens.list.len()).filter(move |&index| tokens.kind(index) == kind);
    let is_single = |index: &usize| tokens.partner(*index).is_none();
    let (surplus, unclosed) = (of_kind(Kind::CloseBrace).find(is_single), of_kind(Kind::OpenBrace).rfind(is_single));
    surplus.or(unclosed)?;
    let mut pairs = of_kind(Kind::CloseBrace).filter(|&closer| tokens.list[closer].starts_line).filter_map(|closer| {
        let opener = tokens.partner(closer)?;
        let shift = indentation(text, tokens, closer).cmp(&indentation(text, tokens, header_start(tokens, opener)));
        Some((opener, closer, shift))
    });
    if let Some(surplus) = surplus {
        let suspect = pairs.find(|&(_, closer, shift)| shift.is_gt() && closer < surplus);
        return Some(unopened(tokens.span(suspect.map_or(surplus, |(_, closer, _)| closer))));
    }
    let unclosed = unclosed?;
    Some(match pairs.find(|&(opener, _, shift)| shift.is_lt() && opener > unclosed) {
        Some((opener, closer, _)) => {
            never_closed(tokens.span(opener), tokens.span(closer), "by its indentation, this `}` closes something else")
        }
        None => never_closed(tokens.span(unclosed), tokens.span(tokens.list.len() - 2), "the file ends after this"),
    })
}

fn unopened(closer: Span) -> Imbalance {
    let diagnostic =
        Diagnostic::error(closer, "this `}` has no `{` to close").help("remove it, or add the missing `{` above");
    Imbalance { diagnostic, misleads_from: closer.start, lacks_opener: true }
}

fn never_closed(opener: Span, end: Span, why: &str) -> Imbalance {
    let diagnostic = Diagnostic::error(opener, "this `{` is never closed")
        .label("opened here")
        .related(end, why)
        .help("add the missing `}`");
    Imbalance { diagnostic, misleads_from: opener.start, lacks_opener: false }
}

/// The first token of the statement or declaration that `opener` belongs to.
fn header_start(tokens: &Tokens, opener: usize) -> usize {
    use Kind::*;
    let mut index = opener;
    while index > 0 && !matches!(tokens.kind(index - 1), Semicolon | OpenBrace | CloseBrace | OpenParen | Comma | Colon)
    {
        index -= 1;
        if tokens.kind(index).is_closer() {
            index = tokens.partner(index).unwrap_or(index);
        }
    }
    index
}

/// How far the line of the token `index` is indented.
fn indentation(text: &str, tokens: &Tokens, index: usize) -> usize {
    const TAB_WIDTH: usize = 4;
    let before = &text[..tokens.list[index].start as usize];
    let line = &before[before.rfind('\n').map_or(0, |newline| newline + 1)..];
    line.chars().take_while(|blank| blank.is_whitespace()).map(|blank| if blank == '\t' { TAB_WIDTH } else { 1 }).sum()
}
