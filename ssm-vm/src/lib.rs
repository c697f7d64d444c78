//! The Simple Stack Machine.

#[doc(hidden)]
pub mod instruction;
#[doc(hidden)]
pub mod source_map;
#[doc(hidden)]
pub mod support;
#[doc(hidden)]
pub mod trap;
