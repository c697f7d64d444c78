//! A regular expression as a tree. Chains are kept flat, so only parentheses and stacked repetitions nest.

use ssm_source::Span;

use super::characters::CharacterSet;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Regex {
    /// Any one of the characters; with none, `∅`.
    Characters(CharacterSet),
    /// With no parts, `ε`.
    Sequence(Vec<Regex>),
    Choice(Vec<Regex>),
    /// The words of the first that are in none of the others, each of which has the place of its `-`.
    Difference(Box<Regex>, Vec<(Span, Regex)>),
    Repetition {
        body: Box<Regex>,
        least: usize,
        most: Option<usize>,
    },
}
