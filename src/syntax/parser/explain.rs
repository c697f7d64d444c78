//! Failures in a beginner's words. Any failure can be put as "expected this, found that"; the well-known mistakes are
//! recognised by the tokens around them and get a sentence of their own.

use ssm_source::{Diagnostic, Span, nearest};

use super::braces;
use super::lookahead::Lookahead;
use super::recovery::{lacks_final_semicolon, open_delimiter};
use super::state::{Area, Expected, Failure, State};
use crate::token::Kind::{self, *};
use crate::token::Tokens;

/// Everything that the parser has to report: one diagnostic for each mistake.
pub fn mistakes(text: &str, state: State) -> Vec<Diagnostic> {
    let State { tokens, mut failures, mut diagnostics, has_given_up, .. } = state;
    if failures.is_empty() {
        return diagnostics;
    }
    let first_invalid = tokens.list.iter().find(|token| token.kind == Invalid);
    if let Some(imbalance) = braces::imbalance(text, &tokens).filter(|_| !has_given_up || diagnostics.is_empty()) {
        let is_trusted = |span: Span| span.start < first_invalid.map_or(imbalance.misleads_from, |token| token.start);
        failures.retain(|failure| is_trusted(tokens.span(failure.at)));
        diagnostics.retain(|diagnostic| is_trusted(diagnostic.span));
        let wants_opener =
            |failure: &Failure| matches!(failure.expected, Expected::Token(OpenBrace) | Expected::MethodBody);
        match failures.iter().position(wants_opener).filter(|_| imbalance.lacks_opener) {
            Some(cause) => {
                failures.truncate(cause + 1);
                failures[cause].expected = Expected::Token(OpenBrace);
                diagnostics.retain(|diagnostic| diagnostic.span < tokens.span(failures[cause].at));
            }
            // Text that the lexer has refused may have swallowed the brace.
            None if first_invalid.is_some() => {}
            None => diagnostics.push(imbalance.diagnostic),
        }
    }
    failures.retain(|failure| !tokens.is_flawed(failure.at) && !tokens.is_flawed(failure.at.saturating_sub(1)));
    // A second failure on a line is most often the first one over again.
    failures.dedup_by(|later, earlier| {
        let after_earlier = earlier.at + usize::from(!lacks_final_semicolon(&tokens, *earlier));
        !(after_earlier..=later.at).any(|index| tokens.list[index].starts_line)
    });
    diagnostics
        .extend(failures.into_iter().map(|failure| FailureContext { text, tokens: &tokens, failure }.diagnostic()));
    diagnostics
}

#[derive(Clone, Copy)]
struct FailureContext<'a> {
    text: &'a str,
    tokens: &'a Tokens,
    failure: Failure,
}

impl<'a> FailureContext<'a> {
    fn diagnostic(self) -> Diagnostic {
        (self.not_supported())
            .or_else(|| self.misplaced())
            .or_else(|| self.bad_name())
            .or_else(|| self.missing_end())
            .unwrap_or_else(|| self.unexpected())
    }

