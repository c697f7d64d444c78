//! Makes a grammar of rules whose words have their kinds. It numbers the symbols, and expands EBNF:
//!
//! ```text
//! List -> item ("," item)* ";"?      List   -> item List_1 List_2
//!                                    List_1 -> "," item List_1 | ε
//!                                    List_2 -> ";" | ε
//! ```
//!
//! A repetition recurs on the right, so that the result is LL(1) if the EBNF is.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxHashMap, FxHashSet};

use super::directives::{self, Directives};
use super::words::{Kind, Rule, Word, all_words};
use crate::Result;
use crate::grammar::{Grammar, Production, Symbol, Terminal, Vocabulary};
use crate::limits::{Budget, GRAMMAR_SIZE, TERMINALS};

type Body = Vec<Symbol>;

pub fn build<'a>(rules: &[Rule<'a>], directives: Directives<'a>, budget: &Budget) -> Result<Grammar> {
    let mut nonterminals: IndexSet<String> = rules.iter().map(|rule| rule.head.name.clone()).collect();
    if let Some((place, _)) = directives.tokens.values().find(|(place, _)| nonterminals.contains(place.text)) {
        return Err(place.error(format!("`{}` has a rule, so it cannot be a token", place.text)).into());
    }
    if let Some(start) = &directives.start {
        let lacking = || start.place.error(format!("`{}` has no rule", start.name)).suggest(&start.name, &nonterminals);
        nonterminals.move_index(nonterminals.get_index_of(&start.name).ok_or_else(lacking)?, 0);
    }
    let taken = all_words(rules).map(|word| word.name.as_str()).collect();
    let (terminals, productions, helpers, serials, size) = Default::default();
    let mut builder =
        Builder { directives, nonterminals, terminals, productions, helpers, taken, serials, size, budget };
    rules.iter().try_for_each(|rule| builder.rule(rule))?;
    builder.finish()
}

/// How often a group's alternatives occur.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Count {
    Once,
    Optional,
    Any,
}

struct Builder<'r, 'a> {
    directives: Directives<'a>,
    nonterminals: IndexSet<String>,
    terminals: IndexSet<String>,
    productions: Vec<Production>,
    /// The nonterminal made for each group. Equal groups share one, since two would conflict in an LR parser.
    helpers: IndexMap<(Count, Vec<Body>), usize>,
    /// The names that a helper cannot have, besides the nonterminals'.
    taken: FxHashSet<&'r str>,
    /// How many helpers have been named after each head.
    serials: FxHashMap<usize, usize>,
    size: usize,
    budget: &'r Budget,
}

/// The alternatives of a rule or group that is being read.
#[derive(Default)]
struct Group {
    finished: Vec<Body>,
    /// The parts of the last alternative, each of which an operator could still apply to.
    parts: Vec<Vec<Body>>,
}

