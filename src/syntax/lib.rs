//! Text to tokens to the abstract syntax tree.
//!
//! Parsing never fails: it returns a tree and diagnostics. With errors, the tree holds what could be made out.

pub mod ast;
mod halves;
mod language;
mod lexer;
pub mod limits;
mod modifiers;
mod operators;
mod parser;
mod primitive;
pub mod print;
mod token;
mod walk;

use std::sync::Arc;

use mjc_base::name::Name;
use ssm_source::{Diagnostic, FileId, Sources, Span};

use ast::{Block, CompilationUnit, DeferredMethod, MethodDeclaration};
pub use halves::parse_all;
pub use language::{Dialect, Language, Release, dialect_of_entry, shows_lab};

/// Parses a whole file, in any language. [`Language::objections`] has what only some of them refuse.
pub fn parse(sources: &Sources, file: FileId) -> (CompilationUnit, Vec<Diagnostic>) {
    let text = sources.text(file);
    if let Some(refusal) = limit_passed_early(file, text) {
        return (CompilationUnit::empty(file), vec![refusal]);
    }
    let (unit, diagnostics) = parse_start(file, text, text.len());
    let mut unit = unit.unwrap_or_else(|| CompilationUnit::empty(file));
    if let Some(class) = unit.classes.first_mut().filter(|class| class.is_implicit) {
        Arc::make_mut(class).name.name = class_name_of(sources.name(file));
    }
    (unit, diagnostics)
}

fn parse_start(file: FileId, text: &str, bytes: usize) -> (Option<CompilationUnit>, Vec<Diagnostic>) {
    parser::compilation_unit(text, lexer::lex(text, Span::new(file, 0..text.floor_char_boundary(bytes))))
}

/// The tokens of a huge file take many times its size, so its start is tried alone first. Any mistake but a limit may
/// be due to the cut.
fn limit_passed_early(file: FileId, text: &str) -> Option<Diagnostic> {
    const STARTS: [usize; 3] = [1 << 20, 6 << 20, 14 << 20];
    let mut starts = STARTS.into_iter().filter(|&bytes| bytes < text.len() / 4);
    starts.find_map(|bytes| parse_start(file, text, bytes).1.into_iter().find(limits::is_about_shape))
}

/// `Hello` for `work/Hello.java`, and `Main` where the file's name is no identifier.
fn class_name_of(file_name: &str) -> Name {
    let stem = file_name.rsplit(['/', '\\']).next().and_then(|name| name.split('.').next()).unwrap_or_default();
    let is_identifier = stem.starts_with(|first: char| !first.is_numeric())
        && stem.chars().all(|letter| letter.is_alphanumeric() || "_$".contains(letter));
    Name::new(if is_identifier { stem } else { "Main" })
}

/// Parses a library file, leaving most methods [`ast::DeferredMethod`]s.
pub fn parse_outline(file: FileId, text: &str) -> (CompilationUnit, Vec<Diagnostic>) {
    let (unit, diagnostics) = parser::compilation_unit(text, lexer::lex_outline(file, text));
    (unit.unwrap_or_else(|| CompilationUnit::empty(file)), diagnostics)
}

/// Where the tokens of a file are. All else is white space and comments.
pub fn token_spans(file: FileId, text: &str) -> impl Iterator<Item = Span> {
    let tokens = lexer::lex(text, Span::new(file, 0..text.len())).tokens;
    (0..tokens.list.len()).map(move |index| tokens.span(index))
}

/// Parses a deferred method of the file whose whole text is `text`, leaving its body [`ast::Body::Deferred`].
pub fn parse_method(text: &str, method: &DeferredMethod) -> (Option<Arc<MethodDeclaration>>, Vec<Diagnostic>) {
    parser::method(text, lexer::lex_method(text, method))
}

/// The identifiers and keywords of a file, with their places.
pub fn words(file: FileId, text: &str) -> impl Iterator<Item = (&str, Span)> {
    let words = token_spans(file, text).map(|span| (&text[span.range()], span));
    words.filter(|(word, _)| word.starts_with(|first: char| first.is_alphabetic() || "_$".contains(first)))
}

/// Parses the deferred body at `span` of the file whose whole text is `text`.
pub fn parse_body(text: &str, span: Span) -> (Block, Vec<Diagnostic>) {
    let (block, diagnostics) = parser::body(text, lexer::lex(text, span));
    (block.unwrap_or(Block { statements: Vec::new(), span }), diagnostics)
}
