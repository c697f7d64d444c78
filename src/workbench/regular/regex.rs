//! Regular expressions and their reader, a recursive descent with one function for each production.
//!
//! Spaces between the parts are ignored. Chains are kept flat, so only parentheses and stacked repetitions nest.

use mjc_base::stack::with_room;

use super::CharacterSet;
use crate::Result;
use crate::input::{Input, is_epsilon};
use crate::limits::NESTING;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Regex {
    /// Any one of the characters; with none, `∅`.
    Characters(CharacterSet),
    /// With no parts, `ε`.
    Sequence(Vec<Regex>),
    Choice(Vec<Regex>),
    /// The words of the first that are in none of the others.
    Difference(Box<Regex>, Vec<Regex>),
    Repetition {
        body: Box<Regex>,
        least: usize,
        most: Option<usize>,
    },
}

pub fn read(input: Input) -> Result<Regex> {
    let mut reader = Reader { rest: input, open_groups: 0, height: 0 };
    let regex = reader.difference()?;
    if reader.peek().is_some() {
        return Err(reader.rest.here().error("this `)` closes nothing").help(literally(')')).into());
    }
    Ok(regex)
}

struct Reader<'a> {
    rest: Input<'a>,
    open_groups: usize,
    /// The nesting of the deepest repetition read so far in the present group.
    height: usize,
}

