//! `mjc run`. The program runs from the text of its listing, so it behaves just as that would under `ssm run`.

use std::path::PathBuf;

use clap::Args;
use ssm_tools::run::{Failure, RunOptions, run_listing};

use super::options::CompileOptions;
use super::program;

const EXAMPLES: &str = "\
Examples:
  mjc run Hello.java
  mjc run project/                        a folder, also with src/main/java
  mjc run Sum.java < numbers.txt
  mjc run Echo.java -- one two            gives `main` two arguments
  mjc run Fib.java -O2 --stats            counts instructions and cycles
  mjc run Bank.java Demo.java --main Demo";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct RunArguments {
    /// The source files, a folder, or one .ssm listing
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    compile: CompileOptions,
    #[command(flatten)]
    run: RunOptions,
}

impl RunArguments {
    pub fn run(self) -> Result<u8, Failure> {
        let listing = program::listing(&self.files, &self.compile, self.run.machine.kind())?;
        let options = RunOptions { source_reader: self.compile.check.reader(), ..self.run };
        run_listing(&listing.name, listing.text, &options, &listing.inputs)
    }
}
