//! What a user can change in a run, and what the debugger says of it.

use std::sync::Arc;

use ssm_assembly::assembler::assemble;
use ssm_inspect::debugger::Session;
use ssm_inspect::debugger::history::{Tape, Timeline};
use ssm_inspect::debugger::moves::Move;
use ssm_machine::host::MemoryFiles;
use ssm_machine::{Machine, Settings};

fn session(listing: &str, timeline: fn(Machine, Tape) -> Timeline) -> Session {
    let program = Arc::new(assemble("test.ssm", listing.replace(", ", "\n")).program);
    let machine = Machine::new(program, Settings { memory: Some(5000), ..Settings::default() }).unwrap();
    Session::new(timeline(machine, Tape::new(None, Some(Box::new(MemoryFiles::new(1 << 20, || 0))), 0)))
}

/// What has been printed by the next stop.
fn go_on(session: &mut Session) -> String {
    session.forward(Move::Continue, &mut |_| false);
    session.navigator.timeline.tape.position.transcript.iter().map(|piece| char::from(piece.1)).collect()
}

fn go_to(session: &mut Session, step: u64) {
    session.go_to_step(step, &mut |_| false);
}

#[test]
fn a_word_a_register_and_the_code_can_be_changed() {
    let mut session = session("ldc 12, ldc 0, op: div, trap 0, last: halt", Timeline::new);
    assert_eq!(go_on(&mut session), "");
    session.assign("SP+0", "2 * 2").unwrap();
    assert_eq!(go_on(&mut session), "3\n");
    assert_eq!(session.assign("RR", "1").unwrap_err(), "the program has ended: go back a step first");

    go_to(&mut session, 0);
    assert_eq!(go_on(&mut session), "3\n");
    go_to(&mut session, 2);
    session.assign("op", "mul").unwrap();
    assert_eq!(go_on(&mut session), "48\n");

    go_to(&mut session, 2);
    session.backward(Move::ToWriter(4), &mut |_| false);
    assert_eq!(session.notice.take().unwrap().text, "after the next instruction you changed the word at 4");
    session.assign("pc", "last").unwrap();
    assert_eq!(session.notice.take().unwrap().text, "PC was changed: 2 became 7");
    assert_eq!((go_on(&mut session).as_str(), session.navigator.timeline.frontier()), ("", 2));
}

#[test]
fn what_cannot_be_changed_is_refused() {
    let mut session = session("ldc 0, ldc 97, trap 21, halt", Timeline::new);
    assert_eq!(session.assign("5000", "1").unwrap_err(), "address 5000 is outside memory");
    assert_eq!(session.assign("RR", "0x100000000").unwrap_err(), "a word cannot hold 4294967296");
    assert_eq!(session.assign("RR", "1.5").unwrap_err(), "a word cannot hold 1.5");
    go_to(&mut session, 3);
    session.assign("RR", "0xffffffff").unwrap();
    go_to(&mut session, 2);
    assert!(session.assign("RR", "1").unwrap_err().contains("has used files"));
}

#[test]
fn the_checker_follows_the_changed_run() {
    let mut session = session("link 2, ldl 1, trap 0, ldl 2, halt", Timeline::checked);
    go_to(&mut session, 5);
    assert_eq!(session.navigator.timeline.warning_count(), 2);
    go_to(&mut session, 1);
    session.assign("MP+1", "7").unwrap();
    assert_eq!(go_on(&mut session), "7\n");
    assert_eq!((session.navigator.timeline.warning_count(), session.alarm().is_some()), (1, true));
}
