//! Reads the grammar in a yacc, bison or Happy file: its rules, precedences and start symbol. All code is skipped.

use rustc_hash::FxHashSet;
use ssm_source::{Diagnostic, MAX_SHOWN};

use super::directives::Directives;
use super::lexer::quoted_word;
use super::remarks::Remarks;
use super::words::{Kind, Rule, Word, all_words};
use crate::Result;
use crate::grammar::precedence::Associativity;
use crate::input::Input;

pub fn read<'a>(input: Input<'a>, remarks: &mut Remarks) -> Result<(Vec<Rule<'a>>, Directives<'a>)> {
    let mut reader = Reader { tokens: tokens(input)?, ..Reader::default() };
    reader.file(remarks)?;
    remarks.say("yacc, with its actions skipped");
    warn_of_undeclared(&reader.rules, &reader.declared, remarks);
    Ok((reader.rules, reader.directives))
}

/// An excerpt declares nothing, so a name in capitals is taken to be a token.
fn warn_of_undeclared(rules: &[Rule], tokens: &[String], remarks: &mut Remarks) {
    let heads = || rules.iter().map(|rule| rule.head.name.as_str());
    let mut known: FxHashSet<&str> = heads().chain(tokens.iter().map(String::as_str)).chain(["error"]).collect();
    let is_lower_case = |word: &&Word| word.is_bare() && word.name.contains(char::is_lowercase);
    for word in all_words(rules).filter(is_lower_case).filter(|word| known.insert(&word.name)).take(MAX_SHOWN) {
        let warning = word.warning(format!("`{}` has no rule and no `%token`, so it is read as a terminal", word.name));
        remarks.warn(warning.suggest(&word.name, heads()));
    }
}

/// The words up to the second `%%`. An action is the one word `{`, and a sign is an `Operator`.
fn tokens(mut rest: Input) -> Result<Vec<Word>> {
    let (mut tokens, mut sections) = (Vec::new(), 0);
    let is_in_name = |character: char| character.is_alphanumeric() || "_.-".contains(character);
    loop {
        rest.skip_spaces();
        let start = rest;
        let Some(first) = rest.peek() else { return Ok(tokens) };
        if skip_comment(&mut rest)? {
            continue;
        }
        if rest.eat("--") {
            rest.take_while(|character| character != '\n');
        } else if rest.text.strip_prefix("::").is_some_and(|after| after.trim_start().starts_with('{')) {
            rest.take(2);
            // Happy's `name :: { Type }` is followed by the rule, with or without its name.
            rest.skip_spaces();
            skip_code(&mut rest)?;
            rest.skip_spaces();
            tokens.pop_if(|_| !rest.text.starts_with(':'));
        } else if rest.eat("%%") {
            sections += 1;
            if sections == 2 {
                return Ok(tokens);
            }
            tokens.push(Word::new(start.up_to(rest), Kind::Operator));
        } else if rest.eat("%{") {
            skip_past(&mut rest, "%}", start)?;
        } else if first == '{' {
            skip_code(&mut rest)?;
            tokens.push(Word::new(start.here(), Kind::Operator));
        } else if first == '<' || first == '[' {
            skip_annotation(&mut rest)?;
        } else if first == '"' || first == '\'' {
            tokens.push(quoted_word(&mut rest));
        } else if first == '%' || first.is_alphanumeric() || first == '_' {
            rest.take_char();
            rest.take_while(is_in_name);
            let word = Word::bare(start.up_to(rest));
            tokens.push(if first == '%' { Word { kind: Kind::Operator, ..word } } else { word });
        } else {
            rest.refuse_stray_character()?;
            tokens.push(Word::new(rest.take(first.len_utf8()), if first == '|' { Kind::Bar } else { Kind::Operator }));
        }
    }
}

fn skip_comment(rest: &mut Input) -> Result<bool> {
    let start = *rest;
    if rest.eat("/*") {
        skip_past(rest, "*/", start)?;
    } else if rest.eat("//") {
        rest.take_while(|character| character != '\n');
    }
    Ok(rest.text.len() < start.text.len())
}

fn skip_past(rest: &mut Input, closer: &str, opening: Input) -> Result<()> {
    let length = rest.text.find(closer).ok_or_else(|| opening.here().error(format!("no `{closer}` closes this")))?;
    rest.take(length + closer.len());
    Ok(())
}

/// A type such as `<vector<int>>`, or a name for use in actions, such as `[left]`.
fn skip_annotation(rest: &mut Input) -> Result<()> {
    let opening = rest.here();
    let mut depth = 0;
    loop {
        match rest.take_char() {
            Some('<' | '[') => depth += 1,
            Some('>' | ']') if depth == 1 => return Ok(()),
            Some('>' | ']') => depth -= 1,
            None | Some('\n') => return Err(unquoted(opening).into()),
            Some(_) => {}
        }
    }
}

