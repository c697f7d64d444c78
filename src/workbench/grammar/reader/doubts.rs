//! Warns of the terminals that may have been meant as something else.

use rustc_hash::FxHashSet;
use ssm_source::{Diagnostic, nearest};

use super::lexer::{class_length, names_and_signs};
use super::names::{Names, is_common_token, is_one_letter};
use super::operators;
use super::remarks::{Remarks, other_reading};
use super::style::{Context, Style, Verdict, is_name_and_signs};
use super::words::{Kind, Rule, Word, all_words};
use crate::input::is_epsilon_alias;
use crate::limits::TERMINALS;
use crate::notation::Division;

pub fn warn(rules: &[Rule], names: &Names, style: Style, remarks: &mut Remarks) {
    let is_terminal = |word: &&Word| word.kind == Kind::Quoted || names.is_undefined(word);
    let terminals = all_words(rules).filter(is_terminal).map(|word| word.name.as_str()).collect();
    let doubts = Doubts { names, context: Context::new(rules, names), terminals };
    let has_tags = doubts.terminals.iter().any(|terminal| terminal.starts_with("</"));
    let is_tag = |word: &Word| has_tags && word.name.starts_with('<') && word.name.ends_with('>');
    let mut seen = FxHashSet::default();
    for rule in rules {
        for word in rule.body.iter().filter(|word| names.is_undefined(word) && !is_tag(word)) {
            if seen.len() < TERMINALS.maximum && !remarks.covers(word.place.span()) && seen.insert(&word.name) {
                let warning = doubts.near_miss(word).or_else(|| doubts.several_symbols(word, &rule.head.name));
                warning.into_iter().for_each(|warning| remarks.warn(warning));
            }
        }
        if let Some(bars) = rule.body.windows(2).find(|two| two.iter().all(Word::is_bar) && two[0].touches(&two[1])) {
            let warning = bars[0].warning("`||` is read as two bars with ε between them");
            remarks.warn(warning.help("the terminal is written `\"||\"`"));
        }
    }
    if let Some(sign) =
        possible_operator(rules, names).filter(|sign| !style.is_ebnf && !remarks.covers(sign.place.span()))
    {
        let notation = if style.division == Division::Letters { "letters,ebnf" } else { "ebnf" };
        let warning = sign.warning(format!("`{}` is read as a terminal", sign.name));
        remarks.warn(warning.help(other_reading(notation, "reads it as an operator")));
    }
}

fn possible_operator<'r, 'a>(rules: &'r [Rule<'a>], names: &Names) -> Option<&'r Word<'a>> {
    // A book that writes `<name>` mostly has `{ }` and `[ ]` for operators.
    let in_bnf = || all_words(rules).find(|word| names.has_angles && word.is_one_of("[{"));
    let repetition = rules.iter().find_map(|rule| operators::first_repetition(rule, names));
    repetition.or_else(|| operators::first_bracket(rules, names)).or_else(in_bnf)
}

/// Comparing every terminal with more nonterminals than these would take too long.
const MOST_COMPARED_HEADS: usize = 500;

struct Doubts<'a> {
    names: &'a Names,
    context: Context<'a>,
    terminals: FxHashSet<&'a str>,
}

impl Doubts<'_> {
    fn near_miss(&self, word: &Word) -> Option<Diagnostic> {
        let name = word.name.as_str();
        let warning = word.warning(format!("`{name}` has no rule, so it is read as a terminal"));
        let is_capital = |name: &str| is_one_letter(name) && name.starts_with(char::is_uppercase);
        let is_stem = |head: &&String| name.len() > head.len() && name.trim_end_matches(['\'', '′']) == *head;
        let heads = || self.names.heads.iter().take(MOST_COMPARED_HEADS);
        let near =
            heads().find(is_stem).or_else(|| nearest(name, heads().filter(|head| self.is_confusable(name, head))));
        if let Some(near) = near {
            return Some(warning.help(format!("did you mean `{near}`? If it is a terminal, quote it")));
        }
        let is_lone_capital = is_capital(name) && !name.contains(char::is_numeric) && !self.context.has_capital_tokens;
        (is_lone_capital && heads().all(|head| is_capital(head))).then(|| warning.help("if it is a terminal, quote it"))
    }

    /// `Number -> number` and `stmts -> stmt stmts` are written on purpose, unless nothing else leads to the rule.
    fn is_confusable(&self, terminal: &str, head: &str) -> bool {
        let shape = |name: &str| (name.starts_with(char::is_uppercase), name.contains(char::is_lowercase));
        let letters = terminal.matches(char::is_alphanumeric).count();
        let is_alike = shape(terminal) == shape(head) && head.strip_suffix('s') != Some(terminal);
        !is_common_token(terminal) && if self.context.is_unused(head) { letters >= 3 } else { letters >= 4 && is_alike }
    }

    fn several_symbols(&self, word: &Word, own_head: &str) -> Option<Diagnostic> {
        let name = word.name.as_str();
        let warning = word.warning(format!("`{name}` is read as one terminal"));
        let help = if is_epsilon_alias(name) {
            // Among other symbols, `λ` is a lambda.
            if matches!(name, "λ" | "𝜆" | "Λ") {
                return None;
            }
            "it is the empty word only alone in an alternative; if it is a terminal, quote it".to_owned()
        } else if matches!(name, "∅" | "Ø") {
            "an alternative that derives nothing is left out, and the empty word is `ε`".to_owned()
        } else if class_length(name, self.names) == Some(name.len()) {
            format!("the line `%token {name} {name}` makes it match any of those characters")
        } else if self.context.is_letters(word, own_head, false) != Verdict::No || self.consists_of_terminals(name) {
            other_reading("letters", "divides it")
        } else if self.has_signs(word) && name.ends_with(['*', '+', '?']) {
            other_reading("ebnf", "reads its last sign as an operator")
        } else if self.has_signs(word) {
            other_reading("names", "divides it")
        } else {
            return None;
        };
        Some(warning.help(help))
    }

    /// `ab` beside `a` and `b`, or `()` beside `(` and `)`.
    fn consists_of_terminals(&self, name: &str) -> bool {
        let is_terminal = |it: char| self.terminals.contains(it.encode_utf8(&mut [0; 4]));
        name.chars().nth(1).is_some()
            && name.chars().all(|it| (it.is_alphanumeric() || "()[]{}".contains(it)) && is_terminal(it))
    }

    /// `id+id`, `f(x)` and `id;`, and words with a nonterminal inside that were not enough to reread the file.
    fn has_signs(&self, word: &Word) -> bool {
        let parts = names_and_signs(word.place, self.names);
        let is_symbol = |part: &str| self.names.defines(part) || self.terminals.contains(part);
        is_name_and_signs(word, self.names) != Verdict::No
            || (!word.is_sign()
                && parts.len() > 1
                && parts.iter().any(|it| it.is_one_of("()[]{},;*+?=") || it.name == ":="))
            || (word.name.contains('-') && word.name.split('-').all(is_symbol))
    }
}
