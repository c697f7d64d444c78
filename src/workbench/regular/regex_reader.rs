//! Reads a regex, by a recursive descent with one function for each production. Spaces between the parts are ignored.

use mjc_base::stack::with_room;
use ssm_source::Diagnostic;

use super::{Automaton, CharacterSet, Regex, regex_doubts, thompson};
use crate::Result;
use crate::input::{Input, is_epsilon};
use crate::limits::{Budget, NESTING};
use crate::notation::Notation;

/// Thompson's automaton for a regex, and warnings about what is legal but perhaps not meant.
pub fn read_automaton(input: Input, notation: Notation, budget: &Budget) -> Result<(Automaton, Vec<Diagnostic>)> {
    let (automaton, idle_minuses) = thompson::construct_and_check(&read(input, notation)?, budget)?;
    let mut warnings = regex_doubts::warnings(input, notation.is_textbook);
    warnings.extend(
        idle_minuses
            .into_iter()
            .map(|minus| Diagnostic::warning(minus, "this subtraction removes nothing").help(literally('-'))),
    );
    Ok((automaton, if notation.is_plain() { Vec::new() } else { warnings }))
}

pub fn read(input: Input, notation: Notation) -> Result<Regex> {
    let mut reader = Reader { rest: input, notation, open_groups: 0, height: 0 };
    let regex = reader.difference()?;
    if reader.peek().is_some() {
        return Err(reader.rest.here().error("this `)` closes nothing").help(literally(')')).into());
    }
    Ok(regex)
}

/// From two to nine.
const RAISED_DIGITS: &str = "²³⁴⁵⁶⁷⁸⁹";

struct Reader<'a> {
    rest: Input<'a>,
    notation: Notation,
    open_groups: usize,
    /// The nesting of the deepest repetition read so far in the present group.
    height: usize,
}

impl<'a> Reader<'a> {
    /// The next character; for a sign that books print, the usual one of the same meaning.
    fn peek(&mut self) -> Option<char> {
        self.rest.skip_spaces();
        Some(match self.rest.peek()? {
            character if self.notation.is_plain() => character,
            '+' if self.notation.is_textbook => '|',
            '∪' | '∣' => '|',
            '⋅' | '∘' | '◦' => '·',
            '∗' => '*',
            'λ' | 'Λ' | 'ɛ' => 'ε',
            'Ø' => '∅',
            character => character,
        })
    }

