//! Going on after a mistake: the failure is noted, and the rest of its statement, case, member or class is skipped.

use ssm_source::Span;

use super::combinators::{Parse, Rule, advance, caught_up, step};
use super::state::{Area, Expected, Failure};
use crate::limits::MAX_ERRORS;
use crate::token::Kind::{self, *};
use crate::token::Tokens;

/// `item`, or where that fails, `stand_in` for the tokens skipped.
pub fn recovering<T: 'static>(item: impl Parse<T>, area: Area, stand_in: fn(Span) -> T) -> Rule<T> {
    step(move |reader| {
        let start = caught_up(reader)?.next;
        let result = reader.parse(&item).ok().filter(|_| caught_up(reader).is_some());
        let state = reader.state();
        if result.is_some() || state.has_given_up {
            return result.filter(|_| !state.has_given_up);
        }
        let failure = state.failure(start, area);
        if state.failures.last().is_none_or(|last| last.at < failure.at) {
            state.failures.push(failure);
            state.has_given_up = state.failures.len() >= MAX_ERRORS;
        }
        let resumption = resumption(&state.tokens, failure);
        advance(reader, resumption);
        Some(stand_in(reader.state().span_since(start)))
    })
    .rule()
}

/// Whether all that is wrong is that a line lacks its `;`.
pub fn lacks_final_semicolon(tokens: &Tokens, failure: Failure) -> bool {
    matches!(failure.expected, Expected::Token(Semicolon) | Expected::MethodBody)
        && (tokens.list[failure.at].starts_line || matches!(tokens.kind(failure.at), CloseBrace | End))
        && !matches!(tokens.kind(failure.at), OpenBrace | Invalid)
        && open_delimiter(tokens, failure).is_none()
}

/// The innermost delimiter that the failed item has opened and not closed.
pub fn open_delimiter(tokens: &Tokens, failure: Failure) -> Option<usize> {
    let mut index = failure.at;
    while index > failure.start {
        index -= 1;
        if tokens.kind(index).is_opener() {
            return Some(index);
        } else if tokens.kind(index).is_closer() {
            index = tokens.partner(index).unwrap_or(index);
        }
    }
    None
}

/// The token at which the next item most likely begins.
fn resumption(tokens: &Tokens, failure: Failure) -> usize {
    let lacks_handler = failure.expected == Expected::CatchOrFinally;
    if lacks_handler || lacks_final_semicolon(tokens, failure) && failure.expected != Expected::MethodBody {
        return failure.at;
    }
    let mut index = failure.start;
    loop {
        let kind = tokens.kind(index);
        let is_past_failure = index >= failure.at;
        let ends_list = match kind {
            CloseBrace => failure.area != Area::File,
            Case | Default => failure.area == Area::Switch && index > failure.start,
            _ => kind == End,
        };
        if ends_list && is_past_failure {
            return index;
        }
        let last = if kind.is_opener() { tokens.partner(index).unwrap_or(index) } else { index };
        index = last + 1;
        if last >= failure.at && ends_item(tokens, last, failure) {
            return index;
        }
    }
}

fn ends_item(tokens: &Tokens, last: usize, failure: Failure) -> bool {
    let next = tokens.kind(last + 1);
    let goes_on = |first: Kind| matches!(next, Else | Catch | Finally) || first == Do && next == While;
    match tokens.kind(last) {
        _ if failure.area == Area::Switch => false,
        // What follows a stray line of code outside any class is more of the same mistake.
        _ if failure.area == Area::File && failure.expected == Expected::Class => {
            matches!(next, Class | Interface | Enum | Import) && tokens.kind(last) != Dot
        }
        Semicolon => !goes_on(tokens.kind(failure.start)) && !is_in_for_header(tokens, last, failure),
        CloseBrace => !goes_on(tokens.kind(failure.start)) && !matches!(next, Semicolon | CloseParen | Comma | Dot),
        // An unclosed string has taken the end of its statement with it.
        Invalid => tokens.list[last + 1].starts_line && !matches!(next, Plus | Dot | CloseParen | OpenBrace),
        _ => false,
    }
}

/// Even where the header's parentheses are amiss, a `;` in the middle of its line belongs to it.
fn is_in_for_header(tokens: &Tokens, semicolon: usize, failure: Failure) -> bool {
    tokens.kind(failure.start) == For && !tokens.list[semicolon + 1].starts_line
}
