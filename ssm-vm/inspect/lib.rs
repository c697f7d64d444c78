//! Ways to look into a run of the SSM: the debugger's model, the profiler, `--check`, and the report of how it ended.
//!
//! Nothing here does input or output. A terminal or a web page supplies the host and shows the results.

pub mod arguments;
mod calls;
pub mod check;
pub mod debugger;
pub mod ending;
pub mod profile;
pub mod texts;
mod trace;
pub mod watch;
