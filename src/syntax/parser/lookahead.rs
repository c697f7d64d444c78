//! Tests on the tokens to come, for the places where Java needs more than one to choose a production.
//!
//! Each steps over a group in one go, by the partners that the lexer found, so none makes parsing quadratic.

use mjc_base::name::Name;
use ssm_source::Span;

use crate::token::Kind::{self, *};
use crate::token::Tokens;

/// A place among the tokens.
#[derive(Clone, Copy)]
pub struct Lookahead<'a> {
    pub tokens: &'a Tokens,
    pub index: usize,
}

impl<'a> Lookahead<'a> {
    pub fn kind(self) -> Kind {
        self.tokens.kind(self.index)
    }

    pub fn is(self, kind: Kind) -> bool {
        self.kind() == kind
    }

    pub fn name(self) -> Option<&'a Name> {
        self.tokens.name(self.index)
    }

    pub fn is_word(self, spelling: &str) -> bool {
        self.name().is_some_and(|name| name == spelling)
    }

    pub fn span(self) -> Span {
        self.tokens.span(self.index)
    }

    pub fn after(self, count: usize) -> Lookahead<'a> {
        Lookahead { index: self.index + count, ..self }
    }

    fn past(self, kind: Kind) -> Option<Lookahead<'a>> {
        self.is(kind).then(|| self.after(1))
    }

    /// Past the group that `opener` opens here, if there is one and it is closed.
    pub fn past_group(self, opener: Kind) -> Option<Lookahead<'a>> {
        self.past(opener)?;
        Some(Lookahead { index: self.tokens.partner(self.index)? + 1, ..self })
    }

    pub fn past_annotations(mut self) -> Lookahead<'a> {
        while let Some(mut rest) = self.past(At).and_then(|name| name.past(Identifier)) {
            while let Some(more) = rest.past(Dot).and_then(|name| name.past(Identifier)) {
                rest = more;
            }
            self = rest.past_group(OpenParen).unwrap_or(rest);
        }
        self
    }

    /// Past what could be a type.
    pub fn past_type(self) -> Option<Lookahead<'a>> {
        let mut rest = self.after(1);
        if self.kind().primitive().is_none() && !self.is(Void) {
            self.past(Identifier)?;
            rest = rest.past_group(Less).unwrap_or(rest);
            while let Some(segment) = rest.past(Dot).and_then(|name| name.past_annotations().past(Identifier)) {
                rest = segment.past_group(Less).unwrap_or(segment);
            }
        }
        while starts_dimension(rest) {
            rest = rest.past_annotations().after(2);
        }
        Some(rest)
    }
}

pub fn starts_dimension(next: Lookahead) -> bool {
    let next = next.past_annotations();
    next.is(OpenBracket) && next.after(1).is(CloseBracket)
}

/// The place of the arrow in `x ->` or `(...) ->`.
pub fn lambda_arrow(next: Lookahead) -> Option<usize> {
    next.past(Identifier).or_else(|| next.past_group(OpenParen)).filter(|rest| rest.is(Arrow)).map(|arrow| arrow.index)
}

/// The place of the first arrow outside any group, if it comes before the next statement or case.
pub fn case_arrow(mut next: Lookahead) -> Option<usize> {
    while !matches!(next.kind(), Arrow | Semicolon | Case | CloseBrace | End) {
        next = if next.kind().is_opener() { next.past_group(next.kind())? } else { next.after(1) };
    }
    next.is(Arrow).then_some(next.index)
}

/// A primitive type in parentheses; or other types in parentheses, before what could not go on a sum.
pub fn starts_cast(next: Lookahead) -> bool {
    let Some(first) = next.past(OpenParen).map(Lookahead::past_annotations) else { return false };
    let mut rest = first.past_type();
    while let Some(bound) = rest.and_then(|rest| rest.past(Ampersand)) {
        rest = bound.past_type();
    }
    let Some(operand) = rest.and_then(|rest| rest.past(CloseParen)) else { return false };
    first.kind().primitive().is_some()
        || operand.kind().primitive().is_some()
        || matches!(operand.kind(), Identifier | Literal | LimitLiteral | True | False | Null | This | Super | New)
        || matches!(operand.kind(), OpenParen | Bang | Tilde | Switch | Void)
}

