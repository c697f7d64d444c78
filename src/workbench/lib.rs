//! Regular expressions, automata, grammars and parsers, with the working shown.
//!
//! The workbench does no I/O and knows nothing of the compiler. [`regular`], [`grammar`], [`parsing`] and
//! [`operators`] hold the readers and the algorithms, which return data and a record of their steps. [`commands`] lays
//! that out as a report, which [`output`] renders as text, JSON, DOT or SVG.
//!
//! Most of these constructions are exponential for some input, so each spends from one [`limits::Budget`].

pub mod commands;
pub mod grammar;
pub mod input;
pub mod limits;
pub mod notation;
pub mod operators;
pub mod output;
pub mod parsing;
pub mod regular;

use ssm_source::Diagnostic;

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Debug)]
pub enum Error {
    /// The input cannot be read as what it should be.
    Malformed(Vec<Diagnostic>),
    /// The input is well formed, but the method does not apply to it.
    Unsuitable(String),
    /// One of the [`limits`] was reached.
    Limit(String),
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Error {
        Error::Malformed(vec![diagnostic])
    }
}
