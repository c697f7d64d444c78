//! The `completions` command of both programs.

use clap::Command;
pub use clap_complete::Shell;

use super::{FileError, write_stdout};

/// Gives the exit code.
pub fn print_completions(shell: Shell, mut command: Command) -> Result<u8, FileError> {
    let (name, mut script) = (command.get_name().to_owned(), Vec::new());
    clap_complete::generate(shell, &mut command, name, &mut script);
    write_stdout(&String::from_utf8_lossy(&script)).map(|()| 0)
}
