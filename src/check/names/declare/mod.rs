//! Enters classes and their members into the symbol tables, each when it is first needed.

mod classes;
mod headers;
mod lab_class;
mod members;
mod modifiers;
mod records;

pub use classes::qualify;
pub(super) use classes::unit_of;
pub use modifiers::openness;
