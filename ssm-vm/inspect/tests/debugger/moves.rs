//! A long move, which the fast engine takes over, ends where the stepper's would.

use std::sync::Arc;

use ssm_assembly::assembler::assemble;
use ssm_inspect::debugger::Session;
use ssm_inspect::debugger::history::{Tape, Timeline};
use ssm_inspect::debugger::moves::Move;
use ssm_machine::{Machine, Settings};

/// Twice: fills and clears distant pages, reads a line, and recurses 4000 deep. The second time, it jumps out from there.
const PROGRAM: &str = ";! source-map 1, bsr main, halt, \
    ;! function main in a.c, ; 1 | a, main: link 1, ldrr R6 MP, ; 2 | b, again: bsr work, \
    ; 3 | c, ldl 1, ldc 1, add, stl 1, bra again, ; 4 | d, caught: ldc 0, ldc 0, div, \
    ;! function work in a.c, ; 5 | e, work: link 1, ;! local int n at 1, ldc 0, stl 1, \
    ; 6 | f, fill: ldl 1, ldl 1, ldc 300, mul, sta 100000, ldc 0, ldl 1, ldc 300, mul, sta 99700, \
    ; 7 | g, ldl 1, ldc 1, add, stl 1, ldl 1, ldc 3000, lt, brt fill, \
    ; 8 | h, trap 10, str R5, ldc 4000, bsr deep, unlink, ret, \
    ;! function deep in a.c, ; 9 | i, deep: link 0, ldl -2, brf bottom, ldl -2, ldc 1, sub, bsr deep, leave: unlink, ret, \
    bottom: ldr R5, brf leave, ldr R6, ldc 1, add, str SP, ldr R6, str MP, bra caught";

fn session() -> Session {
    let listing = PROGRAM.replace(", ", "\n");
    let assembly = assemble("test.ssm", listing);
    assert_eq!(assembly.diagnostics, []);
    let settings = Settings { memory: Some(1 << 20), ..Settings::default() };
    Session::new(Timeline::new(Machine::new(Arc::new(assembly.program), settings).unwrap(), Tape::new(None, None, 0)))
}

fn play(session: &mut Session, command: &str) {
    let poll = &mut |_| false;
    match command {
        "s" => session.forward(Move::Line, poll),
        "n" => session.forward(Move::OverLine, poll),
        "v" => session.forward(Move::OverInstruction, poll),
        "o" => session.forward(Move::Out, poll),
        "c" => session.forward(Move::Continue, poll),
        "S" => session.backward(Move::Line, poll),
        "C" => session.backward(Move::Continue, poll),
        _ => match command.split_at(1) {
            ("<", line) => session.give_input(Some(line), poll),
            ("g", step) => session.go_to_step(step.parse().unwrap(), poll),
            ("=", value) => session.assign("R7", value).unwrap(),
            (_, place) => session.toggle_breakpoint(place, Some("a.c"), &[]).unwrap(),
        },
    }
}

#[test]
fn the_two_engines_end_each_move_at_the_same_moment() {
    for script in [
        "c,<oops,<0,<1,C,g50000,c",
        "s,s,n,<0,n,v,<1,g7",
        "s,s,s,s,o,<0,s,s,s,o,<1",
        "b7 if n == 2500,c,c,<0,c,<1,C,C,C",
        "c,<0,c,<1,S,S,S,s",
        "b6 if R7 == 1,g30000,=1,g30020,=2,g7,c,c,<0,c,<1,C,C,g20000,=3,c",
        "g40000,g100000,<0,g1000000,<1,g30000",
    ] {
        // A watch makes every move take the stepper.
        let (mut fast, mut stepped) = (session(), session());
        stepped.toggle_watch(1 << 19 | 1, None);
        for command in script.split(',') {
            play(&mut fast, command);
            play(&mut stepped, command);
            let (ours, theirs) = (&fast.navigator.timeline, &stepped.navigator.timeline);
            let context = format!("{command} in {script}");
            assert_eq!((&ours.machine.state, &ours.change), (&theirs.machine.state, &theirs.change), "{context}");
            assert!(
                ours.machine.memory == theirs.machine.memory && ours.tape.position == theirs.tape.position,
                "{context}"
            );
        }
        assert!(fast.navigator.timeline.frontier() > 150_000, "{script}");
    }
}
