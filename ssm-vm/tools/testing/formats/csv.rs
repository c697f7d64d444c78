//! `--csv`: a row for each student, or else for each case.

use ssm_source::printable;

use super::Results;
use crate::testing::Verdict;
use crate::testing::grading::{Class, Grade};

/// Without it, Excel reads the file in the system's old code page.
const BYTE_ORDER_MARK: &str = "\u{feff}";

type Row = Vec<String>;

pub(super) fn text(results: Results) -> String {
    let (heading, rows): (Row, Vec<Row>) = match results {
        Results::Cases(verdicts) => {
            let heading = ["path", "passed", "cycles", "instructions", "reason"].map(String::from).into();
            (heading, verdicts.iter().map(case_row).collect())
        }
        Results::Class(class) => {
            (class_heading(class), class.grades.iter().map(|grade| student_row(class, grade)).collect())
        }
    };
    let text: String = [heading].iter().chain(&rows).map(|row| row.join(",") + "\r\n").collect();
    if text.is_ascii() { text } else { format!("{BYTE_ORDER_MARK}{text}") }
}

fn case_row(verdict: &Verdict) -> Row {
    vec![
        text_cell(&verdict.path.display().to_string()),
        u8::from(verdict.has_passed()).to_string(),
        count_cell(verdict.cycles()),
        count_cell(verdict.counts.map(|counts| counts.instructions)),
        text_cell(verdict.failure.as_ref().map_or("", |failure| &failure.reason)),
    ]
}

fn class_heading(class: &Class) -> Row {
    let mut row: Row = ["name", "score", "max_score", "passed", "failed", "cycles"].map(String::from).into();
    row.extend(class.cases.iter().map(|case| text_cell(&case.name)));
    row.extend(class.cases.iter().map(|case| text_cell(&format!("{} cycles", case.name))));
    row.push("first_failure".into());
    row
}

fn student_row(class: &Class, grade: &Grade) -> Row {
    let mut row = vec![
        text_cell(&grade.submission.name),
        class.score(grade).to_string(),
        class.max_score().to_string(),
        grade.passed().to_string(),
        grade.failed().to_string(),
        grade.cycles().to_string(),
    ];
    row.extend(class.results(grade).map(|(case, verdict)| case.points(verdict).to_string()));
    row.extend(grade.verdicts.iter().map(|verdict| count_cell(verdict.cycles())));
    row.push(text_cell(&class.first_failure(grade).unwrap_or_default()));
    row
}

fn count_cell(count: Option<u64>) -> String {
    count.map(|count| count.to_string()).unwrap_or_default()
}

/// An apostrophe keeps a spreadsheet from taking the text for a formula. Where `;` or a tab parts the cells, as in
/// much of Europe, one could also start after those.
fn text_cell(text: &str) -> String {
    let mut cell = String::new();
    for part in printable(text).split_inclusive([';', '\t']) {
        if part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@', '\t']) {
            cell.push('\'');
        }
        cell.push_str(part);
    }
    if cell.contains([',', ';', '\t', '"']) { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell }
}

#[cfg(test)]
mod tests {
    use super::text_cell;

    #[test]
    fn text_never_becomes_a_formula_or_a_second_cell() {
        let cells = ["=x", " @x", "a-b", "Berg, \"Jo\"", "a;+1", "a\r\n=b"].map(text_cell);
        assert_eq!(cells, ["'=x", "' @x", "a-b", "\"Berg, \"\"Jo\"\"\"", "\"a;'+1\"", "a\u{fffd}\u{fffd}=b"]);
    }
}
