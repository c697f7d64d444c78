//! Reads a grammar file. Lines are read first and symbols resolved afterwards, since a symbol is a nonterminal only if
//! some line, perhaps a later one, has a rule for it.

use indexmap::{IndexMap, IndexSet};
use ssm_source::Diagnostic;

use super::{Grammar, Pattern, Production, Symbol, Terminal, Vocabulary};
use crate::Result;
use crate::input::{Input, is_epsilon, is_space, read_lines};
use crate::limits::{Budget, GRAMMAR_SIZE, NAME_LENGTH, TERMINALS};
use crate::regular::regex::{self, read_escaped_character};
use crate::regular::thompson;

const ARROWS: [&str; 3] = ["->", "::=", "→"];

/// The grammar, and warnings about what is legal but probably not meant.
pub fn read(input: Input, budget: &Budget) -> Result<(Grammar, Vec<Diagnostic>)> {
    let mut reader = Reader::default();
    read_lines(
        input,
        |line| if line.text.starts_with('%') { reader.directive(line, budget) } else { reader.rule(line) },
    )?;
    if reader.productions.is_empty() {
        return Err(input.here().error("this grammar has no rules").help(RULE_FORM).into());
    }
    reader.resolve()
}

/// Tells a grammar from an automaton, which has a `start` line but may have an arrow for a label.
pub fn is_grammar(input: Input) -> bool {
    let has_start_line = input.lines().any(|line| line.text.starts_with("start ") && !has_arrow(line.text));
    !has_start_line && input.lines().any(|line| has_arrow(line.text))
}

fn has_arrow(text: &str) -> bool {
    ARROWS.iter().any(|arrow| text.contains(arrow))
}

const RULE_FORM: &str = "a rule is written `A -> x B \"+\" | ε`";

#[derive(Default)]
struct Reader<'a> {
    nonterminals: IndexSet<&'a str>,
    productions: Vec<(usize, Vec<Word<'a>>)>,
    /// The head of the rule that a line beginning with `|` continues.
    head: Option<usize>,
    tokens: IndexMap<String, (Input<'a>, Pattern)>,
    skipped: Vec<Pattern>,
    warnings: Vec<Diagnostic>,
}

struct Word<'a> {
    place: Input<'a>,
    name: String,
    is_quoted: bool,
}

impl<'a> Reader<'a> {
    /// rule → (symbol arrow | "|") symbol* ("|" symbol*)*
    fn rule(&mut self, mut rest: Input<'a>) -> Result<()> {
        let head = match self.head {
            Some(head) if rest.eat("|") => head,
            _ => self.head(&mut rest)?,
        };
        self.head = Some(head);
        let mut body = Vec::new();
        loop {
            rest.skip_spaces();
            if rest.text.starts_with("||") {
                let warning = Diagnostic::warning(rest.here().span(), "`||` is read as two bars with ε between them");
                self.warnings.push(warning.help("the terminal is written `\"||\"`"));
            }
            if rest.is_empty() || rest.text.starts_with('|') {
                GRAMMAR_SIZE.check(self.productions.len(), "the grammar")?;
                self.productions.push((head, std::mem::take(&mut body)));
                if !rest.eat("|") {
                    return Ok(());
                }
            } else {
                body.extend(Some(word(&mut rest)?).filter(|word| word.is_quoted || !is_epsilon(&word.name)));
            }
        }
    }

    fn head(&mut self, rest: &mut Input<'a>) -> Result<usize> {
        if starts_with_arrow(rest.text) || rest.text.starts_with('|') {
            return Err(rest.here().error("a rule begins with a nonterminal").help(RULE_FORM).into());
        }
        let head = word(rest)?;
        if head.is_quoted || is_epsilon(&head.name) {
            return Err(head.place.error("only a nonterminal can have a rule").help(RULE_FORM).into());
        }
        // Even if the line is faulty, those that continue it are not.
        let index = *self.head.insert(self.nonterminals.insert_full(head.place.text).0);
        rest.skip_spaces();
        rest.refuse_stray_character()?;
        if !ARROWS.iter().any(|arrow| rest.eat(arrow)) {
            return Err(rest.here().error(format!("expected `->` after `{}`", head.name)).help(RULE_FORM).into());
        }
        Ok(index)
    }

    /// directive → "%token" symbol regex | "%skip" regex
    fn directive(&mut self, mut rest: Input<'a>, budget: &Budget) -> Result<()> {
        let keyword = rest.take_word();
        rest.skip_spaces();
        let token = if keyword.text == "%token" && !rest.is_empty() { Some(word(&mut rest)?) } else { None };
        let source = rest.trimmed();
        if source.is_empty() || (token.is_none() && keyword.text != "%skip") {
            return Err(keyword.error("expected `%token NAME REGEX` or `%skip REGEX`").into());
        }
        let automaton = thompson::construct(&regex::read(source)?, budget)?;
        let pattern = Pattern { regex: source.text.to_owned(), automaton };
        let Some(token) = token else {
            self.skipped.push(pattern);
            return Ok(());
        };
        if pattern.automaton.accepts("", budget)? {
            return Err(source.error("a token cannot be empty, but this regex matches ε").into());
        }
        if let Some((earlier, _)) = self.tokens.insert(token.name, (token.place, pattern)) {
            return Err(token.place.error("this token is defined twice").related(earlier.span(), "first here").into());
        }
        Ok(())
    }

