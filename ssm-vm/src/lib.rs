//! The Simple Stack Machine.

#[doc(hidden)]
pub mod support;
