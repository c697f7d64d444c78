//! `ssm run` and `ssm --cli`, as a user meets them.

use std::io::{Read, Write};
use std::process::{Command, Stdio};

use crate::common::Folder;

const SQUARE: &str = "ldc 7\nlds 0\nmul\ntrap 0\n";

#[test]
fn counts_follow_the_cost_file() {
    let folder = Folder::with(&[("a.ssm", SQUARE), ("costs", "mul = 30 ; slow\nTRAP 0\n"), ("bad", "mull 3\n")]);
    assert_eq!(folder.ssm(&["run", "--costs", "costs", "a.ssm", "--stats-json", "s.json"]).output, "49\n");
    insta::assert_snapshot!(folder.read("s.json").unwrap());
    let refused = folder.ssm(&["run", "a.ssm", "--costs", "bad"]);
    assert!(refused.exit_code == 1 && refused.errors.contains("did you mean `mul`"), "{}", refused.errors);
    assert_eq!(folder.ssm(&["run", "a.ssm", "--stats-json", "a.ssm"]).exit_code, 2);
}

#[test]
fn a_fault_names_its_cause_place_registers_and_calls() {
    let listing = "ldc 3\nbsr down\nhalt\ndown: link 0\nldc 6\nldl -2\ndiv\nldl -2\nldc 1\nsub\nbsr down\n";
    let outcome = Folder::with(&[("a.ssm", listing)]).ssm(&["run", "a.ssm"]);
    assert_eq!(outcome.exit_code, 3);
    insta::assert_snapshot!(outcome.errors);
}

#[test]
fn a_limit_stops_a_trace() {
    let outcome = Folder::with(&[("a.ssm", "a: ldc 1\nbra a")]).ssm(&["run", "a.ssm", "--trace", "--max-cycles", "4"]);
    assert_eq!(outcome.exit_code, 4);
    insta::assert_snapshot!(outcome.errors);
}

#[test]
fn the_jars_flags_give_the_jars_output() {
    let folder = Folder::with(&[("a.ssm", SQUARE)]);
    let output = |more: &[&str]| folder.ssm(&[&["--cli", "--file", "a.ssm"], more].concat()).output;
    assert_eq!(output(&["--clisteps", "-1"]), "49\nmachine halted\n");
    assert_eq!(output(&["--clisteps", "4"]), "49\n");
    assert_eq!(output(&["--machine", "radboud", "--haltonerror"]), "49\nmachine halted\n");
    assert_eq!(folder.ssm(&["--cli"]).exit_code, 2);
}

#[test]
fn a_listing_runs_however_it_was_saved() {
    let text = "; é\r\n\tldc 1\r\n\x0cldc 0\r\ndiv\x1a";
    let utf16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let windows_1252: Vec<u8> = text.chars().map(|character| character as u8).collect();
    let folder = Folder::with(&[]);
    for bytes in [format!("\u{feff}{text}").into_bytes(), text.replace('\n', "").into_bytes(), utf16, windows_1252] {
        folder.write("my café.SSM", &bytes);
        let errors = folder.ssm(&["run", "my café.SSM"]).errors;
        assert!(errors.starts_with("my café.SSM:4:1: error: machine fault: division by zero"), "{errors}");
    }
}

fn opening(name: &str, trap: u32) -> String {
    let pushes: String = name.chars().rev().map(|character| format!("ldc {}\n", character as u32)).collect();
    format!("ldc 0\n{pushes}trap {trap}\n")
}

