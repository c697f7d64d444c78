//! Text to tokens to the abstract syntax tree.
//!
//! Parsing never fails: it returns a tree and diagnostics. With errors, the tree holds what could be made out.

pub mod ast;
pub mod dialect;
mod lexer;
mod limits;
mod modifiers;
mod operators;
mod parser;
mod primitive;
pub mod print;
#[cfg(test)]
mod tests;
mod token;
mod walk;

use ssm_source::{Diagnostic, FileId, Span};

use ast::{Block, CompilationUnit};
pub use dialect::Dialect;

/// Parses a whole file, in either dialect. [`dialect::java_errors`] has what Java alone refuses.
pub fn parse(file: FileId, text: &str) -> (CompilationUnit, Vec<Diagnostic>) {
    let (unit, diagnostics) = parser::compilation_unit(text, lexer::lex(text, Span::new(file, 0..text.len())));
    (unit.unwrap_or_else(|| CompilationUnit::empty(file)), diagnostics)
}

/// Parses a library file, leaving methods' bodies [`ast::Body::Deferred`].
pub fn parse_outline(file: FileId, text: &str) -> (CompilationUnit, Vec<Diagnostic>) {
    let (unit, diagnostics) = parser::compilation_unit(text, lexer::lex_outline(file, text));
    (unit.unwrap_or_else(|| CompilationUnit::empty(file)), diagnostics)
}

/// The identifiers and keywords of a file, with their places.
pub fn words(file: FileId, text: &str) -> impl Iterator<Item = (&str, Span)> {
    let tokens = lexer::lex(text, Span::new(file, 0..text.len())).tokens;
    let words = (0..tokens.list.len()).map(move |index| tokens.span(index)).map(|span| (&text[span.range()], span));
    words.filter(|(word, _)| word.starts_with(|first: char| first.is_alphabetic() || "_$".contains(first)))
}

/// Parses the deferred body at `span` of the file whose whole text is `text`.
pub fn parse_body(text: &str, span: Span) -> (Block, Vec<Diagnostic>) {
    let (block, diagnostics) = parser::body(text, lexer::lex(text, span));
    (block.unwrap_or(Block { statements: Vec::new(), span }), diagnostics)
}
