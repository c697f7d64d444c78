//! The class for the teacher: a row for each student and a column for each case, then what went wrong first for each.

use std::fmt::Write;
use std::io::{self, IsTerminal};
use std::path::Path;

use crossterm::terminal;
use ssm_source::printable;
use unicode_width::UnicodeWidthStr;

use super::{Class, Grade};
use crate::support;
use crate::testing::Verdict;
use crate::testing::summary::{GREEN, RED, paint};

const GAP: &str = "  ";

/// The first cell is the heading.
struct Column {
    cells: Vec<Cell>,
    width: usize,
}

struct Cell {
    text: String,
    color: Option<&'static str>,
}

/// For standard output.
pub(super) fn text(class: &Class, feedback_folder: Option<&Path>) -> String {
    let terminal_size = io::stdout().is_terminal().then(terminal::size).and_then(Result::ok);
    let width = terminal_size.map(|(columns, _)| usize::from(columns)).filter(|&columns| columns > 0);
    let mut text = table(class, width.unwrap_or(usize::MAX), support::use_color(&io::stdout()));
    let failed: Vec<(&Grade, String)> =
        class.grades.iter().filter_map(|grade| Some((grade, class.first_failure(grade)?))).collect();
    for (grade, failure) in &failed {
        let _ = writeln!(text, "{}", printable(&format!("{}: {failure}", grade.submission.name)));
    }
    let (all, gap) = (class.grades.len(), if failed.is_empty() { "" } else { "\n" });
    let _ = write!(text, "{gap}{} of {all} submissions passed every case", all - failed.len());
    match feedback_folder {
        Some(folder) => text + &format!("; the feedback is in {}\n", printable(&folder.display().to_string())),
        None if failed.is_empty() => text + "\n",
        None => text + "; --feedback DIR explains each failure\n",
    }
}

/// Columns that do not fit in `width` go on in a further table, with the names again.
fn table(class: &Class, width: usize, color: bool) -> String {
    let column = |heading: &str, cell: &dyn Fn(&Grade) -> Cell| Column::new(heading, class.grades.iter().map(cell));
    let names = column("submission", &|grade| Cell::plain(&grade.submission.name));
    let mut columns = vec![
        column("score", &|grade| Cell {
            text: format!("{}/{}", class.score(grade), class.max_score()),
            color: (grade.failed() == 0).then_some(GREEN),
        }),
        column("cycles", &|grade| Cell::plain(&grade.cycles().to_string())),
    ];
    for (index, case) in class.cases.iter().enumerate() {
        columns.push(column(&case.name, &|grade| Cell::of(&grade.verdicts[index])));
    }

    let (mut text, mut rest) = (String::new(), columns.as_slice());
    while !rest.is_empty() {
        let mut used = names.width;
        let fitting = rest.iter().take_while(|column| {
            used += GAP.len() + column.width;
            used <= width
        });
        let shown;
        (shown, rest) = rest.split_at(fitting.count().max(1));
        for (row, name) in names.cells.iter().enumerate() {
            text.extend([name.text.clone(), names.padding(row)]);
            for column in shown {
                text.extend([GAP.to_owned(), column.padding(row), column.cells[row].painted(color)]);
            }
            text.push('\n');
        }
        text.push('\n');
    }
    text
}

impl Column {
    fn new(heading: &str, cells: impl Iterator<Item = Cell>) -> Column {
        let cells: Vec<Cell> = [Cell::plain(heading)].into_iter().chain(cells).collect();
        Column { width: cells.iter().map(|cell| cell.text.width()).max().unwrap_or(0), cells }
    }

    fn padding(&self, row: usize) -> String {
        " ".repeat(self.width - self.cells[row].text.width())
    }
}

impl Cell {
    fn plain(text: &str) -> Cell {
        Cell { text: printable(text).replace('\t', " "), color: None }
    }

    /// The cycles of a case that passed, or a word for how it failed.
    fn of(verdict: &Verdict) -> Cell {
        match (&verdict.failure, verdict.cycles()) {
            (Some(failure), _) => Cell { text: failure.kind.word().to_owned(), color: Some(RED) },
            (None, Some(cycles)) => Cell::plain(&cycles.to_string()),
            (None, None) => Cell::plain("ok"),
        }
    }

    fn painted(&self, color: bool) -> String {
        self.color.map_or_else(|| self.text.clone(), |code| paint(&self.text, code, color))
    }
}
