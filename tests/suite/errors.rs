//! Every program under `tests/errors` has an error on each line marked `// expect error`, and on no other. Its
//! messages are kept as a snapshot.

use std::fs;
use std::path::Path;

use serde_json::Value;
use ssm_tools::testing::Expectation;

use crate::common::{Folder, check_all, files_below, mjc, needs_java_25, root};

#[test]
fn errors_are_on_the_marked_lines() {
    check_all(&files_below("tests/errors", &["java", "cs", "fun"]), |path| {
        let errors = errors_in(path);
        let mut found: Vec<u64> = errors.iter().map(|&(line, _)| line).collect();
        found.dedup();
        let marked = marked_lines(&fs::read_to_string(path).unwrap());
        if found == marked && !marked.is_empty() {
            return Ok(());
        }
        Err(format!("{}: the lines {marked:?} are marked, but the errors are {errors:?}", path.display()))
    });
}

#[test]
fn messages_read_as_in_their_snapshots() {
    for path in files_below("tests/errors", &["java", "cs", "fun"]) {
        let (folder, file) = (path.parent().unwrap(), path.file_name().unwrap().to_str().unwrap());
        let name = format!("{}_{}", folder.file_name().unwrap().display(), path.file_stem().unwrap().display());
        insta::with_settings!({ omit_expression => true }, {
            insta::assert_snapshot!(name, mjc(folder, ["check", "--release", release_of(&path), file], b"").errors);
        });
    }
}

/// The messages of the errors in a program whose `main` is `body`.
fn messages_for(body: &str) -> Vec<String> {
    let source = format!("import java.util.*; class Main {{ public static void main(String[] args) {{ {body} }} }}");
    let folder = Folder::with(&[("Main.java", &source)]);
    errors_in(&folder.path().join("Main.java")).into_iter().map(|(_, message)| message).collect()
}

#[test]
fn an_overload_that_only_the_jdk_has_is_not_supported() {
    let messages = messages_for("Arrays.parallelSort(new short[0]);");
    assert_eq!(messages, ["not supported: `parallelSort(short[])`"]);
}

#[test]
fn a_type_that_keeps_doubling_meets_a_limit() {
    let doublings: String =
        (0..60).map(|index| format!("var v{} = Map.entry(v{index}, v{index});", index + 1)).collect();
    let messages = messages_for(&format!("var v0 = 1; {doublings}"));
    assert!(messages[0].contains("more parts than the limit"), "{messages:?}");
}

#[test]
fn a_call_may_have_many_generic_arguments() {
    let entries: Vec<String> = (0..300).map(|key| format!("Map.entry({key}, args)")).collect();
    assert_eq!(messages_for(&format!("Map.ofEntries({});", entries.join(", "))), [""; 0]);
}

#[test]
fn errors_past_those_shown_are_still_known_to_exist() {
    let later = "class Later { int run() { return missing(); } }";
    let unknown: String = (0..2000).map(|index| format!("int v{index} = w{index};")).collect();
    let folder = Folder::with(&[("Main.java", &format!("class Main {{ void run() {{ {unknown} }} }} {later}"))]);
    assert!(folder.mjc("check Main.java").errors.contains("stopped at the limit"));
}

/// The one whose `javac` the file is held to.
fn release_of(path: &Path) -> &'static str {
    if needs_java_25(&fs::read_to_string(path).unwrap()) { "25" } else { "17" }
}

pub fn marked_lines(source: &str) -> Vec<u64> {
    Expectation::of(source).unwrap().error_lines.into_iter().map(u64::from).collect()
}

/// The line and the message of each error that `mjc check` finds.
pub fn errors_in(path: &Path) -> Vec<(u64, String)> {
    let checked =
        mjc(root(), ["check", "--release", release_of(path), "--message-format", "json", path.to_str().unwrap()], b"");
    let parse =
        |line| serde_json::from_str::<Value>(line).unwrap_or_else(|_| panic!("{}: {}", path.display(), checked.errors));
    let errors = checked.errors.lines().map(parse).filter(|diagnostic| diagnostic["severity"] == "error");
    errors.map(|error| (error["line"].as_u64().unwrap(), error["message"].as_str().unwrap().to_owned())).collect()
}
