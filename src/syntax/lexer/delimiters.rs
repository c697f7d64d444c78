//! Pairs delimiters as the tokens come, so that the parser can look past a group, or skip it, in one step.
//!
//! Nothing is reported here but the depth: a delimiter that finds no partner is just left without one.

use crate::limits::MAX_NESTING;
use crate::token::{Kind, Token};

#[derive(Default)]
pub struct Delimiters {
    open: Vec<usize>,
    /// How many parentheses, brackets and braces are open.
    depths: [usize; 3],
    /// The `<` tokens since which there has been nothing that could not stand in type arguments.
    angles: Vec<usize>,
}

impl Delimiters {
    /// Takes in the last of `tokens`. False if that nests too deeply.
    pub fn pair_last(&mut self, tokens: &mut [Token]) -> bool {
        let last = tokens.len() - 1;
        let kind = tokens[last].kind;
        self.pair_angle(tokens, last);
        match kind {
            Kind::Semicolon => self.abandon(tokens, |opener| !may_hold_semicolons(tokens, opener)),
            Kind::CloseBrace => self.abandon(tokens, |_| true),
            _ => {}
        }
        if kind.is_opener() {
            self.open.push(last);
            self.depths[index_of_pair(kind)] += 1;
            return self.depths[index_of_pair(kind)] <= MAX_NESTING;
        }
        if kind.is_closer()
            && let Some(opener) = self.open.pop_if(|opener| index_of_pair(tokens[*opener].kind) == index_of_pair(kind))
        {
            self.depths[index_of_pair(kind)] -= 1;
            (tokens[opener].link, tokens[last].link) = (last as u32, opener as u32);
        }
        true
    }

    /// Gives up the innermost parentheses and brackets that cannot be closed any more.
    fn abandon(&mut self, tokens: &[Token], is_lost: impl Fn(usize) -> bool) {
        while let Some(lost) = self.open.pop_if(|opener| tokens[*opener].kind != Kind::OpenBrace && is_lost(*opener)) {
            self.depths[index_of_pair(tokens[lost].kind)] -= 1;
        }
    }

    fn pair_angle(&mut self, tokens: &mut [Token], last: usize) {
        use Kind::*;
        match tokens[last].kind {
            Less => self.angles.push(last),
            _ if self.angles.is_empty() => {}
            Identifier | Dot | Comma | Question | Extends | Super | Ampersand | OpenBracket | CloseBracket | At => {}
            kind if kind.primitive().is_some() => {}
            kind if kind.begins_with_greater() => {
                if let Some(opener) = self.angles.pop() {
                    tokens[opener].link = last as u32;
                }
            }
            _ => self.angles.clear(),
        }
    }
}

fn index_of_pair(delimiter: Kind) -> usize {
    match delimiter {
        Kind::OpenParen | Kind::CloseParen => 0,
        Kind::OpenBracket | Kind::CloseBracket => 1,
        _ => 2,
    }
}

fn may_hold_semicolons(tokens: &[Token], opener: usize) -> bool {
    opener > 0 && matches!(tokens[opener - 1].kind, Kind::For | Kind::Try)
}
