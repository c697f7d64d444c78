//! Tells EBNF's operators from the terminals that are spelled the same.
//!
//! Standards quote every terminal, so that each bare sign is an operator. Books do not: in `term { (+ | -) term }` and
//! `( expr )`, only its place shows what a sign is.

use rustc_hash::FxHashSet;

use super::names::Names;
use super::remarks::Remarks;
use super::words::{Kind, Rule, Word, all_words};
use crate::Result;

const REPETITIONS: &str = "*+?";
const OPENING: &str = "([{";
const CLOSING: &str = ")]}";

/// Two brackets that match, by their places in a body.
struct Pair {
    opening: usize,
    closing: usize,
    /// A bar stands directly inside it, after something.
    has_choice: bool,
}

fn pairs(body: &[Word]) -> Vec<Pair> {
    let (mut open, mut pairs) = (Vec::<Pair>::new(), Vec::new());
    for (index, word) in body.iter().enumerate() {
        let matches = |pair: &mut Pair| OPENING.find(&body[pair.opening].name) == CLOSING.find(&word.name);
        if word.is_one_of(OPENING) {
            open.push(Pair { opening: index, closing: index, has_choice: false });
        } else if word.is_one_of(CLOSING) {
            pairs.extend(open.pop_if(matches).map(|pair| Pair { closing: index, ..pair }));
        } else if let Some(pair) = open.last_mut().filter(|_| word.is_bar()) {
            pair.has_choice |= index > pair.opening + 1;
        }
    }
    pairs
}

fn begins_operand(word: &Word) -> bool {
    word.is_one_of(OPENING) || !(word.is_bar() || word.is_sign())
}

/// Whether the word at `index` is a `*`, `+` or `?` that touches the word before it, and is not infix as in `T*F`.
fn is_postfix(body: &[Word], index: usize) -> bool {
    let is_infix = body.get(index + 1).is_some_and(|next| body[index].touches(next) && begins_operand(next));
    body.get(index).is_some_and(|word| word.is_one_of(REPETITIONS))
        && index > 0
        && body[index - 1].touches(&body[index])
        && !is_infix
}

/// The first `*`, `+` or `?` that is surely an operator: it hangs on a nonterminal, a quoted terminal or a group.
pub fn first_repetition<'r, 'a>(rule: &'r Rule<'a>, names: &Names) -> Option<&'r Word<'a>> {
    let lone: FxHashSet<_> = rule.alternatives().filter(|words| words.len() == 1).map(|words| &words[0].name).collect();
    let is_own = |word: &Word| word.name == rule.head.name || word.is_one_of("()");
    rule.alternatives().find_map(|words| {
        let own = words.iter().take_while(|word| is_own(word)).count();
        let is_sure = |&index: &usize| {
            let operand = &words[index - 1];
            // In `R -> (R)*`, `F -> P* | P` and `E -> T+ E`, an operator would be pointless.
            let is_before_own = index == 1 && words.get(2).is_some_and(|next| next.name == rule.head.name);
            let is_pointless = index <= own || is_before_own || (words.len() == 2 && lone.contains(&operand.name));
            let is_operand = names.is_head(operand)
                || operand.is_one_of(CLOSING)
                || matches!(operand.kind, Kind::Quoted | Kind::Class);
            is_operand && !is_pointless && is_postfix(words, index)
        };
        (1..words.len()).find(is_sure).map(|index| &words[index])
    })
}

/// The first bracket that looks like an operator.
pub fn first_bracket<'r, 'a>(rules: &'r [Rule<'a>], names: &Names) -> Option<&'r Word<'a>> {
    let quotes_signs = all_words(rules).any(|word| word.kind == Kind::Quoted) && !has_bare_signs(rules);
    rules.iter().find_map(|Rule { body, .. }| {
        let is_operator = |pair: &&Pair| {
            looks_like_operator(body, pair, names) || (quotes_signs && body[pair.opening].is_one_of("[{"))
        };
        pairs(body).iter().find(is_operator).map(|pair| &body[pair.opening])
    })
}

fn has_bare_signs(rules: &[Rule]) -> bool {
    all_words(rules)
        .any(|word| word.is_sign() && !word.is_one_of("()[]{}*+?,") && !matches!(&*word.name, ".." | "..." | "…"))
}

/// `(+ | -)`, `term { addop term }`, `{ , id }`, `[ else stmt ]` and `[ - ]`.
fn looks_like_operator(body: &[Word], pair: &Pair, names: &Names) -> bool {
    let (opening, inside) = (&body[pair.opening], &body[pair.opening + 1..pair.closing]);
    let before = body[..pair.opening].last().filter(|before| begins_operand(before));
    let is_index = opening.name == "[" && before.is_some_and(|before| before.touches(opening));
    let repeats = before.zip(inside.last()).is_some_and(|(before, last)| before.name == last.name);
    pair.has_choice
        || match (opening.name.as_str(), inside) {
            ("(", _) => false,
            ("[", _) if is_index => false,
            ("[", [only]) => only.is_sign(),
            ("[", [first, last]) if !names.is_head(first) && names.is_head(last) => true,
            (_, [first, _, ..]) if first.is_one_of(",;") => true,
            _ => repeats,
        }
}