    fn first(self) -> Lookahead<'a> {
        Lookahead { tokens: self.tokens, index: self.failure.start }
    }

    fn previous(self) -> Lookahead<'a> {
        Lookahead { tokens: self.tokens, index: self.failure.at.saturating_sub(1) }
    }

    fn found(self) -> Lookahead<'a> {
        Lookahead { tokens: self.tokens, index: self.failure.at }
    }

    fn spelling(self, token: Lookahead) -> &'a str {
        if token.kind().begins_with_greater() { token.kind().spelling() } else { &self.text[token.span().range()] }
    }

    /// The empty place just after the last token that made sense.
    fn gap(self) -> Span {
        Span { start: self.previous().span().end, ..self.previous().span() }
    }

    fn not_supported(self) -> Option<Diagnostic> {
        let found = self.found();
        let is_module = found.is_word("module") || found.is_word("open") && found.after(1).is_word("module");
        (self.failure.area == Area::File && is_module)
            .then(|| Diagnostic::error(found.span(), "not supported: modules"))
    }

    /// Something that would be right in another place.
    fn misplaced(self) -> Option<Diagnostic> {
        let Failure { start, at, expected, area } = self.failure;
        let (first, previous, found) = (self.first(), self.previous(), self.found());
        let error =
            |token: Lookahead, message: &str, help: &str| Some(Diagnostic::error(token.span(), message).help(help));
        let has_body = found.past_group(OpenParen).is_some_and(|rest| matches!(rest.kind(), OpenBrace | Throws));
        let declares_method = has_body && previous.is(Identifier) && expected == Expected::Token(Semicolon);
        let begins_statement =
            matches!(first.kind(), If | For | While | Do | Switch | Return | Try | Throw | This | Super);
        let continues_statement = expected == Expected::Token(Identifier)
            && first.is(Identifier)
            && (matches!(found.kind(), Assign | PlusAssign | MinusAssign | PlusPlus | MinusMinus) && at == start + 1
                || found.is(OpenParen) && self.tokens.kind(at - 2) == Dot);
        match (area, found.kind()) {
            (Area::Block, Else) if at == start => {
                error(found, "this `else` has no `if`", "look for a `;` after the `if (...)`, or for missing braces")
            }
            (Area::Block, Catch | Finally) if at == start => {
                let message = format!("this `{}` has no `try`", self.spelling(found));
                error(found, &message, "it must come straight after a `try` block or a `catch` block")
            }
            (Area::Block, Case | Default) if at == start => {
                let message = format!("this `{}` is not directly inside a `switch`", self.spelling(found));
                error(found, &message, "look for a missing `}` above")
            }
            (Area::Block | Area::ClassBody, Import) if at == start => {
                error(found, "an import must come before the first class", "move it to the top")
            }
            (Area::Block, OpenParen) if declares_method => {
                error(previous, "a method cannot be declared inside another method", "move it out, into the class")
            }
            (Area::Block, OpenBrace)
                if expected == Expected::Token(Semicolon) && self.tokens.kind(start.saturating_sub(1)) == Else =>
            {
                error(first, "`else` takes no condition", "to test one, write `else if (...)`")
            }
            (_, OpenBrace) if expected == Expected::Expression && matches!(previous.kind(), Assign | Return) => error(
                found,
                "`{...}` alone makes an array only in a declaration",
                "write `new` and the type before it, as in `new int[] {1, 2}`",
            ),
            (Area::ClassBody, _) if begins_statement || continues_statement => error(
                first,
                "a statement must be inside a method",
                "a class holds only fields, methods and other classes",
            ),

            _ if expected == Expected::CatchOrFinally => {
                error(first, "this `try` has no `catch` or `finally`", "add one straight after its block")
            }
            _ => None,
        }
    }

    fn bad_name(self) -> Option<Diagnostic> {
        let found = self.found();
        let is_used_as_name = (found.kind().is_keyword() || found.is_word("_"))
            && self.failure.expected == Expected::Token(Identifier)
            && !self.tokens.list[found.index].starts_line
            && !found.after(1).is(Identifier)
            && !found.after(1).kind().is_keyword();
        (is_used_as_name || matches!(found.kind(), Goto | Const) || found.is_word("_")).then(|| {
            let reserved = Diagnostic::error(found.span(), format!("`{}` is a reserved word", self.spelling(found)));
            match found.kind() {
                _ if is_used_as_name => reserved.help("choose another name"),
                Const => reserved.help("a constant is declared with `final`"),
                Identifier => reserved.help("a variable named `_` cannot be used"),
                _ => reserved.help("Java has no use for it, and it cannot be a name"),
            }
        })
    }

    /// A `;` or a closing delimiter that was left out.
    fn missing_end(self) -> Option<Diagnostic> {
        if self.failure.expected != Expected::MethodBody && lacks_final_semicolon(self.tokens, self.failure) {
            return Some(Diagnostic::error(self.gap(), "missing `;`").label("add `;` here"));
        }
        let Expected::Token(closer) = self.failure.expected else { return None };
        let opener = open_delimiter(self.tokens, self.failure).filter(|_| closer.is_closer())?;
        let is_cut_off = self.found().kind().is_closer() || matches!(self.found().kind(), Semicolon | End);
        (is_cut_off || self.tokens.partner(opener).is_none()).then(|| {
            Diagnostic::error(self.gap(), format!("missing `{}`", closer.spelling()))
                .label(format!("add `{}` here", closer.spelling()))
                .related(self.tokens.span(opener), "to close this")
        })
    }

    fn unexpected(self) -> Diagnostic {
        let found = self.found();
        let is_on_later_line =
            self.failure.at > self.failure.start && (self.tokens.list[found.index].starts_line || found.is(End));
        let diagnostic = if is_on_later_line {
            Diagnostic::error(
                self.gap(),
                format!("expected {} after {}", self.expectation(), self.describe(self.previous())),
            )
        } else if found.kind().is_closer()
            && self.tokens.partner(found.index).is_none()
            && self.failure.expected == Expected::Token(Semicolon)
        {
            Diagnostic::error(found.span(), format!("this {} has nothing to close", self.describe(found)))
        } else {
            Diagnostic::error(found.span(), format!("expected {}, found {}", self.expectation(), self.describe(found)))
        };
        Diagnostic { help: self.advice(), ..diagnostic }
    }

    fn expectation(self) -> String {
        let words = match self.failure.expected {
            Expected::Token(Identifier) => "a name",
            Expected::Token(End) => "the end",
            Expected::Token(kind) if kind.is_closer() && self.is_in_list() => {
                return format!("`,` or `{}`", kind.spelling());
            }
            Expected::Token(kind) => return format!("`{}`", kind.spelling()),
            Expected::Type => "a type",
            Expected::Expression => "an expression",
            Expected::Statement => "a statement",
            Expected::Member => "a field, a method or a class",
            Expected::MethodBody => "`{` or `;`",
            Expected::Class => "a class, an interface, an enum or a record",
            Expected::Case => "`case` or `default`",
            Expected::CatchOrFinally => "`catch` or `finally`",
            Expected::Other(words) => words,
        };
        words.to_owned()
    }

    /// Among arguments, parameters or an array's elements.
    fn is_in_list(self) -> bool {
        open_delimiter(self.tokens, self.failure).is_some_and(|opener| match self.tokens.kind(opener) {
            OpenParen => matches!(self.tokens.kind(opener.saturating_sub(1)), Identifier | This | Super),
            other => other == OpenBrace,
        })
    }

    fn describe(self, token: Lookahead) -> String {
        match (token.kind(), self.spelling(token)) {
            (End, _) => "the end of the file".to_owned(),
            (Literal, spelling) if spelling.starts_with('"') => "a string".to_owned(),
            (_, spelling) => format!("`{spelling}`"),
        }
    }

    fn advice(self) -> Option<String> {
        let (previous, found) = (self.previous(), self.found());
        let is_string = |token: Lookahead| token.is(Literal) && self.spelling(token).starts_with('"');
        let advice = match (previous.kind(), found.kind(), self.failure.expected) {
            (Assign, Less | Greater, _) => return Some(format!("the operator is written `{}=`", self.spelling(found))),
            (Equal | NotEqual, Assign, _) => "Java compares with `==` and `!=`",
            (Star, Star, _) => "for a power, use `Math.pow`",
            (Identifier, OpenBrace | Comma, Expected::Token(OpenBrace))
                if self.tokens.kind(previous.index.saturating_sub(1)) == Extends =>
            {
                "a class can extend only one class"
            }
            (If | While | For | Switch, _, Expected::Token(OpenParen)) => "what follows it stands in parentheses",
            (_, OpenBracket, _) if !found.after(1).is(CloseBracket) => {
                "an array's length goes after `new`, as in `int[] a = new int[10]`"
            }
            (_, Comma | CloseParen, Expected::Token(Identifier)) => {
                "each parameter has a type and a name, as in `int count`"
            }
            (_, _, Expected::Expression | Expected::Token(CloseParen)) if found.kind().primitive().is_some() => {
                "a type is written where a variable is declared, not where it is used"
            }
            (Identifier, Literal, _) | (Literal, Identifier | Literal, _)
                if is_string(previous) || is_string(found) =>
            {
                "join a string to a value with `+`"
            }
            _ => return self.misspelt_keyword(),
        };
        Some(advice.to_owned())
    }

    /// `pubic static void`, `Class A`, `whlie (x) {`, `elseif`.
    fn misspelt_keyword(self) -> Option<String> {
        let Failure { start, at, .. } = self.failure;
        let words = [start, at.saturating_sub(1), at, at.saturating_sub(2)].into_iter().filter(|&index| index >= start);
        words.filter_map(|index| self.tokens.name(index)).find_map(|word| {
            let keyword = match word.as_str() {
                "elseif" | "elif" | "elsif" => "else if",
                "foreach" => "for",
                // The names of classes, which only look like keywords.
                "Boolean" | "Byte" | "Short" | "Long" | "Float" | "Double" | "Void" | "Enum" => return None,
                other => {
                    nearest(other, Kind::KEYWORDS).filter(|near| near.len() > 4 || near.eq_ignore_ascii_case(other))?
                }
            };
            Some(format!("did you mean `{keyword}` for `{word}`?"))
        })
    }
}
