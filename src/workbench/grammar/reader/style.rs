//! Decides how a file divides its symbols, and whether it is EBNF, from the "terminals" of its plain reading.

use rustc_hash::FxHashSet;

use super::lexer::names_and_signs;
use super::lines::File;
use super::names::{
    Names, angle_name_length, is_common_token, is_one_letter, is_usual_letter, is_word, lower_case_runs,
};
use super::remarks::Remarks;
use super::words::{Kind, Rule, Word, all_words};
use super::{letters, operators};
use crate::input::is_epsilon_alias;
use crate::notation::{Division, Notation};

#[derive(Clone, Copy)]
pub struct Style {
    pub division: Division,
    pub is_ebnf: bool,
    /// The plain reading is not meant, so there is no older meaning to keep.
    pub is_reread: bool,
}

/// Whether a word is several symbols.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    No,
    Perhaps,
    Surely,
}

impl Style {
    pub fn of(file: &File, names: &Names, notation: Notation) -> Style {
        if let Some(division) = notation.division {
            let is_ebnf = notation.is_ebnf || file.is_wirth();
            return Style { division, is_ebnf, is_reread: division != Division::Spaces || is_ebnf };
        }
        let (spaced, rules) = (file.words(names, Division::Spaces), file.words(names, Division::Names));
        let context = Context::new(&rules, names);
        let has_letters = rules.iter().any(|rule| {
            // `R -> R0 | R1` lists two registers, since as letters it would derive nothing.
            let begins_with_head =
                |words: &[Word]| words.first().is_some_and(|it| it.name.starts_with(&rule.head.name));
            let can_end = !rule.alternatives().all(begins_with_head);
            let is_letters = |words: &[Word]| {
                words.iter().any(|word| {
                    context.is_letters(word, &rule.head.name, can_end && words.len() == 1) == Verdict::Surely
                })
            };
            rule.alternatives().any(is_letters)
        });
        let has_signs = all_words(&spaced).any(|word| is_name_and_signs(word, names) == Verdict::Surely)
            || names.heads.iter().any(|head| head.contains(' '))
            || all_words(&rules).any(|word| word.is_bare() && word.name.contains(' '));
        let is_reread = has_letters || has_signs || file.has_formal_arrow();
        let has_operators = || {
            rules.iter().any(|rule| operators::first_repetition(rule, names).is_some())
                || (is_reread && operators::first_bracket(&rules, names).is_some())
        };
        let is_ebnf = notation.is_ebnf || (!has_letters && (file.is_wirth() || has_operators()));
        // `S -> (S) | ab` is of the same kind as `S -> aSb`, but `E -> (E) | number` is not.
        let has_only_letters = || {
            let is_quoted_ebnf = is_ebnf && all_words(&rules).any(|word| word.kind == Kind::Quoted);
            let is_name = |word: &Word| lower_case_runs(&word.name).any(is_word) && !is_epsilon_alias(&word.name);
            names.heads.iter().all(|head| is_one_letter(head) && head.starts_with(char::is_uppercase))
                && !context.has_capital_tokens
                && !is_quoted_ebnf
                && !all_words(&rules).any(|word| names.is_undefined(word) && is_name(word))
        };
        let division = match (has_letters, has_signs || is_ebnf) {
            (false, false) => Division::Spaces,
            (false, true) if !has_signs || !has_only_letters() => Division::Names,
            _ => Division::Letters,
        };
        Style { division, is_ebnf, is_reread: is_reread || is_ebnf }
    }

    pub fn describe(self, file: &File, remarks: &mut Remarks) {
        let has_angles = file.rules.iter().any(|rule| angle_name_length(&rule.head.name).is_some());
        let division = match self.division {
            Division::Spaces => None,
            Division::Names if has_angles => Some("BNF, in which each `<name>`, word and sign is a symbol"),
            Division::Names => Some("each name and each sign is a symbol"),
            Division::Letters => Some("each letter and each sign is a symbol"),
        };
        let ebnf = self.is_ebnf.then_some("EBNF, expanded into the rules that `mjc grammar show` prints");
        remarks.begin_with(
            ebnf.into_iter().chain(division.filter(|_| !self.is_ebnf || self.division == Division::Letters)),
        );
    }
}

/// For a word of the plain reading, such as `(expr)`.
pub fn is_name_and_signs(word: &Word, names: &Names) -> Verdict {
    let parts = if names.is_undefined(word) { names_and_signs(word.place, names) } else { Vec::new() };
    let heads: Vec<_> = parts.iter().filter(|part| names.is_head(part)).collect();
    if parts.len() < 2 || heads.is_empty() {
        return Verdict::No;
    }
    // A keyword is often named as its rule is: `#include`, `.data`, `default:`, `<html>`, `file.txt`.
    let is_decorated = match &parts[..] {
        [sign, _] if sign.is_one_of("@#.%$:") || sign.name == "--" => true,
        [_, sign] => sign.is_one_of(":"),
        [_, sign, _] if sign.is_one_of(".-") => heads.len() == 1,
        [first, .., last] => first.name == "<" && last.name == ">" && parts.len() <= 4 && heads.len() == 1,
        _ => false,
    };
    let is_name = !names.has_angles && !is_one_letter(&heads[0].name);
    if is_decorated && is_name { Verdict::Perhaps } else { Verdict::Surely }
}

