//! The teacher's cases. They are read once, before any student's code runs, and a mistake in one stops the grading.

use std::path::{MAIN_SEPARATOR, Path, PathBuf};

use indexmap::IndexSet;

use super::{names, real_path, warn};
use crate::run::{EXIT_USAGE, Failure};
use crate::support;
use crate::testing::compare::parse_amount;
use crate::testing::discover::{self, sibling};
use crate::testing::expectation::read_sibling;
use crate::testing::{Expectation, Verdict, data_files, external, has_extension};

pub struct Case {
    pub name: String,
    /// The source that a student's compiler is given, or else the `.out` file.
    pub path: PathBuf,
    pub expectation: Expectation,
    pub weight: f64,
}

impl Case {
    pub fn points(&self, verdict: &Verdict) -> f64 {
        if verdict.has_passed() { self.weight } else { 0.0 }
    }

    fn read(name: String, path: PathBuf, is_source: bool) -> Result<Case, String> {
        let text =
            if is_source { support::read_text(&path).map_err(|error| error.to_string())? } else { String::new() };
        let expectation = Expectation::read(&path, &text)?;
        data_files::private_folder(expectation.data_folder.as_deref())?;
        let weight = read_sibling(&path, "weight")?.map_or(Ok(1.0), |text| parse_amount(&text));
        Ok(Case { name, path, expectation, weight: weight.map_err(|why| format!("in its .weight file, {why}"))? })
    }
}

/// Nothing at or below one of `excluded` is a case, so that `test . --submissions here` takes none from a student.
pub(super) fn read(paths: &[PathBuf], are_sources: bool, excluded: &[&Path]) -> Result<Vec<Case>, Failure> {
    let excluded: Vec<PathBuf> = excluded.iter().map(|path| real_path(path)).collect();
    let found = discover::cases(paths, |mut files| {
        files.retain(|file| !real_path(file).ancestors().any(|above| excluded.iter().any(|path| path == above)));
        if are_sources { external::select_cases(files) } else { select_outputs(files) }
    });
    let found = if are_sources { found? } else { outputs_of(found.map_err(with_advice)?)? };
    let read = |(name, path): (String, PathBuf)| {
        Case::read(name.clone(), path, are_sources)
            .map_err(|why| Failure::new(&format!("case {name}: {why}"), EXIT_USAGE))
    };
    let mut cases = names_of(&found).into_iter().zip(found).map(read).collect::<Result<Vec<Case>, Failure>>()?;
    cases.sort_by_cached_key(|case| names::sort_key(&case.name));
    if cases.iter().all(|case| !case.expectation.error_lines.is_empty()) {
        warn("every case expects an error, but a compiler earns those only if it compiles some other case");
    }
    Ok(cases)
}

fn select_outputs(mut files: Vec<PathBuf>) -> Vec<PathBuf> {
    let is_input = |file: &Path| has_extension(file, "in") || has_extension(file, "args");
    for input in files.iter().filter(|file| is_input(file) && sibling(file, "out").is_none()) {
        warn(&format!("{} is not used: there is no .out file beside it", input.display()));
    }
    files.retain(|file| has_extension(file, "out"));
    files
}

fn with_advice(failure: Failure) -> Failure {
    let advice = "help: with --submissions a case is a file NAME.out, which holds the expected output\n";
    Failure { report: failure.report + advice, ..failure }
}

/// On the command line, any of a case's files stands for it.
fn outputs_of(files: Vec<PathBuf>) -> Result<Vec<PathBuf>, Failure> {
    let output = |file: &PathBuf| {
        sibling(file, "out")
            .ok_or_else(|| with_advice(Failure::new(&format!("{} is no case", file.display()), EXIT_USAGE)))
    };
    Ok(files.iter().map(output).collect::<Result<IndexSet<PathBuf>, Failure>>()?.into_iter().collect())
}

/// `cases/a.out` and `cases/hard/b.out` are called `a` and `hard/b`.
fn names_of(paths: &[PathBuf]) -> Vec<String> {
    let holds_all = |folder: &&Path| paths.iter().all(|path| path.starts_with(folder));
    let common = paths.first().and_then(|first| first.ancestors().skip(1).find(holds_all));
    let name = |path: &Path| {
        let below = common.and_then(|common| path.strip_prefix(common).ok()).unwrap_or(path);
        below.display().to_string().replace(MAIN_SEPARATOR, "/")
    };
    names::distinct(&paths.iter().map(|path| (name(&path.with_extension("")), name(path))).collect::<Vec<_>>())
}
