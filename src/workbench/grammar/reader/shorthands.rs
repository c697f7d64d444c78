//! Other spellings of the bar and of the empty word, and the ranges `0 | 1 | ... | 9` and `"a".."z"`.

use rustc_hash::FxHashSet;

use super::lexer::is_ascending;
use super::names::Names;
use super::remarks::{Remarks, other_reading};
use super::style::Style;
use super::words::{Kind, Rule, Word, all_words};
use crate::input::is_epsilon_alias;
use crate::notation::{Division, Notation};

/// These stand for the empty word in some books, and are terminals in others.
const DOUBTFUL_EPSILONS: [&str; 4] = ["_", "∈", "empty", "lambda"];

/// In a file without any `|`, `S -> aSb / ε` has two alternatives.
pub fn mark_bars(rules: &mut [Rule], style: Style, notation: Notation, remarks: &mut Remarks) {
    let is_like_bar = |word: &Word| word.is_bare() && matches!(word.name.as_str(), "∣" | "│" | "\\mid" | "/");
    let first = all_words(rules).filter(|word| is_like_bar(word)).min_by_key(|word| word.name == "/").cloned();
    let Some(first) = first.filter(|_| !all_words(rules).any(Word::is_bar)) else { return };
    let is_bar = |word: &Word| word.is_bare() && word.name == first.name;
    let is_empty = |word: &Word| word.kind == Kind::Empty || is_epsilon_alias(&word.name);
    let mut neighbours = rules.iter().flat_map(|rule| rule.body.windows(2));
    let is_before_empty = neighbours.any(|two| is_bar(&two[0]) && is_empty(&two[1]));
    // With `*` beside it, a slash is a division.
    let is_slash = first.name == "/";
    let is_possible = !is_slash || !all_words(rules).any(|word| word.is_one_of("*"));
    if is_before_empty || (!is_slash && style.is_reread) || (is_possible && notation.is_textbook) {
        rules.iter_mut().flat_map(|rule| &mut rule.body).filter(|word| is_bar(word)).for_each(|it| it.kind = Kind::Bar);
        remarks.say(format!("`{}` separates alternatives", first.name));
    } else if is_possible && (!is_slash || style.division == Division::Letters) {
        let warning = first.warning(format!("`{}` is read as a terminal", first.name));
        remarks.warn(warning.help(other_reading("textbook", "reads it as `|`")));
    }
}

/// The places in a body of the words that are a whole alternative.
fn lone_words(body: &[Word]) -> Vec<usize> {
    let is_border = |word: Option<&Word>, brackets: &str| {
        word.is_none_or(|word| match word.kind {
            Kind::Operator => brackets.contains(&word.name),
            _ => matches!(word.kind, Kind::Bar | Kind::Precedence),
        })
    };
    (0..body.len()).filter(|&it| is_border(body[..it].last(), "([{") && is_border(body.get(it + 1), ")]}")).collect()
}

pub fn mark_empty_words(rules: &mut [Rule], names: &Names, notation: Notation, remarks: &mut Remarks) {
    // `E -> λ x . E` shows that λ is a terminal, and so does `E -> L x . E` with `L -> λ`.
    let has_dot =
        rules.iter().any(|rule| rule.body.windows(3).any(|three| three[1].name == "." && names.is_head(&three[2])));
    let is_alone = |rule: &Rule| matches!(&rule.body[..], [only] if only.name == "λ");
    let mut terminals = FxHashSet::from_iter((has_dot && rules.iter().any(is_alone)).then(|| "λ".to_owned()));
    for rule in rules.iter() {
        let lone = lone_words(&rule.body);
        let words =
            rule.body.iter().enumerate().filter(|(index, word)| word.is_bare() && lone.binary_search(index).is_err());
        terminals.extend(words.map(|(_, word)| word.name.clone()));
    }
    let has_epsilon = all_words(rules).any(|word| word.kind == Kind::Empty || is_epsilon_alias(&word.name));
    let has_other_letters = all_words(rules).any(|word| names.is_undefined(word) && matches!(&*word.name, "d" | "f"));
    let has_other_signs =
        |rule: &Rule| rule.alternatives().filter(|it| matches!(it, [only] if only.is_sign())).count() > 1;
    for rule in rules {
        // These two kinds are mostly terminals: in `E -> e`, in `A -> d | e`, and in `op -> * | ^`.
        let may_be_letter = rule.body.len() > 1 && !has_other_letters;
        let may_be_sign = rule.body.len() > 1 && !has_other_signs(rule);
        for index in lone_words(&rule.body) {
            let word = &mut rule.body[index];
            let name = word.name.as_str();
            let is_candidate = DOUBTFUL_EPSILONS.contains(&name)
                || (may_be_letter && name == "e")
                || (may_be_sign && word.is_one_of("^#@$"));
            let is_doubtful = is_candidate && !terminals.contains(name) && !has_epsilon;
            if !names.is_undefined(word) || !(is_epsilon_alias(name) || is_doubtful) {
                continue;
            }
            if notation.is_textbook || !(is_doubtful || terminals.contains(name)) {
                remarks.say(format!("`{name}` is the empty word"));
                word.kind = Kind::Empty;
            } else {
                let warning = word.warning(format!("`{name}` is read as a terminal"));
                remarks.warn(warning.help(other_reading("textbook", "reads it as the empty word")));
            }
        }
    }
}

pub fn expand_ranges(rules: &mut [Rule], names: &Names, remarks: &mut Remarks) {
    for rule in rules {
        let words = std::mem::take(&mut rule.body);
        let lone = lone_words(&words);
        for (index, word) in words.iter().enumerate() {
            let Some((first, last, is_listed)) = range_at(&words, index, &lone, names) else {
                rule.body.push(word.clone());
                continue;
            };
            remarks.say(format!("`{}` stands for the characters between its neighbours", word.name));
            let bar = Word::new(word.place, Kind::Bar);
            let member =
                |member: char| [bar.clone(), Word { name: member.to_string(), kind: Kind::Quoted, ..bar.clone() }];
            // `a | ... | z` has its outer bars already, and `a .. z` does not.
            let between = (first..last).skip(1).flat_map(member);
            if is_listed {
                rule.body.pop();
                rule.body.extend(between);
            } else {
                rule.body.extend(between.chain([bar.clone()]));
            }
        }
    }
}

/// The ends of the range whose dots are at `index`, and whether bars stand between them and the dots.
fn range_at(words: &[Word], index: usize, lone: &[usize], names: &Names) -> Option<(char, char, bool)> {
    if !names.is_undefined(&words[index]) || !matches!(words[index].name.as_str(), ".." | "..." | "…" | "⋯" | "···")
    {
        return None;
    }
    let is_lone = |index: usize| lone.binary_search(&index).is_ok();
    let is_listed = is_lone(index);
    let distance = 1 + usize::from(is_listed);
    let ends = [index.checked_sub(distance)?, index + distance];
    let is_whole = if is_listed {
        ends.into_iter().all(is_lone)
    } else {
        // Bare, `1 .. 9` is as likely a type of Pascal.
        let is_border = |word: Option<&Word>| word.is_none_or(Word::is_bar);
        is_border(words[..ends[0]].last()) && is_border(words.get(ends[1] + 1)) && words[ends[0]].kind == Kind::Quoted
    };
    let [first, last] = ends.map(|end| words.get(end).filter(|it| !names.is_head(it))?.name.parse::<char>().ok());
    (is_whole && is_ascending(first?, last?)).then_some((first?, last?, is_listed))
}
