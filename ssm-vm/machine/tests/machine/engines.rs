//! Holds the two engines equal on generated programs: in output, memory, registers, counts and the reason to stop.
//!
//! `SSM_FUZZ_CASES=N` runs N programs instead of a quick few, and `SSM_FUZZ_SEED=S` starts from another seed.

use std::sync::Arc;

use ssm_assembly::assembler::assemble;
use ssm_assembly::instruction::{Register, Word};
use ssm_machine::engine::{Engine, MonitoredEngine, PAGE_WORDS, Tuning, run_fast, run_with};
use ssm_machine::host::MemoryHost;
use ssm_machine::{Limits, Machine, MachineKind, Observer, Settings, Stop};

use crate::generator::Generator;

fn assert_engines_agree(listing: &str, settings: &Settings, tuning: Tuning, context: &str) -> (Stop, u64) {
    let assembly = assemble("case.ssm", listing.to_owned());
    assert!(!assembly.has_errors(), "{:?}\n{listing}", assembly.diagnostics);
    let program = Arc::new(assembly.program);
    let start = || (Machine::new(program.clone(), settings.clone()).unwrap(), MemoryHost::with_input("12\n34\nfive\n"));
    let ((mut stepped, mut stepped_host), (mut fast, mut fast_host)) = (start(), start());
    let stop = Engine::Step.run(&mut stepped, &mut stepped_host);
    let fast_stop = run_fast(&mut fast, &mut fast_host, tuning);

    let context = format!("{context}, {tuning:?}\n{listing}");
    assert_eq!((&fast_stop, &fast.state), (&stop, &stepped.state), "{context}");
    let difference = fast.memory.iter().zip(&stepped.memory).position(|(ours, theirs)| ours != theirs);
    assert_eq!(difference, None, "memory differs, {context}");
    let seen = |host: MemoryHost| (host.consumed, host.output, host.error_output, host.warnings);
    assert_eq!(seen(fast_host), seen(stepped_host), "{context}");
    (stop, stepped.state.instructions)
}

fn from_environment(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |text| text.parse().expect("a number"))
}

#[test]
fn the_engines_agree_on_generated_programs() {
    let (first, cases) = (from_environment("SSM_FUZZ_SEED", 0), from_environment("SSM_FUZZ_CASES", 1500));
    let (mut halts, mut faults, mut limits, mut instructions) = (0, 0, 0, 0);
    for seed in first..first + cases {
        let mut generator = Generator::new(seed);
        let listing = generator.program();
        let limit = generator.between(2_000, 60_000) as u64;
        let settings = Settings {
            kind: generator.pick(&[MachineKind::Large, MachineKind::Large, MachineKind::Large, MachineKind::Utrecht]),
            memory: Some(6000),
            heap_start: Some(generator.pick(&[4000, 5000, 5900])),
            limits: generator.pick(&[
                Limits { cycles: 3 * limit, ..Limits::default() },
                Limits { instructions: limit, ..Limits::default() },
                Limits { instructions: limit, output_bytes: limit / 100, ..Limits::default() },
            ]),
            ..Settings::default()
        };
        let tuning = Tuning {
            hot_address: generator.between(1, 3) as u8,
            hot_exit: generator.between(1, 2) as u32,
            path_length: generator.pick(&[2, 5, 12, 40, 96]),
        };
        let (stop, count) = assert_engines_agree(&listing, &settings, tuning, &format!("seed {seed}"));
        instructions += count;
        match stop {
            Stop::Halted => halts += 1,
            Stop::Fault(_) => faults += 1,
            _ => limits += 1,
        }
    }
    println!("{halts} halts, {faults} faults, {limits} limits, {instructions} instructions");
    assert!([halts, faults, limits].iter().all(|&count| count >= cases / 20), "the programs should end in every way");
}

struct WrittenPages(Vec<usize>);

impl Observer for WrittenPages {
    fn write(&mut self, address: Word, _: Word, _: Word) {
        self.0.push(address as usize / PAGE_WORDS);
    }
}

#[test]
fn a_monitor_sees_every_breakpoint_and_every_written_page() {
    for seed in 0..from_environment("SSM_FUZZ_CASES", 1500) / 5 {
        let mut generator = Generator::new(seed);
        let program = Arc::new(assemble("case.ssm", generator.program()).program);
        let breakpoints: Vec<bool> = program.code.iter().map(|_| generator.between(0, 60) == 0).collect();
        let hit = |machine: &Machine| breakpoints.get(machine.register(Register::PC) as usize) == Some(&true);
        let limits = Limits { instructions: 20_000, ..Limits::default() };
        let settings = Settings { memory: Some(6000), heap_start: Some(4000), limits, ..Settings::default() };
        let [mut stepped, mut fast] = [(); 2].map(|()| Machine::new(program.clone(), settings.clone()).unwrap());

        let (mut pages, mut expected, mut seen) = (WrittenPages(Vec::new()), Vec::new(), Vec::new());
        run_with(&mut stepped, &mut MemoryHost::default(), |machine, host| {
            expected.extend(hit(machine).then_some(machine.state.instructions));
            machine.step(host, &mut pages)
        });
        let tuning = Tuning { hot_address: 1, hot_exit: 1, path_length: 40 };
        let mut engine = MonitoredEngine::new(&fast, breakpoints.clone(), tuning);
        engine.run(&mut fast, &mut MemoryHost::default(), &mut |machine| {
            seen.extend(hit(machine).then_some(machine.state.instructions));
            false
        });
        assert_eq!((&fast.state, seen), (&stepped.state, expected), "seed {seed}");
        let marked: Vec<usize> = engine.written_pages().collect();
        assert!(fast.memory == stepped.memory && pages.0.iter().all(|page| marked.contains(page)), "seed {seed}");
    }
}

#[test]
fn division_by_a_constant_is_exact_at_the_extremes() {
    for divisor in [1, 2, 3, 7, 10, 641, 65537, 1 << 30, i32::MAX, -1, -3, i32::MIN] {
        let listing = format!(
            "link 2 \n again: ldl 1 \n ldc 0x7ffffff0 \n add \n stl 2 \n ldl 2 \n ldc {divisor} \n div \n sth \n ldl 2 \n \
             ldc {divisor} \n mod \n sth \n ajs -2 \n ldl 1 \n ldc 1 \n add \n stl 1 \n ldl 1 \n ldc 40 \n lt \n brt again"
        );
        let settings = Settings { memory: Some(3000), ..Settings::default() };
        let tuning = Tuning { hot_address: 1, hot_exit: 1, ..Tuning::USUAL };
        assert_eq!(assert_engines_agree(&listing, &settings, tuning, "division").0, Stop::Halted);
    }
}