#[test]
fn files_are_reached_only_below_the_allowed_folders() {
    let elsewhere = tempfile::tempdir().unwrap();
    let outside = elsewhere.path().join("out.txt");
    let write = |name: &str| opening(name, 21) + "ldc 233\ntrap 23\n";
    let round_trip = write("in.txt") + "trap 24\n" + &opening("in.txt", 20) + "lds 0\ntrap 22\ntrap 1\ntrap 22\ntrap 0";
    let by_parent = format!("../{}/out.txt", elsewhere.path().file_name().unwrap().display());
    let folder = Folder::with(&[("in.ssm", &round_trip), ("out.ssm", &write(&by_parent))]);

    assert_eq!(folder.ssm(&["run", "in.ssm"]).output, "é-1\n");
    assert_eq!(folder.ssm(&["run", "out.ssm"]).exit_code, 3);
    assert!(!outside.exists());
    assert_eq!(folder.ssm(&["run", "out.ssm", "--allow-dir", elsewhere.path().to_str().unwrap()]).exit_code, 0);
    assert_eq!(std::fs::read_to_string(outside).unwrap(), "é", "a file left open is still written");
}

#[test]
fn without_a_terminal_a_file_on_its_own_is_run() {
    let folder = Folder::with(&[("a.ssm", "ldc 7\ntrap 0"), ("run", "ldc 8\ntrap 0")]);
    assert_eq!(folder.ssm(&["a.ssm"]).output, "7\n");
    assert_eq!(folder.ssm(&["--haltonerror", "--guidelay", "5", "--file", "a.ssm"]).output, "7");
    assert_eq!(folder.ssm(&["run", "a.ssm"]).output, "7\n");
    assert!(folder.ssm(&["b.ssm"]).errors.contains("cannot read b.ssm"));
    assert!(folder.ssm(&["debg", "a.ssm"]).errors.contains("'debug'"));
}

#[test]
fn of_a_repeated_option_the_last_counts() {
    let folder = Folder::with(&[("a.ssm", "ldc 7\ntrap 0")]);
    assert_eq!(folder.ssm(&["run", "a.ssm", "--machine", "utrecht", "--machine", "radboud"]).output, "7");
    let jar = folder.ssm(&["--cli", "--clisteps", "1", "--cli", "--clisteps", "9", "--file", "a.ssm"]);
    assert_eq!(jar.output, "7\nmachine halted\n");
}

/// Starts `ssm run` on `listing` with all three streams piped.
fn start(listing: &str) -> (std::process::Child, tempfile::TempDir) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.ssm"), listing).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_ssm"));
    command.args(["run", "a.ssm"]).current_dir(folder.path());
    (command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap(), folder)
}

#[test]
fn input_is_decoded_like_a_file() {
    let (mut child, _folder) = start("trap 10\ntrap 0\ntrap 11\ntrap 1");
    let input: Vec<u8> = "\u{feff}12\r\né\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    child.stdin.take().unwrap().write_all(&input).unwrap();
    assert_eq!(child.wait_with_output().unwrap().stdout, "12\né".as_bytes());
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let (mut child, _folder) = start("a: ldc 1\ntrap 0\nbra a");
    child.stdout.take().unwrap().read_exact(&mut [0; 2]).unwrap();
    let ended = child.wait_with_output().unwrap();
    assert_eq!((ended.status.code(), ended.stderr), (Some(0), Vec::new()));
}

#[cfg(unix)]
#[test]
fn an_interrupt_says_where_the_program_was() {
    for waiting in ["spin: bra spin", "trap 10"] {
        let (mut child, _folder) = start(&format!("ldc 1\ntrap 0\n{waiting}"));
        let _open_input = child.stdin.take();
        child.stdout.as_mut().unwrap().read_exact(&mut [0; 2]).unwrap();
        Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap();
        let ended = child.wait_with_output().unwrap();
        let errors = String::from_utf8(ended.stderr).unwrap();
        assert!(ended.status.code() == Some(130) && errors.starts_with("a.ssm:3:"), "{errors}");
    }
}

#[test]
fn help_version_and_completions() {
    let folder = Folder::with(&[]);
    assert!(folder.ssm(&["--help"]).output.contains("Examples:"));
    assert_eq!(folder.ssm(&["--version"]).output, format!("ssm {}\n", env!("CARGO_PKG_VERSION")));
    assert!(folder.ssm(&["completions", "bash"]).output.contains("--max-cycles"));
}
