//! Core tree to core tree.

mod folding;

pub use folding::simplify;

use crate::tree::{Program, Reachable};

/// Rewrites the reachable methods for speed, at `-O2`.
pub fn optimize(_: &mut Program, _: &Reachable) {}