/// A type before `.class` or `::new`, or one that can be no expression before `::`.
pub fn starts_type_in_expression(next: Lookahead) -> bool {
    next.past_type().is_some_and(|rest| match rest.kind() {
        Dot => rest.after(1).is(Class),
        ColonColon => {
            let is_plain_name =
                (next.index..rest.index).all(|index| matches!(next.tokens.kind(index), Identifier | Dot));
            !is_plain_name || rest.after(1).past_group(Less).unwrap_or(rest.after(1)).is(New)
        }
        _ => false,
    })
}

/// Modifiers, or a type and a name. A primitive type is enough, so that `int 2x` is told that it lacks a name.
pub fn starts_declaration(next: Lookahead) -> bool {
    match next.kind() {
        Final | At | Abstract | Static | Strictfp | Public | Protected | Private | Transient | Volatile | Native => {
            true
        }
        Class | Interface | Enum => true,
        Identifier => next.past_type().is_some_and(|rest| {
            let lacks_name =
                next.tokens.kind(rest.index - 1) == CloseBracket && !matches!(rest.kind(), Dot | ColonColon);
            let is_on_same_line = !next.tokens.list[rest.index].starts_line;
            let has_keyword_as_name = rest.kind().is_keyword() && !rest.is(Instanceof) && is_on_same_line;
            rest.is(Identifier) || lacks_name || has_keyword_as_name || starts_contextual_modifier(next)
        }),
        _ => next.past_type().is_some_and(|rest| !matches!(rest.kind(), Dot | ColonColon)),
    }
}

/// Whether the next token is an operand all by itself, as `n` is in `n + 1` but not in `n.size()`, `n++` or `n -> 1`.
pub fn stands_alone(next: Lookahead) -> bool {
    let rest = next.after(1);
    match rest.kind() {
        Dot | OpenBracket | OpenParen | ColonColon | PlusPlus | MinusMinus | Arrow | At => false,
        Less => rest.past_group(Less).is_none(),
        _ => true,
    }
}

pub fn may_start_class(next: Lookahead) -> bool {
    matches!(next.kind(), Class | Interface | Enum | At) || starts_record(next)
}

/// `record Point(` or `record Pair<`.
pub fn starts_record(next: Lookahead) -> bool {
    next.is_word("record") && next.after(1).is(Identifier)
}

/// `sealed` or `non-sealed`, before more of a class's header.
pub fn starts_contextual_modifier(next: Lookahead) -> bool {
    let is_glued = |first: Lookahead| first.span().end == first.after(1).span().start;
    let is_negated = next.is_word("non") && next.after(1).is(Minus) && is_glued(next) && is_glued(next.after(1));
    let sealed = if is_negated { next.after(2) } else { next };
    let rest = sealed.after(1);
    sealed.is_word("sealed")
        && (rest.kind().is_keyword() && !rest.is(Instanceof)
            || rest.is(At)
            || rest.is_word("non")
            || starts_record(rest))
}

/// `yield` is a name too, as in `yield = 1` and `yield[0]++`.
pub fn starts_yield(next: Lookahead) -> bool {
    let rest = next.after(1);
    next.is_word("yield")
        && match rest.kind() {
            PlusPlus | MinusMinus => !rest.after(1).is(Semicolon),
            Identifier | Literal | LimitLiteral | OpenParen | Plus | Minus | Bang | Tilde | Semicolon => true,
            other => other.is_keyword() && other != Instanceof,
        }
}

/// The `(` of `for (T x : xs)`.
pub fn starts_for_each(next: Lookahead) -> bool {
    let mut rest = next.after(1).past_annotations();
    while let Some(more) = rest.past(Final) {
        rest = more.past_annotations();
    }
    let Some(mut rest) = rest.past_type().and_then(|name| name.past(Identifier)) else { return false };
    while starts_dimension(rest) {
        rest = rest.past_annotations().after(2);
    }
    rest.is(Colon)
}

/// A `.` that goes on to a name.
pub fn continues_name(next: Lookahead) -> bool {
    next.is(Dot) && matches!(next.after(1).kind(), Identifier | At)
}

/// Whether a list of statements or members goes on.
pub fn is_inside_braces(next: Lookahead) -> bool {
    !matches!(next.kind(), CloseBrace | End)
}

pub fn starts_case(next: Lookahead) -> bool {
    matches!(next.kind(), Case | Default)
}
