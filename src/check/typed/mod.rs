//! The typed tree: the bodies of a program with every name resolved, every overload chosen and every
//! conversion spelled out. It keeps Java's statements as written, since flow analysis is defined on them.
//!
//! Types here are still generic; `Symbols::erasure` gives what is left at run time. A tree with errors holds
//! [`ExpressionKind::Erroneous`] nodes and goes to neither flow analysis nor lowering.

mod bodies;
mod tree;
mod walk;

pub use bodies::Bodies;
pub use tree::*;
pub use walk::{Node, Visitor};
