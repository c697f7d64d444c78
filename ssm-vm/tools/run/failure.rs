//! How a command fails.

use std::io;

use ssm_source::{Diagnostic, Sources};

use crate::support::{self, FileError, write_stderr};

/// Why a command could not do its work.
#[derive(Debug)]
pub struct Failure {
    /// Whole lines for standard error.
    pub report: String,
    pub exit_code: u8,
}

impl Failure {
    pub fn new(message: &str, exit_code: u8) -> Failure {
        Failure { report: format!("error: {}\n", ssm_source::printable(message)), exit_code }
    }

    /// Prints the report and gives the exit code.
    pub fn exit(self) -> u8 {
        write_stderr(&self.report);
        self.exit_code
    }
}

impl From<FileError> for Failure {
    fn from(error: FileError) -> Failure {
        Failure::new(&error.to_string(), error.exit_code())
    }
}

/// For standard error.
pub(super) fn rendered(sources: &Sources, diagnostics: &[Diagnostic]) -> String {
    ssm_source::render(sources, diagnostics, support::use_color(&io::stderr()))
}
