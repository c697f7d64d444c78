//! The commands, their options and their exit codes.

use std::io::Read;
use std::process::{Command, Stdio};

use serde_json::Value;

use crate::common::{Folder, Outcome, mjc};

const HELLO: &str = "class Hello { public static void main(String[] args) { System.out.println(6 * 7); } }";
const WRONG: &str = "class Wrong {\n    int f() {\n        return total;\n    }\n}\n";

fn program(statements: &str) -> String {
    format!("class Main {{ public static void main(String[] args) {{ {statements} }} }}")
}

fn success(output: &str) -> Outcome {
    Outcome { output: output.to_owned(), errors: String::new(), exit_code: 0 }
}

#[track_caller]
fn assert_refused(outcome: &Outcome, exit_code: i32, words: &str) {
    assert!(
        outcome.exit_code == exit_code && outcome.errors.contains(words) && outcome.output.is_empty(),
        "{outcome:?}"
    );
}

#[test]
fn a_listing_is_written_beside_its_source_and_runs_alike() {
    let folder = Folder::with(&[("work/Hello.java", HELLO)]);
    assert_eq!(folder.mjc("compile work/Hello.java"), success(""));
    assert_eq!(folder.mjc("compile -o - work/Hello.java"), success(&folder.read("work/Hello.ssm")));
    assert_eq!(folder.mjc("run work/Hello.java --stats-json source.json"), success("42\n"));
    assert_eq!(folder.mjc("run --stats-json listing.json work/Hello.ssm"), success("42\n"));
    assert_eq!(folder.read("source.json"), folder.read("listing.json"));
}

#[test]
fn options_stand_anywhere_and_arguments_after_two_dashes() {
    let main = program("System.out.println(Other.second(args));");
    let other =
        "class Other { static String second(String[] all) { return all[1]; } public static void main(String[] a) {} }";
    let folder = Folder::with(&[("Main.java", &main), ("Other.java", other)]);
    assert_eq!(
        folder.mjc("run -O0 Main.java --main Main Other.java ./Main.java -O2 -- a --stats"),
        success("--stats\n")
    );
    assert_refused(&folder.mjc("run Main.java Other.java"), 1, "--main");
}

#[test]
fn each_stage_can_be_shown() {
    let folder = Folder::with(&[("Hello.java", HELLO)]);
    for (stage, words) in
        [("tokens", "1:1      keyword  class"), ("ast", "(* 6 7)"), ("core", "main"), ("ssm -o -", "trap 0")]
    {
        assert!(folder.mjc(&format!("compile Hello.java --emit {stage}")).output.contains(words), "{stage}");
    }
    assert!(!folder.path().join("Hello.ssm").exists());
}

#[test]
fn the_exit_code_says_how_a_program_ended() {
    for (statements, flags, exit_code, words) in [
        ("System.exit(7);", "", 7, ""),
        ("throw new IllegalStateException();", "", 1, "Exception in thread \"main\" java.lang.IllegalStateException"),
        ("while (true) {}", "--max-cycles 1000", 4, "limit"),
        ("", "-O3", 2, "possible values"),
        ("long big = 1; System.out.println(big * args.length);", "--machine utrecht", 1, "stock machine"),
    ] {
        let folder = Folder::with(&[("Main.java", &program(statements))]);
        assert_refused(&folder.mjc(&format!("run Main.java {flags}")), exit_code, words);
    }
    assert_refused(&Folder::with(&[("zero.ssm", "ldc 1\nldc 0\ndiv")]).mjc("run zero.ssm"), 3, "zero.ssm:3");
}

#[test]
fn errors_have_their_place_and_leave_the_old_listing() {
    let folder = Folder::with(&[("Wrong.java", WRONG), ("Wrong.ssm", "old")]);
    assert_refused(&folder.mjc("compile Wrong.java"), 1, "Wrong.java:3:16: error: ");
    assert_eq!(folder.read("Wrong.ssm"), "old");
    let error: Value = serde_json::from_str(&folder.mjc("check Wrong.java --message-format json").errors).unwrap();
    assert!(error["file"] == "Wrong.java" && error["line"] == 3 && error["column"] == 16 && error["end_column"] == 21);
}

#[test]
fn checking_needs_no_main_and_reads_standard_input() {
    let folder = Folder::with(&[("Part.java", "class Part {}")]);
    assert_eq!(folder.mjc("check Part.java"), success(""));
    assert_refused(&folder.mjc("run Part.java"), 1, "`main`");
    assert_refused(&mjc(folder.path(), ["check", "-"], WRONG.as_bytes()), 1, "<stdin>:3:16");
}

#[test]
fn the_dialect_follows_the_entry_unless_it_is_given() {
    let folder = Folder::with(&[("lab.java", "class Lab { void main() { bool b; 1 + 2; print(b, 'a'); } }")]);
    assert_eq!(folder.mjc("run lab.java"), success("0\n97\n"));
    assert_refused(&folder.mjc("check lab.java --dialect java"), 1, "not a statement");
}

#[test]
fn what_cannot_be_read_or_written_gets_one_line() {
    let folder = Folder::with(&[("Hello.java", HELLO), ("Empty.java", ""), ("work/a.ssm", "halt")]);
    folder.write("Hello.class", b"\xca\xfe\xba\xbe\0\0\0\x3d");
    for (arguments, exit_code, words) in [
        ("run Missing.java", 2, "cannot read Missing.java: no such file"),
        ("run work", 2, "a folder without .java files"),
        ("run Hello.class", 2, "compiled .class file"),
        ("run Empty.java", 1, "Empty.java:1:1: error: this file is empty"),
        ("check Empty.java", 0, "Empty.java:1:1: warning: this file is empty"),
        ("compile work/a.ssm", 2, "is a listing"),
        ("compile Hello.java -o work/../Hello.java", 2, "would overwrite an input"),
        ("compile Hello.java -o work", 2, "it is a folder"),
        ("compile Hello.java -o missing/Hello.ssm", 2, "no such folder"),
    ] {
        let outcome = folder.mjc(arguments);
        assert_refused(&outcome, exit_code, words);
        assert_eq!(outcome.errors.lines().count(), 1, "{arguments}");
    }
    assert_eq!(folder.read("Hello.java"), HELLO);
}

#[test]
fn a_closed_pipe_ends_a_command_quietly() {
    let folder = Folder::with(&[("Main.java", &program(&"System.out.println(1);".repeat(2000)))]);
    let mut command = Command::new(env!("CARGO_BIN_EXE_mjc"));
    command.args(["compile", "Main.java", "--emit", "tokens"]).current_dir(folder.path());
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0]).unwrap();
    let ended = child.wait_with_output().unwrap();
    assert!(ended.status.success() && ended.stderr.is_empty(), "{ended:?}");
}

#[test]
fn help_has_examples_and_completions_know_the_options() {
    let folder = Folder::with(&[]);
    for command in ["", "run", "compile", "check"] {
        assert!(folder.mjc(&format!("{command} --help")).output.contains("Examples:"), "{command}");
    }
    assert_eq!(folder.mjc("--version"), success(concat!("mjc ", env!("CARGO_PKG_VERSION"), "\n")));
    assert!(folder.mjc("completions bash").output.contains("--message-format"));
}
