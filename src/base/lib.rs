//! What every stage of the compiler uses: identifiers, maps by number, room on the stack, and a second core.

pub mod id_map;
pub mod name;
pub mod parallel;
pub mod stack;
