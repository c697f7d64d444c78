//! `mjc regex` and `mjc grammar`: their arguments become the workbench's inputs, and its report goes to stdout.

mod grammar;
mod regex;

use std::io;
use std::path::Path;

use clap::Args;
use mjc_workbench::Error;
use mjc_workbench::grammar::{Grammar, reader};
use mjc_workbench::input::Input;
use mjc_workbench::output::{Format, Report};
use ssm_source::{Diagnostic, FileId, Sources};
use ssm_tools::run::{EXIT_INPUT_ERRORS, EXIT_LIMIT, Failure};
use ssm_tools::support::{self, FileError};

use super::program::STANDARD_STREAM;
pub use grammar::GrammarArguments;
pub use regex::RegexArguments;

#[derive(Args)]
#[command(next_help_heading = "Output")]
struct OutputOptions {
    /// Show the working
    #[arg(long, global = true)]
    steps: bool,
    /// Print the result as JSON
    #[arg(long, global = true, conflicts_with_all = ["dot", "svg", "plain"])]
    json: bool,
    /// Print the automaton or the trees for Graphviz
    #[arg(long, global = true, conflicts_with_all = ["svg", "plain"])]
    dot: bool,
    /// Print the automaton or the trees as an SVG picture
    #[arg(long, global = true, conflicts_with = "plain")]
    svg: bool,
    /// Print the resulting automaton or grammar as a file that can be read again
    #[arg(long, global = true)]
    plain: bool,
}

impl OutputOptions {
    fn format(&self) -> Format {
        let flags =
            [(self.json, Format::Json), (self.dot, Format::Dot), (self.svg, Format::Svg), (self.plain, Format::Plain)];
        flags.into_iter().find_map(|(is_set, format)| is_set.then_some(format)).unwrap_or(Format::Text)
    }
}

/// A failure that is not yet put in words, since that takes the sources.
enum Problem {
    File(FileError),
    Workbench(Error),
}

impl From<FileError> for Problem {
    fn from(error: FileError) -> Problem {
        Problem::File(error)
    }
}

impl From<Error> for Problem {
    fn from(error: Error) -> Problem {
        Problem::Workbench(error)
    }
}

/// What one command has read, and what it has to say.
struct Session {
    sources: Sources,
    warnings: Vec<Diagnostic>,
    report: Report,
}

impl Session {
    /// Runs `command` and prints its result. The exit code is 1 if its answer is no.
    fn run(options: &OutputOptions, command: impl FnOnce(&mut Session) -> Result<(), Problem>) -> Result<u8, Failure> {
        let mut session = Session { sources: Sources::new(), warnings: Vec::new(), report: Report::new(options.steps) };
        let outcome = command(&mut session);
        let Session { sources, warnings, report } = session;
        let render =
            |diagnostics: &[Diagnostic]| ssm_source::render(&sources, diagnostics, support::use_color(&io::stderr()));
        support::write_stderr(&render(&warnings));
        let exit_code = u8::from(report.is_refusal);
        let text = outcome.and_then(|()| Ok(report.render(options.format())?)).map_err(|problem| match problem {
            Problem::File(error) => error.into(),
            Problem::Workbench(Error::Malformed(errors)) => {
                Failure { report: render(&errors), exit_code: EXIT_INPUT_ERRORS }
            }
            Problem::Workbench(Error::Unsuitable(message)) => Failure::new(&message, EXIT_INPUT_ERRORS),
            Problem::Workbench(Error::Limit(message)) => Failure::new(&message, EXIT_LIMIT),
        })?;
        support::write_stdout(&text)?;
        Ok(exit_code)
    }

    fn add_file(&mut self, path: &Path) -> Result<FileId, FileError> {
        Ok(if path == Path::new(STANDARD_STREAM) {
            self.sources.add("<stdin>", support::read_text_from(io::stdin().lock(), "standard input")?)
        } else {
            self.sources.add(path.display().to_string(), support::read_source(path)?)
        })
    }

    fn grammar_in(&mut self, file: FileId) -> Result<Grammar, Error> {
        let (grammar, warnings) = reader::read(Input::new(&self.sources, file)?, &self.report.budget)?;
        self.warnings.extend(warnings);
        Ok(grammar)
    }
}
