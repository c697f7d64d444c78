//! A list of operators with precedence and associativity, and the unambiguous grammar that it stands for.
//!
//! In a file each line is one level, the loosest first: `left + -`, `right ^`, `nonassoc <` or `prefix -`.

pub mod shunting_yard;

use indexmap::{IndexMap, IndexSet};

use super::Result;
use super::grammar::{Grammar, Production, START, Symbol, Terminal, Vocabulary};
use super::input::{Input, read_lines};
use super::limits::TERMINALS;

pub const ARITHMETIC: &str = "left + -\nleft * / %\nprefix -\nright ^\n";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fixity {
    Left,
    Right,
    Nonassociative,
    Prefix,
}

const FIXITIES: [(&str, Fixity); 4] = [
    ("left", Fixity::Left),
    ("right", Fixity::Right),
    ("nonassoc", Fixity::Nonassociative),
    ("prefix", Fixity::Prefix),
];

/// The terminal that stands for any operand in the layered grammar.
const OPERAND: &str = "id";

#[derive(Default)]
pub struct Operators {
    levels: Vec<Fixity>,
    /// The level of each spelling, by whether it is used as a prefix.
    operators: IndexMap<(String, bool), usize>,
}

impl Operators {
    pub fn read(input: Input) -> Result<Operators> {
        let mut operators = Operators::default();
        read_lines(input, |line| operators.read_level(line))?;
        if operators.levels.is_empty() {
            return Err(input.here().error("this list has no operators").help("add a line such as `left + -`").into());
        }
        Ok(operators)
    }

    fn read_level(&mut self, mut rest: Input) -> Result<()> {
        let keyword = rest.take_word();
        let name = keyword.checked_name()?;
        let Some(&(_, fixity)) = FIXITIES.iter().find(|(known, _)| *known == name) else {
            let error = keyword.error("expected `left`, `right`, `nonassoc` or `prefix`");
            return Err(error.suggest(name, FIXITIES.map(|(known, _)| known)).into());
        };
        if rest.is_empty() {
            return Err(keyword.error(format!("expected operators after `{name}`")).into());
        }
        self.levels.push(fixity);
        for word in rest.words() {
            let spelling = word.checked_name()?;
            if spelling.contains(['(', ')']) || spelling == OPERAND {
                return Err(word.error(format!("`{spelling}` cannot be an operator")).into());
            }
            if self.operators.insert((spelling.to_owned(), fixity == Fixity::Prefix), self.levels.len() - 1).is_some() {
                return Err(word.error(format!("`{spelling}` is listed twice")).into());
            }
            TERMINALS.check(self.operators.len(), "the list of operators")?;
        }
        Ok(())
    }

    fn level(&self, spelling: &str, is_prefix: bool) -> Option<usize> {
        self.operators.get(&(spelling.to_owned(), is_prefix)).copied()
    }

    /// One nonterminal for each level, which recurs on the side to which its operators associate.
    pub fn layered_grammar(&self) -> Grammar {
        let mut terminals = IndexSet::new();
        let mut terminal = |name| Symbol::Terminal(terminals.insert_full(name).0);
        let mut productions = Vec::new();
        for (head, fixity) in self.levels.iter().enumerate() {
            let (same, tighter) = (Symbol::Nonterminal(head), Symbol::Nonterminal(head + 1));
            for ((spelling, _), _) in self.operators.iter().filter(|(_, level)| **level == head) {
                let operator = terminal(spelling.as_str());
                let body = match fixity {
                    Fixity::Left => vec![same, operator, tighter],
                    Fixity::Right => vec![tighter, operator, same],
                    Fixity::Nonassociative => vec![tighter, operator, tighter],
                    Fixity::Prefix => vec![operator, same],
                };
                productions.push(Production { head, body });
            }
            productions.push(Production { head, body: vec![tighter] });
        }
        let operands = [vec![terminal("("), Symbol::Nonterminal(START), terminal(")")], vec![terminal(OPERAND)]];
        productions.extend(operands.map(|body| Production { head: self.levels.len(), body }));
        let terminals = terminals.into_iter().map(|name| Terminal { name: name.to_owned(), pattern: None }).collect();
        let nonterminals = (0..=self.levels.len()).map(|level| format!("E{level}")).collect();
        Grammar::new(Vocabulary { terminals, ..Vocabulary::default() }.finish(), nonterminals, productions)
    }
}
