//! A text for each student: the score, and each failure with what is needed to repeat it. It names no other student.

use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};

use ssm_source::printable;

use super::{Case, Class, Grade};
use crate::run::{EXIT_USAGE, Failure};
use crate::support::{self, FileError};
use crate::testing::Mismatch;
use crate::testing::verdict::readable;

const MOST_INPUT_LINES: usize = 10;

pub(super) fn create_folder(folder: &Path) -> Result<(), Failure> {
    fs::create_dir_all(folder)
        .map_err(|error| Failure::new(&format!("cannot create {}: {error}", folder.display()), EXIT_USAGE))
}

/// A file that cannot be written does not keep the others from it. None may be one of `inputs`.
pub(super) fn write_all(class: &Class, folder: &Path, inputs: &[PathBuf]) -> Result<(), FileError> {
    let write = |grade: &Grade| {
        let path = folder.join(format!("{}.txt", grade.submission.name));
        support::write_file(&path, text(class, grade).as_bytes(), inputs)
    };
    let results: Vec<Result<(), FileError>> = class.grades.iter().map(write).collect();
    results.into_iter().collect()
}

fn text(class: &Class, grade: &Grade) -> String {
    let (name, score) = (printable(&grade.submission.name), class.score(grade));
    let mut text = format!("{name}: {score} of {} points\n", class.max_score());
    let _ = writeln!(text, "{} passed, {} failed\n", grade.passed(), grade.failed());
    if let Some(problem) = &grade.problem {
        let _ = writeln!(text, "No case could be run: {}", printable(&problem.reason));
        return text + &indented(&problem.details);
    }
    let _ = writeln!(text, "result  {:>9} {:>12}  case", "points", "cycles");
    for (case, verdict) in class.results(grade) {
        let result = verdict.failure.as_ref().map_or("ok", |failure| failure.kind.word());
        let points = format!("{}/{}", case.points(verdict), case.weight);
        let cycles = verdict.cycles().map_or("-".to_owned(), |cycles| cycles.to_string());
        let _ = writeln!(text, "{result:6}  {points:>9} {cycles:>12}  {}", printable(&case.name));
    }
    text.extend(class.results(grade).filter_map(|(case, verdict)| Some(explain(case, verdict.failure.as_ref()?))));
    text
}

fn explain(case: &Case, failure: &Mismatch) -> String {
    let mut text = format!("\n{}\n", printable(&format!("FAIL {}: {}", case.name, failure.reason)));
    let (arguments, input) = (&case.expectation.arguments, &case.expectation.input);
    if !arguments.is_empty() {
        text += &indented(&format!("arguments: {arguments:?}"));
    }
    if !input.is_empty() {
        text += &indented(&format!("input:\n{}", indented(&readable(input, MOST_INPUT_LINES))));
    }
    text + &indented(&failure.details)
}

fn indented(text: &str) -> String {
    text.lines().map(|line| if line.is_empty() { "\n".to_owned() } else { format!("    {line}\n") }).collect()
}
