//! What the parser keeps beside its input: how far it has come, what it wanted there, and what it has to report.

use ssm_source::{Diagnostic, Span};

use super::lookahead::Lookahead;
use crate::ast::LabSyntax;
use crate::limits::MAX_ERRORS;
use crate::token::{Kind, Tokens};

pub struct State {
    pub tokens: Tokens,
    /// The first token not yet taken. It only ever moves forward.
    pub next: usize,
    /// What was last wanted at `next`. Optional things are tried first, so this is the thing that must come.
    pub expected: Expected,
    pub failures: Vec<Failure>,
    pub diagnostics: Vec<Diagnostic>,
    pub lab_syntax: Vec<(LabSyntax, Span)>,
    pub newer_syntax: Vec<(&'static str, Span)>,
    /// The `->` that ends the label being read, and so starts no lambda: `case (int) X -> ...`.
    pub case_arrow: Option<usize>,
    /// The depth of what nests without delimiters.
    pub nesting: usize,
    pub chain: Chain,
    /// Set when a limit is passed: nothing more is recovered from.
    pub has_given_up: bool,
}

/// The links of the innermost expression or `if`, and the most on any path through its finished parts.
#[derive(Clone, Copy, Default)]
pub struct Chain {
    pub links: usize,
    pub links_below: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Expected {
    Token(Kind),
    Type,
    Expression,
    Statement,
    Member,
    MethodBody,
    Class,
    Case,
    CatchOrFinally,
    /// Something that has no special advice, in words.
    Other(&'static str),
}

/// The statement, member or class that begins at the token `start` could not go on at the token `at`.
#[derive(Clone, Copy)]
pub struct Failure {
    pub start: usize,
    pub at: usize,
    pub expected: Expected,
    pub area: Area,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Area {
    File,
    ClassBody,
    Switch,
    Block,
}

impl State {
    pub fn new(tokens: Tokens) -> State {
        State {
            tokens,
            next: 0,
            expected: Expected::Class,
            failures: Vec::new(),
            diagnostics: Vec::new(),
            lab_syntax: Vec::new(),
            newer_syntax: Vec::new(),
            case_arrow: None,
            nesting: 0,
            chain: Chain::default(),
            has_given_up: false,
        }
    }

    pub fn lookahead(&self) -> Lookahead<'_> {
        Lookahead { tokens: &self.tokens, index: self.next }
    }

    /// From the token `first` to the last one taken.
    pub fn span_since(&self, first: usize) -> Span {
        let span = self.tokens.span(first);
        Span { end: if self.next > first { self.tokens.list[self.next - 1].end } else { span.start }, ..span }
    }

    pub fn failure(&self, start: usize, area: Area) -> Failure {
        Failure { start, at: self.next, expected: self.expected, area }
    }

    /// Reports a mistake in something that did parse.
    pub fn report(&mut self, diagnostic: Diagnostic) {
        if !self.has_given_up {
            self.diagnostics.push(diagnostic);
            self.has_given_up = self.diagnostics.len() >= MAX_ERRORS;
        }
    }

    pub fn error(&mut self, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::error(span, message));
    }

    pub fn give_up(&mut self, diagnostic: Diagnostic) {
        self.report(diagnostic);
        self.has_given_up = true;
    }
}
