//! The files of results, for scripts, build servers and spreadsheets.

mod csv;
mod json;
mod junit;

use std::path::{Path, PathBuf};

use super::grading::Class;
use super::{TestOptions, Verdict, discover};
use crate::support::{self, FileError};

#[derive(Clone, Copy)]
pub(super) enum Results<'a> {
    Cases(&'a [Verdict]),
    Class(&'a Class),
}

type Format = fn(Results) -> String;

/// The files that the options ask for.
pub(super) struct ResultFiles<'a> {
    files: Vec<(&'a Path, Format)>,
    /// What no result may overwrite.
    inputs: Vec<PathBuf>,
}

impl<'a> ResultFiles<'a> {
    /// Refuses before the run what could not be written after it.
    pub fn checked<'b>(
        options: &'a TestOptions,
        cases: impl Iterator<Item = &'b PathBuf>,
    ) -> Result<ResultFiles<'a>, FileError> {
        let formats: [(_, Format); 3] =
            [(&options.json, json::text), (&options.junit, junit::text), (&options.csv, csv::text)];
        let files: Vec<_> = formats.iter().filter_map(|(path, format)| Some((path.as_deref()?, *format))).collect();
        let inputs: Vec<PathBuf> =
            cases.flat_map(|case| discover::with_siblings(case)).chain(options.machine.costs.clone()).collect();
        files.iter().try_for_each(|(path, _)| support::check_output(path, &inputs))?;
        Ok(ResultFiles { files, inputs })
    }

    pub fn inputs(&self) -> &[PathBuf] {
        &self.inputs
    }

    pub fn write(&self, results: Results) -> Result<(), FileError> {
        let write =
            |(path, format): &(&Path, Format)| support::write_file(path, format(results).as_bytes(), &self.inputs);
        self.files.iter().try_for_each(write)
    }
}
