//! The names that a file defines, and what can be told about a name from its spelling.

use indexmap::IndexSet;
use rustc_hash::FxHashSet;

use super::words::Word;

/// Terminals that books print in bold, even among single letters: `F → (E) | id`.
const COMMON_TOKENS: &str = "add and begin bool by case char const cos digit div do else end eof eq false float for id \
    ident if in int let letter mod nil not null num number of op or other print read real return set sin sqrt then \
    true var while write";

pub struct Names {
    /// The nonterminals; the first is the start.
    pub heads: IndexSet<String>,
    tokens: FxHashSet<String>,
    /// Every beginning of a head.
    prefixes: FxHashSet<String>,
    /// The characters after which some head has a prime.
    primed: FxHashSet<char>,
    /// Some head is written `<name>`.
    pub has_angles: bool,
}

impl Names {
    pub fn new<'a>(heads: impl Iterator<Item = &'a str>, tokens: impl Iterator<Item = &'a str>) -> Names {
        let heads: IndexSet<String> = heads.map(str::to_owned).collect();
        let (mut prefixes, mut primed) = (FxHashSet::default(), FxHashSet::default());
        for head in &heads {
            prefixes.extend(head.char_indices().map(|(offset, last)| head[..offset + last.len_utf8()].to_owned()));
            primed.extend(head.chars().zip(head.chars().skip(1)).filter(|pair| pair.1 == '\'').map(|pair| pair.0));
        }
        let has_angles = heads.iter().any(|head| angle_name_length(head).is_some());
        Names { heads, tokens: tokens.map(str::to_owned).collect(), prefixes, primed, has_angles }
    }

    pub fn is_head(&self, word: &Word) -> bool {
        word.is_bare() && self.heads.contains(&word.name)
    }

    /// Whether a rule or a `%token` defines the name.
    pub fn defines(&self, name: &str) -> bool {
        self.heads.contains(name) || self.tokens.contains(name)
    }

    /// Whether the word is a terminal only because nothing defines it.
    pub fn is_undefined(&self, word: &Word) -> bool {
        word.is_bare() && !self.defines(&word.name)
    }

    pub fn has_prime_after(&self, character: char) -> bool {
        self.primed.contains(&character)
    }

    /// The length in bytes of the longest head that `text` begins with.
    pub fn longest_head(&self, text: &str) -> Option<usize> {
        let (mut name, mut longest) = (String::new(), None);
        for (offset, character) in text.char_indices() {
            name.push(if character == '’' { '\'' } else { character });
            if !self.prefixes.contains(&name) {
                break;
            }
            if self.heads.contains(&name) {
                longest = Some(offset + character.len_utf8());
            }
        }
        longest
    }
}

/// The length of the `<name>` or `⟨name⟩` that `text` begins with.
pub fn angle_name_length(text: &str) -> Option<usize> {
    let inside = text.strip_prefix(['<', '⟨']).filter(|inside| inside.starts_with(char::is_alphabetic))?;
    let after = inside.trim_start_matches(|it: char| it.is_alphanumeric() || " _-'’′/.".contains(it));
    Some(text.len() - after.strip_prefix(['>', '⟩'])?.len())
}

/// Whether the name is one letter, perhaps with primes or a subscript: `S`, `E'`, `A1`, `X_a`.
pub fn is_one_letter(name: &str) -> bool {
    let Some(rest) = name.strip_prefix(char::is_alphabetic) else { return false };
    !rest.contains(char::is_alphabetic) || (rest.starts_with('_') && rest.chars().count() == 2)
}

pub fn is_common_token(name: &str) -> bool {
    COMMON_TOKENS.split(' ').any(|token| token.eq_ignore_ascii_case(name))
}

/// Whether lower-case letters look like a word, as `id` and `stmt` do. The terminals of an exercise are neighbours in
/// the alphabet, and mostly from its ends: `abba`, `xy`, `pq`.
pub fn is_word(letters: &str) -> bool {
    let codes = || letters.chars().map(u32::from);
    let are_neighbours = codes().max().zip(codes().min()).is_none_or(|(last, first)| last - first < 5);
    is_common_token(letters) || !(are_neighbours || letters.chars().all(is_usual_letter))
}

pub fn is_usual_letter(letter: char) -> bool {
    "abcdxyz".contains(letter)
}

/// The stretches of lower-case letters in a name.
pub fn lower_case_runs(name: &str) -> impl Iterator<Item = &str> {
    name.split(|character: char| !character.is_ascii_lowercase()).filter(|run| !run.is_empty())
}
