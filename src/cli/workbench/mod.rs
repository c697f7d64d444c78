//! `mjc regex` and `mjc grammar`: their arguments become the workbench's inputs, and its report goes to stdout.

mod grammar;
mod regex;

use std::io;
use std::path::Path;

use clap::{Args, ValueEnum};
use mjc_workbench::Error;
use mjc_workbench::grammar::{Grammar, reader};
use mjc_workbench::input::Input;
use mjc_workbench::notation::{Division, Notation};
use mjc_workbench::output::{Format, Report};
use ssm_source::{Diagnostic, FileId, Sources};
use ssm_tools::run::{EXIT_INPUT_ERRORS, EXIT_LIMIT, Failure};
use ssm_tools::support::{self, FileError};

use super::source_reader::STANDARD_STREAM;
pub use grammar::GrammarArguments;
pub use regex::RegexArguments;

#[derive(Args)]
#[command(next_help_heading = "Input")]
struct InputOptions {
    /// How the input is written, if that cannot be told from it; several can be joined by commas
    #[arg(long, global = true, value_enum, value_delimiter = ',')]
    notation: Vec<NotationName>,
}

#[derive(Clone, Copy, ValueEnum)]
enum NotationName {
    /// The workbench's own, in which nothing is guessed
    Plain,
    /// In a regex, + is a union and ^n a power. In a grammar, a closing ; ends a rule, _ is ε, and # begins a comment
    Textbook,
    /// Each letter of a grammar is a symbol, as in aSb
    Letters,
    /// Names and signs need no spaces between them, as in expr+term and <e>+<t>
    #[value(alias = "bnf")]
    Names,
    /// In a grammar, * + ? ( ) [ ] { } are operators
    #[value(alias = "wirth")]
    Ebnf,
    /// A yacc or bison file
    #[value(alias = "bison")]
    Yacc,
}

impl InputOptions {
    fn notation(&self) -> Notation {
        self.notation.iter().fold(Notation::default(), |notation, name| match name {
            NotationName::Plain => Notation { division: Some(Division::Spaces), ..notation },
            NotationName::Letters => Notation { division: Some(Division::Letters), ..notation },
            NotationName::Names => Notation { division: Some(Division::Names), ..notation },
            NotationName::Textbook => Notation { is_textbook: true, ..notation },
            NotationName::Ebnf => Notation { is_ebnf: true, ..notation },
            NotationName::Yacc => Notation { is_yacc: true, ..notation },
        })
    }
}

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

/// A failure that has yet to be rendered, which needs the session's sources.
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

/// One command's inputs, warnings and report.
struct Session {
    sources: Sources,
    notation: Notation,
    /// A line for each grammar that is not in the plain notation, on how it was read.
    notes: String,
    warnings: Vec<Diagnostic>,
    report: Report,
}

impl Session {
    /// Runs `command` and prints its result. The exit code is 1 if its answer is no.
    fn run(
        input: &InputOptions,
        options: &OutputOptions,
        command: impl FnOnce(&mut Session) -> Result<(), Problem>,
    ) -> Result<u8, Failure> {
        let mut session = Session {
            sources: Sources::new(),
            notation: input.notation(),
            notes: String::new(),
            warnings: Vec::new(),
            report: Report::new(options.steps),
        };
        let outcome = command(&mut session);
        let Session { sources, notes, warnings, report, .. } = session;
        let render =
            |diagnostics: &[Diagnostic]| ssm_source::render(&sources, diagnostics, support::use_color(&io::stderr()));
        support::write_stderr(&(notes + &render(&warnings)));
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
            self.sources.add(support::STANDARD_INPUT, support::read_standard_input()?)
        } else {
            self.sources.add(path.display().to_string(), support::read_source(path)?)
        })
    }

    fn grammar_in(&mut self, file: FileId) -> Result<Grammar, Error> {
        let input = Input::new(&self.sources, file)?;
        let reader::Reading { grammar, description, warnings } =
            reader::read(input, self.notation, &self.report.budget)?;
        let note = |description| {
            ssm_source::printable(&format!("{}: note: how it was read: {description}", self.sources.name(file)))
                .to_string()
                + "\n"
        };
        self.notes.extend(description.map(note));
        self.warnings.extend(warnings);
        Ok(grammar)
    }
}
