//! The verdicts for scripts, as JSON and as JUnit XML. Times are left out, so the same run gives the same file.

use std::fmt::Write;

use serde_json::json;
use ssm_source::escape_markup;

use super::Verdict;
use super::summary::{detail_lines, failures};

pub(super) fn json(verdicts: &[Verdict]) -> String {
    let case = |verdict: &Verdict| {
        json!({
            "path": verdict.path.display().to_string(),
            "passed": verdict.failure.is_none(),
            "cycles": verdict.counts.map(|counts| counts.cycles),
            "instructions": verdict.counts.map(|counts| counts.instructions),
            "reason": verdict.failure.as_ref().map(|failure| &failure.reason),
            "details": verdict.failure.as_ref().map(|failure| detail_lines(failure).join("\n")),
        })
    };
    let (failed, cases) = (failures(verdicts), verdicts.iter().map(case).collect::<Vec<_>>());
    format!("{:#}\n", json!({ "passed": verdicts.len() - failed, "failed": failed, "cases": cases }))
}

pub(super) fn junit(verdicts: &[Verdict]) -> String {
    let counts = format!(r#"tests="{}" failures="{}" errors="0""#, verdicts.len(), failures(verdicts));
    let mut text = format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {counts}>\n");
    let _ = writeln!(text, r#"  <testsuite name="ssm" {counts}>"#);
    for verdict in verdicts {
        let name = escape_markup(&verdict.path.display().to_string());
        let _ = writeln!(text, r#"    <testcase classname="ssm" name="{name}" file="{name}">"#);
        if let Some(counts) = verdict.counts {
            let _ =
                writeln!(text, r#"      <properties><property name="cycles" value="{}"/></properties>"#, counts.cycles);
        }
        if let Some(failure) = &verdict.failure {
            let details: Vec<String> = detail_lines(failure).iter().map(|line| escape_markup(line)).collect();
            let reason = escape_markup(&failure.reason);
            let _ = writeln!(text, r#"      <failure message="{reason}">{}</failure>"#, details.join("\n"));
        }
        text.push_str("    </testcase>\n");
    }
    text + "  </testsuite>\n</testsuites>\n"
}
