//! What the user types to name a value or a condition: `p.x`, `a[i + 1]`, `i == 3 && name != null`.
//!
//! The operators are C's and Java's. Nothing is assigned and nothing is called. An error is one line for the user.

mod evaluate;
mod syntax;

pub(super) use self::evaluate::unknown;
pub use self::evaluate::{evaluate, holds};
pub use self::syntax::{Expression, parse};
