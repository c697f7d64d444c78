//! `ssm test --submissions`: a class's listings, and its compilers.

use crate::common::Folder;

const ECHO: &str = "trap 10\ntrap 0";

fn grade(folder: &Folder, options: &[&str]) -> ssm_tools::testing::Outcome {
    folder.ssm(&[&["test", "cases", "--submissions", "class"], options].concat())
}

#[test]
fn a_class_gets_a_table_feedback_and_files_of_results() {
    let folder = Folder::with(&[
        ("cases/case2.in", "2"),
        ("cases/case2.out", "2"),
        ("cases/case10.in", "10"),
        ("cases/case10.out", "10"),
        ("cases/case10.weight", "2.5\n"),
        ("class/=1+1.ssm", ECHO),
        ("class/Berg, 李 & Co/deep/echo.ssm", "ldc 2\ntrap 0 ; expect: 2"),
        ("class/endless.ssm", "ldc 2\ntrap 0\na: bra a"),
        ("class/typo.ssm", "lcd 2 ; expect error"),
        ("class/.DS_Store", ""),
    ]);
    let files = ["--feedback", "out", "--csv", "r.csv", "--json", "r.json", "--junit", "r.xml"];
    let outcome = grade(&folder, &[&files[..], &["--max-cycles", "100"]].concat());
    assert_eq!((outcome.exit_code, outcome.errors.as_str()), (1, ""));

    let json: serde_json::Value = serde_json::from_str(&folder.read("r.json").unwrap()).unwrap();
    let first = &json["submissions"][0];
    assert_eq!((&json["passed"], &json["failed"], &json["max_score"]), (&3.into(), &5.into(), &3.5.into()));
    assert!(first["name"] == "=1+1" && first["passed"] == 2 && first["failed"] == 0 && first["score"] == 3.5);
    let xml = folder.read("r.xml").unwrap();
    assert_eq!((xml.matches("<testsuite ").count(), xml.matches(" time=").count()), (4, 1 + 4 + 8));
    assert!(xml.contains(r#"<testsuite name="Berg, 李 &amp; Co" tests="2" failures="1" errors="0" time="#));
    let texts = ["r.csv", "out/endless.txt", "out/typo.txt"].map(|name| folder.read(name).unwrap());
    insta::assert_snapshot!(format!("{}\n{}", outcome.output, texts.join("\n").replace('\r', "")));
}

#[test]
fn the_options_for_comparing_reach_the_cases() {
    let folder = Folder::with(&[("cases/a.in", "3"), ("cases/a.out", "\n 3.01"), ("class/ada.ssm", ECHO)]);
    assert_eq!(grade(&folder, &["--ignore-spacing"]).exit_code, 1);
    assert_eq!(grade(&folder, &["--ignore-spacing", "--tolerance", "0.01"]).exit_code, 0);
}

#[test]
fn only_the_teacher_can_expect_an_exit_code() {
    let folder = Folder::with(&[("cases/a.out", ""), ("class/ada.ssm", "ldc 2\ntrap 102 ; expect exit: 2")]);
    assert_eq!(grade(&folder, &[]).exit_code, 1);
    folder.write("cases/a.exit", b"2\r\n");
    assert_eq!(grade(&folder, &[]).exit_code, 0);
}

#[test]
fn the_teachers_mistakes_stop_the_grading() {
    let folder = Folder::with(&[("cases/a.in", "1"), ("class/ada.ssm", ECHO)]);
    let refusal = |options: &[&str]| {
        let outcome = grade(&folder, options);
        assert_eq!((outcome.exit_code, outcome.output.as_str()), (2, ""));
        outcome.errors
    };
    assert!(refusal(&[]).contains("a.in is not used"));
    folder.write("cases/a.out", b"1");
    assert!(refusal(&["--csv", "cases/../class/ada.ssm"]).contains("among the submissions"));
    assert!(refusal(&["--feedback", "class/new"]).contains("among the submissions"));
    assert!(refusal(&["--csv", "cases/a.in"]).contains("would overwrite an input"));
    assert!(refusal(&["--build", "make"]).contains("--compiler"));
    folder.write("cases/a.weight", b"-1");
    assert!(refusal(&[]).contains("case a: in its .weight file"));
}

#[test]
fn a_submission_opens_the_data_of_its_case_and_nothing_else() {
    let open = |name: &str| {
        let characters: String = name.bytes().rev().map(|byte| format!("ldc {byte}\n")).collect();
        format!("ldc 0\n{characters}trap 20\ntrap 22\ntrap 0\n")
    };
    let folder = Folder::with(&[("cases/a.out", "55"), ("cases/a.files/data", "7"), ("class/ada.ssm", &open("data"))]);
    for (index, name) in ["a.out", "../a.out", "cases/a.out", "../cases/a.out", "class/ada.ssm"].iter().enumerate() {
        folder.write(&format!("class/spy{index}.ssm"), open(name).as_bytes());
    }
    let output = grade(&folder, &[]).output;
    assert!(output.contains("1 of 6 submissions passed") && output.matches("crash").count() == 5, "{output}");
}

#[cfg(unix)]
#[test]
fn a_link_to_anothers_work_is_refused() {
    let folder =
        Folder::with(&[("cases/a.out", ""), ("class/ada/a.ssm", "halt"), ("class/bo/x", ""), ("class/cas/x", "")]);
    std::os::unix::fs::symlink("../ada/a.ssm", folder.path().join("class/bo/mine.ssm")).unwrap();
    std::os::unix::fs::symlink("../ada", folder.path().join("class/cas/src")).unwrap();
    let output = grade(&folder, &[]).output;
    assert!(output.contains("bo: mine.ssm is a link out of the submission\ncas: src is a link out"), "{output}");
}

#[cfg(unix)]
#[test]
fn only_a_compiler_that_works_earns_the_errors() {
    let valid = "grep -q seven \"$1\" && printf 'ldc 7\\ntrap 0\\n' && exit\n";
    let folder = Folder::with(&[
        ("cases/bad.spl", "eight // expect error"),
        ("cases/it's good.spl", "seven // expect: 7"),
        ("class/accepts/source", "printf 'ldc 7\\ntrap 0\\n'"),
        ("class/dies/source", &format!("{valid}kill -s KILL $$")),
        ("class/missing/source", "exec ./nothing"),
        ("class/notes.txt", ""),
        ("class/refuses/source", "exit 1"),
        ("class/right/source", &format!("{valid}exit 1")),
        ("class/throws/source", &format!("{valid}echo 'Traceback (most recent call last):' >&2; exit 1")),
        ("class/unbuilt/README", ""),
    ]);
    let outcome = grade(&folder, &["--build", "test -f source && cp source built", "--compiler", "sh built {}"]);
    insta::assert_snapshot!(outcome.output);
}
