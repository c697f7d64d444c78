//! Holds the three engines equal on generated programs: in output, memory, registers, counts and the reason to stop.
//!
//! `SSM_FUZZ_CASES=N` runs N programs instead of a quick few, and `SSM_FUZZ_SEED=S` starts from another seed.

mod generator;
mod native;

use std::sync::Arc;

use ssm_assembly::assembler::assemble;
use ssm_assembly::instruction::{Register, Word};
use ssm_machine::engine::{self, Interpreter, MonitoredEngine, PAGE_WORDS, run_steps, run_with};
use ssm_machine::host::MemoryHost;
use ssm_machine::{Costs, Limits, Machine, MachineKind, Observer, Settings, Stop};
use ssm_native::Tuning;
use ssm_source::Sources;

use crate::generator::Generator;

/// Compiles all that it can, at once.
const EAGER: Tuning = Tuning {
    fast: engine::Tuning { hot_address: 1, hot_exit: 1, path_length: 40 },
    warm_up: 0,
    slice: 1,
    hot_address: 1,
    hot_exit: 1,
    waits: true,
    verifies: true,
    ..Tuning::USUAL
};

struct Agreed {
    stop: Stop,
    instructions: u64,
    native_instructions: u64,
}

fn assert_engines_agree(listing: &str, settings: &Settings, tuning: Tuning, context: &str) -> Agreed {
    let assembly = assemble("case.ssm", listing.to_owned());
    assert!(!assembly.has_errors(), "{:?}\n{listing}", assembly.diagnostics);
    let program = Arc::new(assembly.program);
    let start = || (Machine::new(program.clone(), settings.clone()).unwrap(), MemoryHost::with_input("12\n34\nfive\n"));
    let [mut stepped, mut fast, mut native] = [(); 3].map(|()| start());
    let stop = run_steps(&mut stepped.0, &mut stepped.1);
    let fast_stop = Interpreter::new(&mut fast.0, &mut fast.1, tuning.fast, None).run();
    let outcome = ssm_native::run(&mut native.0, &mut native.1, tuning);
    assert!(!outcome.fell_back || !cfg!(target_arch = "x86_64"), "{context}, {tuning:?}\n{listing}");

    let seen =
        |host: &MemoryHost| (host.consumed, host.output.clone(), host.error_output.clone(), host.warnings.clone());
    for (name, other_stop, (machine, host)) in [("fast", fast_stop, fast), ("native", outcome.stop, native)] {
        let context = || format!("the {name} engine, {context}, {tuning:?}\n{listing}");
        assert_eq!((&other_stop, &machine.state), (&stop, &stepped.0.state), "{}", context());
        let difference = machine.memory.iter().zip(&stepped.0.memory).position(|(ours, theirs)| ours != theirs);
        assert_eq!(difference, None, "memory differs, {}", context());
        assert_eq!(seen(&host), seen(&stepped.1), "{}", context());
    }
    Agreed { stop, instructions: stepped.0.state.instructions, native_instructions: outcome.native_instructions }
}

fn from_environment(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |text| text.parse().expect("a number"))
}

#[test]
fn the_engines_agree_on_generated_programs() {
    let (first, cases) = (from_environment("SSM_FUZZ_SEED", 0), from_environment("SSM_FUZZ_CASES", 60));
    let (mut halts, mut faults, mut limits, mut instructions, mut native_instructions) = (0, 0, 0, 0, 0);
    let file = Sources::default().add("costs".to_owned(), String::new());
    for seed in first..first + cases {
        let mut generator = Generator::new(seed);
        let listing = generator.program();
        let limit = generator.between(2_000, 80_000) as u64;
        let settings = Settings {
            kind: generator.pick(&[MachineKind::Large, MachineKind::Large, MachineKind::Large, MachineKind::Utrecht]),
            memory: Some(generator.pick(&[6000, 6020, 6400, 6400])),
            heap_start: Some(generator.pick(&[4000, 5000, 5900])),
            limits: generator.pick(&[
                Limits { cycles: 3 * limit, ..Limits::default() },
                Limits { instructions: limit, ..Limits::default() },
                Limits { instructions: limit, output_bytes: limit / 100, ..Limits::default() },
            ]),
            costs: Costs::parse(generator.pick(&["", "", "", "ldc 0\nldl 0\nadd 0", "mul 40"]), file).unwrap(),
            ..Settings::default()
        };
        let tuning = Tuning {
            fast: engine::Tuning {
                hot_address: generator.between(1, 3) as u8,
                hot_exit: generator.between(1, 2) as u32,
                path_length: generator.pick(&[2, 5, 12, 40, 96]),
            },
            warm_up: generator.pick(&[0, 0, 300]),
            slice: generator.pick(&[1, 20, 200]),
            look: generator.pick(&[60, 2000, 2000]),
            burst: generator.pick(&[100, 3000, 1 << 24]),
            hot_address: generator.pick(&[1, 3, 6]),
            hot_exit: generator.pick(&[1, 3]),
            largest_region: generator.pick(&[30, 300, 1500, 3000]),
            largest_inlined: generator.pick(&[0, 60, 300]),
            most_code: generator.pick(&[1 << 15, 1 << 25, 1 << 25]),
            waits: true,
            verifies: seed % 2 == 0,
        };
        let agreed = assert_engines_agree(&listing, &settings, tuning, &format!("seed {seed}"));
        instructions += agreed.instructions;
        native_instructions += agreed.native_instructions;
        match agreed.stop {
            Stop::Halted => halts += 1,
            Stop::Fault(_) => faults += 1,
            _ => limits += 1,
        }
    }
    println!(
        "{halts} halts, {faults} faults, {limits} limits, {instructions} instructions, {native_instructions} natively"
    );
    assert!([halts, faults, limits].iter().all(|&count| count >= cases / 20), "the programs should end in every way");
    assert!(
        !cfg!(target_arch = "x86_64") || native_instructions > instructions / 3,
        "native code should run much of them"
    );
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
        let mut engine = MonitoredEngine::new(&fast, breakpoints.clone(), EAGER.fast);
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
#[should_panic(expected = "out of place")]
fn an_engine_refuses_a_machine_whose_memory_was_cut_short() {
    let program = Arc::new(assemble("case.ssm", "again: ldc 1 \n bra again".to_owned()).program);
    let mut machine = Machine::new(program, Settings { memory: Some(3000), ..Settings::default() }).unwrap();
    machine.memory.truncate(100);
    engine::run_fast(&mut machine, &mut MemoryHost::default());
}

#[test]
fn division_by_a_constant_is_exact_at_the_extremes() {
    for divisor in [1, 2, 3, 7, 10, 641, 65537, 1 << 30, i32::MAX, -1, -3, i32::MIN] {
        let listing = format!(
            "link 2 \n again: ldl 1 \n ldc 0x7ffffff0 \n add \n stl 2 \n ldl 2 \n ldc {divisor} \n div \n sth \n ldl 2 \n \
             ldc {divisor} \n mod \n sth \n ajs -2 \n ldl 1 \n ldc 1 \n add \n stl 1 \n ldl 1 \n ldc 40 \n lt \n brt again"
        );
        let settings = Settings { memory: Some(3000), ..Settings::default() };
        assert_eq!(assert_engines_agree(&listing, &settings, EAGER, "division").stop, Stop::Halted);
    }
}