/// What the rest of a file says about whether a word such as `SD` is two letters.
pub struct Context<'a> {
    names: &'a Names,
    /// The nonterminals that no other rule mentions, unless inside a word.
    unused: FxHashSet<&'a str>,
    /// Some symbols are words in capitals, such as `NUM` or `NP`.
    pub has_capital_tokens: bool,
    /// Some terminals are words that are not among the common tokens.
    has_words: bool,
}

impl<'a> Context<'a> {
    pub fn new(rules: &[Rule], names: &'a Names) -> Context<'a> {
        let mut unused: FxHashSet<&str> = names.heads.iter().skip(1).map(String::as_str).collect();
        for rule in rules {
            for word in rule.body.iter().filter(|word| word.is_bare() && word.name != rule.head.name) {
                unused.remove(word.name.as_str());
            }
        }
        let is_capital_token = |word: &Word| {
            let foreign = || letters::of(word, names).iter().filter(|letter| letter.kind == Kind::Nonterminal).count();
            is_capitals(&word.name) && (names.defines(&word.name) || is_common_token(&word.name) || foreign() > 1)
        };
        let has_capital_tokens = all_words(rules).any(|word| word.is_bare() && is_capital_token(word));
        let is_rare_word = |run: &str| is_word(run) && !is_common_token(run);
        let has_words = all_words(rules).any(|word| {
            names.is_undefined(word) && !is_epsilon_alias(&word.name) && lower_case_runs(&word.name).any(is_rare_word)
        });
        Context { names, unused, has_capital_tokens, has_words }
    }

    pub fn is_unused(&self, head: &str) -> bool {
        self.unused.contains(head)
    }

    /// `is_alone` says that the word is a whole alternative, and could be a step of a recursion.
    pub fn is_letters(&self, word: &Word, own_head: &str, is_alone: bool) -> Verdict {
        let is_candidate =
            self.names.is_undefined(word) && !is_common_token(&word.name) && !is_epsilon_alias(&word.name);
        let letters = if is_candidate { letters::of(word, self.names) } else { Vec::new() };
        let (heads, others): (Vec<_>, Vec<_>) = letters.iter().partition(|letter| self.names.is_head(letter));
        let sure_if = |condition| if condition { Verdict::Surely } else { Verdict::Perhaps };
        let perhaps_if = |condition| if condition { Verdict::Perhaps } else { Verdict::No };
        if letters.len() < 2 || heads.is_empty() || others.iter().any(|letter| letter.is_one_of("_\\<-")) {
            return Verdict::No;
        }
        let mentions_unused = heads.iter().any(|head| self.is_unused(&head.name));
        // `TermRest` and `asb` are possible, but so are `statement` and `let`.
        if !heads.iter().all(|head| is_one_letter(&head.name) && head.name.starts_with(char::is_uppercase)) {
            let is_usual = |letter: &&Word| letter.name.chars().all(is_usual_letter);
            return perhaps_if(
                others.iter().all(is_usual) && (others.is_empty() || !is_word(&word.name) || heads[0].name == own_head),
            );
        }
        // `True` and `toString` are words, unlike `ifEthenS`.
        let is_capitalised = self.names.is_head(&letters[0]) && heads.len() == 1;
        if lower_case_runs(&word.name).any(|run| is_word(run) && (is_capitalised || !is_common_token(run))) {
            return perhaps_if(mentions_unused);
        }
        match others.iter().filter(|letter| letter.kind == Kind::Nonterminal).count() {
            0 => {}
            _ if self.has_capital_tokens => return perhaps_if(mentions_unused),
            _ => return sure_if(mentions_unused),
        }
        if is_capitals(&word.name) {
            return sure_if(mentions_unused || !self.has_capital_tokens);
        }
        let is_expected = mentions_unused || heads[0].name == own_head;
        if is_capitalised && others.iter().all(|letter| letter.name.starts_with(char::is_numeric)) {
            // `E1` may be an occurrence of E with a subscript, or a nonterminal whose rule is missing.
            let has_subscripts = self.names.heads.iter().any(|head| head.ends_with(char::is_numeric));
            return sure_if(is_expected && is_alone && !has_subscripts && !self.has_capital_tokens);
        }
        // `Sab` and `Se`, but not `Foo`, nor `Cab` among other words.
        let are_usual = others.iter().all(|letter| letter.name.chars().all(is_usual_letter));
        let is_short = are_usual || (is_expected && others.len() == 1);
        sure_if(!is_capitalised || (is_short && (mentions_unused || !self.has_words)))
    }
}

fn is_capitals(name: &str) -> bool {
    name.chars().nth(1).is_some() && name.chars().all(|letter| letter.is_ascii_uppercase())
}
