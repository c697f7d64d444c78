//! What every stage of the compiler uses: identifiers, room on the stack, and a second core.

pub mod name;
pub mod parallel;
pub mod stack;
