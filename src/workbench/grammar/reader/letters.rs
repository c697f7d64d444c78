//! Divides words into letters, as in `S -> aSb`. A nonterminal keeps its primes and subscript, and a capital is a
//! nonterminal even if it has no rule.

use rustc_hash::FxHashSet;

use super::names::{Names, angle_name_length, is_common_token, is_word, lower_case_runs};
use super::remarks::Remarks;
use super::words::{Kind, Rule, Word, all_words};
use crate::output::joined;

/// The letters of a word. A token such as `id` is divided like any other.
pub fn of<'a>(word: &Word<'a>, names: &Names) -> Vec<Word<'a>> {
    letters_and_tokens(word, names, |_| false)
}

fn letters_and_tokens<'a>(word: &Word<'a>, names: &Names, is_token: impl Fn(&str) -> bool) -> Vec<Word<'a>> {
    let (mut rest, mut letters) = (word.place, Vec::new());
    let mut is_inside_run = false;
    while let Some(first) = rest.peek() {
        let run = &rest.text[..rest.text.find(|it: char| !it.is_ascii_lowercase()).unwrap_or(rest.text.len())];
        let head = names.longest_head(rest.text);
        letters.push(if !is_inside_run && head.is_none_or(|length| length < run.len()) && is_token(run) {
            Word::bare(rest.take(run.len()))
        } else if let Some(length) = head {
            Word::bare(rest.take(length))
        } else if first.is_uppercase() {
            let after = rest.text[first.len_utf8()..].trim_start_matches(['\'', '’', '′']);
            Word { kind: Kind::Nonterminal, ..Word::bare(rest.take(rest.text.len() - after.len())) }
        } else {
            Word::bare(rest.take(first.len_utf8()))
        });
        is_inside_run = first.is_ascii_lowercase();
    }
    letters
}

pub fn divide(rules: &mut [Rule], names: &Names, remarks: &mut Remarks) {
    // `id` is one token, unless `i` and `d` are both terminals of their own.
    let undefined = all_words(rules).filter(|word| names.is_undefined(word));
    let runs = undefined.flat_map(|word| lower_case_runs(&word.name));
    let alphabet: FxHashSet<char> = runs.filter(|run| !is_common_token(run)).flat_map(str::chars).collect();
    let is_token = |run: &str| is_common_token(run) && !run.chars().all(|letter| alphabet.contains(&letter));

    let mut tokens = indexmap::IndexSet::new();
    for rule in rules {
        for word in std::mem::take(&mut rule.body) {
            let is_capital_token = is_common_token(&word.name) && !word.name.contains(char::is_lowercase);
            let is_whole = !names.is_undefined(&word)
                || matches!(word.name.as_str(), ":=" | "==" | "!=" | "<=" | ">=" | "&&" | "..." | "$$")
                || angle_name_length(&word.name).is_some()
                || (is_capital_token && !of(&word, names).iter().all(|letter| names.is_head(letter)));
            let letters = if is_whole { vec![word.clone()] } else { letters_and_tokens(&word, names, is_token) };
            if !is_whole {
                warn_of_words(&word, is_token, remarks);
            }
            for letter in &letters {
                if letter.kind == Kind::Nonterminal {
                    let warning = letter.warning(format!("`{}` has no rule, so it derives nothing", letter.name));
                    remarks.warn(warning.help("a capital is read as a nonterminal; quote it if it is a terminal"));
                } else if names.is_undefined(letter) && is_common_token(&letter.name) {
                    tokens.insert(format!("`{}`", letter.name));
                }
            }
            rule.body.extend(letters);
        }
    }
    if !tokens.is_empty() {
        remarks.say(format!("kept whole: {}", joined(tokens, ", ")));
    }
}

fn warn_of_words(word: &Word, is_token: impl Fn(&str) -> bool, remarks: &mut Remarks) {
    let is_divided_word = |run: &&str| is_word(run) && !is_token(run) && (run.len() > 2 || is_common_token(run));
    if let Some(run) = lower_case_runs(&word.name).find(is_divided_word) {
        let warning = word.warning(format!("`{run}` is read as {} terminals", run.len()));
        remarks.warn(warning.help("this file runs letters together; quote the word if it is one terminal"));
    }
}
