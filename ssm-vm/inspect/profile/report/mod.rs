//! `--report`: a profile as one page that needs nothing else.
//!
//! All content is written here, escaped; the page's script only links, zooms and explains what is already there.

mod code;
mod flame;
mod numbers;

use std::fmt::Write;

use ssm_assembly::instruction::Opcode;
use ssm_assembly::trap::Trap;
use ssm_machine::{Machine, Stop};
use ssm_source::escape_markup;

use self::numbers::grouped;
use super::Profile;
use crate::texts::SourceTexts;

const STYLE: &str = include_str!("page.css");
const SCRIPT: &str = include_str!("page.js");

pub fn page(profile: &Profile, machine: &Machine, stop: &Stop, texts: &SourceTexts) -> String {
    let program = &machine.program;
    let title =
        escape_markup(texts.first().filter(|(_, text)| !text.is_library).map_or(program.name(), |(name, _)| name));
    let (cycles, instructions) = (grouped(profile.cycles), grouped(machine.state.instructions));
    let (words, ending) = (grouped(program.end() as u64), escape_markup(&stop.to_string()));
    let (flame, code) = (flame::graph(profile), code::panes(profile, program, texts));
    let (functions, meanings) = (functions(profile), meanings());
    format!(
        r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>{title}: where the cycles go</title>
<style>
{STYLE}</style>
<header>
<h1>{title}</h1>
<p><b>{cycles}</b> cycles · <b>{instructions}</b> instructions · <b>{words}</b> words of code · {ending}</p>
<button id="theme">Light / dark</button>
</header>
<main>
{code}
<section><h2>Flame graph <small>a box is as wide as its cycles, with what it calls below it; click to zoom</small></h2>
<div id="flame">{flame}</div></section>
<section><h2>Functions</h2>
<table id="functions"><tr><th>self<th><th>total<th><th>calls<th class="name">function
{functions}</table></section>
</main>
<div id="tip" role="tooltip" hidden></div>
<dl id="meanings" hidden>{meanings}</dl>
<script>
{SCRIPT}</script>
</html>
"#
    )
}

fn functions(profile: &Profile) -> String {
    let share = |cycles| format!("<td>{}<td>{:.1}%", grouped(cycles), profile.percentage(cycles));
    let mut rows = String::new();
    for (name, tally) in profile.ranking() {
        let (own, total, calls) = (share(tally.own_cycles), share(tally.total_cycles), grouped(tally.calls));
        let _ = writeln!(rows, r#"<tr>{own}{total}<td>{calls}<td class="name">{}"#, escape_markup(name));
    }
    rows
}

/// The instruction table, for the script to look meanings up in.
fn meanings() -> String {
    let instructions = Opcode::ALL.iter().map(|opcode| (opcode.mnemonic().to_owned(), opcode.meaning()));
    let traps = Trap::ALL.iter().map(|&trap| (format!("trap-{}", trap as u8), trap.meaning()));
    instructions
        .chain(traps)
        .map(|(key, meaning)| format!(r#"<dd id="means-{key}">{}"#, escape_markup(meaning)))
        .collect()
}
