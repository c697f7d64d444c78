//! The limits on a program's shape. They bound the depth of the tree, and with it every later stage's stack.

use ssm_source::{Diagnostic, MAX_SHOWN, Span};

/// Applies to parentheses, to brackets, to braces, and to what nests without any: `- - x`, `if (a) if (b) ...`.
pub const MAX_NESTING: usize = 1000;
/// Of operators, selectors and `else if`s, on any path from a method down to a leaf.
pub const MAX_LINKS: usize = 250_000;
/// The class-file format's limit, which `javac` enforces.
pub const MAX_DIMENSIONS: usize = 255;
/// One more than are shown, so that the reader is told that there are more.
pub const MAX_ERRORS: usize = MAX_SHOWN + 1;

pub fn too_deep(span: Span) -> Diagnostic {
    Diagnostic::error(span, format!("nested too deeply: the limit is {MAX_NESTING} levels of nesting"))
        .help("move the inner part to a variable or a method of its own")
}

pub fn too_long(span: Span) -> Diagnostic {
    Diagnostic::error(span, format!("this chain is too long: the limit is {MAX_LINKS} links"))
        .help("split it into several statements")
}

pub(crate) fn is_about_shape(diagnostic: &Diagnostic) -> bool {
    [too_deep, too_long].iter().any(|limit| limit(diagnostic.span) == *diagnostic)
}