    /// Takes a sign that needs a regex on both sides, and checks that one follows.
    fn infix(&mut self, has_left: bool) -> Result<Input<'a>> {
        let sign = self.rest.take(self.rest.here().text.len());
        let is_dot = |next| next == '·' && sign.text != "-";
        if has_left
            && self
                .peek()
                .is_some_and(|next| !matches!(next, '-' | ')') && !is_dot(next) && (next != '|' || sign.text == "-"))
        {
            return Ok(sign);
        }
        let help = if sign.text == "+" {
            "\"one or more\" is written `^+`".to_owned()
        } else {
            literally(sign.peek().unwrap_or('-'))
        };
        Err(sign.error(format!("`{}` needs a regex on both sides", sign.text)).help(help).into())
    }

    /// difference → choice ("-" choice)*
    fn difference(&mut self) -> Result<Regex> {
        if self.peek() == Some('-') {
            self.infix(false)?;
        }
        let first = self.choice()?;
        let mut others = Vec::new();
        while self.peek() == Some('-') {
            others.push((self.infix(true)?.span(), self.choice()?));
        }
        Ok(if others.is_empty() { first } else { Regex::Difference(Box::new(first), others) })
    }

    /// choice → sequence ("|" sequence)*
    fn choice(&mut self) -> Result<Regex> {
        let has_left = self.peek() != Some('|');
        let mut alternatives = vec![self.sequence()?];
        while self.peek() == Some('|') {
            // An alternative beside a bar may be empty.
            if !self.rest.eat("|") {
                self.infix(has_left)?;
            }
            alternatives.push(self.sequence()?);
        }
        Ok(if alternatives.len() == 1 { alternatives.remove(0) } else { Regex::Choice(alternatives) })
    }

    /// sequence → (repetition ("·"? repetition)*)?
    fn sequence(&mut self) -> Result<Regex> {
        let mut parts = Vec::new();
        while !matches!(self.peek(), None | Some('|' | '-' | ')')) {
            if self.peek() == Some('·') && !self.notation.is_plain() {
                self.infix(!parts.is_empty())?;
            }
            parts.push(self.repetition()?);
        }
        Ok(if parts.len() == 1 { parts.remove(0) } else { Regex::Sequence(parts) })
    }

    /// repetition → atom ("*" | "+" | "?" | count | power)*
    fn repetition(&mut self) -> Result<Regex> {
        let siblings_height = std::mem::take(&mut self.height);
        let mut regex = self.atom()?;
        while let Some(operator) = self.peek().filter(|&next| "*+?{".contains(next) || self.begins_power(next)) {
            let place = self.rest.take(self.rest.here().text.len());
            self.height += 1;
            check_nesting(self.open_groups + self.height, place)?;
            let (least, most) = match operator {
                '*' => (0, None),
                '+' | '⁺' => (1, None),
                '?' => (0, Some(1)),
                '{' => self.count(place)?,
                '^' => self.power(place)?,
                digit => {
                    (2..).zip(RAISED_DIGITS.chars()).find(|it| it.1 == digit).map_or((1, None), |(n, _)| (n, Some(n)))
                }
            };
            regex = Regex::Repetition { body: Box::new(regex), least, most };
        }
        self.height = self.height.max(siblings_height);
        Ok(regex)
    }

    fn begins_power(&self, next: char) -> bool {
        self.notation.is_textbook && (matches!(next, '^' | '⁺') || RAISED_DIGITS.contains(next))
    }

    /// power → "^" exponent | "^{" exponent "}", where exponent → number | "*" | "+"
    fn power(&mut self, caret: Input) -> Result<(usize, Option<usize>)> {
        let is_braced = self.rest.eat("{");
        let bounds = if self.rest.eat("+") {
            Some((1, None))
        } else if self.rest.eat("*") || self.rest.eat("∗") {
            Some((0, None))
        } else {
            self.number().map(|number| (number, Some(number)))
        };
        let error = || caret.error("expected a number, `*` or `+` after `^`").help(literally('^')).into();
        bounds.filter(|_| !is_braced || self.rest.eat("}")).ok_or_else(error)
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

    /// A number that overflows becomes the largest one, and then fails the limit on states like any large count.
    fn number(&mut self) -> Option<usize> {
        self.rest.skip_spaces();
        let digits = self.rest.take_while(|character| character.is_ascii_digit());
        self.rest.skip_spaces();
        (!digits.is_empty()).then(|| digits.text.parse().unwrap_or(usize::MAX))
    }

    /// atom → "(" difference ")" | class | "." | "ε" | "∅" | character
    fn atom(&mut self) -> Result<Regex> {
        let (next, place) = (self.peek(), self.rest.here());
        let set = match next {
            Some('(') => return self.group(),
            Some('[') => self.class()?,
            Some(operator) if "*+?{".contains(operator) || self.begins_power(operator) => {
                let operator = place.peek().unwrap_or(operator);
                return Err(place
                    .error(format!("`{operator}` has nothing to repeat"))
                    .help(literally(operator))
                    .into());
            }
            Some(closing @ (']' | '}')) => {
                return Err(place.error(format!("this `{closing}` closes nothing")).help(literally(closing)).into());
            }
            _ if (next == Some('ε') || is_epsilon(place.text)) && self.rest.eat(place.text) => {
                return Ok(Regex::Sequence(Vec::new()));
            }
            Some('∅') if self.rest.eat(place.text) => CharacterSet::default(),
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
        match (first.only(), last.only()) {
            (Some(first), Some(last)) if first <= last => Ok(CharacterSet::between(first, last)),
            _ => Err(start.up_to(self.rest).error("a range must run from one character up to another").into()),
        }
    }

    /// character → any other | "\" escape
    fn character(&mut self) -> Result<CharacterSet> {
        self.rest.refuse_stray_character()?;
        let start = self.rest;
        let set = if self.rest.eat("\\") { self.escape() } else { self.rest.take_char().map(CharacterSet::single) };
        let help = r"the escapes are \n \r \t \f \d \w \s \D \W \S \u{e9}, and \ before anything but a letter or digit";
        set.ok_or_else(|| start.up_to(self.rest).error("this is not an escape").help(help).into())
    }

    fn escape(&mut self) -> Option<CharacterSet> {
        let letter = self.rest.take_char()?;
        let ranges: &[(char, char)] = match letter.to_ascii_lowercase() {
            'd' => &[('0', '9')],
            'w' => &[('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')],
            's' => &[('\t', '\r'), (' ', ' ')],
            _ => return self.rest.take_escape(letter).map(CharacterSet::single),
        };
        let sets: Vec<_> = ranges.iter().map(|&(first, last)| CharacterSet::between(first, last)).collect();
        let set = CharacterSet::union(&sets);
        Some(if letter.is_ascii_uppercase() { set.complement() } else { set })
    }
}

fn check_nesting(depth: usize, place: Input) -> Result<()> {
    if depth > NESTING.maximum { Err(place.error(NESTING.message("the regex")).into()) } else { Ok(()) }
}

fn literally(character: char) -> String {
    format!("the character itself is written `\\{character}`")
}
