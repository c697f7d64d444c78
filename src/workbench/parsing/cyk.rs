//! The Cocke-Younger-Kasami parser, for a grammar in Chomsky normal form.

use std::collections::BTreeMap;

use super::forest::{Alternative, Forest};
use crate::Result;
use crate::grammar::{Grammar, START, Symbol};
use crate::limits::{ALLOCATION, Budget};

const TASK: &str = "the CYK parser";

pub struct Triangle {
    /// `rows[length - 1][start]` is for that part of the sentence.
    pub rows: Vec<Vec<Cell>>,
    pub forest: Forest,
}

/// The nonterminals that derive a part of the sentence, each with its node in the forest.
pub type Cell = BTreeMap<usize, usize>;

pub fn parse(grammar: &Grammar, sentence: &[usize], budget: &Budget) -> Result<Triangle> {
    let mut triangle = Triangle { rows: Vec::new(), forest: Forest::default() };
    for length in 1..=sentence.len() {
        let parts = sentence.windows(length).enumerate();
        let row = parts.map(|(start, part)| triangle.cell(grammar, start, part, budget)).collect::<Result<_>>()?;
        triangle.rows.push(row);
    }
    triangle.forest.root = match triangle.rows.last() {
        Some(top) => top[0].get(&START).copied(),
        None => triangle.cell(grammar, 0, &[], budget)?.get(&START).copied(),
    };
    Ok(triangle)
}

impl Triangle {
    fn cell(&mut self, grammar: &Grammar, start: usize, part: &[usize], budget: &Budget) -> Result<Cell> {
        budget.spend(ALLOCATION + grammar.productions.len() * part.len(), TASK)?;
        let mut cell = Cell::new();
        for (index, production) in grammar.productions.iter().enumerate() {
            let ways: Vec<Vec<usize>> = match production.body[..] {
                [] if part.is_empty() => vec![Vec::new()],
                [Symbol::Terminal(terminal)] if part == [terminal] => vec![Vec::new()],
                [Symbol::Nonterminal(left), Symbol::Nonterminal(right)] => {
                    let node = |start: usize, length: usize, of: usize| self.rows[length - 1][start].get(&of).copied();
                    let split = |cut| Some(vec![node(start, cut, left)?, node(start + cut, part.len() - cut, right)?]);
                    (1..part.len()).filter_map(split).collect()
                }
                _ => continue,
            };
            budget.spend(2 * ALLOCATION * ways.len(), TASK)?;
            for children in ways {
                let known = cell.get(&production.head).copied();
                cell.insert(production.head, self.forest.add(known, Alternative { production: Some(index), children }));
            }
        }
        Ok(cell)
    }
}
