//! The command line of `ssm`.

mod jar;

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use ssm_tools::debugger::{self, DebugOptions};
use ssm_tools::run::{self, Failure, RunOptions};
use ssm_tools::support::{self, Shell};
use ssm_tools::testing::{self, Listings, TestOptions};

const EXAMPLES: &str = "\
Examples:
  ssm run fib.ssm --stats            run a listing and count its cycles
  ssm run fib.ssm --machine utrecht  run it in the 5000 words of the course's jar
  ssm --cli --file fib.ssm           stand in for `java -jar ssm.jar` in a script
  ssm debug fib.ssm                  step through it, forward and back
  ssm fib.ssm                        debug it on a terminal, and run it elsewhere
  ssm test cases/                    run every listing in a folder against its expected output

Exit codes: 0 or the program's own, 1 errors in the listing, 2 wrong usage or an unreadable file,
3 machine fault, 4 a limit was reached.";

const RUN_EXAMPLES: &str = "\
Examples:
  ssm run fib.ssm --stats
  ssm run sum.ssm < numbers.txt
  ssm run loop.ssm --max-cycles 1000 --trace
  ssm run fib.ssm --profile --report fib.html
  ssm run broken.ssm --check
  ssm run Echo.ssm -- one two";

const TEST_EXAMPLES: &str = "\
A case states its result in comments (; expect: LINE, ; stdin: LINE, ; expect exit: N, ; expect stderr: TEXT),
or in a .out file beside it, with a .in file as its input.

Examples:
  ssm test cases/
  ssm test cases/ --junit results.xml --max-cycles 1000000
  ssm test cases/ --compiler './my-compiler {}' --check
  ssm test cases/ --submissions students/ --build make --compiler './compiler {}' --csv grades.csv";

/// The Simple Stack Machine: runs, counts, debugs and tests .ssm listings
#[derive(Parser)]
#[command(name = "ssm", version, after_help = EXAMPLES)]
#[command(arg_required_else_help = true, args_conflicts_with_subcommands = true, args_override_self = true)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    jar: jar::JarOptions,
}

#[derive(Subcommand)]
enum Command {
    /// Run a listing
    #[command(after_help = RUN_EXAMPLES)]
    Run {
        /// The listing, a .ssm file
        file: PathBuf,
        #[command(flatten)]
        options: RunOptions,
    },
    /// Step through a listing, forward and back
    #[command(
        after_help = "Examples:\n  ssm debug fib.ssm    then press ? for the keys\n  ssm debug sum.ssm --input numbers.txt"
    )]
    Debug {
        /// The listing, a .ssm file
        file: PathBuf,
        #[command(flatten)]
        options: DebugOptions,
    },
    /// Run listings against the results that they expect
    #[command(after_help = TEST_EXAMPLES)]
    Test(TestOptions),
    /// Print a script that completes these commands in a shell
    #[command(after_help = "Example:\n  ssm completions bash > ~/.local/share/bash-completion/completions/ssm")]
    Completions { shell: Shell },
}

/// All that the `ssm` binary does.
pub fn main() -> ExitCode {
    let arguments = Arguments::parse_from(with_file_option(env::args_os().collect()));
    let result = match arguments.command {
        Some(Command::Run { file, options }) => run::run_file(&file, &options),
        Some(Command::Debug { file, options }) => debugger::debug_file(&file, &options),
        Some(Command::Test(options)) => testing::run_tests(&options, &Listings),
        Some(Command::Completions { shell }) => {
            support::print_completions(shell, Arguments::command()).map_err(Failure::from)
        }
        None => jar::run(&arguments.jar),
    };
    result.unwrap_or_else(Failure::exit).into()
}

/// Makes `ssm --file FILE` of `ssm FILE`. Any other first word stays a command, so a misspelt one gets its suggestion.
fn with_file_option(mut arguments: Vec<OsString>) -> Vec<OsString> {
    let names_file = |word: &OsString| {
        let (text, path) = (word.to_string_lossy(), Path::new(word));
        let is_command = text.starts_with('-') || text == "help" || Command::has_subcommand(&text);
        !is_command && (path.extension().is_some() || path.is_file())
    };
    if arguments.get(1).is_some_and(names_file) {
        arguments.insert(1, "--file".into());
    }
    arguments
}
