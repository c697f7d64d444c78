//! The source and the listing side by side. Rows that belong together share a `data-line` key and a colour.

use std::fmt::Write;

use indexmap::IndexMap;
use ssm_assembly::instruction::{Opcode, Word};
use ssm_assembly::listing::{self, Row, for_display};
use ssm_assembly::program::Program;
use ssm_source::escape_markup;

use super::numbers::grouped;
use crate::profile::{Line, Profile};
use crate::texts::SourceTexts;

/// The style sheet has this many colours for lines.
const COLORS: u32 = 6;

pub(super) fn panes(profile: &Profile, program: &Program, texts: &SourceTexts) -> String {
    let mut lines: IndexMap<Line, u64> = IndexMap::new();
    let rows = shown_rows(profile, program);
    for row in rows.iter().flatten().filter(|row| row.is_instruction) {
        if let Some(line) = Line::in_source(program, row.address) {
            *lines.entry(line).or_default() += profile.instructions[row.address as usize].cycles;
        }
    }
    let panes = Panes { profile, program, texts, lines };
    let source = if panes.lines.is_empty() {
        String::new()
    } else {
        pane("source", "Source", "the cycles of each line, then with all that it calls", &panes.source())
    };
    let digits = grouped(profile.cycles).len();
    format!(
        "<div id=\"code\" style=\"--digits:{digits}\">{source}{}</div>",
        pane("listing", "Listing", "the cycles of each line", &panes.listing(&rows))
    )
}

fn pane(id: &str, title: &str, legend: &str, rows: &str) -> String {
    format!(
        "<section><h2>{title} <small>{legend}</small></h2><div class=\"pane\" id=\"{id}\" tabindex=\"0\">\n{rows}</div></section>"
    )
}

/// The rows of the listing. `None` stands for a compiler's library functions and tables that never ran.
fn shown_rows(profile: &Profile, program: &Program) -> Vec<Option<Row>> {
    let map = &program.source_map;
    let body_start = |row: &Row| map.body_at(row.address).map(|body| body.addresses.start);
    let has_run = |row: &Row| row.is_instruction && profile.instructions[row.address as usize].runs > 0;
    let is_users = |row: &Row| map.body_at(row.address).is_some_and(|body| !map.functions[body.function].library);
    let mut shown = Vec::new();
    for part in listing::rows(program).chunk_by(|left, right| body_start(left) == body_start(right)) {
        if map.is_empty() || is_users(&part[0]) || body_start(&part[0]).is_some() && part.iter().any(has_run) {
            shown.extend(part.iter().copied().map(Some));
        } else {
            shown.extend(part.iter().map(|row| has_run(row).then_some(*row)));
        }
    }
    shown.dedup_by(|left, right| left.is_none() && right.is_none());
    shown
}

struct Panes<'a> {
    profile: &'a Profile,
    program: &'a Program,
    texts: &'a SourceTexts,
    /// The source lines whose code is shown, with their cycles.
    lines: IndexMap<Line<'a>, u64>,
}

impl Panes<'_> {
    fn source(&self) -> String {
        let hottest = self.lines.values().copied().max().unwrap_or(0);
        let mut html = String::new();
        for (file, text) in self.texts {
            let mut rows = String::new();
            for (&number, content) in &text.lines {
                let line = Line { file, number };
                let cycles = self.lines.get(&line).copied();
                if cycles.is_some() || !text.is_library {
                    let (link, heat) = (self.link(Some(line)), heat(cycles.unwrap_or(0), hottest));
                    let total = self.profile.line_totals.get(&(file.clone(), number)).copied().unwrap_or(0);
                    let total = total_cell(total, self.profile.cycles);
                    let content = escape_markup(&for_display(content));
                    let _ = writeln!(rows, "<div{link}>{heat}{total}<i>{number}</i><code>{content}</code></div>");
                }
            }
            if !rows.is_empty() {
                let _ = write!(html, "<h3>{}</h3>\n{rows}", escape_markup(file));
            }
        }
        html
    }

    fn listing(&self, rows: &[Option<Row>]) -> String {
        let hottest = self.profile.instructions.iter().map(|tally| tally.cycles).max().unwrap_or(0);
        let mut html = String::new();
        for row in rows {
            let _ = match row {
                Some(row) => writeln!(html, "{}", self.listing_row(*row, hottest)),
                None => writeln!(html, "<div><b></b><i></i><code><em>… code that never ran</em></code></div>"),
            };
        }
        html
    }

    fn listing_row(&self, row: Row, hottest: u64) -> String {
        let text = for_display(row.text(self.program));
        let (code, comment) = text.split_at(listing::comment_start(&text));
        let content = format!("<code>{}<em>{}</em></code>", escape_markup(code), escape_markup(comment));
        let link =
            self.link(Line::in_source(self.program, row.address).filter(|_| row.is_instruction || !comment.is_empty()));
        if !row.is_instruction {
            return format!("<div{link}><b></b><i></i>{content}</div>");
        }
        let tally = self.profile.instructions[row.address as usize];
        let (meaning, runs, heat) = (self.meaning_key(row.address), grouped(tally.runs), heat(tally.cycles, hottest));
        format!(r#"<div{link} data-means="{meaning}" data-runs="{runs}">{heat}<i>{}</i>{content}</div>"#, row.address)
    }

    /// The attributes that tie a row to a source line.
    fn link(&self, line: Option<Line>) -> String {
        let Some((key, line, _)) = line.and_then(|line| self.lines.get_full(&line)) else { return String::new() };
        format!(r#" data-line="{key}" class="color{}""#, line.number % COLORS)
    }

    fn meaning_key(&self, address: Word) -> String {
        match self.program.instruction_at(address) {
            Some(instruction) if instruction.opcode == Opcode::Trap => format!("trap-{}", instruction.operands[0]),
            instruction => instruction.map_or("", |instruction| instruction.opcode.mnemonic()).to_owned(),
        }
    }
}

/// The cell that shows a line's cycles with all that it calls, on a bar as long as their share of the run.
fn total_cell(cycles: u64, all: u64) -> String {
    match cycles {
        0 => "<span></span>".into(),
        _ => format!(r#"<span style="--share:{:.0}%">{}</span>"#, 100.0 * cycles as f64 / all as f64, grouped(cycles)),
    }
}

/// The cell that shows a row's cycles. The square root keeps lukewarm lines visible beside the hottest.
fn heat(cycles: u64, hottest: u64) -> String {
    match cycles {
        0 => "<b></b>".into(),
        _ => format!(r#"<b style="--heat:{:.2}">{}</b>"#, (cycles as f64 / hottest as f64).sqrt(), grouped(cycles)),
    }
}
