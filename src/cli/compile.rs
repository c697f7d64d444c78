//! `mjc compile` and `mjc check`.

use std::path::{Path, PathBuf};

use clap::Args;
use mjc_driver::{Settings, Stage};
use ssm_assembly::MachineKind;
use ssm_tools::run::Failure;
use ssm_tools::support;

use super::options::{CheckOptions, CompileOptions};
use super::program::compile_aloud;
use super::source_reader::STANDARD_STREAM;

const STAGES: &[(&str, Stage, &str)] = &[
    ("tokens", Stage::Tokens, "The tokens"),
    ("ast", Stage::Ast, "The abstract syntax tree"),
    ("core", Stage::Core, "The core tree, from which code is generated"),
    ("user", Stage::User, "Your own methods from the listing, without the runtime and the source map"),
    ("ssm", Stage::Ssm, "The listing"),
];

const COMPILE_EXAMPLES: &str = "\
Examples:
  mjc compile Hello.java                       writes Hello.ssm
  mjc compile Hello.java -O0 --emit user       shows the textbook's code for your methods
  mjc compile Hello.java --runtime minimal     a whole listing as a student could have written it
  mjc compile Hello.java --machine utrecht     for the 5000 words of the course's jar
  mjc compile Hello.java --emit ast            shows the syntax tree";

const CHECK_EXAMPLES: &str = "\
Examples:
  mjc check Bank.java Account.java
  mjc check Bank.java --message-format json";

#[derive(Args)]
#[command(after_help = COMPILE_EXAMPLES)]
pub struct CompileArguments {
    /// The source files, or a folder; - is standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Where the result goes; - is standard output [default: for a listing the first FILE, or a folder's file with `main`, as .ssm, else -]
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// The stage whose result is wanted
    #[arg(long, value_parser = support::one_of(STAGES), value_name = "STAGE", default_value = "ssm")]
    emit: Stage,
    /// The machine that the listing is for
    #[arg(long, value_parser = support::machine_kind(), value_name = "M", default_value = "large")]
    machine: MachineKind,
    #[command(flatten)]
    options: CompileOptions,
}

impl CompileArguments {
    pub fn run(self) -> Result<u8, Failure> {
        let settings = Settings { last_stage: self.emit, ..self.options.settings(self.machine) };
        let product = compile_aloud(&self.files, settings, &self.options.check)?;
        match self.output_file(&product.inputs) {
            Some(path) => support::write_file(&path, product.text.as_bytes(), &product.inputs)?,
            None => support::write_stdout(&product.text)?,
        }
        Ok(0)
    }

    fn output_file(&self, inputs: &[PathBuf]) -> Option<PathBuf> {
        let is_file = |path: &&PathBuf| *path != Path::new(STANDARD_STREAM);
        match &self.output {
            Some(path) => Some(path).filter(is_file).cloned(),
            None if self.emit == Stage::Ssm => inputs.first().filter(is_file).map(|first| first.with_extension("ssm")),
            None => None,
        }
    }
}

#[derive(Args)]
#[command(after_help = CHECK_EXAMPLES)]
pub struct CheckArguments {
    /// The source files, or a folder; - is standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Has no effect, so that one set of options can serve `compile` and `check`
    #[arg(short = 'O', value_parser = ["0", "1", "2"], hide = true)]
    level: Option<String>,
    #[command(flatten)]
    options: CheckOptions,
}

impl CheckArguments {
    pub fn run(self) -> Result<u8, Failure> {
        let settings = Settings { last_stage: Stage::Check, ..self.options.settings() };
        compile_aloud(&self.files, settings, &self.options).map(|_| 0)
    }
}