/// Gives the operators their kind. `is_declared` says that the file is EBNF whatever it looks like.
pub fn mark(rules: &mut [Rule], names: &Names, is_declared: bool, remarks: &mut Remarks) -> Result<()> {
    let quoted: FxHashSet<_> =
        all_words(rules).filter(|it| it.kind == Kind::Quoted).map(|it| it.name.clone()).collect();
    let is_strict = (is_declared || !quoted.is_empty()) && !has_bare_signs(rules);
    let uses_brackets = is_declared || names.has_angles || first_bracket(rules, names).is_some();
    let uses_commas = is_declared && !quoted.is_empty() && joins_by_commas(rules);
    let marker = Marker { names, quoted, is_strict, uses_brackets };
    for Rule { body, .. } in rules {
        body.retain(|word| !(uses_commas && word.is_one_of(",")));
        marker.mark_body(body, remarks)?;
    }
    if uses_commas {
        remarks.say("`,` joins symbols");
    }
    Ok(())
}

/// Whether the rules have a comma between every two symbols, as ISO 14977 wants.
fn joins_by_commas(rules: &[Rule]) -> bool {
    let ends_operand = |word: &Word| word.is_one_of(CLOSING) || !(word.is_bar() || word.is_sign());
    all_words(rules).any(|word| word.is_one_of(","))
        && !rules
            .iter()
            .flat_map(|rule| rule.body.windows(2))
            .any(|two| ends_operand(&two[0]) && begins_operand(&two[1]))
}

struct Marker<'a> {
    names: &'a Names,
    quoted: FxHashSet<String>,
    /// No sign but those of EBNF stands bare.
    is_strict: bool,
    /// The file has `{ }` or `[ ]` for operators, and not just `*` and `?`.
    uses_brackets: bool,
}

impl Marker<'_> {
    fn mark_body(&self, body: &mut [Word], remarks: &mut Remarks) -> Result<()> {
        let repeats: Vec<_> = (0..body.len()).map(|index| self.is_repetition(body, index)).collect();
        let mut is_operator = repeats.clone();
        let mut is_matched = vec![false; body.len()];
        for pair in pairs(body) {
            let is_group = self.is_group(body, &pair, &repeats, remarks);
            for end in [pair.opening, pair.closing] {
                (is_operator[end], is_matched[end]) = (is_group, true);
            }
        }
        for (index, word) in body.iter_mut().enumerate() {
            if self.is_strict && !is_matched[index] && word.is_one_of("()[]{}") {
                let error = word.place.error(format!("this `{}` has no partner", word.name));
                return Err(error.help("in EBNF, a bracket that is a terminal needs quotes").into());
            }
            if is_operator[index] {
                word.kind = Kind::Operator;
            }
        }
        Ok(())
    }

    fn is_repetition(&self, body: &[Word], index: usize) -> bool {
        let (word, Some(before)) = (&body[index], body[..index].last()) else { return false };
        if !word.is_one_of(REPETITIONS) || before.is_bar() || before.is_one_of(OPENING) {
            return false;
        }
        let is_last = !body.get(index + 1).is_some_and(begins_operand);
        let is_after_group = before.is_one_of(CLOSING);
        is_postfix(body, index)
            || (is_after_group && is_last)
            || (self.is_strict && (is_after_group || is_last || self.quoted.contains(&word.name)))
            || (self.is_strict && !self.quoted.is_empty() && before.touches(word))
    }

    fn is_group(&self, body: &[Word], pair: &Pair, repeats: &[bool], remarks: &mut Remarks) -> bool {
        let (opening, length) = (&body[pair.opening], pair.closing - pair.opening - 1);
        let is_round = opening.name == "(";
        let is_repeated = is_round && repeats.get(pair.closing + 1) == Some(&true);
        if is_repeated || self.quoted.contains(&opening.name) || looks_like_operator(body, pair, self.names) {
            return true;
        }
        // `{ stmt* }` is a block, and `id[expr]` an element.
        let is_index = !self.is_strict && body[..pair.opening].last().is_some_and(|before| before.touches(opening));
        if length == 0
            || (is_round && !self.is_strict)
            || (!is_round && (length == 2 && repeats[pair.closing - 1] || is_index))
        {
            return false;
        }
        if !is_round && self.is_strict {
            return true;
        }
        let is_group = if is_round { length > 1 } else { self.uses_brackets };
        let brackets = format!("`{} {}`", opening.name, body[pair.closing].name);
        let meaning = if is_group { "an operator of EBNF" } else { "two terminals" };
        let warning = opening.warning(format!("{brackets} is read as {meaning} here"));
        remarks
            .warn(warning.help("quote the brackets that are terminals; the others of their kind are then operators"));
        is_group
    }
}