/// A brace in a string, a character or a comment does not count.
fn skip_code(rest: &mut Input) -> Result<()> {
    let opening = rest.here();
    let mut depth = 0;
    loop {
        if skip_comment(rest)? {
            continue;
        }
        match rest.take_char().ok_or_else(|| opening.error("no `}` closes this"))? {
            '{' => depth += 1,
            '}' if depth == 1 => return Ok(()),
            '}' => depth -= 1,
            // In Haskell's `x'` and Rust's `'a`, an apostrophe opens nothing.
            '\'' if !rest.text.starts_with('\\') && rest.text.chars().nth(1) != Some('\'') => {}
            quote @ ('"' | '\'') => {
                while let Some(inside) = rest.take_char().filter(|&inside| inside != quote && inside != '\n') {
                    if inside == '\\' {
                        rest.take_char();
                    }
                }
            }
            _ => {}
        }
    }
}

fn unquoted(sign: Input) -> Diagnostic {
    sign.error(format!("`{}` cannot stand here", sign.text))
        .help("in a yacc file, a sign that is a terminal needs quotes")
}

#[derive(Default)]
struct Reader<'a> {
    tokens: Vec<Word<'a>>,
    position: usize,
    rules: Vec<Rule<'a>>,
    directives: Directives<'a>,
    /// The names that some declaration mentions.
    declared: Vec<String>,
}

impl<'a> Reader<'a> {
    fn is_at(&self, distance: usize, sign: &str) -> bool {
        self.tokens.get(self.position + distance).is_some_and(|it| it.kind == Kind::Operator && it.name == sign)
    }

    /// A rule needs no closing `;`, so it is the next `name :` that ends it.
    fn is_at_rule(&self) -> bool {
        self.tokens.get(self.position).is_some_and(Word::is_bare) && self.is_at(1, ":")
    }

    fn next_if(&mut self, is_wanted: impl Fn(&Word) -> bool) -> Option<Word<'a>> {
        let token = self.tokens.get(self.position).filter(|token| is_wanted(token) && !self.is_at_rule())?.clone();
        self.position += 1;
        Some(token)
    }

    /// file → (declaration | rule | code | "%%" | ";")*
    fn file(&mut self, remarks: &mut Remarks) -> Result<()> {
        while let Some(token) = self.tokens.get(self.position).cloned() {
            if self.is_at_rule() {
                self.position += 2;
                let body = self.alternatives(remarks)?;
                self.rules.push(Rule { head: token, body });
                continue;
            }
            self.position += 1;
            match (token.kind, token.name.as_str()) {
                (Kind::Operator, "%%" | ";" | "{") => {}
                (Kind::Operator, keyword) if keyword.starts_with('%') => self.declaration(keyword)?,
                (Kind::Faulty(mistake), _) => return Err((*mistake).into()),
                _ => return Err(token.place.error("expected a rule such as `name : x '+' y ;`").into()),
            }
        }
        Ok(())
    }

    /// declaration → keyword argument*
    fn declaration(&mut self, keyword: &str) -> Result<()> {
        let is_argument = |word: &Word| word.kind != Kind::Operator || !word.name.starts_with(['%', ';']);
        let mut symbols: Vec<_> = std::iter::from_fn(|| self.next_if(is_argument)).collect();
        // A number after a token is its code.
        symbols
            .retain(|word| word.kind == Kind::Quoted || (word.is_bare() && !word.name.starts_with(char::is_numeric)));
        self.declared.extend(symbols.iter().filter(|_| keyword != "%type").map(|word| word.name.clone()));
        match (keyword, Associativity::named(keyword)) {
            (_, Some(associativity)) => self.directives.add_level(associativity, &symbols)?,
            ("%start", _) => self.directives.start = symbols.into_iter().next(),
            ("%token", _) => {
                let aliases = symbols.windows(2).filter(|two| two[0].is_bare() && two[1].place.text.starts_with('"'));
                self.directives.aliases.extend(aliases.map(|two| (two[1].name.clone(), two[0].name.clone())));
            }
            _ => {}
        }
        Ok(())
    }

    /// alternatives → (symbol | action | "|" | "%empty" | "%prec" symbol)*
    fn alternatives(&mut self, remarks: &mut Remarks) -> Result<Vec<Word<'a>>> {
        let (mut body, mut action) = (Vec::new(), None::<Word>);
        while let Some(token) = self.next_if(|word| word.kind != Kind::Operator || !matches!(&*word.name, ";" | "%%")) {
            match (&token.kind, token.name.as_str()) {
                (Kind::Faulty(mistake), _) => return Err(Diagnostic::clone(mistake).into()),
                (Kind::Operator, "{") => action = Some(token),
                (Kind::Operator, "%empty" | "%merge") => {}
                (Kind::Operator, "%dprec" | "%expect" | "%expect-rr") => _ = self.next_if(|word| word.is_bare()),
                (Kind::Operator, "%prec") => {
                    let name = self.next_if(|word| matches!(word.kind, Kind::Bare | Kind::Quoted));
                    let name = name.ok_or_else(|| token.place.error("expected a name after `%prec`"))?;
                    body.push(Word { kind: Kind::Precedence, ..name });
                }
                (Kind::Operator, _) => return Err(unquoted(token.place).into()),
                _ => {
                    if let Some(action) = action.take().filter(|_| !token.is_bar()) {
                        let warning = action.warning("an action inside a rule is skipped");
                        remarks
                            .warn(warning.help("yacc makes an empty rule of it, which can add states and conflicts"));
                    }
                    body.push(token);
                }
            }
        }
        Ok(body)
    }
}
