//! `mjc test`: the machine's test runner, with this compiler in front of it.

use std::io;
use std::path::{Path, PathBuf};
use std::process::Command;

use clap::Args;
use mjc_driver::{self as driver, Settings};
use ssm_source::Sources;
use ssm_tools::run::Failure;
use ssm_tools::support::Reader;
use ssm_tools::testing::{Compiler, Refusal, TestOptions, has_extension, run_tests, without_compiled_listings};

use super::options::CompileOptions;
use super::submission::{self, is_source};

const EXAMPLES: &str = "\
A case states its result in comments (// expect: LINE, // stdin: LINE, // expect exit: N, // expect stderr: TEXT,
// expect error), or in a .out file beside it, with a .in file as its input.
With --submissions a case is a file NAME.out, with NAME.in, NAME.args, NAME.exit and NAME.weight if it needs them.

Examples:
  mjc test tests/programs -O2 --check --junit results.xml
  mjc test cases/ --submissions students/ --feedback feedback/ --csv grades.csv
  mjc test cases/ --compiler './my-compiler {}'";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct TestArguments {
    #[command(flatten)]
    test: TestOptions,
    #[command(flatten)]
    compile: CompileOptions,
    /// Only print the listing of this submission, as the grader asks for each student
    #[arg(long, hide = true)]
    compile_submission: Option<PathBuf>,
}

impl TestArguments {
    pub fn run(self) -> Result<u8, Failure> {
        let settings = self.compile.settings(self.test.machine.kind());
        match &self.compile_submission {
            Some(path) => submission::print_listing(path, settings, &self.compile.check),
            None => run_tests(&self.test, &OurCompiler { settings, reader: self.compile.check.reader() }),
        }
    }
}

struct OurCompiler {
    settings: Settings,
    reader: Reader,
}

impl Compiler for OurCompiler {
    /// A listing is a case too, unless it was compiled from one.
    fn select(&self, files: Vec<PathBuf>) -> Vec<PathBuf> {
        without_compiled_listings(
            files.into_iter().filter(|file| is_source(file) || has_extension(file, "ssm")).collect(),
        )
    }

    fn reader(&self) -> Reader {
        self.reader
    }

    fn compile(&self, path: &Path, text: String) -> Result<String, Refusal> {
        if has_extension(path, "ssm") {
            return Ok(text);
        }
        let mut sources = Sources::new();
        sources.add(path.display().to_string(), text);
        let compilation = driver::compile(sources, &self.settings);
        compilation.product.ok_or_else(|| Refusal::from_diagnostics(&compilation.sources, &compilation.diagnostics))
    }

    fn submission_command(&self, submission: &Path) -> io::Result<Command> {
        submission::command(submission)
    }
}
