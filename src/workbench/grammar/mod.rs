//! Context-free grammars: reading, analysing and rewriting them.
//!
//! Terminals, nonterminals and productions are numbered in order of appearance. Nonterminal 0 is the start, and the
//! last terminal is the end marker. A rewritten grammar keeps its terminals, so one scanned sentence serves both.

pub mod editor;
pub mod left_factoring;
pub mod left_recursion;
pub mod normal_form;
pub mod precedence;
pub mod printer;
pub mod properties;
pub mod reader;
pub mod regular;
pub mod sentences;
pub mod sets;
pub mod terminal_set;

use std::rc::Rc;

use super::regular::Automaton;
use precedence::Precedences;
pub use terminal_set::TerminalSet;

#[derive(Clone, Debug)]
pub struct Grammar {
    pub vocabulary: Rc<Vocabulary>,
    pub nonterminals: Vec<String>,
    pub productions: Vec<Production>,
    /// The productions of each nonterminal.
    pub alternatives: Vec<Vec<usize>>,
    /// Only the LR parsers heed these, and a rewritten grammar has none.
    pub precedences: Precedences,
}

/// What a sentence's text is made of.
#[derive(Debug, Default)]
pub struct Vocabulary {
    pub terminals: Vec<Terminal>,
    /// What may stand between tokens besides spaces, such as comments.
    pub skipped: Vec<Pattern>,
    /// Further spellings of terminals, such as `+` for `PLUS`.
    pub aliases: Vec<(String, usize)>,
}

#[derive(Debug)]
pub struct Terminal {
    pub name: String,
    /// Without one, the terminal is spelled as its name.
    pub pattern: Option<Pattern>,
}

#[derive(Clone, Debug)]
pub struct Pattern {
    pub regex: String,
    pub automaton: Automaton,
}

#[derive(Clone, Debug)]
pub struct Production {
    pub head: usize,
    pub body: Vec<Symbol>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Symbol {
    Terminal(usize),
    Nonterminal(usize),
}

pub const START: usize = 0;

impl Symbol {
    pub fn terminal(self) -> Option<usize> {
        if let Symbol::Terminal(terminal) = self { Some(terminal) } else { None }
    }

    pub fn nonterminal(self) -> Option<usize> {
        if let Symbol::Nonterminal(nonterminal) = self { Some(nonterminal) } else { None }
    }
}

impl Vocabulary {
    /// Adds the end marker: `$`, unless the grammar uses that itself.
    pub fn finish(mut self) -> Rc<Vocabulary> {
        let mut name = String::from("$");
        while self.terminals.iter().any(|terminal| terminal.name == name) {
            name.push('$');
        }
        self.terminals.push(Terminal { name, pattern: None });
        Rc::new(self)
    }
}

impl Grammar {
    pub fn new(vocabulary: Rc<Vocabulary>, nonterminals: Vec<String>, productions: Vec<Production>) -> Grammar {
        let mut alternatives = vec![Vec::new(); nonterminals.len()];
        productions.iter().enumerate().for_each(|(index, production)| alternatives[production.head].push(index));
        Grammar { vocabulary, nonterminals, productions, alternatives, precedences: Precedences::default() }
    }

    /// The end marker, which is also the number of the other terminals.
    pub fn end(&self) -> usize {
        self.vocabulary.terminals.len() - 1
    }

    pub fn terminal_name(&self, terminal: usize) -> &str {
        &self.vocabulary.terminals[terminal].name
    }

    pub fn terminal_names(&self, terminals: impl IntoIterator<Item = usize>) -> Vec<&str> {
        terminals.into_iter().map(|terminal| self.terminal_name(terminal)).collect()
    }

    /// Never the end marker.
    pub fn terminal_named(&self, name: &str) -> Option<usize> {
        (0..self.end()).find(|&terminal| self.terminal_name(terminal) == name)
    }

    pub fn body(&self, production: usize) -> &[Symbol] {
        &self.productions[production].body
    }

    pub fn bodies_of(&self, nonterminal: usize) -> impl Iterator<Item = &[Symbol]> {
        self.alternatives[nonterminal].iter().map(|&production| self.body(production))
    }

    /// The number of symbols in all productions, heads included.
    pub fn size(&self) -> usize {
        self.productions.iter().map(|production| 1 + production.body.len()).sum()
    }
}
