//! The rules that declarations must keep, and where a program may start.

mod entry_point;
mod inheritance;
mod intersections;
mod records;
mod sealed;
mod written_types;

pub use entry_point::{EntryPoint, check_compact_file, entry_point, several_mains};
pub use inheritance::{check_inheritance, check_only_overrides};
pub use sealed::check_sealing;
pub use written_types::check_written_types;
