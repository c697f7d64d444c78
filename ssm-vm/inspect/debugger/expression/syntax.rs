//! Reads an expression, by recursive descent.

use crate::debugger::values::Plain;

/// From the loosest to the tightest. Within a level, an operator comes before any that is its prefix.
const OPERATORS: [&[&str]; 6] =
    [&["||"], &["&&"], &["==", "!="], &["<=", ">=", "<", ">"], &["+", "-"], &["*", "/", "%"]];
/// Bounds the depth of the tree, and so of every recursion over it.
const LONGEST_EXPRESSION: usize = 200;

#[derive(Clone, Debug, PartialEq)]
pub enum Expression {
    Constant(Plain),
    Name(String),
    Field(Box<Expression>, String),
    Item(Box<Expression>, Box<Expression>),
    Not(Box<Expression>),
    Binary(Box<Expression>, &'static str, Box<Expression>),
}

pub fn parse(text: &str) -> Result<Expression, String> {
    if text.chars().count() > LONGEST_EXPRESSION {
        return Err(format!("an expression has at most {LONGEST_EXPRESSION} characters"));
    }
    let mut parser = Parser { rest: text.trim_start() };
    let expression = parser.binary(0)?;
    match parser.rest {
        "" => Ok(expression),
        rest if rest.starts_with('=') => Err("nothing can be assigned; `==` compares".into()),
        _ => Err(parser.expected("an operator")),
    }
}

struct Parser<'a> {
    /// Never starts with a space.
    rest: &'a str,
}

impl<'a> Parser<'a> {
    fn binary(&mut self, level: usize) -> Result<Expression, String> {
        let Some(operators) = OPERATORS.get(level) else { return self.unary() };
        let mut left = self.binary(level + 1)?;
        while let Some(operator) = operators.iter().find(|operator| self.take(operator)) {
            left = Expression::Binary(left.into(), operator, self.binary(level + 1)?.into());
        }
        Ok(left)
    }

    fn unary(&mut self) -> Result<Expression, String> {
        if self.take("!") {
            return Ok(Expression::Not(self.unary()?.into()));
        }
        if self.take("-") {
            return Ok(Expression::Binary(Expression::Constant(Plain::Integer(0)).into(), "-", self.unary()?.into()));
        }
        let mut expression = self.primary()?;
        loop {
            if self.take(".") {
                expression = Expression::Field(expression.into(), self.name()?.to_owned());
                // `list.size()` and a record's `p.x()` read as the fields do.
                self.take("()");
            } else if self.take("[") {
                expression = Expression::Item(expression.into(), self.closed_by("]")?.into());
            } else if self.rest.starts_with('(') {
                return Err("methods cannot be called; an item is `list[i]` or `map[key]`".into());
            } else {
                return Ok(expression);
            }
        }
    }

    fn primary(&mut self) -> Result<Expression, String> {
        let constant = match self.rest.chars().next() {
            Some('(') => {
                self.take("(");
                return self.closed_by(")");
            }
            Some('0'..='9') => self.number()?,
            Some('"') => Plain::Text(self.quoted('"')?),
            Some('\'') => match self.quoted('\'')?.chars().collect::<Vec<_>>()[..] {
                [character] => Plain::Character(character as i32),
                _ => return Err("single quotes hold one character".into()),
            },
            _ => match self.name()? {
                "true" => Plain::Truth(true),
                "false" => Plain::Truth(false),
                "null" => Plain::Address(0),
                name => return Ok(Expression::Name(name.to_owned())),
            },
        };
        Ok(Expression::Constant(constant))
    }

    fn closed_by(&mut self, bracket: &str) -> Result<Expression, String> {
        let inner = self.binary(0)?;
        if self.take(bracket) { Ok(inner) } else { Err(self.expected(&format!("`{bracket}`"))) }
    }

    fn name(&mut self) -> Result<&'a str, String> {
        match self.take_while(|character| character.is_alphanumeric() || matches!(character, '_' | '$')) {
            "" => Err(self.expected("a name or a value")),
            name => Ok(name),
        }
    }

    fn number(&mut self) -> Result<Plain, String> {
        let written = self.take_while(|character| character.is_alphanumeric() || matches!(character, '_' | '.'));
        let digits = written.replace('_', "");
        let whole = digits.trim_end_matches(['l', 'L']);
        let integer = whole.strip_prefix("0x").map_or_else(|| whole.parse(), |hex| i64::from_str_radix(hex, 16));
        (integer.ok().map(Plain::Integer))
            .or_else(|| digits.strip_suffix(['f', 'F'])?.parse().ok().map(Plain::Float))
            .or_else(|| digits.parse().ok().map(Plain::Double))
            .ok_or_else(|| format!("`{written}` is not a number"))
    }

    fn quoted(&mut self, quote: char) -> Result<String, String> {
        let (mut text, mut characters) = (String::new(), self.rest[1..].chars());
        loop {
            text.push(match characters.next() {
                None => return Err(format!("the closing {quote} is missing")),
                Some(closing) if closing == quote => break,
                Some('\\') => match characters.next() {
                    Some('n') => '\n',
                    Some('t') => '\t',
                    Some('r') => '\r',
                    Some('0') => '\0',
                    Some(itself @ ('\\' | '"' | '\'')) => itself,
                    _ => return Err("the escapes are \\n, \\t, \\r, \\0, \\\\ and those of the quotes".into()),
                },
                Some(character) => character,
            });
        }
        self.rest = characters.as_str().trim_start();
        Ok(text)
    }

    fn take(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest| self.rest = rest.trim_start()).is_some()
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) =
            self.rest.split_at(self.rest.find(|character| !belongs(character)).unwrap_or(self.rest.len()));
        self.rest = rest.trim_start();
        taken
    }

    fn expected(&self, wanted: &str) -> String {
        match self.rest {
            "" => format!("expected {wanted} at the end"),
            rest => format!("expected {wanted} at `{rest}`"),
        }
    }
}
