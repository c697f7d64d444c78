//! Dijkstra's shunting yard, from infix to postfix.
//!
//! The basic algorithm accepts `a b +` as well as `a + b`. This one tracks at each token whether an operand or an
//! operator must come next, which finds every malformed expression and also tells a prefix `-` from an infix one.

use super::{Fixity, Operators};
use crate::Result;
use crate::input::Input;
use crate::limits::Budget;
use crate::output::{Table, joined};

/// `steps` gets a row for each token: the token, the stack and the output.
pub fn to_postfix(
    operators: &Operators,
    mut rest: Input,
    mut steps: Option<&mut Table>,
    budget: &Budget,
) -> Result<Vec<String>> {
    let mut yard = Yard { operators, stack: Vec::new(), output: Vec::new(), previous: None, expects_operand: true };
    loop {
        budget.spend(operators.operators.len(), "the conversion")?;
        let token = next_token(operators, &mut rest)?;
        yard.accept(token)?;
        yard.previous = Some(token);
        if let Some(steps) = &mut steps {
            let stack = joined(yard.stack.iter().map(|entry| &entry.name), " ");
            steps.row([if token.is_empty() { "end" } else { token.text }.to_owned(), stack, yard.output.join(" ")])?;
        }
        if token.is_empty() {
            return Ok(yard.output);
        }
    }
}

/// The longest operand, operator or parenthesis; empty at the end.
fn next_token<'a>(operators: &Operators, rest: &mut Input<'a>) -> Result<Input<'a>> {
    rest.skip_spaces();
    rest.refuse_stray_character()?;
    let mut ahead = *rest;
    let is_number = rest.text.starts_with(|first: char| first.is_ascii_digit());
    let operand = ahead.take_while(|it| it.is_alphanumeric() || it == '_' || (is_number && it == '.'));
    let spellings = operators.operators.keys().map(|(spelling, _)| spelling.as_str()).chain(["(", ")"]);
    let length = spellings.filter(|it| rest.text.starts_with(it)).map(str::len).fold(operand.text.len(), usize::max);
    if length == 0 && !rest.is_empty() {
        return Err(rest.here().error(format!("`{}` is not in the list of operators", rest.here().text)).into());
    }
    Ok(rest.take(length))
}

struct Yard<'a> {
    operators: &'a Operators,
    stack: Vec<StackEntry<'a>>,
    output: Vec<String>,
    previous: Option<Input<'a>>,
    expects_operand: bool,
}

struct StackEntry<'a> {
    place: Input<'a>,
    name: String,
    /// `None` for a parenthesis.
    level: Option<usize>,
}

impl<'a> Yard<'a> {
    fn accept(&mut self, token: Input<'a>) -> Result<()> {
        let [infix, prefix] = [false, true].map(|is_prefix| self.operators.level(token.text, is_prefix));
        if token.text == ")" && self.stack.iter().rev().all(|entry| entry.level.is_some()) {
            return Err(token.error("this `)` closes nothing").into());
        }
        let is_closing = matches!(token.text, ")" | "");
        match (self.expects_operand, infix, prefix) {
            (true, _, None) if is_closing || infix.is_some() => return Err(self.missing_operand(token)),
            (true, _, Some(_)) => {
                // In postfix, only its name can tell a prefix operator from the infix one with the same sign.
                let name = format!("{}{}", if infix.is_some() { "u" } else { "" }, token.text);
                self.stack.push(StackEntry { place: token, name, level: prefix });
            }
            (true, ..) if token.text == "(" => {
                self.stack.push(StackEntry { place: token, name: "(".into(), level: None })
            }
            (true, ..) => {
                self.output.push(token.text.to_owned());
                self.expects_operand = false;
            }
            (false, Some(level), _) => self.infix(token, level)?,
            (false, ..) if is_closing => self.close(token)?,
            (false, ..) => {
                let error = token.error("two operands stand side by side").label("an operator is missing before this");
                return Err(error.related(self.previous.unwrap_or(token).span(), "the first ends here").into());
            }
        }
        Ok(())
    }

    fn missing_operand(&self, token: Input) -> crate::Error {
        match self.previous {
            Some(previous) => previous.error(format!("an operand is missing after `{}`", previous.text)).into(),
            None if token.is_empty() => token.error("the expression is empty").into(),
            None => token.error(format!("an operand is missing before `{}`", token.text)).into(),
        }
    }

    /// Moves to the output the operators on top of the stack that are of level `loosest` or tighter.
    fn pop_operators(&mut self, loosest: usize) {
        while let Some(entry) = self.stack.pop_if(|entry| entry.level >= Some(loosest)) {
            self.output.push(entry.name);
        }
    }

    fn infix(&mut self, token: Input<'a>, level: usize) -> Result<()> {
        let fixity = self.operators.levels[level];
        self.pop_operators(if fixity == Fixity::Left { level } else { level + 1 });
        if let Some(earlier) =
            self.stack.last().filter(|it| fixity == Fixity::Nonassociative && it.level == Some(level))
        {
            let error = token.error(format!("`{}` does not associate", token.text)).help("add parentheses");
            return Err(error.related(earlier.place.span(), "this is of the same level").into());
        }
        self.stack.push(StackEntry { place: token, name: token.text.to_owned(), level: Some(level) });
        self.expects_operand = true;
        Ok(())
    }

    /// At `)` or at the end.
    fn close(&mut self, token: Input) -> Result<()> {
        self.pop_operators(0);
        match self.stack.pop() {
            Some(opening) if token.is_empty() => Err(opening.place.error("this `(` is never closed").into()),
            _ => Ok(()),
        }
    }
}
