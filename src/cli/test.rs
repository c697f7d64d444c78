//! `mjc test`: the machine's test runner, with this compiler in front of it.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, io};

use clap::Args;
use mjc_driver::{self as driver, Settings};
use ssm_source::Sources;
use ssm_tools::run::{EXIT_INPUT_ERRORS, Failure};
use ssm_tools::support;
use ssm_tools::testing::{
    Compiler, Refusal, TestOptions, files_below, has_extension, run_tests, without_compiled_listings,
};

use super::options::CompileOptions;

const SOURCE_EXTENSIONS: [&str; 3] = ["java", "cs", "fun"];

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
    /// Only print the listing of this submission: how the grader calls this command for each student
    #[arg(long, hide = true)]
    compile_submission: Option<PathBuf>,
}

impl TestArguments {
    pub fn run(self) -> Result<u8, Failure> {
        let settings = self.compile.settings(self.test.machine.kind());
        match &self.compile_submission {
            Some(submission) => print_listing(submission, settings),
            None => run_tests(&self.test, &OurCompiler(settings)),
        }
    }
}

fn print_listing(submission: &Path, settings: Settings) -> Result<u8, Failure> {
    let mut files = files_below(submission).unwrap_or_else(|_| vec![submission.to_owned()]);
    files.retain(|file| is_source(file));
    let mut sources = Sources::new();
    for file in &files {
        sources.add(file.display().to_string(), support::read_text(file)?);
    }
    let compilation = driver::compile(sources, &Settings { skips_clean_up: true, ..settings });
    let report = || ssm_source::render(&compilation.sources, &compilation.diagnostics, false);
    let listing =
        compilation.product.as_ref().ok_or_else(|| Failure { report: report(), exit_code: EXIT_INPUT_ERRORS })?;
    support::write_stdout(listing)?;
    Ok(0)
}

fn is_source(file: &Path) -> bool {
    SOURCE_EXTENSIONS.iter().any(|extension| has_extension(file, extension))
}

struct OurCompiler(Settings);

impl Compiler for OurCompiler {
    /// A listing is a case too, unless it was compiled from one.
    fn select(&self, files: Vec<PathBuf>) -> Vec<PathBuf> {
        without_compiled_listings(
            files.into_iter().filter(|file| is_source(file) || has_extension(file, "ssm")).collect(),
        )
    }

    fn compile(&self, path: &Path, text: String) -> Result<String, Refusal> {
        if has_extension(path, "ssm") {
            return Ok(text);
        }
        let mut sources = Sources::new();
        sources.add(path.display().to_string(), text);
        let compilation = driver::compile(sources, &self.0);
        compilation.product.ok_or_else(|| Refusal::from_diagnostics(&compilation.sources, &compilation.diagnostics))
    }

    /// This very command line again, so that every option for compiling holds there too. It runs beside the
    /// submission, so the messages that a student gets show none of the teacher's folders.
    fn submission_command(&self, submission: &Path) -> io::Result<Command> {
        let mut option = OsString::from("--compile-submission=");
        option.push(submission.file_name().unwrap_or_default());
        let mut command = Command::new(env::current_exe()?);
        command.arg("test").arg(option).args(env::args_os().skip(2)).current_dir(submission.with_file_name("."));
        Ok(command)
    }
}
