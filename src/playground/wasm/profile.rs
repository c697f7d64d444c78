//! A profile as the page draws it: the heat of instructions and lines, the flame graph and the table of functions.

use serde_json::{Value, json};
use ssm_assembly::program::Program;
use ssm_inspect::profile::Profile;

use crate::listing::place;

const MOST_FUNCTIONS: usize = 200;

pub fn describe(profile: &Profile, program: &Program) -> Value {
    let ran = profile.instructions.iter().enumerate().filter(|(_, tally)| tally.runs > 0);
    let instructions: Value = ran.map(|(address, tally)| json!([address, tally.cycles])).collect();
    let lines = profile.lines(program).into_iter();
    let lines: Value = lines.map(|(line, (cycles, _))| json!({ "place": place(line), "cycles": cycles })).collect();
    let functions = profile.ranking().into_iter().take(MOST_FUNCTIONS).map(|(name, tally)| {
        json!({ "name": name, "own": tally.own_cycles, "total": tally.total_cycles, "calls": tally.calls })
    });
    let (totals, children) = profile.flames();
    json!({
        "instructions": instructions,
        "lines": lines,
        "functions": functions.collect::<Value>(),
        "flame": flame(profile, &totals, &children, 0),
    })
}

fn flame(profile: &Profile, totals: &[u64], children: &[Vec<usize>], node: usize) -> Value {
    let called: Value = children[node].iter().rev().map(|&child| flame(profile, totals, children, child)).collect();
    json!({ "name": profile.node_name(profile.tree[node]), "cycles": totals[node], "children": called })
}
