//! `--submissions`: runs the same cases for each student of a class.
//!
//! `cases` and `submissions` read the two folders. `work` turns a submission into something that can be tried on a
//! case: a program, or with `--compiler` a compiler. `grader` tries them all, under the limits that `ration` sets.
//! The result is a [`Class`], which `table` and `feedback` put into words.

mod cases;
mod class;
mod feedback;
mod grader;
mod names;
mod ration;
mod submissions;
mod table;
mod work;

use std::fs;
use std::path::{Path, PathBuf};

pub(super) use self::cases::Case;
pub(super) use self::class::{Class, Grade};
use self::grader::Grader;
use super::formats::{ResultFiles, Results};
use super::{Compiler, TestOptions};
use crate::host;
use crate::run::{EXIT_INTERRUPTED, EXIT_USAGE, Failure};
use crate::support;

/// Grades the submissions in `folder`, and tells whether they all passed every case.
pub(super) fn grade_class(options: &TestOptions, compiler: &dyn Compiler, folder: &Path) -> Result<bool, Failure> {
    let grader = Grader::new(options, compiler)?;
    let feedback_folder = options.grading.feedback.as_deref();
    let outputs = [&options.json, &options.junit, &options.csv, &options.grading.feedback];
    let outputs: Vec<&Path> = outputs.into_iter().filter_map(Option::as_deref).collect();
    if let Some(output) = outputs.iter().find(|output| is_within(output, folder)) {
        let why = "among the submissions it could replace one, or be taken for one";
        return Err(Failure::new(&format!("cannot write {}: {why}", output.display()), EXIT_USAGE));
    }
    let submissions = submissions::find(folder, &options.paths, compiler)?;
    let no_cases: Vec<&Path> = submissions.iter().map(|found| found.path.as_path()).chain(outputs).collect();
    let cases = cases::read(&options.paths, options.compiler.is_some(), &no_cases)?;
    let result_files = ResultFiles::checked(options, cases.iter().map(|case| &case.path))?;
    feedback_folder.map(feedback::create_folder).transpose()?;

    host::catch_interrupts();
    let grades = grader.grade_all(&submissions, &cases);
    if host::is_interrupted() {
        return Err(Failure::new("interrupted, so no results were written", EXIT_INTERRUPTED));
    }
    let class = Class { cases, grades };
    support::write_stdout(&table::text(&class, feedback_folder))?;
    result_files.write(Results::Class(&class))?;
    feedback_folder.map(|folder| feedback::write_all(&class, folder, result_files.inputs())).transpose()?;
    Ok(class.grades.iter().all(|grade| grade.failed() == 0))
}

/// Whether `path` is `folder` or lies below it, under whatever name.
fn is_within(path: &Path, folder: &Path) -> bool {
    real_path(path).starts_with(real_path(folder))
}

/// With links and `..` followed as far as the path exists.
fn real_path(path: &Path) -> PathBuf {
    let path = Path::new(".").join(path);
    let resolved = |start: &Path| Some(fs::canonicalize(start).ok()?.join(path.strip_prefix(start).ok()?));
    path.ancestors().find_map(resolved).unwrap_or_else(|| path.clone())
}

fn warn(message: &str) {
    support::write_stderr(&format!("warning: {}\n", ssm_source::printable(message)));
}
