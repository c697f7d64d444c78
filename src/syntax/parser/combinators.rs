//! The few parsers that the productions are made of, beside chumsky's own. They uphold "no token is read twice".

use std::cell::OnceCell;
use std::rc::Rc;

use chumsky::extension::v1::{Ext, ExtParser};
use chumsky::extra::{Full, SimpleState};
use chumsky::input::{InputRef, Stream};
use chumsky::prelude::*;
use mjc_base::name::Name;
use mjc_base::stack::with_room;
use ssm_source::Span;

use super::lookahead::Lookahead;
use super::state::{Chain, Expected, State};
use crate::ast::Identifier;
use crate::limits::{MAX_LINKS, MAX_NESTING, too_deep, too_long};
use crate::token::Kind;

type Kinds = Stream<std::vec::IntoIter<Kind>>;
/// The error is empty, since the state knows where and why.
type Extra = Full<EmptyErr, SimpleState<State>, ()>;
pub type Reader<'parse> = InputRef<'static, 'parse, Kinds, Extra>;
/// A parser whose type tells only what it gives, which keeps the types small.
pub type Rule<T> = Ext<Shared<T>>;

/// One function behind a pointer. chumsky's `boxed` has several for each parser, which all take time to build.
pub struct Shared<T>(Rc<Read<T>>);
type Read<T> = dyn Fn(&mut Reader) -> Option<T>;

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Shared(Rc::clone(&self.0))
    }
}

impl<T> ExtParser<'static, Kinds, T, Extra> for Shared<T> {
    fn parse(&self, reader: &mut Reader) -> Result<T, EmptyErr> {
        self.0(reader).ok_or(EmptyErr::default())
    }
}

fn shared<T>(read: impl Fn(&mut Reader) -> Option<T> + 'static) -> Rule<T> {
    Ext(Shared(Rc::new(read)))
}

pub trait Parse<T: 'static>: Parser<'static, Kinds, T, Extra> + Clone + 'static {
    /// Makes the result into a node, knowing its span and able to report what is wrong with it.
    fn build<U: 'static>(self, make: impl Fn(T, Span, &mut State) -> U + Clone + 'static) -> Rule<U> {
        shared(move |reader| {
            let first = reader.state().next;
            let parts = reader.parse(&self).ok()?;
            // If an optional part failed half way, so has the whole.
            let state = caught_up(reader)?;
            Some(make(parts, state.span_since(first), state))
        })
    }

    fn node<U: 'static>(self, make: impl Fn(T, Span) -> U + Clone + 'static) -> Rule<U> {
        self.build(move |parts, span, _| make(parts, span))
    }

    fn rule(self) -> Rule<T> {
        self.build(|parts, _, _| parts)
    }

    /// Names what is missing if this fails at its first token.
    fn expecting(self, expected: Expected) -> impl Parse<T> {
        self.or(step(move |reader| {
            caught_up(reader)?.expected = expected;
            None
        }))
    }

    /// This, zero or more times.
    fn many(self) -> impl Parse<Vec<T>> {
        gathered(self.repeated())
    }

    /// This, once or more, with `separator` between.
    fn list(self, separator: Kind) -> impl Parse<Vec<T>> {
        gathered(self.separated_by(token(separator)).at_least(1))
    }

    /// This, zero or more times, with commas between.
    fn comma_separated(self) -> impl Parse<Vec<T>> {
        gathered(self.separated_by(token(Kind::Comma)))
    }

    fn in_parentheses(self) -> impl Parse<T> {
        self.delimited_by(token(Kind::OpenParen), token(Kind::CloseParen))
    }

    fn in_brackets(self) -> impl Parse<T> {
        self.delimited_by(token(Kind::OpenBracket), token(Kind::CloseBracket))
    }

    fn in_braces(self) -> impl Parse<T> {
        self.delimited_by(token(Kind::OpenBrace), token(Kind::CloseBrace))
    }

    /// Counts as a level of nesting. The lexer has counted the levels that delimiters make.
    fn nested(self) -> impl Parse<T> {
        step(move |reader| {
            let state = caught_up(reader)?;
            if state.nesting == MAX_NESTING {
                state.give_up(too_deep(state.tokens.span(state.next)));
                return None;
            }
            state.nesting += 1;
            let result = reader.parse(&self).ok();
            reader.state().nesting -= 1;
            result
        })
    }

    /// Counts as a link of the innermost [`Parse::chain`].
    fn link(self) -> impl Parse<T> {
        step(move |reader| {
            let result = reader.parse(&self).ok()?;
            let state = caught_up(reader)?;
            state.chain.links += 1;
            if state.chain.links + state.chain.links_below > MAX_LINKS {
                state.give_up(too_long(state.tokens.span(state.next - 1)));
            }
            (!state.has_given_up).then_some(result)
        })
    }

    /// Starts a count of links, which in the end lengthens the chain around it.
    fn chain(self) -> impl Parse<T> {
        step(move |reader| {
            let outer = std::mem::take(&mut reader.state().chain);
            let result = reader.parse(&self).ok();
            let inner = &mut reader.state().chain;
            *inner = Chain { links_below: outer.links_below.max(inner.links + inner.links_below), ..outer };
            result
        })
    }
}

