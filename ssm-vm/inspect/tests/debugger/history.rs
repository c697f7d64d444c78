//! Going back is exact, and stays quick and small however long the run.

use std::sync::Arc;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use ssm_assembly::assembler::assemble;
use ssm_assembly::instruction::{Register, Word};
use ssm_inspect::debugger::history::{Cell, Tape, Timeline};
use ssm_machine::{Machine, Settings};

/// Pieces of a loop's body. Between them they print, read, allocate, call, annotate, rewrite code, and fault.
const PIECES: &[&str] = &[
    "ldr R5 \n trap 0",
    "ldc 0 \n trap 105 \n str R6",
    "ldc 0 \n trap 113 \n ldr R6 \n add \n str R6",
    "ldc 0 \n ldc 0 \n trap 108 \n ajs -1 \n str R7",
    "ldr R5 \n ldr R6 \n stmh 2 \n str RR",
    "ldr R5 \n ldr R5 \n ldc 977 \n mul \n ldc 65535 \n and \n sta 3000000",
    "ldr R5 \n bsr double \n str R7",
    "ldr R5 \n annote SP 0 0 green count \n str R7",
    "ldr R5 \n ldc double \n sta 3",
    "ldc 1 \n ldr R5 \n ldc 9000 \n sub \n div \n ajs -1",
    "ldr R5 \n ldc 7000 \n lt \n brt 1 \n halt",
];

/// Two registers, an operand in the code, a word that the program writes, and one on a page that it leaves alone.
const CELLS: &[Cell] = &[
    Cell::Register(Register::R5),
    Cell::Register(Register::R6),
    Cell::Word(3),
    Cell::Word(3_000_977),
    Cell::Word(1_190_000),
];

fn cases(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..Config::default() }
}

fn steps() -> impl Strategy<Value = u64> {
    prop_oneof![0..4u64, 0..90_000u64]
}

fn program(pieces: &[&str]) -> String {
    let body = pieces.join("\n");
    format!(
        "ldr MP \n ldc 1000000 \n str HP \n again: {body} \n ldr R5 \n ldc 1 \n add \n str R5 \n bra again
         double: lds -1 \n ldc 2 \n mul \n sts -2 \n ret"
    )
}

fn timeline(listing: &str, input: Option<&str>) -> Timeline {
    let machine = Machine::new(Arc::new(assemble("test.ssm", listing.to_owned()).program), Settings::default());
    Timeline::new(machine.unwrap(), Tape::new(input.map(str::to_owned), None, 0))
}

fn forward(timeline: &mut Timeline, steps: u64) {
    while timeline.now() < steps && timeline.step().is_ok() {}
}

fn assert_same_moment(left: &Timeline, right: &Timeline) {
    assert_eq!(left.machine.state, right.machine.state);
    assert_eq!((&left.change, &left.captions), (&right.change, &right.captions));
    assert!(left.tape.position == right.tape.position);
    for range in [0..4000, 1_000_000..1_200_000, 3_000_000..3_066_000] {
        assert!(left.machine.memory[range.clone()] == right.machine.memory[range]);
    }
}

proptest! {
    #![proptest_config(cases(48))]

    #[test]
    fn n_steps_forward_and_k_back_equal_n_minus_k_forward(
        pieces in prop::collection::vec(prop::sample::select(PIECES), 1..8),
        n in prop_oneof![0..300u64, 0..400_000u64],
        backs in prop::collection::vec(prop_oneof![0..3u64, 0..200_000u64], 1..4),
    ) {
        let start = || timeline(&program(&pieces), Some(&"some input\n".repeat(300)));
        let mut sought = start();
        forward(&mut sought, n);
        for k in backs.into_iter().map(Some).chain([None]) {
            let target = k.map_or(sought.frontier(), |k| sought.now().saturating_sub(k));
            sought.seek(target);
            let mut stepped = start();
            forward(&mut stepped, target);
            assert_same_moment(&sought, &stepped);
        }
    }
}

proptest! {
    #![proptest_config(cases(24))]

    #[test]
    fn a_run_with_edits_is_that_of_a_plain_machine_with_the_same_edits(
        pieces in prop::collection::vec(prop::sample::select(PIECES), 1..5),
        edits in prop::collection::vec((steps(), prop::sample::select(CELLS), 0..9000), 1..5),
        targets in prop::collection::vec(steps(), 1..4),
    ) {
        let start = || timeline(&program(&pieces), Some(&"some input\n".repeat(300)));
        let (mut sought, mut kept) = (start(), Vec::<(u64, Cell, Word)>::new());
        for (step, cell, value) in edits {
            forward(&mut sought, step);
            sought.seek(step);
            if sought.edit(cell, value).is_ok() {
                kept.retain(|edit| edit.0 <= sought.now());
                kept.push((sought.now(), cell, value));
                assert_eq!(sought.frontier(), sought.now());
            }
        }
        forward(&mut sought, 90_000);
        for target in targets {
            sought.seek(target);
            let mut stepped = start();
            for &(step, cell, value) in kept.iter().filter(|edit| edit.0 <= target) {
                forward(&mut stepped, step);
                match cell {
                    Cell::Register(register) => stepped.machine.state.registers[register] = value,
                    Cell::Word(address) => stepped.machine.memory[address as usize] = value,
                }
            }
            forward(&mut stepped, target);
            // An edit counts as a write of the last step.
            stepped.change.clone_from(&sought.change);
            assert_same_moment(&sought, &stepped);
        }
    }
}

#[test]
fn a_long_run_keeps_few_snapshots_and_little_output() {
    let listing = program(&[PIECES[0], PIECES[5]]);
    let mut sought = timeline(&listing, None);
    forward(&mut sought, 12_000_000);
    let (snapshots, bytes) = sought.footprint();
    assert!(snapshots <= 96 && bytes < 32 << 20, "{snapshots} snapshots of {bytes} bytes");
    assert!(sought.tape.position.transcript.len() < 70_000);

    let mut stepped = timeline(&listing, None);
    forward(&mut stepped, 1_234_567);
    sought.seek(1_234_567);
    assert_same_moment(&sought, &stepped);
}
