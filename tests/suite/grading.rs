//! `mjc test --submissions`. What needs no Java is tested through `ssm`.

use serde_json::Value;

use crate::common::{Folder, mjc, root};

/// Each student's name and score, and the reason of the first case.
fn results(folder: &Folder) -> Vec<(String, u64, String)> {
    let results: Value = serde_json::from_str(&folder.read("results.json")).unwrap();
    let result = |student: &Value| {
        let first = results["cases"].as_array().unwrap().iter().find(|case| case["submission"] == student["name"]);
        let reason = first.unwrap()["reason"].as_str().unwrap_or_default();
        (student["name"].as_str().unwrap().into(), student["score"].as_u64().unwrap(), reason.into())
    };
    results["submissions"].as_array().unwrap().iter().map(result).collect()
}

fn printing(expression: &str) -> String {
    format!("public class Main {{ public static void main(String[] args) {{ System.out.println({expression}); }} }}")
}

/// Cycles change with the compiler, and the widths of the columns with them.
fn without_cycles(table: &str) -> Vec<String> {
    let word = |word| if str::parse::<u64>(word).is_ok_and(|number| number > 99) { "N" } else { word };
    table.lines().map(|line| line.split_whitespace().map(word).collect::<Vec<_>>().join(" ")).collect()
}

#[test]
fn the_example_assignment_is_graded_as_the_manual_shows() {
    let feedback = Folder::with(&[]);
    let arguments = "test cases --submissions submissions --timeout 600 --max-cycles 5000000 --feedback".split(' ');
    let outcome = mjc(&root().join("examples/assignment"), arguments.chain(feedback.path().to_str()), b"");
    assert_eq!((outcome.exit_code, outcome.errors.as_str()), (1, ""));

    let manual = without_cycles(include_str!("../../spec/tools.md")).join("\n");
    let (table, _) = outcome.output.split_once("\n\n").unwrap();
    assert!(manual.contains(&without_cycles(table).join("\n")), "{table}");
    let (failures, last) = (feedback.read("cas.txt"), feedback.read("dee.txt"));
    assert!(failures.contains("arguments: [\"Week 1\"]\n    input:\n        7\n") && failures.contains("+Week 1·\n"));
    assert!(last.contains("\n    dee.java:4:40: error: "), "{last}");
}

#[test]
fn each_bad_submission_of_a_download_fails_alone() {
    let right = printing("\"yes\"");
    let folder = Folder::with(&[
        ("cases/a.out", "yes\n"),
        ("class/-Zoë van 't Hof_late.java", &right),
        ("class/maven/Lab 1/src/main/java/app/Main.java", &format!("package app; {}", printing("Word.TEXT"))),
        ("class/maven/Lab 1/src/main/java/app/Word.java", "package app; class Word { static String TEXT = \"yes\"; }"),
        ("class/maven/Lab 1/src/test/java/Try.java", &format!("import org.junit.Test; {right}")),
        ("class/maven/__MACOSX/Main.java", "\0\u{5}\u{16}\u{7}"),
        ("class/maven/Lab 1/.history/Main.java", "half"),
        ("class/maven.zip", "PK\u{3}\u{4}"),
        ("class/__MACOSX/ghost.java", &right),
        ("class/borrower.java", &printing("Lender.TEXT")),
        ("class/Lender.java", "class Lender { static String TEXT = \"yes\"; }"),
        ("class/cheat/a.java", &(printing("\"no\"") + " // expect: no")),
        ("class/cheat/a.out", "no\n"),
        ("class/compiled/Main.class", ""),
        ("class/empty.java", ""),
        ("class/packed.zip", "PK\u{3}\u{4}"),
        ("class/renamed.java", "%PDF-1.7"),
    ]);
    assert_eq!(folder.mjc("test . --submissions class --timeout 600 --json results.json").exit_code, 1);
    let expected = [
        ("-Zoë van 't Hof_late", 1, ""),
        ("borrower", 0, "has errors"),
        ("cheat", 0, "wrong output"),
        ("compiled", 0, "it has class files, but no source"),
        ("empty", 0, "has errors"),
        ("Lender", 0, "has errors"),
        ("maven", 1, ""),
        ("packed", 0, "packed.zip is an archive; unpack it first"),
        ("renamed", 0, "has errors"),
    ];
    assert_eq!(results(&folder), expected.map(|(name, score, reason)| (name.into(), score, reason.into())));
}

#[test]
fn the_teachers_classes_are_found_and_a_classmates_are_not() {
    let folder = Folder::with(&[
        ("cases/a.out", "1"),
        ("given/Given.java", "class Given { static int one = 1; }"),
        ("class/ada.java", &printing("Given.one")),
        ("class/bo/Main.java", &printing("Given.one")),
        ("class/cas.java", &printing("Dee.one")),
        ("class/Dee.java", "class Dee { static int one = 1; }"),
    ]);
    folder.mjc("test cases --submissions class --source-path given --timeout 600 --json results.json");
    assert_eq!(results(&folder).iter().map(|result| result.1).collect::<Vec<_>>(), [1, 1, 0, 0]);
}

#[test]
fn compiling_follows_the_options_and_can_be_stopped() {
    let two_mains = printing("1") + "class Other { public static void main(String[] args) {} }";
    let folder = Folder::with(&[("cases/a.out", "1"), ("class/ada.java", &two_mains)]);
    assert_eq!(folder.mjc("test --submissions class --main Main --timeout 600 -- cases").exit_code, 0);
    assert_eq!(folder.mjc("test cases --submissions class --main Other --timeout 600").exit_code, 1);
    assert!(folder.mjc("test cases --submissions class --timeout 0").output.contains("the compiler was still running"));
}
