//! What listings look like, how large they are, and that old ones still run.

use std::fs;

use serde_json::Value;

use crate::common::{Folder, assert_excerpt, files_below, mjc, root};

const LAB_HELLO: &str = "class Hello { void main() { int n; for (n = 0; n < 10; n++) { print(n); } } }";

pub fn compile(source: &str, flags: &str) -> String {
    let compiled = Folder::with(&[("Example.java", source)]).mjc(&format!("compile Example.java -o - {flags}"));
    assert_eq!(compiled.exit_code, 0, "{}", compiled.errors);
    compiled.output
}

fn instructions(listing: &str) -> usize {
    listing.lines().filter(|line| line.starts_with(' ')).count()
}

pub fn with_main(members: &str, body: &str) -> String {
    format!("class Example {{ {members}\npublic static void main(String[] args) {{ {body} }} }}")
}

/// The start code and the user's methods, less the source lines of whatever was inlined from the library.
fn users_part(listing: &str) -> String {
    let lines = listing.split("\n; ======== runtime").next().unwrap().split_inclusive('\n');
    lines.filter(|line| !line.contains(" > mjc.") && !line.contains(" > java.")).collect()
}

#[test]
fn each_construct_has_its_listing() {
    for path in files_below("tests/listings/constructs", &["java"]) {
        let source = fs::read_to_string(&path).unwrap();
        let stages = ["-O0 --emit core", "-O0", "-O1 --labels", "-O2"];
        let shown = stages.map(|flags| format!("==== {flags}\n{}\n", users_part(&compile(&source, flags))));
        insta::assert_snapshot!(path.file_stem().unwrap().to_str().unwrap(), shown.concat());
    }
}

/// An `ssm` block of the page is an excerpt, less the source map's directives, from the listing of the `java` block
/// before it. Its flags follow the word `ssm`, and `...` stands for lines that are left out.
#[test]
fn the_manual_shows_true_listings() {
    let page = fs::read_to_string(root().join("spec/code-generation.md")).unwrap();
    let (mut source, mut excerpts) = ("", 0);
    for block in page.split("```").skip(1).step_by(2) {
        let (heading, text) = block.split_once('\n').unwrap();
        if heading == "java" {
            source = text;
        } else if let Some(flags) = heading.strip_prefix("ssm") {
            let listing = compile(source, flags);
            let listing: String = listing.split_inclusive('\n').filter(|line| !line.starts_with(";!")).collect();
            assert_excerpt(text, &listing);
            excerpts += 1;
        }
    }
    assert!(excerpts >= 10);
}

/// These listings are never regenerated: they stand for those that users have saved.
#[test]
fn listings_of_earlier_releases_still_run() {
    let outcome = mjc(root(), ["test", "tests/listings/kept"], b"");
    assert_eq!(outcome.exit_code, 0, "{}{}", outcome.output, outcome.errors);
}

/// The results are those that release 0.1.0 gave, with its own costs and with a cost file.
#[test]
fn listings_of_earlier_releases_cost_the_same() {
    let (kept, scratch) = (root().join("tests/listings/kept"), Folder::with(&[]));
    let statistics = scratch.path().join("statistics.json");
    for line in include_str!("../listings/kept/0.1.0-results.jsonl").lines() {
        let then: Value = serde_json::from_str(line).unwrap();
        let arguments = then["arguments"].as_array().unwrap().iter().filter_map(Value::as_str);
        let outcome =
            mjc(&kept, ["run", "--stats-json", statistics.to_str().unwrap()].into_iter().chain(arguments), b"");
        assert_eq!(outcome.errors, then["errors"], "{line}");
        let now: Value = serde_json::from_str(&scratch.read("statistics.json")).unwrap();
        then["statistics"].as_object().unwrap().iter().for_each(|(key, value)| assert_eq!(&now[key], value, "{line}"));
    }
}

#[test]
fn a_program_pays_only_for_what_it_uses() {
    assert!(instructions(&compile(LAB_HELLO, "-O0")) <= 30);
    let division = compile("class Example { void main() { int zero; print(1 / zero); } }", "-O0");
    assert!(instructions(&division) < 150 && !division.contains("function java."), "{division}");
    let letter = compile(&with_main("static int at = 1;", r#"System.out.println("ab".charAt(at));"#), "");
    assert!(!letter.contains("Throwable"), "{letter}");
    let greeting = compile(&with_main("", r#"System.out.println("Hello");"#), "");
    assert!(!greeting.contains("Collector") && !greeting.contains("Throwable"), "{greeting}");
}

#[test]
fn labels_change_only_the_spelling() {
    let source = fs::read_to_string(root().join("tests/programs/codegen/Switches.java")).unwrap();
    let [numeric, labelled] =
        ["", "--labels"].map(|flags| mjc::execute(&compile(&source, flags), "", 1 << 20).unwrap());
    assert_eq!((numeric.output, numeric.cycles), (labelled.output, labelled.cycles));
}

#[test]
fn the_users_methods_can_be_shown_alone() {
    let source =
        with_main("static void greet() { System.out.println(\"Hi\"); }", "Runnable r = Example::greet; r.run();");
    let (whole, own) = (compile(&source, ""), compile(&source, "--emit user"));
    let labels: Vec<&str> = own.lines().filter(|line| line.starts_with(char::is_alphabetic)).collect();
    assert_eq!(labels, ["Example_greet:", "Example_main:"]);
    assert!(!own.contains(";!") && own.lines().all(|line| whole.contains(line)), "{own}");
}
