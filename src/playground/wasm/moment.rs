//! All that the debugger shows of one step.

use serde_json::{Value, json};
use ssm_assembly::instruction::{Register, Word};
use ssm_inspect::debugger::history::{Origin, Tape, Timeline};
use ssm_inspect::debugger::stack::{self, Entry, Role};
use ssm_inspect::debugger::{Session, explain};

use crate::heap;
use crate::listing::users_place;

const MOST_STACK_ROWS: usize = 300;
const MOST_HEAP_WORDS: Word = 300;

pub fn describe(session: &Session) -> Value {
    let (timeline, machine) = (&session.navigator.timeline, session.machine());
    let register = |register: Register| {
        let value = machine.register(register);
        let has_changed = timeline.now() > 0 && value != timeline.change.registers_before[register];
        json!({ "name": register.name(), "value": value, "hasChanged": has_changed && register != Register::PC })
    };
    let frame = session.frame().map(|(_, frame)| frame);
    let entries = stack::entries(session, MOST_STACK_ROWS);
    json!({
        "step": timeline.now(),
        "furthestStep": timeline.frontier(),
        "cycles": machine.state.cycles,
        "exitCode": machine.state.is_halted.then_some(machine.state.exit_status as u8),
        "isMoving": session.can_resume(),
        "isWaiting": session.is_waiting_for_input(),
        "address": session.picked_frame().map_or(machine.register(Register::PC), |(_, frame)| frame.address),
        "source": frame.and_then(|frame| users_place(&machine.program, frame.address)),
        "explanation": explain::next_instruction(machine),
        "alarm": session.alarm(),
        "notice": session.notice.as_ref().map(|notice| json!({ "text": notice.text, "isProblem": notice.is_problem })),
        "registers": Register::ALL.map(register),
        "stackTitle": stack::title(machine),
        "stack": entries.iter().map(|entry| stack_row(session, entry)).collect::<Value>(),
        "isStackCut": entries.len() >= MOST_STACK_ROWS,
        "heapWords": heap_words(timeline),
        "heap": heap::picture(session),
        "output": transcript(&timeline.tape),
    })
}

fn stack_row(session: &Session, entry: &Entry) -> Value {
    match entry {
        Entry::Heading(index, frame) => json!({
            "heading": stack::heading(session.machine(), *frame),
            "frame": index,
            "isShown": session.frame().map_or(0, |shown| shown.0) == *index,
        }),
        Entry::Word(address, role) => word(&session.navigator.timeline, *address, role.as_ref()),
    }
}

fn word(timeline: &Timeline, address: Word, role: Option<&Role>) -> Value {
    let Timeline { machine, captions, change, .. } = timeline;
    let pointers = [Register::SP, Register::MP].into_iter().filter(|&register| machine.register(register) == address);
    json!({
        "address": address,
        "value": machine.word(address).unwrap_or(0),
        "pointers": pointers.map(Register::name).collect::<Value>(),
        "hasChanged": change.wrote(address),
        "role": role.map(Role::text),
        "isLinkage": matches!(role, Some(Role::ReturnAddress | Role::SavedMarkPointer)),
        "caption": captions.at(&machine.program, address).map(|it| json!({ "text": it.text, "color": it.color })),
    })
}

/// The last words that `sth` and `stmh` wrote, for a listing that says nothing of its variables.
fn heap_words(timeline: &Timeline) -> Value {
    let heap = &timeline.machine.state.heap;
    let last = heap.start.max(heap.end - MOST_HEAP_WORDS)..heap.end;
    last.map(|address| word(timeline, address, None)).collect()
}

fn transcript(tape: &Tape) -> Value {
    let piece = |piece: &[(Origin, u8)]| {
        let origin = match piece[0].0 {
            Origin::Output => "output",
            Origin::Error => "error",
            Origin::Input => "input",
        };
        let bytes: Vec<u8> = piece.iter().map(|&(_, byte)| byte).collect();
        json!({ "origin": origin, "text": String::from_utf8_lossy(&bytes) })
    };
    tape.position.transcript.chunk_by(|left, right| left.0 == right.0).map(piece).collect()
}
