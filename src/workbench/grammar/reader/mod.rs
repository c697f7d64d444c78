//! Reads a grammar in the workbench's own notation, or as a book or a yacc file has it.
//!
//! The plain reading comes first: symbols stand apart, and whatever has no rule is a terminal. A file is read in
//! another way only if the plain reading is surely not meant, as when the "terminal" `aSb` has the nonterminal `S`
//! inside it. Where two readings make sense, the plain one stays and a warning names the other. So a stored file keeps
//! its meaning.
//!
//! The steps, for `S -> aSb | λ`:
//!
//! | module | what it does | result |
//! |---|---|---|
//! | [`lines`] | finds each rule's head and text | `S`, and `aSb \| λ` |
//! | [`punctuation`] | takes off comments and closing marks | |
//! | [`style`] | decides how symbols are divided, and whether this is EBNF | letters |
//! | [`lexer`] | divides the text into words | `aSb`, `\|`, `λ` |
//! | [`operators`], [`shorthands`] | finds EBNF's operators, the empty word, ranges | `aSb`, `\|`, ε |
//! | [`letters`] | divides the words into letters | `a`, `S`, `b`, `\|`, ε |
//! | [`doubts`] | warns of terminals that look like something else | |
//! | [`builder`] | numbers the symbols, and expands EBNF | the [`Grammar`] |
//!
//! [`yacc`] goes from the text to the words in one step.

mod builder;
mod directives;
mod doubts;
mod letters;
mod lexer;
mod lines;
mod names;
mod operators;
mod punctuation;
mod remarks;
mod shorthands;
mod style;
mod words;
mod yacc;

use ssm_source::{Diagnostic, Sources};

use super::properties::Lengths;
use super::{Grammar, START};
use crate::input::Input;
use crate::limits::Budget;
use crate::notation::{Division, Notation};
use crate::{Error, Result};
use directives::Directives;
pub use lexer::can_stand_bare;
pub use lines::{is_grammar, is_inline_grammar};
use names::Names;
use remarks::Remarks;
use style::Style;
use words::{Kind, Rule};

pub struct Reading {
    pub grammar: Grammar,
    /// How the text was read, in a line; `None` if it is in the plain notation.
    pub description: Option<String>,
    /// About what is legal but perhaps not meant.
    pub warnings: Vec<Diagnostic>,
}

pub fn read(input: Input, notation: Notation, budget: &Budget) -> Result<Reading> {
    let mut remarks = Remarks::default();
    let (rules, directives) = if notation.is_yacc || (notation.division.is_none() && lines::is_yacc(input)) {
        yacc::read(input, &mut remarks)?
    } else {
        read_rules(input, notation, &mut remarks, budget)?
    };
    if rules.is_empty() {
        return Err(input.here().error("this grammar has no rules").help(lines::RULE_FORM).into());
    }
    let grammar = builder::build(&rules, directives, budget)?;
    let (description, doubts) = remarks.finish();
    let doubts = doubts.into_iter().filter(|_| !notation.is_plain());
    Ok(Reading { description, warnings: doubts.chain(empty_language(&grammar, &rules)).collect(), grammar })
}

fn empty_language(grammar: &Grammar, rules: &[Rule]) -> Option<Diagnostic> {
    // A grammar that is too large to tell is left to the command.
    Lengths::new(grammar, &Budget::default()).ok().filter(|lengths| lengths.shortest[START].is_none())?;
    let start = rules.iter().map(|rule| &rule.head).find(|head| head.name == grammar.nonterminals[START])?;
    let warning = start.warning(format!("the language is empty: `{}` derives no sentence", start.name));
    Some(warning.help("no derivation gets rid of its nonterminals; a recursive rule needs an alternative that ends it"))
}

/// Whether `text` would be read in the plain notation if none were stated.
pub fn is_plain(text: &str) -> bool {
    let mut sources = Sources::new();
    let file = sources.add("", text.to_owned());
    let mut remarks = Remarks::default();
    let rules =
        Input::new(&sources, file).and_then(|it| read_rules(it, Notation::default(), &mut remarks, &Budget::default()));
    rules.is_ok() && remarks.finish().0.is_none()
}

fn read_rules<'a>(
    input: Input<'a>,
    notation: Notation,
    remarks: &mut Remarks,
    budget: &Budget,
) -> Result<(Vec<Rule<'a>>, Directives<'a>)> {
    let mut file = lines::read(input, budget)?;
    let names = Names::new(file.rules.iter().map(|rule| rule.head.name.as_str()), file.directives.token_names());
    if !notation.is_plain() {
        punctuation::remove(&mut file, &names, notation, remarks);
    }
    let style = Style::of(&file, &names, notation);
    let mut rules = file.words(&names, style.division);
    refuse_mistakes(&rules, std::mem::take(&mut file.mistakes))?;
    style.describe(&file, remarks);
    file.directives.mark_precedences(&mut rules)?;
    if !notation.is_plain() {
        shorthands::mark_bars(&mut rules, style, notation, remarks);
        if style.is_ebnf {
            operators::mark(&mut rules, &names, file.is_wirth() || notation.is_ebnf, remarks)?;
        }
        shorthands::mark_empty_words(&mut rules, &names, notation, remarks);
        shorthands::expand_ranges(&mut rules, &names, remarks);
        if style.division == Division::Letters {
            letters::divide(&mut rules, &names, remarks);
        }
        doubts::warn(&rules, &names, style, remarks);
    }
    Ok((rules, file.directives))
}

/// Reports the faulty lines, and the first faulty word of each rule, in the file's order.
fn refuse_mistakes(rules: &[Rule], mut mistakes: Vec<Diagnostic>) -> Result<()> {
    for rule in rules {
        mistakes.extend(rule.body.iter().find_map(|word| match &word.kind {
            Kind::Faulty(mistake) => Some(Diagnostic::clone(mistake)),
            _ => None,
        }));
    }
    mistakes.sort_by_key(|mistake| mistake.span.start);
    if mistakes.is_empty() { Ok(()) } else { Err(Error::Malformed(mistakes)) }
}
