//! yacc's `%left`, `%right` and `%nonassoc`, which choose between shifting and reducing in an LR parser.

use std::cmp::Ordering;

use indexmap::IndexMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Associativity {
    Left,
    Right,
    Nonassociative,
    /// bison's `%precedence`: a tie stays a conflict.
    Unspecified,
}

impl Associativity {
    const KEYWORDS: [(&str, Associativity); 4] = [
        ("%left", Associativity::Left),
        ("%right", Associativity::Right),
        ("%nonassoc", Associativity::Nonassociative),
        ("%precedence", Associativity::Unspecified),
    ];

    pub fn named(keyword: &str) -> Option<Associativity> {
        Associativity::KEYWORDS.into_iter().find(|(known, _)| *known == keyword).map(|(_, named)| named)
    }

    pub fn keyword(self) -> &'static str {
        Associativity::KEYWORDS[self as usize].0
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Resolution {
    Shift,
    Reduce,
    /// Neither: `a < b < c` is an error.
    Refuse,
}

/// Operators are kept by name, since one such as `UMINUS` need not be a terminal.
#[derive(Clone, Debug, Default)]
pub struct Precedences {
    /// The loosest first.
    levels: Vec<Associativity>,
    level_of: IndexMap<String, usize>,
    /// The operator that `%prec` names, by production.
    assigned: IndexMap<usize, String>,
}

impl Precedences {
    pub fn is_empty(&self) -> bool {
        self.levels.is_empty()
    }

    pub fn add_level(&mut self, associativity: Associativity) {
        self.levels.push(associativity);
    }

    /// Adds to the last level, and says whether the operator is new.
    pub fn add_operator(&mut self, name: String) -> bool {
        self.level_of.insert(name, self.levels.len() - 1).is_none()
    }

    /// Gives a production an operator's precedence, and says whether the operator has one.
    pub fn assign(&mut self, production: usize, operator: String) -> bool {
        let is_known = self.level_of.contains_key(&operator);
        self.assigned.insert(production, operator);
        is_known
    }

    pub fn assigned(&self, production: usize) -> Option<&str> {
        self.assigned.get(&production).map(String::as_str)
    }

    pub fn operators(&self) -> impl Iterator<Item = &str> {
        self.level_of.keys().map(String::as_str)
    }

    /// Each level with its operators.
    pub fn levels(&self) -> Vec<(Associativity, Vec<&str>)> {
        let mut levels: Vec<_> = self.levels.iter().map(|&associativity| (associativity, Vec::new())).collect();
        self.level_of.iter().for_each(|(name, &level)| levels[level].1.push(name.as_str()));
        levels
    }

    /// What to do when a production with the precedence of `reduced` is complete and `shifted` comes next.
    pub fn resolve(&self, reduced: &str, shifted: &str) -> Option<Resolution> {
        let level = *self.level_of.get(shifted)?;
        match (self.level_of.get(reduced)?.cmp(&level), self.levels[level]) {
            (Ordering::Greater, _) | (Ordering::Equal, Associativity::Left) => Some(Resolution::Reduce),
            (Ordering::Less, _) | (Ordering::Equal, Associativity::Right) => Some(Resolution::Shift),
            (Ordering::Equal, Associativity::Nonassociative) => Some(Resolution::Refuse),
            (Ordering::Equal, Associativity::Unspecified) => None,
        }
    }
}
