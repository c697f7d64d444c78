//! `ssm test`.

use serde_json::Value;

use crate::common::Folder;

#[test]
fn each_kind_of_failure_is_explained() {
    let folder = Folder::with(&[
        ("a.ssm", "trap 10 ; stdin: 4\ntrap 0 ; expect: 4"),
        ("b.ssm", "ldc 1\ntrap 0 ; expect: 1\nldc 3\ntrap 0 ; expect: 2"),
        ("c.ssm", "ldc 0\nldc 97\nswp\ndiv"),
        ("d.ssm", "ldc 5\ntrap 102 ; expect exit: 6"),
        ("e.ssm", "ldc 0\nldc 97\ntrap 21\ntrap 22 ; expect exit: 3\n; expect stderr: not open for reading"),
        ("f.ssm", "lcd 1 ; expect error"),
        ("g.ssm", "ldc 1 ; expect error"),
        ("h.ssm", "ldc 27\ntrap 1"),
        ("i.ssm", "halt ; expect exit: soon"),
    ]);
    let outcome = folder.ssm(&["test", ".", "--junit", "results.xml"]);
    assert_eq!((outcome.exit_code, folder.read("a")), (1, None));
    let xml = folder.read("results.xml").unwrap();
    let without_times = xml.lines().map(|line| line.split(" time=").next().unwrap()).collect::<Vec<_>>().join("\n");
    insta::assert_snapshot!((outcome.output + &without_times).replace(".\\", "./"));
}

#[test]
fn a_case_at_its_limit_shows_what_it_printed() {
    let folder = Folder::with(&[("a.ssm", "ldc 1\ntrap 0 ; expect: 1\na: bra a ; expect: 2")]);
    let output = folder.ssm(&["test", "a.ssm", "--max-cycles", "100", "--csv", "results.csv"]).output;
    assert!(output.contains("+++ printed\n    @@ -1,2 +1 @@\n     1\n    -2\n"), "{output}");
    assert!(folder.read("results.csv").unwrap().ends_with(",cycle limit of 100 reached (--max-cycles)\r\n"));
}

#[test]
fn sibling_files_win_over_comments_and_are_read_as_people_save_them() {
    let folder = Folder::with(&[("a.SSM", "trap 10\ntrap 0 ; expect: 1"), ("a.in", "\u{feff}12\r\n")]);
    folder.write("a.OUT", b"\xff\xfe1\x002\x00");
    assert_eq!(folder.ssm(&["test", "."]).exit_code, 0);
    assert_eq!(folder.ssm(&["test", ".", "--json", "a.OUT"]).exit_code, 2);
    assert_eq!(folder.ssm(&["test", "missing"]).exit_code, 2);
}

#[test]
fn endless_cases_fail_alone_among_a_thousand() {
    let folder = Folder::with(&[("loop.ssm", "a: bra a"), ("printer.ssm", "a: ldc 1234567\ntrap 0\nbra a")]);
    for case in 0..998 {
        folder.write(&format!("{case}.ssm"), format!("ldc {case}\ntrap 0 ; expect: {case}").as_bytes());
    }
    assert_eq!(folder.ssm(&["test", ".", "--max-cycles", "5000000", "--json", "results.json"]).exit_code, 1);
    let results: Value = serde_json::from_str(&folder.read("results.json").unwrap()).unwrap();
    let reasons: Vec<&str> =
        results["cases"].as_array().unwrap().iter().filter_map(|case| case["reason"].as_str()).collect();
    assert_eq!(results["passed"], 998);
    assert!(
        matches!(reasons[..], [first, second] if first.starts_with("cycle limit") && second.starts_with("output limit"))
    );
}

#[test]
fn check_fails_a_case_that_is_right_by_luck() {
    let folder = Folder::with(&[("a.ssm", "link 1\nldl 1\ntrap 0 ; expect: 0")]);
    assert_eq!(folder.ssm(&["test", "a.ssm"]).exit_code, 0);
    assert!(folder.ssm(&["test", "a.ssm", "--check"]).output.contains("never written"));
}

#[cfg(unix)]
#[test]
fn another_compiler_is_run_for_each_case() {
    let folder = Folder::with(&[
        ("it's a $case.spl", "echo 'ldc 7'; echo 'trap 0' # expect: 7"),
        ("refused.spl", "echo 'no good' >&2; exit 1 # expect error\n# expect stderr: no good"),
        ("garbage.spl", "echo 'hello' # expect error"),
        ("stuck.spl", "sleep 100 # expect: 1"),
        ("notes.txt", "not a case"),
    ]);
    let output = folder.ssm(&["test", ".", "--compiler", "sh {}", "--timeout", "2"]).output;
    assert!(output.contains("garbage.spl: the compiler's output is not a valid listing"), "{output}");
    assert!(output.contains("stuck.spl: the compiler was still running"), "{output}");
    assert!(output.ends_with("2 passed, 2 failed\n"), "{output}");
}

#[test]
fn a_wildcard_that_the_shell_has_left_is_expanded() {
    let case = "ldc 1\ntrap 0 ; expect: 1\n";
    let folder = Folder::with(&[("a1.ssm", case), ("a2/c.ssm", case), ("b.ssm", "nonsense")]);
    assert!(folder.ssm(&["test", "a*"]).output.ends_with("2 passed, 0 failed\n"));
}
