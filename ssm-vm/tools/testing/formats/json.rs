//! `--json`. Times are left out, so the same run gives the same file.

use serde_json::{Value, json};

use super::Results;
use crate::testing::Verdict;
use crate::testing::grading::{Case, Class, Grade};

pub(super) fn text(results: Results) -> String {
    let value = match results {
        Results::Cases(verdicts) => totals(verdicts.iter().map(case).collect()),
        Results::Class(class) => {
            let mut value = totals(class.grades.iter().flat_map(|grade| graded_cases(class, grade)).collect());
            value["max_score"] = points(class.max_score());
            value["submissions"] = class.grades.iter().map(|grade| submission(class, grade)).collect();
            value
        }
    };
    format!("{value:#}\n")
}

fn totals(cases: Vec<Value>) -> Value {
    let passed = cases.iter().filter(|case| case["passed"] == true).count();
    json!({ "passed": passed, "failed": cases.len() - passed, "cases": cases })
}

fn case(verdict: &Verdict) -> Value {
    json!({
        "path": verdict.path.display().to_string(),
        "passed": verdict.has_passed(),
        "cycles": verdict.cycles(),
        "instructions": verdict.counts.map(|counts| counts.instructions),
        "reason": verdict.failure.as_ref().map(|failure| &failure.reason),
        "details": verdict.failure.as_ref().map(|failure| &failure.details),
    })
}

fn graded_cases(class: &Class, grade: &Grade) -> Vec<Value> {
    let graded = |(Case { name, weight, .. }, verdict): (&Case, &Verdict)| {
        let mut value = case(verdict);
        value["submission"] = json!(grade.submission.name);
        value["name"] = json!(name);
        value["weight"] = points(*weight);
        value
    };
    class.results(grade).map(graded).collect()
}

fn submission(class: &Class, grade: &Grade) -> Value {
    json!({
        "name": grade.submission.name,
        "path": grade.submission.path.display().to_string(),
        "passed": grade.passed(),
        "failed": grade.failed(),
        "score": points(class.score(grade)),
        "cycles": grade.cycles(),
    })
}

/// `3` rather than `3.0`.
fn points(amount: f64) -> Value {
    if amount == (amount as u64) as f64 { json!(amount as u64) } else { json!(amount) }
}
