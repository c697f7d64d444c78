//! What the readers share: a slice of a source file with its offset, and its division into lines and words.

use ssm_source::{Diagnostic, FileId, Sources, Span, is_visible};

use super::{Result, limits};

#[derive(Clone, Copy, Debug)]
pub struct Input<'a> {
    pub text: &'a str,
    file: FileId,
    offset: usize,
}

impl<'a> Input<'a> {
    pub fn new(sources: &'a Sources, file: FileId) -> Result<Input<'a>> {
        let text = sources.text(file);
        limits::INPUT_BYTES.check(text.len(), sources.name(file))?;
        Ok(Input { text, file, offset: 0 })
    }

    pub fn span(self) -> Span {
        Span::new(self.file, self.offset..self.offset + self.text.len())
    }

    pub fn error(self, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(self.span(), message)
    }

    pub fn is_empty(self) -> bool {
        self.text.is_empty()
    }

    pub fn peek(self) -> Option<char> {
        self.text.chars().next()
    }

    /// The first character, or the empty place at the end.
    pub fn here(mut self) -> Input<'a> {
        self.take(self.peek().map_or(0, char::len_utf8))
    }

    /// The part of `self` before `rest` begins.
    pub fn up_to(mut self, rest: Input<'a>) -> Input<'a> {
        self.take(rest.offset - self.offset)
    }

    /// The rest of `self` from where `part` begins.
    pub fn starting_at(mut self, part: Input<'a>) -> Input<'a> {
        self.take(part.offset - self.offset);
        self
    }

    pub fn take(&mut self, bytes: usize) -> Input<'a> {
        let (taken, rest) = self.text.split_at(bytes);
        let taken = Input { text: taken, ..*self };
        *self = Input { text: rest, offset: self.offset + bytes, file: self.file };
        taken
    }

    pub fn take_char(&mut self) -> Option<char> {
        let character = self.peek()?;
        self.take(character.len_utf8());
        Some(character)
    }

    pub fn take_while(&mut self, mut belongs: impl FnMut(char) -> bool) -> Input<'a> {
        self.take(self.text.find(|character| !belongs(character)).unwrap_or(self.text.len()))
    }

    pub fn eat(&mut self, prefix: &str) -> bool {
        let is_there = self.text.starts_with(prefix);
        if is_there {
            self.take(prefix.len());
        }
        is_there
    }

    pub fn skip_spaces(&mut self) {
        self.take_while(is_space);
    }

    /// The next word, which is empty at the end.
    pub fn take_word(&mut self) -> Input<'a> {
        self.skip_spaces();
        self.take_while(|character| !is_space(character))
    }

    pub fn words(mut self) -> impl Iterator<Item = Input<'a>> {
        std::iter::from_fn(move || Some(self.take_word()).filter(|word| !word.is_empty()))
    }

    pub fn trimmed(mut self) -> Input<'a> {
        self.skip_spaces();
        self.take(self.text.trim_end_matches(is_space).len())
    }

    /// The lines that are neither blank nor a comment, which is a whole line after `#` or `//`.
    pub fn lines(mut self) -> impl Iterator<Item = Input<'a>> {
        let next_line = move || {
            self.skip_spaces();
            Some(self.take_while(|character| character != '\n').trimmed()).filter(|line| !line.is_empty())
        };
        std::iter::from_fn(next_line).filter(|line| !line.text.starts_with('#') && !line.text.starts_with("//"))
    }

    /// Refuses a name that is overlong, or holds a character that cannot be seen or was surely pasted by accident.
    pub fn checked_name(self) -> Result<&'a str> {
        self.mistake_in_name(|_, _| false).map_or(Ok(self.text), |mistake| Err(mistake.into()))
    }

    /// `is_allowed` makes exceptions, by offset and character.
    pub fn mistake_in_name(mut self, is_allowed: impl Fn(usize, char) -> bool) -> Option<Diagnostic> {
        let is_stray =
            |&(offset, it): &(usize, char)| stray_character(it).is_some() && !is_space(it) && !is_allowed(offset, it);
        if let Some((offset, _)) = self.text.char_indices().find(is_stray) {
            self.take(offset);
            return self.stray_character_mistake();
        }
        let is_overlong = self.text.chars().count() > limits::NAME_LENGTH.maximum;
        is_overlong.then(|| self.error(limits::NAME_LENGTH.message("this name")))
    }

    /// Looks at the first character only.
    pub fn refuse_stray_character(self) -> Result<()> {
        self.stray_character_mistake().map_or(Ok(()), |mistake| Err(mistake.into()))
    }

    fn stray_character_mistake(self) -> Option<Diagnostic> {
        let character = self.peek()?;
        let message = format!("{} (U+{:04X}) cannot stand here", stray_character(character)?, u32::from(character));
        Some(self.here().error(message).help("if it was pasted from a document, type it again as plain text"))
    }

    /// The character meant by a backslash, `first`, and what is needed of the text.
    pub fn take_escape(&mut self, first: char) -> Option<char> {
        match first {
            'n' => Some('\n'),
            'r' => Some('\r'),
            't' => Some('\t'),
            'f' => Some('\u{c}'),
            'u' if self.eat("{") => {
                let code = u32::from_str_radix(self.take_while(|digit| digit.is_ascii_hexdigit()).text, 16).ok()?;
                char::from_u32(code).filter(|_| self.eat("}"))
            }
            _ => Some(first).filter(|first| !first.is_ascii_alphanumeric()),
        }
    }
}

/// The non-breaking and thin spaces of a typeset page count too.
pub fn is_space(character: char) -> bool {
    character.is_ascii_whitespace() || matches!(character, '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{3000}')
}

pub fn is_epsilon(text: &str) -> bool {
    matches!(text, "ε" | "ϵ")
}

/// The other spellings of the empty word. Unlike `ε`, each could also be a symbol, so it counts only where it is alone.
pub fn is_epsilon_alias(text: &str) -> bool {
    let name = text.trim_matches('$');
    matches!(text, "ɛ" | "є" | "𝜀" | "𝜖" | "𝛆" | "λ" | "𝜆" | "Λ" | "%empty" | "<empty>" | "⟨empty⟩")
        || matches!(name, r"\epsilon" | r"\varepsilon" | r"\eps" | r"\lambda" | r"\Lambda")
        || ["eps", "epsilon", "<epsilon>"].iter().any(|name| name.eq_ignore_ascii_case(text))
}

/// `text` with an escape for each character that cannot be seen, but for the space.
pub fn visible(text: &str) -> String {
    let mut shown = String::new();
    for character in text.chars() {
        if character == ' ' || is_visible(character) {
            shown.push(character);
        } else {
            shown.extend(character.escape_default());
        }
    }
    shown
}

pub fn stray_character(character: char) -> Option<&'static str> {
    match character {
        '“' | '”' | '„' | '‘' | '’' => Some("a curly quote"),
        '\u{a0}' | '\u{202f}' => Some("a non-breaking space"),
        _ if is_visible(character) || character.is_ascii_whitespace() => None,
        _ => Some("an invisible character"),
    }
}

/// Reads each line, and reports the mistakes of all lines together.
pub fn read_lines<'a>(input: Input<'a>, mut read: impl FnMut(Input<'a>) -> Result<()>) -> Result<()> {
    let mut mistakes = Vec::new();
    for line in input.lines() {
        match read(line) {
            Err(super::Error::Malformed(diagnostics)) => mistakes.extend(diagnostics),
            other => other?,
        }
    }
    if mistakes.is_empty() { Ok(()) } else { Err(super::Error::Malformed(mistakes)) }
}
