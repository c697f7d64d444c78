//! Comments after a rule, and the `;`, `.` or `,` that closes one.
//!
//! In the plain notation these are terminals, and may be meant so. They are taken off only if the file shows that it
//! is in some other notation, or the user says so.

use rustc_hash::FxHashSet;
use ssm_source::Diagnostic;

use super::lexer::{BlockComments, spaced_words};
use super::lines::{File, Piece, RuleText};
use super::names::Names;
use super::remarks::{Remarks, other_reading};
use super::style::Style;
use super::words::{Kind, Word, all_words};
use crate::input::{Input, is_epsilon, is_epsilon_alias, is_space};
use crate::notation::{Division, Notation};

pub fn remove(file: &mut File, names: &Names, notation: Notation, remarks: &mut Remarks) {
    let as_written = file.rules.clone();
    let comments = remove_comments(file, names);
    let without_comments = file.rules.clone();
    let marks = remove_closing_marks(file);
    if comments.is_empty() && marks.is_empty() {
        return;
    }
    let is_stated = notation.is_textbook || file.has_formal_arrow();
    let is_reread = Style::of(file, names, notation).is_reread;

    let spaced = file.words(names, Division::Spaces);
    let is_also_inside = |mark: &Input| all_words(&spaced).any(|word| word.is_bare() && word.name.ends_with(mark.text));
    let is_separator = marks.iter().all(|mark| mark.text == "." || mark.text.starts_with(&file.separators[..]));
    let are_marks_sure = is_stated
        || (is_separator && !file.separators.is_empty())
        || (is_reread && cannot_be_terminals(&marks, file, names));
    let mut doubts = Vec::new();
    match marks.last() {
        Some(mark) if are_marks_sure => {
            file.has_closing_marks = true;
            remarks.say(format!("`{}` ends a rule", mark.text));
        }
        Some(mark) => {
            let message = format!("the `{}` at the end of every rule is read as a terminal", mark.text);
            doubts.extend((!is_also_inside(mark)).then_some((marks[0], message, "reads it as the rule's end")));
            file.rules = without_comments;
        }
        None => {}
    }

    let cannot_be_read = |comment: &Input| spaced_words(*comment).iter().any(Word::is_faulty);
    match comments.first() {
        Some(comment) if is_stated || is_reread || file.has_closing_marks || comments.iter().any(cannot_be_read) => {
            remarks.say(format!("`{}` begins a comment", opener(comment.text).unwrap_or_default()));
        }
        Some(&comment) => {
            let message = "this looks like a comment, but is read as terminals".to_owned();
            doubts.push((comment, message, "skips a comment after a rule"));
            remarks.cover(comments.iter().map(|comment| comment.span()));
            file.rules = as_written;
        }
        None => {}
    }
    for (place, message, meaning) in doubts {
        remarks.warn(Diagnostic::warning(place.span(), message).help(other_reading("textbook", meaning)));
    }
}

/// Whether the rules read as a sentence (`S → aSb,` and then `S → λ.`), or the file quotes its terminal signs.
fn cannot_be_terminals(marks: &[Input], file: &File, names: &Names) -> bool {
    let rules = file.words(names, Division::Names);
    let is_empty_word = |word: &Word| is_epsilon(&word.name) || is_epsilon_alias(&word.name);
    let quotes_signs = all_words(&rules).any(|word| word.kind == Kind::Quoted)
        && all_words(&rules).all(|word| !word.is_sign() || word.is_one_of("()[]{}*+?"));
    quotes_signs
        || rules.iter().any(|rule| rule.body.last().is_some_and(is_empty_word))
        || (marks.len() > 1 && marks[0].text == ",")
}

/// Takes a mark off every rule, or off none. After commas, the last rule may go without.
fn remove_closing_marks<'a>(file: &mut File<'a>) -> Vec<Input<'a>> {
    let mut rules = file.rules.clone();
    let mut marks: Vec<_> = rules.iter_mut().filter(|rule| !rule.is_separated).map(remove_closing_mark).collect();
    if matches!(marks[..], [Some(first), .., None] if first.text == ",") {
        marks.pop();
    }
    let Some(marks) = marks.into_iter().collect::<Option<Vec<_>>>() else { return Vec::new() };
    file.rules = rules;
    marks
}

fn remove_closing_mark<'a>(rule: &mut RuleText<'a>) -> Option<Input<'a>> {
    let Some(Piece::Text(text)) =
        rule.pieces.iter_mut().rfind(|it| !matches!(it, Piece::Text(text) if text.is_empty()))
    else {
        return None;
    };
    if !text.text.ends_with([';', '.', ',']) || text.text.ends_with("..") {
        return None;
    }
    let mut mark = *text;
    *text = mark.take(mark.text.len() - 1);
    Some(mark)
}

fn opener(text: &str) -> Option<&'static str> {
    ["#", "//", "/*", "(*"].into_iter().find(|opener| text.starts_with(opener))
}

fn remove_comments<'a>(file: &mut File<'a>, names: &Names) -> Vec<Input<'a>> {
    let mut symbols = FxHashSet::default();
    for piece in file.rules.iter().flat_map(|rule| &rule.pieces) {
        let Piece::Text(text) = piece else { continue };
        let words = spaced_words(*text).into_iter().take_while(|word| opener(word.place.text).is_none());
        symbols.extend(words.map(|word| word.place.text));
    }
    let is_symbol = |word: &Word| names.defines(&word.name) || symbols.contains(word.place.text);
    let mut comments = Vec::new();
    for rule in &mut file.rules {
        for piece in std::mem::take(&mut rule.pieces) {
            let Piece::Text(mut rest) = piece else {
                rule.pieces.push(piece);
                continue;
            };
            for comment in comments_in(rest, is_symbol) {
                rule.pieces.push(Piece::Text(rest.up_to(comment).trimmed()));
                rest = rest.starting_at(comment);
                comments.push(rest.take(comment.text.len()));
            }
            rule.pieces.push(Piece::Text(rest.trimmed()));
        }
    }
    comments
}

/// `#` and `//` are terminals too, so they count only if set well apart, or followed by a word that is no symbol.
fn comments_in<'a>(text: Input<'a>, is_symbol: impl Fn(&Word) -> bool) -> Vec<Input<'a>> {
    let is_prose = |word: &Word| {
        let is_long = word.place.text.split(|it: char| !it.is_lowercase()).any(|run| run.len() >= 3);
        word.is_faulty() || (word.is_bare() && is_long && !is_symbol(word))
    };
    let words = spaced_words(text);
    let last_prose = words.iter().rposition(is_prose);
    let blocks = BlockComments::new(text);
    let mut comments: Vec<Input> = Vec::new();
    for (index, word) in words.iter().enumerate() {
        let is_outside = comments.last().is_none_or(|last| last.span().end <= word.place.span().start);
        let Some(opener) = opener(word.place.text).filter(|_| is_outside && !is_symbol(word)) else { continue };
        let (before, rest) = (text.up_to(word.place).text, text.starting_at(word.place));
        let is_apart = (before.ends_with("  ") || before.ends_with('\t')) && index + 1 < words.len();
        let has_prose = last_prose.is_some_and(|last| last > index || (last == index && opener == "//"));
        // `(* | /)` is a choice of two operators.
        let is_operand = words.get(index + 1).is_some_and(Word::is_bar) && word.place.text == opener;
        if opener.ends_with('*') {
            comments.extend(blocks.at(rest).filter(|_| !is_operand));
        } else if before.ends_with(is_space) && (is_apart || has_prose) && !is_operand {
            comments.push(rest);
        }
    }
    comments
}
