//! Text to tokens.
//!
//! The chumsky grammar in [`lexemes`] only cuts the text into pieces, and accepts any text. The [`Lexer`] gives each
//! piece its meaning, says what is wrong with it, and pairs the delimiters as they come.

mod characters;
mod delimiters;
mod lexemes;
mod numbers;
mod outline;
mod skim;
mod strings;
mod unicode;

use std::ops::Range;

use mjc_base::name::Name;
use ssm_source::{Diagnostic, FileId, Span};

use super::ast::{DeferredMethod, Literal};
use super::limits::{MAX_ERRORS, too_deep};
use super::token::{Kind, NO_LINK, Token, Tokens};
use delimiters::Delimiters;
use lexemes::Lexeme;
pub use numbers::out_of_range;
pub use skim::end_of_top_level_group;
use unicode::Translation;

/// Room for this many spares most headers and bodies of the library the copying of a growing list.
const USUAL_TOKENS: usize = 64;

pub struct Lexed {
    pub tokens: Tokens,
    pub diagnostics: Vec<Diagnostic>,
    /// False after an error that leaves nothing worth parsing, such as an unclosed comment.
    pub is_complete: bool,
}

/// The tokens of the part of `text` that `span` covers.
pub fn lex(text: &str, span: Span) -> Lexed {
    let translation = Translation::new(&text[span.range()], span.start as usize);
    let mut lexer = Lexer::new(span.file, &translation);
    lexer.scan(0..translation.text.len());
    lexer.finish()
}

/// The tokens of a whole file, with just two for a method: a [`Kind::SkippedHeader`], and `;` or a [`Kind::SkippedBody`].
pub fn lex_outline(file: FileId, text: &str) -> Lexed {
    let translation = Translation::new(text, 0);
    let mut lexer = Lexer::new(file, &translation);
    outline::scan(&mut lexer);
    lexer.finish()
}

/// The tokens of a method that [`lex_outline`] has skipped. Its body is skipped still.
pub fn lex_method(text: &str, method: &DeferredMethod) -> Lexed {
    let header = &text[method.header.range()];
    let translation = Translation::new(header, method.header.start as usize);
    let mut lexer = Lexer::new(method.header.file, &translation);
    lexer.scan(0..translation.text.len());
    let kind = if method.has_body { Kind::SkippedBody } else { Kind::Semicolon };
    let Span { start, end, .. } = method.rest;
    lexer.lexed.tokens.list.push(Token { kind, starts_line: false, start, end, link: NO_LINK });
    lexer.finish()
}

/// What is wrong with a literal.
struct Flaw {
    message: String,
    help: Option<String>,
    /// The bytes at fault, if not all.
    part: Option<Range<usize>>,
}

impl Flaw {
    fn new(message: impl Into<String>) -> Flaw {
        Flaw { message: message.into(), help: None, part: None }
    }

    fn help(self, help: impl Into<String>) -> Flaw {
        Flaw { help: Some(help.into()), ..self }
    }
}

/// Its ranges are in the translated text; its tokens and diagnostics are placed in the file.
struct Lexer<'a> {
    translation: &'a Translation<'a>,
    lexed: Lexed,
    delimiters: Delimiters,
    at_line_start: bool,
}

