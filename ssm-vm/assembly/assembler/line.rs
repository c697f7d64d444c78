//! Cuts one line of a listing into its label and its words.

use ssm_source::{Diagnostic, Span};

/// A word, or the inside of a quoted text.
#[derive(Clone, Copy)]
pub(super) struct Token<'a> {
    pub text: &'a str,
    pub span: Span,
}

/// `[label:] [word...] [comment]`. One value serves for every line, to spare the allocations.
#[derive(Default)]
pub(super) struct Line<'a> {
    pub label: Option<Token<'a>>,
    pub words: Vec<Token<'a>>,
}

impl<'a> Line<'a> {
    /// Reads `text`, which stands at `span`. After an error, the label is still known.
    pub fn read(&mut self, text: &'a str, span: Span) -> Result<(), Diagnostic> {
        self.label = None;
        self.words.clear();
        let token = |start: usize, end: usize| Token {
            text: &text[start..end],
            span: Span::new(span.file, span.start as usize + start..span.start as usize + end),
        };
        let mut start = 0;
        while let Some(&byte) = text.as_bytes().get(start) {
            start = match byte {
                ..=b' ' => start + text.as_bytes()[start..].iter().take_while(|&&byte| byte <= b' ').count(),
                b';' => break,
                b'/' if text[start..].starts_with("//") => break,
                b':' if self.label.is_none() && self.words.len() == 1 => {
                    self.label = self.words.pop();
                    start + 1
                }
                b'"' if !self.words.is_empty() => {
                    let end = start + 1 + quoted_length(&text[start + 1..]);
                    self.words.push(token(start + 1, end));
                    end + 1
                }
                _ => {
                    let end = start + word_length(&text[start..]);
                    if end == start {
                        return Err(unexpected(token(start, text.ceil_char_boundary(start + 1))));
                    }
                    self.words.push(token(start, end));
                    end
                }
            };
        }
        Ok(())
    }
}

fn word_length(text: &str) -> usize {
    // Nearly all words are in ASCII, which needs no decoding.
    let is_in_word = |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-' | b'\'' | b'.');
    let mut length = 0;
    loop {
        length += text.as_bytes()[length..].iter().take_while(|&byte| is_in_word(byte)).count();
        match text[length..].chars().next() {
            Some(letter) if !letter.is_ascii() && letter.is_alphanumeric() => length += letter.len_utf8(),
            _ => return length,
        }
    }
}

/// The bytes up to the closing quote, or to the end of the line if there is none.
fn quoted_length(text: &str) -> usize {
    let mut is_escaped = false;
    let closing = text.bytes().position(|byte| {
        let closes = byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        closes
    });
    closing.unwrap_or(text.len())
}

fn unexpected(token: Token) -> Diagnostic {
    let character = token.text.chars().next().unwrap_or_default();
    let code = character as u32;
    let pasted = |name: &str, plain: &str| {
        (format!("unexpected {name} (U+{code:04X})"), format!("it was probably pasted from a document; type {plain}"))
    };
    let stray = |help: &str| (format!("unexpected `{character}`"), help.to_owned());
    let (message, help) = match character {
        '\u{a0}' | '\u{202f}' => pasted("non-breaking space", "a plain space"),
        '\u{200b}' | '\u{feff}' => pasted("zero-width space", "the line again"),
        '\u{2018}' | '\u{2019}' => pasted("curly quote", "`'`"),
        '\u{201c}' | '\u{201d}' => pasted("curly quote", "`\"`"),
        '\u{2010}'..='\u{2015}' | '\u{2212}' => pasted("typographic dash", "`-`"),
        _ if character.is_whitespace() => pasted("special space", "a plain space"),
        ',' => stray("operands are separated by spaces"),
        ':' => stray("a line has at most one label, at its start"),
        '#' | '/' | '*' | '%' => stray("a comment starts with `;` or `//`"),
        _ => stray("a line is `label: mnemonic operands`, and a word is made of letters, digits, `_` and `-`"),
    };
    Diagnostic::error(token.span, message).help(help)
}
