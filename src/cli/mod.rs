//! The command line of `mjc`: its arguments, and all reading and writing of files and the terminal.

mod compile;
mod debug;
mod javac_style;
mod options;
mod program;
mod run;
mod source_path;
mod source_reader;
mod sources;
mod submission;
mod test;
mod workbench;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use ssm_tools::run::Failure;
use ssm_tools::support::{self, Shell};

const EXAMPLES: &str = "\
Examples:
  mjc run Hello.java                         compile a program and run it
  mjc compile Hello.java                     write its listing to Hello.ssm
  mjc compile Hello.java --machine utrecht   a listing for the course's jar
  mjc check Hello.java                       only look for mistakes
  mjc debug Hello.java                       step through it, forward and back
  mjc test cases/                            run programs against their expected output
  mjc regex dfa '(a|b)*abb' --steps          the subset construction, with its working

Exit codes: 0 or the program's own, 1 errors in the input or an uncaught exception,
2 wrong usage or a file that cannot be read or written, 3 machine fault, 4 a limit was reached.";

/// A compiler from Java to the Simple Stack Machine, with a workbench for automata and grammars
#[derive(Parser)]
#[command(name = "mjc", version, after_help = EXAMPLES, args_override_self = true)]
enum Command {
    /// Compile a program and run it, or run a listing
    Run(run::RunArguments),
    /// Compile a program to a listing
    Compile(compile::CompileArguments),
    /// Look for mistakes, without compiling; needs no `main`
    Check(compile::CheckArguments),
    /// Step through a program, forward and back
    Debug(debug::DebugArguments),
    /// Run programs against the results that they expect
    Test(test::TestArguments),
    /// Work with regular expressions and finite automata
    Regex(workbench::RegexArguments),
    /// Analyse, rewrite and parse with context-free grammars
    Grammar(workbench::GrammarArguments),
    /// Print a script that completes these commands in a shell
    #[command(after_help = "Example:\n  mjc completions bash > ~/.local/share/bash-completion/completions/mjc")]
    Completions { shell: Shell },
}

/// All that the `mjc` binary does.
pub fn main() -> ExitCode {
    let command = javac_style::translate(std::env::args_os().collect()).map(Command::parse_from);
    let result = command.and_then(|command| match command {
        Command::Run(arguments) => arguments.run(),
        Command::Compile(arguments) => arguments.run(),
        Command::Check(arguments) => arguments.run(),
        Command::Debug(arguments) => arguments.run(),
        Command::Test(arguments) => arguments.run(),
        Command::Regex(arguments) => arguments.run(),
        Command::Grammar(arguments) => arguments.run(),
        Command::Completions { shell } => Ok(support::print_completions(shell, Command::command())?),
    });
    result.unwrap_or_else(Failure::exit).into()
}
