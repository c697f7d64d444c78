//! How a grammar's symbols, productions and items are written, in tables and in a file that can be read again.

use rustc_hash::FxHashSet;
use unicode_width::UnicodeWidthStr;

use super::reader::can_stand_bare;
use super::{Grammar, Symbol, TerminalSet};
use crate::input::visible;
use crate::output::{joined, set_of, string_of};

pub struct Notation<'a> {
    pub grammar: &'a Grammar,
    /// Quoted where they could be taken for something else.
    terminals: Vec<String>,
}

impl<'a> Notation<'a> {
    pub fn new(grammar: &'a Grammar) -> Notation<'a> {
        let nonterminals: FxHashSet<&str> = grammar.nonterminals.iter().map(String::as_str).collect();
        let spell = |name: &str| {
            if can_stand_bare(name) && !nonterminals.contains(name) && !matches!(name, "," | "{" | "}" | "•" | "∅")
            {
                name.to_owned()
            } else {
                format!("\"{}\"", visible(&name.replace('\\', "\\\\").replace('"', "\\\"")))
            }
        };
        Notation { grammar, terminals: grammar.vocabulary.terminals.iter().map(|it| spell(&it.name)).collect() }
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

    pub fn file(&self) -> String {
        let width = self.grammar.nonterminals.iter().map(|name| name.width()).max().unwrap_or(0);
        let mut text = String::new();
        for (nonterminal, name) in self.grammar.nonterminals.iter().enumerate() {
            let bodies = self.alternatives(nonterminal);
            // A rule with no alternatives cannot be written, but `A -> A` derives just as little.
            let bodies = if bodies.is_empty() { name } else { &bodies };
            text += &format!("{name}{} -> {bodies}\n", " ".repeat(width - name.width()));
        }
        for (terminal, name) in self.grammar.vocabulary.terminals.iter().zip(&self.terminals) {
            text.extend(terminal.pattern.iter().map(|pattern| format!("%token {name} {}\n", pattern.regex)));
        }
        text.extend(self.grammar.vocabulary.skipped.iter().map(|pattern| format!("%skip {}\n", pattern.regex)));
        text
    }
}
