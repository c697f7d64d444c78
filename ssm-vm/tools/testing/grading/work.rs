//! Turns a submission into something that can be tried on a case, or says why that cannot be done.

use std::path::{self, Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;
use std::{fs, io};

use ssm_assembly::program::Program;

use super::is_within;
use super::submissions::full_name;
use crate::support;
use crate::testing::case::{assemble_compiled, assemble_written};
use crate::testing::external::{command_for, run_compiler};
use crate::testing::{Compiler, Kind, Mismatch, Refusal, files_below, has_extension, process};

const ARCHIVES: [&str; 7] = ["zip", "jar", "rar", "7z", "tar", "gz", "tgz"];
/// Of a failed build's output. The error is at its end.
const LAST_BUILD_LINES: usize = 40;
/// How a line starts with which Java, Python, C#, OCaml, Go and Rust report that they died. Their exit codes are those
/// of a compiler that has found an error.
const CRASH_REPORTS: [&str; 6] = [
    "Exception in thread \"",
    "Traceback (most recent call last)",
    "Unhandled exception",
    "Fatal error: exception",
    "goroutine ",
    "thread '",
];
/// Haskell's `error` is also the usual way to refuse a program, so only these messages are crashes.
const HASKELL_CRASHES: [&str; 2] = [": Non-exhaustive patterns in ", ": Prelude."];

pub(super) enum Work {
    Program(Arc<Program>),
    Compiler { command: String, folder: PathBuf },
}

impl Work {
    /// Compiles the program in the file or folder at `path`.
    pub fn program(path: &Path, compiler: &dyn Compiler, timeout: Duration) -> Result<Work, Mismatch> {
        let files = files_of(path)?;
        let (listings, sources): (Vec<PathBuf>, Vec<PathBuf>) =
            compiler.select(files.clone()).into_iter().partition(|file| has_extension(file, "ssm"));
        if path.is_dir() {
            refuse_links_out(path, compiler)?;
        }
        let program = match (&sources[..], &listings[..]) {
            ([], []) => return Err(why_no_program(&files)),
            ([], [only]) => {
                let listing = support::read_source(only).map_err(|error| Mismatch::new(error.to_string(), ""))?;
                assemble_written(&full_name(only), listing)?
            }
            ([], _) => return Err(Mismatch::new(format!("it holds {} listings, not one", listings.len()), "")),
            _ => {
                let command = compiler.submission_command(path).map_err(cannot("run the compiler"))?;
                assemble_compiled(&full_name(path), run_compiler(command, timeout).map_err(unmask_crash)?)?
            }
        };
        Ok(Work::Program(program))
    }

    /// The compiler in `folder`, once `build` has succeeded there within its time.
    pub fn compiler(folder: &Path, command: &str, build: Option<(&str, Duration)>) -> Result<Work, Mismatch> {
        if !folder.is_dir() {
            let why = if is_archive(folder) { "is an archive; unpack it first" } else { "is not a folder" };
            return Err(Mismatch::new(format!("{} {why}", full_name(folder)), ""));
        }
        if let Some((build, timeout)) = build {
            run_build(folder, build, timeout)?;
        }
        Ok(Work::Compiler { command: command.to_owned(), folder: folder.to_owned() })
    }

    /// What to run for the case at `case`.
    pub fn program_for(&self, case: &Path, timeout: Duration) -> Result<Arc<Program>, Refusal> {
        match self {
            Work::Program(program) => Ok(program.clone()),
            Work::Compiler { command, folder } => {
                let absolute = path::absolute(case).map_err(|error| Refusal::Broken(error.to_string()))?;
                let mut command = command_for(command, &absolute);
                command.current_dir(folder);
                assemble_compiled(&full_name(case), run_compiler(command, timeout).map_err(unmask_crash)?)
            }
        }
    }
}

fn files_of(path: &Path) -> Result<Vec<PathBuf>, Mismatch> {
    match fs::metadata(path).map_err(cannot("read it"))? {
        found if found.is_dir() => files_below(path).map_err(cannot("read it")),
        found if found.is_file() => Ok(vec![path.to_owned()]),
        // Reading a pipe might never end.
        _ => Err(Mismatch::new("it is neither a file nor a folder", "")),
    }
}

/// Through a link, a student could hand in another's work, or have the expected output quoted in an error.
fn refuse_links_out(submission: &Path, compiler: &dyn Compiler) -> Result<(), Mismatch> {
    let could_be_compiled = |link: &PathBuf| link.is_dir() || !compiler.select(vec![link.clone()]).is_empty();
    let links = links_below(submission).map_err(cannot("read it"))?;
    match links.into_iter().filter(|link| could_be_compiled(link) && !is_within(link, submission)).min() {
        Some(link) => Err(Mismatch::new(format!("{} is a link out of the submission", full_name(&link)), "")),
        None => Ok(()),
    }
}

fn links_below(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut links = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        match entry.file_type()? {
            kind if kind.is_symlink() => links.push(entry.path()),
            kind if kind.is_dir() => links.extend(links_below(&entry.path())?),
            _ => {}
        }
    }
    Ok(links)
}

fn why_no_program(files: &[PathBuf]) -> Mismatch {
    let reason = match (files.iter().find(|file| is_archive(file)), files) {
        (Some(archive), _) => format!("{} is an archive; unpack it first", full_name(archive)),
        _ if files.iter().any(|file| has_extension(file, "class")) => "it has class files, but no source".into(),
        (_, []) => "the folder is empty".into(),
        (_, [only]) => format!("{} is not a source file", full_name(only)),
        (_, [first, rest @ ..]) => format!("it has no source file, only {} and {} more", full_name(first), rest.len()),
    };
    Mismatch::new(reason, "")
}

fn is_archive(file: &Path) -> bool {
    ARCHIVES.iter().any(|extension| has_extension(file, extension))
}

fn run_build(folder: &Path, build: &str, timeout: Duration) -> Result<(), Mismatch> {
    let mut command = process::shell(build);
    command.current_dir(folder);
    let Some(ended) = process::run(command, timeout).map_err(cannot("run the build"))? else {
        let reason = format!("the build was still running after {} s (--build-timeout)", timeout.as_secs());
        return Err(Mismatch::new(reason, "").of_kind(Kind::Limit));
    };
    if ended.status.success() {
        return Ok(());
    }
    let output = ssm_source::decode(ended.output);
    let mut lines: Vec<&str> = output.lines().rev().take(LAST_BUILD_LINES).collect();
    lines.reverse();
    lines.extend(ended.messages.lines());
    Err(Mismatch::new(format!("the build failed ({})", ended.status), lines.join("\n")))
}

/// An uncaught exception is not the error that a case may expect.
fn unmask_crash(refusal: Refusal) -> Refusal {
    let is_crash = |line: &str| {
        CRASH_REPORTS.iter().any(|start| line.starts_with(start))
            || HASKELL_CRASHES.iter().any(|text| line.contains(text))
    };
    match refusal {
        Refusal::Errors { report, .. } if report.lines().any(is_crash) => {
            Refusal::Broken(format!("the compiler crashed\n{report}"))
        }
        refusal => refusal,
    }
}

fn cannot(action: &str) -> impl Fn(io::Error) -> Mismatch {
    move |error| Mismatch::new(format!("cannot {action}: {error}"), "")
}
