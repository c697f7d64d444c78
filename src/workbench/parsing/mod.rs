//! Parsers for any grammar of their class, and the tables that drive them.
//!
//! The deterministic parsers share [`trace`], which stops at a conflict or follows the user's choice. The general ones
//! share [`forest`]. All of them yield the same [`Tree`].

pub mod counterexample;
pub mod cyk;
pub mod derivation;
pub mod earley;
pub mod expectation;
pub mod forest;
pub mod items;
pub mod ll;
pub mod lr;
pub mod precedence;
pub mod scanner;
pub mod trace;
pub mod tree;

pub use tree::Tree;