impl<T: 'static, P: Parser<'static, Kinds, T, Extra> + Clone + 'static> Parse<T> for P {}

/// The items in a vector. Most lists in a program have one item, for which `collect` would take the room of four.
pub fn gathered<T: 'static>(items: impl IterParser<'static, Kinds, T, Extra> + Clone + 'static) -> impl Parse<Vec<T>> {
    empty().map(|()| Vec::new()).foldl(items, |mut list, item| {
        if list.is_empty() {
            list.reserve_exact(1);
        }
        list.push(item);
        list
    })
}

/// A rule that is yet to be put in `cell`, which lets productions be recursive.
pub fn forward<T: 'static>(cell: &Rc<OnceCell<Rule<T>>>) -> Rule<T> {
    let cell = Rc::downgrade(cell);
    shared(move |reader| {
        let cell = cell.upgrade()?;
        let Ext(Shared(read)) = cell.get()?;
        with_room(|| read(reader))
    })
}

pub fn step<T: 'static>(read: impl Fn(&mut Reader) -> Option<T> + Clone + 'static) -> impl Parse<T> {
    custom(move |reader| read(reader).ok_or(EmptyErr::default()))
}

/// The state, unless chumsky has gone back to a token that has been taken.
pub fn caught_up<'a>(reader: &'a mut Reader) -> Option<&'a mut State> {
    let position = *reader.cursor().inner();
    let state = &mut reader.state().0;
    (position == state.next).then_some(state)
}

/// Moves on to the token `index`.
pub fn advance(reader: &mut Reader, index: usize) {
    for _ in *reader.cursor().inner()..index {
        reader.skip();
    }
    reader.state().next = index;
}

/// The next token, if `read` makes something of it.
pub fn take<T: 'static>(read: impl Fn(Lookahead) -> Option<T> + Clone + 'static) -> impl Parse<T> {
    step(move |reader| {
        let next = caught_up(reader)?.lookahead();
        let (result, after) = (read(next)?, next.index + 1);
        advance(reader, after);
        Some(result)
    })
}

pub fn token(kind: Kind) -> impl Parse<Span> {
    step(move |reader| {
        let state = caught_up(reader)?;
        let index = state.next;
        if state.tokens.kind(index) != kind {
            state.expected = Expected::Token(kind);
            return None;
        }
        let span = state.tokens.span(index);
        advance(reader, index + 1);
        Some(span)
    })
}

pub fn identifier() -> impl Parse<Identifier> {
    let name =
        take(|next| Some(Identifier { name: next.name().filter(|&name| name != "_")?.clone(), span: next.span() }));
    name.expecting(Expected::Token(Kind::Identifier))
}

/// VariableName = Identifier | "_"
pub fn variable_name() -> Rule<Identifier> {
    let unnamed = word("_").build(|_, span, state| {
        state.newer_syntax.push(("a variable named `_`", span));
        Identifier { name: Name::new("_"), span }
    });
    unnamed.or(identifier()).rule()
}

/// A word that is a keyword only in some places, such as `record`.
pub fn word(spelling: &'static str) -> impl Parse<Span> {
    take(move |next| next.is_word(spelling).then(|| next.span()))
}

/// Takes nothing, and succeeds if `test` holds of what comes.
pub fn ahead(test: fn(Lookahead) -> bool) -> impl Parse<()> {
    step(move |reader| test(caught_up(reader)?.lookahead()).then_some(()))
}

/// `keyword` and then `rest`, or else nothing.
pub fn clause<T: Default + 'static>(keyword: impl Parse<Span>, rest: impl Parse<T>) -> Rule<T> {
    keyword.ignore_then(rest).or_not().node(|found, _| found.unwrap_or_default())
}
