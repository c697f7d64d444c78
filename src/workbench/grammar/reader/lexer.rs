//! Divides a rule's text into words: at spaces alone, or also between names and signs.

use super::names::{Names, angle_name_length, is_common_token};
use super::words::{Kind, Word};
use crate::input::{Input, is_epsilon, is_epsilon_alias, is_space, stray_character};
use crate::limits::NAME_LENGTH;

pub const PLAIN_ARROWS: [&str; 3] = ["->", "::=", "→"];

/// The signs that stay together when they touch a name, the longest first.
const COMPOUND_SIGNS: &str = "... .. := == != <= >= <> && ++ -- ** += -= *= /= << >> :: => <- $$";

pub fn starts_with_arrow(text: &str) -> bool {
    PLAIN_ARROWS.iter().any(|arrow| text.starts_with(arrow))
}

/// Whether a symbol without quotes ends where `rest` begins.
fn ends_bare_symbol(rest: &str) -> bool {
    rest.is_empty() || rest.starts_with(is_space) || rest.starts_with(['|', '"']) || starts_with_arrow(rest)
}

fn bare_symbol_length(text: &str) -> usize {
    text.char_indices().map(|(offset, _)| offset).find(|&it| ends_bare_symbol(&text[it..])).unwrap_or(text.len())
}

/// Whether `name`, without quotes, is one symbol of that name in the plain notation.
pub fn can_stand_bare(name: &str) -> bool {
    !name.is_empty()
        && !is_epsilon(name)
        && !name.starts_with('\'')
        && bare_symbol_length(name) == name.len()
        && name.chars().all(|character| stray_character(character).is_none())
}

/// `expr+term` is one word.
pub fn spaced_words(mut rest: Input) -> Vec<Word> {
    std::iter::from_fn(|| spaced_word(&mut rest)).collect()
}

pub fn spaced_word<'a>(rest: &mut Input<'a>) -> Option<Word<'a>> {
    rest.skip_spaces();
    rest.peek()?;
    Some(delimited_word(rest).unwrap_or_else(|| Word::bare(rest.take(bare_symbol_length(rest.text)))))
}

/// `expr+term` is three words.
pub fn names_and_signs<'a>(mut rest: Input<'a>, names: &Names) -> Vec<Word<'a>> {
    let mut words: Vec<Word> = Vec::new();
    loop {
        let is_after_space = !rest.take_while(is_space).is_empty() || words.last().is_none_or(Word::is_bar);
        if rest.is_empty() {
            return words;
        }
        let word = delimited_word(&mut rest).or_else(|| is_after_space.then(|| whole_word(&mut rest, names)).flatten());
        words.push(word.unwrap_or_else(|| name_or_sign(&mut rest, names)));
    }
}

/// A bar, a quoted terminal or a misplaced arrow, which are alike in every notation.
fn delimited_word<'a>(rest: &mut Input<'a>) -> Option<Word<'a>> {
    if let Some(arrow) = PLAIN_ARROWS.iter().find(|arrow| rest.text.starts_with(**arrow)) {
        let help = "each rule has a line of its own; as a terminal, this needs quotes";
        let mistake = rest.here().error("expected a symbol").help(help);
        return Some(Word::faulty(rest.take(arrow.len()), mistake));
    }
    match rest.peek()? {
        '|' => Some(Word::new(rest.take(1), Kind::Bar)),
        // A lone apostrophe is a symbol like any other.
        '\'' if !rest.text[1..].starts_with(|next| !is_space(next)) => None,
        '\'' if rest.text.starts_with("'''") => {
            Some(Word { place: rest.take(3), name: "'".into(), kind: Kind::Quoted })
        }
        '"' | '\'' | '“' | '„' | '‘' => Some(quoted_word(rest)),
        _ => None,
    }
}

pub fn quoted_word<'a>(rest: &mut Input<'a>) -> Word<'a> {
    let start = *rest;
    let closers: &[char] = match rest.take_char() {
        Some('"') => &['"'],
        Some('\'') => &['\''],
        Some('‘') => &['’', '‘'],
        _ => &['”', '“'],
    };
    let (mut name, mut mistake) = (String::new(), None);
    loop {
        let place = *rest;
        match rest.take_char() {
            None | Some('\n') => {
                return Word::faulty(start.up_to(*rest), start.here().error("this quote is never closed"));
            }
            Some(closer) if closers.contains(&closer) => break,
            Some('\\') => match rest.take_char().and_then(|first| rest.take_escape(first)) {
                Some(character) => name.push(character),
                None => {
                    let help = r"a backslash itself is written `\\`";
                    mistake.get_or_insert(place.up_to(*rest).error("this is not an escape").help(help));
                }
            },
            Some(character) => name.push(character),
        }
    }
    let place = start.up_to(*rest);
    match (mistake, name.chars().count()) {
        (Some(mistake), _) => Word::faulty(place, mistake),
        (None, 0) => Word::new(place, Kind::Empty),
        (None, length) if length > NAME_LENGTH.maximum => {
            Word::faulty(place, place.error(NAME_LENGTH.message("this terminal")))
        }
        (None, _) => Word { place, name, kind: Kind::Quoted },
    }
}

/// All up to the next space, if that is known as one symbol, or is a sign such as `>>=` that stands apart.
fn whole_word<'a>(rest: &mut Input<'a>, names: &Names) -> Option<Word<'a>> {
    let text = &rest.text[..bare_symbol_length(rest.text)];
    let is_sign = text.chars().all(|it| it.is_ascii_punctuation() && !"()[]{},;'".contains(it));
    let is_known = names.defines(text) || is_epsilon_alias(text) || text == "%prec";
    (is_sign || is_known).then(|| Word::bare(rest.take(text.len())))
}

