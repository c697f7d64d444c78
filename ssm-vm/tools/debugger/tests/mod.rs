//! The debugger is driven by keys and judged by its screen.

use std::fs;
use std::sync::Arc;

use ratatui_core::style::Color;
use ssm_assembly::assembler::assemble;
use ssm_assembly::instruction::Register::PC;
use ssm_inspect::debugger::history::{Tape, Timeline};
use ssm_machine::{Machine, Settings};

use super::app::App;
use crate::host::Disk;
use crate::support;

/// Prints the factorial of 3, with a source map.
const FACTORIAL: &str = include_str!("factorial.ssm");

const DIVISION: &str = "\
        trap 10
        annote SP 0 0 red \"the divisor\"
        ldc 84
        lds -1
        bsr divide
        ldr RR
        sth
        trap 0
        halt
divide: link 0
        ldl -3
        ldl -2
        div
        str RR
        unlink
        ret
";

fn timeline(listing: &str, input: Option<&str>, folders: Vec<std::path::PathBuf>) -> Timeline {
    let assembly = assemble("test.ssm", listing.to_owned());
    assert_eq!(assembly.diagnostics, []);
    let machine = Machine::new(Arc::new(assembly.program), Settings::default()).unwrap();
    Timeline::new(machine, Tape::new(input.map(str::to_owned), Some(Box::new(Disk::here(&folders))), 0))
}

struct Session {
    app: App,
}

impl Session {
    fn new(listing: &str) -> Session {
        Session::of(timeline(listing, None, Vec::new()))
    }

    fn of(timeline: Timeline) -> Session {
        let texts = support::source_texts(&timeline.machine.program.source_map, &[], Default::default());
        let mut app = App::new(timeline, texts);
        app.start(&mut |_| false);
        Session { app }
    }

    /// Presses the keys, and gives the screen. A move that gets as far as asking whether to stop is interrupted.
    fn press(&mut self, keys: &str) -> String {
        self.app.play(keys, 80, 24, &mut |_| true)
    }

    /// The source line, and the calls in progress, after each key.
    fn lines(&mut self, keys: &str) -> Vec<(u32, usize)> {
        let after = |key: char| {
            self.press(&key.to_string());
            let timeline = &self.app.session.navigator.timeline;
            let line = timeline
                .machine
                .program
                .source_map
                .frames_at(timeline.machine.register(PC))
                .next()
                .map_or(0, |at| at.1);
            (line, timeline.machine.frames().count() - 1)
        };
        keys.chars().map(after).collect()
    }
}

#[test]
fn a_recursion_is_drawn_as_frames_with_their_variables() {
    insta::assert_snapshot!(Session::new(FACTORIAL).press("b4\nccii"));
}

#[test]
fn a_fault_stops_at_its_instruction() {
    let mut session = Session::new(DIVISION);
    insta::assert_snapshot!(session.press("c0\n"));
    let buffer = session.app.drawn(80, 24);
    let red: String = buffer.content.iter().filter(|cell| cell.fg == Color::Red).map(|cell| cell.symbol()).collect();
    assert!(red.starts_with("the divisor"), "{red}");
    assert!(session.press("uSP\n").contains("ldl -2: push 0"));
}

#[test]
fn the_keys_fit_the_screen() {
    insta::assert_snapshot!(Session::new(DIVISION).press("?"));
}

#[test]
fn input_is_asked_for_once_and_output_goes_backward() {
    let mut session = Session::new(DIVISION);
    assert!(session.press("ctwo\n").contains("expected an integer as input"));
    let ended = session.press("2\n");
    insta::assert_snapshot!(ended);
    assert!(!session.press("II").contains("\n2000 "));
    assert_eq!(session.press("Cc"), ended);
}

#[test]
fn lines_are_stepped_into_over_and_out_of_in_both_directions() {
    let mut session = Session::new(FACTORIAL);
    assert_eq!(session.lines("sssss"), [(7, 1), (1, 2), (2, 2), (4, 2), (1, 3)]);
    assert_eq!(session.lines("SSN"), [(4, 2), (2, 2), (1, 2)]);
    assert_eq!(session.lines("nnsOo"), [(2, 2), (4, 2), (1, 3), (4, 2), (7, 1)]);
    assert_eq!(session.lines("VvnN"), [(7, 1), (7, 1), (8, 1), (7, 1)]);
}

#[test]
fn a_watch_stops_after_a_write_and_going_back_before_it() {
    let mut session = Session::new(FACTORIAL);
    assert!(session.press("s").contains("result = ?"));
    assert!(session.press("wresult\nc").contains("0 became 6"));
    assert!(session.press("ccC").contains("stl 1: pop 6 into"));
    assert!(session.press("w fact+100000\nu100000\n").contains("no earlier step wrote"));
}

#[test]
fn the_cursor_sets_breakpoints_and_a_misspelt_name_gets_a_suggestion() {
    let mut session = Session::new(FACTORIAL);
    session.press("↓↓ ");
    assert_eq!(session.lines("c"), [(8, 1)]);
    assert!(session.press("bfcat\n").contains("did you mean `fact`?"));
}

#[test]
fn a_move_pauses_before_a_return_that_would_lose_the_way() {
    let mut session = Session::new("bsr f \n halt \n f: link 0 \n ret");
    assert!(session.press("c").contains("no call returns there"));
    assert!(session.press("c").contains("machine fault"));
}

#[test]
fn with_check_a_move_stops_before_each_mistake_in_both_directions() {
    let listing = "bsr f \n halt \n f: link 1 \n ldl 1 \n stl 2 \n unlink \n ret";
    let Timeline { machine, tape, .. } = timeline(listing, None, Vec::new());
    let mut session = Session::of(Timeline::checked(machine, tape));
    let unwritten = session.press("c");
    assert!(unwritten.contains("warning: a read of a local that was never written") && unwritten.contains("step 2 "));
    insta::assert_snapshot!(session.press("c"));
    assert!(session.press("c").contains("The program has ended"));
    assert!(session.press("CC").contains("never written"));
}

#[test]
fn an_endless_loop_can_be_interrupted() {
    assert!(Session::new("again: bra again").press("c").contains("interrupted"));
}

#[test]
fn wild_registers_are_drawn_at_any_size() {
    for value in [i32::MIN, -1, 0, 100_000, i32::MAX] {
        for register in ["PC", "SP", "MP", "HP"] {
            let mut session =
                Session::new(&format!("bsr f \n f: link 1 \n sth \n ldc {value} \n str {register} \n sth \n ret"));
            for (width, height) in [(1, 1), if value == 0 { (200, 60) } else { (60, 16) }] {
                let screen = session.app.play("i\t↓i<\t↓i\t↓i\t↓i\t↓\ni<<>\t↓ioOC", width, height, &mut |_| true);
                assert_eq!(screen.lines().count(), usize::from(height));
            }
        }
    }
}

#[test]
fn a_file_is_written_once_however_often_the_step_is_taken() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out");
    let name: String = path.to_str().unwrap().chars().rev().map(|letter| format!("ldc {}\n", letter as u32)).collect();
    let mut timeline =
        timeline(&format!("ldc 0\n{name}trap 21\nldc 65\ntrap 23\ntrap 24"), None, vec![folder.path().into()]);
    while timeline.step().is_ok() {}
    assert_eq!(fs::read_to_string(&path).unwrap(), "A");
    fs::remove_file(&path).unwrap();
    timeline.seek(0);
    while timeline.step().is_ok() {}
    assert!(timeline.machine.state.is_halted && !path.exists());
}
