//! Compiles one student's program for `mjc test --submissions`, in a process of its own.

use std::ffi::OsString;
use std::path::{self, Path, PathBuf};
use std::process::Command;
use std::rc::Rc;
use std::{env, io};

use mjc_driver::{self as driver, Input, Settings};
use ssm_tools::run::{EXIT_INPUT_ERRORS, Failure};
use ssm_tools::support::{self, FileError};
use ssm_tools::testing::{files_below, has_extension};

use super::options::CheckOptions;
use super::source_reader::SourceReader;
use super::sources::read_program;

const SOURCE_EXTENSIONS: [&str; 3] = ["java", "cs", "fun"];

pub fn is_source(file: &Path) -> bool {
    SOURCE_EXTENSIONS.iter().any(|extension| has_extension(file, extension))
}

/// This process's own command line, so that every option for compiling holds there too, with the option that leads to
/// [`print_listing`].
pub fn command(submission: &Path) -> io::Result<Command> {
    let mut option = OsString::from("--compile-submission=");
    option.push(submission);
    let mut command = Command::new(env::current_exe()?);
    command.arg("test").arg(option).args(env::args_os().skip(2));
    Ok(command)
}

pub fn print_listing(submission: &Path, settings: Settings, options: &CheckOptions) -> Result<u8, Failure> {
    let unreadable = |error| FileError::unreadable(submission, &error);
    let source_path: Vec<PathBuf> = options.source_path().iter().flat_map(path::absolute).collect();
    // From here on, the messages that the student gets show none of the teacher's folders.
    env::set_current_dir(submission.with_file_name(".")).map_err(unreadable)?;
    let program = program_in(Path::new(submission.file_name().unwrap_or_default())).map_err(unreadable)?;

    let input = match read_program(&[program], &source_path, &SourceReader::new(options.reader()))? {
        // Told of no files, the source path does not look beside them, where the other students' work lies.
        Input::Files(sources, Some(find)) => Input::Files(sources, Some(Rc::new(move |_| find(&[])))),
        input => input,
    };
    let compilation = driver::compile(input, &Settings { skips_clean_up: true, ..settings });
    let Some(listing) = &compilation.product else {
        let report = ssm_source::render(&compilation.sources, &compilation.diagnostics, false);
        return Err(Failure { report, exit_code: EXIT_INPUT_ERRORS });
    };
    support::write_stdout(listing)?;
    Ok(0)
}

/// The only source, or else the innermost folder that holds them all. An archive often wraps a project in a folder or
/// two, which would hide its layout.
fn program_in(submission: &Path) -> io::Result<PathBuf> {
    let mut sources = if submission.is_dir() { files_below(submission)? } else { Vec::new() };
    sources.retain(|file| is_source(file));
    let holds_all = |path: &&Path| sources.iter().all(|file| file.starts_with(path));
    Ok(sources.first().and_then(|first| first.ancestors().find(holds_all)).unwrap_or(submission).to_owned())
}
