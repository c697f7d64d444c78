//! How a grammar's symbols, productions and items are written, in tables and in a file that can be read again.

use rustc_hash::FxHashSet;
use unicode_width::UnicodeWidthStr;

use super::precedence::Associativity;
use super::reader::{self, can_stand_bare};
use super::{Grammar, Symbol, TerminalSet};
use crate::input::visible;
use crate::output::{joined, set_of, string_of};

pub struct Printer<'a> {
    pub grammar: &'a Grammar,
    /// Quoted where they could be taken for something else.
    terminals: Vec<String>,
}

impl<'a> Printer<'a> {
    pub fn new(grammar: &'a Grammar) -> Printer<'a> {
        let nonterminals: FxHashSet<&str> = grammar.nonterminals.iter().map(String::as_str).collect();
        let spell = |name: &str| {
            if can_stand_bare(name) && !nonterminals.contains(name) && !matches!(name, "," | "{" | "}" | "•" | "∅")
            {
                name.to_owned()
            } else {
                quoted(name)
            }
        };
        Printer { grammar, terminals: grammar.vocabulary.terminals.iter().map(|it| spell(&it.name)).collect() }
    }

    pub fn terminal(&self, terminal: usize) -> &str {
        &self.terminals[terminal]
    }

    pub fn nonterminal(&self, nonterminal: usize) -> &str {
        &self.grammar.nonterminals[nonterminal]
    }

    pub fn symbol(&self, symbol: Symbol) -> &str {
        match symbol {
            Symbol::Terminal(terminal) => self.terminal(terminal),
            Symbol::Nonterminal(nonterminal) => self.nonterminal(nonterminal),
        }
    }

    pub fn symbols(&self, symbols: &[Symbol]) -> String {
        string_of(symbols.iter().map(|&symbol| self.symbol(symbol)))
    }

    pub fn sentence(&self, terminals: &[usize]) -> String {
        string_of(terminals.iter().map(|&terminal| self.terminal(terminal)))
    }

    pub fn set(&self, set: &TerminalSet) -> String {
        set_of(set.iter().map(|terminal| self.terminal(terminal)))
    }

    pub fn head(&self, production: usize) -> &str {
        self.nonterminal(self.grammar.productions[production].head)
    }

    /// `A → x B`
    pub fn production(&self, production: usize) -> String {
        format!("{} → {}", self.head(production), self.symbols(self.grammar.body(production)))
    }

    /// `A → x • B`
    pub fn item(&self, production: usize, dot: usize) -> String {
        let mut parts: Vec<_> = self.grammar.body(production).iter().map(|&symbol| self.symbol(symbol)).collect();
        parts.insert(dot, "•");
        format!("{} → {}", self.head(production), parts.join(" "))
    }

    /// `x B | ε`
    pub fn alternatives(&self, nonterminal: usize) -> String {
        joined(self.grammar.bodies_of(nonterminal).map(|body| self.symbols(body)), " | ")
    }

    /// A file that is read back as this grammar. If a terminal such as `aSb` or `eps` would be taken for something
    /// else, all terminals are quoted.
    pub fn file(&self) -> String {
        let file = self.file_as_spelled();
        if reader::is_plain(&file) {
            return file;
        }
        let terminals = self.grammar.vocabulary.terminals.iter().map(|terminal| quoted(&terminal.name)).collect();
        Printer { grammar: self.grammar, terminals }.file_as_spelled()
    }

    fn file_as_spelled(&self) -> String {
        let Grammar { nonterminals, vocabulary, precedences, .. } = self.grammar;
        let operator = |name: &str| if can_stand_bare(name) { name.to_owned() } else { quoted(name) };
        let level = |(associativity, operators): (Associativity, Vec<&str>)| {
            format!("{} {}\n", associativity.keyword(), joined(operators.into_iter().map(operator), " "))
        };
        let mut text: String = precedences.levels().into_iter().map(level).collect();
        let alternative = |&production: &usize| {
            let precedence = precedences.assigned(production).map(|name| format!(" %prec {}", operator(name)));
            self.symbols(self.grammar.body(production)) + &precedence.unwrap_or_default()
        };
        let width = nonterminals.iter().map(|name| name.width()).max().unwrap_or(0);
        for (name, alternatives) in nonterminals.iter().zip(&self.grammar.alternatives) {
            // A rule with no alternatives cannot be written, so `A -> A`, which also derives nothing, stands for it.
            let bodies = if alternatives.is_empty() {
                name.clone()
            } else {
                joined(alternatives.iter().map(alternative), " | ")
            };
            text += &format!("{name}{} -> {bodies}\n", " ".repeat(width - name.width()));
        }
        for (terminal, name) in vocabulary.terminals.iter().zip(&self.terminals) {
            text.extend(terminal.pattern.iter().map(|pattern| format!("%token {name} {}\n", pattern.regex)));
        }
        text.extend(vocabulary.skipped.iter().map(|pattern| format!("%skip {}\n", pattern.regex)));
        text
    }
}

fn quoted(name: &str) -> String {
    format!("\"{}\"", visible(&name.replace('\\', "\\\\").replace('"', "\\\"")))
}
