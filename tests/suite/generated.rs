//! Generated programs print the same at every level and on each engine. `jdk` holds them to `java`.

use std::ops::Range;

use ssm_tools::Engine;
use ssm_tools::testing::Expectation;

use crate::common::{Folder, check_all, keep};
use crate::generator;
use crate::programs::{check_everywhere, listing, run};

/// `usual`, unless `MJC_TEST_SEEDS` holds another range, such as `100..600`.
pub fn seeds(usual: Range<u64>) -> Vec<u64> {
    let Ok(range) = std::env::var("MJC_TEST_SEEDS") else { return usual.collect() };
    let (first, end) = range.split_once("..").expect("MJC_TEST_SEEDS is a range");
    (first.parse().unwrap()..end.parse().unwrap()).collect()
}

/// Each seed comes with what its program must print, if that is known. In a long run several programs share one
/// listing, since most of the time would go to compiling the library.
pub fn check_seeds(seeds: &[(u64, Option<&str>)]) {
    const MOST_TOGETHER: usize = 16;
    let groups: Vec<_> = seeds.chunks((seeds.len() / 32).clamp(1, MOST_TOGETHER)).collect();
    check_all(&groups, |group| {
        let class = |&(seed, _): &(u64, _)| generator::program(seed).replace("Generated", &format!("Part{seed}"));
        let classes: String = group.iter().map(class).collect();
        let calls: String = group.iter().map(|(seed, _)| format!("Part{seed}.start(args);\n")).collect();
        let source = classes.replace("void main(", "void start(")
            + &format!("class Generated {{ public static void main(String[] args) {{\n{calls}}} }}\n");
        let output: Option<String> = group.iter().map(|(_, output)| *output).collect();
        check_program(format!("Generated{}.java", group[0].0), source, output.as_deref())
    });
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
