//! The results of a class: a verdict for each student on each case, and the scores that follow from them.

use super::Case;
use super::submissions::Submission;
use crate::testing::verdict::failures;
use crate::testing::{Mismatch, Verdict};

/// Scores are rounded to a millionth, so that weights of 0.1 and 0.2 add up to 0.3.
const PARTS_OF_A_POINT: f64 = 1e6;

pub struct Class {
    pub cases: Vec<Case>,
    pub grades: Vec<Grade>,
}

pub struct Grade {
    pub submission: Submission,
    /// Why no case could be tried. Each verdict repeats it.
    pub problem: Option<Mismatch>,
    /// In the order of the cases.
    pub verdicts: Vec<Verdict>,
}

impl Class {
    pub fn results<'a>(&'a self, grade: &'a Grade) -> impl Iterator<Item = (&'a Case, &'a Verdict)> {
        self.cases.iter().zip(&grade.verdicts)
    }

    pub fn score(&self, grade: &Grade) -> f64 {
        total(self.results(grade).map(|(case, verdict)| case.points(verdict)))
    }

    pub fn max_score(&self) -> f64 {
        total(self.cases.iter().map(|case| case.weight))
    }

    /// One line.
    pub fn first_failure(&self, grade: &Grade) -> Option<String> {
        if let Some(Mismatch { reason, details, .. }) = &grade.problem {
            let first_error = details.lines().find(|line| line.contains("error"));
            return Some(first_error.map_or_else(|| reason.clone(), |error| format!("{reason}: {}", error.trim())));
        }
        self.results(grade)
            .find_map(|(case, verdict)| Some(format!("{}: {}", case.name, verdict.failure.as_ref()?.reason)))
    }
}

impl Grade {
    pub fn passed(&self) -> usize {
        self.verdicts.len() - self.failed()
    }

    pub fn failed(&self) -> usize {
        failures(&self.verdicts)
    }

    /// Of the cases that passed.
    pub fn cycles(&self) -> u64 {
        self.verdicts.iter().filter(|verdict| verdict.has_passed()).filter_map(Verdict::cycles).sum()
    }
}

fn total(points: impl Iterator<Item = f64>) -> f64 {
    (points.sum::<f64>() * PARTS_OF_A_POINT).round() / PARTS_OF_A_POINT
}
