//! Any text either is refused with errors in the user's file, or gives a listing that assembles and does not fault.

#![no_main]

mod input;
mod mutator;

use std::sync::Arc;

use mjc_codegen::{Level, Options, Runtime};
use mjc_driver::{Compilation, Settings, Stage, compile};
use ssm_assembly::assembler::assemble;
use ssm_assembly::program::Program;
use ssm_machine::engine::run_steps;
use ssm_machine::host::MemoryHost;
use ssm_machine::{Limits, Machine, MachineKind, Stop};
use ssm_source::{Sources, decode, has_errors, render, render_json};

const MOST_STEPS: u64 = 10_000;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (mut choices, text) = input::split(bytes);
    let code = Options {
        level: choices.pick(&[Level::O0, Level::O1, Level::O2]),
        machine: choices.pick(&[MachineKind::Large, MachineKind::Large, MachineKind::Large, MachineKind::Utrecht]),
        runtime: choices.pick(&[Runtime::Full, Runtime::Full, Runtime::Full, Runtime::Minimal]),
        ..Options::default()
    };
    let last_stage = match choices.pick(&[false, false, false, true]) {
        true => choices.pick(&[Stage::Tokens, Stage::Ast, Stage::Check, Stage::Core, Stage::User]),
        false => Stage::Ssm,
    };
    let mut sources = Sources::new();
    let file = sources.add("Fuzz.java", decode(text.to_vec()));
    let Compilation { product, diagnostics, sources } =
        compile(sources, &Settings { code, last_stage, ..Settings::default() });
    let messages = render(&sources, &diagnostics, false);
    render_json(&sources, &diagnostics);
    assert!(diagnostics.iter().all(|diagnostic| diagnostic.span.file == file), "the library is blamed:\n{messages}");
    assert_eq!(product.is_none(), has_errors(&diagnostics));

    let Some(listing) = product.filter(|_| last_stage == Stage::Ssm) else { return };
    let assembly = assemble("Fuzz.ssm", listing);
    assert!(assembly.diagnostics.is_empty(), "{}", render(&assembly.program.sources, &assembly.diagnostics, false));
    // Only there is every failure of a program an exception.
    if code.machine == MachineKind::Large && code.runtime == Runtime::Full {
        run(assembly.program);
    }
});

fn run(program: Program) {
    let limits = Limits { instructions: MOST_STEPS, ..Limits::default() };
    let settings = ssm_machine::Settings { limits, ..ssm_machine::Settings::default() };
    let mut machine = Machine::new(Arc::new(program), settings).expect("the code fits");
    let stop = run_steps(&mut machine, &mut MemoryHost::with_input("3\n1 2 3\n"));
    assert!(!matches!(stop, Stop::Fault(_)), "{stop}");
}
