//! The crate's public interface: one function from sources to a listing.

use std::fmt;

use mjc_codegen as codegen;
use mjc_driver as driver;
use ssm_source::{MAX_SOURCE_BYTES, Sources, decode, render};

/// How hard the compiler works on the code, as `-O` says on the command line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Level {
    /// The textbook's schemes.
    O0,
    /// The same shape, tidied.
    #[default]
    O1,
    /// The fewest cycles.
    O2,
}

/// Why there is no listing. It displays as `mjc compile` would report it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(String);

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0.trim_end())
    }
}

impl std::error::Error for Error {}

/// Compiles a program to a listing for the large machine. Each of `files` is a name, for messages and backtraces,
/// and a text.
///
/// # Errors
///
/// If the program has errors or no single `main`, or passes one of the compiler's limits.
pub fn compile(files: &[(&str, &str)], level: Level) -> Result<String, Error> {
    if files.is_empty() {
        return Err(Error("error: there are no files to compile".to_owned()));
    }
    if files.iter().map(|(_, text)| text.len()).sum::<usize>() > MAX_SOURCE_BYTES {
        return Err(Error(format!("error: {}", driver::too_large())));
    }
    let mut sources = Sources::new();
    for &(name, text) in files {
        sources.add(name, decode(text.into()));
    }
    let level = match level {
        Level::O0 => codegen::Level::O0,
        Level::O1 => codegen::Level::O1,
        Level::O2 => codegen::Level::O2,
    };
    let settings = driver::Settings { code: codegen::Options { level, ..Default::default() }, ..Default::default() };
    let compilation = driver::compile(sources, &settings);
    compilation.product.ok_or_else(|| Error(render(&compilation.sources, &compilation.diagnostics, false)))
}
