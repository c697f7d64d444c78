//! Finds each rule's head and the text of its body, which may be continued on later lines.

use ssm_source::Diagnostic;

use super::directives::Directives;
use super::lexer::{self, BlockComments, PLAIN_ARROWS, spaced_word, spaced_words, starts_with_arrow};
use super::names::{Names, angle_name_length};
use super::words::{Kind, Rule, Word};
use crate::input::{Input, is_space};
use crate::limits::{Budget, GRAMMAR_SIZE};
use crate::notation::Division;
use crate::{Error, Result};

pub const RULE_FORM: &str = "a rule is written `A -> x B \"+\" | ε`";

/// These are arrows only after a head, and only if the first rule has the same one. An arrow comes before its prefixes.
const OTHER_ARROWS: [&str; 13] =
    ["-->", "–>", "—>", "−>", "⟶", "⇒", "==>", "=>", ":=", "\\rightarrow", "\\to", "=", ":"];

#[derive(Default)]
pub struct File<'a> {
    pub rules: Vec<RuleText<'a>>,
    pub directives: Directives<'a>,
    pub mistakes: Vec<Diagnostic>,
    /// The first rule's.
    pub arrow: &'a str,
    /// The marks that stand between rules on one line, or on a line of their own after a rule.
    pub separators: Vec<char>,
    /// Whether the rules are known to end in `;` or `.`, which has been taken off.
    pub has_closing_marks: bool,
}

#[derive(Clone)]
pub struct RuleText<'a> {
    pub head: Word<'a>,
    pub pieces: Vec<Piece<'a>>,
    /// Another rule follows on its line.
    pub is_separated: bool,
}

#[derive(Clone, Copy)]
pub enum Piece<'a> {
    Text(Input<'a>),
    /// An arrow without a head, which some books print before each further alternative.
    Arrow(Input<'a>),
}

impl<'a> File<'a> {
    /// With `Letters`, a run of letters is still one word.
    pub fn words(&self, names: &Names, division: Division) -> Vec<Rule<'a>> {
        let words = |piece: &Piece<'a>| match *piece {
            Piece::Arrow(place) => vec![Word::new(place, Kind::Bar)],
            Piece::Text(text) if division == Division::Spaces => spaced_words(text),
            Piece::Text(text) => lexer::names_and_signs(text, names),
        };
        let rule =
            |rule: &RuleText<'a>| Rule { head: rule.head.clone(), body: rule.pieces.iter().flat_map(words).collect() };
        self.rules.iter().map(rule).collect()
    }

    /// Whether its rules are written `name = …` or `name : …`, as only files with closing marks and comments do.
    pub fn has_formal_arrow(&self) -> bool {
        matches!(self.arrow, "=" | ":")
    }

    pub fn is_wirth(&self) -> bool {
        self.arrow == "=" && self.has_closing_marks
    }
}

pub fn read<'a>(input: Input<'a>, budget: &Budget) -> Result<File<'a>> {
    // In a file of `S -> a`, a line `V = {S, A}` is no rule, even if it comes first.
    let plain_arrow = input.lines().find_map(|line| arrow_at(head_of(line, "->")?.1.text, "->"));
    let mut file = File {
        arrow: plain_arrow.filter(|_| matches!(first_arrow(input), Some("=" | ":"))).unwrap_or(""),
        ..File::default()
    };
    let ends_in_semicolon = input.lines().any(|line| line.text.ends_with(';'));
    let mut lines = lines(input).peekable();
    while let Some(line) = lines.next() {
        GRAMMAR_SIZE.check(file.rules.len(), "the grammar")?;
        let arrow_below = |next: &Input| arrow_at(next.text, file.arrow).is_some();
        let outcome = if line.text.starts_with('%') {
            file.directives.read_line(line, budget)
        } else if let Some((head, body)) = lone_name(line).and_then(|head| Some((head, lines.next_if(arrow_below)?))) {
            file.add_rule(head, body)
        } else {
            let is_indented = input.up_to(line).text.ends_with([' ', '\t']);
            // Without a closing `;`, the lines under `name :` may each be an alternative.
            let may_wrap = matches!(file.arrow, "::=" | "=") || (file.arrow == ":" && ends_in_semicolon);
            file.add_line(line, is_indented, may_wrap)
        };
        match outcome {
            Err(Error::Malformed(mistakes)) => file.mistakes.extend(mistakes),
            other => other?,
        }
    }
    Ok(file)
}

