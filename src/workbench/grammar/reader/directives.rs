//! The lines that begin with `%`: tokens, what to skip, precedence, and the start symbol.

use indexmap::IndexMap;

use super::lexer::{spaced_word, spaced_words};
use super::words::{Kind, Rule, Word};
use crate::Result;
use crate::grammar::Pattern;
use crate::grammar::precedence::{Associativity, Precedences};
use crate::input::Input;
use crate::limits::Budget;
use crate::notation::Notation;
use crate::regular::{regex_reader, thompson};

#[derive(Default)]
pub struct Directives<'a> {
    pub tokens: IndexMap<String, (Input<'a>, Pattern)>,
    pub skipped: Vec<Pattern>,
    pub precedences: Precedences,
    pub start: Option<Word<'a>>,
    /// The token that each quoted text stands for, after yacc's `%token PLUS "+"`.
    pub aliases: IndexMap<String, String>,
}

impl<'a> Directives<'a> {
    /// directive → "%token" symbol regex | "%skip" regex | "%start" symbol | ("%left" | "%right" | …) symbol+
    pub fn read_line(&mut self, mut rest: Input<'a>, budget: &Budget) -> Result<()> {
        let keyword = rest.take_word();
        if let Some(associativity) = Associativity::named(keyword.text) {
            let operators = spaced_words(rest).into_iter().map(symbol).collect::<Result<Vec<_>>>()?;
            return self.add_level(associativity, &operators);
        }
        let name = matches!(keyword.text, "%token" | "%start").then(|| spaced_word(&mut rest)).flatten();
        let source = rest.trimmed();
        match (keyword.text, name.map(symbol).transpose()?, source.is_empty()) {
            ("%start", start @ Some(_), true) => self.start = start,
            ("%skip", _, false) => self.skipped.push(pattern(source, budget)?),
            ("%token", Some(token), false) => self.add_token(token, source, budget)?,
            _ => {
                let help = "there are also `%left`, `%right`, `%nonassoc` and `%start`; a yacc file has a line `%%`";
                return Err(keyword.error("expected `%token NAME REGEX` or `%skip REGEX`").help(help).into());
            }
        }
        Ok(())
    }

    fn add_token(&mut self, token: Word<'a>, source: Input, budget: &Budget) -> Result<()> {
        let pattern = pattern(source, budget)?;
        if pattern.automaton.accepts("", budget)? {
            return Err(source.error("a token cannot be empty, but this regex matches ε").into());
        }
        if let Some((earlier, _)) = self.tokens.insert(token.name, (token.place, pattern)) {
            return Err(token.place.error("this token is defined twice").related(earlier.span(), "first here").into());
        }
        Ok(())
    }

    pub fn add_level(&mut self, associativity: Associativity, operators: &[Word]) -> Result<()> {
        self.precedences.add_level(associativity);
        for operator in operators {
            if !self.precedences.add_operator(self.terminal_name(operator).to_owned()) {
                return Err(operator.place.error(format!("`{}` has a precedence already", operator.name)).into());
            }
        }
        Ok(())
    }

    pub fn terminal_name<'w>(&'w self, word: &'w Word) -> &'w str {
        self.aliases.get(&word.name).filter(|_| word.place.text.starts_with('"')).unwrap_or(&word.name)
    }

    pub fn token_names(&self) -> impl Iterator<Item = &str> {
        self.tokens.keys().map(String::as_str).chain(self.precedences.operators())
    }

    /// Makes one word of `%prec NAME`. In a file without precedences, `%prec` is a terminal like any other.
    pub fn mark_precedences(&self, rules: &mut [Rule]) -> Result<()> {
        for rule in rules.iter_mut().filter(|_| !self.precedences.is_empty()) {
            let mut words = std::mem::take(&mut rule.body).into_iter();
            while let Some(word) = words.next() {
                rule.body.push(if word.is_bare() && word.name == "%prec" {
                    let name = words.next().ok_or_else(|| word.place.error("expected a name after `%prec`"))?;
                    Word { kind: Kind::Precedence, ..symbol(name)? }
                } else {
                    word
                });
            }
        }
        Ok(())
    }
}

fn symbol(word: Word) -> Result<Word> {
    match word.kind {
        Kind::Faulty(mistake) => Err((*mistake).into()),
        Kind::Bar => Err(word.place.error("expected a symbol").help("as a terminal, this needs quotes").into()),
        _ => Ok(word),
    }
}

/// A token's regex is in the plain notation, in which `λ` and `·` are characters.
pub fn pattern(source: Input, budget: &Budget) -> Result<Pattern> {
    let automaton = thompson::construct(&regex_reader::read(source, Notation::PLAIN)?, budget)?;
    Ok(Pattern { regex: source.text.to_owned(), automaton })
}
