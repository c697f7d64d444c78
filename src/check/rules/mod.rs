//! The rules that declarations must keep. They only report errors: nothing later depends on them.

mod entry_point;
mod inheritance;
mod intersections;
mod records;
mod sealed;
mod written_types;

pub use entry_point::entry_point;
pub use inheritance::{check_inheritance, check_only_overrides};
pub use sealed::check_sealing;
pub use written_types::check_written_types;
