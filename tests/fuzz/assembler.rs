//! Any text either is refused with messages, or runs the same on both engines and can be looked at by every tool.

#![no_main]

mod input;
mod mutator;

use std::sync::Arc;

use ssm_assembly::assembler::assemble;
use ssm_assembly::listing;
use ssm_assembly::program::Program;
use ssm_inspect::check::Checker;
use ssm_inspect::debugger::history::{Tape, Timeline};
use ssm_inspect::debugger::moves::Move;
use ssm_inspect::debugger::{Session, explain, stack};
use ssm_inspect::ending::describe_stop;
use ssm_inspect::profile::{self, Recorder};
use ssm_inspect::texts::source_texts;
use ssm_inspect::watch::Watchers;
use ssm_machine::engine::{Interpreter, Tuning, run_steps};
use ssm_machine::host::MemoryHost;
use ssm_machine::{Limits, Machine, MachineKind, STOCK_MEMORY, Settings};
use ssm_source::{decode, render, render_json};

const INPUT: &str = "12\nx y\n-3\n";
const MOST_STEPS: u64 = 2000;
/// The tools are slower than the engines.
const MOST_WATCHED_STEPS: u64 = 200;
const EAGER: Tuning = Tuning { hot_address: 2, hot_exit: 2, path_length: 24 };

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (mut choices, text) = input::split(bytes);
    let kind = choices.pick(&[MachineKind::Large, MachineKind::Utrecht, MachineKind::Radboud]);
    let assembly = assemble("fuzz.ssm", decode(text.to_vec()));
    render(&assembly.program.sources, &assembly.diagnostics, choices.pick(&[false, true]));
    render_json(&assembly.program.sources, &assembly.diagnostics);
    if assembly.has_errors() || assembly.program.end() > STOCK_MEMORY {
        return;
    }
    let program = Arc::new(assembly.program);
    for row in listing::rows(&program) {
        listing::for_display(row.text(&program));
    }
    compare_engines(machine(&program, kind, MOST_STEPS), machine(&program, kind, MOST_STEPS));
    watch(machine(&program, kind, MOST_WATCHED_STEPS));
    debug(machine(&program, kind, MOST_WATCHED_STEPS));
});

fn machine(program: &Arc<Program>, kind: MachineKind, instructions: u64) -> Machine {
    let limits = Limits { instructions, output_bytes: 10_000, ..Limits::default() };
    let settings =
        Settings { kind, memory: Some(STOCK_MEMORY), limits, arguments: vec!["one".into()], ..Settings::default() };
    Machine::new(program.clone(), settings).expect("the code fits")
}

fn compare_engines(mut stepped: Machine, mut fast: Machine) {
    let (mut stepped_host, mut fast_host) = (MemoryHost::with_input(INPUT), MemoryHost::with_input(INPUT));
    let stop = run_steps(&mut stepped, &mut stepped_host);
    assert_eq!(Interpreter::new(&mut fast, &mut fast_host, EAGER, None).run(), stop);
    assert_eq!(fast.state, stepped.state);
    assert!(fast.memory == stepped.memory, "the engines leave different memories");
    assert_eq!((fast_host.output, fast_host.error_output), (stepped_host.output, stepped_host.error_output));
    describe_stop(&stepped, &stop, false);
}

fn watch(mut machine: Machine) {
    let (checker, recorder) = (Some(Checker::new(&machine)), Some(Recorder::new(&machine.program)));
    let mut watchers = Watchers { traces: true, checker, uses_color: false, recorder };
    let stop = watchers.run(&mut machine, &mut MemoryHost::with_input(INPUT));
    let profile = watchers.recorder.expect("given above").finish();
    profile::table(&profile, &machine.program);
    profile::page(&profile, &machine, &stop, &source_texts(&machine.program.source_map, |_| Vec::new()));
}

fn debug(machine: Machine) {
    let (state, memory) = (machine.state.clone(), machine.memory.clone());
    let mut session = Session::new(Timeline::new(machine, Tape::new(Some(INPUT.into()), None, 0)));
    let poll = &mut |_| false;
    session.start(poll);
    for kind in [Move::OverLine, Move::Out, Move::Continue] {
        session.forward(kind, poll);
        look(&mut session);
    }
    for kind in [Move::OverInstruction, Move::Line, Move::Out] {
        session.backward(kind, poll);
    }
    session.go_to_step(0, poll);
    assert_eq!(session.machine().state, state);
    assert!(session.machine().memory == memory, "going back does not restore the memory");
}

/// Asks for all that a view draws, with the variables opened.
fn look(session: &mut Session) {
    session.alarm();
    explain::next_instruction(session.machine());
    for entry in stack::entries(session, 20) {
        if let stack::Entry::Heading(_, frame) = entry {
            stack::heading(session.machine(), frame);
        }
    }
    let paths: Vec<String> = session.tree.rows(session.scope()).into_iter().take(4).map(|row| row.path).collect();
    for path in &paths {
        session.tree.toggle(path);
        _ = session.print(path);
    }
    for node in session.tree.rows(session.scope()).into_iter().take(20).filter_map(|row| row.node) {
        node.value.show(session.machine());
    }
    paths.iter().for_each(|path| session.tree.toggle(path));
}
