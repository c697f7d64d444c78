//! What every stage of the compiler uses: identifiers, and room on the stack.

pub mod name;
pub mod stack;