impl<'a> Lexer<'a> {
    fn new(file: FileId, translation: &'a Translation<'a>) -> Lexer<'a> {
        let (list, names) = (Vec::with_capacity(USUAL_TOKENS), Vec::with_capacity(USUAL_TOKENS));
        let lexed = Lexed {
            tokens: Tokens { file, list, names, literals: Vec::new() },
            diagnostics: Vec::new(),
            is_complete: true,
        };
        let mut lexer = Lexer { translation, lexed, delimiters: Delimiters::default(), at_line_start: true };
        for range in translation.malformed.iter().take(MAX_ERRORS) {
            let flaw = Flaw::new("`\\u` must be followed by four hexadecimal digits, even in a string or a comment");
            lexer.report(flaw.help("for a backslash itself, write `\\\\`"), range.clone());
            lexer.lexed.is_complete = false;
        }
        lexer
    }

    fn scan(&mut self, range: Range<usize>) {
        let (text, base) = (&self.translation.text[range.clone()], range.start);
        lexemes::for_each(text, |lexeme, piece| {
            if self.lexed.is_complete {
                self.accept(lexeme, base + piece.start..base + piece.end);
            }
            self.lexed.is_complete
        });
    }

    fn finish(mut self) -> Lexed {
        let end = self.translation.text.len();
        self.push(Kind::End, end..end, NO_LINK);
        self.lexed
    }

    fn accept(&mut self, lexeme: Lexeme, range: Range<usize>) {
        let text = &self.translation.text[range.clone()];
        match lexeme {
            Lexeme::Blank => self.at_line_start |= text.bytes().any(|byte| byte == b'\n'),
            Lexeme::Word => self.word(text, range),
            Lexeme::Symbols => self.symbols(text, range.start),
            Lexeme::Number => self.literal(numbers::number(text), range),
            Lexeme::Character => self.literal(strings::character(text).map(|value| (Kind::Literal, value)), range),
            Lexeme::String => self.literal(strings::string(text).map(|value| (Kind::Literal, value)), range),
            Lexeme::TextBlock => self.literal(strings::text_block(text).map(|value| (Kind::Literal, value)), range),
            Lexeme::Unclosed(opener) => {
                self.report(strings::unclosed(opener), range.start..range.start + opener.len());
                self.lexed.is_complete &= opener.len() == 1;
                self.push(Kind::Invalid, range, NO_LINK);
            }
            Lexeme::Foreign => {
                let first = text.chars().next().unwrap_or_default();
                self.report(characters::foreign(first), range.start..range.start + first.len_utf8());
                if !characters::looks_blank(first) {
                    self.push(Kind::Invalid, range, NO_LINK);
                }
            }
        }
    }

    fn word(&mut self, text: &str, range: Range<usize>) {
        let visible = characters::without_ignorable(text);
        if let Some(keyword) = Kind::keyword(&visible) {
            return self.push(keyword, range, NO_LINK);
        }
        self.push_named(Kind::Identifier, range, &visible);
    }

    fn push_named(&mut self, kind: Kind, range: Range<usize>, name: &str) {
        self.push(kind, range, self.lexed.tokens.names.len() as u32);
        self.lexed.tokens.names.push(Name::new(name));
    }

    /// Cuts a run of symbols such as `++<=-` into operators, the longest first.
    fn symbols(&mut self, text: &str, base: usize) {
        const LONGEST_OPERATOR: usize = ">>>=".len();
        let mut start = 0;
        while start < text.len() && self.lexed.is_complete {
            let mut ends = (start + 1..=text.len().min(start + LONGEST_OPERATOR)).rev();
            let (kind, end) = ends
                .find_map(|end| Some((Kind::symbol(&text[start..end])?, end)))
                .expect("each character of a run is a symbol by itself");
            if kind.begins_with_greater() {
                for piece in start..end {
                    let rest = Kind::symbol(&text[piece..end]).unwrap_or(kind);
                    self.push(rest, base + piece..base + piece + 1, NO_LINK);
                }
            } else {
                self.push(kind, base + start..base + end, NO_LINK);
            }
            start = end;
        }
    }

    /// A flawed literal is still a literal, so that the parser finds nothing more to say.
    fn literal(&mut self, decoded: Result<(Kind, Literal), Flaw>, range: Range<usize>) {
        let (kind, value) = decoded.unwrap_or_else(|flaw| {
            self.report(flaw, range.clone());
            (Kind::Literal, Literal::Null)
        });
        self.push(kind, range, self.lexed.tokens.literals.len() as u32);
        self.lexed.tokens.literals.push(value);
    }

    fn push(&mut self, kind: Kind, range: Range<usize>, link: u32) {
        let span = self.span(range);
        let starts_line = std::mem::take(&mut self.at_line_start);
        self.lexed.tokens.list.push(Token { kind, starts_line, start: span.start, end: span.end, link });
        if !self.delimiters.pair_last(&mut self.lexed.tokens.list) {
            self.lexed.diagnostics.push(too_deep(span));
            self.lexed.is_complete = false;
        }
    }

    fn report(&mut self, flaw: Flaw, range: Range<usize>) {
        let range = flaw.part.map_or(range.clone(), |part| range.start + part.start..range.start + part.end);
        let diagnostic = Diagnostic { help: flaw.help, ..Diagnostic::error(self.span(range), flaw.message) };
        // A line indented with pasted spaces is one mistake.
        let repeats_last =
            |last: &Diagnostic| last.message == diagnostic.message && last.span.end == diagnostic.span.start;
        match self.lexed.diagnostics.last_mut() {
            Some(last) if repeats_last(last) => last.span.end = diagnostic.span.end,
            _ => self.lexed.diagnostics.push(diagnostic),
        }
        self.lexed.is_complete &= self.lexed.diagnostics.len() < MAX_ERRORS;
    }

    #[inline]
    fn span(&self, range: Range<usize>) -> Span {
        Span::new(self.lexed.tokens.file, self.translation.in_file(range.start)..self.translation.in_file(range.end))
    }
}
