//! A rule as a row of words, before anything is numbered.

use ssm_source::Diagnostic;

use crate::input::{Input, is_epsilon, is_space};

pub struct Rule<'a> {
    pub head: Word<'a>,
    /// All its alternatives, with the bars between them.
    pub body: Vec<Word<'a>>,
}

#[derive(Clone)]
pub struct Word<'a> {
    pub place: Input<'a>,
    pub name: String,
    pub kind: Kind,
}

#[derive(Clone, PartialEq)]
pub enum Kind {
    /// A nonterminal if it has a rule, and otherwise a terminal.
    Bare,
    Quoted,
    /// A nonterminal though it has no rule.
    Nonterminal,
    /// A terminal such as `[0-9]`, whose name is its regex.
    Class,
    Empty,
    Bar,
    /// One of EBNF's brackets, or `*`, `+` or `?`.
    Operator,
    /// The name after `%prec`.
    Precedence,
    /// A mistake, unless it turns out to be in a comment.
    Faulty(Box<Diagnostic>),
}

impl<'a> Word<'a> {
    pub fn new(place: Input<'a>, kind: Kind) -> Word<'a> {
        Word { place, name: place.text.to_owned(), kind }
    }

    /// A word processor's `E’` is `E'`, and the spaces inside `<a  name>` count as one.
    pub fn bare(place: Input<'a>) -> Word<'a> {
        if let Some(mistake) = place.mistake_in_name(|offset, character| character == '’' && offset > 0) {
            return Word::faulty(place, mistake);
        }
        let parts: Vec<_> = place.text.split(is_space).filter(|part| !part.is_empty()).collect();
        let kind = if is_epsilon(place.text) { Kind::Empty } else { Kind::Bare };
        Word { place, name: parts.join(" ").replace('’', "'"), kind }
    }

    pub fn faulty(place: Input<'a>, mistake: Diagnostic) -> Word<'a> {
        Word::new(place, Kind::Faulty(Box::new(mistake)))
    }

    pub fn is_bare(&self) -> bool {
        self.kind == Kind::Bare
    }

    pub fn is_bar(&self) -> bool {
        self.kind == Kind::Bar
    }

    pub fn is_faulty(&self) -> bool {
        matches!(self.kind, Kind::Faulty(_))
    }

    /// Whether it is bare, and is one of the characters of `signs`.
    pub fn is_one_of(&self, signs: &str) -> bool {
        self.is_bare() && self.name.len() == 1 && signs.contains(&self.name)
    }

    /// Whether it is bare, and has no letter or digit.
    pub fn is_sign(&self) -> bool {
        self.is_bare() && !self.name.contains(char::is_alphanumeric)
    }

    /// Whether `next` follows without a space.
    pub fn touches(&self, next: &Word) -> bool {
        self.place.span().end == next.place.span().start
    }

    pub fn warning(&self, message: impl Into<String>) -> Diagnostic {
        Diagnostic::warning(self.place.span(), message)
    }
}

impl<'a> Rule<'a> {
    pub fn alternatives(&self) -> impl Iterator<Item = &[Word<'a>]> {
        self.body.split(Word::is_bar)
    }
}

/// The words of all the rules' bodies.
pub fn all_words<'r, 'a>(rules: &'r [Rule<'a>]) -> impl Iterator<Item = &'r Word<'a>> + Clone {
    rules.iter().flat_map(|rule| &rule.body)
}
