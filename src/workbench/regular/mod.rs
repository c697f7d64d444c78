//! Regular languages: expressions, automata, and the constructions between them.
//!
//! An [`Automaton`] is the general form, with ε-moves and edges labelled by sets of characters. A [`Dfa`] is a table
//! whose columns are disjoint sets, so that `[a-z]` costs one column and not twenty-six.

pub mod automaton;
pub mod automaton_file;
pub mod characters;
pub mod dfa;
pub mod elimination;
pub mod minimization;
pub mod regex;
mod regex_doubts;
pub mod regex_reader;
pub mod subset;
pub mod thompson;

pub use automaton::Automaton;
pub use characters::{Alphabet, CharacterSet};
pub use dfa::Dfa;
pub use regex::Regex;
