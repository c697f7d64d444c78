//! `mjc debug`: the machine's debugger, on the listing that the sources compile to.

use std::path::PathBuf;

use clap::Args;
use ssm_tools::debugger::{DebugOptions, debug_listing};
use ssm_tools::run::Failure;

use super::options::CompileOptions;
use super::program;

const EXAMPLES: &str = "\
Examples:
  mjc debug Fib.java                       then press ? for the keys
  mjc debug Sum.java --input numbers.txt
  mjc debug Fib.java -O0                   steps through the textbook's code";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct DebugArguments {
    /// The source files, a folder, or one .ssm listing
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    compile: CompileOptions,
    #[command(flatten)]
    debug: DebugOptions,
}

impl DebugArguments {
    pub fn run(self) -> Result<u8, Failure> {
        let listing = program::listing(&self.files, &self.compile, self.debug.machine.kind())?;
        let options = DebugOptions { source_reader: self.compile.check.reader(), ..self.debug };
        debug_listing(&listing.name, listing.text, &options, &listing.inputs)
    }
}