    fn resolve(mut self) -> Result<(Grammar, Vec<Diagnostic>)> {
        if let Some((place, _)) = self.tokens.values().find(|(place, _)| self.nonterminals.contains(place.text)) {
            return Err(place.error(format!("`{}` has a rule, so it cannot be a token", place.text)).into());
        }
        let mut terminals = IndexSet::new();
        let mut productions = Vec::new();
        for (head, words) in std::mem::take(&mut self.productions) {
            let body = words.iter().map(|word| self.symbol(word, &mut terminals)).collect();
            productions.push(Production { head, body });
        }
        terminals.extend(self.tokens.keys().cloned());
        TERMINALS.check(terminals.len(), "the grammar")?;
        let terminal = |name| Terminal { pattern: self.tokens.swap_remove(&name).map(|(_, pattern)| pattern), name };
        let vocabulary = Vocabulary { terminals: terminals.into_iter().map(terminal).collect(), skipped: self.skipped };
        let nonterminals = self.nonterminals.into_iter().map(str::to_owned).collect();
        let grammar = Grammar::new(vocabulary.finish(), nonterminals, productions);
        GRAMMAR_SIZE.check(grammar.size(), "the grammar")?;
        Ok((grammar, self.warnings))
    }

    fn symbol(&mut self, word: &Word, terminals: &mut IndexSet<String>) -> Symbol {
        if let Some(nonterminal) = self.nonterminals.get_index_of(word.name.as_str()).filter(|_| !word.is_quoted) {
            return Symbol::Nonterminal(nonterminal);
        }
        let (terminal, is_new) = terminals.insert_full(word.name.clone());
        if is_new && !word.is_quoted && !self.tokens.contains_key(&word.name) {
            let warning = Diagnostic::warning(word.place.span(), format!("`{}` is read as one terminal", word.name));
            self.warnings.extend(self.doubt_about(&word.name).map(|help| warning.help(help)));
        }
        Symbol::Terminal(terminal)
    }

    /// Books write `aSb` for three symbols, and other tools `epsilon` for none.
    fn doubt_about(&self, terminal: &str) -> Option<&'static str> {
        let mut capitals = terminal.matches(char::is_uppercase).peekable();
        if matches!(terminal, "epsilon" | "eps" | "λ" | "%empty") {
            Some("the empty string is written `ε`, or as nothing; quote this if it is a terminal")
        } else if capitals.peek().is_some() && capitals.all(|capital| self.nonterminals.contains(capital)) {
            Some("put spaces between symbols; quote this if it is a terminal")
        } else {
            None
        }
    }
}

fn starts_with_arrow(text: &str) -> bool {
    ARROWS.iter().any(|arrow| text.starts_with(arrow))
}

/// Whether a symbol without quotes ends where `rest` begins.
fn ends_bare_symbol(rest: &str) -> bool {
    rest.is_empty() || rest.starts_with(is_space) || rest.starts_with(['|', '"']) || starts_with_arrow(rest)
}

/// Whether `name`, without quotes, is read as the symbol of that name.
pub fn can_stand_bare(name: &str) -> bool {
    !name.is_empty()
        && !is_epsilon(name)
        && !name.starts_with('\'')
        && name.char_indices().all(|(offset, character)| {
            !ends_bare_symbol(&name[offset..]) && crate::input::stray_character(character).is_none()
        })
}

fn word<'a>(rest: &mut Input<'a>) -> Result<Word<'a>> {
    let start = *rest;
    // A lone apostrophe is a symbol like any other.
    let is_apostrophe_quote =
        rest.text.strip_prefix('\'').is_some_and(|after| after.starts_with(|next| !is_space(next)));
    if rest.text.starts_with('"') || is_apostrophe_quote {
        return quoted_word(rest);
    }
    while !ends_bare_symbol(rest.text) {
        rest.take_char();
    }
    let place = start.up_to(*rest);
    if place.is_empty() {
        let help = "each rule has a line of its own; as a terminal, this needs quotes";
        return Err(start.here().error("expected a symbol").help(help).into());
    }
    Ok(Word { place, name: place.checked_name()?.to_owned(), is_quoted: false })
}

fn quoted_word<'a>(rest: &mut Input<'a>) -> Result<Word<'a>> {
    let start = *rest;
    let quote = rest.take_char();
    let mut name = String::new();
    loop {
        let place = *rest;
        match rest.take_char() {
            None => return Err(start.here().error("this quote is never closed").into()),
            closing if closing == quote => break,
            Some('\\') => {
                let escaped = rest.take_char().and_then(|first| read_escaped_character(first, rest));
                let help = r"a backslash itself is written `\\`";
                name.push(escaped.ok_or_else(|| place.up_to(*rest).error("this is not an escape").help(help))?);
            }
            Some(character) => name.push(character),
        }
    }
    let place = start.up_to(*rest);
    match name.chars().count() {
        0 => Err(place.error("a terminal cannot be empty").help("the empty string is written `ε`").into()),
        length if length > NAME_LENGTH.maximum => Err(place.error(NAME_LENGTH.complaint("this terminal")).into()),
        _ => Ok(Word { place, name, is_quoted: true }),
    }
}