fn name_or_sign<'a>(rest: &mut Input<'a>, names: &Names) -> Word<'a> {
    let text = rest.text;
    if let Some(length) = class_length(text, names) {
        return Word::new(rest.take(length), Kind::Class);
    }
    // `<EOF>` is a token in any file, but `List<T>` and `<expr>` may have two terminals around a nonterminal.
    let is_token = |length: usize| {
        let inside = text[..length].trim_matches(['<', '>']);
        inside.len() > 1 && inside.chars().all(|it| it.is_ascii_uppercase() || it == '_') && !names.defines(inside)
    };
    let angled = angle_name_length(text).filter(|&length| names.has_angles || is_token(length));
    let name = angled.unwrap_or_else(|| hyphenated_length(text, names));
    let ends_name = |&length: &usize| {
        !text[..length].ends_with(is_name_character) || !text[length..].starts_with(is_name_character)
    };
    let length = names.longest_head(text).filter(ends_name).unwrap_or(0).max(name);
    let sign = COMPOUND_SIGNS.split(' ').find(|sign| text.starts_with(sign)).unwrap_or(rest.here().text);
    // In `<a><<b>`, the second `<` belongs to a name.
    let is_shared = names.has_angles && sign == "<<" && angle_name_length(&text[1..]).is_some();
    Word::bare(rest.take(if length > 0 { length } else { sign.len() - usize::from(is_shared) }))
}

fn is_name_character(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '′' | '″' | '’')
}

/// `end-if` is a name, but `expr-term` and `expr-1` are subtractions.
fn hyphenated_length(text: &str, names: &Names) -> usize {
    const MOST_PARTS: usize = 8;
    let first = name_length(text, names);
    let (mut parts, mut length) = (vec![&text[..first]], first);
    while let Some(after) = text[length..].strip_prefix('-').filter(|_| first > 0 && parts.len() < MOST_PARTS) {
        let part = &after[..name_length(after, names)];
        if part.is_empty() {
            break;
        }
        parts.push(part);
        length += 1 + part.len();
    }
    let is_operand = |part: &&str| names.defines(part) || is_common_token(part) || part.chars().count() <= 2;
    let has_head = |part: &&str| names.heads.contains(*part) || part.chars().count() == 1;
    if parts.iter().any(has_head) && parts.iter().all(is_operand) { first } else { length }
}

/// Letters and digits, with their primes and subscripts; also a command of LaTeX, such as `\epsilon`.
fn name_length(text: &str, names: &Names) -> usize {
    let mut rest =
        text.strip_prefix('\\').filter(|it| it.starts_with(|first: char| first.is_ascii_alphabetic())).unwrap_or(text);
    loop {
        rest = rest.trim_start_matches(is_name_character);
        let Some(last) = text[..text.len() - rest.len()].chars().next_back() else { return 0 };
        let closing =
            |closer| rest.chars().skip(1).take(12).take_while(|&it| !is_space(it)).position(|it| it == closer);
        rest = match rest.chars().next() {
            // In `expr'+'term`, the apostrophe opens a quote.
            Some('\'') if names.has_prime_after(last) || closing('\'').is_none_or(|length| length == 0) => &rest[1..],
            Some('{') if last == '_' && closing('}').is_some() => rest.split_once('}').map_or("", |(_, after)| after),
            _ => return text.len() - rest.len(),
        };
    }
}

/// The length of the `[0-9]` or `[a-zA-Z_]` that `text` begins with.
pub fn class_length(text: &str, names: &Names) -> Option<usize> {
    let inside = text.strip_prefix('[')?;
    let length = inside.find(|it: char| !it.is_ascii_alphanumeric() && !"-_".contains(it))?;
    let is_range = |range: &[u8]| {
        let is_head = |end: u8| names.heads.contains(char::from(end).to_string().as_str());
        is_ascending(range[0].into(), range[2].into()) && !(is_head(range[0]) && is_head(range[2]))
    };
    let members = &inside[..length];
    let ranges = members.as_bytes().windows(3).filter(|range| range[1] == b'-' && is_range(range)).count();
    let is_class = ranges > 0 && ranges == members.matches('-').count() && members.len() <= 3 * ranges + 1;
    (is_class && inside[length..].starts_with(']')).then_some(length + 2)
}

/// Whether two digits, or two letters of the same case, are the ends of a range.
pub fn is_ascending(first: char, last: char) -> bool {
    let kinds = [char::is_ascii_digit, char::is_ascii_lowercase, char::is_ascii_uppercase];
    first < last && kinds.iter().any(|is_of_kind| is_of_kind(&first) && is_of_kind(&last))
}

/// Finds the comments `/* … */` and `(* … *)` in a text.
pub struct BlockComments {
    /// Each opener and closer, and where the last such closer is. Without that, each unclosed opener would cost a
    /// search through the whole text.
    kinds: [(&'static str, &'static str, Option<usize>); 2],
}

impl BlockComments {
    pub fn new(text: Input) -> BlockComments {
        let last = |closer| Some(text.span().range().start + text.text.rfind(closer)?);
        BlockComments { kinds: [("/*", "*/"), ("(*", "*)")].map(|(opener, closer)| (opener, closer, last(closer))) }
    }

    /// The comment that `rest` begins with.
    pub fn at<'a>(&self, mut rest: Input<'a>) -> Option<Input<'a>> {
        let (_, closer, last) = self.kinds.into_iter().find(|(opener, ..)| rest.text.starts_with(opener))?;
        let length = (last? > rest.span().range().start).then(|| rest.text[2..].find(closer))??;
        Some(rest.take(length + 4))
    }
}
