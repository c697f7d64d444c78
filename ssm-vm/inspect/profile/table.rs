//! `--profile`: the functions and the lines that took the most cycles, as text.

use std::cmp::Reverse;
use std::fmt::Write;

use ssm_assembly::instruction::Word;
use ssm_assembly::listing::for_display;
use ssm_assembly::program::Program;
use ssm_source::printable;

use super::{Line, Profile};

const MOST_FUNCTIONS: usize = 25;
const MOST_LINES: usize = 10;
const LONGEST_QUOTATION: usize = 60;

pub fn table(profile: &Profile, program: &Program) -> String {
    let width = profile.cycles.to_string().len().max("cycles".len());
    format!("\n{}\n{}", functions(profile, width), lines(profile, program, width))
}

fn functions(profile: &Profile, width: usize) -> String {
    let mut text =
        format!("{:>width$} {:6}  {:>width$} {:6}  {:>width$}  function\n", "self", "", "total", "", "calls");
    let mut row = |own: u64, total: Option<u64>, calls: u64, name: &str| {
        let total = total.map_or(" ".repeat(width + 7), |total| share(profile, total, width));
        let _ = writeln!(text, "{}  {total}  {calls:>width$}  {}", share(profile, own, width), printable(name));
    };
    let ranking = profile.ranking();
    let (shown, others) = ranking.split_at(ranking.len().min(MOST_FUNCTIONS));
    for (name, tally) in shown {
        row(tally.own_cycles, Some(tally.total_cycles), tally.calls, name);
    }
    for (group, name) in [(others, format!("({} others)", others.len())), (&ranking, "in all".into())] {
        if !group.is_empty() {
            let (own, calls) =
                (group.iter().map(|row| row.1.own_cycles).sum(), group.iter().map(|row| row.1.calls).sum());
            row(own, None, calls, &name);
        }
    }
    text
}

fn lines(profile: &Profile, program: &Program, width: usize) -> String {
    let mut lines: Vec<_> = profile.lines(program).into_iter().collect();
    lines.sort_by_key(|&(_, (cycles, _))| Reverse(cycles));
    lines.truncate(MOST_LINES);
    let place = |line: Line| printable(&format!("{}:{}", line.file, line.number));
    let place_width = lines.iter().map(|&(line, _)| place(line).chars().count()).max().unwrap_or(0);

    let mut text = format!("{:>width$} {:6}  line\n", "cycles", "");
    for &(line, (cycles, address)) in &lines {
        let (share, quotation) = (share(profile, cycles, width), quotation(program, address));
        let _ = writeln!(text, "{share}  {:place_width$}  {quotation}", place(line));
    }
    let rest = profile.cycles - lines.iter().map(|(_, (cycles, _))| cycles).sum::<u64>();
    if rest > 0 {
        let _ = writeln!(text, "{}  (other lines)", share(profile, rest, width));
    }
    text + &share(profile, profile.cycles, width) + "  in all\n"
}

fn share(profile: &Profile, cycles: u64, width: usize) -> String {
    format!("{cycles:>width$} {:>5.1}%", profile.percentage(cycles))
}

fn quotation(program: &Program, address: Word) -> String {
    let text = match program.source_map.line_at(address).filter(|_| Line::in_source(program, address).is_some()) {
        Some(entry) => &entry.text,
        None => program.span_at(address).map_or("", |span| program.sources.snippet(span)),
    };
    for_display(text).chars().take(LONGEST_QUOTATION).collect()
}
