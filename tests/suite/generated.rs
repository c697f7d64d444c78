//! Generated programs print the same at every level and on each engine. `jdk` holds them to `java`.

use std::ops::Range;

use ssm_tools::Engine;
use ssm_tools::testing::Expectation;

use crate::common::{Folder, check_all, keep};
use crate::generator;
use crate::programs::{check_everywhere, listing, run, run_by, run_unchecked};

/// `usual`, unless `MJC_TEST_SEEDS` holds another range, such as `100..600`.
pub fn seeds(usual: Range<u64>) -> Vec<u64> {
    let Ok(range) = std::env::var("MJC_TEST_SEEDS") else { return usual.collect() };
    let (first, end) = range.split_once("..").expect("MJC_TEST_SEEDS is a range");
    (first.parse().unwrap()..end.parse().unwrap()).collect()
}

/// Each seed comes with what its program must print, if that is known. A long run gives each program less time.
pub fn check_seeds(seeds: &[(u64, Option<&str>)]) {
    if seeds.len() > 100 {
        return check_all(&seeds.chunks(16).enumerate().collect::<Vec<_>>(), |&(turn, group)| check_group(turn, group));
    }
    check_all(seeds, |&(seed, output)| {
        check_program(format!("Generated{seed}.java"), generator::program(seed), output)
    });
}

/// The programs share a listing, and so the compiling of the library. Each level runs on one engine, by turns.
fn check_group(turn: usize, group: &[(u64, Option<&str>)]) -> Result<(), String> {
    let class = |&(seed, _): &(u64, _)| generator::program(seed).replace("Generated", &format!("Part{seed}"));
    let classes = group.iter().map(class).collect::<String>().replace("void main(", "void start(");
    let calls: String = group.iter().map(|(seed, _)| format!("Part{seed}.start(args);\n")).collect();
    let source = format!("{classes}class Generated {{ public static void main(String[] args) {{\n{calls}}} }}\n");
    let name = format!("Generated{}.java", group[0].0);
    let folder = Folder::with(&[(&name, &source)]);
    let complaint = |why: String| format!("{}: {why}", keep(&name, &source));

    let mut expected: Option<String> = group.iter().map(|(_, output)| *output).collect();
    let engines = [Engine::Native, Engine::Fast, Engine::Step].into_iter().cycle().skip(turn);
    for (level, engine) in ["-O0", "-O1", "-O2"].into_iter().zip(engines) {
        let listing = listing(&folder.path().join(&name), &[level]).map_err(complaint)?;
        let run = run_by(&listing, "", u64::MAX, |machine, host| Ok(run_unchecked(engine, machine, host)));
        let (outcome, _) = run.map_err(complaint)?;
        let output = expected.get_or_insert_with(|| outcome.output.clone()).clone();
        let checked = Expectation { output, ..Expectation::default() }.check(&outcome);
        checked.map_err(|why| complaint(format!("{level} on {engine:?}: {why}")))?;
    }
    Ok(())
}

/// Holds every way of running `source` to `output`, or without one to the first way.
/// A program that fails is kept in `target/tmp`.
fn check_program(name: String, source: String, output: Option<&str>) -> Result<(), String> {
    let folder = Folder::with(&[(&name, &source)]);
    let path = folder.path().join(&name);
    let output = match output {
        Some(output) => Ok(output.to_owned()),
        None => listing(&path, &["-O0"]).and_then(|listing| Ok(run(&listing, "", Engine::Fast, u64::MAX)?.0.output)),
    };
    output
        .and_then(|output| check_everywhere(&path, &Expectation { output, ..Expectation::default() }))
        .map_err(|why| format!("{}: {why}", keep(&name, &source)))
}

#[test]
fn all_levels_and_engines_agree() {
    check_seeds(&seeds(0..8).into_iter().map(|seed| (seed, None)).collect::<Vec<_>>());
}

#[test]
fn the_optimiser_proves_nothing_false() {
    check_all(&seeds(0..2), |&seed| {
        check_program(format!("Proofs{seed}.java"), generator::proofs::program(seed), None)
    });
}

#[test]
fn pattern_switches_agree_at_all_levels() {
    check_all(&seeds(0..2), |&seed| check_patterns(seed, None));
}

pub fn check_patterns(seed: u64, output: Option<&str>) -> Result<(), String> {
    check_program(format!("Patterns{seed}.java"), generator::patterns::program(seed), output)
}