/// The lines that are not blank or comments. A block comment that begins a line may span several.
fn lines(mut rest: Input) -> impl Iterator<Item = Input> {
    let comments = BlockComments::new(rest);
    std::iter::from_fn(move || {
        loop {
            let line = rest.lines().next()?;
            rest = rest.starting_at(line);
            match comments.at(rest).filter(|_| head_of(line, "->").is_none()) {
                Some(comment) => rest.take(comment.text.len()),
                None => return Some(rest.take(line.text.len())),
            };
        }
    })
}

impl<'a> File<'a> {
    fn add_line(&mut self, mut line: Input<'a>, is_indented: bool, may_wrap: bool) -> Result<()> {
        if let Some((head, rest)) = head_of(line, self.arrow).or_else(|| head_of(without_number(line)?, self.arrow)) {
            return self.add_rule(head, rest);
        }
        let Some(rule) = self.rules.last_mut() else { return Err(self.missing_arrow(line)) };
        let awaits_more =
            matches!(rule.pieces[..], [.., Piece::Text(text)] if text.is_empty() || text.text.ends_with('|'));
        // A line such as `B := b` is more likely a rule with the wrong arrow than a part of the rule above.
        let is_like_rule = head_of(line, "").is_some();
        let is_wrapped =
            if awaits_more { is_indented || !is_like_rule } else { is_indented && may_wrap && !is_like_rule };
        if let Some(arrow) = arrow_at(line.text, self.arrow) {
            rule.pieces.push(Piece::Arrow(line.take(arrow.len())));
        } else if matches!(line.text, ";" | ".") {
            self.separators.extend(line.peek());
        } else if !line.text.starts_with(['|', '∣']) && !is_wrapped {
            return Err(self.missing_arrow(line));
        }
        self.add_text(line)
    }

    /// `rest` begins with the arrow.
    fn add_rule(&mut self, head: Word<'a>, mut rest: Input<'a>) -> Result<()> {
        self.begin_rule(head, &mut rest)?;
        self.add_text(rest)
    }

    fn begin_rule(&mut self, head: Word<'a>, rest: &mut Input<'a>) -> Result<()> {
        let arrow = rest.take(arrow_at(rest.text, self.arrow).map_or(0, str::len));
        if self.arrow.is_empty() {
            self.arrow = arrow.text;
        }
        // Even if the head is faulty, the lines that continue its rule are not.
        self.rules.push(RuleText { head: head.clone(), pieces: Vec::new(), is_separated: false });
        match head.kind {
            Kind::Bare => Ok(()),
            Kind::Faulty(mistake) => Err((*mistake).into()),
            _ => Err(head.place.error("only a nonterminal can have a rule").help(RULE_FORM).into()),
        }
    }

    /// Adds to the last rule, up to where the next begins, as in `S -> A B; A -> a`.
    fn add_text(&mut self, mut rest: Input<'a>) -> Result<()> {
        loop {
            let next = self.next_rule(rest);
            if let Some(rule) = self.rules.last_mut() {
                let text = next.as_ref().map_or(rest, |(separator, ..)| rest.up_to(*separator));
                rule.pieces.push(Piece::Text(text.trimmed()));
                rule.is_separated = next.is_some();
            }
            let Some((separator, head, after)) = next else { return Ok(()) };
            self.separators.extend(separator.peek());
            rest = after;
            self.begin_rule(head, &mut rest)?;
        }
    }

    /// The separator, the head, and the text from the arrow on.
    fn next_rule(&self, text: Input<'a>) -> Option<(Input<'a>, Word<'a>, Input<'a>)> {
        let is_arrow = |word: &Word| {
            let is_formal = self.has_formal_arrow() && text.text.ends_with([';', '.']);
            starts_with_arrow(word.place.text)
                || (word.place.text == self.arrow && (is_formal || !self.has_formal_arrow()))
        };
        let mut ahead = text;
        let arrow = std::iter::from_fn(|| spaced_word(&mut ahead)).find(is_arrow)?;
        let before = text.up_to(arrow.place).text;
        let (offset, separator) =
            [";", ",", ".", "\\n"].into_iter().filter_map(|it| Some((before.rfind(it)?, it))).max()?;
        let mut rest = text;
        rest.take(offset);
        let separator = rest.take(separator.len());
        let (head, rest) = head_of(rest.trimmed(), self.arrow).filter(|(head, _)| head.is_bare())?;
        Some((separator, head, rest))
    }

    fn missing_arrow(&mut self, mut line: Input<'a>) -> Error {
        let start = line.here();
        let Some(head) = spaced_word(&mut line).filter(|word| !word.is_bar() && !starts_with_arrow(word.place.text))
        else {
            return start.error("a rule begins with a nonterminal").help(RULE_FORM).into();
        };
        line.skip_spaces();
        let arrow = if self.arrow.is_empty() { "->" } else { self.arrow };
        let mistake = match (&head.kind, line.refuse_stray_character()) {
            (Kind::Faulty(mistake), _) => Diagnostic::clone(mistake).into(),
            (_, Err(stray)) => stray,
            _ => line.here().error(format!("expected `{arrow}` after `{}`", head.place.text)).help(RULE_FORM).into(),
        };
        self.rules.push(RuleText { head, pieces: Vec::new(), is_separated: false });
        mistake
    }
}