impl Reader<'_> {
    fn peek(&mut self) -> Option<char> {
        self.rest.skip_spaces();
        self.rest.peek()
    }

    /// difference → choice ("-" choice)*
    fn difference(&mut self) -> Result<Regex> {
        let lacks_operand = |minus: Input| minus.error("`-` needs a regex on both sides").help(literally('-'));
        if self.peek() == Some('-') {
            return Err(lacks_operand(self.rest.here()).into());
        }
        let first = self.choice()?;
        let mut others = Vec::new();
        while self.peek() == Some('-') {
            let minus = self.rest.take(1);
            if matches!(self.peek(), None | Some('-' | ')')) {
                return Err(lacks_operand(minus).into());
            }
            others.push(self.choice()?);
        }
        Ok(if others.is_empty() { first } else { Regex::Difference(Box::new(first), others) })
    }

    /// choice → sequence ("|" sequence)*
    fn choice(&mut self) -> Result<Regex> {
        let mut alternatives = vec![self.sequence()?];
        while self.rest.eat("|") {
            alternatives.push(self.sequence()?);
        }
        Ok(if alternatives.len() == 1 { alternatives.remove(0) } else { Regex::Choice(alternatives) })
    }

    /// sequence → repetition*
    fn sequence(&mut self) -> Result<Regex> {
        let mut parts = Vec::new();
        while !matches!(self.peek(), None | Some('|' | '-' | ')')) {
            parts.push(self.repetition()?);
        }
        Ok(if parts.len() == 1 { parts.remove(0) } else { Regex::Sequence(parts) })
    }

    /// repetition → atom ("*" | "+" | "?" | count)*
    fn repetition(&mut self) -> Result<Regex> {
        let siblings_height = std::mem::take(&mut self.height);
        let mut regex = self.atom()?;
        while let Some(operator @ ('*' | '+' | '?' | '{')) = self.peek() {
            let place = self.rest.take(1);
            self.height += 1;
            check_nesting(self.open_groups + self.height, place)?;
            let (least, most) = match operator {
                '*' => (0, None),
                '+' => (1, None),
                '?' => (0, Some(1)),
                _ => self.count(place)?,
            };
            regex = Regex::Repetition { body: Box::new(regex), least, most };
        }
        self.height = self.height.max(siblings_height);
        Ok(regex)
    }

    /// count → "{" number ("," number?)? "}"
    fn count(&mut self, opening: Input) -> Result<(usize, Option<usize>)> {
        let least = self.number();
        let most = if self.rest.eat(",") { self.number() } else { least };
        let (Some(least), true) = (least, self.rest.eat("}")) else {
            return Err(opening.error("expected a count such as `{3}`, `{3,}` or `{3,5}`").help(literally('{')).into());
        };
        if most.is_some_and(|most| most < least) {
            return Err(opening.error("this count's maximum is below its minimum").into());
        }
        Ok((least, most))
    }

    /// A number too large to hold is as good as any other that is past the limit on states.
    fn number(&mut self) -> Option<usize> {
        self.rest.skip_spaces();
        let digits = self.rest.take_while(|character| character.is_ascii_digit());
        self.rest.skip_spaces();
        (!digits.is_empty()).then(|| digits.text.parse().unwrap_or(usize::MAX))
    }

    /// atom → "(" difference ")" | class | "." | "ε" | "∅" | character
    fn atom(&mut self) -> Result<Regex> {
        let place = self.rest.here();
        let set = match self.rest.peek() {
            Some('(') => return self.group(),
            Some('[') => self.class()?,
            Some(operator @ ('*' | '+' | '?' | '{')) => {
                return Err(place
                    .error(format!("`{operator}` has nothing to repeat"))
                    .help(literally(operator))
                    .into());
            }
            Some(closing @ (']' | '}')) => {
                return Err(place.error(format!("this `{closing}` closes nothing")).help(literally(closing)).into());
            }
            _ if is_epsilon(place.text) && self.rest.eat(place.text) => return Ok(Regex::Sequence(Vec::new())),
            _ if self.rest.eat("∅") => CharacterSet::default(),
            _ if self.rest.eat(".") => CharacterSet::default().complement(),
            _ => self.character()?,
        };
        Ok(Regex::Characters(set))
    }

    fn group(&mut self) -> Result<Regex> {
        let opening = self.rest.take(1);
        self.open_groups += 1;
        check_nesting(self.open_groups, opening)?;
        let regex = with_room(|| self.difference())?;
        self.open_groups -= 1;
        if !self.rest.eat(")") {
            return Err(opening.error("this `(` is never closed").help(literally('(')).into());
        }
        Ok(regex)
    }

    /// class → "[" "^"? (character ("-" character)?)* "]"
    fn class(&mut self) -> Result<CharacterSet> {
        let opening = self.rest.take(1);
        let is_negated = self.rest.eat("^");
        let mut members = Vec::new();
        while !self.rest.eat("]") {
            if self.rest.is_empty() {
                return Err(opening.error("this `[` is never closed").help(literally('[')).into());
            }
            members.push(self.class_member()?);
        }
        let set = CharacterSet::union(&members);
        Ok(if is_negated { set.complement() } else { set })
    }

    fn class_member(&mut self) -> Result<CharacterSet> {
        let start = self.rest;
        let first = self.character()?;
        if self.rest.text == "-" || self.rest.text.starts_with("-]") || !self.rest.eat("-") {
            return Ok(first);
        }
        let last = self.character()?;
        let only = |set: &CharacterSet| set.characters().next().filter(|_| set.characters().nth(1).is_none());
        match (only(&first), only(&last)) {
            (Some(first), Some(last)) if first <= last => Ok(CharacterSet::between(first, last)),
            _ => Err(start.up_to(self.rest).error("a range must run from one character up to another").into()),
        }
    }

    /// character → any other | "\" escape
    fn character(&mut self) -> Result<CharacterSet> {
        self.rest.refuse_stray_character()?;
        let start = self.rest;
        let set = if self.rest.eat("\\") { self.escape() } else { self.rest.take_char().map(CharacterSet::single) };
        let help = r"the escapes are \n \r \t \f \d \w \s \u{e9}, and \ before anything but a letter or digit";
        set.ok_or_else(|| start.up_to(self.rest).error("this is not an escape").help(help).into())
    }

    fn escape(&mut self) -> Option<CharacterSet> {
        let ranges: &[(char, char)] = match self.rest.take_char()? {
            'd' => &[('0', '9')],
            'w' => &[('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')],
            's' => &[('\t', '\r'), (' ', ' ')],
            other => return read_escaped_character(other, &mut self.rest).map(CharacterSet::single),
        };
        let sets: Vec<_> = ranges.iter().map(|&(first, last)| CharacterSet::between(first, last)).collect();
        Some(CharacterSet::union(&sets))
    }
}

/// The character meant by a backslash, `first`, and what is needed of `rest`.
pub fn read_escaped_character(first: char, rest: &mut Input) -> Option<char> {
    match first {
        'n' => Some('\n'),
        'r' => Some('\r'),
        't' => Some('\t'),
        'f' => Some('\u{c}'),
        'u' if rest.eat("{") => {
            let code = u32::from_str_radix(rest.take_while(|digit| digit.is_ascii_hexdigit()).text, 16).ok()?;
            char::from_u32(code).filter(|_| rest.eat("}"))
        }
        _ => Some(first).filter(|first| !first.is_ascii_alphanumeric()),
    }
}

fn check_nesting(depth: usize, place: Input) -> Result<()> {
    if depth > NESTING.maximum { Err(place.error(NESTING.complaint("the regex")).into()) } else { Ok(()) }
}

fn literally(character: char) -> String {
    format!("the character itself is written `\\{character}`")
}
