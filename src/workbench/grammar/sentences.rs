//! A grammar's sentences, one length at a time. Ambiguity and equivalence are undecidable, so both are tested on these.
//!
//! For each nonterminal and length it tabulates the strings derived, and whether by one tree or by more. To examine the
//! sentences of length n, a nonterminal needs only its strings up to n less its shortest context. Each n therefore adds
//! one length to each nonterminal; ε- and unit productions make those depend on each other, so they are iterated.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::properties::Lengths;
use super::{Grammar, START, Symbol};
use crate::Result;
use crate::limits::{ALLOCATION, Budget};

const TASK: &str = "the search through the sentences";

/// Each string, and whether it has several trees.
type Strings = IndexMap<Vec<usize>, bool, FxBuildHasher>;

pub struct Sentences<'a> {
    pub grammar: &'a Grammar,
    lengths: Lengths,
    /// By nonterminal and length.
    strings: Vec<Vec<Strings>>,
    /// The number of sentences of each length examined so far.
    pub counts: Vec<usize>,
    budget: &'a Budget,
}

impl<'a> Sentences<'a> {
    pub fn new(grammar: &'a Grammar, budget: &'a Budget) -> Result<Sentences<'a>> {
        let strings = vec![Vec::new(); grammar.nonterminals.len()];
        Ok(Sentences { grammar, lengths: Lengths::new(grammar, budget)?, strings, counts: Vec::new(), budget })
    }

    /// A shortest ambiguous sentence, if one has at most `max_length` terminals.
    pub fn shortest_ambiguous(&mut self, max_length: usize) -> Result<Option<Vec<usize>>> {
        for _ in 0..=max_length {
            self.advance()?;
            if let Some((sentence, _)) = self.latest().filter(|&(_, is_ambiguous)| is_ambiguous).min() {
                return Ok(Some(sentence.to_vec()));
            }
        }
        Ok(None)
    }

    /// Finds the sentences of the next length, beginning with 0.
    pub fn advance(&mut self) -> Result<()> {
        self.tabulate(self.counts.len())?;
        self.counts.push(self.latest().count());
        Ok(())
    }

    /// The sentences that were found last, each with whether it has several trees.
    pub fn latest(&self) -> impl Iterator<Item = (&[usize], bool)> {
        self.strings[START].last().into_iter().flatten().map(|(sentence, &is_ambiguous)| (&sentence[..], is_ambiguous))
    }

    pub fn has_latest(&self, sentence: &[usize]) -> bool {
        self.strings[START].last().is_some_and(|sentences| sentences.contains_key(sentence))
    }

    fn tabulate(&mut self, sentence_length: usize) -> Result<()> {
        self.budget.spend(2 * ALLOCATION * self.strings.len(), TASK)?;
        let is_needed =
            |nonterminal: &usize| self.lengths.context[*nonterminal].is_some_and(|it| it <= sentence_length);
        // Grammars are mostly written from the top down, so the reverse order needs the fewest rounds.
        let needed: Vec<usize> = (0..self.strings.len()).rev().filter(is_needed).collect();
        needed.iter().for_each(|&nonterminal| self.strings[nonterminal].push(Strings::default()));
        loop {
            let mut has_changed = false;
            for &nonterminal in &needed {
                let length = self.strings[nonterminal].len() - 1;
                let mut strings = Strings::default();
                for body in self.grammar.bodies_of(nonterminal) {
                    self.derive(body, length)?.into_iter().for_each(|(string, many)| add(&mut strings, string, many));
                }
                has_changed |= strings != self.strings[nonterminal][length];
                self.strings[nonterminal][length] = strings;
            }
            if !has_changed {
                return Ok(());
            }
        }
    }

    /// The strings of exactly `length` that `body` derives, as far as the table knows.
    fn derive(&self, body: &[Symbol], length: usize) -> Result<Strings> {
        self.budget.spend(ALLOCATION + body.len(), TASK)?;
        let Some(mut reserved) = self.lengths.of(body).filter(|&shortest| shortest <= length) else {
            return Ok(Strings::default());
        };
        let mut prefixes = Strings::from_iter([(Vec::new(), false)]);
        for (index, &symbol) in body.iter().enumerate() {
            reserved -= self.lengths.of(&[symbol]).unwrap_or(0);
            prefixes = self.extend(&prefixes, symbol, length - reserved, index + 1 == body.len())?;
        }
        prefixes.retain(|string, _| string.len() == length);
        Ok(prefixes)
    }

    /// Each prefix followed by each string of `symbol`, if that makes at most `room` terminals, or exactly so many.
    fn extend(&self, prefixes: &Strings, symbol: Symbol, room: usize, must_fill: bool) -> Result<Strings> {
        let of_terminal;
        let by_length: &[Strings] = match symbol {
            Symbol::Nonterminal(nonterminal) => &self.strings[nonterminal],
            Symbol::Terminal(terminal) => {
                of_terminal = [Strings::default(), Strings::from_iter([(vec![terminal], false)])];
                &of_terminal
            }
        };
        let mut extended = Strings::default();
        for (prefix, is_ambiguous) in prefixes {
            let left = room - prefix.len();
            for strings in by_length.iter().take(left + 1).skip(if must_fill { left } else { 0 }) {
                self.budget.spend(1 + strings.len() * (ALLOCATION + room / 2), TASK)?;
                for (string, many) in strings {
                    add(&mut extended, [&prefix[..], string].concat(), *is_ambiguous || *many);
                }
            }
        }
        Ok(extended)
    }
}

/// Records one more way to derive `string`.
fn add(strings: &mut Strings, string: Vec<usize>, is_ambiguous: bool) {
    strings.entry(string).and_modify(|is_ambiguous| *is_ambiguous = true).or_insert(is_ambiguous);
}