/// `first_arrow` is that of the file's first rule, or empty if there is none yet.
fn arrow_at(text: &str, first_arrow: &str) -> Option<&'static str> {
    let others = OTHER_ARROWS.into_iter().filter(|&arrow| first_arrow.is_empty() || arrow == first_arrow);
    PLAIN_ARROWS.into_iter().chain(others).find(|arrow| text.starts_with(arrow))
}

/// The head of the rule that the line begins with, and the text from its arrow on.
fn head_of<'a>(line: Input<'a>, first_arrow: &str) -> Option<(Word<'a>, Input<'a>)> {
    // What would begin a comment or a directive is no head after a `;` or a rule's number either.
    if line.text.starts_with(['#', '%']) || line.text.starts_with("//") {
        return None;
    }
    let mut rest = line;
    let word = spaced_word(&mut rest).filter(|word| !word.is_bar() && !starts_with_arrow(word.place.text))?;
    let has_long_arrow =
        word.place.text.len() > 1 && word.place.text.ends_with('-') && !rest.text.starts_with(is_space);
    rest.skip_spaces();
    if starts_with_arrow(rest.text) && !has_long_arrow {
        return Some((word, rest));
    }
    // The head ends at the first arrow, so `S=a` needs no spaces. Only a `<name>` can hold one.
    let spaced = angle_name_length(line.text).unwrap_or(0);
    let ends = |&(offset, character): &(usize, char)| {
        offset >= spaced && (is_space(character) || arrow_at(&line.text[offset..], first_arrow).is_some())
    };
    rest = line;
    let head = rest.take(line.text.char_indices().find(ends)?.0);
    rest.skip_spaces();
    arrow_at(rest.text, first_arrow).filter(|_| !head.is_empty() && !head.text.contains(['|', '"', '“']))?;
    (!head.text.starts_with('\'')).then(|| (Word::bare(head), rest))
}

/// The line after the `3.`, `(3)` or `3)` by which a book refers to the rule.
fn without_number(mut line: Input) -> Option<Input> {
    line.take_while(|character| "([".contains(character));
    let number = line.take_while(|character| character.is_ascii_digit());
    line.take_while(|character| ".):]".contains(character));
    (!number.is_empty()).then(|| line.trimmed())
}

/// A head on a line of its own, as yacc files have it.
fn lone_name(line: Input) -> Option<Word> {
    let is_name = line.text.chars().all(|character| character.is_alphanumeric() || "_-'".contains(character));
    (is_name || angle_name_length(line.text) == Some(line.text.len())).then(|| Word::bare(line))
}

/// The arrow of the first rule, if the text begins with a rule.
fn first_arrow(input: Input) -> Option<&'static str> {
    let mut lines = lines(input).filter(|line| !line.text.starts_with('%'));
    let first = lines.next()?;
    let head = head_of(first, "").or_else(|| head_of(without_number(first)?, ""));
    arrow_at(head.map(|(_, rest)| rest).or_else(|| lone_name(first).and_then(|_| lines.next()))?.text, "")
}

/// A whole yacc file has a line `%%`. An excerpt is known by its declarations or actions.
pub fn is_yacc(input: Input) -> bool {
    let has_yacc_parts = || ["%token", "$$", "; }", ";}"].iter().any(|part| input.text.contains(part));
    input.lines().any(|line| line.text.starts_with("%%")) || (first_arrow(input) == Some(":") && has_yacc_parts())
}

/// Tells a grammar from an automaton, which has a `start` line but may have an arrow for a label.
pub fn is_grammar(input: Input) -> bool {
    let has_arrow = |line: Input| PLAIN_ARROWS.iter().any(|arrow| line.text.contains(arrow));
    let has_start_line = input.lines().any(|mut line| !has_arrow(line) && line.take_word().text == "start");
    input.lines().any(|line| line.text == "%%")
        || (!has_start_line && (input.lines().any(has_arrow) || first_arrow(input).is_some()))
}

/// Tells a grammar from the name of a file, such as `C:\g.txt`.
pub fn is_inline_grammar(input: Input) -> bool {
    let is_like_rule =
        |arrow| !matches!(arrow, ":" | "=") || input.text.contains([' ', '|']) && !input.text.contains(":\\");
    input.text.contains('\n') || first_arrow(input).is_some_and(is_like_rule)
}
