//! Text to tokens to the abstract syntax tree.

pub mod ast;
mod modifiers;
mod operators;

use ssm_vm::support::{Diagnostic, FileId, Span};

use ast::{Block, CompilationUnit};

/// The language a program is written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// A subset of Java 17.
    Java,
    /// The language of the Utrecht compiler lab: Java, relaxed.
    Lab,
}

/// Parses a whole file. With errors, the tree holds what could be made out.
pub fn parse(_file: FileId, _text: &str) -> (CompilationUnit, Vec<Diagnostic>) {
    todo!()
}

/// Parses a library file, leaving each method's body [`ast::Body::Deferred`].
pub fn parse_outline(_file: FileId, _text: &str) -> (CompilationUnit, Vec<Diagnostic>) {
    todo!()
}

/// Parses the deferred body at `span` of the file whose whole text is `text`.
pub fn parse_body(_text: &str, _span: Span) -> (Block, Vec<Diagnostic>) {
    todo!()
}
