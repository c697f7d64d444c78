//! Core tree to core tree.

use crate::tree::{Body, Program, Reachable};

/// Tidies one body, from `-O1` on.
pub fn simplify(_: &Program, body: Body) -> Body {
    body
}

/// Rewrites the reachable methods for speed, at `-O2`.
pub fn optimize(_: &mut Program, _: &Reachable) {}
