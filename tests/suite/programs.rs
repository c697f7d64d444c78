//! Every program under `tests/programs` does what its comments say: at each level, on each engine, and with the
//! collector running at every allocation. `--check` finds nothing in any of them.

use std::fs;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use ssm_assembly::assembler::assemble;
use ssm_inspect::check::Checker;
use ssm_inspect::ending::{EXIT_LIMIT, describe_stop, exit_code};
use ssm_machine::engine::run_with;
use ssm_machine::host::{Clock, MemoryFiles, MemoryHost};
use ssm_machine::{Limits, Machine, Settings, Stop};
use ssm_native::Tuning;
use ssm_source::render;
use ssm_tools::Engine;
use ssm_tools::testing::{Expectation, Listings, Runner};

use crate::common::{Outcome, check_all, files_below, mjc, root};

/// A program that takes longer than this is taken to be stuck.
const MOST_CYCLES: u64 = 5_000_000_000;
/// The slow ways to run follow a program only this far.
const MOST_SLOW_CYCLES: u64 = 20_000_000;
/// Compiles the hottest code of even a short run, at the same moments each time.
const REPEATABLE: Tuning =
    Tuning { warm_up: 200_000, slice: 10_000, largest_region: 600, waits: true, ..Tuning::USUAL };
/// Runs that are compared must read the same time: making a `Calendar` takes more cycles at some moments than at others.
const STOPPED_CLOCK: Clock = Clock { nano_time: || 1_000_000_000, current_time_millis: || 1_750_000_000_000 };

#[test]
fn programs_do_what_their_comments_say() {
    check_all(&files_below("tests/programs", &["java", "cs", "fun"]), |path| {
        check_everywhere(path, &Expectation::read(path, &fs::read_to_string(path).unwrap())?)
    });
}

#[test]
fn the_examples_do_what_their_comments_say() {
    let mut examples = files_below("examples", &["java", "cs", "fun"]);
    let tested_elsewhere = ["examples/assignment", "examples/benchmarks"].map(|folder| root().join(folder));
    examples.retain(|path| !tested_elsewhere.iter().any(|folder| path.starts_with(folder)));
    let tested = mjc(root(), ["test"].into_iter().chain(examples.iter().map(|path| path.to_str().unwrap())), b"");
    assert_eq!(tested.exit_code, 0, "{}{}", tested.output, tested.errors);
}

pub fn check_everywhere(path: &Path, expectation: &Expectation) -> Result<(), String> {
    let checks: [(&[&str], Check); 4] = [
        (&["-O0"], check_on_each_engine),
        (&["-O1"], check_on_each_engine),
        (&["-O2"], check_on_each_engine),
        (&["-O2", "--gc-stress"], check_the_start),
    ];
    checks.into_iter().try_for_each(|(flags, check)| {
        listing(path, flags)
            .and_then(|listing| check(&listing, expectation))
            .map_err(|why| format!("{} {}: {why}", path.display(), flags.join(" ")))
    })
}

type Check = fn(&str, &Expectation) -> Result<(), String>;

fn check_on_each_engine(listing: &str, expectation: &Expectation) -> Result<(), String> {
    let mut runner = Runner::new(&Listings);
    (runner.settings.limits.cycles, runner.timeout) = (MOST_CYCLES, Duration::MAX);
    runner.run_listing(listing.to_owned(), expectation).map_err(|why| why.to_string())?;
    let [native, fast, step] = [Engine::Native, Engine::Fast, Engine::Step]
        .map(|engine| run(listing, &expectation.input, engine, MOST_SLOW_CYCLES));
    if native == step && fast == step {
        Ok(())
    } else {
        Err(format!("the engines differ:\n{native:?}\n{fast:?}\n{step:?}"))
    }
}

/// A run that is cut short must have been right so far.
fn check_the_start(listing: &str, expectation: &Expectation) -> Result<(), String> {
    let (outcome, _) = run(listing, &expectation.input, Engine::Fast, 5 * MOST_SLOW_CYCLES)?;
    let is_cut_short = outcome.exit_code == i32::from(EXIT_LIMIT) && expectation.output.starts_with(&outcome.output);
    if is_cut_short { Ok(()) } else { expectation.check(&outcome).map_err(|why| why.to_string()) }
}

pub fn listing(path: &Path, flags: &[&str]) -> Result<String, String> {
    let compiled = mjc(root(), ["compile", path.to_str().unwrap(), "-o", "-"].iter().chain(flags), b"");
    if compiled.exit_code == 0 { Ok(compiled.output) } else { Err(compiled.errors) }
}

/// What the listing does, and in how many cycles.
pub fn run(listing: &str, input: &str, engine: Engine, cycles: u64) -> Result<(Outcome, u64), String> {
    run_by(listing, input, cycles, |machine, host| match engine {
        Engine::Step => step_with_check(machine, host),
        _ => Ok(run_unchecked(engine, machine, host)),
    })
}

pub fn run_unchecked(engine: Engine, machine: &mut Machine, host: &mut MemoryHost) -> Stop {
    if engine == Engine::Native { ssm_native::run(machine, host, REPEATABLE).stop } else { engine.run(machine, host) }
}

pub fn run_by(
    listing: &str,
    input: &str,
    cycles: u64,
    engine: impl FnOnce(&mut Machine, &mut MemoryHost) -> Result<Stop, String>,
) -> Result<(Outcome, u64), String> {
    let assembly = assemble("listing.ssm", listing.to_owned());
    if let Some(diagnostic) = assembly.diagnostics.first() {
        return Err(format!("the listing does not assemble cleanly: {}", diagnostic.message));
    }
    let settings = Settings { limits: Limits { cycles, ..Limits::default() }, ..Settings::default() };
    let mut machine = Machine::new(Arc::new(assembly.program), settings)?;
    let mut host = ssm_tools::host::in_memory(input);
    host.clock = STOPPED_CLOCK;
    host.files = Some(MemoryFiles::new(u64::MAX, STOPPED_CLOCK.current_time_millis));
    let stop = engine(&mut machine, &mut host)?;
    let errors = host.error_output + &describe_stop(&machine, &stop, false);
    Ok((Outcome { output: host.output, errors, exit_code: exit_code(&machine, &stop).into() }, machine.state.cycles))
}

fn step_with_check(machine: &mut Machine, host: &mut MemoryHost) -> Result<Stop, String> {
    let mut checker = Checker::new(machine);
    let stop = run_with(machine, host, |machine, host| checker.step(machine, host));
    let remarks = render(&machine.program.sources, checker.warnings(), false)
        + &checker.why_too_large(machine).unwrap_or_default();
    if remarks.is_empty() { Ok(stop) } else { Err(format!("--check is not quiet:\n{remarks}")) }
}
