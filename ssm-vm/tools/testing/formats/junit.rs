//! `--junit`, within `junit-10.xsd` of Jenkins's xUnit plugin. That allows no properties in a test case, so a case's
//! cycles stand in its `system-out`.

use std::fmt::Write;
use std::time::Duration;

use ssm_source::escape_markup;

use super::Results;
use crate::testing::Verdict;
use crate::testing::grading::{Class, Grade};

struct Suite<'a> {
    name: &'a str,
    score: Option<f64>,
    /// With their names.
    cases: Vec<(String, &'a Verdict)>,
}

pub(super) fn text(results: Results) -> String {
    let suites = match results {
        Results::Cases(verdicts) => {
            let cases = verdicts.iter().map(|verdict| (verdict.path.display().to_string(), verdict)).collect();
            vec![Suite { name: "ssm", score: None, cases }]
        }
        Results::Class(class) => class.grades.iter().map(|grade| Suite::of_student(class, grade)).collect(),
    };
    let totals = totals(suites.iter().flat_map(Suite::verdicts));
    let suites: String = suites.iter().map(Suite::element).collect();
    format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {totals}>\n{suites}</testsuites>\n")
}

impl<'a> Suite<'a> {
    fn of_student(class: &'a Class, grade: &'a Grade) -> Suite<'a> {
        let cases = class.results(grade).map(|(case, verdict)| (case.name.clone(), verdict)).collect();
        Suite { name: &grade.submission.name, score: Some(class.score(grade)), cases }
    }

    fn verdicts(&self) -> impl Iterator<Item = &'a Verdict> {
        self.cases.iter().map(|(_, verdict)| *verdict)
    }

    fn element(&self) -> String {
        let suite = escape_markup(self.name);
        let mut text = format!("  <testsuite name=\"{suite}\" {}>\n", totals(self.verdicts()));
        if let Some(score) = self.score {
            let _ = writeln!(text, r#"    <properties><property name="score" value="{score}"/></properties>"#);
        }
        for (name, verdict) in &self.cases {
            let (name, time) = (escape_markup(name), time_attribute(verdict.time));
            let _ = writeln!(text, r#"    <testcase classname="{suite}" name="{name}" {time}>"#);
            if let Some(failure) = &verdict.failure {
                let details: Vec<String> = failure.details.lines().map(escape_markup).collect();
                let reason = escape_markup(&failure.reason);
                let _ = writeln!(text, r#"      <failure message="{reason}">{}</failure>"#, details.join("\n"));
            }
            if let Some(cycles) = verdict.cycles() {
                let _ = writeln!(text, "      <system-out>cycles: {cycles}</system-out>");
            }
            text.push_str("    </testcase>\n");
        }
        text + "  </testsuite>\n"
    }
}

fn totals<'a>(verdicts: impl Iterator<Item = &'a Verdict>) -> String {
    let (mut tests, mut failures, mut time) = (0, 0, Duration::ZERO);
    for verdict in verdicts {
        tests += 1;
        failures += usize::from(!verdict.has_passed());
        time += verdict.time;
    }
    format!(r#"tests="{tests}" failures="{failures}" errors="0" {}"#, time_attribute(time))
}

fn time_attribute(time: Duration) -> String {
    format!(r#"time="{:.3}""#, time.as_secs_f64())
}