impl<'a> Builder<'_, 'a> {
    /// Keeps the open groups on a stack, so that deep nesting needs no recursion.
    fn rule(&mut self, rule: &Rule<'a>) -> Result<()> {
        let head = self.nonterminals.insert_full(rule.head.name.clone()).0;
        let (mut group, mut outer) = (Group::default(), Vec::<Group>::new());
        for word in &rule.body {
            match (&word.kind, word.name.as_str()) {
                (Kind::Empty, _) => group.parts.push(vec![Vec::new()]),
                (Kind::Bar, _) => self.end_alternative(head, &mut group)?,
                (Kind::Precedence, _) => {
                    let production = self.productions.len() + outer.first().unwrap_or(&group).finished.len();
                    let name = self.directives.terminal_name(word).to_owned();
                    if !self.directives.precedences.assign(production, name) {
                        return Err(word.place.error(format!("`{}` has no precedence", word.name)).into());
                    }
                }
                (Kind::Operator, "(" | "[" | "{") => outer.push(std::mem::take(&mut group)),
                (Kind::Operator, operator) => {
                    let operand = if "*+?".contains(operator) {
                        group.parts.pop().unwrap_or_default()
                    } else {
                        self.end_alternative(head, &mut group)?;
                        std::mem::replace(&mut group, outer.pop().unwrap_or_default()).finished
                    };
                    group.parts.push(self.apply(head, operator, operand)?);
                }
                _ => group.parts.push(vec![vec![self.symbol(word)?]]),
            }
        }
        self.end_alternative(head, &mut group)?;
        self.productions.extend(group.finished.into_iter().map(|body| Production { head, body }));
        Ok(())
    }

    fn end_alternative(&mut self, head: usize, group: &mut Group) -> Result<()> {
        let parts = std::mem::take(&mut group.parts).into_iter().map(|part| self.sequence(head, part));
        let body = parts.collect::<Result<Vec<_>>>()?.concat();
        self.budget.spend(body.len(), "reading the grammar")?;
        group.finished.push(body);
        GRAMMAR_SIZE.check(self.productions.len() + group.finished.len(), "the grammar")
    }

    fn apply(&mut self, head: usize, operator: &str, operand: Vec<Body>) -> Result<Vec<Body>> {
        Ok(match operator {
            ")" => operand,
            "?" | "]" => vec![vec![self.helper(head, Count::Optional, operand)?]],
            "*" | "}" => vec![vec![self.helper(head, Count::Any, operand)?]],
            _ => {
                let mut once = self.sequence(head, operand.clone())?;
                once.push(self.helper(head, Count::Any, operand)?);
                vec![once]
            }
        })
    }

    /// Symbols that derive what the alternatives do.
    fn sequence(&mut self, head: usize, mut alternatives: Vec<Body>) -> Result<Body> {
        if alternatives.len() > 1 {
            return Ok(vec![self.helper(head, Count::Once, alternatives)?]);
        }
        Ok(alternatives.pop().unwrap_or_default())
    }

    fn helper(&mut self, head: usize, count: Count, mut alternatives: Vec<Body>) -> Result<Symbol> {
        alternatives.retain(|body| count == Count::Once || !body.is_empty());
        let key = (count, alternatives);
        if let Some(&known) = self.helpers.get(&key) {
            return Ok(Symbol::Nonterminal(known));
        }
        self.size += key.1.iter().map(|body| 1 + body.len()).sum::<usize>();
        GRAMMAR_SIZE.check(self.size, "the grammar")?;
        let stem = self.nonterminals[head].clone();
        let (stem, closer) = stem.split_at(stem.strip_suffix(['>', '⟩']).map_or(stem.len(), str::len));
        let serial = self.serials.entry(head).or_default();
        loop {
            *serial += 1;
            let name = format!("{stem}_{serial}{closer}");
            if !self.taken.contains(name.as_str()) && self.nonterminals.insert(name) {
                self.helpers.insert(key, self.nonterminals.len() - 1);
                return Ok(Symbol::Nonterminal(self.nonterminals.len() - 1));
            }
        }
    }

    fn symbol(&mut self, word: &Word<'a>) -> Result<Symbol> {
        if word.kind == Kind::Nonterminal || (word.is_bare() && self.nonterminals.contains(&word.name)) {
            return Ok(Symbol::Nonterminal(self.nonterminals.insert_full(word.name.clone()).0));
        }
        if word.kind == Kind::Class && !self.directives.tokens.contains_key(&word.name) {
            self.directives
                .tokens
                .insert(word.name.clone(), (word.place, directives::pattern(word.place, self.budget)?));
        }
        Ok(Symbol::Terminal(self.terminals.insert_full(self.directives.terminal_name(word).to_owned()).0))
    }

    fn finish(mut self) -> Result<Grammar> {
        for ((count, alternatives), head) in self.helpers {
            let again = (count == Count::Any).then_some(Symbol::Nonterminal(head));
            let bodies = alternatives.into_iter().map(|body| body.into_iter().chain(again).collect());
            let bodies = bodies.chain((count != Count::Once).then(Vec::new));
            self.productions.extend(bodies.map(|body| Production { head, body }));
        }
        let Directives { mut tokens, skipped, precedences, aliases, .. } = self.directives;
        self.terminals.extend(tokens.keys().cloned());
        TERMINALS.check(self.terminals.len(), "the grammar")?;
        let number = |(alias, name): (String, String)| Some((alias, self.terminals.get_index_of(&name)?));
        let aliases = aliases.into_iter().filter_map(number).collect();
        let terminal = |name| Terminal { pattern: tokens.swap_remove(&name).map(|(_, pattern)| pattern), name };
        let vocabulary = Vocabulary { terminals: self.terminals.into_iter().map(terminal).collect(), skipped, aliases };
        let nonterminals = self.nonterminals.into_iter().collect();
        let grammar = Grammar { precedences, ..Grammar::new(vocabulary.finish(), nonterminals, self.productions) };
        GRAMMAR_SIZE.check(grammar.size(), "the grammar")?;
        Ok(grammar)
    }
}
